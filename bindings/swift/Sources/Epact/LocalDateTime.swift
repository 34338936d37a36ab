import CEpact

/// What a wall clock and a calendar show, in no particular zone.
public struct LocalDateTime: Hashable, Comparable, Sendable {
    public let day: Day
    public let time: TimeOfDay

    init(_ c: epact_datetime) throws {
        try check(epact_datetime_validate([c]))
        day = Day(fixed: c.fixed)
        time = try TimeOfDay(ask { epact_datetime_to_time([c], $0) })
    }

    var c: epact_datetime {
        let time = time.c
        return epact_datetime(
            fixed: day.fixed, hour: time.hour, minute: time.minute, second: time.second, nanosecond: time.nanosecond)
    }

    /// A day out of range throws.
    public init(_ day: Day, _ time: TimeOfDay = .midnight) throws {
        try self.init(ask { epact_make_datetime(day.fixed, [time.c], $0) })
    }

    public init(gregorianSeconds: Int64) throws {
        try self.init(ask { epact_datetime_from_gregorian_seconds(gregorianSeconds, $0) })
    }

    /// The whole seconds since 0000-01-01T00:00, as Erlang and Elixir count them.
    public func gregorianSeconds() throws -> Int64 { try ask { epact_datetime_to_gregorian_seconds([c], $0) } }

    /// The instant at which a clock that is so many seconds ahead of UTC shows this.
    public func instant(offset: Int) throws -> Instant {
        try Instant(ask { try epact_instant_from_datetime([c], narrow(offset), $0) })
    }

    public func adding(_ elapsed: ElapsedTime) throws -> LocalDateTime {
        try LocalDateTime(ask { epact_datetime_add([c], [elapsed.c], $0) })
    }

    public func elapsed(until other: LocalDateTime) throws -> ElapsedTime {
        try ElapsedTime(ask { epact_datetime_diff([c], [other.c], $0) })
    }

    /// Rounds to a multiple of a step that divides a day.
    public func rounded(to step: ElapsedTime, _ rounding: Rounding = .nearest) throws -> LocalDateTime {
        try LocalDateTime(ask { epact_datetime_round([c], [step.c], rounding.rawValue, $0) })
    }

    public static func < (a: LocalDateTime, b: LocalDateTime) -> Bool {
        isBefore { epact_datetime_compare([a.c], [b.c], $0) }
    }
}
