# shellcheck shell=bash
# Sourced by the other scripts: installs Debian packages and builds. All progress goes to standard error.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
build=$root/build

# Prints the packages in the named groups of scripts/packages.txt.
packages_in() {
  local group
  for group in "$@"; do
    sed -n "s/^$group: *//p" "$root/scripts/packages.txt" | tr ' ' '\n'
  done
}

# Each takes a name, or several as in a|b.
is_installed() {
  local name
  for name in ${1//|/ }; do
    [[ $(dpkg-query -W -f='${db:Status-Status}' "$name" 2>/dev/null) != installed ]] || return 0
  done
  return 1
}

first_available() {
  local name
  for name in ${1//|/ }; do
    [[ $(LC_ALL=C apt-cache policy "$name") != *'Candidate: '[0-9]* ]] || break
  done
  echo "$name"
}

apt_get() {
  local as_root=()
  ((EUID == 0)) || as_root=(sudo)
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300 "$@" </dev/null >&2
}

# install_packages (needed | optional) PACKAGE...
install_packages() {
  local need=$1 package missing=() chosen=()
  shift
  if ! command -v dpkg-query >/dev/null; then
    echo "This is not Debian, so nothing is installed. Arden uses the equivalents of: $*" >&2
    return 0
  fi
  for package; do
    is_installed "$package" || missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  apt_get update || echo "Going on with the package lists as they are" >&2
  for package in "${missing[@]}"; do
    chosen+=("$(first_available "$package")")
  done
  echo "Installing ${chosen[*]}" >&2
  ! apt_get install --no-install-recommends "${chosen[@]}" || return 0
  [[ $need == optional ]] || return 1
  # apt installs all or nothing.
  for package in "${chosen[@]}"; do
    apt_get install --no-install-recommends "$package" || echo "Going on without $package" >&2
  done
}

install_groups() {
  local group need packages
  for group; do
    need=needed
    [[ $group != outside ]] || need=optional
    mapfile -t packages < <(packages_in "$group")
    install_packages "$need" "${packages[@]}" || return
  done
}

# configure FOLDER [CMAKE ARGUMENT...]
configure() {
  local folder=$1
  shift
  cmake -S "$root" -B "$folder" -G Ninja --log-level=WARNING -DCMAKE_C_COMPILER=clang-19 \
    -DCMAKE_CXX_COMPILER=clang++-19 -DCMAKE_EXE_LINKER_FLAGS=-fuse-ld=lld-19 "$@" >&2
}

# Brings the targets up to date in $build, and says nothing if they already are.
build_targets() {
  install_groups build
  [[ -f $build/build.ninja ]] || install_groups outside
  mkdir -p "$build"
  (
    flock 9
    [[ -f $build/build.ninja ]] || configure "$build" || exit
    ninja -C "$build" -j "$(nproc)" "$@" </dev/null 2>&1 |
      { grep --line-buffered -Ev '^ninja: (Entering|no work)|Re-checking globbed' || true; } >&2
  ) 9>"$build/.lock"
}

# Installs libraries that a build may have been configured without, and has it look again.
add_groups() {
  install_groups "$@"
  [[ ! -f $build/build.ninja ]] || cmake "$build" --log-level=WARNING >&2
}

set -euo pipefail
