import Epact
import XCTest

final class FoundationTests: XCTestCase {
    func testDates() throws {
        try equal(Instant(Date(timeIntervalSince1970: -1.5)), Instant(seconds: -2, nanosecond: 500_000_000))
        try equal(Instant(Date(timeIntervalSince1970: 1_742_461_260.123)).iso(), "2025-03-20T09:01:00.123Z")
        try equal(at("1969-12-31T23:59:58.5Z").date, Date(timeIntervalSince1970: -1.5))
        fails(.outOfRange) { try Instant(Date(timeIntervalSince1970: .nan)) }

        let (evening, persian) = try (at("2025-03-20T21:00Z").date, calendar("persian"))
        try equal(persian.date(of: evening, in: Zone("UTC")), CalendarDate(year: 1403, month: 12, day: 30))
        try equal(persian.date(of: evening, in: Zone("Asia/Tehran")), CalendarDate(year: 1404, month: 1, day: 1))
    }

    func testTimeZones() throws {
        let summer = try at("2024-07-01T00:00Z")
        for zone in [TimeZone(identifier: "Europe/Oslo"), TimeZone(secondsFromGMT: 19800), TimeZone(secondsFromGMT: 0)]
        {
            let zone = try XCTUnwrap(zone)
            try equal(Zone(zone).offset(at: summer), zone.secondsFromGMT(for: summer.date))
        }
    }

    /// Amete Alem is left out, since on Linux Foundation 6.0 gives years of Amete Mihret for it.
    func testComponentsAreNumberedAsFoundationNumbersThem() throws {
        let shared: [String: Calendar.Identifier] = [
            "gregorian": .gregorian, "buddhist": .buddhist, "chinese": .chinese, "coptic": .coptic,
            "ethiopic": .ethiopicAmeteMihret, "hebrew": .hebrew, "indian": .indian,
            "islamic-civil": .islamicCivil, "japanese": .japanese, "persian": .persian, "roc": .republicOfChina,
        ]
        for (id, identifier) in shared {
            let ours = try calendar(id)
            var theirs = Calendar(identifier: identifier)
            theirs.timeZone = try XCTUnwrap(TimeZone(secondsFromGMT: 0))
            for day in try stride(from: day("2019-01-01"), to: day("2025-01-01"), by: 23) {
                let midnight = try LocalDateTime(day).instant(offset: 0).date
                var components = theirs.dateComponents([.era, .year, .month, .day], from: midnight)
                try XCTAssertEqual(theirs.date(from: ours.dateComponents(of: day)), midnight, "\(id) \(day)")
                try XCTAssertEqual(ours.day(of: components), day, id)
                components.calendar = theirs
                try XCTAssertEqual(calendar("julian").day(of: components), day, id)
            }
        }
    }

    func testComponentsWithATime() throws {
        let (persian, evening) = try (calendar("persian"), local("2025-03-20T18:30:05.25"))
        let components = try persian.dateComponents(of: evening)
        equal([components.year, components.month, components.day, components.hour], [1403, 12, 30, 18])
        try equal(persian.localDateTime(of: components), evening)
    }

    func testComponentsThatNameNoDay() throws {
        let february = DateComponents(calendar: Calendar(identifier: .gregorian), year: 2018, month: 2, day: 29)
        fails(.day) { try calendar("persian").day(of: february) }
        fails(.ambiguous) { try calendar("persian").day(of: DateComponents(month: 1, day: 1)) }
        fails(.ambiguous) { try calendar("chinese").day(of: DateComponents(year: 41, month: 1, day: 1)) }
        fails(.leap) { try calendar("hebrew").day(of: DateComponents(year: 5785, month: 6, day: 1)) }
        fails(.badArgument) { try calendar("ethioaa").day(of: DateComponents(era: 1, year: 2011, month: 1, day: 1)) }
        fails(.outOfRange) { try calendar("japanese").day(of: DateComponents(era: 231, year: 2, month: 1, day: 1)) }
    }
}
