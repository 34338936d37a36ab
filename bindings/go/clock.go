package epact

// #include <epact.h>
import "C"

import (
	"math"
	"time"
)

// TimeOfDay is what a wall clock shows. There is no 24:00 and no second 60.
type TimeOfDay struct{ Hour, Minute, Second, Nanosecond int32 }

func (t TimeOfDay) c() *C.epact_time {
	return &C.epact_time{
		hour:       C.int32_t(t.Hour),
		minute:     C.int32_t(t.Minute),
		second:     C.int32_t(t.Second),
		nanosecond: C.int32_t(t.Nanosecond),
	}
}

func goTimeOfDay(t C.epact_time) TimeOfDay {
	return TimeOfDay{int32(t.hour), int32(t.minute), int32(t.second), int32(t.nanosecond)}
}

// Validate gives an error unless the time exists.
func (t TimeOfDay) Validate() error { return check(C.epact_time_validate(t.c())) }

// Add moves the time round the clock: 23:00 plus two hours is 01:00.
func (t TimeOfDay) Add(elapsed time.Duration) (TimeOfDay, error) {
	var sum C.epact_time
	err := check(C.epact_time_add(t.c(), cDuration(elapsed), &sum))
	return goTimeOfDay(sum), err
}

// Sub gives the time since an earlier one on the same day.
func (t TimeOfDay) Sub(earlier TimeOfDay) (time.Duration, error) {
	var elapsed C.epact_duration
	err := check(C.epact_time_diff(earlier.c(), t.c(), &elapsed))
	return goDuration(elapsed, err)
}

// Compare gives -1, 0 or 1, as the time is before, the same as or after another.
func (t TimeOfDay) Compare(other TimeOfDay) (int, error) {
	var order C.int32_t
	err := check(C.epact_time_compare(t.c(), other.c(), &order))
	return int(order), err
}

// DayFraction tells how many whole parts of the day have passed, if it has so many.
func (t TimeOfDay) DayFraction(partsPerDay int64) (parts int64, err error) {
	err = check(C.epact_time_to_day_fraction(t.c(), C.int64_t(partsPerDay), (*C.int64_t)(&parts)))
	return parts, err
}

// TimeOfDayFraction gives the time at a fraction of the day: 13 parts of 24 is 13:00.
func TimeOfDayFraction(parts, partsPerDay int64) (TimeOfDay, error) {
	var t C.epact_time
	err := check(C.epact_time_from_day_fraction(C.int64_t(parts), C.int64_t(partsPerDay), &t))
	return goTimeOfDay(t), err
}

// DateTime is what a wall clock and a calendar show, in no particular zone.
type DateTime struct {
	Day                              Day
	Hour, Minute, Second, Nanosecond int32
}

func (d DateTime) c() *C.epact_datetime {
	return &C.epact_datetime{
		fixed:      C.int64_t(d.Day),
		hour:       C.int32_t(d.Hour),
		minute:     C.int32_t(d.Minute),
		second:     C.int32_t(d.Second),
		nanosecond: C.int32_t(d.Nanosecond),
	}
}

func goDateTime(d C.epact_datetime) DateTime {
	return DateTime{Day(d.fixed), int32(d.hour), int32(d.minute), int32(d.second), int32(d.nanosecond)}
}

// DateTimeOf gives what t shows in its own location.
func DateTimeOf(t time.Time) (DateTime, error) {
	var local C.epact_datetime
	err := check(C.epact_instant_to_datetime(cInstant(t), cOffset(t), &local))
	return goDateTime(local), err
}

// At joins the day and a time.
func (d Day) At(t TimeOfDay) (DateTime, error) {
	var local C.epact_datetime
	err := check(C.epact_make_datetime(C.int64_t(d), t.c(), &local))
	return goDateTime(local), err
}

// TimeOfDay gives the time without the day.
func (d DateTime) TimeOfDay() (TimeOfDay, error) {
	var t C.epact_time
	err := check(C.epact_datetime_to_time(d.c(), &t))
	return goTimeOfDay(t), err
}

// Time gives the instant at which a clock that is so many seconds east of UTC shows the datetime.
// For a zone with rules, see [Zone.Time].
func (d DateTime) Time(offsetSeconds int32) (time.Time, error) {
	var instant C.epact_instant
	err := check(C.epact_instant_from_datetime(d.c(), C.int32_t(offsetSeconds), &instant))
	return goTimeAt(instant, C.int32_t(offsetSeconds), err)
}

// Validate gives an error unless the day is in range and the time exists.
func (d DateTime) Validate() error { return check(C.epact_datetime_validate(d.c())) }

// Add adds elapsed time, carrying into the day.
func (d DateTime) Add(elapsed time.Duration) (DateTime, error) {
	var sum C.epact_datetime
	err := check(C.epact_datetime_add(d.c(), cDuration(elapsed), &sum))
	return goDateTime(sum), err
}

// Sub gives the time since an earlier datetime. More than 292 years is ErrOutOfRange.
func (d DateTime) Sub(earlier DateTime) (time.Duration, error) {
	var elapsed C.epact_duration
	err := check(C.epact_datetime_diff(earlier.c(), d.c(), &elapsed))
	return goDuration(elapsed, err)
}

// Compare gives -1, 0 or 1, as the datetime is before, the same as or after another.
func (d DateTime) Compare(other DateTime) (int, error) {
	var order C.int32_t
	err := check(C.epact_datetime_compare(d.c(), other.c(), &order))
	return int(order), err
}

// Round rounds to a multiple of a step that divides a day.
func (d DateTime) Round(step time.Duration, rounding Rounding) (DateTime, error) {
	var rounded C.epact_datetime
	err := check(C.epact_datetime_round(d.c(), cDuration(step), C.epact_rounding(rounding), &rounded))
	return goDateTime(rounded), err
}

// GregorianSeconds gives the whole seconds since 0000-01-01T00:00, as Erlang and Elixir count them.
func (d DateTime) GregorianSeconds() (seconds int64, err error) {
	err = check(C.epact_datetime_to_gregorian_seconds(d.c(), (*C.int64_t)(&seconds)))
	return seconds, err
}

// DateTimeOfGregorianSeconds is the reverse of [DateTime.GregorianSeconds].
func DateTimeOfGregorianSeconds(seconds int64) (DateTime, error) {
	var local C.epact_datetime
	err := check(C.epact_datetime_from_gregorian_seconds(C.int64_t(seconds), &local))
	return goDateTime(local), err
}

func cDuration(d time.Duration) *C.epact_duration {
	return &C.epact_duration{seconds: C.int64_t(d / time.Second), nanoseconds: C.int32_t(d % time.Second)}
}

func goDuration(d C.epact_duration, err error) (time.Duration, error) {
	if err != nil {
		return 0, err
	}
	const limit = math.MaxInt64 / C.int64_t(time.Second)
	sum := time.Duration(d.seconds)*time.Second + time.Duration(d.nanoseconds)
	// Both parts have one sign, so a sum with the other has wrapped round.
	if d.seconds > limit || d.seconds < -limit || d.seconds != 0 && (d.seconds < 0) != (sum < 0) {
		return 0, &Error{Status: ErrOutOfRange, Message: "a time.Duration holds at most 292 years"}
	}
	return sum, nil
}
