@echo off
rem Starts an installed Kerrline. It finds Java and the cache; the rest is in lib\java.options and org.kerrline.launcher.
setlocal EnableExtensions DisableDelayedExpansion
set "product=%~dp0"
set "userFolder=%USERPROFILE%\.kerrline"
if defined KERRLINE_HOME set "userFolder=%KERRLINE_HOME%"
rem A backslash would escape the quote that follows it on Java's command line.
if "%userFolder:~-1%"=="\" set "userFolder=%userFolder%."

set "javaFolder="
set "candidate=%product%runtime" & call :tryJava
set "candidate=%JAVA_HOME%" & call :tryJava
for %%v in ("Eclipse Adoptium" "Java" "Microsoft") do call :tryVendor %%v
if not defined javaFolder call :askJava
if not defined javaFolder (
  echo kerrline: error: No Java 25 was found. Install it, or point JAVA_HOME at it. 1>&2
  exit /b 1
)

set "bundles=%product%configuration\org.eclipse.equinox.simpleconfigurator\bundles.info"
for /f "usebackq tokens=1,2 delims=," %%a in ("%bundles%") do (
  if "%%a"=="org.eclipse.osgi" set "equinox=%%b"
  if "%%a"=="org.kerrline.launcher" set "build=%%b"
)
set "cache=%userFolder%\cache\%build%-java-%javaVersion%"
set "jars=%product%plugins\org.eclipse.osgi_%equinox%.jar;%product%plugins\org.kerrline.launcher_%build%.jar"
set "classes=-Xshare:auto"
set "quiet="
if not exist "%cache%\classes.aot" goto start
set "jars=%cache%\framework.jar;%cache%\launcher.jar"
set "classes=-XX:AOTCache=%cache%\classes.aot"
set "quiet=-Xlog:disable"

:start
"%javaFolder%\bin\java.exe" "@%product%lib\java.options" "-Dkerrline.launcher=%product%kerrline.cmd" "-Dkerrline.home=%userFolder%" "-Dkerrline.cache=%cache%" "%classes%" %quiet% -cp "%jars%" %KERRLINE_OPTS% org.kerrline.launcher.Main %*
exit /b %ERRORLEVEL%

:tryVendor
if defined javaFolder exit /b
set "vendor=%ProgramFiles%\%~1"
if not exist "%vendor%" exit /b
for /f "delims=" %%d in ('dir /b "%vendor%"') do (
  set "candidate=%vendor%\%%d"
  call :tryJava
)
exit /b

rem The "java" on the path may be a shim, so it is asked where it lives.
:askJava
set "candidate="
for /f "tokens=1,2,*" %%a in ('java -XshowSettings:properties -version 2^>^&1') do if "%%a"=="java.home" set "candidate=%%c"

rem Sets javaFolder and javaVersion, if the candidate is the first that holds Java 25.
:tryJava
if defined javaFolder exit /b
if not exist "%candidate%\bin\java.exe" exit /b
if not exist "%candidate%\release" exit /b
set "javaVersion=0"
for /f "usebackq tokens=1,2 delims==" %%a in ("%candidate%\release") do if "%%a"=="JAVA_VERSION" set "javaVersion=%%~b"
for /f "delims=.-" %%a in ("%javaVersion%") do if "%%a"=="25" set "javaFolder=%candidate%"
exit /b
