@echo off
rem Starts kpc from the lib folder beside this one. KPC_JAVA_OPTS adds options for the JVM.
setlocal
set "KPC_JAVA=java"
if exist "%JAVA_HOME%\bin\java.exe" set "KPC_JAVA=%JAVA_HOME%\bin\java.exe"

rem Only Java 17 and newer have this flag, and a dry run starts no program.
"%KPC_JAVA%" --enable-native-access=ALL-UNNAMED --dry-run -cp "%~dp0..\lib\*" kpc.cli.Main >nul 2>&1
if errorlevel 1 (
  echo kpc: error: Java 17 or newer is needed, and none was found 1>&2
  echo   hint: install one, or set JAVA_HOME 1>&2
  exit /b 1
)

rem Java refuses to start with two collectors, so the serial one gives way to the user's.
set "KPC_COLLECTOR=-XX:+UseSerialGC"
set | findstr /r /c:"^KPC_JAVA_OPTS=.*-XX:+Use.*GC" /c:"^[A-Z_]*JAVA_[A-Z_]*OPTIONS=.*-XX:+Use.*GC" >nul
if not errorlevel 1 set "KPC_COLLECTOR="

"%KPC_JAVA%" -XX:+IgnoreUnrecognizedVMOptions %KPC_COLLECTOR% -XX:MaxRAMPercentage=80 ^
  --enable-native-access=ALL-UNNAMED --sun-misc-unsafe-memory-access=allow ^
  %KPC_JAVA_OPTS% -cp "%~dp0..\lib\*" kpc.cli.Main %*
exit /b %errorlevel%
