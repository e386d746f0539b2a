# shellcheck shell=bash
# What the project's scripts share. Source it; it leaves the directory as it is.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

# shellcheck disable=SC2034
readonly \
  program_packages="g++ cmake make pkgconf coinor-libclp-dev libabsl-dev libarchive-dev libcli11-dev libicu-dev libnauty2-dev libtbb-dev libutf8proc-dev libxml2-dev libxxhash-dev nlohmann-json3-dev zlib1g-dev" \
  test_packages="libgtest-dev libgmock-dev libbenchmark-dev libopenmpi-dev libpugixml-dev nauty openmpi-bin procps python3-dev python3-venv"

# Usage: need "PACKAGE..."
# Installs the Debian packages that are missing. Elsewhere, it only names them.
need() {
  local packages package missing=() as_root=()
  read -ra packages <<<"$*"
  if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
    [[ -e $root/build/bix ]] || echo "This needs your system's versions of: $*" >&2
    return
  fi
  for package in "${packages[@]}"; do
    [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] ||
      missing+=("$package")
  done
  ((${#missing[@]} > 0)) || return 0
  ((EUID == 0)) || as_root=(sudo)
  echo "Installing with ${as_root[*]:+sudo }apt-get: ${missing[*]}" >&2
  "${as_root[@]}" apt-get update -qq >&2 </dev/null
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2 </dev/null
}

# Usage: need_python PIP_ARGUMENT...
# Installs PyPI's packages in a virtual environment, unless it has done so.
readonly venv=$root/build-venv
need_python() {
  local stamp python=/usr/bin/python3
  [[ -x $python ]] || python=python3
  stamp=$venv/installed-$(cat - "$root/tests/python/requirements.txt" <<<"$*" | cksum | cut -d ' ' -f 1)
  [[ -e $stamp ]] && return
  [[ -e $venv/bin/pip ]] || "$python" -m venv "$venv"
  echo "Installing with pip in build-venv: $*" >&2
  "$venv/bin/pip" install --quiet --disable-pip-version-check "$@" >&2 </dev/null
  touch "$stamp"
}

# Usage: work_on_copy SCRIPT
# Runs the script again in a copy of the project, unless this is that copy. The
# compiler cache knows a file by its path, so the copy has one place for every
# checkout. It keeps its builds, and only files that differ get a new time.
work_on_copy() {
  local place=${XDG_CACHE_HOME:-$HOME/.cache}/bix-ci
  export CMAKE_CXX_COMPILER_LAUNCHER=ccache CCACHE_SLOPPINESS=pch_defines,time_macros CCACHE_DEPEND=1
  [[ $root -ef $place/bix ]] && return
  need "ccache rsync"
  mkdir -p "$place/bix"
  exec {lock}>"$place/lock"
  flock "$lock"
  ln -sfn "$root/../shared" "$place/shared"
  rm -rf "$place/bix/.git"
  mirror "$root" "$place/bix"
  "$place/bix/$1" {lock}>&-
  exit
}

# Usage: mirror FROM TO
mirror() { rsync --recursive --links --perms --checksum --delete --filter=':- .gitignore' "$1/" "$2/"; }

# Usage: build DIRECTORY TARGET [CMAKE_OPTION...]
# Says nothing more unless it fails, and never reads standard input.
build() {
  local directory=$root/$1 target=$2 log
  shift 2
  [[ -e $directory/bix || -e $directory/$target ]] || echo "Building in $directory ..." >&2
  log=$({ cmake -S "$root" -B "$directory" "$@" &&
    cmake --build "$directory" --target "$target" --parallel "$(getconf _NPROCESSORS_ONLN)"; } 2>&1 </dev/null) || {
    echo "$log" >&2
    return 1
  }
}
