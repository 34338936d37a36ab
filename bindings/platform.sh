# shellcheck shell=bash
# Shared by the tests that install a toolchain of their own. Their argument is a libepact.so.
set -euo pipefail

if [ $# -ne 1 ] || [ ! -f "$1" ]; then
    echo "usage: $0 PATH/TO/libepact.so" >&2
    exit 2
fi

EPACT_SOURCE_DIR=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
library=$(realpath "$1")
platforms=$(realpath --canonicalize-missing "${EPACT_PLATFORMS_DIR:-$EPACT_SOURCE_DIR/build/platforms}")

export EPACT_REQUIRE_TOOLS=1
# shellcheck source=cmake/tests/support.sh
. "$EPACT_SOURCE_DIR/cmake/tests/support.sh"
# shellcheck source=bindings/checks.sh
. "$EPACT_SOURCE_DIR/bindings/checks.sh"

# CMake's library has a versioned SONAME, and cargo's has none.
mkdir lib
cp "$library" lib/libepact.so
ln -s libepact.so lib/libepact.so.1

# Runs a function that fills a subfolder of $platforms, unless an earlier run finished doing so.
install_once() {
    local folder=$platforms/$1 install=$2
    [ ! -e "$folder/installed" ] || return 0
    rm -rf "$folder"
    mkdir -p "$folder"
    (cd "$folder" && "$install")
    touch "$folder/installed"
}
