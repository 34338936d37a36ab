# shellcheck shell=bash
# Checks that test.sh shares with the tests on other toolchains. Source it after support.sh.

bindings=$EPACT_SOURCE_DIR/bindings

# Records what C says of every struct in the header, for the tests to compare with their own.
# The arguments are the compiler's flags.
record_layouts() {
    export EPACT_LAYOUTS=$PWD/layouts.txt
    python3 -B "$bindings/generate.py" --layout-probe >probe.c
    "${CC:-cc}" -std=c99 probe.c "$@" -o probe
    ./probe >"$EPACT_LAYOUTS"
}

# Runs a binding's example, which prints the same in every language.
check_example() {
    "$@" | diff - "$bindings/example-output.txt"
}

# Runs a page's sample, which must print what the page says.
check_sample() {
    local page=$1
    "${@:2}" | diff - <(sample "$page" text)
}

# Compiles the C# binding with mcs, and runs its programs with the command given.
test_csharp() {
    local compile=(mcs -warnaserror -langversion:6) project=$bindings/csharp
    "${compile[@]}" -unsafe -target:library -out:Epact.Net.dll "$project"/src/*.cs
    compile+=(-reference:Epact.Net.dll)
    "${compile[@]}" -out:tests.exe "$project"/tests/*.cs
    "$@" tests.exe
    "${compile[@]}" -out:example.exe "$project/example/Example.cs"
    check_example "$@" example.exe
    sample csharp.md csharp >Sample.cs
    "${compile[@]}" -out:sample.exe Sample.cs
    check_sample csharp.md "$@" sample.exe
}
