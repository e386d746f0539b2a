# shellcheck shell=bash
# For scripts that build solvers which are unsound on purpose. Source it. The
# script defines `first_fault`, which builds in the copy of the project that this
# makes, and prints the first fault that its check finds, or nothing.

# shellcheck source=tools/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cp -r "$root"/{CMakeLists.txt,README.md,bench,cmake,docs,include,src,tests,tools} "$work"
root=$work
cd "$work" || exit
status=0

# Usage: change FILE TEXT REPLACEMENT
change() {
  local before
  before=$(<"$1")
  [[ $before == *"$2"* ]] || { echo "$1 has no '$2'" >&2 && exit 1; }
  printf '%s\n' "${before/"$2"/"$3"}" >"$1"
}

expect_sound() {
  local fault
  fault=$(first_fault)
  echo "sound -> ${fault:-passes}"
  [[ -z $fault ]]
}

# Usage: unsound NAME FAULT FILE TEXT REPLACEMENT
# Sets `status` unless the change leads to a fault with those words.
unsound() {
  local fault
  cp "src/$3" sound
  change "src/$3" "$4" "$5"
  fault=$(first_fault)
  echo "$1 -> ${fault:-NOT CAUGHT}"
  # shellcheck disable=SC2034
  [[ $fault == *"$2"* ]] || status=1
  cat sound >"src/$3"
}
