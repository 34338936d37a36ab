// Code generated from epact.h by bindings/generate.py. DO NOT EDIT.
// swift-format-ignore-file

import CEpact

/// Proleptic, with a year 0.
public struct GregorianDate: Hashable, Codable, Sendable, OwnFields {
    public var year: Int
    public var month: Int
    public var day: Int

    public init(year: Int, month: Int, day: Int) {
        self.year = year
        self.month = month
        self.day = day
    }

    init(_ c: epact_gregorian) {
        year = Int(c.year)
        month = Int(c.month)
        day = Int(c.day)
    }

    func c() throws -> epact_gregorian {
        try epact_gregorian(year: narrow(year), month: narrow(month), day: narrow(day))
    }
}

extension OwnCalendar where Fields == GregorianDate {
    /// The calendar gregorian.
    public static var gregorian: Self {
        Self({ epact_gregorian_from_fixed($0, $1) },
             { epact_gregorian_to_fixed($0, $1) })
    }
}

/// A Gregorian year, and the day of it from 1.
public struct OrdinalDate: Hashable, Codable, Sendable, OwnFields {
    public var year: Int
    public var day: Int

    public init(year: Int, day: Int) {
        self.year = year
        self.day = day
    }

    init(_ c: epact_ordinal) {
        year = Int(c.year)
        day = Int(c.day)
    }

    func c() throws -> epact_ordinal {
        try epact_ordinal(year: narrow(year), day: narrow(day))
    }
}

extension OwnCalendar where Fields == OrdinalDate {
    /// The calendar ordinal.
    public static var ordinal: Self {
        Self({ epact_ordinal_from_fixed($0, $1) },
             { epact_ordinal_to_fixed($0, $1) })
    }
}

/// An ISO 8601 week date. Day 1 is Monday.
public struct IsoWeekDate: Hashable, Codable, Sendable, OwnFields {
    public var year: Int
    public var week: Int
    public var day: Int

    public init(year: Int, week: Int, day: Int) {
        self.year = year
        self.week = week
        self.day = day
    }

    init(_ c: epact_iso_week) {
        year = Int(c.year)
        week = Int(c.week)
        day = Int(c.day)
    }

    func c() throws -> epact_iso_week {
        try epact_iso_week(year: narrow(year), week: narrow(week), day: narrow(day))
    }
}

extension OwnCalendar where Fields == IsoWeekDate {
    /// The calendar iso-week.
    public static var isoWeek: Self {
        Self({ epact_iso_week_from_fixed($0, $1) },
             { epact_iso_week_to_fixed($0, $1) })
    }
}

/// A week date of the National Retail Federation's 4-5-4 year. Day 1 is Sunday.
public struct NrfDate: Hashable, Codable, Sendable, OwnFields {
    public var year: Int
    public var week: Int
    public var day: Int

    public init(year: Int, week: Int, day: Int) {
        self.year = year
        self.week = week
        self.day = day
    }

    init(_ c: epact_nrf) {
        year = Int(c.year)
        week = Int(c.week)
        day = Int(c.day)
    }

    func c() throws -> epact_nrf {
        try epact_nrf(year: narrow(year), week: narrow(week), day: narrow(day))
    }
}

extension OwnCalendar where Fields == NrfDate {
    /// The calendar nrf.
    public static var nrf: Self {
        Self({ epact_nrf_from_fixed($0, $1) },
             { epact_nrf_to_fixed($0, $1) })
    }
}

/// There is no year 0: -1 is 1 BC. The julian_gregorian functions have the cutover of 1582-10-15.
public struct JulianDate: Hashable, Codable, Sendable, OwnFields {
    public var year: Int
    public var month: Int
    public var day: Int

    public init(year: Int, month: Int, day: Int) {
        self.year = year
        self.month = month
        self.day = day
    }

    init(_ c: epact_julian) {
        year = Int(c.year)
        month = Int(c.month)
        day = Int(c.day)
    }

    func c() throws -> epact_julian {
        try epact_julian(year: narrow(year), month: narrow(month), day: narrow(day))
    }
}

extension OwnCalendar where Fields == JulianDate {
    /// The calendar julian.
    public static var julian: Self {
        Self({ epact_julian_from_fixed($0, $1) },
             { epact_julian_to_fixed($0, $1) })
    }
}

extension OwnCalendar where Fields == JulianDate {
    /// The calendar julian-gregorian.
    public static var julianGregorian: Self {
        Self({ epact_julian_gregorian_from_fixed($0, $1) },
             { epact_julian_gregorian_to_fixed($0, $1) })
    }
}

/// A Julian day, counted inclusively to the next Kalends (event 1), Nones (2) or Ides (3). The year
/// and month are those of the event. `leap` is 1 on the later sixth day before the Kalends of
/// March.
public struct RomanDate: Hashable, Codable, Sendable, OwnFields {
    public var year: Int
    public var month: Int
    public var event: Int
    public var count: Int
    public var leap: Int

    public init(year: Int, month: Int, event: Int, count: Int, leap: Int) {
        self.year = year
        self.month = month
        self.event = event
        self.count = count
        self.leap = leap
    }

    init(_ c: epact_roman) {
        year = Int(c.year)
        month = Int(c.month)
        event = Int(c.event)
        count = Int(c.count)
        leap = Int(c.leap)
    }

    func c() throws -> epact_roman {
        try epact_roman(year: narrow(year), month: narrow(month), event: narrow(event), count: narrow(count), leap: narrow(leap))
    }
}

extension OwnCalendar where Fields == RomanDate {
    /// The calendar roman.
    public static var roman: Self {
        Self({ epact_roman_from_fixed($0, $1) },
             { epact_roman_to_fixed($0, $1) })
    }
}

/// The Thai solar calendar: the Gregorian year plus 543.
public struct BuddhistDate: Hashable, Codable, Sendable, OwnFields {
    public var year: Int
    public var month: Int
    public var day: Int

    public init(year: Int, month: Int, day: Int) {
        self.year = year
        self.month = month
        self.day = day
    }

    init(_ c: epact_buddhist) {
        year = Int(c.year)
        month = Int(c.month)
        day = Int(c.day)
    }

    func c() throws -> epact_buddhist {
        try epact_buddhist(year: narrow(year), month: narrow(month), day: narrow(day))
    }
}

extension OwnCalendar where Fields == BuddhistDate {
    /// The calendar buddhist.
    public static var buddhist: Self {
        Self({ epact_buddhist_from_fixed($0, $1) },
             { epact_buddhist_to_fixed($0, $1) })
    }
}

/// The Minguo calendar: the Gregorian year less 1911.
public struct RocDate: Hashable, Codable, Sendable, OwnFields {
    public var year: Int
    public var month: Int
    public var day: Int

    public init(year: Int, month: Int, day: Int) {
        self.year = year
        self.month = month
        self.day = day
    }

    init(_ c: epact_roc) {
        year = Int(c.year)
        month = Int(c.month)
        day = Int(c.day)
    }

    func c() throws -> epact_roc {
        try epact_roc(year: narrow(year), month: narrow(month), day: narrow(day))
    }
}

extension OwnCalendar where Fields == RocDate {
    /// The calendar roc.
    public static var roc: Self {
        Self({ epact_roc_from_fixed($0, $1) },
             { epact_roc_to_fixed($0, $1) })
    }
}

/// A year of an era: 0 BC, 1 AD (until 1872), 2 Meiji, 3 Taisho, 4 Showa, 5 Heisei, 6 Reiwa.
public struct JapaneseDate: Hashable, Codable, Sendable, OwnFields {
    public var era: Int
    public var year: Int
    public var month: Int
    public var day: Int

    public init(era: Int, year: Int, month: Int, day: Int) {
        self.era = era
        self.year = year
        self.month = month
        self.day = day
    }

    init(_ c: epact_japanese) {
        era = Int(c.era)
        year = Int(c.year)
        month = Int(c.month)
        day = Int(c.day)
    }

    func c() throws -> epact_japanese {
        try epact_japanese(era: narrow(era), year: narrow(year), month: narrow(month), day: narrow(day))
    }
}

extension OwnCalendar where Fields == JapaneseDate {
    /// The calendar japanese.
    public static var japanese: Self {
        Self({ epact_japanese_from_fixed($0, $1) },
             { epact_japanese_to_fixed($0, $1) })
    }
}

/// A Revised Julian date, with a year 0. It is the Gregorian date from 1600-03-01 to 2800-02-28.
public struct RevisedJulianDate: Hashable, Codable, Sendable, OwnFields {
    public var year: Int
    public var month: Int
    public var day: Int

    public init(year: Int, month: Int, day: Int) {
        self.year = year
        self.month = month
        self.day = day
    }

    init(_ c: epact_revised_julian) {
        year = Int(c.year)
        month = Int(c.month)
        day = Int(c.day)
    }

    func c() throws -> epact_revised_julian {
        try epact_revised_julian(year: narrow(year), month: narrow(month), day: narrow(day))
    }
}

extension OwnCalendar where Fields == RevisedJulianDate {
    /// The calendar revised-julian.
    public static var revisedJulian: Self {
        Self({ epact_revised_julian_from_fixed($0, $1) },
             { epact_revised_julian_to_fixed($0, $1) })
    }
}

/// A Hijri date, with a year 0.
public struct IslamicDate: Hashable, Codable, Sendable, OwnFields {
    public var year: Int
    public var month: Int
    public var day: Int

    public init(year: Int, month: Int, day: Int) {
        self.year = year
        self.month = month
        self.day = day
    }

    init(_ c: epact_islamic) {
        year = Int(c.year)
        month = Int(c.month)
        day = Int(c.day)
    }

    func c() throws -> epact_islamic {
        try epact_islamic(year: narrow(year), month: narrow(month), day: narrow(day))
    }
}

extension OwnCalendar where Fields == IslamicDate {
    /// The calendar islamic-civil.
    public static var islamicCivil: Self {
        Self({ epact_islamic_civil_from_fixed($0, $1) },
             { epact_islamic_civil_to_fixed($0, $1) })
    }
}

extension OwnCalendar where Fields == IslamicDate {
    /// The calendar islamic-tbla.
    public static var islamicTbla: Self {
        Self({ epact_islamic_tbla_from_fixed($0, $1) },
             { epact_islamic_tbla_to_fixed($0, $1) })
    }
}

extension OwnCalendar where Fields == IslamicDate {
    /// The calendar islamic-umalqura.
    public static var islamicUmalqura: Self {
        Self({ epact_islamic_umalqura_from_fixed($0, $1) },
             { epact_islamic_umalqura_to_fixed($0, $1) })
    }
}

extension OwnCalendar where Fields == IslamicDate {
    /// The calendar islamic-observational.
    public static var islamicObservational: Self {
        Self({ epact_islamic_observational_from_fixed($0, $1) },
             { epact_islamic_observational_to_fixed($0, $1) })
    }
}

extension OwnCalendar where Fields == IslamicDate {
    /// The calendar islamic-saudi.
    public static var islamicSaudi: Self {
        Self({ epact_islamic_saudi_from_fixed($0, $1) },
             { epact_islamic_saudi_to_fixed($0, $1) })
    }
}

extension OwnCalendar where Fields == IslamicDate {
    /// The calendar islamic-misri.
    public static var islamicMisri: Self {
        Self({ epact_islamic_misri_from_fixed($0, $1) },
             { epact_islamic_misri_to_fixed($0, $1) })
    }
}

extension OwnCalendar where Fields == IslamicDate {
    /// The calendar islamic-umalqura-printed.
    public static var islamicUmalquraPrinted: Self {
        Self({ epact_islamic_umalqura_printed_from_fixed($0, $1) },
             { epact_islamic_umalqura_printed_to_fixed($0, $1) })
    }
}

extension OwnCalendar where Fields == IslamicDate {
    /// The calendar islamic-iran.
    public static var islamicIran: Self {
        Self({ epact_islamic_iran_from_fixed($0, $1) },
             { epact_islamic_iran_to_fixed($0, $1) })
    }
}

extension OwnCalendar where Fields == IslamicDate {
    /// The calendar islamic-diyanet.
    public static var islamicDiyanet: Self {
        Self({ epact_islamic_diyanet_from_fixed($0, $1) },
             { epact_islamic_diyanet_to_fixed($0, $1) })
    }
}

/// Month 1 is Nisan, and Adar II is 13. The year changes at month 7, or for the Samaritans at month
/// 6.
public struct HebrewDate: Hashable, Codable, Sendable, OwnFields {
    public var year: Int
    public var month: Int
    public var day: Int

    public init(year: Int, month: Int, day: Int) {
        self.year = year
        self.month = month
        self.day = day
    }

    init(_ c: epact_hebrew) {
        year = Int(c.year)
        month = Int(c.month)
        day = Int(c.day)
    }

    func c() throws -> epact_hebrew {
        try epact_hebrew(year: narrow(year), month: narrow(month), day: narrow(day))
    }
}

extension OwnCalendar where Fields == HebrewDate {
    /// The calendar hebrew.
    public static var hebrew: Self {
        Self({ epact_hebrew_from_fixed($0, $1) },
             { epact_hebrew_to_fixed($0, $1) })
    }
}

extension OwnCalendar where Fields == HebrewDate {
    /// The calendar hebrew-observational.
    public static var hebrewObservational: Self {
        Self({ epact_hebrew_observational_from_fixed($0, $1) },
             { epact_hebrew_observational_to_fixed($0, $1) })
    }
}

extension OwnCalendar where Fields == HebrewDate {
    /// The calendar samaritan.
    public static var samaritan: Self {
        Self({ epact_samaritan_from_fixed($0, $1) },
             { epact_samaritan_to_fixed($0, $1) })
    }
}

/// A date of the Seleucid era. A leap month follows its namesake.
public struct BabylonianDate: Hashable, Codable, Sendable, OwnFields {
    public var year: Int
    public var month: Int
    public var leapMonth: Int
    public var day: Int

    public init(year: Int, month: Int, leapMonth: Int, day: Int) {
        self.year = year
        self.month = month
        self.leapMonth = leapMonth
        self.day = day
    }

    init(_ c: epact_babylonian) {
        year = Int(c.year)
        month = Int(c.month)
        leapMonth = Int(c.leap_month)
        day = Int(c.day)
    }

    func c() throws -> epact_babylonian {
        try epact_babylonian(year: narrow(year), month: narrow(month), leap_month: narrow(leapMonth), day: narrow(day))
    }
}

extension OwnCalendar where Fields == BabylonianDate {
    /// The calendar babylonian.
    public static var babylonian: Self {
        Self({ epact_babylonian_from_fixed($0, $1) },
             { epact_babylonian_to_fixed($0, $1) })
    }
}

/// A year, 1 to 60, of a cycle. A leap month follows its namesake.
public struct ChineseDate: Hashable, Codable, Sendable, OwnFields {
    public var cycle: Int
    public var year: Int
    public var month: Int
    public var leapMonth: Int
    public var day: Int

    public init(cycle: Int, year: Int, month: Int, leapMonth: Int, day: Int) {
        self.cycle = cycle
        self.year = year
        self.month = month
        self.leapMonth = leapMonth
        self.day = day
    }

    init(_ c: epact_chinese) {
        cycle = Int(c.cycle)
        year = Int(c.year)
        month = Int(c.month)
        leapMonth = Int(c.leap_month)
        day = Int(c.day)
    }

    func c() throws -> epact_chinese {
        try epact_chinese(cycle: narrow(cycle), year: narrow(year), month: narrow(month), leap_month: narrow(leapMonth), day: narrow(day))
    }
}

extension OwnCalendar where Fields == ChineseDate {
    /// The calendar chinese.
    public static var chinese: Self {
        Self({ epact_chinese_from_fixed($0, $1) },
             { epact_chinese_to_fixed($0, $1) })
    }
}

extension OwnCalendar where Fields == ChineseDate {
    /// The calendar dangi.
    public static var dangi: Self {
        Self({ epact_dangi_from_fixed($0, $1) },
             { epact_dangi_to_fixed($0, $1) })
    }
}

extension OwnCalendar where Fields == ChineseDate {
    /// The calendar vietnamese.
    public static var vietnamese: Self {
        Self({ epact_vietnamese_from_fixed($0, $1) },
             { epact_vietnamese_to_fixed($0, $1) })
    }
}

/// A leap month precedes its namesake. `leap_day` is 1 on the second of two days with one number.
public struct TibetanDate: Hashable, Codable, Sendable, OwnFields {
    public var year: Int
    public var month: Int
    public var leapMonth: Int
    public var day: Int
    public var leapDay: Int

    public init(year: Int, month: Int, leapMonth: Int, day: Int, leapDay: Int) {
        self.year = year
        self.month = month
        self.leapMonth = leapMonth
        self.day = day
        self.leapDay = leapDay
    }

    init(_ c: epact_tibetan) {
        year = Int(c.year)
        month = Int(c.month)
        leapMonth = Int(c.leap_month)
        day = Int(c.day)
        leapDay = Int(c.leap_day)
    }

    func c() throws -> epact_tibetan {
        try epact_tibetan(year: narrow(year), month: narrow(month), leap_month: narrow(leapMonth), day: narrow(day), leap_day: narrow(leapDay))
    }
}

extension OwnCalendar where Fields == TibetanDate {
    /// The calendar tibetan.
    public static var tibetan: Self {
        Self({ epact_tibetan_from_fixed($0, $1) },
             { epact_tibetan_to_fixed($0, $1) })
    }
}

/// In Vikrama years, with months from new moon. The leap flags are as in epact_tibetan.
public struct HinduLunarDate: Hashable, Codable, Sendable, OwnFields {
    public var year: Int
    public var month: Int
    public var leapMonth: Int
    public var day: Int
    public var leapDay: Int

    public init(year: Int, month: Int, leapMonth: Int, day: Int, leapDay: Int) {
        self.year = year
        self.month = month
        self.leapMonth = leapMonth
        self.day = day
        self.leapDay = leapDay
    }

    init(_ c: epact_hindu_lunar) {
        year = Int(c.year)
        month = Int(c.month)
        leapMonth = Int(c.leap_month)
        day = Int(c.day)
        leapDay = Int(c.leap_day)
    }

    func c() throws -> epact_hindu_lunar {
        try epact_hindu_lunar(year: narrow(year), month: narrow(month), leap_month: narrow(leapMonth), day: narrow(day), leap_day: narrow(leapDay))
    }
}

extension OwnCalendar where Fields == HinduLunarDate {
    /// The calendar hindu-lunar.
    public static var hinduLunar: Self {
        Self({ epact_hindu_lunar_from_fixed($0, $1) },
             { epact_hindu_lunar_to_fixed($0, $1) })
    }
}

extension OwnCalendar where Fields == HinduLunarDate {
    /// The calendar hindu-astronomical-lunar.
    public static var hinduAstronomicalLunar: Self {
        Self({ epact_hindu_astronomical_lunar_from_fixed($0, $1) },
             { epact_hindu_astronomical_lunar_to_fixed($0, $1) })
    }
}

/// In elapsed years of the Kali Yuga. A leap month precedes its namesake, and days can be skipped.
public struct HinduOldLunarDate: Hashable, Codable, Sendable, OwnFields {
    public var year: Int
    public var month: Int
    public var leapMonth: Int
    public var day: Int

    public init(year: Int, month: Int, leapMonth: Int, day: Int) {
        self.year = year
        self.month = month
        self.leapMonth = leapMonth
        self.day = day
    }

    init(_ c: epact_hindu_old_lunar) {
        year = Int(c.year)
        month = Int(c.month)
        leapMonth = Int(c.leap_month)
        day = Int(c.day)
    }

    func c() throws -> epact_hindu_old_lunar {
        try epact_hindu_old_lunar(year: narrow(year), month: narrow(month), leap_month: narrow(leapMonth), day: narrow(day))
    }
}

extension OwnCalendar where Fields == HinduOldLunarDate {
    /// The calendar hindu-old-lunar.
    public static var hinduOldLunar: Self {
        Self({ epact_hindu_old_lunar_from_fixed($0, $1) },
             { epact_hindu_old_lunar_to_fixed($0, $1) })
    }
}

/// There is no year 0.
public struct PersianDate: Hashable, Codable, Sendable, OwnFields {
    public var year: Int
    public var month: Int
    public var day: Int

    public init(year: Int, month: Int, day: Int) {
        self.year = year
        self.month = month
        self.day = day
    }

    init(_ c: epact_persian) {
        year = Int(c.year)
        month = Int(c.month)
        day = Int(c.day)
    }

    func c() throws -> epact_persian {
        try epact_persian(year: narrow(year), month: narrow(month), day: narrow(day))
    }
}

extension OwnCalendar where Fields == PersianDate {
    /// The calendar persian.
    public static var persian: Self {
        Self({ epact_persian_from_fixed($0, $1) },
             { epact_persian_to_fixed($0, $1) })
    }
}

extension OwnCalendar where Fields == PersianDate {
    /// The calendar persian-arithmetic.
    public static var persianArithmetic: Self {
        Self({ epact_persian_arithmetic_from_fixed($0, $1) },
             { epact_persian_arithmetic_to_fixed($0, $1) })
    }
}

/// A major cycle has 19 cycles of 19 years. Month 0 is Ayyam-i-Ha.
public struct BahaiDate: Hashable, Codable, Sendable, OwnFields {
    public var major: Int
    public var cycle: Int
    public var year: Int
    public var month: Int
    public var day: Int

    public init(major: Int, cycle: Int, year: Int, month: Int, day: Int) {
        self.major = major
        self.cycle = cycle
        self.year = year
        self.month = month
        self.day = day
    }

    init(_ c: epact_bahai) {
        major = Int(c.major)
        cycle = Int(c.cycle)
        year = Int(c.year)
        month = Int(c.month)
        day = Int(c.day)
    }

    func c() throws -> epact_bahai {
        try epact_bahai(major: narrow(major), cycle: narrow(cycle), year: narrow(year), month: narrow(month), day: narrow(day))
    }
}

extension OwnCalendar where Fields == BahaiDate {
    /// The calendar bahai.
    public static var bahai: Self {
        Self({ epact_bahai_from_fixed($0, $1) },
             { epact_bahai_to_fixed($0, $1) })
    }
}

extension OwnCalendar where Fields == BahaiDate {
    /// The calendar bahai-astronomical.
    public static var bahaiAstronomical: Self {
        Self({ epact_bahai_astronomical_from_fixed($0, $1) },
             { epact_bahai_astronomical_to_fixed($0, $1) })
    }
}

/// A date of India's national calendar, in Saka years.
public struct IndianDate: Hashable, Codable, Sendable, OwnFields {
    public var year: Int
    public var month: Int
    public var day: Int

    public init(year: Int, month: Int, day: Int) {
        self.year = year
        self.month = month
        self.day = day
    }

    init(_ c: epact_indian) {
        year = Int(c.year)
        month = Int(c.month)
        day = Int(c.day)
    }

    func c() throws -> epact_indian {
        try epact_indian(year: narrow(year), month: narrow(month), day: narrow(day))
    }
}

extension OwnCalendar where Fields == IndianDate {
    /// The calendar indian.
    public static var indian: Self {
        Self({ epact_indian_from_fixed($0, $1) },
             { epact_indian_to_fixed($0, $1) })
    }
}

/// A Bikram Sambat date.
public struct NepaliDate: Hashable, Codable, Sendable, OwnFields {
    public var year: Int
    public var month: Int
    public var day: Int

    public init(year: Int, month: Int, day: Int) {
        self.year = year
        self.month = month
        self.day = day
    }

    init(_ c: epact_nepali) {
        year = Int(c.year)
        month = Int(c.month)
        day = Int(c.day)
    }

    func c() throws -> epact_nepali {
        try epact_nepali(year: narrow(year), month: narrow(month), day: narrow(day))
    }
}

extension OwnCalendar where Fields == NepaliDate {
    /// The calendar nepali.
    public static var nepali: Self {
        Self({ epact_nepali_from_fixed($0, $1) },
             { epact_nepali_to_fixed($0, $1) })
    }
}

/// In Saka years, or for the old calendar in elapsed years of the Kali Yuga.
public struct HinduSolarDate: Hashable, Codable, Sendable, OwnFields {
    public var year: Int
    public var month: Int
    public var day: Int

    public init(year: Int, month: Int, day: Int) {
        self.year = year
        self.month = month
        self.day = day
    }

    init(_ c: epact_hindu_solar) {
        year = Int(c.year)
        month = Int(c.month)
        day = Int(c.day)
    }

    func c() throws -> epact_hindu_solar {
        try epact_hindu_solar(year: narrow(year), month: narrow(month), day: narrow(day))
    }
}

extension OwnCalendar where Fields == HinduSolarDate {
    /// The calendar hindu-solar.
    public static var hinduSolar: Self {
        Self({ epact_hindu_solar_from_fixed($0, $1) },
             { epact_hindu_solar_to_fixed($0, $1) })
    }
}

extension OwnCalendar where Fields == HinduSolarDate {
    /// The calendar hindu-astronomical-solar.
    public static var hinduAstronomicalSolar: Self {
        Self({ epact_hindu_astronomical_solar_from_fixed($0, $1) },
             { epact_hindu_astronomical_solar_to_fixed($0, $1) })
    }
}

extension OwnCalendar where Fields == HinduSolarDate {
    /// The calendar hindu-old-solar.
    public static var hinduOldSolar: Self {
        Self({ epact_hindu_old_solar_from_fixed($0, $1) },
             { epact_hindu_old_solar_to_fixed($0, $1) })
    }
}

/// The extra days are month 13.
public struct CopticDate: Hashable, Codable, Sendable, OwnFields {
    public var year: Int
    public var month: Int
    public var day: Int

    public init(year: Int, month: Int, day: Int) {
        self.year = year
        self.month = month
        self.day = day
    }

    init(_ c: epact_coptic) {
        year = Int(c.year)
        month = Int(c.month)
        day = Int(c.day)
    }

    func c() throws -> epact_coptic {
        try epact_coptic(year: narrow(year), month: narrow(month), day: narrow(day))
    }
}

extension OwnCalendar where Fields == CopticDate {
    /// The calendar coptic.
    public static var coptic: Self {
        Self({ epact_coptic_from_fixed($0, $1) },
             { epact_coptic_to_fixed($0, $1) })
    }
}

/// In years of the Incarnation, or for ethioaa of the World. The extra days are month 13.
public struct EthiopicDate: Hashable, Codable, Sendable, OwnFields {
    public var year: Int
    public var month: Int
    public var day: Int

    public init(year: Int, month: Int, day: Int) {
        self.year = year
        self.month = month
        self.day = day
    }

    init(_ c: epact_ethiopic) {
        year = Int(c.year)
        month = Int(c.month)
        day = Int(c.day)
    }

    func c() throws -> epact_ethiopic {
        try epact_ethiopic(year: narrow(year), month: narrow(month), day: narrow(day))
    }
}

extension OwnCalendar where Fields == EthiopicDate {
    /// The calendar ethiopic.
    public static var ethiopic: Self {
        Self({ epact_ethiopic_from_fixed($0, $1) },
             { epact_ethiopic_to_fixed($0, $1) })
    }
}

extension OwnCalendar where Fields == EthiopicDate {
    /// The calendar ethioaa.
    public static var ethioaa: Self {
        Self({ epact_ethioaa_from_fixed($0, $1) },
             { epact_ethioaa_to_fixed($0, $1) })
    }
}

/// In years of Nabonassar. The extra days are month 13.
public struct EgyptianDate: Hashable, Codable, Sendable, OwnFields {
    public var year: Int
    public var month: Int
    public var day: Int

    public init(year: Int, month: Int, day: Int) {
        self.year = year
        self.month = month
        self.day = day
    }

    init(_ c: epact_egyptian) {
        year = Int(c.year)
        month = Int(c.month)
        day = Int(c.day)
    }

    func c() throws -> epact_egyptian {
        try epact_egyptian(year: narrow(year), month: narrow(month), day: narrow(day))
    }
}

extension OwnCalendar where Fields == EgyptianDate {
    /// The calendar egyptian.
    public static var egyptian: Self {
        Self({ epact_egyptian_from_fixed($0, $1) },
             { epact_egyptian_to_fixed($0, $1) })
    }
}

/// The extra days are month 13.
public struct ArmenianDate: Hashable, Codable, Sendable, OwnFields {
    public var year: Int
    public var month: Int
    public var day: Int

    public init(year: Int, month: Int, day: Int) {
        self.year = year
        self.month = month
        self.day = day
    }

    init(_ c: epact_armenian) {
        year = Int(c.year)
        month = Int(c.month)
        day = Int(c.day)
    }

    func c() throws -> epact_armenian {
        try epact_armenian(year: narrow(year), month: narrow(month), day: narrow(day))
    }
}

extension OwnCalendar where Fields == ArmenianDate {
    /// The calendar armenian.
    public static var armenian: Self {
        Self({ epact_armenian_from_fixed($0, $1) },
             { epact_armenian_to_fixed($0, $1) })
    }
}

/// A French Republican date. The complementary days are month 13.
public struct FrenchDate: Hashable, Codable, Sendable, OwnFields {
    public var year: Int
    public var month: Int
    public var day: Int

    public init(year: Int, month: Int, day: Int) {
        self.year = year
        self.month = month
        self.day = day
    }

    init(_ c: epact_french) {
        year = Int(c.year)
        month = Int(c.month)
        day = Int(c.day)
    }

    func c() throws -> epact_french {
        try epact_french(year: narrow(year), month: narrow(month), day: narrow(day))
    }
}

extension OwnCalendar where Fields == FrenchDate {
    /// The calendar french.
    public static var french: Self {
        Self({ epact_french_from_fixed($0, $1) },
             { epact_french_to_fixed($0, $1) })
    }
}

extension OwnCalendar where Fields == FrenchDate {
    /// The calendar french-arithmetic.
    public static var frenchArithmetic: Self {
        Self({ epact_french_arithmetic_from_fixed($0, $1) },
             { epact_french_arithmetic_to_fixed($0, $1) })
    }
}

/// Season 90 is summer and 270 is winter. Weekday 0 is Sunday.
public struct IcelandicDate: Hashable, Codable, Sendable, OwnFields {
    public var year: Int
    public var season: Int
    public var week: Int
    public var weekday: Int

    public init(year: Int, season: Int, week: Int, weekday: Int) {
        self.year = year
        self.season = season
        self.week = week
        self.weekday = weekday
    }

    init(_ c: epact_icelandic) {
        year = Int(c.year)
        season = Int(c.season)
        week = Int(c.week)
        weekday = Int(c.weekday)
    }

    func c() throws -> epact_icelandic {
        try epact_icelandic(year: narrow(year), season: narrow(season), week: narrow(week), weekday: narrow(weekday))
    }
}

extension OwnCalendar where Fields == IcelandicDate {
    /// The calendar icelandic.
    public static var icelandic: Self {
        Self({ epact_icelandic_from_fixed($0, $1) },
             { epact_icelandic_to_fixed($0, $1) })
    }
}

/// A date of Japan's lunisolar calendar, in a year of an era. A leap month follows its namesake.
/// Eras are numbered in the order of their first days, from 2 for Taika (645) to 245 for Meiji;
/// epact_era_code names them. Era 1, the Common Era, serves for the years that had none. From 1331
/// to 1392 the eras are those of the Southern Court.
public struct KyurekiDate: Hashable, Codable, Sendable, OwnFields {
    public var era: Int
    public var year: Int
    public var month: Int
    public var leapMonth: Int
    public var day: Int

    public init(era: Int, year: Int, month: Int, leapMonth: Int, day: Int) {
        self.era = era
        self.year = year
        self.month = month
        self.leapMonth = leapMonth
        self.day = day
    }

    init(_ c: epact_kyureki) {
        era = Int(c.era)
        year = Int(c.year)
        month = Int(c.month)
        leapMonth = Int(c.leap_month)
        day = Int(c.day)
    }

    func c() throws -> epact_kyureki {
        try epact_kyureki(era: narrow(era), year: narrow(year), month: narrow(month), leap_month: narrow(leapMonth), day: narrow(day))
    }
}

extension OwnCalendar where Fields == KyurekiDate {
    /// The calendar kyureki.
    public static var kyureki: Self {
        Self({ epact_kyureki_from_fixed($0, $1) },
             { epact_kyureki_to_fixed($0, $1) })
    }
}

/// The year is the Gregorian year in which it begins. A leap month precedes its namesake.
/// `leap_day` is 1 on the second of two days with one number.
public struct MongolianDate: Hashable, Codable, Sendable, OwnFields {
    public var year: Int
    public var month: Int
    public var leapMonth: Int
    public var day: Int
    public var leapDay: Int

    public init(year: Int, month: Int, leapMonth: Int, day: Int, leapDay: Int) {
        self.year = year
        self.month = month
        self.leapMonth = leapMonth
        self.day = day
        self.leapDay = leapDay
    }

    init(_ c: epact_mongolian) {
        year = Int(c.year)
        month = Int(c.month)
        leapMonth = Int(c.leap_month)
        day = Int(c.day)
        leapDay = Int(c.leap_day)
    }

    func c() throws -> epact_mongolian {
        try epact_mongolian(year: narrow(year), month: narrow(month), leap_month: narrow(leapMonth), day: narrow(day), leap_day: narrow(leapDay))
    }
}

extension OwnCalendar where Fields == MongolianDate {
    /// The calendar mongolian.
    public static var mongolian: Self {
        Self({ epact_mongolian_from_fixed($0, $1) },
             { epact_mongolian_to_fixed($0, $1) })
    }
}

/// Month 1 is Tagu, and First Waso is leap month 4. Days 16 to 30 are the waning days 1 to 15. The
/// year of the Myanmar Era turns on New Year's Day, in Tagu or Kason. `late` is 1 for the days of
/// those months that come before it, Late Tagu and Late Kason, and otherwise 0.
public struct MyanmarDate: Hashable, Codable, Sendable, OwnFields {
    public var year: Int
    public var month: Int
    public var leapMonth: Int
    public var day: Int
    public var late: Int

    public init(year: Int, month: Int, leapMonth: Int, day: Int, late: Int) {
        self.year = year
        self.month = month
        self.leapMonth = leapMonth
        self.day = day
        self.late = late
    }

    init(_ c: epact_myanmar) {
        year = Int(c.year)
        month = Int(c.month)
        leapMonth = Int(c.leap_month)
        day = Int(c.day)
        late = Int(c.late)
    }

    func c() throws -> epact_myanmar {
        try epact_myanmar(year: narrow(year), month: narrow(month), leap_month: narrow(leapMonth), day: narrow(day), late: narrow(late))
    }
}

extension OwnCalendar where Fields == MyanmarDate {
    /// The calendar myanmar.
    public static var myanmar: Self {
        Self({ epact_myanmar_from_fixed($0, $1) },
             { epact_myanmar_to_fixed($0, $1) })
    }
}

/// Month 1 begins in November or December, and the first of two eighth months is the leap month.
/// Days 16 to 30 are the waning days 1 to 15. The year is of the Chulasakarat era, and turns in
/// April, in month 5 or 6. It can then end with dates that it began with: `late` is 1 on the second
/// occurrence, and otherwise 0.
public struct ThaiLunarDate: Hashable, Codable, Sendable, OwnFields {
    public var year: Int
    public var month: Int
    public var leapMonth: Int
    public var day: Int
    public var late: Int

    public init(year: Int, month: Int, leapMonth: Int, day: Int, late: Int) {
        self.year = year
        self.month = month
        self.leapMonth = leapMonth
        self.day = day
        self.late = late
    }

    init(_ c: epact_thai_lunar) {
        year = Int(c.year)
        month = Int(c.month)
        leapMonth = Int(c.leap_month)
        day = Int(c.day)
        late = Int(c.late)
    }

    func c() throws -> epact_thai_lunar {
        try epact_thai_lunar(year: narrow(year), month: narrow(month), leap_month: narrow(leapMonth), day: narrow(day), late: narrow(late))
    }
}

extension OwnCalendar where Fields == ThaiLunarDate {
    /// The calendar thai-lunar.
    public static var thaiLunar: Self {
        Self({ epact_thai_lunar_from_fixed($0, $1) },
             { epact_thai_lunar_to_fixed($0, $1) })
    }
}

/// Month 1 is Mikasar. The fields are as in epact_thai_lunar.
public struct KhmerDate: Hashable, Codable, Sendable, OwnFields {
    public var year: Int
    public var month: Int
    public var leapMonth: Int
    public var day: Int
    public var late: Int

    public init(year: Int, month: Int, leapMonth: Int, day: Int, late: Int) {
        self.year = year
        self.month = month
        self.leapMonth = leapMonth
        self.day = day
        self.late = late
    }

    init(_ c: epact_khmer) {
        year = Int(c.year)
        month = Int(c.month)
        leapMonth = Int(c.leap_month)
        day = Int(c.day)
        late = Int(c.late)
    }

    func c() throws -> epact_khmer {
        try epact_khmer(year: narrow(year), month: narrow(month), leap_month: narrow(leapMonth), day: narrow(day), late: narrow(late))
    }
}

extension OwnCalendar where Fields == KhmerDate {
    /// The calendar khmer.
    public static var khmer: Self {
        Self({ epact_khmer_from_fixed($0, $1) },
             { epact_khmer_to_fixed($0, $1) })
    }
}

/// Month 1 is Boishakh, and the year is the Bangabda.
public struct BengaliDate: Hashable, Codable, Sendable, OwnFields {
    public var year: Int
    public var month: Int
    public var day: Int

    public init(year: Int, month: Int, day: Int) {
        self.year = year
        self.month = month
        self.day = day
    }

    init(_ c: epact_bengali) {
        year = Int(c.year)
        month = Int(c.month)
        day = Int(c.day)
    }

    func c() throws -> epact_bengali {
        try epact_bengali(year: narrow(year), month: narrow(month), day: narrow(day))
    }
}

extension OwnCalendar where Fields == BengaliDate {
    /// The calendar bangladesh.
    public static var bangladesh: Self {
        Self({ epact_bangladesh_from_fixed($0, $1) },
             { epact_bangladesh_to_fixed($0, $1) })
    }
}

extension OwnCalendar where Fields == BengaliDate {
    /// The calendar bengali-india.
    public static var bengaliIndia: Self {
        Self({ epact_bengali_india_from_fixed($0, $1) },
             { epact_bengali_india_to_fixed($0, $1) })
    }
}

/// Month 1 is Chithirai, and the year is of the Saka era.
public struct TamilDate: Hashable, Codable, Sendable, OwnFields {
    public var year: Int
    public var month: Int
    public var day: Int

    public init(year: Int, month: Int, day: Int) {
        self.year = year
        self.month = month
        self.day = day
    }

    init(_ c: epact_tamil) {
        year = Int(c.year)
        month = Int(c.month)
        day = Int(c.day)
    }

    func c() throws -> epact_tamil {
        try epact_tamil(year: narrow(year), month: narrow(month), day: narrow(day))
    }
}

extension OwnCalendar where Fields == TamilDate {
    /// The calendar tamil.
    public static var tamil: Self {
        Self({ epact_tamil_from_fixed($0, $1) },
             { epact_tamil_to_fixed($0, $1) })
    }
}

/// Month 1 is Chingam, and the year is of the Kollam era.
public struct MalayalamDate: Hashable, Codable, Sendable, OwnFields {
    public var year: Int
    public var month: Int
    public var day: Int

    public init(year: Int, month: Int, day: Int) {
        self.year = year
        self.month = month
        self.day = day
    }

    init(_ c: epact_malayalam) {
        year = Int(c.year)
        month = Int(c.month)
        day = Int(c.day)
    }

    func c() throws -> epact_malayalam {
        try epact_malayalam(year: narrow(year), month: narrow(month), day: narrow(day))
    }
}

extension OwnCalendar where Fields == MalayalamDate {
    /// The calendar malayalam.
    public static var malayalam: Self {
        Self({ epact_malayalam_from_fixed($0, $1) },
             { epact_malayalam_to_fixed($0, $1) })
    }
}

/// Month 1 is Chet, which begins on 14 March.
public struct NanakshahiDate: Hashable, Codable, Sendable, OwnFields {
    public var year: Int
    public var month: Int
    public var day: Int

    public init(year: Int, month: Int, day: Int) {
        self.year = year
        self.month = month
        self.day = day
    }

    init(_ c: epact_nanakshahi) {
        year = Int(c.year)
        month = Int(c.month)
        day = Int(c.day)
    }

    func c() throws -> epact_nanakshahi {
        try epact_nanakshahi(year: narrow(year), month: narrow(month), day: narrow(day))
    }
}

extension OwnCalendar where Fields == NanakshahiDate {
    /// The calendar nanakshahi.
    public static var nanakshahi: Self {
        Self({ epact_nanakshahi_from_fixed($0, $1) },
             { epact_nanakshahi_to_fixed($0, $1) })
    }
}

/// The year is the Gregorian year in which it begins. A leap month follows its namesake, unlike
/// Tibet's. `leap_day` is 1 on the second of two days with one number.
public struct BhutaneseDate: Hashable, Codable, Sendable, OwnFields {
    public var year: Int
    public var month: Int
    public var leapMonth: Int
    public var day: Int
    public var leapDay: Int

    public init(year: Int, month: Int, leapMonth: Int, day: Int, leapDay: Int) {
        self.year = year
        self.month = month
        self.leapMonth = leapMonth
        self.day = day
        self.leapDay = leapDay
    }

    init(_ c: epact_bhutanese) {
        year = Int(c.year)
        month = Int(c.month)
        leapMonth = Int(c.leap_month)
        day = Int(c.day)
        leapDay = Int(c.leap_day)
    }

    func c() throws -> epact_bhutanese {
        try epact_bhutanese(year: narrow(year), month: narrow(month), leap_month: narrow(leapMonth), day: narrow(day), leap_day: narrow(leapDay))
    }
}

extension OwnCalendar where Fields == BhutaneseDate {
    /// The calendar bhutanese.
    public static var bhutanese: Self {
        Self({ epact_bhutanese_from_fixed($0, $1) },
             { epact_bhutanese_to_fixed($0, $1) })
    }
}

/// At correlation 584283. The baktun is negative before the epoch.
public struct MayanLongCountDate: Hashable, Codable, Sendable, OwnFields {
    public var baktun: Int
    public var katun: Int
    public var tun: Int
    public var uinal: Int
    public var kin: Int

    public init(baktun: Int, katun: Int, tun: Int, uinal: Int, kin: Int) {
        self.baktun = baktun
        self.katun = katun
        self.tun = tun
        self.uinal = uinal
        self.kin = kin
    }

    init(_ c: epact_mayan_long_count) {
        baktun = Int(c.baktun)
        katun = Int(c.katun)
        tun = Int(c.tun)
        uinal = Int(c.uinal)
        kin = Int(c.kin)
    }

    func c() throws -> epact_mayan_long_count {
        try epact_mayan_long_count(baktun: narrow(baktun), katun: narrow(katun), tun: narrow(tun), uinal: narrow(uinal), kin: narrow(kin))
    }
}

extension OwnCalendar where Fields == MayanLongCountDate {
    /// The calendar mayan-long-count.
    public static var mayanLongCount: Self {
        Self({ epact_mayan_long_count_from_fixed($0, $1) },
             { epact_mayan_long_count_to_fixed($0, $1) })
    }
}

/// Days count from 0.
public struct MayanHaabDate: Hashable, Codable, Sendable, OwnFields {
    public var month: Int
    public var day: Int

    public init(month: Int, day: Int) {
        self.month = month
        self.day = day
    }

    init(_ c: epact_mayan_haab) {
        month = Int(c.month)
        day = Int(c.day)
    }

    func c() throws -> epact_mayan_haab {
        try epact_mayan_haab(month: narrow(month), day: narrow(day))
    }
}

extension OwnCycle where Fields == MayanHaabDate {
    /// The calendar mayan-haab.
    public static var mayanHaab: Self {
        Self({ epact_mayan_haab_from_fixed($0, $1) },
             { epact_mayan_haab_on_or_before($0, $1, $2) })
    }
}

/// Number 1 to 13, name 1 to 20.
public struct MayanTzolkinDate: Hashable, Codable, Sendable, OwnFields {
    public var number: Int
    public var name: Int

    public init(number: Int, name: Int) {
        self.number = number
        self.name = name
    }

    init(_ c: epact_mayan_tzolkin) {
        number = Int(c.number)
        name = Int(c.name)
    }

    func c() throws -> epact_mayan_tzolkin {
        try epact_mayan_tzolkin(number: narrow(number), name: narrow(name))
    }
}

extension OwnCycle where Fields == MayanTzolkinDate {
    /// The calendar mayan-tzolkin.
    public static var mayanTzolkin: Self {
        Self({ epact_mayan_tzolkin_from_fixed($0, $1) },
             { epact_mayan_tzolkin_on_or_before($0, $1, $2) })
    }
}

/// Days count from 1. Month 19 is the nemontemi.
public struct AztecXihuitlDate: Hashable, Codable, Sendable, OwnFields {
    public var month: Int
    public var day: Int

    public init(month: Int, day: Int) {
        self.month = month
        self.day = day
    }

    init(_ c: epact_aztec_xihuitl) {
        month = Int(c.month)
        day = Int(c.day)
    }

    func c() throws -> epact_aztec_xihuitl {
        try epact_aztec_xihuitl(month: narrow(month), day: narrow(day))
    }
}

extension OwnCycle where Fields == AztecXihuitlDate {
    /// The calendar aztec-xihuitl.
    public static var aztecXihuitl: Self {
        Self({ epact_aztec_xihuitl_from_fixed($0, $1) },
             { epact_aztec_xihuitl_on_or_before($0, $1, $2) })
    }
}

/// Number 1 to 13, name 1 to 20.
public struct AztecTonalpohualliDate: Hashable, Codable, Sendable, OwnFields {
    public var number: Int
    public var name: Int

    public init(number: Int, name: Int) {
        self.number = number
        self.name = name
    }

    init(_ c: epact_aztec_tonalpohualli) {
        number = Int(c.number)
        name = Int(c.name)
    }

    func c() throws -> epact_aztec_tonalpohualli {
        try epact_aztec_tonalpohualli(number: narrow(number), name: narrow(name))
    }
}

extension OwnCycle where Fields == AztecTonalpohualliDate {
    /// The calendar aztec-tonalpohualli.
    public static var aztecTonalpohualli: Self {
        Self({ epact_aztec_tonalpohualli_from_fixed($0, $1) },
             { epact_aztec_tonalpohualli_on_or_before($0, $1, $2) })
    }
}

/// The name of a day's year. The five nemontemi have none, and give EPACT_ERROR_NOT_FOUND.
public struct AztecXiuhmolpilliDate: Hashable, Codable, Sendable, OwnFields {
    public var number: Int
    public var name: Int

    public init(number: Int, name: Int) {
        self.number = number
        self.name = name
    }

    init(_ c: epact_aztec_xiuhmolpilli) {
        number = Int(c.number)
        name = Int(c.name)
    }

    func c() throws -> epact_aztec_xiuhmolpilli {
        try epact_aztec_xiuhmolpilli(number: narrow(number), name: narrow(name))
    }
}

extension OwnCycle where Fields == AztecXiuhmolpilliDate {
    /// The calendar aztec-xiuhmolpilli.
    public static var aztecXiuhmolpilli: Self {
        Self({ epact_aztec_xiuhmolpilli_from_fixed($0, $1) },
             { epact_aztec_xiuhmolpilli_on_or_before($0, $1, $2) })
    }
}

/// `luang` is 0 or 1, and `dasawara` 0 to 9. The other weeks count from 1.
public struct PawukonDate: Hashable, Codable, Sendable, OwnFields {
    public var luang: Int
    public var dwiwara: Int
    public var triwara: Int
    public var caturwara: Int
    public var pancawara: Int
    public var sadwara: Int
    public var saptawara: Int
    public var asatawara: Int
    public var sangawara: Int
    public var dasawara: Int

    public init(luang: Int, dwiwara: Int, triwara: Int, caturwara: Int, pancawara: Int, sadwara: Int, saptawara: Int, asatawara: Int, sangawara: Int, dasawara: Int) {
        self.luang = luang
        self.dwiwara = dwiwara
        self.triwara = triwara
        self.caturwara = caturwara
        self.pancawara = pancawara
        self.sadwara = sadwara
        self.saptawara = saptawara
        self.asatawara = asatawara
        self.sangawara = sangawara
        self.dasawara = dasawara
    }

    init(_ c: epact_pawukon) {
        luang = Int(c.luang)
        dwiwara = Int(c.dwiwara)
        triwara = Int(c.triwara)
        caturwara = Int(c.caturwara)
        pancawara = Int(c.pancawara)
        sadwara = Int(c.sadwara)
        saptawara = Int(c.saptawara)
        asatawara = Int(c.asatawara)
        sangawara = Int(c.sangawara)
        dasawara = Int(c.dasawara)
    }

    func c() throws -> epact_pawukon {
        try epact_pawukon(luang: narrow(luang), dwiwara: narrow(dwiwara), triwara: narrow(triwara), caturwara: narrow(caturwara), pancawara: narrow(pancawara), sadwara: narrow(sadwara), saptawara: narrow(saptawara), asatawara: narrow(asatawara), sangawara: narrow(sangawara), dasawara: narrow(dasawara))
    }
}

extension OwnCycle where Fields == PawukonDate {
    /// The calendar pawukon.
    public static var pawukon: Self {
        Self({ epact_pawukon_from_fixed($0, $1) },
             { epact_pawukon_on_or_before($0, $1, $2) })
    }
}

/// Prefix 1 to 6, stem 1 to 7.
public struct AkanDate: Hashable, Codable, Sendable, OwnFields {
    public var prefix: Int
    public var stem: Int

    public init(prefix: Int, stem: Int) {
        self.prefix = prefix
        self.stem = stem
    }

    init(_ c: epact_akan) {
        prefix = Int(c.prefix)
        stem = Int(c.stem)
    }

    func c() throws -> epact_akan {
        try epact_akan(prefix: narrow(prefix), stem: narrow(stem))
    }
}

extension OwnCycle where Fields == AkanDate {
    /// The calendar akan.
    public static var akan: Self {
        Self({ epact_akan_from_fixed($0, $1) },
             { epact_akan_on_or_before($0, $1, $2) })
    }
}
