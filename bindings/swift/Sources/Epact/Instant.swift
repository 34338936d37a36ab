import CEpact

/// A point in time, as Unix time. Unlike a `Date`, it is exact to the nanosecond.
public struct Instant: Hashable, Comparable, Sendable {
    public let seconds: Int64
    /// 0 to 999,999,999, also before 1970.
    public let nanosecond: Int

    init(_ c: epact_instant) {
        seconds = c.seconds
        nanosecond = Int(c.nanosecond)
    }

    var c: epact_instant { epact_instant(seconds: seconds, nanosecond: Int32(nanosecond)) }

    /// An instant out of range throws.
    public init(seconds: Int64, nanosecond: Int = 0) throws {
        try self.init(epact_instant(seconds: seconds, nanosecond: narrow(nanosecond)))
        _ = try local(offset: 0)
    }

    public static func now() throws -> Instant { try Instant(ask { epact_instant_now($0) }) }

    /// From a count of seconds, milliseconds or the like since 1970.
    public init(unixTime ticks: Int64, _ resolution: Resolution) throws {
        try self.init(ask { epact_instant_from_unix(ticks, resolution.rawValue, $0) })
    }

    /// That count, rounded toward the past.
    public func unixTime(_ resolution: Resolution) throws -> Int64 {
        try ask { epact_instant_to_unix([c], resolution.rawValue, $0) }
    }

    public init(julianDate: Double) throws { try self.init(ask { epact_instant_from_julian_date(julianDate, $0) }) }

    /// Its Julian Date in UTC.
    public func julianDate() throws -> Double { try ask { epact_instant_to_julian_date([c], $0) } }

    /// What a clock shows that is so many seconds ahead of UTC.
    public func local(offset: Int) throws -> LocalDateTime {
        try LocalDateTime(ask { try epact_instant_to_datetime([c], narrow(offset), $0) })
    }

    /// To add days or months on a local clock, see `Zone`.
    public func adding(_ elapsed: ElapsedTime) throws -> Instant {
        try Instant(ask { epact_instant_add([c], [elapsed.c], $0) })
    }

    public func elapsed(until other: Instant) throws -> ElapsedTime {
        try ElapsedTime(ask { epact_instant_diff([c], [other.c], $0) })
    }

    /// Rounds to a multiple of any positive step, counted from 1970.
    public func rounded(to step: ElapsedTime, _ rounding: Rounding = .nearest) throws -> Instant {
        try Instant(ask { epact_instant_round([c], [step.c], rounding.rawValue, $0) })
    }

    public static func < (a: Instant, b: Instant) -> Bool { isBefore { epact_instant_compare([a.c], [b.c], $0) } }
}
