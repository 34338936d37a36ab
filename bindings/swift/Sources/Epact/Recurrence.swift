import CEpact

/// An iCalendar RRULE, such as "FREQ=MONTHLY;BYDAY=-1FR", and the day from which it runs.
public struct Recurrence: Sendable {
    private let handle: Handle

    /// Reads a rule of RFC 5545, which may have RFC 7529's RSCALE and SKIP. Given a calendar, such as
    /// a fiscal one, the rule counts its years and months.
    public init(_ rule: String, start: Day, calendar: CalendarSystem? = nil) throws {
        let rule = try cName(rule)
        let pointer: OpaquePointer? = try explained { out, failure in
            guard let calendar = calendar else { return epact_recurrence_new(rule, start.fixed, out, failure) }
            return calendar.handle { epact_recurrence_for_calendar($0, rule, start.fixed, out, failure) }
        }
        handle = Handle(pointer) { epact_recurrence_free($0) }
    }

    public func days(in range: Range<Day>) throws -> [Day] {
        let (from, to) = (range.lowerBound.fixed, range.upperBound.fixed)
        return try handle { rule in try list { epact_recurrence_dates(rule, from, to, $0, $1, $2) } }
            .map(Day.init(fixed:))
    }

    /// Every date of a rule that has COUNT or UNTIL.
    public func allDays() throws -> [Day] { try days(in: Day(fixed: .min)..<Day(fixed: .max)) }

    /// The first date after a day, if there is one.
    public func next(after day: Day) throws -> Day? {
        try handle { rule in try find { epact_recurrence_next(rule, day.fixed, $0) } }.map(Day.init(fixed:))
    }

    /// The last date before a day, if there is one.
    public func previous(before day: Day) throws -> Day? {
        try handle { rule in try find { epact_recurrence_previous(rule, day.fixed, $0) } }.map(Day.init(fixed:))
    }
}
