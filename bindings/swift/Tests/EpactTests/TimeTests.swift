import Epact
import XCTest

final class TimeTests: XCTestCase {
    func testTimesOfDay() throws {
        let (late, early) = try (TimeOfDay(hour: 23), TimeOfDay(parts: 1, perDay: 24))
        try equal(late.adding(.hours(2)), early)
        try equal(late.elapsed(until: early), .hours(-22))
        try equal(late.parts(perDay: 24), 23)
        XCTAssert(early < late && !(late < early))
        fails(.time) { try TimeOfDay(hour: 24) }
    }

    @available(macOS 13, *)
    func testDurations() {
        equal(ElapsedTime(Duration.milliseconds(-1500)), .milliseconds(-1500))
        equal(ElapsedTime.milliseconds(-1500).nanoseconds, -500_000_000)
        equal(ElapsedTime.milliseconds(-1500).duration, .milliseconds(-1500))
    }

    func testDateTimes() throws {
        let (eve, y2k) = try (LocalDateTime(day("1999-12-31"), TimeOfDay(hour: 23)), local("2000-01-01T00:00"))
        try equal(eve.adding(.hours(1)), y2k)
        try equal(eve.elapsed(until: y2k), .hours(1))
        try equal(eve.rounded(to: .hours(24)), y2k)
        try equal(y2k.gregorianSeconds(), 63_113_904_000)
        try equal(LocalDateTime(gregorianSeconds: 63_113_904_000), y2k)
        XCTAssert(eve < y2k)
        fails(.outOfRange) { try LocalDateTime(Day(fixed: .max)) }

        let gregorian = try calendar("gregorian")
        try equal(gregorian.adding(Period(months: 2), to: eve), local("2000-02-29T23:00"))
        try equal(gregorian.period(from: y2k, to: local("2001-03-04T05:00")).iso(), "P1Y2M3DT5H")
    }

    func testInstants() throws {
        let noon = try local("2000-01-01T13:00").instant(offset: 3600)
        try equal(noon.local(offset: -3600), local("2000-01-01T11:00"))
        try equal(noon.julianDate(), 2_451_545)
        try equal(Instant(julianDate: 2_451_545), noon)
        try equal(noon.unixTime(.milliseconds), 946_728_000_000)
        try equal(Instant(unixTime: 946_728_000, .seconds), noon)
        try equal(noon.adding(.minutes(50)).rounded(to: .hours(1), .floor), noon)
        try equal(noon.elapsed(until: at("2000-01-01T12:50Z")), .minutes(50))
        try XCTAssert(noon < Instant.now())
        fails(.outOfRange) { try Instant(seconds: .max) }
    }

    func testARepeatedHour() throws {
        let (zone, twice) = try (Zone("america/los_angeles"), local("2017-11-05T01:00"))
        equal(zone.name, "America/Los_Angeles")
        try equal(zone.instant(of: twice), at("2017-11-05T08:00Z"))
        try equal(zone.instant(of: twice, ambiguity: .later), at("2017-11-05T09:00Z"))
        fails(.ambiguous) { try zone.instant(of: twice, ambiguity: .reject) }
        try equal(zone.occurrences(of: twice), 2)
        try equal(zone.local(at: at("2017-11-05T09:00Z")), twice)
        try equal(zone.info(at: at("2017-11-05T08:00Z")).abbreviation, "PDT")
    }

    func testZoneRules() throws {
        let (oslo, india, spring) = try (
            Zone("Europe/Oslo", in: .bundled), Zone(offset: 19800), at("2024-03-31T01:00Z")
        )
        try equal(oslo.transition(after: at("2024-01-01T00:00Z")), spring)
        try equal(oslo.transition(before: at("2024-07-01T00:00Z")), spring)
        try equal(india.transition(after: spring), nil)
        try equal(oslo.offset(at: spring), 7200)
        try equal(oslo.adding(-1, .days, to: spring, in: calendar("gregorian")), at("2024-03-30T02:00Z"))
        try equal(oslo.adding(Period(days: -1), to: spring, in: calendar("gregorian")), at("2024-03-30T02:00Z"))
        try equal(oslo.start(of: day("2024-03-31")), at("2024-03-30T23:00Z"))
        try equal(india.convert(local("2024-01-01T12:00"), to: oslo), local("2024-01-01T07:30"))
        try XCTAssert(Zone("+12:00").today() > Zone("-13:00").today())
    }

    func testZoneDatabases() throws {
        setenv("TZ", "Asia/Tokyo", 1)
        defer { unsetenv("TZ") }
        try equal(Zone.system().name, "Asia/Tokyo")
        try equal(Zone.systemOffset(), 9 * 3600)
        try XCTAssert(ZoneDatabase.system.zoneNames().contains("Asia/Tehran"))
        try XCTAssert(ZoneDatabase.bundled.version() >= "2025a")
    }

    /// The times are those that almanacs give for 2025, to the minute.
    func testAstronomy() throws {
        func near(_ found: Instant, _ want: String, line: UInt = #line) throws {
            try XCTAssertLessThanOrEqual(abs(found.elapsed(until: at(want)).seconds), 120, line: line)
        }
        let equinox = try Sun.start(of: .marchEquinox, inGregorianYear: 2025)
        let full = try Moon.next(.full, from: equinox)
        try near(equinox, "2025-03-20T09:01Z")
        try near(full, "2025-04-13T00:22Z")
        try near(Sun.start(ofTerm: 1, inGregorianYear: 2025), "2025-02-03T14:10Z")
        try XCTAssertEqual(Sun.longitude(at: at("2025-06-21T02:42Z")), 90, accuracy: 0.01)
        try XCTAssertEqual(Moon.phaseAngle(at: full), 180, accuracy: 0.01)

        let london = Place(latitude: 51.5074, longitude: -0.1278)
        try near(london.sunrise(on: day("2025-06-21")), "2025-06-21T03:43Z")
        try near(london.sunset(on: day("2025-06-21")), "2025-06-21T20:21Z")
        fails(.polarDay) { try Place(latitude: 69.65, longitude: 18.96).sunset(on: day("2025-06-21")) }
    }
}
