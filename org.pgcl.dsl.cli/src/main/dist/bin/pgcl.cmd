@echo off
rem Starts pgcl. PGCL_JAVA_OPTS adds options for the JVM.
setlocal
set "home=%~dp0.."
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java.exe"
set "archive="
if exist "%home%\lib\pgcl.jsa" set archive="-XX:SharedArchiveFile=%home%\lib\pgcl.jsa"
set "compiler="
if "%~1"=="value" set "compiler=-XX:TieredStopAtLevel=4"
if "%~1"=="simulate" set "compiler=-XX:TieredStopAtLevel=4"

"%java%" -version 2>&1 | findstr /r /c:"version .1[7-9]" /c:"version .[2-9][0-9]" >nul
if errorlevel 1 (
  echo pgcl: Java 17 or newer is needed; install one, or set JAVA_HOME 1>&2
  exit /b 2
)

"%java%" "@%home%\libexec\jvm.options" %archive% %compiler% %PGCL_JAVA_OPTS% -jar "%home%\lib\pgcl.jar" %*
exit /b %errorlevel%
