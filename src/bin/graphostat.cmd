@echo off
rem Runs Graphostat. Put this folder on the path, or copy the script there with graphostat.jar beside it.
setlocal
set "jar=%~dp0graphostat.jar"
if not exist "%jar%" set "jar=%~dp0..\..\target\graphostat.jar"
if exist "%jar%" goto found
echo graphostat: there is no graphostat.jar; build it with 'mvn -q package -DskipTests' 1>&2
exit /b 2

:found
set "java="
for %%f in (java.exe) do set "java=%%~$PATH:f"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"
if exist "%java%" goto ready
echo graphostat: there is no java.exe; install Java 17 or later, or correct JAVA_HOME 1>&2
exit /b 2

:ready
set "quick="
set "shared="
rem A window runs for long, and gains by Java's best compiler and by short pauses.
if "%~1"=="studio" goto run

set "quick=-XX:+IgnoreUnrecognizedVMOptions -Xlog:disable -XX:-UsePerfData -XX:TieredStopAtLevel=1"
set "quick=%quick% -XX:+UnlockDiagnosticVMOptions -XX:-BytecodeVerificationRemote"
rem Java refuses two collectors, so the user's has the right of way.
set "own=x %JAVA_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %_JAVA_OPTIONS%"
set "own=%own:"=%"
if "%own:GC =%"=="%own%" if not "%own:~-2%"=="GC" set "quick=%quick% -XX:+UseSerialGC -Xmn32m"

if not defined LOCALAPPDATA goto run
set "cache=%LOCALAPPDATA%\graphostat"
rem Java would read a semicolon as the end of one archive's name.
if not "%cache:;=%"=="%cache%" goto run
if not exist "%cache%\" mkdir "%cache%" 2>nul
if not exist "%cache%\" goto run
rem The name is made of the sizes and times of jar and Java.
for %%f in ("%jar%") do for %%j in ("%java%") do set "name=%%~zf-%%~tf-%%~zj-%%~tj"
set "name=%name:/=%"
set "name=%name::=%"
set "archive=%cache%\%name: =%.jsa"
if not exist "%archive%" "%java%" %quick% "-Dgraphostat.archive.make=%archive%" -jar "%jar%" <nul >nul 2>&1
if not exist "%archive%" goto run
set shared="-Dgraphostat.archive=%archive%"
for %%f in ("%archive%") do if %%~zf gtr 0 set shared="-Dgraphostat.archive=%%~ff" "-XX:SharedArchiveFile=%%~ff"

:run
"%java%" %quick% %shared% %JAVA_OPTS% -jar "%jar%" %*
exit /b %errorlevel%
