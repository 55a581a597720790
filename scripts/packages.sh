# shellcheck shell=sh
# Provides the system packages that some tests need. Source it after product.sh.

# usage: provide_packages TESTS CHECK PACKAGE...
# Succeeds once the command CHECK does, and installs the Debian packages if that is what it takes.
# Otherwise the caller must skip TESTS, which is not allowed with CI=true.
provide_packages() {
  tests=$1 check=$2
  shift 2
  eval "$check" >/dev/null 2>&1 && return
  echo "Installing what $tests need: $*"
  install_packages "$@" && eval "$check" >/dev/null 2>&1 && return
  [ "${CI:-}" != true ] || fail "$tests need $*, which could not be installed"
  echo "Skipping $tests: they need $*, which could not be installed."
  return 1
}

install_packages() {
  command -v apt-get >/dev/null || return
  apt='env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=120'
  if [ "$(id -u)" -ne 0 ]; then
    sudo -n true 2>/dev/null || return
    apt="sudo -n $apt"
  fi
  # One source that is out of reach fails the update, though the others may have the packages.
  $apt update </dev/null || true
  $apt install -y --no-install-recommends "$@" </dev/null >/dev/null
}
