@echo off
rem Runs the jar beside this script. JAVA_OPTS passes options to Java.
setlocal DisableDelayedExpansion

rem java.exe loses Vietnamese letters from its arguments. So the folder goes by its short name, and the rest by the environment.
set "HERE=%~sdp0"
set SOILCHECK_COMMAND_LINE=%*
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
if exist "%HERE%runtime\bin\java.exe" set "JAVA=%HERE%runtime\bin\java"

rem The optimising compiler repays its own cost only in a server.
set "OPTIONS=-Xlog:disable -XX:+UseSerialGC -XX:TieredStopAtLevel=1"

rem A second compiling thread slows the start; but the user's own options may need one.
if not defined JAVA_OPTS if not defined _JAVA_OPTIONS set "OPTIONS=%OPTIONS% -XX:CICompilerCount=1"
if "%~1"=="serve" set "OPTIONS=-Xlog:disable -XX:+UseSerialGC"

rem What outlives one collection of a check is its input, which is then moved only once.
if "%~1"=="check" set "OPTIONS=%OPTIONS% -XX:MaxTenuringThreshold=0"

rem A class-data archive halves the start-up time. Java passes over one that no longer fits; delete it to have it made again.
set "ARCHIVE=%HERE%soilcheck.jsa"
if exist "%ARCHIVE%" goto run
copy /y nul "%ARCHIVE%" >nul 2>nul
if not exist "%ARCHIVE%" goto run
"%JAVA%" %OPTIONS% -jar "%HERE%soilcheck.jar" template sand-cone -o "%ARCHIVE%.xlsx" <nul >nul 2>nul
"%JAVA%" %OPTIONS% "-XX:ArchiveClassesAtExit=%ARCHIVE%" -jar "%HERE%soilcheck.jar" check "%HERE%examples" "%HERE%du-an-mau" "%ARCHIVE%.xlsx" --format csv <nul >nul 2>nul
del "%ARCHIVE%.xlsx" >nul 2>nul

:run
rem The output is UTF-8, so the console must be too. Without "<nul", chcp would read what is piped in.
set "CODE_PAGE="
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "CODE_PAGE=%%p"
chcp 65001 <nul >nul
"%JAVA%" %OPTIONS% "-XX:SharedArchiveFile=%ARCHIVE%" %JAVA_OPTS% -jar "%HERE%soilcheck.jar"
set "STATUS=%ERRORLEVEL%"
if defined CODE_PAGE chcp %CODE_PAGE% <nul >nul

rem A Java that cannot start exits 1 or 2, which would mean "rejected" or "unreadable".
if "%STATUS%"=="0" exit /b 0
"%JAVA%" %OPTIONS% %JAVA_OPTS% --dry-run -jar "%HERE%soilcheck.jar" <nul >nul 2>nul
if "%ERRORLEVEL%"=="0" exit /b %STATUS%
del /f "%ARCHIVE%" >nul 2>nul
echo soilcheck: Java did not start. It needs Java 17 or later; see JAVA_HOME and JAVA_OPTS.>&2
echo If the name of soilcheck's folder has accents, move it to one such as C:\soilcheck.>&2
exit /b 70
