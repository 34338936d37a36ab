import CEpact

/// A date in any calendar that has years and months, counted as ECMAScript Temporal does. Only a
/// calendar can say whether it exists.
public struct CalendarDate: Hashable, Codable, Sendable {
    /// Signed, with a year 0.
    public var year: Int
    /// A leap month shares its number with its namesake. Hebrew month 1 is Tishri.
    public var month: Int
    public var isLeapMonth: Bool
    public var day: Int
    /// True on the second of two days that have one number.
    public var isLeapDay: Bool

    public init(year: Int, month: Int, isLeapMonth: Bool = false, day: Int, isLeapDay: Bool = false) {
        self.year = year
        self.month = month
        self.isLeapMonth = isLeapMonth
        self.day = day
        self.isLeapDay = isLeapDay
    }

    init(_ c: epact_date) {
        self.init(
            year: Int(c.year), month: Int(c.month), isLeapMonth: c.leap_month != 0,
            day: Int(c.day), isLeapDay: c.leap_day != 0)
    }

    func c() throws -> epact_date {
        try epact_date(
            year: narrow(year), month: narrow(month), leap_month: isLeapMonth ? 1 : 0,
            day: narrow(day), leap_day: isLeapDay ? 1 : 0)
    }
}

extension CalendarDate: CustomStringConvertible {
    /// The numbers, with an L after a leap month or day: 2025-06L-01.
    public var description: String {
        func padded(_ number: Int, _ width: Int) -> String {
            let digits = String(number.magnitude)
            let zeros = String(repeating: "0", count: max(0, width - digits.count))
            return (number < 0 ? "-" : "") + zeros + digits
        }
        return "\(padded(year, 4))-\(padded(month, 2))\(isLeapMonth ? "L" : "")"
            + "-\(padded(day, 2))\(isLeapDay ? "L" : "")"
    }
}

/// Names a month: `5`, or `.leap(5)` for the leap month that shares its number.
public struct MonthCode: Hashable, Codable, Sendable, ExpressibleByIntegerLiteral {
    public var number: Int
    public var isLeap: Bool

    public init(_ number: Int, isLeap: Bool = false) {
        self.number = number
        self.isLeap = isLeap
    }

    public init(integerLiteral number: Int) { self.init(number) }

    public static func leap(_ number: Int) -> MonthCode { MonthCode(number, isLeap: true) }

    init(c number: Int32, leap: Int32) { self.init(Int(number), isLeap: leap != 0) }
}

/// An amount of calendar time. Its parts may have any signs.
public struct Period: Hashable, Codable, Sendable {
    public var years, months, weeks, days: Int

    public init(years: Int = 0, months: Int = 0, weeks: Int = 0, days: Int = 0) {
        self.years = years
        self.months = months
        self.weeks = weeks
        self.days = days
    }

    init(_ c: epact_period) throws {
        try self.init(
            years: narrow(c.years), months: narrow(c.months), weeks: narrow(c.weeks),
            days: narrow(c.days))
    }

    var c: epact_period {
        epact_period(years: Int64(years), months: Int64(months), weeks: Int64(weeks), days: Int64(days))
    }
}

/// How a calendar counts weeks.
public struct WeekRule: Hashable, Codable, Sendable {
    public var firstWeekday: Weekday
    /// The fewest days of a year that its week 1 holds.
    public var minDays: Int
    public var weekend: Set<Weekday>

    public init(firstWeekday: Weekday, minDays: Int, weekend: Set<Weekday>) {
        self.firstWeekday = firstWeekday
        self.minDays = minDays
        self.weekend = weekend
    }

    init(_ c: epact_week_rule) throws {
        try self.init(
            firstWeekday: known(c.first_weekday), minDays: Int(c.min_days),
            weekend: Set(bits: c.weekend))
    }

    func c() throws -> epact_week_rule {
        try epact_week_rule(
            first_weekday: firstWeekday.rawValue, min_days: narrow(minDays), weekend: weekend.bits)
    }
}

/// The first day of a month.
public struct MonthStart: Hashable, Codable, Sendable {
    public var day: Day
    public var year: Int
    public var month: MonthCode

    public init(_ day: Day, year: Int, month: MonthCode) {
        self.day = day
        self.year = year
        self.month = month
    }

    func c() throws -> epact_month_start {
        try epact_month_start(
            fixed: day.fixed, year: narrow(year), month: narrow(month.number),
            leap_month: flag(month.isLeap))
    }
}
