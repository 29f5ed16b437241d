@echo off
rem Opens the workbench in the browser. A folder that is dropped on this file is worked on instead of the usual one.
title Ventcheck
echo Ventcheck is starting, and then opens in your browser. Keep this window open while you work.
call "%~dp0ventcheck.cmd" serve --open %*
if errorlevel 1 pause
