@echo off
rem Starts SAIROD Explorer with the Java runtime beside it. Untried: no Windows machine has run it.
setlocal
set "home=%~dp0.."

rem The output is UTF-8, so the console is switched to that and back.
for /f "tokens=2 delims=:." %%p in ('chcp') do set "page=%%p"
chcp 65001 >nul <nul
"%home%\runtime\bin\java.exe" %SAIROD_OPTS% -jar "%home%\app\sairod.jar" %*
set "code=%errorlevel%"
chcp %page% >nul <nul
exit /b %code%
