@echo off
rem Records the classes that a typical run loads in lib\pgcl.jsa, from which later runs start faster.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java.exe"
cd /d "%~dp0..\lib" || exit /b 2
del /f pgcl.jsa 2>nul
set "PGCL_JAVA_OPTS=-XX:DumpLoadedClassList=classes.txt"
call ..\bin\pgcl.cmd synth --timeout 60 ..\share\training\*.pgcl >nul 2>&1
"%java%" @..\libexec\jvm.options -Xshare:dump -XX:SharedClassListFile=classes.txt -XX:SharedArchiveFile=unfinished.jsa -cp "%cd%\pgcl.jar" >nul 2>&1 && ren unfinished.jsa pgcl.jsa
del /f classes.txt unfinished.jsa 2>nul
