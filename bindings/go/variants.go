package epact

// #include <epact.h>
import "C"

import (
	"runtime"
	"time"
)

// WeekRule is how a calendar counts weeks.
type WeekRule struct {
	FirstWeekday time.Weekday
	// The fewest days of a year that its week 1 holds.
	MinDays int
	Weekend []time.Weekday
}

// WeekRule tells how the calendar counts weeks.
func (c Calendar) WeekRule() (WeekRule, error) {
	var rule C.epact_week_rule
	err := c.check(C.epact_calendar_week_rule(c.handle, &rule))
	var weekend []time.Weekday
	for weekday := C.EPACT_MONDAY; weekday <= C.EPACT_SUNDAY; weekday++ {
		if rule.weekend>>(weekday-C.EPACT_MONDAY)&1 != 0 {
			weekend = append(weekend, goWeekday(weekday))
		}
	}
	return WeekRule{goWeekday(int(rule.first_weekday)), int(rule.min_days), weekend}, err
}

// WithWeekRule gives a calendar that counts weeks by another rule.
func (c Calendar) WithWeekRule(rule WeekRule) (Calendar, error) {
	weekend, err := cWeekend(rule.Weekend)
	if err != nil || rule.MinDays != int(int32(rule.MinDays)) {
		return Calendar{}, check(C.EPACT_ERROR_BAD_ARGUMENT)
	}
	var handle *C.epact_calendar
	err = c.check(C.epact_calendar_with_week_rule(c.handle, &C.epact_week_rule{
		first_weekday: cWeekday(rule.FirstWeekday),
		min_days:      C.int32_t(rule.MinDays),
		weekend:       weekend,
	}, &handle))
	return newCalendar(handle), err
}

func cWeekend(weekend []time.Weekday) (bits C.int32_t, err error) {
	for _, weekday := range weekend {
		if cWeekday(weekday) == 0 {
			return 0, &Error{Status: ErrBadArgument, Message: "the weekend has a day that is no weekday"}
		}
		bits |= 1 << (cWeekday(weekday) - C.EPACT_MONDAY)
	}
	return bits, nil
}

// MonthStart is the first day of a month.
type MonthStart struct {
	Day   Day
	Year  int32
	Month MonthCode
}

func cMonthStarts(starts []MonthStart) (*C.epact_month_start, C.size_t) {
	rows := mapped(starts, func(start MonthStart) C.epact_month_start {
		return C.epact_month_start{
			fixed:      C.int64_t(start.Day),
			year:       C.int32_t(start.Year),
			month:      C.int32_t(start.Month.Number),
			leap_month: flag(start.Month.Leap),
		}
	})
	return first[C.epact_month_start](rows), C.size_t(len(rows))
}

// WithMonthStarts gives a calendar on which some months start on the days given, such as a
// country's announced Hijri months. Other months keep their starts.
func (c Calendar) WithMonthStarts(starts ...MonthStart) (Calendar, error) {
	defer runtime.KeepAlive(c.owner)
	var handle *C.epact_calendar
	rows, count := cMonthStarts(starts)
	err := explained(func(failure *C.epact_error) C.epact_status {
		return C.epact_calendar_with_month_starts(c.handle, rows, count, &handle, failure)
	})
	return newCalendar(handle), err
}

// DefineCalendar makes a calendar of your own from the first day of each month, in order. The last
// row only closes the table. If it repeats, the table is one whole cycle of years. For a bad row,
// the error's Offset is its index.
func DefineCalendar(starts []MonthStart, repeats bool) (Calendar, error) {
	var handle *C.epact_calendar
	rows, count := cMonthStarts(starts)
	err := explained(func(failure *C.epact_error) C.epact_status {
		return C.epact_calendar_define(rows, count, flag(repeats), &handle, failure)
	})
	return newCalendar(handle), err
}
