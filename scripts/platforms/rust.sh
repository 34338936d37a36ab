# shellcheck shell=bash
# A Rust compiler with the standard library of another target. Needs `cache`, a folder to work in.
#
# Where `rustup target add` has installed the target, the usual compiler serves. Otherwise Debian's
# rustc-web, which comes with its source, is unpacked and its standard library is built.

rust=${cache:?}/rust

has_target() {
    compgen -G "$("$1" --print target-libdir --target "$2")/libstd-*" >/dev/null
}

unpack_debian_rust() {
    [ ! -x "$rust/rustc" ] || return 0
    local library llvm package
    apt-cache show rustc-web >/dev/null 2>&1 || { echo "Please run apt-get update." >&2; return 1; }
    library=$(dependency_of libstd-rust-web-dev 'libstd-rust-web-[0-9.]+')
    llvm=$(dependency_of "$library" 'libllvm[0-9]+')
    mkdir -p "$rust/debs"
    (cd "$rust/debs" && apt-get download rustc-web libstd-rust-web-dev rust-web-src "$library" "$llvm")
    for package in "$rust"/debs/*.deb; do dpkg-deb --extract "$package" "$rust/root"; done
    rm -r "$rust/debs"
    cat >"$rust/rustc" <<'WRAPPER'
#!/bin/sh
usr=$(dirname "$0")/root/usr
LD_LIBRARY_PATH=$usr/lib:$usr/lib/x86_64-linux-gnu exec "$usr/bin/rustc" --sysroot "$usr" "$@"
WRAPPER
    chmod +x "$rust/rustc"
}

dependency_of() {
    apt-cache depends "$1" | grep -oE "Depends: $2" | cut -d ' ' -f 2 | sort -u
}

# Takes a target, and `build` or `check`. Checking gives only what checking other code needs.
make_standard_library() {
    local target=$1 action=$2 crate=$rust/empty-crate panic=panic_unwind kind=rlib file
    local installed=$rust/root/usr/lib/rustlib/$target/lib
    [[ $target != wasm32-* ]] || panic=panic_abort
    [ "$action" = build ] || kind=rmeta
    mkdir -p "$crate/src" "$installed.new"
    touch "$crate/src/lib.rs"
    printf '[package]\nname = "empty"\nedition = "2024"\n[workspace]\n' >"$crate/Cargo.toml"
    RUSTC=$rust/rustc RUSTC_BOOTSTRAP=1 CARGO_PROFILE_RELEASE_OPT_LEVEL=1 \
        cargo "$action" --quiet --release --manifest-path "$crate/Cargo.toml" \
        -Zbuild-std="std,$panic" --target "$target"
    cp "$crate/target/$target/release/deps/"*."$kind" "$installed.new"
    rm -r "$installed.new"/libempty-* "${crate:?}/target/$target"
    if [[ $target = *-windows-gnu ]]; then
        for file in rsbegin rsend; do
            RUSTC_BOOTSTRAP=1 "$rust/rustc" --target "$target" --emit obj -o "$installed.new/$file.o" \
                "$rust/root/usr/lib/rustlib/src/rust/library/rtstartup/$file.rs"
        done
    fi
    mv "$installed.new" "$installed"
}

# Takes the same arguments, and exports RUSTC.
use_rust_for() {
    RUSTC=$(command -v rustc)
    export RUSTC
    has_target "$RUSTC" "$1" && return
    unpack_debian_rust
    RUSTC=$rust/rustc
    has_target "$RUSTC" "$1" || make_standard_library "$@"
}
