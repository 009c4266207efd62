@echo off
rem Removes what install.cmd installed. Workbooks that you changed or added are kept.
setlocal DisableDelayedExpansion
rem Without CALL, which would expand the path a second time, control does not come back here.
if exist "%~dp0install.cmd" "%~dp0install.cmd" --uninstall %*
echo The other files of xlfrp are missing, as happens when this one is run from inside a zip.
echo Right-click the zip, choose "Extract All", and run this file from the new folder.
echo.
if not defined XLFRP_NO_PAUSE pause
exit /b 2
