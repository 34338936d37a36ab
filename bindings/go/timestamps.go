package epact

// #include <epact.h>
import "C"

import "time"

// DigitsAuto, as the number of digits for a fraction of a second, asks for the fewest that lose
// nothing.
const DigitsAuto = C.EPACT_DIGITS_AUTO

func withoutDigits[T any](value T, _ int32, err error) (T, error) { return value, err }

// ISO writes the day in a style of ISO 8601, such as ISOStyleWeek | ISOStyleBasic.
func (d Day) ISO(style ISOStyle) (string, error) {
	return written(func(buffer *C.char, capacity C.size_t, length *C.size_t) C.epact_status {
		return C.epact_write_iso_date(C.int64_t(d), C.epact_iso_style(style), buffer, capacity, length)
	})
}

// ISO writes the time, such as 14:30:00.250.
func (t TimeOfDay) ISO(style ISOStyle, digits int32) (string, error) {
	return written(func(buffer *C.char, capacity C.size_t, length *C.size_t) C.epact_status {
		return C.epact_write_iso_time(t.c(), C.epact_iso_style(style), C.int32_t(digits), buffer, capacity, length)
	})
}

// ParseTimeOfDay reads an ISO 8601 time without an offset.
func ParseTimeOfDay(text string) (TimeOfDay, error) {
	return withoutDigits(ParseTimeOfDayWithDigits(text))
}

// ParseTimeOfDayWithDigits also gives the length of the fraction of a second.
func ParseTimeOfDayWithDigits(text string) (value TimeOfDay, digits int32, err error) {
	var t C.epact_time
	err = parsed(text, func(text *C.char, length C.size_t, failure *C.epact_error) C.epact_status {
		return C.epact_parse_iso_time_with_digits(text, length, &t, (*C.int32_t)(&digits), failure)
	})
	return goTimeOfDay(t), digits, err
}

// ISO writes the datetime, such as 2018-09-26T14:30:00.
func (d DateTime) ISO(style ISOStyle, digits int32) (string, error) {
	return written(func(buffer *C.char, capacity C.size_t, length *C.size_t) C.epact_status {
		return C.epact_write_iso_datetime(d.c(), C.epact_iso_style(style), C.int32_t(digits), buffer, capacity, length)
	})
}

// ParseDateTime reads an ISO 8601 date and time. An offset is refused: see [ParseISO].
func ParseDateTime(text string) (DateTime, error) {
	return withoutDigits(ParseDateTimeWithDigits(text))
}

// ParseDateTimeWithDigits also gives the length of the fraction of a second.
func ParseDateTimeWithDigits(text string) (value DateTime, digits int32, err error) {
	var local C.epact_datetime
	err = parsed(text, func(text *C.char, length C.size_t, failure *C.epact_error) C.epact_status {
		return C.epact_parse_iso_datetime_with_digits(text, length, &local, (*C.int32_t)(&digits), failure)
	})
	return goDateTime(local), digits, err
}

// FormatISO writes an instant in ISO 8601, with the offset of its own location.
func FormatISO(t time.Time, style ISOStyle, digits int32) (string, error) {
	return written(func(buffer *C.char, capacity C.size_t, length *C.size_t) C.epact_status {
		return C.epact_write_iso_instant(cInstant(t), cOffset(t), C.epact_iso_style(style), C.int32_t(digits),
			buffer, capacity, length)
	})
}

// ParseISO reads any ISO 8601 datetime with an offset. The result's location has that offset.
func ParseISO(text string) (time.Time, error) {
	return withoutDigits(ParseISOWithDigits(text))
}

// ParseISOWithDigits also gives the length of the fraction of a second.
func ParseISOWithDigits(text string) (value time.Time, digits int32, err error) {
	var instant C.epact_instant
	var offset C.int32_t
	err = parsed(text, func(text *C.char, length C.size_t, failure *C.epact_error) C.epact_status {
		return C.epact_parse_iso_instant_with_digits(text, length, &instant, &offset, (*C.int32_t)(&digits), failure)
	})
	value, err = goTimeAt(instant, offset, err)
	return value, digits, err
}

// FormatISODuration writes calendar time and clock time, as in P3Y6M4DT12H30M5S.
func FormatISODuration(period Period, clock time.Duration, digits int32) (string, error) {
	return written(func(buffer *C.char, capacity C.size_t, length *C.size_t) C.epact_status {
		return C.epact_write_iso_duration(period.c(), cDuration(clock), C.int32_t(digits), buffer, capacity, length)
	})
}

// ISODuration is what an ISO 8601 duration holds. Its two parts are kept apart, because a day need
// not have 24 hours.
type ISODuration struct {
	Period Period
	Clock  time.Duration
	// The length of the fraction of a second.
	Digits int32
}

// ParseISODuration reads what FormatISODuration writes.
func ParseISODuration(text string) (ISODuration, error) {
	var period C.epact_period
	var elapsed C.epact_duration
	var digits C.int32_t
	err := parsed(text, func(text *C.char, length C.size_t, failure *C.epact_error) C.epact_status {
		return C.epact_parse_iso_duration(text, length, &period, &elapsed, &digits, failure)
	})
	clock, err := goDuration(elapsed, err)
	return ISODuration{goPeriod(period), clock, int32(digits)}, err
}

// FormatRFC3339 writes 2014-10-04T23:44:32-03:00.
func FormatRFC3339(t time.Time, digits int32) (string, error) {
	return written(func(buffer *C.char, capacity C.size_t, length *C.size_t) C.epact_status {
		return C.epact_write_rfc3339(cInstant(t), cOffset(t), C.int32_t(digits), buffer, capacity, length)
	})
}

// ParseRFC3339 reads that form only.
func ParseRFC3339(text string) (time.Time, error) {
	return withoutDigits(ParseRFC3339WithDigits(text))
}

// ParseRFC3339WithDigits also gives the length of the fraction of a second.
func ParseRFC3339WithDigits(text string) (value time.Time, digits int32, err error) {
	var instant C.epact_instant
	var offset C.int32_t
	err = parsed(text, func(text *C.char, length C.size_t, failure *C.epact_error) C.epact_status {
		return C.epact_parse_rfc3339_with_digits(text, length, &instant, &offset, (*C.int32_t)(&digits), failure)
	})
	value, err = goTimeAt(instant, offset, err)
	return value, digits, err
}

// FormatRFC2822 writes an e-mail date: Sat, 04 Oct 2014 23:44:32 -0300.
func FormatRFC2822(t time.Time) (string, error) {
	return written(func(buffer *C.char, capacity C.size_t, length *C.size_t) C.epact_status {
		return C.epact_write_rfc2822(cInstant(t), cOffset(t), buffer, capacity, length)
	})
}

// ParseRFC2822 reads one, with the RFC's comments, two-digit years and zone names.
func ParseRFC2822(text string) (time.Time, error) {
	var instant C.epact_instant
	var offset C.int32_t
	err := parsed(text, func(text *C.char, length C.size_t, failure *C.epact_error) C.epact_status {
		return C.epact_parse_rfc2822(text, length, &instant, &offset, failure)
	})
	return goTimeAt(instant, offset, err)
}

// FormatHTTPDate writes Sun, 06 Nov 1994 08:49:37 GMT.
func FormatHTTPDate(t time.Time) (string, error) {
	return written(func(buffer *C.char, capacity C.size_t, length *C.size_t) C.epact_status {
		return C.epact_write_http_date(cInstant(t), buffer, capacity, length)
	})
}

// ParseHTTPDate reads each of the three forms in RFC 9110.
func ParseHTTPDate(text string) (time.Time, error) {
	var instant C.epact_instant
	err := parsed(text, func(text *C.char, length C.size_t, failure *C.epact_error) C.epact_status {
		return C.epact_parse_http_date(text, length, &instant, failure)
	})
	return goTime(instant, err)
}

// Asctime writes Wed Apr  9 07:53:03 2003.
func (d DateTime) Asctime() (string, error) {
	return written(func(buffer *C.char, capacity C.size_t, length *C.size_t) C.epact_status {
		return C.epact_write_asctime(d.c(), buffer, capacity, length)
	})
}

// ParseAsctime reads that text.
func ParseAsctime(text string) (DateTime, error) {
	var local C.epact_datetime
	err := parsed(text, func(text *C.char, length C.size_t, failure *C.epact_error) C.epact_status {
		return C.epact_parse_asctime(text, length, &local, failure)
	})
	return goDateTime(local), err
}
