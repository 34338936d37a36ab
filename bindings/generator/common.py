"""The header, and the ways of reading it that all the languages share."""

import os.path
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

from header import Constant, Header

ROOT = Path(__file__).resolve().parent.parent.parent
HEADER = Header(ROOT / "include/epact.h")
NOTICE = "// Code generated from epact.h by bindings/generate.py. DO NOT EDIT."

# The lines of each file, by its path in the checkout.
Files = dict[str, Iterable[str]]


def bare(name: str) -> str:
    return name.lower().removeprefix("epact_")


def pascal(name: str) -> str:
    return bare(name).title().replace("_", "")


def comment(lines: Iterable[str], marker: str) -> Iterator[str]:
    return (f"{marker} {line}".rstrip() for line in lines)


def members(enumeration: str) -> list[tuple[str, Constant]]:
    """An enumeration's constants, each with its name less the words that they all start with."""
    constants = HEADER.enumerations[enumeration].constants
    names = [constant.name.replace("EPACT_ERROR_", "EPACT_").lower() for constant in constants]
    start = os.path.commonprefix(names).rindex("_") + 1
    return [(name[start:], each) for name, each in zip(names, constants, strict=True)]


def names_in(pattern: str, sources: str) -> set[str]:
    """The matches of a pattern in those of the files that were not generated."""
    texts = (path.read_text() for path in ROOT.glob(sources))
    return {name for text in texts if NOTICE not in text for name in re.findall(pattern, text)}


@dataclass
class OwnCalendar:
    """A calendar that has a struct of its own. Its functions start with `prefix`."""

    prefix: str
    struct: str
    is_cycle: bool

    @property
    def id(self) -> str:
        return bare(self.prefix).replace("_", "-")

    @property
    def inverse(self) -> str:
        """The function that leads from the struct to a day."""
        return self.prefix + ("_on_or_before" if self.is_cycle else "_to_fixed")


def own_calendars() -> Iterator[OwnCalendar]:
    for name, function in HEADER.functions.items():
        prefix = name.removesuffix("_from_fixed")
        types = [parameter.type for parameter in function.parameters]
        struct = types[-1].rstrip("*") if types else ""
        if prefix != name and types == ["int64_t", f"{struct}*"] and struct in HEADER.structs:
            yield OwnCalendar(prefix, struct, f"{prefix}_on_or_before" in HEADER.functions)


OWN_CALENDARS = list(own_calendars())
OWN_STRUCTS = list(dict.fromkeys(calendar.struct for calendar in OWN_CALENDARS))
