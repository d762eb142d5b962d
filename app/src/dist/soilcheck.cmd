@echo off
rem Runs the jar beside this script. JAVA_OPTS passes options to Java.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
rem The optimising compiler repays its own cost only in a server, or on a very large input.
set "COMPILER=-XX:TieredStopAtLevel=1"
if "%~1"=="serve" set "COMPILER="
rem The output is UTF-8, so the console must be too.
chcp 65001 >nul
"%JAVA%" -XX:+UseSerialGC %COMPILER% %JAVA_OPTS% -jar "%~dp0soilcheck.jar" %*
exit /b %ERRORLEVEL%
