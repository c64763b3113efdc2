@echo off
rem Runs Subscale from the installation that holds this script.
rem   JAVA_HOME            the JDK; by default the java on the PATH
rem   SUBSCALE_JAVA_OPTS   more flags for the JVM (JAVA_OPTS works too)
setlocal
set "SUBSCALE_LIB=%~dp0..\lib"
set "SUBSCALE_JAVA=java"
if defined JAVA_HOME set "SUBSCALE_JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME if not exist "%SUBSCALE_JAVA%" goto nojava
if not defined JAVA_HOME where /q java || goto nojava

if not defined OPENBLAS_NUM_THREADS set "OPENBLAS_NUM_THREADS=1"

rem The JVM refuses two collectors, so ours gives way to the user's.
set "SUBSCALE_GC=-XX:+UseSerialGC -XX:PretenureSizeThreshold=256k -XX:MinHeapFreeRatio=12 -XX:MinHeapDeltaBytes=192m -XX:NewRatio=15"
set JAVA_OPTS 2>nul | findstr /r /c:"XX:+Use[A-Za-z0-9]*GC" >nul && set "SUBSCALE_GC="
set JAVA_TOOL_OPTIONS 2>nul | findstr /r /c:"XX:+Use[A-Za-z0-9]*GC" >nul && set "SUBSCALE_GC="
set SUBSCALE_JAVA_OPTS 2>nul | findstr /r /c:"XX:+Use[A-Za-z0-9]*GC" >nul && set "SUBSCALE_GC="

"%SUBSCALE_JAVA%" "@%SUBSCALE_LIB%\jvm.options" %SUBSCALE_GC% %JAVA_OPTS% %SUBSCALE_JAVA_OPTS% -jar "%SUBSCALE_LIB%\subscale-launcher.jar" %*
exit /b %ERRORLEVEL%

:nojava
echo error: Java was not found. Install Java 17 or later, and put it on the PATH or set JAVA_HOME. 1>&2
exit /b 1
