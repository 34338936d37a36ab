package epact

// #include <epact.h>
import "C"

// EraCode gives the code, such as "reiwa", of an era numbered as by PartEra.
func (c Calendar) EraCode(era int32) (string, error) {
	var code *C.char
	err := c.check(C.epact_era_code(c.handle, C.int32_t(era), &code))
	return C.GoString(code), err
}

// YearFromEra gives the year, as in a Date, of a year of an era. Year 1 BC is year 0.
func (c Calendar) YearFromEra(era, yearOfEra int32) (year int32, err error) {
	err = c.check(C.epact_era_to_year(c.handle, C.int32_t(era), C.int32_t(yearOfEra), (*C.int32_t)(&year)))
	return year, err
}

// Sexagenary holds places in the cycle of sixty stems and branches, from 1 for jia-zi.
type Sexagenary struct{ Year, Month, Day int32 }

// Sexagenary gives a day's places in the cycle, in the Chinese, Korean and Vietnamese calendars.
func (c Calendar) Sexagenary(day Day) (Sexagenary, error) {
	var places C.epact_sexagenary
	err := c.check(C.epact_sexagenary_from_fixed(c.handle, C.int64_t(day), &places))
	return Sexagenary{int32(places.year), int32(places.month), int32(places.day)}, err
}

// SexagenaryName gives the name of a place in the cycle, 1 to 60.
func SexagenaryName(place int32, spelling Spelling) (string, error) {
	return written(func(buffer *C.char, capacity C.size_t, length *C.size_t) C.epact_status {
		return C.epact_sexagenary_name(C.int32_t(place), C.epact_spelling(spelling), buffer, capacity, length)
	})
}

// ZodiacAnimal gives the English name of a year's animal.
func (c Calendar) ZodiacAnimal(year int32) (string, error) {
	return c.text(func(buffer *C.char, capacity C.size_t, length *C.size_t) C.epact_status {
		return C.epact_zodiac_animal(c.handle, C.int32_t(year), buffer, capacity, length)
	})
}

// Olympiad is a year, 1 to 4, of an Olympiad. The first began in 776 BC.
type Olympiad struct{ Cycle, Year int32 }

// OlympiadOf gives the Olympiad of a Julian year, where -1 is 1 BC.
func OlympiadOf(julianYear int32) (Olympiad, error) {
	var olympiad C.epact_olympiad
	err := check(C.epact_olympiad_from_julian_year(C.int32_t(julianYear), &olympiad))
	return Olympiad{int32(olympiad.cycle), int32(olympiad.year)}, err
}

// JulianYear is the reverse of [OlympiadOf].
func (o Olympiad) JulianYear() (year int32, err error) {
	olympiad := C.epact_olympiad{cycle: C.int32_t(o.Cycle), year: C.int32_t(o.Year)}
	err = check(C.epact_olympiad_to_julian_year(&olympiad, (*C.int32_t)(&year)))
	return year, err
}

// AUCOf gives a Julian year as a year from the founding of Rome.
func AUCOf(julianYear int32) (year int32, err error) {
	err = check(C.epact_auc_from_julian_year(C.int32_t(julianYear), (*C.int32_t)(&year)))
	return year, err
}

// JulianYearOfAUC is the reverse of [AUCOf].
func JulianYearOfAUC(aucYear int32) (year int32, err error) {
	err = check(C.epact_auc_to_julian_year(C.int32_t(aucYear), (*C.int32_t)(&year)))
	return year, err
}
