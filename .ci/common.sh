# shellcheck shell=bash
# shellcheck source=tools/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/../tools/common.sh"

# Of all the packages that a check could depend on. bix's own come and go during a run.
installed_versions() {
  dpkg-query -W | grep -vE '^(lib)?bix'
  "$venv/bin/pip" freeze
}
