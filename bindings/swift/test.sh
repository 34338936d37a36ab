#!/usr/bin/env bash
# Usage: bindings/swift/test.sh PATH/TO/libepact.so
#
# Builds the Swift package, and runs its tests, its example and the samples in docs/swift.md.
# Debian 12 has no Swift 6, so Debian 13's is unpacked into a folder and run by chroot. That folder,
# of 2.5 GB, is kept in $EPACT_PLATFORMS_DIR, or else in build/platforms.
# shellcheck source=bindings/platform.sh
. "$(dirname "$0")/../platform.sh"

need apt-get dpkg unshare
root=$platforms/swift/root

# The apt state is private, so nothing is installed on this machine.
install_swift() {
    local mirror package
    # shellcheck disable=SC2016 # apt expands the field.
    mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | sed -n 1p)
    [ -n "$mirror" ] || fail "apt knows no Debian mirror: run apt-get update"
    mkdir -p apt/{lists,archives}/partial root/{dev,proc,tmp,work,cache}
    touch apt/status
    echo "deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $mirror trixie main" \
        >apt/sources.list
    local apt=(apt-get --quiet --yes -o Dir::Etc::SourceList="$PWD/apt/sources.list"
        -o Dir::Etc::SourceParts=- -o Dir::State::Lists="$PWD/apt/lists"
        -o Dir::State::Status="$PWD/apt/status" -o Dir::Cache="$PWD/apt"
        -o Dir::Cache::Archives="$PWD/apt/archives")
    "${apt[@]}" update
    "${apt[@]}" install --download-only --no-install-recommends \
        swiftlang swiftlang-dev libc6-dev libstdc++-14-dev coreutils dash pkgconf tzdata
    for package in apt/archives/*.deb; do dpkg --extract "$package" root; done
    ln -s usr/bin usr/lib usr/lib64 root/
    rm -r apt
}

# Runs a command in a folder below $work. The mounts vanish with their namespace.
inside() {
    local as_root=()
    [ "$(id -u)" = 0 ] || as_root=(--map-root-user)
    # shellcheck disable=SC2016 # The inner shell expands these.
    unshare "${as_root[@]}" --mount sh -ec '
        root=$1 work=$2 folder=$3
        shift 3
        mount --rbind /dev "$root/dev"
        mount --rbind /proc "$root/proc"
        mount --bind "$work" "$root/work"
        exec unshare --root="$root" --wd="/work/$folder" env -i PATH=/usr/libexec/swift/bin:/usr/bin HOME=/cache \
            PKG_CONFIG_PATH=/work/lib LD_LIBRARY_PATH=/work/lib "$@"' sh "$root" "$work" "$@"
}

install_once swift install_swift

cp -R "$EPACT_SOURCE_DIR/include" include
cp -R "$bindings/swift" swift
rm -rf swift/.build
cat >lib/epact.pc <<PC
Name: epact
Description: The library under test
Version: 1
Cflags: -I/work/include
Libs: -L/work/lib -lepact
PC

inside swift swift-format lint --strict --recursive Package.swift Sources Tests
inside swift swift build --build-tests -Xswiftc -warnings-as-errors \
    -Xswiftc -strict-concurrency=complete
inside swift swift test --skip-build
check_example inside swift .build/debug/Example

# The manual's package, which depends on this one as a user's does.
mkdir -p app/Sources/App
sample swift.md swift 1 | sed 's|path/to/epact/bindings/swift|/work/swift|' >app/Package.swift
sample swift.md swift 2 >app/Sources/App/main.swift
inside app swift build
check_sample swift.md inside app .build/debug/App

# The C interface alone, without SwiftPM.
sample swift.md swift 3 >direct.swift
inside . swiftc -module-cache-path /cache/modules -I include -L lib direct.swift -o direct
inside . ./direct | diff - <(sample swift.md text 2)
