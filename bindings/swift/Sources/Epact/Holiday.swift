import CEpact

/// A holiday, and the rule for its date.
public struct Holiday: Hashable, Sendable {
    /// Such as "chinese-new-year".
    public let id: String
    /// Its English name.
    public let name: String
    /// The calendar that it is reckoned in.
    public let calendarID: String
    /// The id with any options.
    private let spec: String

    fileprivate init(_ c: epact_holiday_info, options: Substring = "") {
        id = string(at: c.id)
        name = string(at: c.name)
        calendarID = string(at: c.calendar)
        spec = id + options
    }

    /// Finds a holiday by its id, which may have options: "eid-al-fitr:calendar=islamic-civil".
    public init(_ id: String) throws {
        let info = try explained { try epact_holiday_describe(cName(id), $0, $1) }
        self.init(info, options: id.drop { $0 != ":" })
    }

    public static func all() throws -> [Holiday] {
        try list { epact_holiday_list($0, $1, $2) }.map { Holiday($0) }
    }

    /// The days, none, one or two, on which it falls in a Gregorian year.
    public func days(inGregorianYear year: Int) throws -> [Day] {
        try list { try epact_holiday_dates(spec, narrow(year), $0, $1, $2) }.map(Day.init(fixed:))
    }
}

extension CalendarSystem {
    /// The holidays that can be reckoned in it: for any Hijri calendar, all the Hijri ones.
    public func holidays() throws -> [Holiday] {
        try items { epact_holiday_list_for_calendar($0, $1, $2, $3) }.map { Holiday($0) }
    }

    /// The days, none, one or two, on which a month and day fall in a Gregorian year. In a year that
    /// lacks them, clamping gives the day that stands in.
    public func anniversaries(
        month: MonthCode, day: Int, inGregorianYear year: Int, overflow: Overflow = .clamp
    ) throws -> [Day] {
        try items {
            try epact_anniversary_dates(
                $0, narrow(month.number), flag(month.isLeap), narrow(day), narrow(year), overflow.rawValue,
                $1, $2, $3)
        }.map(Day.init(fixed:))
    }
}

// Anniversaries by Jewish custom. For a birth or a death after sunset, start from the next day.
extension Day {
    /// The birthday of someone born on this day.
    public func hebrewBirthday(inYear hebrewYear: Int) throws -> Day {
        try Day(fixed: ask { try epact_hebrew_birthday(fixed, narrow(hebrewYear), $0) })
    }

    /// The anniversary of a death on this day.
    public func yahrzeit(inYear hebrewYear: Int) throws -> Day {
        try Day(fixed: ask { try epact_hebrew_yahrzeit(fixed, narrow(hebrewYear), $0) })
    }
}
