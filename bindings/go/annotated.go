package epact

// #include <epact.h>
import "C"

import (
	"runtime"
	"time"
)

// Annotated is a value read from text that can name a zone and a calendar.
type Annotated[T any] struct {
	Value T
	// The zero Zone, unless the value is an instant.
	Zone Zone
	// It is "gregorian" if the text named none.
	CalendarID string
	// The length of the fraction of a second.
	Digits int32
}

// annotations receive those parts from C.
type annotations struct {
	zone       *C.epact_zone
	calendarID *C.char
	digits     C.int32_t
}

func annotate[T any](value T, a annotations, err error) (Annotated[T], error) {
	if err != nil {
		return Annotated[T]{}, err
	}
	result := Annotated[T]{Value: value, CalendarID: "gregorian", Digits: int32(a.digits)}
	if a.zone != nil {
		result.Zone = newZone(a.zone)
	}
	if a.calendarID != nil {
		result.CalendarID = C.GoString(a.calendarID)
	}
	return result, nil
}

// FormatRFC9557 writes 2024-07-01T12:00:00+02:00[Europe/Oslo][u-ca=hebrew]. Here and below, the
// zero Calendar leaves the last part out.
func FormatRFC9557(t time.Time, z Zone, c Calendar, digits int32) (string, error) {
	defer runtime.KeepAlive(z.owner)
	defer runtime.KeepAlive(c.owner)
	return written(func(buffer *C.char, capacity C.size_t, length *C.size_t) C.epact_status {
		return C.epact_write_rfc9557(z.handle, c.handle, cInstant(t), C.int32_t(digits), buffer, capacity, length)
	})
}

// ParseRFC9557 reads a datetime with an offset, a zone in brackets, or both. The value is in UTC.
func ParseRFC9557(text string, ambiguity Ambiguity) (Annotated[time.Time], error) {
	var instant C.epact_instant
	var a annotations
	err := parsed(text, func(text *C.char, length C.size_t, failure *C.epact_error) C.epact_status {
		return C.epact_parse_rfc9557_with_digits(text, length, C.epact_ambiguity(ambiguity), &instant,
			&a.zone, &a.calendarID, &a.digits, failure)
	})
	t, err := goTime(instant, err)
	return annotate(t, a, err)
}

// RFC9557 writes the day as JavaScript's Temporal does: 2000-05-02[u-ca=hebrew].
func (d Day) RFC9557(c Calendar) (string, error) {
	defer runtime.KeepAlive(c.owner)
	return written(func(buffer *C.char, capacity C.size_t, length *C.size_t) C.epact_status {
		return C.epact_write_rfc9557_date(c.handle, C.int64_t(d), buffer, capacity, length)
	})
}

// ParseRFC9557Day reads that text.
func ParseRFC9557Day(text string) (Annotated[Day], error) {
	var day Day
	var a annotations
	err := parsed(text, func(text *C.char, length C.size_t, failure *C.epact_error) C.epact_status {
		return C.epact_parse_rfc9557_date(text, length, day.out(), &a.calendarID, failure)
	})
	return annotate(day, a, err)
}

// RFC9557 writes 2000-05-02T12:00:00[u-ca=hebrew].
func (d DateTime) RFC9557(c Calendar, digits int32) (string, error) {
	defer runtime.KeepAlive(c.owner)
	return written(func(buffer *C.char, capacity C.size_t, length *C.size_t) C.epact_status {
		return C.epact_write_rfc9557_datetime(c.handle, d.c(), C.int32_t(digits), buffer, capacity, length)
	})
}

// ParseRFC9557DateTime reads that text. An offset or a zone is refused.
func ParseRFC9557DateTime(text string) (Annotated[DateTime], error) {
	var local C.epact_datetime
	var a annotations
	err := parsed(text, func(text *C.char, length C.size_t, failure *C.epact_error) C.epact_status {
		return C.epact_parse_rfc9557_datetime(text, length, &local, &a.calendarID, &a.digits, failure)
	})
	return annotate(goDateTime(local), a, err)
}

// FormatZoned writes, with ISOStyleSpace, 2017-08-01 01:02:03+02:00 CEST Europe/Berlin.
func FormatZoned(t time.Time, z Zone, style ISOStyle, digits int32) (string, error) {
	defer runtime.KeepAlive(z.owner)
	return written(func(buffer *C.char, capacity C.size_t, length *C.size_t) C.epact_status {
		return C.epact_write_zoned(z.handle, cInstant(t), C.epact_iso_style(style), C.int32_t(digits),
			buffer, capacity, length)
	})
}

// ParseZoned reads that text. The value is in UTC.
func ParseZoned(text string) (Annotated[time.Time], error) {
	var instant C.epact_instant
	var a annotations
	err := parsed(text, func(text *C.char, length C.size_t, failure *C.epact_error) C.epact_status {
		return C.epact_parse_zoned_with_digits(text, length, &instant, &a.zone, &a.digits, failure)
	})
	t, err := goTime(instant, err)
	return annotate(t, a, err)
}
