#!/usr/bin/env python3
"""Lists the exports that a wrapper does not reach, and fails unless left-out.toml explains them."""

import re
import sys
import tomllib
from collections.abc import Iterator

from generator.common import HEADER, ROOT

# Native.g.cs only declares functions, and tests and examples are no part of a wrapper.
SOURCES = {
    "cpp": "include/**/*.hpp",
    "go": "bindings/go/**/*.go",
    "csharp": "bindings/csharp/src/*.cs",
    "swift": "bindings/swift/Sources/Epact/**/*.swift",
}
IGNORED = re.compile(r"Native\.g\.cs$|_test\.go$|^bindings/go/example/")


def reached(language: str) -> set[str]:
    paths = ROOT.glob(SOURCES[language])
    code = (p.read_text() for p in paths if not IGNORED.search(p.relative_to(ROOT).as_posix()))
    return set(re.findall(r"\bepact_\w+", re.sub(r"//.*", "", "\n".join(code))))


def left_out(language: str) -> set[str]:
    groups = tomllib.loads((ROOT / "bindings/left-out.toml").read_text())["group"]
    return {name for group in groups if language in group["from"] for name in group["functions"]}


def faults(language: str) -> Iterator[str]:
    unreached, excused = HEADER.functions.keys() - reached(language), left_out(language)
    total = len(HEADER.functions)
    print(f"{language} reaches {total - len(unreached)} of {total} functions")
    for name in sorted(unreached - excused):
        yield f"{language} does not reach {name}"
    for name in sorted(excused - unreached):
        yield f"{language} needs no excuse for {name}"


def main() -> None:
    found = [fault for language in SOURCES for fault in faults(language)]
    if found:
        sys.exit("\n".join(found))


if __name__ == "__main__":
    main()
