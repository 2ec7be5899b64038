@echo off
rem Starts Waybench: the workbench, or a command. WAYBENCH_JAVA_OPTIONS passes options to Java.
setlocal DisableDelayedExpansion
set "JAVA="
if defined JAVA_HOME call :try "%JAVA_HOME%\bin\java.exe"
for %%j in (java.exe) do call :try "%%~$PATH:j"
for %%v in ("Eclipse Adoptium" Java Microsoft "Amazon Corretto" Zulu BellSoft Semeru RedHat) do (
  for /d %%h in ("%ProgramFiles%\%%~v\*" "%LOCALAPPDATA%\Programs\%%~v\*") do call :try "%%~h\bin\java.exe"
)
for /d %%h in ("%USERPROFILE%\.jdks\*") do call :try "%%~h\bin\java.exe"
if not defined JAVA (
  echo Waybench needs Java 21 or newer, and found none. Install Eclipse Temurin 21 1>&2
  echo from https://adoptium.net, or point JAVA_HOME at a Java 21. 1>&2
  goto failed
)

set "LAUNCHER="
for %%j in ("%~dp0plugins\org.waybench.launcher_*.jar") do set "LAUNCHER=%%~fj"
for %%j in ("%~dp0plugins\org.eclipse.osgi_*.jar") do set "FRAMEWORK=%%~fj"
if not defined LAUNCHER (
  echo Waybench lacks its folder "plugins". Extract the whole archive, and start it from there. 1>&2
  goto failed
)
"%JAVA%" --enable-native-access=ALL-UNNAMED -XX:+UseSerialGC %WAYBENCH_JAVA_OPTIONS% -cp "%LAUNCHER%;%FRAMEWORK%" org.waybench.launcher.internal.Launcher %*
if not "%errorlevel%"=="2" exit /b %errorlevel%

:failed
rem The window of a double click would close with its message unread. A command never waits.
if "%~1"=="" pause
if /i "%~x1"==".way" pause
exit /b 2

rem Sets JAVA to the given program, if none is found yet and this one is version 21 or newer.
:try
if defined JAVA exit /b
if not exist "%~1" exit /b
"%~1" -version 2>&1 | findstr /r /c:"version .2[1-9]" /c:"version .[3-9][0-9]" >nul
if not errorlevel 1 set "JAVA=%~1"
exit /b
