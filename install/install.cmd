@echo off
rem Installs xlfrp for this user. bootstrap.py does the work: this file only finds a Python.
rem Paths stay quoted and outside blocks, where an ampersand or a bracket would break them.
setlocal DisableDelayedExpansion
set "result=2"
set "bootstrap=%~dp0bootstrap.py"
if not exist "%bootstrap%" goto not_extracted

rem Each is tried by running it, because the Store's python.exe is there even when Python is not.
set python=py -3
call :runs
if %errorlevel%==0 goto run
set python=python
call :runs
if %errorlevel%==0 goto run
rem python.org's installer leaves the PATH alone unless asked.
for /d %%D in ("%LOCALAPPDATA%\Programs\Python\Python3*") do set python="%%~D\python.exe"
call :runs
if %errorlevel%==0 goto run

echo Python was not found on this PC. To get it, with no administrator rights:
echo   1. Download the "Windows installer (64-bit)" from https://www.python.org/downloads/windows/
echo   2. Run it, untick "Use admin privileges" and choose "Install Now".
echo   3. Double-click this file again.
goto finish

:not_extracted
echo The other files of xlfrp are missing, as happens when this one is run from inside a zip.
echo Right-click the zip, choose "Extract All", and run this file from the new folder.
goto finish

:run
set options=%*
call :bootstrap
set "result=%errorlevel%"

:finish
echo.
if not defined XLFRP_NO_PAUSE pause
exit /b %result%

rem Subroutines, so that control comes back even if python is itself a batch file, as pyenv's is.
:bootstrap
%python% "%bootstrap%" %options%
exit /b %errorlevel%

:runs
%python% -c "import sys; sys.exit(sys.version_info < (3, 6))" >nul 2>&1
exit /b %errorlevel%
