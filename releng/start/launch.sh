# shellcheck shell=sh
# How Java is started, for the script in a checkout and for the one in a product archive.

find_java() {
  java=${LACUNA_JAVA:-${JAVA_HOME:+$JAVA_HOME/bin/}java}
  if ! command -v "$java" >/dev/null; then
    echo "lacuna: no Java was found. Install Java 17 or later, or set JAVA_HOME." >&2
    exit 1
  fi
}

require_display() {
  if [ "$(uname)" = Linux ] && [ -z "${DISPLAY:-}${WAYLAND_DISPLAY:-}" ]; then
    echo "lacuna: there is no display, so the workbench cannot open. The commands need none:" >&2
    echo "  lacuna hilbert -e 'table 6x4x3'" >&2
    echo "  lacuna --help" >&2
    exit 2
  fi
}

# Sets $heap from --memory, as the command reads it. A value that makes no sense is left to the command to report.
read_memory() {
  heap=-XX:MaxRAMPercentage=70
  size='' previous=''
  for argument; do
    case $argument in --memory=*) size=${argument#--memory=} ;; esac
    [ "$previous" != --memory ] || size=$argument
    previous=$argument
  done
  [ -z "$size" ] || heap=$(printf '%s\n' "$size" | awk -v heap="$heap" '{
    $0 = tolower($0); mb = $0 * (/g/ ? 1024 : /t/ ? 1048576 : 1)
    print (mb >= 64 && mb <= 8388608 ? "-Xmx" int(mb) "m" : heap); exit }')
}

# Sets $pointers. Java compresses them only in a heap below 32 GB, and an archive fits only one kind.
read_pointers() {
  case $heap in
    -Xmx*) megabytes=${heap#-Xmx} && megabytes=${megabytes%m} ;;
    *) megabytes=$(($(getconf _PHYS_PAGES 2>/dev/null || echo 0) * $(getconf PAGE_SIZE) * 70 / 104857600)) ;;
  esac
  pointers=''
  [ "$megabytes" -lt 30000 ] || pointers=-XX:-UseCompressedOops
}

# Prints a number that changes whenever one of some files does.
stamp_of() {
  for file; do echo "$file" && date -u -r "$file" +%s; done | cksum | tr ' ' -
}

# make_archive FILE MAIN [OPTION]: a class data archive of what MAIN loads from $jar, which halves the start-up.
make_archive() {
  if [ ! -f "$1" ] && mkdir -p "$cache" 2>/dev/null && [ -w "$cache" ]; then
    find "$cache" -name 'classes-*.jsa' \( -mtime +30 -o -name "classes-$owner-*" ! -name "classes-$owner-$stamp*" \) -exec rm -f {} +
    {
      "$java" -XX:+UseParallelGC -XX:TieredStopAtLevel=1 "-XX:DumpLoadedClassList=$1.$$.list" -cp "$jar" "$2" &&
        "$java" -Xshare:dump -XX:+UseG1GC -Xmx256m ${3:+"$3"} "-XX:SharedClassListFile=$1.$$.list" "-XX:SharedArchiveFile=$1.$$" -cp "$jar"
    } </dev/null >/dev/null 2>&1 || true
    rm -f "$1.$$.list"
    mv -f "$1.$$" "$1" 2>/dev/null || : >"$1"
  fi
}

# run_command JAR CACHE ARGUMENTS...: CACHE is a folder for the archives.
run_command() {
  jar=$1 cache=$2
  shift 2
  find_java
  read_memory "$@"
  read_pointers
  # A new archive replaces the earlier ones of its Java and folder, and any that is a month old.
  owner=$(echo "$java ${jar%/*}" | cksum | tr ' ' -)
  stamp=$(stamp_of "$(command -v "$java")" "$jar")
  archive=$cache/classes-$owner-$stamp${pointers:+-wide}.jsa
  client=$cache/classes-$owner-$stamp-client.jsa
  make_archive "$archive" org.lacuna.cli.Rehearsal "$pointers"
  resident=${LACUNA_RESIDENT:-}
  # A device or a descriptor, such as that of <(cat t.csv), means something else in another process.
  for argument; do
    case $argument in /dev/* | /proc/* | -*=/dev/* | -*=/proc/* | -o/dev/* | -o/proc/*) resident='' ;; esac
  done
  [ "$resident" != 1 ] || make_archive "$client" org.lacuna.cli.resident.ClientRehearsal
  terminal=false
  [ ! -t 2 ] || [ "${TERM:-dumb}" = dumb ] || terminal=true
  screen=false
  [ ! -t 1 ] || screen=true
  # Java decodes arguments and file names by the locale, and the C locale has no ×.
  case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in C | POSIX) export LC_ALL=C.UTF-8 ;; esac
  # Most runs take seconds, so compiling is a large share of them: inline less, and profile later. Most objects die young,
  # so a small nursery costs little.
  tuning='-XX:Tier3DelayOn=1 -XX:Tier3DelayOff=0 -XX:MaxInlineLevel=4 -XX:FreqInlineSize=120 -XX:MaxNewSize=96m'
  case $heap in -Xmx??m | -Xmx[123]??m) tuning=${tuning%% -XX:MaxNewSize*} ;; esac
  common="-XX:+IgnoreUnrecognizedVMOptions -XX:-UsePerfData -Xshare:auto -Xlog:disable -Dlacuna.terminal=$terminal -Dlacuna.screen=$screen"
  engine="-XX:+UseParallelGC $heap $pointers $tuning -XX:InitialRAMPercentage=3"
  # The client is told how to start a resident. That takes its umask along, so another umask gets another resident.
  # shellcheck disable=SC2086 # The options are lists of words.
  [ "$resident" != 1 ] || exec "$java" $common -XX:+UseG1GC -XX:TieredStopAtLevel=1 -Xmx256m "-XX:SharedArchiveFile=$client" \
    -cp "$jar" org.lacuna.cli.resident.Client "$java" ${common%% -Dlacuna*} $engine "-XX:SharedArchiveFile=$archive" "-Dlacuna.umask=$(umask)" \
    ${LACUNA_JAVA_OPTIONS:-} -cp "$jar" -- "$@"
  # shellcheck disable=SC2086 # Likewise.
  exec "$java" $common $engine "-XX:SharedArchiveFile=$archive" ${LACUNA_JAVA_OPTIONS:-} -jar "$jar" "$@"
}

# run_workbench PRODUCT: the product's folder is only read, so it may belong to someone else.
run_workbench() {
  find_java
  first_thread=''
  [ "$(uname)" != Darwin ] || first_thread=-XstartOnFirstThread
  # Each build gets its own caches. Those that have not been used for a month go.
  state=${XDG_CACHE_HOME:-$HOME/.cache}/lacuna/workbench-$(stamp_of "$1/configuration/config.ini")
  [ -d "$state" ] || find "${state%/*}" -maxdepth 1 -name 'workbench-*' -mtime +30 -exec rm -rf {} + 2>/dev/null || true
  # GTK complains of each scroll bar that is laid out before it has its size. That one line is left out.
  mkdir -p "$state"
  errors=$state/errors.$$
  # The workbench ends with 23 or 24 when it wants to be started again.
  status=23
  while [ $status -eq 23 ] || [ $status -eq 24 ]; do
    mkfifo "$errors"
    # shellcheck disable=SC2094 # The pipe is open by the time its name is removed.
    (rm "$errors" && exec grep --line-buffered -v -e '^$' -e 'gtk_box_gadget_distribute: .* GtkScrollbar') <"$errors" >&2 &
    # shellcheck disable=SC2086 # The options are lists of words.
    "$java" $first_thread -Dguice_bytecode_gen_option=DISABLED ${LACUNA_JAVA_OPTIONS:-} \
      -jar "$1"/plugins/org.eclipse.equinox.launcher_*.jar -name Lacuna -configuration "$state" \
      -data "${LACUNA_WORKSPACE:-$HOME/Lacuna}" 2>"$errors" &
    workbench=$!
    trap 'kill "$workbench"' HUP INT TERM
    status=0
    wait "$workbench" || status=$?
  done
  exit $status
}
