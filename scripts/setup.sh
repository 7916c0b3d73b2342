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

install_packages() {
  local package missing=() as_root=()
  if ! command -v dpkg-query >/dev/null; then
    echo "This is not Debian, so nothing is installed. Arden needs the equivalents of: $*" >&2
    return 0
  fi
  for package in "$@"; do
    [[ $(dpkg-query -W -f='${db:Status-Status}' "$package" 2>/dev/null) == installed ]] || missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  ((EUID == 0)) || as_root=(sudo)
  echo "Installing ${missing[*]}" >&2
  {
    "${as_root[@]}" apt-get -qq update &&
      "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300 install \
        --no-install-recommends "${missing[@]}"
  } </dev/null >&2
}

install_groups() {
  local packages
  mapfile -t packages < <(packages_in "$@")
  install_packages "${packages[@]}"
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
  # Without one of these libraries Arden lacks that engine, and nothing else.
  [[ -f $build/build.ninja ]] || install_groups outside || echo "Going on without some outside engines" >&2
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
