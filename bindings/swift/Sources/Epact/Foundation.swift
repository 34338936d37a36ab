// Conversions to and from Foundation's types.

import Foundation

extension EpactError: LocalizedError {
    public var errorDescription: String? { message }
}

extension Instant {
    /// The same point in time, to the nearest microsecond. Below that, a `Date` holds only noise.
    public init(_ date: Date) throws {
        let interval = date.timeIntervalSinceReferenceDate
        let whole = interval.rounded(.down)
        guard let seconds = Int64(exactly: whole + Date.timeIntervalBetween1970AndReferenceDate) else {
            throw EpactError(.outOfRange)
        }
        let microseconds = Int64(((interval - whole) * 1e6).rounded())
        self = try Instant(seconds: seconds).adding(.nanoseconds(microseconds * 1000))
    }

    /// The same point in time, as nearly as a `Date` can hold it.
    public var date: Date { Date(timeIntervalSince1970: Double(seconds)) + Double(nanosecond) / 1e9 }
}

extension Day {
    /// The day that a zone's clocks show at a point in time.
    public init(_ date: Date, in zone: Zone) throws { self = try zone.local(at: Instant(date)).day }
}

extension Zone {
    /// The zone that has the same name.
    public init(_ zone: TimeZone) throws { try self.init(zone.identifier) }
}

extension CalendarSystem {
    /// The date that a zone's clocks show at a point in time.
    public func date(of date: Date, in zone: Zone) throws -> CalendarDate { try self.date(of: Day(date, in: zone)) }

    /// A day's components, numbered as Foundation's calendar of the same name numbers them. A day
    /// whose number is repeated throws, since components cannot tell it from the day before.
    public func dateComponents(of day: Day) throws -> DateComponents {
        let date = try date(of: day)
        if date.isLeapDay { throw EpactError(.unsupported, "DateComponents cannot hold the repeated day \(date)") }
        var components = DateComponents(year: date.year, month: date.month, day: date.day)
        components.isLeapMonth = date.isLeapMonth

        switch Numbering(id) {
        case .hebrew:
            components.month = date.month + (date.isLeapMonth || date.month >= Numbering.adarI ? 1 : 0)
            components.isLeapMonth = false
        case .chinese:
            let own = try OwnCalendar.chinese.date(of: day)
            (components.era, components.year) = (own.cycle, own.year)
        case .japanese:
            let era = try part(.era, of: day)
            guard era >= Numbering.meiji else { throw Numbering.beforeMeiji }
            (components.era, components.year) = try (era + Numbering.japaneseShift, part(.yearOfEra, of: day))
        case .oneEra, .plain:
            break
        }
        return components
    }

    /// Likewise, with the time.
    public func dateComponents(of local: LocalDateTime) throws -> DateComponents {
        var components = try dateComponents(of: local.day)
        components.hour = local.time.hour
        components.minute = local.time.minute
        components.second = local.time.second
        components.nanosecond = local.time.nanosecond
        return components
    }

    /// The day that components name. If they carry a Foundation calendar, it is a day of that one.
    public func day(of components: DateComponents) throws -> Day {
        guard let year = components.year, let month = components.month, let number = components.day else {
            throw EpactError(.ambiguous, "the components need a year, a month and a day")
        }
        var date = CalendarDate(year: year, month: month, isLeapMonth: components.isLeapMonth ?? false, day: number)
        if let calendar = components.calendar { return try calendar.day(of: date, era: components.era) }

        switch (Numbering(id), components.era) {
        case (.hebrew, nil), (.hebrew, 0):
            date.isLeapMonth = date.isLeapMonth || month == Numbering.adarI
            date.month -= month >= Numbering.adarI ? 1 : 0
        case (.chinese, let cycle?):
            let leap = date.isLeapMonth ? 1 : 0
            let own = ChineseDate(cycle: cycle, year: year, month: month, leapMonth: leap, day: number)
            date.year = try self.date(of: OwnCalendar.chinese.day(of: own)).year
        case (.japanese, let era?):
            guard era >= Numbering.meiji + Numbering.japaneseShift else { throw Numbering.beforeMeiji }
            date.year = try self.year(era: era - Numbering.japaneseShift, yearOfEra: year)
        case (.chinese, nil), (.japanese, nil):
            throw EpactError(.ambiguous, "in the \(name) calendar, the components need an era")
        case (.plain, let era?):
            date.year = try self.year(era: era, yearOfEra: year)
        case (.oneEra, nil), (.oneEra, 0), (.plain, nil):
            break
        case (.oneEra, let era?), (.hebrew, let era?):
            throw EpactError(.badArgument, "Foundation's \(name) calendar has no era \(era)")
        }
        return try day(of: date)
    }

    /// Likewise, with the time. Parts of it that are nil count as zero, and the zone is not read.
    public func localDateTime(of components: DateComponents) throws -> LocalDateTime {
        let time = try TimeOfDay(
            hour: components.hour ?? 0, minute: components.minute ?? 0, second: components.second ?? 0,
            nanosecond: components.nanosecond ?? 0)
        return try LocalDateTime(day(of: components), time)
    }
}

/// The calendars whose components Foundation does not number as a `CalendarDate` does.
private enum Numbering: String {
    /// Adar I is month 6 and Adar is month 7, so a common year has no month 6.
    case hebrew
    /// The era is the cycle, and the year runs from 1 to 60.
    case chinese
    /// The year is of an era, and Meiji is era 232.
    case japanese
    /// Every year is in era 0.
    case oneEra
    case plain

    init(_ id: String) {
        let hasOneEra = ["buddhist", "ethioaa", "indian", "islamic", "persian"].contains(where: id.hasPrefix)
        self = Numbering(rawValue: id) ?? (hasOneEra ? .oneEra : .plain)
    }

    static let adarI = 6
    static let meiji = 2
    static let japaneseShift = 232 - meiji
    static let beforeMeiji = EpactError(.outOfRange, "Foundation's Japanese eras are known only from 1873")
}

extension Calendar {
    /// Foundation would carry an impossible date over into the next month, so that is checked.
    fileprivate func day(of date: CalendarDate, era: Int?) throws -> Day {
        var utc = self
        utc.timeZone = TimeZone(secondsFromGMT: 0) ?? timeZone
        var wanted = DateComponents(era: era, year: date.year, month: date.month, day: date.day)
        if date.isLeapMonth { wanted.isLeapMonth = true }
        guard let midnight = utc.date(from: wanted), utc.date(midnight, matchesComponents: wanted) else {
            throw EpactError(.day, "Foundation's \(identifier) calendar has no \(date)")
        }
        return try Instant(midnight).local(offset: 0).day
    }
}
