@echo off
rem Starts an unpacked product: the workbench with no arguments, and the command with any.
setlocal
set "bin="
if defined JAVA_HOME set "bin=%JAVA_HOME%\bin\"
if "%~1"=="" goto workbench
for %%j in ("%~dp0plugins\org.lacuna.cli_*.jar") do "%bin%java" -XX:+UseParallelGC -XX:MaxRAMPercentage=70 -jar "%%j" %*
exit /b %errorlevel%
:workbench
if not defined LACUNA_WORKSPACE set "LACUNA_WORKSPACE=%USERPROFILE%\Lacuna"
for %%j in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do start "Lacuna" /wait "%bin%javaw" -Dguice_bytecode_gen_option=DISABLED -jar "%%j" -name Lacuna -data "%LACUNA_WORKSPACE%"
rem The workbench ends with 23 or 24 when it wants to be started again.
if errorlevel 23 if not errorlevel 25 goto workbench
