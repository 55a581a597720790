# shellcheck shell=sh
# What every script of pgcl needs from the machine. Source it.

fail() {
  printf 'pgcl: %s\n' "$*" >&2
  exit 2
}

# Sets $java to a Java of version 17 or newer.
find_java() {
  if [ -n "${JAVA_HOME:-}" ]; then
    java=$JAVA_HOME/bin/java
    [ -x "$java" ] || fail "JAVA_HOME is $JAVA_HOME, which has no bin/java; Java 17 or newer is needed"
  else
    java=$(command -v java) ||
      fail "Java 17 or newer is needed, and none was found; install one, or set JAVA_HOME"
  fi
  # The release file spares the start of a JVM.
  java_release=$(readlink -f "$java" 2>/dev/null) || java_release=$java
  java_release=${java_release%/bin/java}/release
  if [ -f "$java_release" ]; then
    java_version=
    while IFS='"' read -r key value _; do
      [ "$key" != JAVA_VERSION= ] || java_version=${value%%[!0-9]*}
    done <"$java_release"
  else
    java_version=$("$java" -version 2>&1 | sed -n 's/.* version "\([0-9]*\).*/\1/p')
  fi
  [ "${java_version:-0}" -ge 17 ] ||
    fail "Java 17 or newer is needed, and $java is not; install one, or set JAVA_HOME"
}

# In an ASCII locale, Java cannot open a file whose name has other letters.
allow_all_file_names() {
  case $(locale charmap 2>/dev/null) in
    ANSI_X3.4-1968 | US-ASCII | ASCII | '') export LC_ALL=C.UTF-8 ;;
  esac
}
