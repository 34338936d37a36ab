import CEpact

/// A calendar, with its options. It is immutable, and copies of it share one C handle.
public struct CalendarSystem: Sendable {
    let handle: Handle

    /// Its id, without options.
    public let id: String
    /// Its English name.
    public let name: String
    /// Whether it has months or weeks, or is a count or a cycle.
    public let kind: Kind
    /// When its day begins.
    public let dayStart: DayStart
    /// The day from which it counts.
    public let epoch: Day
    /// The day on which it first became official, if it ever did.
    public let firstUse: Day?
    /// The days that it supports.
    public let range: ClosedRange<Day>
    /// The average days in its year, or 0 if it has no years.
    public let meanYear: Double
    /// Its highest month number, or 0 if it has no months.
    public let lastMonth: Int
    let fieldCount: Int

    private init(adopting pointer: OpaquePointer?) throws {
        let handle = Handle(pointer) { epact_calendar_free($0) }
        let info = try ask { out in handle { epact_calendar_describe($0, out) } }
        self.handle = handle
        id = handle { Epact.string(at: epact_calendar_id($0)) }
        name = Epact.string(at: info.name)
        kind = try known(info.kind)
        dayStart = try known(info.day_start)
        epoch = Day(fixed: info.epoch)
        firstUse = Day(orNone: info.first_use)
        range = Day(fixed: info.first)...Day(fixed: info.last)
        meanYear = info.mean_year
        lastMonth = Int(info.last_month)
        fieldCount = Int(info.field_count)
    }

    /// Opens a spec, such as "persian" or "fiscal-months:starts=10".
    public init(_ spec: String) throws {
        try self.init(adopting: explained { try epact_calendar_open(cName(spec), $0, $1) })
    }

    /// Opens the calendar that a locale prefers, with its region's week rule.
    public init(locale: String) throws {
        try self.init(adopting: explained { try epact_calendar_for_locale(cName(locale), $0, $1) })
    }

    /// Likewise for a territory, such as "IR".
    public init(territory: String) throws {
        let code = try cName(territory)
        try self.init(adopting: explained { epact_calendar_for_territory(code, $0, $1) })
    }

    /// A calendar of your own, from the first day of each month in order. The last row only closes the
    /// table. If it repeats, the table is one whole cycle of years.
    public init(monthStarts: [MonthStart], repeats: Bool = false) throws {
        let rows = try monthStarts.map { try $0.c() }
        try self.init(adopting: explained { epact_calendar_define(rows, rows.count, flag(repeats), $0, $1) })
    }

    /// The id of every calendar.
    public static func ids() throws -> [String] { try names { epact_calendar_ids($0, $1, $2) } }

    /// Those used in a territory, from the most preferred.
    public static func ids(inTerritory territory: String) throws -> [String] {
        try names { try epact_territory_calendars(cName(territory), $0, $1, $2) }
    }

    public func weekRule() throws -> WeekRule {
        try WeekRule(query { epact_calendar_week_rule($0, $1) })
    }

    /// A calendar that counts weeks by another rule.
    public func with(weekRule rule: WeekRule) throws -> CalendarSystem {
        try CalendarSystem(adopting: query { try epact_calendar_with_week_rule($0, [rule.c()], $1) })
    }

    /// A calendar on which some months start on the days given, such as a country's announced Hijri
    /// months. Other months keep their starts.
    public func with(monthStarts: [MonthStart]) throws -> CalendarSystem {
        let rows = try monthStarts.map { try $0.c() }
        return try CalendarSystem(
            adopting: handle { calendar in
                try explained { epact_calendar_with_month_starts(calendar, rows, rows.count, $0, $1) }
            })
    }

    /// What a day's date rests on.
    public func basis(of day: Day) throws -> Basis {
        try known(query { epact_calendar_basis($0, day.fixed, $1) })
    }

    public func date(of day: Day) throws -> CalendarDate {
        try CalendarDate(query { epact_date_from_fixed($0, day.fixed, $1) })
    }

    /// An impossible date throws, unless you ask for clamping.
    public func day(of date: CalendarDate, overflow: Overflow = .reject) throws -> Day {
        let fixed = try handle { calendar in
            try explained {
                try epact_make_date(
                    calendar, narrow(date.year), narrow(date.month), flag(date.isLeapMonth),
                    narrow(date.day), flag(date.isLeapDay), overflow.rawValue, $0, $1)
            }
        }
        return Day(fixed: fixed)
    }

    /// A day of a year, counted from 1.
    public func day(year: Int, dayOfYear: Int, overflow: Overflow = .reject) throws -> Day {
        try queryDay {
            try epact_make_ordinal_date($0, narrow(year), narrow(dayOfYear), overflow.rawValue, $1)
        }
    }

    /// A weekday of a numbered week, under the calendar's week rule.
    public func day(
        weekYear: Int, week: Int, weekday: Weekday, overflow: Overflow = .reject
    ) throws -> Day {
        try queryDay {
            try epact_make_week_date(
                $0, narrow(weekYear), narrow(week), weekday.rawValue, overflow.rawValue, $1)
        }
    }

    /// A date of this calendar as a date of another.
    public func convert(_ date: CalendarDate, to other: CalendarSystem) throws -> CalendarDate {
        let c = try date.c()
        return try handle { from in
            try other.handle { to in try CalendarDate(ask { epact_date_convert(from, to, [c], $0) }) }
        }
    }

    /// Whether one date is before another. Leap months need not sort by their numbers.
    public func isDate(_ a: CalendarDate, before b: CalendarDate) throws -> Bool {
        try query { try epact_date_compare($0, [a.c()], [b.c()], $1) } < 0
    }

    /// One number of a day, such as its quarter or its year of the era.
    public func part(_ part: Part, of day: Day) throws -> Int {
        try narrow(query { epact_get_part($0, day.fixed, part.rawValue, $1) })
    }

    /// A day as the calendar's plain numbers: 1403-12-30, or 2025-06L-01.
    public func string(from day: Day) throws -> String {
        try text { epact_write_plain_date($0, day.fixed, $1, $2, $3) }
    }

    /// Reads the calendar's plain numbers.
    public func day(from text: String) throws -> Day {
        try handle { calendar in
            try Day(fixed: parsed(text) { epact_parse_plain_date(calendar, $0, $1, $2, $3) })
        }
    }
}

// Calls that start with the handle, and whose failures the calendar can put into words.
extension CalendarSystem {
    func explain(_ code: epact_status) -> EpactError {
        var failure = epact_error()
        _ = handle { epact_calendar_explain($0, code, &failure) }
        return EpactError(failure)
    }

    /// Throws for any status but success, or a list's call for more room.
    private func checked(_ call: (OpaquePointer?) throws -> epact_status) throws -> epact_status {
        let code = try handle(call)
        if code != EPACT_OK && code != EPACT_ERROR_BUFFER_TOO_SMALL { throw explain(code) }
        return code
    }

    func query<T>(_ call: (OpaquePointer?, Out<T>) throws -> epact_status) throws -> T {
        try ask { out in try checked { try call($0, out) } }
    }

    func queryDay(_ call: (OpaquePointer?, Out<Int64>) throws -> epact_status) throws -> Day {
        try Day(fixed: query(call))
    }

    func items<T>(_ call: (OpaquePointer?, Out<T>, Int, Out<Int>) throws -> epact_status) throws -> [T] {
        try list { out, room, count in try checked { try call($0, out, room, count) } }
    }

    func text(_ call: (OpaquePointer?, Out<CChar>, Int, Out<Int>) throws -> epact_status) throws -> String {
        try written { out, room, length in try checked { try call($0, out, room, length) } }
    }

    /// For a function that fills an array whose length the caller knows.
    func filled(_ count: Int, _ call: (OpaquePointer?, inout [Int64]) throws -> epact_status) throws -> [Int64] {
        var numbers = [Int64](repeating: 0, count: count)
        try check(checked { try call($0, &numbers) })
        return numbers
    }
}
