@echo off
rem Runs Ventcheck from a release or from a checkout. A checkout is built first if its jar is missing or out of date.
setlocal EnableExtensions DisableDelayedExpansion
set "VC_HOME=%~dp0"

set "VC_JAVA="
if defined JAVA_HOME set "VC_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if not defined JAVA_HOME for %%J in (java.exe) do set "VC_JAVA=%%~$PATH:J"
rem A runtime that came with the release goes before any other.
if exist "%VC_HOME%runtime\bin\java.exe" set "VC_JAVA=%VC_HOME%runtime\bin\java.exe"
if not exist "%VC_JAVA%" (
    >&2 echo ventcheck: Java was not found; install Java 17 or later, or set JAVA_HOME to its folder
    exit /b 4
)

set "VC_JAR=%VC_HOME%app\ventcheck.jar"
if exist "%VC_JAR%" goto prepare
if not exist "%VC_HOME%pom.xml" (
    >&2 echo ventcheck: app\ventcheck.jar is missing; unpack the whole release again
    exit /b 4
)
set "VC_JAR=%VC_HOME%target\ventcheck.jar"
call :fresh
if not errorlevel 1 goto prepare
if not exist "%VC_HOME%target" mkdir "%VC_HOME%target" || exit /b 4

rem Only one process can hold the lock file open, so a second launcher waits here for the first one's build.
set "VC_TRIES=0"
:lock
set "VC_BUILT="
8>&2 2>nul (9>"%VC_HOME%target\build.lock" (call :build 2>&8))
if "%VC_BUILT%"=="yes" goto prepare
if "%VC_BUILT%"=="no" exit /b 4
set /a VC_TRIES+=1
if %VC_TRIES% geq 600 (
    >&2 echo ventcheck: the build could not be locked; run mvn package
    exit /b 4
)
powershell -NoProfile -Command "Start-Sleep 1" <nul
goto lock

rem A class-data archive halves the time to start. It fits one Java and one jar, so the first run makes it.
:prepare
for %%F in ("%VC_JAVA%") do set "VC_KEY=%%~tF"
for %%F in ("%VC_JAR%") do set "VC_KEY=%VC_KEY%-%%~tF-%%~zF"
set "VC_KEY=%VC_KEY: =%"
set "VC_KEY=%VC_KEY:/=%"
set "VC_KEY=%VC_KEY::=%"
set "VC_CACHE=%LOCALAPPDATA%\ventcheck"
if defined XDG_CACHE_HOME set "VC_CACHE=%XDG_CACHE_HOME%\ventcheck"
set "VC_ARCHIVE=%VC_CACHE%\start-%VC_KEY%.jsa"
if exist "%VC_ARCHIVE%" goto run
if not exist "%VC_CACHE%" mkdir "%VC_CACHE%" 2>nul
"%VC_JAVA%" -cp "%VC_JAR%" org.ventcheck.cli.CdsArchiveBuilder "%VC_ARCHIVE%" >nul 2>&1 <nul
if errorlevel 1 (
    >&2 echo ventcheck: this Java cannot run Ventcheck, which needs Java 17 or later
    exit /b 4
)

:run
set "VC_SHARE="
for %%F in ("%VC_ARCHIVE%") do if exist %%F if not "%%~zF"=="0" set VC_SHARE="-XX:SharedArchiveFile=%VC_ARCHIVE%"

rem Ventcheck writes UTF-8, so the console is set to that for as long as it runs.
set "VC_PAGE="
for /f "tokens=2 delims=:." %%P in ('chcp ^<nul 2^>nul') do set "VC_PAGE=%%P"
if defined VC_PAGE chcp 65001 >nul <nul

rem Java refuses to start with two collectors, so ours yields to the user's.
set "VC_COLLECTOR=-XX:+UseSerialGC"
setlocal EnableDelayedExpansion
set "VC_GIVEN=given !VENTCHECK_OPTS! !JAVA_TOOL_OPTIONS! !JDK_JAVA_OPTIONS! !_JAVA_OPTIONS!"
set "VC_REST=!VC_GIVEN!"
for %%C in (SerialGC ParallelGC G1GC ZGC ShenandoahGC EpsilonGC) do set "VC_REST=!VC_REST:-XX:+Use%%C=!"
if "!VC_REST!"=="!VC_GIVEN!" (endlocal) else (endlocal & set "VC_COLLECTOR=")

rem Java's own warnings go to standard output unless it is told otherwise, and would spoil a report.
"%VC_JAVA%" -Xlog:disable "-Xlog:all=warning,cds*=off:stderr" -XX:+DisplayVMOutputToStderr ^
    -XX:TieredStopAtLevel=1 -XX:CompileThresholdScaling=4 ^
    %VC_SHARE% -XX:+VerifySharedSpaces ^
    %VC_COLLECTOR% %VENTCHECK_OPTS% ^
    -Djdk.console=java.base -Dventcheck.console=true "-Dventcheck.archive=%VC_ARCHIVE%" -jar "%VC_JAR%" %*
set "VC_EXIT=%ERRORLEVEL%"
if defined VC_PAGE chcp %VC_PAGE% >nul <nul
exit /b %VC_EXIT%

:fresh
if not exist "%VC_JAR%" exit /b 1
powershell -NoProfile -Command "Set-Location -LiteralPath $env:VC_HOME; $built = (Get-Item target\ventcheck.jar).LastWriteTime; if (@(Get-Item pom.xml) + @(Get-ChildItem src\main -Recurse) | Where-Object LastWriteTime -gt $built) { exit 1 }" <nul
if errorlevel 1 exit /b 1
if exist "%VC_HOME%target\building" exit /b 1
exit /b 0

:build
set "VC_BUILT=yes"
call :fresh
if not errorlevel 1 exit /b 0
set "VC_BUILT=no"
>&2 echo ventcheck: building, which takes a minute the first time
type nul >"%VC_HOME%target\building"
pushd "%VC_HOME%"
call mvn -B -q -Dquick -Dmaven.test.skip=true -Dmaven.jar.forceCreation=true package >&2 <nul
if not errorlevel 1 set "VC_BUILT=yes"
popd
if "%VC_BUILT%"=="no" >&2 echo ventcheck: the build failed; it needs Maven and a JDK, 17 or later
if "%VC_BUILT%"=="yes" del "%VC_HOME%target\building"
exit /b 0
