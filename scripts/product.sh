# shellcheck shell=sh
# Builds the runnable product from the checkout at $root. Source it.
#
# Maven works on a copy of the sources in a temporary folder, so this build never meets another one
# in the checkout. Each result is kept as .build/FINGERPRINT, a link that appears once it is whole.

# shellcheck source=org.pgcl.dsl.cli/src/main/dist/libexec/environment.sh
. "${root:?}/org.pgcl.dsl.cli/src/main/dist/libexec/environment.sh"

builds=$root/.build

# Runs `find` with the given action on every file that the product is made from.
find_sources() {
  find pom.xml ./*/pom.xml ./org.pgcl.dsl/src ./org.pgcl.dsl.ide/src/main ./org.pgcl.dsl.cli/src \
    \( -name '*-gen' -o -name '.?*' -o -name '*~' \) -prune -o -type f "$@"
}

# Prints a checksum of the names and contents of the sources in the given folder.
fingerprint() {
  (cd "$1" && find_sources -exec cksum {} + 2>/dev/null | LC_ALL=C sort | cksum | tr ' ' -)
}

require_build_tools() {
  find_java
  allow_all_file_names
  "$java" --list-modules | grep -q '^jdk.compiler' ||
    fail "building needs a JDK, and $java has no compiler; install a JDK 17, or set JAVA_HOME"
  command -v mvn >/dev/null ||
    fail "building needs Maven 3.8 or newer, and there is no mvn on the PATH; install it"
}

# Sets $product to the folder of a product that is up to date, and builds it if need be.
find_product() {
  product=$builds/$(fingerprint "$root")
  if [ ! -d "$product" ]; then
    require_build_tools
    product=$(build_product </dev/null) || exit
  fi
}

# The lock only spares work: two builds at once would both end well. So it may be taken from an
# owner that has died, or that is so slow that its number has probably gone to another process.
take_lock() {
  until ln -s $$ "$builds/lock" 2>/dev/null; do
    if ! owner=$(readlink "$builds/lock"); then
      ln -s $$ "$builds/lock" 2>/dev/null && break
      [ -L "$builds/lock" ] || fail "cannot write to $builds"
    elif [ "$owner" != $$ ] && kill -0 "$owner" 2>/dev/null &&
      [ -z "$(find "$builds/lock" -mmin +10 2>/dev/null)" ]; then
      sleep 1
    else
      rm -f "$builds/lock" || fail "cannot write to $builds"
    fi
  done
}

# Prints the product's folder. Runs in a subshell, so its traps are its own.
build_product() {
  mkdir -p "$builds" 2>/dev/null || fail "cannot create $builds, where the build is kept"
  take_lock
  work='' unfinished=''
  trap 'rm -rf "$builds/lock" ${work:+"$work"} ${unfinished:+"$unfinished"}' EXIT
  trap 'exit 130' HUP INT TERM

  name=$(fingerprint "$root")
  if [ ! -d "$builds/$name" ]; then
    [ ! -t 2 ] || echo "pgcl: building from source, which takes about a minute" >&2
    work=$(mktemp -d) || fail "cannot create a temporary folder"
    (cd "$root" && find_sources -print | tar -cf - -T -) | tar -xf - -C "$work" ||
      fail "cannot copy the sources to $work"
    # The sources may have changed since the last look.
    name=$(fingerprint "$work")
    run_maven_quietly "$work"
    unfinished=$builds/$name.$$
    rm -rf "$unfinished"
    mv "$work/org.pgcl.dsl.cli/target/pgcl" "$unfinished" || fail "cannot write to $builds"
    chmod +x "$unfinished/bin/pgcl" "$unfinished/libexec/train"
    "$unfinished/libexec/train" >&2
    ln -sfn "$name.$$" "$builds/$name" || fail "cannot write to $builds"
    unfinished=''
    remove_old_products
  fi
  printf '%s\n' "$builds/$name"
}

run_maven_quietly() {
  if ! (cd "$1" && MAVEN_OPTS="-XX:+UseSerialGC -XX:TieredStopAtLevel=1 ${MAVEN_OPTS:-}" \
    mvn -B -q -Pdist -Dmaven.test.skip -pl org.pgcl.dsl.cli -am package) >"$1/log" 2>&1; then
    # Names the checkout's files rather than their copies.
    sed "s|[^ ]*/${1##*/}/||g" "$1/log" >&2
    fail "the build failed"
  fi
}

# The newest few stay, since a run may still be using one.
remove_old_products() {
  # shellcheck disable=SC2012
  (cd "$builds" && ls -td -- [0-9]*.* | tail -n +4) | while read -r old; do
    link=$builds/${old%.*}
    [ "$(readlink "$link")" != "$old" ] || rm -f "$link"
    rm -rf "${builds:?}/$old"
  done
}
