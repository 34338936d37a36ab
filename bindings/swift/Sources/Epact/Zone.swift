import CEpact

/// A time zone. Offsets are seconds east of UTC.
public struct Zone: Sendable {
    let handle: Handle

    /// Its name as the database spells it, or an offset such as "+05:30".
    public var name: String { handle { string(at: epact_zone_name($0)) } }

    init(adopting pointer: OpaquePointer?) { handle = Handle(pointer) { epact_zone_free($0) } }

    /// Opens a zone by its IANA name, or by an offset such as "+05:30".
    public init(_ name: String) throws {
        try self.init(adopting: explained { try epact_zone_open(cName(name), $0, $1) })
    }

    /// Likewise, in the database that you choose.
    public init(_ name: String, in database: ZoneDatabase) throws {
        try self.init(adopting: explained { try epact_zone_open_in(database.rawValue, cName(name), $0, $1) })
    }

    /// Opens a zone whose offset never changes.
    public init(offset: Int) throws { try self.init(adopting: ask { try epact_zone_open_offset(narrow(offset), $0) }) }

    /// Opens the zone that TZ, or else the system's setting, names.
    public static func system() throws -> Zone { try Zone(adopting: explained { epact_zone_open_system($0, $1) }) }

    /// The offset of the system's zone at this moment.
    public static func systemOffset() throws -> Int { try Int(ask { epact_zone_system_offset($0) }) }

    public func today() throws -> Day { try Day(fixed: handle.query { epact_zone_today($0, $1) }) }

    public func offset(at instant: Instant) throws -> Int {
        try Int(handle.query { epact_zone_offset($0, [instant.c], $1) })
    }

    public func info(at instant: Instant) throws -> ZoneInfo {
        try ZoneInfo(handle.query { epact_zone_describe($0, [instant.c], $1) })
    }

    /// What the zone's clocks show at an instant.
    public func local(at instant: Instant) throws -> LocalDateTime {
        try LocalDateTime(handle.query { epact_zone_to_local($0, [instant.c], $1) })
    }

    /// The instant at which the zone's clocks show a day and time.
    public func instant(of local: LocalDateTime, ambiguity: Ambiguity = .compatible) throws -> Instant {
        try Instant(handle.query { epact_zone_to_instant($0, [local.c], ambiguity.rawValue, $1) })
    }

    /// What another zone's clocks show when this one's show a day and time.
    public func convert(
        _ local: LocalDateTime, to other: Zone, ambiguity: Ambiguity = .compatible
    ) throws -> LocalDateTime {
        try other.handle { to in
            try LocalDateTime(handle.query { epact_zone_convert($0, to, [local.c], ambiguity.rawValue, $1) })
        }
    }

    /// How many times the clocks show a day and time: 0 in a gap and 2 in an overlap.
    public func occurrences(of local: LocalDateTime) throws -> Int {
        try Int(handle.query { epact_zone_occurrences($0, [local.c], $1) })
    }

    /// The first instant of a local day, which need not be midnight.
    public func start(of day: Day) throws -> Instant {
        try Instant(handle.query { epact_zone_start_of_day($0, day.fixed, $1) })
    }

    /// The first change of offset after an instant, if there is one.
    public func transition(after instant: Instant) throws -> Instant? {
        try handle { zone in try find { epact_zone_next_transition(zone, [instant.c], $0) } }.map { Instant($0) }
    }

    /// The last change of offset before an instant, if there is one.
    public func transition(before instant: Instant) throws -> Instant? {
        try handle { zone in try find { epact_zone_previous_transition(zone, [instant.c], $0) } }.map { Instant($0) }
    }

    /// Moves the local date by a period of a calendar, and keeps the local time.
    public func adding(
        _ period: Period, to instant: Instant, in calendar: CalendarSystem,
        overflow: Overflow = .clamp, ambiguity: Ambiguity = .compatible
    ) throws -> Instant {
        try calendar.handle { calendar in
            let sum = try handle.query {
                epact_zone_add_period($0, calendar, [instant.c], [period.c], overflow.rawValue, ambiguity.rawValue, $1)
            }
            return Instant(sum)
        }
    }

    /// Likewise, by a count of one unit.
    public func adding(
        _ count: Int, _ unit: DateUnit, to instant: Instant, in calendar: CalendarSystem,
        overflow: Overflow = .clamp, ambiguity: Ambiguity = .compatible
    ) throws -> Instant {
        try calendar.handle { calendar in
            let sum = try handle.query {
                epact_zone_add(
                    $0, calendar, [instant.c], Int64(count), unit.rawValue, overflow.rawValue, ambiguity.rawValue, $1)
            }
            return Instant(sum)
        }
    }
}

/// A zone's state at one instant.
public struct ZoneInfo: Hashable, Sendable {
    /// The sum of the next two.
    public let offset: Int
    public let standardOffset: Int
    public let daylightSaving: Int
    /// Such as "CEST" or "-03".
    public let abbreviation: String

    init(_ c: epact_zone_info) {
        offset = Int(c.offset)
        standardOffset = Int(c.standard_offset)
        daylightSaving = Int(c.daylight_saving)
        abbreviation = string(in: c.abbreviation)
    }
}

extension ZoneDatabase {
    /// Its zones, in alphabetical order.
    public func zoneNames() throws -> [String] { try names { epact_zone_names(rawValue, $0, $1, $2) } }

    /// Its release, such as "2025b".
    public func version() throws -> String { try string(at: ask { epact_zone_database_version(rawValue, $0) }) }
}
