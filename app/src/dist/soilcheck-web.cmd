@echo off
rem Double-click this to use soilcheck in the browser. Closing its window stops the server.
call "%~dp0soilcheck.cmd" serve --open --lang vi %*
if errorlevel 1 pause
