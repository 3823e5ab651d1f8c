@echo off
rem Runs Beamplan from the unpacked zip.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:+UseSerialGC %JAVA_OPTS% -jar "%~dp0..\lib\beamplan.jar" %*
exit /b %ERRORLEVEL%
