package epact

// #include <epact.h>
import "C"

import (
	"math"
	"runtime"
)

// Recurrence is an iCalendar RRULE, such as "FREQ=MONTHLY;BYDAY=-1FR", and the day from which it runs.
type Recurrence struct {
	handle *C.epact_recurrence
	owner  *owner
}

func newRecurrence(handle *C.epact_recurrence) Recurrence {
	return Recurrence{handle, own(func() { C.epact_recurrence_free(handle) })}
}

// NewRecurrence reads a rule of RFC 5545, which may have RFC 7529's RSCALE and SKIP.
func NewRecurrence(rule string, start Day) (Recurrence, error) {
	var handle *C.epact_recurrence
	err := named(rule, func(rule *C.char, failure *C.epact_error) C.epact_status {
		return C.epact_recurrence_new(rule, C.int64_t(start), &handle, failure)
	})
	return newRecurrence(handle), err
}

// NewRecurrence reads a rule that counts this calendar's years and months.
func (c Calendar) NewRecurrence(rule string, start Day) (Recurrence, error) {
	defer runtime.KeepAlive(c.owner)
	var handle *C.epact_recurrence
	err := named(rule, func(rule *C.char, failure *C.epact_error) C.epact_status {
		return C.epact_recurrence_for_calendar(c.handle, rule, C.int64_t(start), &handle, failure)
	})
	return newRecurrence(handle), err
}

// Days lists the dates from one day up to but not including another.
func (r Recurrence) Days(from, to Day) ([]Day, error) {
	defer runtime.KeepAlive(r.owner)
	days, status := list(func(out *C.int64_t, capacity C.size_t, count *C.size_t) C.epact_status {
		return C.epact_recurrence_dates(r.handle, C.int64_t(from), C.int64_t(to), out, capacity, count)
	})
	return goDays(days), check(status)
}

// All lists every date of a rule that has COUNT or UNTIL.
func (r Recurrence) All() ([]Day, error) { return r.Days(math.MinInt64, math.MaxInt64) }

// Next gives the first date after a day, or ErrNotFound.
func (r Recurrence) Next(after Day) (day Day, err error) {
	defer runtime.KeepAlive(r.owner)
	err = check(C.epact_recurrence_next(r.handle, C.int64_t(after), day.out()))
	return day, err
}

// Previous gives the last date before a day, or ErrNotFound.
func (r Recurrence) Previous(before Day) (day Day, err error) {
	defer runtime.KeepAlive(r.owner)
	err = check(C.epact_recurrence_previous(r.handle, C.int64_t(before), day.out()))
	return day, err
}
