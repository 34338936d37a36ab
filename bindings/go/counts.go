package epact

// #include <epact.h>
import "C"

// TodayUTC gives today in UTC.
func TodayUTC() (day Day, err error) {
	err = check(C.epact_today_utc(day.out()))
	return day, err
}

// Today gives today in the system's zone.
func Today() (day Day, err error) {
	err = check(C.epact_today_local(day.out()))
	return day, err
}

// JulianDate gives the Julian Date of the midnight that starts the day. It ends in .5.
func (d Day) JulianDate() (date float64, err error) {
	err = check(C.epact_julian_date_from_fixed(C.int64_t(d), (*C.double)(&date)))
	return date, err
}

// DayOfJulianDate gives the day, from midnight to midnight, in which a Julian Date falls.
func DayOfJulianDate(date float64) (day Day, err error) {
	err = check(C.epact_julian_date_to_fixed(C.double(date), day.out()))
	return day, err
}

// JulianDay gives the Julian Day Number: the Julian Date at the day's noon.
func (d Day) JulianDay() (number int64, err error) {
	err = check(C.epact_julian_day_from_fixed(C.int64_t(d), (*C.int64_t)(&number)))
	return number, err
}

// DayOfJulianDay is the reverse of [Day.JulianDay].
func DayOfJulianDay(number int64) (day Day, err error) {
	err = check(C.epact_julian_day_to_fixed(C.int64_t(number), day.out()))
	return day, err
}

// ModifiedJulianDay gives the days since 1858-11-17.
func (d Day) ModifiedJulianDay() (days int64, err error) {
	err = check(C.epact_modified_julian_day_from_fixed(C.int64_t(d), (*C.int64_t)(&days)))
	return days, err
}

// DayOfModifiedJulianDay is the reverse of [Day.ModifiedJulianDay].
func DayOfModifiedJulianDay(days int64) (day Day, err error) {
	err = check(C.epact_modified_julian_day_to_fixed(C.int64_t(days), day.out()))
	return day, err
}

// Date32 gives the days since 1970-01-01, as Arrow and DuckDB store a date.
func (d Day) Date32() (days int32, err error) {
	err = check(C.epact_date32_from_fixed(C.int64_t(d), (*C.int32_t)(&days)))
	return days, err
}

// DayOfDate32 is the reverse of [Day.Date32].
func DayOfDate32(days int32) (day Day, err error) {
	err = check(C.epact_date32_to_fixed(C.int32_t(days), day.out()))
	return day, err
}

// GregorianDays gives the days since 0000-01-01, as Erlang and Elixir count them.
func (d Day) GregorianDays() (days int64, err error) {
	err = check(C.epact_gregorian_days_from_fixed(C.int64_t(d), (*C.int64_t)(&days)))
	return days, err
}

// DayOfGregorianDays is the reverse of [Day.GregorianDays].
func DayOfGregorianDays(days int64) (day Day, err error) {
	err = check(C.epact_gregorian_days_to_fixed(C.int64_t(days), day.out()))
	return day, err
}

// Excel gives a spreadsheet's serial number, in which 1 is 1900-01-01.
func (d Day) Excel() (serial int64, err error) {
	err = check(C.epact_excel_from_fixed(C.int64_t(d), (*C.int64_t)(&serial)))
	return serial, err
}

// DayOfExcel is the reverse of [Day.Excel].
func DayOfExcel(serial int64) (day Day, err error) {
	err = check(C.epact_excel_to_fixed(C.int64_t(serial), day.out()))
	return day, err
}

// Excel1904 gives the serial number in a workbook that uses the 1904 date system.
func (d Day) Excel1904() (serial int64, err error) {
	err = check(C.epact_excel_1904_from_fixed(C.int64_t(d), (*C.int64_t)(&serial)))
	return serial, err
}

// DayOfExcel1904 is the reverse of [Day.Excel1904].
func DayOfExcel1904(serial int64) (day Day, err error) {
	err = check(C.epact_excel_1904_to_fixed(C.int64_t(serial), day.out()))
	return day, err
}
