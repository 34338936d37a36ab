#!/usr/bin/env python3
"""Writes the parts of the C++, Go, C# and Swift bindings that repeat include/epact.h."""

import argparse
import sys
from collections.abc import Iterator

from generator import cpp, csharp, go, swift
from generator.common import HEADER, ROOT


def layout_probe() -> Iterator[str]:
    """A C program that prints a line for each struct: `epact_date 8 year:0:4 month:4:1 ...`."""
    yield from ["#include <epact.h>", "#include <stdio.h>", "int main(void) {"]
    for name, struct in HEADER.structs.items():
        yield f'printf("{name} %zu", sizeof({name}));'
        for member in struct.members:
            place = f"offsetof({name}, {member.name}), sizeof((({name} *)0)->{member.name})"
            yield f'printf(" {member.name}:%zu:%zu", {place});'
        yield 'printf("\\n");'
    yield "}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    mode = parser.add_mutually_exclusive_group()
    mode.add_argument("--check", action="store_true", help="fail if a file is stale")
    mode.add_argument("--layout-probe", action="store_true", help="print a C program instead")
    arguments = parser.parse_args()

    if arguments.layout_probe:
        print("\n".join(layout_probe()))
        return
    for name, lines in (cpp.files() | go.files() | csharp.files() | swift.files()).items():
        path, text = ROOT / name, "\n".join(lines) + "\n"
        if path.exists() and path.read_text() == text:
            continue
        if arguments.check:
            sys.exit(f"{name} is stale: run bindings/generate.py")
        path.write_text(text)


if __name__ == "__main__":
    main()
