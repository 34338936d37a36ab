import CEpact

/// What a wall clock shows. There is no 24:00 and no second 60.
public struct TimeOfDay: Hashable, Comparable, Sendable {
    public let hour, minute, second, nanosecond: Int

    public static let midnight = TimeOfDay(epact_time())

    init(_ c: epact_time) {
        (hour, minute, second, nanosecond) = (Int(c.hour), Int(c.minute), Int(c.second), Int(c.nanosecond))
    }

    var c: epact_time {
        epact_time(hour: Int32(hour), minute: Int32(minute), second: Int32(second), nanosecond: Int32(nanosecond))
    }

    /// A time that does not exist throws.
    public init(hour: Int, minute: Int = 0, second: Int = 0, nanosecond: Int = 0) throws {
        let c = try epact_time(
            hour: narrow(hour), minute: narrow(minute), second: narrow(second), nanosecond: narrow(nanosecond))
        try check(epact_time_validate([c]))
        self.init(c)
    }

    /// The time at a fraction of the day: 13 parts of 24 is 13:00.
    public init(parts: Int64, perDay: Int64) throws {
        try self.init(ask { epact_time_from_day_fraction(parts, perDay, $0) })
    }

    /// How many whole parts of the day have passed, if it has so many.
    public func parts(perDay: Int64) throws -> Int64 { try ask { epact_time_to_day_fraction([c], perDay, $0) } }

    /// Moves round the clock: 23:00 plus two hours is 01:00.
    public func adding(_ elapsed: ElapsedTime) throws -> TimeOfDay {
        try TimeOfDay(ask { epact_time_add([c], [elapsed.c], $0) })
    }

    /// It is negative if the other is earlier in the day.
    public func elapsed(until other: TimeOfDay) throws -> ElapsedTime {
        try ElapsedTime(ask { epact_time_diff([c], [other.c], $0) })
    }

    public static func < (a: TimeOfDay, b: TimeOfDay) -> Bool { isBefore { epact_time_compare([a.c], [b.c], $0) } }
}

/// Compares values that were checked when they were made, so that C cannot refuse them.
func isBefore(_ compare: (Out<Int32>) -> epact_status) -> Bool {
    var order: Int32 = 0
    return compare(&order) == EPACT_OK && order < 0
}
