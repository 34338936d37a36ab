package epact

// #include <epact.h>
import "C"

import (
	"runtime"
	"time"
)

// Zone is a time zone. Unlike a time.Location, it lets you choose what a skipped or repeated local
// time means, and adds months in any calendar. Its methods give times in UTC.
type Zone struct {
	handle *C.epact_zone
	owner  *owner
}

// OpenZone opens a zone by its IANA name, or by an offset such as "+05:30".
func OpenZone(name string) (Zone, error) {
	var handle *C.epact_zone
	err := named(name, func(name *C.char, failure *C.epact_error) C.epact_status {
		return C.epact_zone_open(name, &handle, failure)
	})
	return newZone(handle), err
}

// OpenZone opens a zone in this database.
func (d Database) OpenZone(name string) (Zone, error) {
	var handle *C.epact_zone
	err := named(name, func(name *C.char, failure *C.epact_error) C.epact_status {
		return C.epact_zone_open_in(C.epact_database(d), name, &handle, failure)
	})
	return newZone(handle), err
}

// ZoneNames lists the database's zones in alphabetical order.
func (d Database) ZoneNames() ([]string, error) {
	names, status := list(func(out **C.char, capacity C.size_t, count *C.size_t) C.epact_status {
		return C.epact_zone_names(C.epact_database(d), out, capacity, count)
	})
	return goStrings(names), check(status)
}

// Version gives the database's release, such as "2025b".
func (d Database) Version() (string, error) {
	var version *C.char
	err := check(C.epact_zone_database_version(C.epact_database(d), &version))
	return C.GoString(version), err
}

// FixedZone opens a zone that is always so many seconds east of UTC.
func FixedZone(offsetSeconds int32) (Zone, error) {
	var handle *C.epact_zone
	err := check(C.epact_zone_open_offset(C.int32_t(offsetSeconds), &handle))
	return newZone(handle), err
}

// SystemOffset gives the offset of the system's zone at this moment.
func SystemOffset() (time.Duration, error) {
	var seconds C.int32_t
	err := check(C.epact_zone_system_offset(&seconds))
	return time.Duration(seconds) * time.Second, err
}

// SystemZone opens the zone that TZ, or else the system's setting, names.
func SystemZone() (Zone, error) {
	var handle *C.epact_zone
	err := explained(func(failure *C.epact_error) C.epact_status {
		return C.epact_zone_open_system(&handle, failure)
	})
	return newZone(handle), err
}

func newZone(handle *C.epact_zone) Zone {
	return Zone{handle, own(func() { C.epact_zone_free(handle) })}
}

// Name is the zone's name, as the database spells it.
func (z Zone) Name() string {
	defer runtime.KeepAlive(z.owner)
	return C.GoString(C.epact_zone_name(z.handle))
}

// ZoneInfo is a zone's state at one instant.
type ZoneInfo struct {
	// East of UTC, with the daylight saving included.
	Offset         time.Duration
	DaylightSaving time.Duration
	Abbreviation   string
}

// Info gives the zone's offset and abbreviation at an instant.
func (z Zone) Info(t time.Time) (ZoneInfo, error) {
	defer runtime.KeepAlive(z.owner)
	var info C.epact_zone_info
	err := check(C.epact_zone_describe(z.handle, cInstant(t), &info))
	return ZoneInfo{
		Offset:         time.Duration(info.offset) * time.Second,
		DaylightSaving: time.Duration(info.daylight_saving) * time.Second,
		Abbreviation:   C.GoString(&info.abbreviation[0]),
	}, err
}

// Offset gives only the zone's offset at an instant.
func (z Zone) Offset(t time.Time) (time.Duration, error) {
	defer runtime.KeepAlive(z.owner)
	var seconds C.int32_t
	err := check(C.epact_zone_offset(z.handle, cInstant(t), &seconds))
	return time.Duration(seconds) * time.Second, err
}

// Today gives today in the zone.
func (z Zone) Today() (day Day, err error) {
	defer runtime.KeepAlive(z.owner)
	err = check(C.epact_zone_today(z.handle, day.out()))
	return day, err
}

// Local gives what the zone's clocks show at an instant.
func (z Zone) Local(t time.Time) (DateTime, error) {
	defer runtime.KeepAlive(z.owner)
	var local C.epact_datetime
	err := check(C.epact_zone_to_local(z.handle, cInstant(t), &local))
	return goDateTime(local), err
}

// Time gives the instant at which the zone's clocks show a day and time.
func (z Zone) Time(local DateTime, ambiguity Ambiguity) (time.Time, error) {
	defer runtime.KeepAlive(z.owner)
	var instant C.epact_instant
	err := check(C.epact_zone_to_instant(z.handle, local.c(), C.epact_ambiguity(ambiguity), &instant))
	return goTime(instant, err)
}

// Convert gives what another zone's clocks show when this one's show a datetime.
func (z Zone) Convert(local DateTime, to Zone, ambiguity Ambiguity) (DateTime, error) {
	defer runtime.KeepAlive(z.owner)
	defer runtime.KeepAlive(to.owner)
	var there C.epact_datetime
	err := check(C.epact_zone_convert(z.handle, to.handle, local.c(), C.epact_ambiguity(ambiguity), &there))
	return goDateTime(there), err
}

// Occurrences tells how many times the clocks show a datetime: 0 in a gap and 2 in an overlap.
func (z Zone) Occurrences(local DateTime) (count int32, err error) {
	defer runtime.KeepAlive(z.owner)
	err = check(C.epact_zone_occurrences(z.handle, local.c(), (*C.int32_t)(&count)))
	return count, err
}

// NextTransition gives the first change of offset after an instant, or ErrNotFound.
func (z Zone) NextTransition(after time.Time) (time.Time, error) {
	defer runtime.KeepAlive(z.owner)
	var change C.epact_instant
	err := check(C.epact_zone_next_transition(z.handle, cInstant(after), &change))
	return goTime(change, err)
}

// PreviousTransition gives the last change of offset before an instant, or ErrNotFound.
func (z Zone) PreviousTransition(before time.Time) (time.Time, error) {
	defer runtime.KeepAlive(z.owner)
	var change C.epact_instant
	err := check(C.epact_zone_previous_transition(z.handle, cInstant(before), &change))
	return goTime(change, err)
}

// StartOfDay gives the first instant of a local day, which need not be midnight.
func (z Zone) StartOfDay(day Day) (time.Time, error) {
	defer runtime.KeepAlive(z.owner)
	var instant C.epact_instant
	err := check(C.epact_zone_start_of_day(z.handle, C.int64_t(day), &instant))
	return goTime(instant, err)
}

// Add moves the local date by a period of a calendar, and keeps the local time.
func (z Zone) Add(c Calendar, t time.Time, period Period, overflow Overflow, ambiguity Ambiguity) (time.Time, error) {
	defer runtime.KeepAlive(z.owner)
	defer runtime.KeepAlive(c.owner)
	var sum C.epact_instant
	err := check(C.epact_zone_add_period(z.handle, c.handle, cInstant(t), period.c(),
		C.epact_overflow(overflow), C.epact_ambiguity(ambiguity), &sum))
	return goTime(sum, err)
}

// AddUnits is like Add, for a count of one unit.
func (z Zone) AddUnits(c Calendar, t time.Time, count int64, unit Unit, overflow Overflow,
	ambiguity Ambiguity,
) (time.Time, error) {
	defer runtime.KeepAlive(z.owner)
	defer runtime.KeepAlive(c.owner)
	var sum C.epact_instant
	err := check(C.epact_zone_add(z.handle, c.handle, cInstant(t), C.int64_t(count), C.epact_unit(unit),
		C.epact_overflow(overflow), C.epact_ambiguity(ambiguity), &sum))
	return goTime(sum, err)
}
