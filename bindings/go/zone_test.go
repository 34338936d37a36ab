package epact

import (
	"testing"
	"time"
)

func utc(text string) time.Time { return must(time.Parse(time.RFC3339Nano, text)).UTC() }

func TestARepeatedHour(t *testing.T) {
	zone := must(OpenZone("america/los_angeles"))
	twice := DateTime{Day: day("2017-11-05"), Hour: 1, Nanosecond: 5}
	earlier, later := utc("2017-11-05T08:00:00.000000005Z"), utc("2017-11-05T09:00:00.000000005Z")
	equal(t, zone.Name(), "America/Los_Angeles")
	equal(t, must(zone.Time(twice, AmbiguityEarlier)), earlier)
	equal(t, must(zone.Time(twice, AmbiguityLater)), later)
	fails(t, errOf(zone.Time(twice, AmbiguityReject)), ErrAmbiguous)
	equal(t, must(zone.Local(later)), twice)
	equal(t, must(zone.Info(earlier)), ZoneInfo{-7 * time.Hour, time.Hour, "PDT"})
}

func TestASkippedDay(t *testing.T) {
	apia := must(OpenZone("Pacific/Apia"))
	start := must(apia.StartOfDay(day("2011-12-29")))
	next := must(apia.Add(open("gregorian"), start, Period{Days: 1}, OverflowClamp, AmbiguityCompatible))
	equal(t, next, utc("2011-12-31T00:00:00+14:00"))
}

func TestOpeningZones(t *testing.T) {
	t.Setenv("TZ", "Asia/Tokyo")
	equal(t, must(SystemZone()).Name(), "Asia/Tokyo")
	equal(t, must(SystemOffset()), 9*time.Hour)
	equal(t, len(must(DatabaseSystem.ZoneNames())) > 400, true)
	equal(t, must(DatabaseBundled.Version()) >= "2025a", true)
	fails(t, errOf(OpenZone("Europe/Atlantis")), ErrUnknownName)
	fails(t, errOf(Zone{}.StartOfDay(1)), ErrNullPointer)
}

func TestZoneRules(t *testing.T) {
	oslo, india := must(DatabaseBundled.OpenZone("Europe/Oslo")), must(FixedZone(19800))
	spring := utc("2024-03-31T01:00:00Z")
	equal(t, must(oslo.NextTransition(utc("2024-01-01T00:00:00Z"))), spring)
	equal(t, must(oslo.PreviousTransition(utc("2024-07-01T00:00:00Z"))), spring)
	fails(t, errOf(india.NextTransition(spring)), ErrNotFound)
	equal(t, must(oslo.Offset(spring)), 2*time.Hour)
	equal(t, must(oslo.Occurrences(local("2024-03-31T02:30"))), 0)
	dayBefore := must(oslo.AddUnits(open("gregorian"), spring, -1, UnitDays, OverflowClamp, AmbiguityReject))
	equal(t, dayBefore, utc("2024-03-30T02:00:00Z"))
	equal(t, must(india.Convert(local("2024-01-01T12:00"), oslo, AmbiguityReject)), local("2024-01-01T07:30"))
	equal(t, must(must(OpenZone("+12:00")).Today()) > must(must(OpenZone("-13:00")).Today()), true)
}
