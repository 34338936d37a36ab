package epact

import (
	"strings"
	"testing"
	"time"
)

func TestPatterns(t *testing.T) {
	gregorian := open("gregorian")
	written := must(NewFormat(gregorian, "EEEE, d MMMM y", SyntaxUTS35, ""))
	equal(t, must(written.Day(day("2018-09-26"))), "Wednesday, 26 September 2018")
	equal(t, must(written.ParseDay("wed, 26 sep 2018")), day("2018-09-26"))
	fails(t, errOf(written.ParseDay("Monday, 26 September 2018")), ErrMismatch)
	fails(t, errOf(NewFormat(gregorian, "'open", SyntaxUTS35, "")), ErrSyntax)
	for _, length := range []int{0, 63, 64, 500} {
		dashes := strings.Repeat("-", length)
		equal(t, must(must(NewFormat(gregorian, dashes, SyntaxUTS35, "")).Day(1)), dashes)
	}
}

func TestPatternsWithTimes(t *testing.T) {
	clock := must(NewFormat(open("gregorian"), "%Y-%m-%d %H:%M", SyntaxStrftime, ""))
	oslo := must(OpenZone("Europe/Oslo"))
	local := DateTime{Day: day("2001-09-09"), Hour: 3, Minute: 46}
	equal(t, must(clock.DateTime(local)), "2001-09-09 03:46")
	equal(t, must(clock.ParseDateTime("2001-9-9 3:46")), local)
	equal(t, must(clock.Time(utc("2001-09-09T01:46:00Z"), oslo)), "2001-09-09 03:46")
	equal(t, must(clock.ParseTime("2001-09-09 03:46", oslo, AmbiguityReject)), utc("2001-09-09T01:46:00Z"))

	withOffset := must(NewFormat(open("gregorian"), "%F %R %z", SyntaxStrftime, ""))
	equal(t, must(withOffset.ParseTime("2001-09-09 03:46 +0200", Zone{}, AmbiguityReject)), utc("2001-09-09T01:46:00Z"))
}

func TestPatternsForATimeOfDay(t *testing.T) {
	hours := must(must(NewFormat(open("gregorian"), "h:mm a", SyntaxUTS35, "")).WithDatabase(DatabaseBundled))
	equal(t, must(hours.ParseTimeOfDay("3:46 pm")), TimeOfDay{Hour: 15, Minute: 46})
	equal(t, must(hours.TimeOfDay(TimeOfDay{Hour: 15, Minute: 46})), "3:46 PM")
}

func TestReadingAndStyles(t *testing.T) {
	reader := must(NewReadingFormat(open("persian"), ""))
	equal(t, must(reader.ParseDay("Esfand 30th, 1403")), day("2025-03-20"))
	equal(t, must(reader.ParseMonth("1403/12")), Span{day("2025-02-19"), day("2025-03-20")})
	fails(t, errOf(reader.ParseDay("30 Esfand")), ErrAmbiguous)

	german := must(NewStylesFormat(open("gregorian"), DateStyleMedium, TimeStyleShort, "de"))
	equal(t, must(german.DateTime(local("2018-03-26T14:30"))), "26.03.2018, 14:30")
}

func TestLocales(t *testing.T) {
	equal(t, must(CalendarForLocale("fa")).ID(), "persian")
	american := WeekRule{time.Sunday, 1, []time.Weekday{time.Saturday, time.Sunday}}
	equal(t, must(must(CalendarForLocale("en-US")).WeekRule()), american)
	equal(t, must(TerritoryCalendars("TH")), []string{"buddhist", "gregorian"})
	fails(t, errOf(TerritoryCalendars("YY")), ErrUnknownName)
	german := must(NewStyleFormat(open("gregorian"), DateStyleLong, "de"))
	equal(t, must(german.Day(day("2018-03-26"))), "26. März 2018")
}

func TestOwnNames(t *testing.T) {
	suffixes := OwnNames{Kind: NameKindDaySuffix, Width: WidthWide, Names: []string{"er", ""}}
	french := must(NewLanguage(open("gregorian"), "fr", suffixes))
	equal(t, must(french.Name(NameKindMonth, 8, WidthWide, NameContextFormat)), "août")
	equal(t, must(must(french.NewFormat("ddd MMMM", SyntaxUTS35)).Day(day("2018-08-01"))), "1er août")
	fails(t, errOf(NewLanguage(open("gregorian"), "", OwnNames{Kind: NameKindMonth, Width: WidthWide})), ErrBadArgument)
}
