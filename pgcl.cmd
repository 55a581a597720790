@echo off
rem Runs pgcl from this checkout. Builds it first if the sources have changed.
setlocal
set "root=%~dp0"
set "builds=%root%.build\windows"
set "product=%builds%\work\org.pgcl.dsl.cli\target\pgcl"
if not exist "%builds%" mkdir "%builds%" || exit /b 2

rem Only one process can hold the log open, so it is also the lock.
:lock
set "status="
2>nul (8>"%builds%\log" call :update)
if not defined status (
  ping -n 2 127.0.0.1 >nul
  goto lock
)
if not "%status%"=="0" (
  type "%builds%\log" 1>&2
  exit /b 2
)
"%product%\bin\pgcl.cmd" %*

rem Mirrors the sources into a folder of its own. Robocopy exits with 0 if nothing has changed.
:update
set "status=2"
robocopy "%root%." "%builds%\work" /mir /xd .* target *-gen generated docs examples benchmarks releng test >nul
if errorlevel 8 (
  echo pgcl: cannot copy the sources 1>&8
  exit /b
)
if errorlevel 1 if exist "%builds%\ready" del "%builds%\ready"
if exist "%builds%\ready" (
  set "status=0"
  exit /b
)
where /q mvn
if errorlevel 1 (
  echo pgcl: building needs a JDK 17 and Maven 3.8 or newer, and there is no mvn on the PATH 1>&8
  exit /b
)
call mvn -B -q -f "%builds%\work\pom.xml" -Pdist -Dmaven.test.skip -pl org.pgcl.dsl.cli -am clean package 1>&8 2>&1
if errorlevel 1 exit /b
call "%product%\libexec\train.cmd"
type nul >"%builds%\ready"
set "status=0"
exit /b
