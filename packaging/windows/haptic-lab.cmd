@echo off
rem The command line, run by the app's own Electron in place of Node.
setlocal
set ELECTRON_RUN_AS_NODE=1
"%~dp0..\..\Haptic Lab.exe" "%~dp0..\app.asar\out\main\cli.js" %*
exit /b %errorlevel%
