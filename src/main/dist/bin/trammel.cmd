@echo off
rem Runs the Trammel that is installed around this script.
rem JAVA_HOME chooses the Java; JAVA_OPTS passes it options, such as -Xmx4g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME (if not exist "%JAVA%" goto missing) else (where java >nul 2>nul || goto missing)
"%JAVA%" -Xss64m -XX:-UsePerfData -XX:+DisplayVMOutputToStderr -Xlog:disable %JAVA_OPTS% -jar "%~dp0..\trammel.jar" %*
exit /b %ERRORLEVEL%

:missing
echo trammel: no Java found: install Java 17 or later, or set JAVA_HOME 1>&2
exit /b 2
