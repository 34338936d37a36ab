"""Swift gets a type for each enumeration, and a value type for each calendar's own struct."""

from collections.abc import Iterator

from generator.common import (
    HEADER,
    NOTICE,
    OWN_CALENDARS,
    OWN_STRUCTS,
    Files,
    OwnCalendar,
    comment,
    members,
    pascal,
)

PREAMBLE = [NOTICE, "// swift-format-ignore-file", "", "import CEpact"]
KEYWORDS = {"default", "internal", "operator", "repeat"}
# Foundation has a Unit.
NAMES = {"epact_unit": "DateUnit", "epact_database": "ZoneDatabase", "epact_iso_style": "ISOStyle"}
# A later library may add statuses, and styles are joined, so neither can be an enum.
OPEN_SETS = {"epact_status": "RawRepresentable", "epact_iso_style": "OptionSet"}


def camel(name: str) -> str:
    words = pascal(name)
    spelled = words[0].lower() + words[1:]
    return f"`{spelled}`" if spelled in KEYWORDS else spelled


def enumeration(c_name: str) -> Iterator[str]:
    kind = NAMES.get(c_name, pascal(c_name))
    yield from ["", *comment(HEADER.enumerations[c_name].comment, "///")]
    if c_name in OPEN_SETS:
        yield f"public struct {kind}: {OPEN_SETS[c_name]}, Hashable, Sendable {{"
        yield "    public let rawValue: Int32"
        yield from ["    public init(rawValue: Int32) { self.rawValue = rawValue }", ""]
    else:
        yield f"public enum {kind}: Int32, CaseIterable, Codable, Sendable {{"
    for name, constant in members(c_name):
        yield from comment(constant.comment, "    ///")
        if c_name in OPEN_SETS:
            yield f"    public static let {camel(name)} = {kind}(rawValue: {constant.name})"
        else:
            yield f"    case {camel(name)} = {constant.value}"
    yield "}"


def enumerations() -> Iterator[str]:
    yield from PREAMBLE
    for c_name in HEADER.enumerations:
        yield from enumeration(c_name)


def own_struct(c_name: str) -> Iterator[str]:
    struct = HEADER.structs[c_name]
    fields = {member.name: camel(member.name) for member in struct.members}
    yield from ["", *comment(struct.comment, "///")]
    yield f"public struct {pascal(c_name)}Date: Hashable, Codable, Sendable, OwnFields {{"
    yield from (f"    public var {name}: Int" for name in fields.values())
    yield from ["", f"    public init({', '.join(f'{name}: Int' for name in fields.values())}) {{"]
    yield from (f"        self.{name} = {name}" for name in fields.values())
    yield from ["    }", "", f"    init(_ c: {c_name}) {{"]
    yield from (f"        {name} = Int(c.{member})" for member, name in fields.items())
    yield from ["    }", "", f"    func c() throws -> {c_name} {{"]
    narrowed = ", ".join(f"{member}: narrow({name})" for member, name in fields.items())
    yield from [f"        try {c_name}({narrowed})", "    }", "}"]


def own_calendar(own: OwnCalendar) -> Iterator[str]:
    kind = "OwnCycle" if own.is_cycle else "OwnCalendar"
    yield from ["", f"extension {kind} where Fields == {pascal(own.struct)}Date {{"]
    yield f"    /// The calendar {own.id}."
    yield f"    public static var {camel(own.prefix)}: Self {{"
    yield f"        Self({{ {own.prefix}_from_fixed($0, $1) }},"
    yield f"             {{ {own.inverse}($0, $1{', $2' if own.is_cycle else ''}) }})"
    yield from ["    }", "}"]


def own_calendars() -> Iterator[str]:
    yield from PREAMBLE
    for struct in OWN_STRUCTS:
        yield from own_struct(struct)
        for own in OWN_CALENDARS:
            if own.struct == struct:
                yield from own_calendar(own)


def files() -> Files:
    return {
        "bindings/swift/Sources/Epact/Generated/Enumerations.swift": enumerations(),
        "bindings/swift/Sources/Epact/Generated/OwnCalendars.swift": own_calendars(),
    }
