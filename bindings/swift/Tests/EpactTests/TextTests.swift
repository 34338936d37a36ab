import Epact
import XCTest

final class TextTests: XCTestCase {
    func testPatterns() throws {
        let gregorian = try calendar("gregorian")
        let written = try Format(gregorian, pattern: "EEEE, d MMMM y")
        try equal(written.string(from: day("2018-09-26")), "Wednesday, 26 September 2018")
        try equal(written.day(from: "wed, 26 sep 2018"), day("2018-09-26"))
        fails(.mismatch) { try written.day(from: "Monday, 26 September 2018") }
        fails(.syntax) { try Format(gregorian, pattern: "'open") }
        for length in [0, 63, 64, 500] {
            let dashes = String(repeating: "-", count: length)
            try equal(Format(gregorian, pattern: dashes).string(from: Day(fixed: 1)), dashes)
        }
    }

    func testPatternsWithTimes() throws {
        let clock = try Format(calendar("gregorian"), pattern: "%Y-%m-%d %H:%M", syntax: .strftime)
        let (oslo, instant) = try (Zone("Europe/Oslo"), at("2001-09-09T01:46Z"))
        try equal(clock.string(from: clock.localDateTime(from: "2001-9-9 3:46")), "2001-09-09 03:46")
        try equal(clock.string(from: instant, in: oslo), "2001-09-09 03:46")
        try equal(clock.instant(from: "2001-09-09 03:46", in: oslo), instant)

        let named = try Format(calendar("gregorian"), pattern: "y-MM-dd HH:mm VV").with(database: .bundled)
        try equal(named.instant(from: "2001-09-09 03:46 Europe/Oslo"), instant)
        let hours = try Format(calendar("gregorian"), pattern: "h:mm a")
        try equal(hours.string(from: hours.time(from: "3:46 pm")), "3:46 PM")
    }

    func testReadingAndStyles() throws {
        let reader = try Format(forReading: calendar("persian"))
        try equal(reader.day(from: "Esfand 30th, 1403"), day("2025-03-20"))
        try equal(reader.month(from: "1403/12"), day("2025-02-19")...day("2025-03-20"))
        fails(.ambiguous) { try reader.day(from: "30 Esfand") }

        let german = try Format(calendar("gregorian"), dateStyle: .medium, timeStyle: .short, locale: "de")
        try equal(german.string(from: local("2018-03-26T14:30")), "26.03.2018, 14:30")
    }

    func testLanguages() throws {
        let gregorian = try calendar("gregorian")
        try equal(Format(gregorian, style: .long, locale: "de").string(from: day("2018-03-26")), "26. März 2018")
        let french = try Language(gregorian, locale: "fr", own: [OwnNames(.daySuffix, ["er", ""])])
        try equal(french.name(.month, 8), "août")
        try equal(Format(french, pattern: "ddd MMMM").string(from: day("2018-08-01")), "1er août")
        try equal(Language(gregorian).name(.weekday, 2, width: .abbreviated), "Tue")
        fails(.badArgument) { try Language(gregorian, own: [OwnNames(.month, [])]) }
    }

    func testISO() throws {
        let time = try TimeOfDay.parse(iso: "14:30:00.500")
        try equal(time.value.iso(digits: time.digits), "14:30:00.500")
        try equal("\(local("2018-W39-3T14:30"))", "2018-09-26T14:30:00")
        let instant = try Instant.parse(iso: "20141004T234432-03")
        equal(instant.zone?.name, "-03:00")
        try equal(instant.value.iso(offset: -10800), "2014-10-04T23:44:32-03:00")
        try equal(
            PeriodAndTime(iso: "P3Y6M4DT12H30M5S"), PeriodAndTime(Period(years: 3, months: 6, days: 4), .seconds(45005))
        )
    }

    /// The first two texts are the examples of RFC 3339 and RFC 9110.
    func testInternetTimestamps() throws {
        let when = try Instant.parse(rfc3339: "1996-12-19T16:39:57-08:00").value
        try equal(when.rfc3339(), "1996-12-20T00:39:57Z")
        try equal(Instant(httpDate: "Sunday, 06-Nov-94 08:49:37 GMT").httpDate(), "Sun, 06 Nov 1994 08:49:37 GMT")
        try equal(when.rfc2822(offset: -28800), "Thu, 19 Dec 1996 16:39:57 -0800")
        try equal(Instant.parse(rfc2822: "19 Dec 96 16:39:57 PST").value, when)
        try equal(local("2003-04-09T07:53:03").asctime(), "Wed Apr  9 07:53:03 2003")
        try equal(LocalDateTime(asctime: "Wed Apr  9 07:53:03 2003"), local("2003-04-09T07:53:03"))
    }

    func testTextThatNamesAZoneOrACalendar() throws {
        let text = "1996-12-19T16:39:57.50-08:00[America/Los_Angeles][u-ca=hebrew]"
        let read: Parsed<Instant> = try Instant.parse(rfc9557: text)
        let zone = try XCTUnwrap(read.zone)
        try equal(read.value.rfc9557(in: zone, calendar: calendar(read.calendarID), digits: read.digits), text)
        let zoned = try read.value.zoned(in: zone, digits: 0)
        equal(zoned, "1996-12-19 16:39:57-08:00 PST America/Los_Angeles")
        try equal(Instant.parse(zoned: zoned).zone?.name, zone.name)

        try equal(day("2000-05-02").rfc9557(calendar: calendar("hebrew")), "2000-05-02[u-ca=hebrew]")
        try equal(Day.parse(rfc9557: "2000-05-02[u-ca=hebrew]").calendarID, "hebrew")
        try equal(LocalDateTime.parse(rfc9557: "2000-05-02T12:00[u-ca=hebrew]").value.rfc9557(), "2000-05-02T12:00:00")
    }
}
