@echo off
rem Starts Waybench: the workbench, or a command. WAYBENCH_JAVA_OPTIONS passes options to Java.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -version 2>&1 | findstr /r /c:"version .2[1-9]" /c:"version .[3-9][0-9]" >nul
if errorlevel 1 (
  echo Waybench needs Java 21 or newer. Install Eclipse Temurin 21, or point JAVA_HOME at a Java 21. 1>&2
  exit /b 2
)
for %%j in ("%~dp0plugins\org.waybench.launcher_*.jar") do set "LAUNCHER=%%~fj"
for %%j in ("%~dp0plugins\org.eclipse.osgi_*.jar") do set "FRAMEWORK=%%~fj"
"%JAVA%" --enable-native-access=ALL-UNNAMED -XX:+UseSerialGC %WAYBENCH_JAVA_OPTIONS% -cp "%LAUNCHER%;%FRAMEWORK%" org.waybench.launcher.internal.Launcher %*
exit /b %errorlevel%
