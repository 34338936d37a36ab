package epact

// #include <epact.h>
import "C"

import (
	"runtime"
	"time"
	"unsafe"
)

// Calendar is a calendar, with its options. The zero value gives ErrNullPointer.
type Calendar struct {
	handle *C.epact_calendar
	owner  *owner
}

// Date is a date in any calendar that has years and months, counted as ECMAScript Temporal does.
// It is laid out as C's epact_date is, so that slices of it cross without a copy.
type Date struct {
	// Signed, with a year 0.
	Year int32
	// A leap month shares its number with its namesake. Hebrew month 1 is Tishri.
	Month     uint8
	LeapMonth bool
	Day       uint8
	// True on the second of two days that have one number.
	LeapDay bool
}

func (d *Date) c() *C.epact_date { return (*C.epact_date)(unsafe.Pointer(d)) }

// CalendarIDs lists the id of every calendar.
func CalendarIDs() ([]string, error) {
	ids, status := list(func(out **C.char, capacity C.size_t, count *C.size_t) C.epact_status {
		return C.epact_calendar_ids(out, capacity, count)
	})
	return goStrings(ids), check(status)
}

// OpenCalendar opens a calendar from a spec, such as "persian" or "fiscal-months:starts=10".
func OpenCalendar(spec string) (Calendar, error) {
	var handle *C.epact_calendar
	err := named(spec, func(spec *C.char, failure *C.epact_error) C.epact_status {
		return C.epact_calendar_open(spec, &handle, failure)
	})
	return newCalendar(handle), err
}

func newCalendar(handle *C.epact_calendar) Calendar {
	return Calendar{handle, own(func() { C.epact_calendar_free(handle) })}
}

// check puts a status into words. Since it follows the call, it also keeps the handle alive.
func (c Calendar) check(status C.epact_status) error {
	defer runtime.KeepAlive(c.owner)
	if status == C.EPACT_OK || c.handle == nil {
		return check(status)
	}
	return explained(func(failure *C.epact_error) C.epact_status {
		return C.epact_calendar_explain(c.handle, status, failure)
	})
}

func (c Calendar) text(fill func(*C.char, C.size_t, *C.size_t) C.epact_status) (string, error) {
	result, status := text(fill)
	return result, c.check(status)
}

// ID is the calendar's id, without options.
func (c Calendar) ID() string {
	defer runtime.KeepAlive(c.owner)
	return C.GoString(C.epact_calendar_id(c.handle))
}

// CalendarInfo describes a calendar.
type CalendarInfo struct {
	// Its English name.
	Name  string
	Kind  Kind
	Epoch Day
	// The days that it supports.
	Range Span
	// The average days in its year, or 0 if it has no years.
	MeanYear float64
	// The day on which it first became official, or NoDay.
	FirstUse Day
	DayStart DayStart
	// Its highest month number, or 0 if it has no months.
	LastMonth int32
}

// Info describes the calendar.
func (c Calendar) Info() (CalendarInfo, error) {
	var info C.epact_calendar_info
	err := c.check(C.epact_calendar_describe(c.handle, &info))
	return CalendarInfo{
		Name:      C.GoString(info.name),
		Kind:      Kind(C.epact_kind(info.kind)),
		Epoch:     Day(info.epoch),
		Range:     Span{Day(info.first), Day(info.last)},
		MeanYear:  float64(info.mean_year),
		FirstUse:  Day(info.first_use),
		DayStart:  DayStart(C.epact_day_start(info.day_start)),
		LastMonth: int32(info.last_month),
	}, err
}

// Basis tells what a day's date rests on.
func (c Calendar) Basis(day Day) (Basis, error) {
	var basis C.epact_basis
	err := c.check(C.epact_calendar_basis(c.handle, C.int64_t(day), &basis))
	return Basis(basis), err
}

// Date gives a day's date.
func (c Calendar) Date(day Day) (Date, error) {
	var date Date
	err := c.check(C.epact_date_from_fixed(c.handle, C.int64_t(day), date.c()))
	return date, err
}

// Day gives a date's day. An impossible date is an error.
func (c Calendar) Day(date Date) (Day, error) {
	return c.makeDate(date, OverflowReject)
}

// NearestDay is like Day, but clamps a month or day that does not exist.
func (c Calendar) NearestDay(date Date) (Day, error) {
	return c.makeDate(date, OverflowClamp)
}

func (c Calendar) makeDate(date Date, overflow Overflow) (Day, error) {
	defer runtime.KeepAlive(c.owner)
	var day C.int64_t
	err := explained(func(failure *C.epact_error) C.epact_status {
		return C.epact_make_date(c.handle, C.int32_t(date.Year), C.int32_t(date.Month),
			flag(date.LeapMonth), C.int32_t(date.Day), flag(date.LeapDay),
			C.epact_overflow(overflow), &day, failure)
	})
	return Day(day), err
}

// DayOfOrdinal gives a day of a year, counted from 1.
func (c Calendar) DayOfOrdinal(year, dayOfYear int32, overflow Overflow) (day Day, err error) {
	err = c.check(C.epact_make_ordinal_date(c.handle, C.int32_t(year), C.int32_t(dayOfYear),
		C.epact_overflow(overflow), day.out()))
	return day, err
}

// DayOfWeekDate gives a weekday of a numbered week, under the calendar's week rule.
func (c Calendar) DayOfWeekDate(weekYear, week int32, weekday time.Weekday, overflow Overflow) (day Day, err error) {
	err = c.check(C.epact_make_week_date(c.handle, C.int32_t(weekYear), C.int32_t(week), cWeekday(weekday),
		C.epact_overflow(overflow), day.out()))
	return day, err
}

// Convert gives a date of this calendar as a date of another.
func (c Calendar) Convert(date Date, to Calendar) (converted Date, err error) {
	defer runtime.KeepAlive(c.owner)
	defer runtime.KeepAlive(to.owner)
	err = check(C.epact_date_convert(c.handle, to.handle, date.c(), converted.c()))
	return converted, err
}

// Compare gives -1, 0 or 1, as a is before, the same as or after b. Leap months need not sort by
// their numbers.
func (c Calendar) Compare(a, b Date) (int, error) {
	var order C.int32_t
	err := c.check(C.epact_date_compare(c.handle, a.c(), b.c(), &order))
	return int(order), err
}

// ParsePart reads a part's name, such as "day_of_year".
func ParsePart(name string) (part Part, err error) {
	err = named(name, func(name *C.char, failure *C.epact_error) C.epact_status {
		return C.epact_part_from_name(name, (*C.epact_part)(&part), failure)
	})
	return part, err
}

// Part reads one number off a day, such as its quarter or its year of the era.
func (c Calendar) Part(day Day, part Part) (int64, error) {
	var value C.int64_t
	status := C.epact_get_part(c.handle, C.int64_t(day), C.epact_part(part), &value)
	return int64(value), c.check(status)
}

// Text gives a day as the calendar's plain numbers, such as 1403-12-30 or 2025-06L-01.
func (c Calendar) Text(day Day) (string, error) {
	return c.text(func(buffer *C.char, capacity C.size_t, length *C.size_t) C.epact_status {
		return C.epact_write_plain_date(c.handle, C.int64_t(day), buffer, capacity, length)
	})
}

// Parse reads what Text writes.
func (c Calendar) Parse(text string) (Day, error) {
	defer runtime.KeepAlive(c.owner)
	var day C.int64_t
	err := parsed(text, func(text *C.char, length C.size_t, failure *C.epact_error) C.epact_status {
		return C.epact_parse_plain_date(c.handle, text, length, &day, failure)
	})
	return Day(day), err
}
