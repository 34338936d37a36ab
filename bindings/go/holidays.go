package epact

// #include <epact.h>
import "C"

// Holiday describes a holiday.
type Holiday struct {
	// Such as "chinese-new-year".
	ID string
	// Its English name.
	Name string
	// The id of the calendar that it is reckoned in.
	Calendar string
}

func goHoliday(info C.epact_holiday_info) Holiday {
	return Holiday{C.GoString(info.id), C.GoString(info.name), C.GoString(info.calendar)}
}

// Holidays lists every holiday.
func Holidays() ([]Holiday, error) {
	holidays, status := list(func(out *C.epact_holiday_info, capacity C.size_t, count *C.size_t) C.epact_status {
		return C.epact_holiday_list(out, capacity, count)
	})
	return mapped(holidays, goHoliday), check(status)
}

// Holidays lists those that can be reckoned in the calendar: for any Hijri one, all the Hijri holidays.
func (c Calendar) Holidays() ([]Holiday, error) {
	holidays, status := list(func(out *C.epact_holiday_info, capacity C.size_t, count *C.size_t) C.epact_status {
		return C.epact_holiday_list_for_calendar(c.handle, out, capacity, count)
	})
	return mapped(holidays, goHoliday), c.check(status)
}

// FindHoliday finds a holiday by its id, in any letter case. Here and below, an id may have
// options, as in "eid-al-fitr:calendar=islamic-civil".
func FindHoliday(id string) (Holiday, error) {
	var info C.epact_holiday_info
	err := named(id, func(id *C.char, failure *C.epact_error) C.epact_status {
		return C.epact_holiday_describe(id, &info, failure)
	})
	return goHoliday(info), err
}

// HolidayDays lists the days, none, one or two, on which a holiday falls in a Gregorian year.
func HolidayDays(id string, gregorianYear int32) ([]Day, error) {
	// Only this call puts a bad id into words.
	if _, err := FindHoliday(id); err != nil {
		return nil, err
	}
	name, _ := cText(id)
	days, status := list(func(out *C.int64_t, capacity C.size_t, count *C.size_t) C.epact_status {
		return C.epact_holiday_dates(name, C.int32_t(gregorianYear), out, capacity, count)
	})
	return goDays(days), check(status)
}

// Anniversaries lists the days, none, one or two, on which a date's month and day fall in a
// Gregorian year. In a year that lacks them, clamping gives the day that stands in.
func (c Calendar) Anniversaries(date Date, gregorianYear int32, overflow Overflow) ([]Day, error) {
	days, status := list(func(out *C.int64_t, capacity C.size_t, count *C.size_t) C.epact_status {
		return C.epact_anniversary_dates(c.handle, C.int32_t(date.Month), flag(date.LeapMonth),
			C.int32_t(date.Day), C.int32_t(gregorianYear), C.epact_overflow(overflow),
			out, capacity, count)
	})
	return goDays(days), c.check(status)
}

// HebrewBirthday gives the birthday, in a Hebrew year, of someone born on a day. For a birth after
// sunset, pass the next day.
func HebrewBirthday(born Day, hebrewYear int32) (day Day, err error) {
	err = check(C.epact_hebrew_birthday(C.int64_t(born), C.int32_t(hebrewYear), day.out()))
	return day, err
}

// Yahrzeit likewise gives the anniversary of a death.
func Yahrzeit(died Day, hebrewYear int32) (day Day, err error) {
	err = check(C.epact_hebrew_yahrzeit(C.int64_t(died), C.int32_t(hebrewYear), day.out()))
	return day, err
}
