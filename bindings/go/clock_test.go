package epact

import (
	"math"
	"testing"
	"time"
)

func TestTimesOfDay(t *testing.T) {
	late, early := TimeOfDay{Hour: 23}, TimeOfDay{Hour: 1}
	equal(t, must(late.Add(2*time.Hour)), early)
	equal(t, must(early.Sub(late)), -22*time.Hour)
	equal(t, must(early.Compare(late)), -1)
	equal(t, must(late.DayFraction(24)), 23)
	equal(t, must(TimeOfDayFraction(1, 24)), early)
	fails(t, TimeOfDay{Hour: 24}.Validate(), ErrTime)
}

func TestDateTimes(t *testing.T) {
	eve, y2k := must(day("1999-12-31").At(TimeOfDay{Hour: 23})), local("2000-01-01T00:00")
	equal(t, must(eve.TimeOfDay()), TimeOfDay{Hour: 23})
	equal(t, must(eve.Add(time.Hour)), y2k)
	equal(t, must(y2k.Sub(eve)), time.Hour)
	equal(t, must(y2k.Compare(eve)), 1)
	equal(t, must(eve.Round(24*time.Hour, RoundingNearest)), y2k)
	equal(t, must(y2k.GregorianSeconds()), 63113904000)
	equal(t, must(DateTimeOfGregorianSeconds(63113904000)), y2k)
	equal(t, must(y2k.Time(3600)).Format(time.RFC3339), "2000-01-01T00:00:00+01:00")
	fails(t, DateTime{Day: 1, Minute: 60}.Validate(), ErrTime)

	gregorian := open("gregorian")
	equal(t, must(gregorian.AddToDateTime(eve, Period{Months: 2}, OverflowClamp)), local("2000-02-29T23:00"))
	period, rest, err := gregorian.DiffDateTimes(y2k, local("2001-03-04T05:00"))
	equal(t, []any{period, rest, err}, []any{Period{1, 2, 0, 3}, 5 * time.Hour, nil})
}

func TestADurationNeverWrapsRound(t *testing.T) {
	start := local("2000-01-01T00:00")
	for _, limit := range []time.Duration{math.MaxInt64, math.MinInt64} {
		end := must(start.Add(limit))
		equal(t, must(end.Sub(start)), limit)
		fails(t, errOf(must(end.Add(limit/math.MaxInt64)).Sub(start)), ErrOutOfRange)
		fails(t, errOf(must(end.Add(limit)).Sub(start)), ErrOutOfRange)
	}
}

func TestInstants(t *testing.T) {
	noon := utc("2000-01-01T12:00:00Z")
	equal(t, must(JulianDateOf(noon)), 2451545)
	equal(t, must(TimeOfJulianDate(2451545)), noon)
	equal(t, must(RoundTime(noon.Add(50*time.Minute), time.Hour, RoundingFloor)), noon)
}

func TestISOText(t *testing.T) {
	equal(t, must(day("2000-01-01").ISO(ISOStyleWeek|ISOStyleBasic)), "1999W526")
	clock, digits, err := ParseTimeOfDayWithDigits("14:30:00.500")
	equal(t, must(must(clock, err).ISO(ISOStyleCalendar, digits)), "14:30:00.500")
	equal(t, must(ParseTimeOfDay("14:30")), TimeOfDay{Hour: 14, Minute: 30})
	equal(t, must(local("2018-W39-3T14:30").ISO(ISOStyleSpace, DigitsAuto)), "2018-09-26 14:30:00")
	equal(t, must(FormatISO(must(ParseISO("20141004T234432-03")), ISOStyleCalendar, 1)), "2014-10-04T23:44:32.0-03:00")
	equal(t, must(ParseISODuration("P3Y6M4DT12H30M5.50S")), ISODuration{Period{3, 6, 0, 4}, 45005500 * time.Millisecond, 2})
	equal(t, must(FormatISODuration(Period{Days: -1}, -36*time.Hour, DigitsAuto)), "-P1DT36H")
}

// The first two texts are the examples of RFC 3339 and RFC 9110.
func TestInternetText(t *testing.T) {
	when := must(ParseRFC3339("1996-12-19T16:39:57-08:00"))
	equal(t, must(FormatRFC3339(when.UTC(), DigitsAuto)), "1996-12-20T00:39:57Z")
	equal(t, must(FormatHTTPDate(must(ParseHTTPDate("Sunday, 06-Nov-94 08:49:37 GMT")))), "Sun, 06 Nov 1994 08:49:37 GMT")
	equal(t, must(FormatRFC2822(when)), when.Format(time.RFC1123Z))
	equal(t, must(ParseRFC2822("19 Dec 96 16:39:57 PST")).Format(time.RFC3339), "1996-12-19T16:39:57-08:00")
	equal(t, must(must(ParseAsctime("Thu Dec 19 16:39:57 1996")).Asctime()), when.Format(time.ANSIC))
}

func TestTextThatNamesAZoneOrACalendar(t *testing.T) {
	hebrew := open("hebrew")
	text := "1996-12-19T16:39:57.50-08:00[America/Los_Angeles][u-ca=hebrew]"
	read := must(ParseRFC9557(text, AmbiguityReject))
	equal(t, must(FormatRFC9557(read.Value, read.Zone, open(read.CalendarID), read.Digits)), text)
	zoned := must(FormatZoned(read.Value, read.Zone, ISOStyleSpace, 0))
	equal(t, zoned, "1996-12-19 16:39:57-08:00 PST America/Los_Angeles")
	equal(t, must(ParseZoned(zoned)).Zone.Name(), "America/Los_Angeles")
	fails(t, errOf(ParseZoned("1996")), ErrSyntax)

	equal(t, must(day("2000-05-02").RFC9557(hebrew)), "2000-05-02[u-ca=hebrew]")
	equal(t, must(ParseRFC9557Day("2000-05-02[u-ca=hebrew]")), Annotated[Day]{Value: day("2000-05-02"), CalendarID: "hebrew"})
	plain := must(ParseRFC9557DateTime("2000-05-02T12:00[u-ca=hebrew]"))
	equal(t, must(plain.Value.RFC9557(Calendar{}, DigitsAuto)), "2000-05-02T12:00:00")
}

// The times are those that almanacs give for 2025, to the minute.
func TestAstronomy(t *testing.T) {
	near := func(found time.Time, want string) {
		t.Helper()
		equal(t, found.Sub(must(ParseISO(want))).Abs() <= 2*time.Minute, true)
	}
	equinox := must(SeasonStart(2025, SeasonMarchEquinox))
	full := must(NextMoonPhase(equinox, MoonPhaseFull))
	near(equinox, "2025-03-20T09:01Z")
	near(full, "2025-04-13T00:22Z")
	near(must(SolarTerm(2025, 1)), "2025-02-03T14:10Z")
	equal(t, math.Abs(must(SolarLongitude(utc("2025-06-21T02:42:00Z")))-90) < 0.01, true)
	equal(t, math.Abs(must(MoonPhaseAngle(full))-180) < 0.01, true)

	london, tromso := Place{51.5074, -0.1278, 0}, Place{69.65, 18.96, 0}
	near(must(london.Sunrise(day("2025-06-21"))), "2025-06-21T03:43Z")
	near(must(london.Sunset(day("2025-06-21"))), "2025-06-21T20:21Z")
	fails(t, errOf(tromso.Sunset(day("2025-06-21"))), ErrPolarDay)
}
