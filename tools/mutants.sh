# shellcheck shell=bash
# For scripts that build a solver with flaws on purpose. Source it. Each flaw is
# off unless the environment has FLAW_N, so one build serves for all. The script
# defines `first_fault`, which prints the first fault that its check finds, or nothing.

# shellcheck source=tools/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

work_on_copy "tools/${0##*/}"
cd "$root" || exit
work=$(mktemp -d)
cp -r src "$work/src"
trap 'mirror "$work/src" src; rm -rf "$work"' EXIT
names=()
faults=()

# Usage: change FILE TEXT REPLACEMENT
change() {
  local before
  before=$(<"$1")
  [[ $before == *"$2"* ]] || { echo "$1 has no '$2'" >&2 && exit 1; }
  printf '%s\n' "${before/"$2"/"$3"}" >"$1"
}

# Usage: flaw NAME FAULT FILE TEXT REPLACEMENT
# In the replacement, FLAWED says whether this flaw is on.
flaw() {
  local switch="[] { static const bool on = std::getenv(\"FLAW_${#names[@]}\"); return on; }()"
  change "src/$3" "$4" "${5//FLAWED/"($switch)"}"
  sed -i '1i #include <cstdlib>' "src/$3"
  names+=("$1")
  faults+=("$2")
}

# Fails unless the solver passes with no flaw, and each leads to a fault with its words.
expect_each_caught() {
  local fault i status=0
  fault=$(first_fault)
  echo "sound -> ${fault:-passes}"
  [[ -z $fault ]]
  for i in "${!names[@]}"; do
    fault=$(export "FLAW_$i=1" && first_fault)
    echo "${names[i]} -> ${fault:-NOT CAUGHT}"
    [[ $fault == *"${faults[i]}"* ]] || status=1
  done
  return "$status"
}
