import CEpact

/// A day, in no particular calendar. Every calendar meets every other here.
public struct Day: Hashable, Sendable {
    /// Its Rata Die: 1 is 0001-01-01 in the proleptic Gregorian calendar.
    public var fixed: Int64

    public init(fixed: Int64) { self.fixed = fixed }

    /// Gives nil for C's mark of no day.
    init?(orNone fixed: Int64) {
        if fixed == EPACT_FIXED_NONE { return nil }
        self.fixed = fixed
    }

    /// Today in the system's zone.
    public static func today() throws -> Day { try Day(fixed: ask { epact_today_local($0) }) }

    /// Today in UTC.
    public static func todayUTC() throws -> Day { try Day(fixed: ask { epact_today_utc($0) }) }

    public var weekday: Weekday { Weekday.allCases[Int(epact_weekday_from_fixed(fixed)) - 1] }

    /// Reads an ISO 8601 calendar, week or ordinal date.
    public init(iso text: String) throws {
        fixed = try parsed(text) { epact_parse_iso_date($0, $1, $2, $3) }
    }

    /// Writes the day in ISO 8601.
    public func iso(_ style: ISOStyle = .calendar) throws -> String {
        try written { epact_write_iso_date(fixed, style.rawValue, $0, $1, $2) }
    }
}

extension Day: Strideable {
    public func distance(to other: Day) -> Int { Int(other.fixed - fixed) }
    public func advanced(by days: Int) -> Day { Day(fixed: fixed + Int64(days)) }

    // Strideable's own would subtract, which can overflow.
    public static func == (a: Day, b: Day) -> Bool { a.fixed == b.fixed }
    public static func < (a: Day, b: Day) -> Bool { a.fixed < b.fixed }
}

extension Day: CustomStringConvertible {
    public var description: String { (try? iso()) ?? "Day(fixed: \(fixed))" }
}

/// A day is coded as its ISO 8601 date.
extension Day: Codable {
    public init(from decoder: Decoder) throws {
        try self.init(iso: decoder.singleValueContainer().decode(String.self))
    }

    public func encode(to encoder: Encoder) throws { try iso().encode(to: encoder) }
}

// Other ways to count days.
extension Day {
    /// The day, from midnight to midnight, in which a Julian Date falls.
    public init(julianDate: Double) throws {
        fixed = try ask { epact_julian_date_to_fixed(julianDate, $0) }
    }

    /// The Julian Date of the midnight that starts the day. It ends in .5.
    public func julianDate() throws -> Double { try ask { epact_julian_date_from_fixed(fixed, $0) } }

    public init(julianDay: Int64) throws {
        fixed = try ask { epact_julian_day_to_fixed(julianDay, $0) }
    }

    /// The Julian Day Number: the Julian Date at the day's noon.
    public func julianDay() throws -> Int64 { try ask { epact_julian_day_from_fixed(fixed, $0) } }

    public init(modifiedJulianDay: Int64) throws {
        fixed = try ask { epact_modified_julian_day_to_fixed(modifiedJulianDay, $0) }
    }

    /// The days since 1858-11-17.
    public func modifiedJulianDay() throws -> Int64 {
        try ask { epact_modified_julian_day_from_fixed(fixed, $0) }
    }

    /// The day in UTC that holds a Unix second.
    public init(unixSeconds: Int64) throws { fixed = try ask { epact_unix_to_fixed(unixSeconds, $0) } }

    /// The Unix second at which the day starts in UTC.
    public func unixSeconds() throws -> Int64 { try ask { epact_unix_from_fixed(fixed, $0) } }

    public init(date32: Int32) throws { fixed = try ask { epact_date32_to_fixed(date32, $0) } }

    /// The days since 1970-01-01, as Arrow and DuckDB store a date.
    public func date32() throws -> Int32 { try ask { epact_date32_from_fixed(fixed, $0) } }

    public init(gregorianDays: Int64) throws {
        fixed = try ask { epact_gregorian_days_to_fixed(gregorianDays, $0) }
    }

    /// The days since 0000-01-01, as Erlang and Elixir count them.
    public func gregorianDays() throws -> Int64 {
        try ask { epact_gregorian_days_from_fixed(fixed, $0) }
    }

    /// Serial 60 throws: Excel shows it as 1900-02-29, which never was.
    public init(excelSerial: Int64) throws { fixed = try ask { epact_excel_to_fixed(excelSerial, $0) } }

    /// A spreadsheet's serial number, in which 1 is 1900-01-01.
    public func excelSerial() throws -> Int64 { try ask { epact_excel_from_fixed(fixed, $0) } }

    public init(excel1904Serial: Int64) throws { fixed = try ask { epact_excel_1904_to_fixed(excel1904Serial, $0) } }

    /// The serial number in a workbook that uses the 1904 date system.
    public func excel1904Serial() throws -> Int64 { try ask { epact_excel_1904_from_fixed(fixed, $0) } }
}

extension ClosedRange where Bound == Day {
    init(_ c: epact_span) { self = Day(fixed: c.first)...Day(fixed: c.last) }
}

extension Set where Element == Weekday {
    /// From C's bits, of which bit 0 is Monday.
    init(bits: Int32) { self.init(Weekday.allCases.filter { Set([$0]).bits & bits != 0 }) }

    var bits: Int32 { reduce(0) { $0 | 1 << ($1.rawValue - EPACT_MONDAY) } }
}
