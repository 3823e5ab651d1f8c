@echo off
rem Runs Beamplan from the unpacked zip.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
rem The serial collector, as a default that gives way to one chosen anywhere else; and still both compilers.
set "OPTIONS=-XX:+IgnoreUnrecognizedVMOptions -XX:+DisplayVMOutputToStderr -XX:+NeverActAsServerClassMachine -XX:+TieredCompilation"
"%JAVA%" %OPTIONS% %JAVA_OPTS% -jar "%~dp0..\lib\beamplan.jar" %*
exit /b %ERRORLEVEL%
