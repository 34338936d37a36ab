"""Go gets the constants that it uses, a package of the calendars' own structs, and the licences."""

from collections.abc import Iterator

from generator.common import (
    HEADER,
    NOTICE,
    OWN_CALENDARS,
    OWN_STRUCTS,
    ROOT,
    Files,
    OwnCalendar,
    bare,
    comment,
    members,
    names_in,
)

INITIALISMS = {"io", "iso", "nrf", "roc", "uts35"}


def exported(name: str) -> str:
    words = bare(name).split("_")
    return "".join(word.upper() if word in INITIALISMS else word.title() for word in words)


def constants() -> Iterator[str]:
    """The enumerations whose C types the package mentions. Weekdays are package time's."""
    used = names_in(r"C\.(epact_\w+)", "bindings/go/*.go") - {"epact_weekday"}
    yield from [NOTICE, "", "package epact"]
    for c_name, enumeration in HEADER.enumerations.items():
        if c_name not in used:
            continue
        kind = exported(c_name)
        prefix = "Err" if kind == "Status" else kind
        yield from ["", *comment(enumeration.comment, "//"), f"type {kind} int32", "", "const ("]
        # Success is a nil error, so EPACT_OK has no counterpart.
        named = [member for member in members(c_name) if member[0] != "ok"]
        for index, (name, constant) in enumerate(named):
            if index:
                yield ""
            yield from comment(constant.comment, "\t//")
            yield f"\t{prefix}{exported(name)} {kind} = {constant.value}"
        yield ")"


def own_struct(c_name: str) -> Iterator[str]:
    struct = HEADER.structs[c_name]
    yield from ["", *comment(struct.comment, "//"), f"type {exported(c_name)} struct {{"]
    yield f"\t{', '.join(exported(member.name) for member in struct.members)} int32"
    yield "}"


def own_functions(own: OwnCalendar) -> Iterator[str]:
    name, struct = exported(own.prefix), exported(own.struct)
    date = f"(*C.{own.struct})(unsafe.Pointer(&date))"
    yield from ["", f"// {name}FromDay gives a day's date in the calendar {own.id}."]
    yield f"func {name}FromDay(day epact.Day) (date {struct}, err error) {{"
    yield f"\terr = check(C.{own.prefix}_from_fixed(C.int64_t(day), {date}))"
    yield from ["\treturn date, err", "}", ""]
    if own.is_cycle:
        yield f"// {name}OnOrBefore gives the latest day, not after limit, that has a date."
        yield f"func {name}OnOrBefore(date {struct}, limit epact.Day) (day epact.Day, err error) {{"
        yield f"\terr = check(C.{own.inverse}({date}, C.int64_t(limit), (*C.int64_t)(&day)))"
    else:
        yield f"// {name}ToDay gives the day of a date in the calendar {own.id}."
        yield f"func {name}ToDay(date {struct}) (day epact.Day, err error) {{"
        yield f"\terr = check(C.{own.inverse}({date}, (*C.int64_t)(&day)))"
    yield from ["\treturn day, err", "}"]


def own_package() -> Iterator[str]:
    yield from [NOTICE, "", "package own", "", "// #include <epact.h>", 'import "C"', ""]
    yield from ["import (", '\t"unsafe"', "", '\t"epact"', ")"]
    for struct in OWN_STRUCTS:
        yield from own_struct(struct)
        for own in OWN_CALENDARS:
            if own.struct == struct:
                yield from own_functions(own)


def files() -> Files:
    # Go's tools look for a module's licence in its own folder, and ignore links.
    licences: Files = {
        f"bindings/go/{path.name}": path.read_text().splitlines() for path in ROOT.glob("LICENSE-*")
    }
    return licences | {
        "bindings/go/constants.go": constants(),
        "bindings/go/own/calendars.go": own_package(),
    }
