// Each method makes one call for a whole array. If an element fails, it throws a `ColumnError`.
// A date32 is a count of days since 1970, as Arrow, Parquet and DuckDB store dates.

import CEpact

extension CalendarSystem {
    public func dates(of days: [Day]) throws -> [CalendarDate] {
        try each(days.fixed) { epact_dates_from_fixed($0, $1, $2, $3, $4) }
    }

    public func dates(ofDate32 days: [Int32]) throws -> [CalendarDate] {
        try each(days) { epact_dates_from_date32($0, $1, $2, $3, $4) }
    }

    public func days(of dates: [CalendarDate]) throws -> [Day] {
        try each(dates.c) { epact_dates_to_fixed($0, $1, $2, $3, $4) }
    }

    public func date32(of dates: [CalendarDate]) throws -> [Int32] {
        try each(dates.c) { epact_dates_to_date32($0, $1, $2, $3, $4) }
    }

    public func part(_ part: Part, of days: [Day]) throws -> [Int64] {
        try each(days.fixed) { epact_get_part_column($0, $1, $2, part.rawValue, $3, $4) }
    }

    public func part(_ part: Part, ofDate32 days: [Int32]) throws -> [Int64] {
        try each(days) { epact_get_part_column_date32($0, $1, $2, part.rawValue, $3, $4) }
    }

    public func floor(_ days: [Day], to interval: Interval) throws -> [Day] {
        try each(days.fixed) { epact_floor_column($0, $1, $2, interval.rawValue, $3, $4) }
    }

    public func floor(date32 days: [Int32], to interval: Interval) throws -> [Int32] {
        try each(days) { epact_floor_column_date32($0, $1, $2, interval.rawValue, $3, $4) }
    }

    public func lastDay(of interval: Interval, holding days: [Day]) throws -> [Day] {
        try each(days.fixed) { epact_last_day_column($0, $1, $2, interval.rawValue, $3, $4) }
    }

    public func lastDay(of interval: Interval, holdingDate32 days: [Int32]) throws -> [Int32] {
        try each(days) { epact_last_day_column_date32($0, $1, $2, interval.rawValue, $3, $4) }
    }

    public func adding(_ count: Int, _ unit: DateUnit, to days: [Day], overflow: Overflow = .clamp) throws -> [Day] {
        try each(days.fixed) { epact_add_column($0, $1, $2, Int64(count), unit.rawValue, overflow.rawValue, $3, $4) }
    }

    public func adding(
        _ count: Int, _ unit: DateUnit, toDate32 days: [Int32], overflow: Overflow = .clamp
    ) throws -> [Int32] {
        try each(days) { epact_add_column_date32($0, $1, $2, Int64(count), unit.rawValue, overflow.rawValue, $3, $4) }
    }

    /// Adds to each day the count beside it.
    public func adding(
        _ counts: [Int64], _ unit: DateUnit, to days: [Day], overflow: Overflow = .clamp
    ) throws -> [Day] {
        try each(days.fixed.beside(counts)) {
            epact_add_each_column($0, $1, counts, $2, unit.rawValue, overflow.rawValue, $3, $4)
        }
    }

    public func adding(
        _ counts: [Int64], _ unit: DateUnit, toDate32 days: [Int32], overflow: Overflow = .clamp
    ) throws -> [Int32] {
        try each(days.beside(counts)) {
            epact_add_each_column_date32($0, $1, counts, $2, unit.rawValue, overflow.rawValue, $3, $4)
        }
    }

    public func count(_ unit: DateUnit, from: [Day], to: [Day]) throws -> [Int64] {
        try each(from.fixed.beside(to)) { epact_diff_column($0, $1, to.fixed, $2, unit.rawValue, $3, $4) }
    }

    public func count(_ unit: DateUnit, fromDate32 from: [Int32], to: [Int32]) throws -> [Int64] {
        try each(from.beside(to)) { epact_diff_column_date32($0, $1, to, $2, unit.rawValue, $3, $4) }
    }
}

extension Workdays {
    public func adding(_ count: Int, to days: [Day], roll: Roll = .reject) throws -> [Day] {
        try each(days.fixed) { epact_workdays_add_column($0, $1, $2, Int64(count), roll.rawValue, $3, $4) }
    }

    public func adding(_ count: Int, toDate32 days: [Int32], roll: Roll = .reject) throws -> [Int32] {
        try each(days) { epact_workdays_add_column_date32($0, $1, $2, Int64(count), roll.rawValue, $3, $4) }
    }

    /// Adds to each day the count beside it.
    public func adding(_ counts: [Int64], to days: [Day], roll: Roll = .reject) throws -> [Day] {
        try each(days.fixed.beside(counts)) {
            epact_workdays_add_each_column($0, $1, counts, $2, roll.rawValue, $3, $4)
        }
    }

    public func adding(_ counts: [Int64], toDate32 days: [Int32], roll: Roll = .reject) throws -> [Int32] {
        try each(days.beside(counts)) {
            epact_workdays_add_each_column_date32($0, $1, counts, $2, roll.rawValue, $3, $4)
        }
    }

    public func count(from: [Day], to: [Day]) throws -> [Int64] {
        try each(from.fixed.beside(to)) { epact_workdays_between_column($0, $1, to.fixed, $2, $3, $4) }
    }

    public func count(fromDate32 from: [Int32], to: [Int32]) throws -> [Int64] {
        try each(from.beside(to)) { epact_workdays_between_column_date32($0, $1, to, $2, $3, $4) }
    }
}
