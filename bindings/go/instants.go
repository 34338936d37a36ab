package epact

// #include <epact.h>
import "C"

import (
	"math"
	"time"
)

// RoundTime rounds an instant to a multiple of any positive step, counted from 1970.
func RoundTime(t time.Time, step time.Duration, rounding Rounding) (time.Time, error) {
	var rounded C.epact_instant
	err := check(C.epact_instant_round(cInstant(t), cDuration(step), C.epact_rounding(rounding), &rounded))
	return goTime(rounded, err)
}

// JulianDateOf gives the Julian Date of an instant.
func JulianDateOf(t time.Time) (date float64, err error) {
	err = check(C.epact_instant_to_julian_date(cInstant(t), (*C.double)(&date)))
	return date, err
}

// TimeOfJulianDate is the reverse of [JulianDateOf].
func TimeOfJulianDate(date float64) (time.Time, error) {
	var instant C.epact_instant
	err := check(C.epact_instant_from_julian_date(C.double(date), &instant))
	return goTime(instant, err)
}

func cInstant(t time.Time) *C.epact_instant {
	return &C.epact_instant{seconds: C.int64_t(t.Unix()), nanosecond: C.int32_t(t.Nanosecond())}
}

// cOffset gives the offset of t's own location. One too wide for C stays one that C refuses.
func cOffset(t time.Time) C.int32_t {
	_, offset := t.Zone()
	if offset != int(int32(offset)) {
		return math.MaxInt32
	}
	return C.int32_t(offset)
}

func goTime(instant C.epact_instant, err error) (time.Time, error) {
	if err != nil {
		return time.Time{}, err
	}
	return time.Unix(int64(instant.seconds), int64(instant.nanosecond)).UTC(), nil
}

// goTimeAt is goTime in a location that has a fixed offset.
func goTimeAt(instant C.epact_instant, offset C.int32_t, err error) (time.Time, error) {
	t, err := goTime(instant, err)
	if err != nil || offset == 0 {
		return t, err
	}
	return t.In(time.FixedZone("", int(offset))), nil
}
