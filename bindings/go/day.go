package epact

// #include <epact.h>
import "C"

import (
	"fmt"
	"time"
)

// Day is a fixed day (Rata Die): 1 is 0001-01-01 in the proleptic Gregorian calendar.
type Day int64

// NoDay stands in a slice of days for an element that failed.
const NoDay Day = C.EPACT_FIXED_NONE

func (d *Day) out() *C.int64_t { return (*C.int64_t)(d) }

// Span is a run of days, with both ends included.
type Span struct{ First, Last Day }

func goSpan(span C.epact_span) Span { return Span{Day(span.first), Day(span.last)} }

// DayOf gives the day that t shows in its own location.
func DayOf(t time.Time) (Day, error) {
	var day C.int64_t
	_, offset := t.Zone()
	err := check(C.epact_unix_to_fixed(C.int64_t(t.Unix()+int64(offset)), &day))
	return Day(day), err
}

// Time gives the start of the day in UTC. For other zones, see [Zone.StartOfDay].
func (d Day) Time() (time.Time, error) {
	var start C.epact_instant
	status := C.epact_unix_from_fixed(C.int64_t(d), &start.seconds)
	return goTime(start, check(status))
}

// Weekday gives the day of the week.
func (d Day) Weekday() time.Weekday {
	return goWeekday(int(C.epact_weekday_from_fixed(C.int64_t(d))))
}

// Sunday is 7 in C and 0 in Go.
func goWeekday(weekday int) time.Weekday { return time.Weekday(weekday % 7) }

// cWeekday gives 0, which C refuses, for a number that is no time.Weekday.
func cWeekday(weekday time.Weekday) C.epact_weekday {
	switch {
	case weekday == time.Sunday:
		return C.EPACT_SUNDAY
	case weekday >= time.Monday && weekday <= time.Saturday:
		return C.epact_weekday(weekday)
	default:
		return 0
	}
}

// ParseDay reads an ISO 8601 calendar, week or ordinal date, such as 2018-09-26.
func ParseDay(text string) (Day, error) {
	var day C.int64_t
	err := parsed(text, func(text *C.char, length C.size_t, failure *C.epact_error) C.epact_status {
		return C.epact_parse_iso_date(text, length, &day, failure)
	})
	return Day(day), err
}

// String gives the day in ISO 8601, or as Day(n) if it is out of range.
func (d Day) String() string {
	iso, err := d.ISO(ISOStyleCalendar)
	if err != nil {
		return fmt.Sprintf("Day(%d)", int64(d))
	}
	return iso
}
