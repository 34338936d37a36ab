import CEpact

/// A Swift struct that mirrors a calendar's own struct in C.
protocol OwnFields {
    associatedtype C
    init(_ c: C)
    func c() throws -> C
}

/// Converts days to and from the fields that a calendar's tradition uses, as in
/// `OwnCalendar.hebrew.date(of: day)`. Variants of a calendar share a struct.
public struct OwnCalendar<Fields>: Sendable {
    private let dateOfDay: @Sendable (Day) throws -> Fields
    private let dayOfDate: @Sendable (Fields) throws -> Day

    public func date(of day: Day) throws -> Fields { try dateOfDay(day) }

    /// An impossible date throws.
    public func day(of date: Fields) throws -> Day { try dayOfDate(date) }
}

extension OwnCalendar where Fields: OwnFields {
    init(
        _ fromFixed: @escaping @Sendable (Int64, Out<Fields.C>) -> epact_status,
        _ toFixed: @escaping @Sendable (UnsafePointer<Fields.C>, Out<Int64>) -> epact_status
    ) {
        dateOfDay = { day in try Fields(ask { fromFixed(day.fixed, $0) }) }
        dayOfDate = { date in try Day(fixed: ask { try toFixed([date.c()], $0) }) }
    }
}

/// Likewise for a cycle, in which a date names many days.
public struct OwnCycle<Fields>: Sendable {
    private let dateOfDay: @Sendable (Day) throws -> Fields
    private let latestDay: @Sendable (Fields, Day) throws -> Day

    public func date(of day: Day) throws -> Fields { try dateOfDay(day) }

    /// The latest day, not after the limit, that has a date.
    public func day(of date: Fields, onOrBefore limit: Day) throws -> Day { try latestDay(date, limit) }
}

extension OwnCycle where Fields: OwnFields {
    init(
        _ fromFixed: @escaping @Sendable (Int64, Out<Fields.C>) -> epact_status,
        _ onOrBefore: @escaping @Sendable (UnsafePointer<Fields.C>, Int64, Out<Int64>) -> epact_status
    ) {
        dateOfDay = { day in try Fields(ask { fromFixed(day.fixed, $0) }) }
        latestDay = { date, limit in try Day(fixed: ask { try onOrBefore([date.c()], limit.fixed, $0) }) }
    }
}
