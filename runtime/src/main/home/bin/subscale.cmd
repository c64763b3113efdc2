@echo off
rem Runs Subscale from the installation that holds this script.
rem   JAVA_HOME            the JDK; by default the java on the PATH
rem   SUBSCALE_JAVA_OPTS   more flags for the JVM (JAVA_OPTS works too)
setlocal EnableExtensions DisableDelayedExpansion
set "SUBSCALE_LIB=%~dp0..\lib"

rem A bare "java" would be sought in the current folder first. This searches the PATH alone.
for %%J in (java.exe) do set "SUBSCALE_JAVA=%%~$PATH:J"
if defined JAVA_HOME set "SUBSCALE_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if not defined SUBSCALE_JAVA goto nojava
if not exist "%SUBSCALE_JAVA%" goto nojava

if not defined OPENBLAS_NUM_THREADS set "OPENBLAS_NUM_THREADS=1"
if not defined OMP_NUM_THREADS set "OMP_NUM_THREADS=1"

rem The JVM refuses two collectors, so ours gives way to the user's.
setlocal EnableDelayedExpansion
set "SUBSCALE_GC=-XX:+UseSerialGC -XX:PretenureSizeThreshold=256k -XX:NewRatio=15"
set "SUBSCALE_FLAGS=. !JAVA_TOOL_OPTIONS! !JDK_JAVA_OPTIONS! !_JAVA_OPTIONS! !JAVA_OPTS! !SUBSCALE_JAVA_OPTS!"
for %%C in (Serial Parallel G1 Z Shenandoah Epsilon) do if not "!SUBSCALE_FLAGS:+Use%%CGC=!"=="!SUBSCALE_FLAGS!" set "SUBSCALE_GC="
endlocal & set "SUBSCALE_GC=%SUBSCALE_GC%"

rem Pasted into a command, arguments are parsed a second time and lose their carets and angle brackets. A remark is not
rem parsed, so they are echoed as one into a folder of this run's own, to be looked at first.
set "SUBSCALE_ECHO=%TEMP%\subscale-%RANDOM%-%TIME::=%"
:claim
set "SUBSCALE_ECHO=%SUBSCALE_ECHO%x"
mkdir "%SUBSCALE_ECHO%" 2>nul || if exist "%SUBSCALE_ECHO%" (goto claim) else (goto notemp)
>"%SUBSCALE_ECHO%\line" (
  setlocal DisableExtensions
  set prompt=$S
  echo on
  for %%A in (%%A) do rem # %*#
  echo off
  endlocal
)
"%SystemRoot%\System32\findstr.exe" /l "^ < > & |" "%SUBSCALE_ECHO%\line" >nul && goto special

rem The echo holds only the console's character set, so arguments that are safe to paste are pasted.
rmdir /s /q "%SUBSCALE_ECHO%"
"%SUBSCALE_JAVA%" "@%SUBSCALE_LIB%\jvm.options" %SUBSCALE_GC% %JAVA_OPTS% %SUBSCALE_JAVA_OPTS% -jar "%SUBSCALE_LIB%\subscale-launcher.jar" %*
exit /b %ERRORLEVEL%

rem The others are read back and expanded late, which parses nothing. The echo ends in a mark and a space.
:special
for /f "usebackq tokens=1,* delims=#" %%A in ("%SUBSCALE_ECHO%\line") do set "SUBSCALE_ARGUMENTS=%%B"
rmdir /s /q "%SUBSCALE_ECHO%"
setlocal EnableDelayedExpansion
"!SUBSCALE_JAVA!" "@!SUBSCALE_LIB!\jvm.options" !SUBSCALE_GC! !JAVA_OPTS! !SUBSCALE_JAVA_OPTS! -jar "!SUBSCALE_LIB!\subscale-launcher.jar" !SUBSCALE_ARGUMENTS:~0,-2!
exit /b %ERRORLEVEL%

:nojava
echo error: Java was not found. Install Java 17 or later, and put it on the PATH or set JAVA_HOME. 1>&2
exit /b 1

:notemp
echo error: cannot write in the temporary folder. Name a writable one in TEMP. 1>&2
exit /b 2
