#!/usr/bin/env bash
# Runs one test, named by the argument, of a binding: against an installed library, from a copy
# outside the checkout, and with the binding's example and the sample on its page of the manual.
# shellcheck source=cmake/tests/support.sh
. "$EPACT_SOURCE_DIR/cmake/tests/support.sh"
# shellcheck source=bindings/checks.sh
. "$EPACT_SOURCE_DIR/bindings/checks.sh"

need python3 pkg-config
install_library
export LD_LIBRARY_PATH=$libdir
read -ra link_flags < <(pkg-config --cflags --libs epact)
record_layouts "${link_flags[@]}"

generated() {
    python3 -B "$bindings/generate.py" --check
}

exports() {
    python3 -B "$bindings/unreached.py"
}

cpp() {
    local compiler=$1 standard=$2
    need "$compiler"
    local compile=("$compiler" -std="$standard" -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Werror)
    "$compiler" -std="$standard" -include epact.hpp -x c++ probe.c "${link_flags[@]}" -o probe
    ./probe | diff - "$EPACT_LAYOUTS"

    "${compile[@]}" "${@:3}" -pthread "$bindings"/cpp/tests/*.cpp "${link_flags[@]}" -o tests
    ./tests
    "${compile[@]}" "$bindings/cpp/example.cpp" "${link_flags[@]}" -o example
    check_example ./example
    sample cpp.md cpp >sample.cpp
    "${compile[@]}" sample.cpp "${link_flags[@]}" -o sample
    check_sample cpp.md ./sample
}

cpp17() { cpp clang++ c++17; }

cpp20() { cpp g++ c++20 -fsanitize=address,undefined -fno-sanitize-recover=all; }

golang() {
    need go
    # Go's cache does not notice a change to a C header, so each run has its own.
    export GOCACHE=$work/go-cache GOPATH=$work/go-path GOPROXY=off GOFLAGS=-buildvcs=false
    export CGO_CFLAGS=-O0
    cp -R "$bindings/go" module
    (cd module && go test -race .)

    # The manual's steps, with nothing set that would help them to find the library.
    mkdir app
    cd app || exit
    unset LD_LIBRARY_PATH PKG_CONFIG_PATH
    sample go.md go >main.go
    sample go.md sh |
        sed -e "s|path/to/epact/bindings/go|$work/module|" -e "s|/opt/epact/lib|$libdir|" >steps.sh
    # shellcheck source=/dev/null
    . ./steps.sh >output.txt
    check_sample go.md cat output.txt

    # These reuse what those steps compiled.
    go test epact/own
    check_example go run epact/example

    ! CGO_ENABLED=0 go build 2>error.txt || fail "it was built without cgo"
    grep -q 'epact needs cgo' error.txt || fail "the error is $(cat error.txt)"
}

csharp() {
    need mcs mono
    test_csharp mono
    python3 -c "import sys, xml.dom.minidom as m; m.parse(sys.argv[1])" "$bindings/csharp/Epact.csproj"
}

# Swift reads C through Clang's modules, so Clang can judge the maps, and the names that are used.
# swift/test.sh runs the real compiler.
swift_modules() {
    need clang
    local map
    {
        echo "#pragma clang module import CEpact"
        grep -rhoE --include='*.swift' '\b(epact|EPACT)_\w+' "$bindings/swift/Sources" | sort -u |
            sed 's/.*/__typeof__(&) *uses_&;/'
        echo "int main(void) { return epact_weekday_from_fixed(1) != EPACT_MONDAY; }"
    } >import.c
    for map in "$EPACT_SOURCE_DIR/include" "$bindings/swift/Sources/CEpact"; do
        rm -rf modules
        clang -Werror -fmodules -fmodules-cache-path=modules \
            -fmodule-map-file="$map/module.modulemap" import.c "${link_flags[@]}" -o import
        ./import
    done
}

"$1"
