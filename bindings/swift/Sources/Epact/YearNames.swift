import CEpact

extension CalendarSystem {
    /// The code, such as "reiwa", of an era numbered as by `Part.era`.
    public func code(ofEra era: Int) throws -> String {
        try Epact.string(at: query { try epact_era_code($0, narrow(era), $1) })
    }

    /// The year, as in a `CalendarDate`, of a year of an era. Year 1 BC is year 0.
    public func year(era: Int, yearOfEra: Int) throws -> Int {
        try Int(query { try epact_era_to_year($0, narrow(era), narrow(yearOfEra), $1) })
    }

    /// A day's places in the cycle of sixty stems and branches, from 1 for jia-zi.
    public func sexagenary(of day: Day) throws -> (year: Int, month: Int, day: Int) {
        let c = try query { epact_sexagenary_from_fixed($0, day.fixed, $1) }
        return (Int(c.year), Int(c.month), Int(c.day))
    }

    /// The English name of a year's animal.
    public func zodiacAnimal(ofYear year: Int) throws -> String {
        try text { try epact_zodiac_animal($0, narrow(year), $1, $2, $3) }
    }
}

/// Other ways to name a year. A Julian year has no year 0: -1 is 1 BC.
public enum YearNames {
    /// The name of a place, 1 to 60, in the cycle of stems and branches.
    public static func sexagenary(_ place: Int, spelling: Spelling = .pinyin) throws -> String {
        try written { try epact_sexagenary_name(narrow(place), spelling.rawValue, $0, $1, $2) }
    }

    /// An Olympiad, and its year from 1 to 4.
    public static func olympiad(ofJulianYear year: Int) throws -> (cycle: Int, year: Int) {
        let c = try ask { try epact_olympiad_from_julian_year(narrow(year), $0) }
        return (Int(c.cycle), Int(c.year))
    }

    public static func julianYear(ofOlympiad cycle: Int, year: Int) throws -> Int {
        let c = try epact_olympiad(cycle: narrow(cycle), year: narrow(year))
        return try Int(ask { epact_olympiad_to_julian_year([c], $0) })
    }

    /// The year from the founding of Rome.
    public static func auc(ofJulianYear year: Int) throws -> Int {
        try Int(ask { try epact_auc_from_julian_year(narrow(year), $0) })
    }

    public static func julianYear(ofAUC year: Int) throws -> Int {
        try Int(ask { try epact_auc_to_julian_year(narrow(year), $0) })
    }
}
