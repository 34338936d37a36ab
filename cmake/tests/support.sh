# shellcheck shell=bash
# Shared by the install and binding tests. CTest sets the EPACT_ variables, CC, RUSTC, CMAKE and CPACK.
set -euo pipefail

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

fail() {
    echo "FAILED: $*" >&2
    exit 1
}

expect() {
    [ "$1" = "$2" ] || fail "expected '$1', but got '$2'"
}

# Skips the test if a tool is missing, unless scripts/test has promised that none is.
need() {
    local tool
    for tool; do
        command -v "$tool" >/dev/null && continue
        [ -z "${EPACT_REQUIRE_TOOLS:-}" ] || fail "$tool is missing"
        echo "skipped: $tool is missing"
        exit 77
    done
}

# Sets `prefix` and `libdir` for an installed tree, and points pkg-config at it.
use_prefix() {
    prefix=$1
    libdir=$(dirname "$(find "$prefix" -name libepact.a)")
    export PKG_CONFIG_PATH=$libdir/pkgconfig
}

# Installs the library and then moves it, so that a path baked into any file fails the test.
install_library() {
    "$CMAKE" --install "$EPACT_BINARY_DIR" --prefix "$work/first" --strip
    mv "$work/first" "$work/moved"
    use_prefix "$work/moved"
}

# Prints the Nth code block of a language in a page of docs/.
sample() {
    awk -v fence="\`\`\`$2" -v wanted="${3:-1}" '
        /^```$/ { inside = 0 }
        inside { print; found = 1 }
        $0 == fence { inside = ++seen == wanted }
        END { exit !found }' "$EPACT_SOURCE_DIR/docs/$1"
}
