// ISO 8601, and the timestamps of the Internet. Where a writer takes `digits`, that is the length of
// the fraction of a second, and nil asks for the fewest that lose nothing.

import CEpact

/// A value that was read, and what else its text said.
public struct Parsed<Value: Sendable>: Sendable {
    public let value: Value
    /// The length of the fraction of a second. Pass it to a writer to keep ".500" so.
    public let digits: Int
    /// The zone that the text named, or else its offset as a zone. It is nil unless the value is an instant.
    public let zone: Zone?
    /// The calendar that the text named, or else "gregorian".
    public let calendarID: String
}

/// The outputs of a parser besides its value.
private struct Extras {
    var digits: Int32 = 0
    var offset: Int32?
    var zone: OpaquePointer?
    var calendarID: UnsafePointer<CChar>?

    func with<Value>(_ value: Value) throws -> Parsed<Value> {
        try Parsed(
            value: value, digits: Int(digits),
            zone: zone.map(Zone.init(adopting:)) ?? offset.map { try Zone(offset: Int($0)) },
            calendarID: calendarID.map(String.init(cString:)) ?? "gregorian")
    }
}

private func cDigits(_ digits: Int?) throws -> Int32 { try digits.map { try narrow($0) } ?? EPACT_DIGITS_AUTO }

extension TimeOfDay: CustomStringConvertible {
    /// Writes 14:30:00.250.
    public func iso(_ style: ISOStyle = .calendar, digits: Int? = nil) throws -> String {
        try written { try epact_write_iso_time([c], style.rawValue, cDigits(digits), $0, $1, $2) }
    }

    /// Reads a time without an offset.
    public static func parse(iso text: String) throws -> Parsed<TimeOfDay> {
        var digits: Int32 = 0
        let time = try parsed(text) { epact_parse_iso_time_with_digits($0, $1, $2, &digits, $3) }
        return try Extras(digits: digits).with(TimeOfDay(time))
    }

    public init(iso text: String) throws { self = try Self.parse(iso: text).value }

    public var description: String { (try? iso()) ?? "" }
}

extension LocalDateTime: CustomStringConvertible {
    /// Writes 2018-09-26T14:30:00.
    public func iso(_ style: ISOStyle = .calendar, digits: Int? = nil) throws -> String {
        try written { try epact_write_iso_datetime([c], style.rawValue, cDigits(digits), $0, $1, $2) }
    }

    /// Reads a date and a time. An offset is refused.
    public static func parse(iso text: String) throws -> Parsed<LocalDateTime> {
        var digits: Int32 = 0
        let local = try parsed(text) { epact_parse_iso_datetime_with_digits($0, $1, $2, &digits, $3) }
        return try Extras(digits: digits).with(LocalDateTime(local))
    }

    public init(iso text: String) throws { self = try Self.parse(iso: text).value }

    public var description: String { (try? iso()) ?? "" }

    /// Writes 2000-05-02T12:00:00[u-ca=hebrew].
    public func rfc9557(calendar: CalendarSystem? = nil, digits: Int? = nil) throws -> String {
        try lending(calendar?.handle) { calendar in
            try written { try epact_write_rfc9557_datetime(calendar, [c], cDigits(digits), $0, $1, $2) }
        }
    }

    public static func parse(rfc9557 text: String) throws -> Parsed<LocalDateTime> {
        var id: UnsafePointer<CChar>?
        var digits: Int32 = 0
        let local = try parsed(text) { epact_parse_rfc9557_datetime($0, $1, $2, &id, &digits, $3) }
        return try Extras(digits: digits, calendarID: id).with(LocalDateTime(local))
    }

    /// Writes Wed Apr  9 07:53:03 2003.
    public func asctime() throws -> String { try written { epact_write_asctime([c], $0, $1, $2) } }

    public init(asctime text: String) throws { try self.init(parsed(text) { epact_parse_asctime($0, $1, $2, $3) }) }
}

extension Day {
    /// Writes the day as JavaScript's Temporal does: 2000-05-02[u-ca=hebrew].
    public func rfc9557(calendar: CalendarSystem? = nil) throws -> String {
        try lending(calendar?.handle) { calendar in
            try written { epact_write_rfc9557_date(calendar, fixed, $0, $1, $2) }
        }
    }

    public static func parse(rfc9557 text: String) throws -> Parsed<Day> {
        var id: UnsafePointer<CChar>?
        let fixed = try parsed(text) { epact_parse_rfc9557_date($0, $1, $2, &id, $3) }
        return try Extras(calendarID: id).with(Day(fixed: fixed))
    }
}

extension PeriodAndTime {
    /// Writes P3Y6M4DT12H30M5S.
    public func iso(digits: Int? = nil) throws -> String {
        try written { try epact_write_iso_duration([period.c], [time.c], cDigits(digits), $0, $1, $2) }
    }

    public static func parse(iso text: String) throws -> Parsed<PeriodAndTime> {
        var time = epact_duration()
        var digits: Int32 = 0
        let period = try parsed(text) { epact_parse_iso_duration($0, $1, $2, &time, &digits, $3) }
        return try Extras(digits: digits).with(PeriodAndTime(Period(period), ElapsedTime(time)))
    }

    public init(iso text: String) throws { self = try Self.parse(iso: text).value }
}

extension Instant: CustomStringConvertible {
    /// Writes the instant as a clock with an offset shows it.
    public func iso(_ style: ISOStyle = .calendar, offset: Int = 0, digits: Int? = nil) throws -> String {
        try written { try epact_write_iso_instant([c], narrow(offset), style.rawValue, cDigits(digits), $0, $1, $2) }
    }

    /// Reads any ISO datetime that has an offset.
    public static func parse(iso text: String) throws -> Parsed<Instant> {
        var (offset, digits): (Int32, Int32) = (0, 0)
        let instant = try parsed(text) { epact_parse_iso_instant_with_digits($0, $1, $2, &offset, &digits, $3) }
        return try Extras(digits: digits, offset: offset).with(Instant(instant))
    }

    public init(iso text: String) throws { self = try Self.parse(iso: text).value }

    public var description: String { (try? iso()) ?? "" }

    /// Writes 2014-10-04T23:44:32-03:00.
    public func rfc3339(offset: Int = 0, digits: Int? = nil) throws -> String {
        try written { try epact_write_rfc3339([c], narrow(offset), cDigits(digits), $0, $1, $2) }
    }

    public static func parse(rfc3339 text: String) throws -> Parsed<Instant> {
        var (offset, digits): (Int32, Int32) = (0, 0)
        let instant = try parsed(text) { epact_parse_rfc3339_with_digits($0, $1, $2, &offset, &digits, $3) }
        return try Extras(digits: digits, offset: offset).with(Instant(instant))
    }

    /// Writes 2024-07-01T12:00:00+02:00[Europe/Oslo][u-ca=hebrew].
    public func rfc9557(in zone: Zone, calendar: CalendarSystem? = nil, digits: Int? = nil) throws -> String {
        try lending(calendar?.handle) { calendar in
            try zone.handle.text { try epact_write_rfc9557($0, calendar, [c], cDigits(digits), $1, $2, $3) }
        }
    }

    /// Reads a datetime with an offset, a zone in brackets, or both.
    public static func parse(rfc9557 text: String, ambiguity: Ambiguity = .compatible) throws -> Parsed<Instant> {
        var zone: OpaquePointer?
        var id: UnsafePointer<CChar>?
        var digits: Int32 = 0
        let instant = try parsed(text) {
            epact_parse_rfc9557_with_digits($0, $1, ambiguity.rawValue, $2, &zone, &id, &digits, $3)
        }
        return try Extras(digits: digits, zone: zone, calendarID: id).with(Instant(instant))
    }

    /// Writes 2017-08-01 01:02:03+02:00 CEST Europe/Berlin.
    public func zoned(in zone: Zone, style: ISOStyle = .space, digits: Int? = nil) throws -> String {
        try zone.handle.text { try epact_write_zoned($0, [c], style.rawValue, cDigits(digits), $1, $2, $3) }
    }

    public static func parse(zoned text: String) throws -> Parsed<Instant> {
        var zone: OpaquePointer?
        var digits: Int32 = 0
        let instant = try parsed(text) { epact_parse_zoned_with_digits($0, $1, $2, &zone, &digits, $3) }
        return try Extras(digits: digits, zone: zone).with(Instant(instant))
    }

    /// Writes an e-mail date: Sat, 04 Oct 2014 23:44:32 -0300.
    public func rfc2822(offset: Int = 0) throws -> String {
        try written { try epact_write_rfc2822([c], narrow(offset), $0, $1, $2) }
    }

    public static func parse(rfc2822 text: String) throws -> Parsed<Instant> {
        var offset: Int32 = 0
        let instant = try parsed(text) { epact_parse_rfc2822($0, $1, $2, &offset, $3) }
        return try Extras(offset: offset).with(Instant(instant))
    }

    /// Writes Sun, 06 Nov 1994 08:49:37 GMT.
    public func httpDate() throws -> String { try written { epact_write_http_date([c], $0, $1, $2) } }

    /// Reads each of the three forms in RFC 9110.
    public init(httpDate text: String) throws { try self.init(parsed(text) { epact_parse_http_date($0, $1, $2, $3) }) }
}
