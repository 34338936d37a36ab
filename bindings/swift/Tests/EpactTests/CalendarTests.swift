import CEpact
import Epact
import XCTest

final class CalendarTests: XCTestCase {
    func testTheCConstantsAreVisible() {
        equal(EPACT_FIXED_NONE, Int64.min)
        equal(EPACT_DATE32_NONE, Int32.min)
        equal(EpactLibrary.version, "\(EPACT_VERSION_MAJOR).\(EPACT_VERSION_MINOR).\(EPACT_VERSION_PATCH)")
    }

    func testConversion() throws {
        let (chinese, gregorian) = try (calendar("Chinese"), calendar("gregorian"))
        let leapMonth = CalendarDate(year: 2033, month: 11, isLeapMonth: true, day: 1)
        try equal(chinese.date(of: day("2033-12-22")), leapMonth)
        try equal(chinese.day(of: leapMonth), day("2033-12-22"))
        equal("\(leapMonth)", "2033-11L-01")
        try equal(chinese.string(from: day("1987-07-26")), "1987-06L-01")
        try equal(chinese.day(from: "1987-06L-01"), day("1987-07-26"))
        try equal(gregorian.day(of: CalendarDate(year: 2018, month: 2, day: 29), overflow: .clamp), day("2018-02-28"))
        try equal(gregorian.day(year: 2024, dayOfYear: 60), day("2024-02-29"))
        try equal(gregorian.day(weekYear: 2020, week: 53, weekday: .sunday), day("2021-01-03"))
        try equal(gregorian.convert(CalendarDate(year: 2033, month: 12, day: 22), to: chinese), leapMonth)
        try equal(chinese.isDate(CalendarDate(year: 2033, month: 11, day: 2), before: leapMonth), true)
        try equal(gregorian.part(Part(name: "week_year"), of: day("2024-12-31")), 2025)
        try equal(gregorian.basis(of: day("2024-12-31")), .rule)
        try equal(gregorian.firstUse, day("1582-10-15"))
    }

    func testEveryCalendarOpens() throws {
        let ids = try CalendarSystem.ids()
        XCTAssertGreaterThan(ids.count, 40)
        try equal(ids.map { try calendar($0).id }, ids)
    }

    func testErrors() throws {
        XCTAssertThrowsError(try day("2018-02-29")) {
            equal($0.localizedDescription, "2018-02-29: February 2018 has 28 days")
        }
        XCTAssertThrowsError(try day("2018-02-2x")) {
            XCTAssertGreaterThanOrEqual(($0 as? EpactError)?.byteOffset ?? 0, 8)
        }
        fails(.unknownName) { try calendar("persain") }
        fails(.syntax) { try calendar("persian\0x") }
        fails(.syntax) { try day("") }
        fails(.outOfRange) { try calendar("chinese").date(of: Day(fixed: .min)) }
        fails(.outOfRange) { try calendar("gregorian").year(.max) }
        fails(.unsupported) { try calendar("mayan-haab").months(inYear: 1) }
    }

    func testDays() throws {
        let y2k = try day("۲۰۰۰-۰۱-۰۱")
        equal(y2k.weekday, .saturday)
        try equal(y2k.iso([.week, .basic]), "1999W526")
        try equal(y2k.julianDate(), 2451544.5)
        try equal([y2k.julianDay(), y2k.modifiedJulianDay()], [2_451_545, 51544])
        try equal([y2k.unixSeconds(), y2k.gregorianDays()], [946_684_800, 730_485])
        try equal(y2k.date32(), 10957)
        try equal([y2k.excelSerial(), y2k.excel1904Serial()], [36526, 35064])
        let back = try [
            Day(julianDate: 2451545.4), Day(julianDay: 2_451_545), Day(modifiedJulianDay: 51544),
            Day(unixSeconds: 946_684_801), Day(date32: 10957), Day(gregorianDays: 730_485),
            Day(excelSerial: 36526), Day(excel1904Serial: 35064),
        ]
        equal(Set(back), [y2k])
        try XCTAssertLessThanOrEqual(abs(Day.today().distance(to: Day.todayUTC())), 1)
        try equal(String(decoding: JSONEncoder().encode([y2k]), as: UTF8.self), #"["2000-01-01"]"#)
        try equal(JSONDecoder().decode([Day].self, from: Data(#"["2000-01-01"]"#.utf8)), [y2k])
    }

    func testOwnFields() throws {
        let (longCount, tzolkin, solstice) = try (
            calendar("mayan-long-count"), calendar("mayan-tzolkin"), day("2012-12-21")
        )
        try equal(longCount.fieldNames().first, "baktun")
        try equal(longCount.fields(of: solstice), [13, 0, 0, 0, 0])
        try equal(longCount.day(fields: [13, 0, 0, 0, 0]), solstice)
        try equal(longCount.convert(fields: [13, 0, 0, 0, 0], to: tzolkin), [4, 20])
        try equal(tzolkin.day(fields: [4, 20], onOrBefore: day("2013-01-01")), solstice)
        try equal(tzolkin.name(ofValue: 20, inField: "name"), "Ahau")

        let fourAhau = MayanTzolkinDate(number: 4, name: 20)
        try equal(OwnCalendar.hebrew.date(of: solstice), HebrewDate(year: 5773, month: 10, day: 8))
        try equal(OwnCalendar.persian.day(of: PersianDate(year: 1404, month: 1, day: 1)), day("2025-03-21"))
        try equal(OwnCycle.mayanTzolkin.date(of: solstice), fourAhau)
        try equal(OwnCycle.mayanTzolkin.day(of: fourAhau, onOrBefore: day("2013-01-01")), solstice)
        fails(.day) { try OwnCalendar.gregorian.day(of: GregorianDate(year: 2018, month: 2, day: 29)) }
    }

    func testYearsAndMonths() throws {
        let (gregorian, hebrew) = try (calendar("gregorian"), calendar("hebrew"))
        try equal(gregorian.year(2020).days.count, 366)
        try equal(hebrew.year(5784).leapMonth, 5)
        try equal(hebrew.months(inYear: 5784)[5], hebrew.month(.leap(5), inYear: 5784))
        try equal(hebrew.month(.leap(5), inYear: 5784).days, day("2024-02-10")...day("2024-03-10"))
        try equal(gregorian.lengths(ofMonth: 2), 28...29)
        try equal(gregorian.occurrences(of: CalendarDate(year: 2023, month: 2, day: 29)), 0)
        try equal(gregorian.day(nth: 4, .thursday, year: 2024, month: 11), day("2024-11-28"))
        try equal(gregorian.quarter(2, inYear: 2024).upperBound, day("2024-06-30"))
        try equal(gregorian.week(53, inWeekYear: 2020).lowerBound, day("2020-12-28"))
        try XCTAssert(gregorian.weekOfMonth(of: day("2021-01-01")) == (2020, MonthCode(12), 5))
    }

    func testNames() throws {
        let (chinese, japanese) = try (calendar("chinese"), calendar("japanese"))
        try equal(calendar("hebrew").name(ofMonth: 6, inYear: 5784), "Adar II")
        try equal(japanese.name(of: .sunday), "Sunday")
        try equal(japanese.code(ofEra: 6), "reiwa")
        try equal(japanese.year(era: 6, yearOfEra: 7), 2025)
        try equal(YearNames.sexagenary(chinese.sexagenary(of: day("2024-06-01")).year), "jia-chen")
        try equal(chinese.zodiacAnimal(ofYear: 2024), "Dragon")
        try equal(YearNames.olympiad(ofJulianYear: 1).cycle, 195)
        try equal(YearNames.julianYear(ofOlympiad: 1, year: 1), -776)
        try equal([YearNames.auc(ofJulianYear: 1), YearNames.julianYear(ofAUC: 1)], [754, -753])
        equal(EpactLibrary.ordinalSuffix(of: 22), "nd")
    }

    func testVariants() throws {
        let announced = try calendar("islamic-umalqura").with(monthStarts: [
            MonthStart(day("2025-03-02"), year: 1446, month: 9), MonthStart(day("2025-03-31"), year: 1446, month: 10),
        ])
        try equal(announced.string(from: day("2025-03-02")), "1446-09-01")

        let rule = WeekRule(firstWeekday: .sunday, minDays: 1, weekend: [.saturday, .sunday])
        try equal(CalendarSystem(locale: "en-US").weekRule(), rule)
        try equal(calendar("gregorian").with(weekRule: rule).week(1, inWeekYear: 2021).lowerBound, day("2020-12-27"))
        try equal(CalendarSystem(territory: "IR").id, "persian")
        try equal(CalendarSystem.ids(inTerritory: "TH"), ["buddhist", "gregorian"])

        let table = [
            MonthStart(Day(fixed: 1), year: 1, month: 1), MonthStart(Day(fixed: 21), year: 1, month: 2),
            MonthStart(Day(fixed: 51), year: 2, month: 1),
        ]
        try equal(CalendarSystem(monthStarts: table, repeats: true).string(from: Day(fixed: 71)), "0002-02-01")
        fails(.outOfRange) { try CalendarSystem(monthStarts: table).date(of: Day(fixed: 71)) }
    }

    func testTasksShareAHandle() async throws {
        let (chinese, newYear) = try (calendar("chinese"), day("2027-02-06"))
        let dates = try await withThrowingTaskGroup(of: CalendarDate.self) { group in
            for _ in 0..<50 { group.addTask { try chinese.date(of: newYear) } }
            return try await group.reduce(into: Set<CalendarDate>()) { $0.insert($1) }
        }
        equal(dates, [CalendarDate(year: 2027, month: 1, day: 1)])
    }
}
