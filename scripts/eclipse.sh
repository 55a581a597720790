# shellcheck shell=sh
# What the Eclipse parts need of the build. Source it after product.sh and packages.sh.

# Tycho needs a newer Maven than most systems have.
maven_version=3.9.16
maven_home=${root:?}/target/apache-maven-$maven_version
workbench=$root/target/workbench

# The system's Maven fetches it as an artifact, so the user's mirrors apply.
fetch_maven() {
  [ ! -d "$maven_home" ] || return 0
  download=$root/target/maven.$$
  (cd "$root" && mvn -B -q -N dependency:copy -DoutputDirectory="$download" \
    -Dartifact="org.apache.maven:apache-maven:$maven_version:tar.gz:bin") &&
    tar -xzf "$download"/*.tar.gz -C "$download" &&
    mv "$download/${maven_home##*/}" "$maven_home"
  rm -rf "$download"
  [ -d "$maven_home" ] || fail "could not fetch Maven $maven_version"
}

# Runs Maven on all modules. A command in $maven_wrapper, such as xvfb-run, runs Maven in turn.
maven_with_eclipse() {
  require_build_tools
  fetch_maven
  (cd "$root" && ${maven_wrapper:-} "$maven_home/bin/mvn" -B --no-transfer-progress -Peclipse "$@")
}

fits_workbench() {
  [ "$(uname -sm)" = 'Linux x86_64' ]
}

has_gtk() {
  PATH=$PATH:/sbin:/usr/sbin ldconfig -p | grep -q 'libgtk-3\.so'
}

# Fails if the UI tests must be skipped.
provide_virtual_display() {
  if ! fits_workbench; then
    [ "${CI:-}" != true ] || fail "the UI tests need Linux on x86-64"
    echo "Skipping the UI tests: they need Linux on x86-64."
    return 1
  fi
  provide_packages 'the UI tests' 'command -v xvfb-run && command -v xauth && has_gtk' \
    xvfb xauth libgtk-3-0 fonts-dejavu-core
}

# Builds the update site and the workbench. The argument continues the list of modules to leave out.
build_update_site() {
  echo "pgcl: building the Eclipse plug-in, which takes a minute or two" >&2
  log=$(mktemp)
  status=0
  # Even with -q, Tycho prints errors about SWT's POMs that mean nothing.
  (maven_with_eclipse -q package \
    -pl "!org.pgcl.dsl.cli,!org.pgcl.dsl.tests,!org.pgcl.dsl.ui.tests,!releng/org.pgcl.consumer.tests$1") \
    >"$log" 2>&1 || status=$?
  [ "$status" -eq 0 ] || cat "$log" >&2
  rm -f "$log"
  [ "$status" -eq 0 ] || fail "the build failed"
}

start_workbench() {
  # It runs from a copy, which a later ./build test leaves alone.
  rm -rf "$workbench"
  cp -R "$root/releng/org.pgcl.workbench/target/products/org.pgcl.workbench/linux/gtk/x86_64" "$workbench"
  find_java
  allow_all_file_names
  # Eclipse asks for a restart, as after a change of theme, by ending with 23 or 24.
  status=23
  while [ "$status" -eq 23 ] || [ "$status" -eq 24 ]; do
    status=0
    "$java" -Dpgcl.examples=true -jar "$workbench"/plugins/org.eclipse.equinox.launcher_*.jar \
      -data "$1" -pluginCustomization "$root/releng/org.pgcl.workbench/preferences.ini" || status=$?
  done
  return "$status"
}
