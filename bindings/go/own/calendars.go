// Code generated from epact.h by bindings/generate.py. DO NOT EDIT.

package own

// #include <epact.h>
import "C"

import (
	"unsafe"

	"epact"
)

// Proleptic, with a year 0.
type Gregorian struct {
	Year, Month, Day int32
}

// GregorianFromDay gives a day's date in the calendar gregorian.
func GregorianFromDay(day epact.Day) (date Gregorian, err error) {
	err = check(C.epact_gregorian_from_fixed(C.int64_t(day), (*C.epact_gregorian)(unsafe.Pointer(&date))))
	return date, err
}

// GregorianToDay gives the day of a date in the calendar gregorian.
func GregorianToDay(date Gregorian) (day epact.Day, err error) {
	err = check(C.epact_gregorian_to_fixed((*C.epact_gregorian)(unsafe.Pointer(&date)), (*C.int64_t)(&day)))
	return day, err
}

// A Gregorian year, and the day of it from 1.
type Ordinal struct {
	Year, Day int32
}

// OrdinalFromDay gives a day's date in the calendar ordinal.
func OrdinalFromDay(day epact.Day) (date Ordinal, err error) {
	err = check(C.epact_ordinal_from_fixed(C.int64_t(day), (*C.epact_ordinal)(unsafe.Pointer(&date))))
	return date, err
}

// OrdinalToDay gives the day of a date in the calendar ordinal.
func OrdinalToDay(date Ordinal) (day epact.Day, err error) {
	err = check(C.epact_ordinal_to_fixed((*C.epact_ordinal)(unsafe.Pointer(&date)), (*C.int64_t)(&day)))
	return day, err
}

// An ISO 8601 week date. Day 1 is Monday.
type ISOWeek struct {
	Year, Week, Day int32
}

// ISOWeekFromDay gives a day's date in the calendar iso-week.
func ISOWeekFromDay(day epact.Day) (date ISOWeek, err error) {
	err = check(C.epact_iso_week_from_fixed(C.int64_t(day), (*C.epact_iso_week)(unsafe.Pointer(&date))))
	return date, err
}

// ISOWeekToDay gives the day of a date in the calendar iso-week.
func ISOWeekToDay(date ISOWeek) (day epact.Day, err error) {
	err = check(C.epact_iso_week_to_fixed((*C.epact_iso_week)(unsafe.Pointer(&date)), (*C.int64_t)(&day)))
	return day, err
}

// A week date of the National Retail Federation's 4-5-4 year. Day 1 is Sunday.
type NRF struct {
	Year, Week, Day int32
}

// NRFFromDay gives a day's date in the calendar nrf.
func NRFFromDay(day epact.Day) (date NRF, err error) {
	err = check(C.epact_nrf_from_fixed(C.int64_t(day), (*C.epact_nrf)(unsafe.Pointer(&date))))
	return date, err
}

// NRFToDay gives the day of a date in the calendar nrf.
func NRFToDay(date NRF) (day epact.Day, err error) {
	err = check(C.epact_nrf_to_fixed((*C.epact_nrf)(unsafe.Pointer(&date)), (*C.int64_t)(&day)))
	return day, err
}

// There is no year 0: -1 is 1 BC. The julian_gregorian functions have the cutover of 1582-10-15.
type Julian struct {
	Year, Month, Day int32
}

// JulianFromDay gives a day's date in the calendar julian.
func JulianFromDay(day epact.Day) (date Julian, err error) {
	err = check(C.epact_julian_from_fixed(C.int64_t(day), (*C.epact_julian)(unsafe.Pointer(&date))))
	return date, err
}

// JulianToDay gives the day of a date in the calendar julian.
func JulianToDay(date Julian) (day epact.Day, err error) {
	err = check(C.epact_julian_to_fixed((*C.epact_julian)(unsafe.Pointer(&date)), (*C.int64_t)(&day)))
	return day, err
}

// JulianGregorianFromDay gives a day's date in the calendar julian-gregorian.
func JulianGregorianFromDay(day epact.Day) (date Julian, err error) {
	err = check(C.epact_julian_gregorian_from_fixed(C.int64_t(day), (*C.epact_julian)(unsafe.Pointer(&date))))
	return date, err
}

// JulianGregorianToDay gives the day of a date in the calendar julian-gregorian.
func JulianGregorianToDay(date Julian) (day epact.Day, err error) {
	err = check(C.epact_julian_gregorian_to_fixed((*C.epact_julian)(unsafe.Pointer(&date)), (*C.int64_t)(&day)))
	return day, err
}

// A Julian day, counted inclusively to the next Kalends (event 1), Nones (2) or Ides (3). The year
// and month are those of the event. `leap` is 1 on the later sixth day before the Kalends of
// March.
type Roman struct {
	Year, Month, Event, Count, Leap int32
}

// RomanFromDay gives a day's date in the calendar roman.
func RomanFromDay(day epact.Day) (date Roman, err error) {
	err = check(C.epact_roman_from_fixed(C.int64_t(day), (*C.epact_roman)(unsafe.Pointer(&date))))
	return date, err
}

// RomanToDay gives the day of a date in the calendar roman.
func RomanToDay(date Roman) (day epact.Day, err error) {
	err = check(C.epact_roman_to_fixed((*C.epact_roman)(unsafe.Pointer(&date)), (*C.int64_t)(&day)))
	return day, err
}

// The Thai solar calendar: the Gregorian year plus 543.
type Buddhist struct {
	Year, Month, Day int32
}

// BuddhistFromDay gives a day's date in the calendar buddhist.
func BuddhistFromDay(day epact.Day) (date Buddhist, err error) {
	err = check(C.epact_buddhist_from_fixed(C.int64_t(day), (*C.epact_buddhist)(unsafe.Pointer(&date))))
	return date, err
}

// BuddhistToDay gives the day of a date in the calendar buddhist.
func BuddhistToDay(date Buddhist) (day epact.Day, err error) {
	err = check(C.epact_buddhist_to_fixed((*C.epact_buddhist)(unsafe.Pointer(&date)), (*C.int64_t)(&day)))
	return day, err
}

// The Minguo calendar: the Gregorian year less 1911.
type ROC struct {
	Year, Month, Day int32
}

// ROCFromDay gives a day's date in the calendar roc.
func ROCFromDay(day epact.Day) (date ROC, err error) {
	err = check(C.epact_roc_from_fixed(C.int64_t(day), (*C.epact_roc)(unsafe.Pointer(&date))))
	return date, err
}

// ROCToDay gives the day of a date in the calendar roc.
func ROCToDay(date ROC) (day epact.Day, err error) {
	err = check(C.epact_roc_to_fixed((*C.epact_roc)(unsafe.Pointer(&date)), (*C.int64_t)(&day)))
	return day, err
}

// A year of an era: 0 BC, 1 AD (until 1872), 2 Meiji, 3 Taisho, 4 Showa, 5 Heisei, 6 Reiwa.
type Japanese struct {
	Era, Year, Month, Day int32
}

// JapaneseFromDay gives a day's date in the calendar japanese.
func JapaneseFromDay(day epact.Day) (date Japanese, err error) {
	err = check(C.epact_japanese_from_fixed(C.int64_t(day), (*C.epact_japanese)(unsafe.Pointer(&date))))
	return date, err
}

// JapaneseToDay gives the day of a date in the calendar japanese.
func JapaneseToDay(date Japanese) (day epact.Day, err error) {
	err = check(C.epact_japanese_to_fixed((*C.epact_japanese)(unsafe.Pointer(&date)), (*C.int64_t)(&day)))
	return day, err
}

// A Revised Julian date, with a year 0. It is the Gregorian date from 1600-03-01 to 2800-02-28.
type RevisedJulian struct {
	Year, Month, Day int32
}

// RevisedJulianFromDay gives a day's date in the calendar revised-julian.
func RevisedJulianFromDay(day epact.Day) (date RevisedJulian, err error) {
	err = check(C.epact_revised_julian_from_fixed(C.int64_t(day), (*C.epact_revised_julian)(unsafe.Pointer(&date))))
	return date, err
}

// RevisedJulianToDay gives the day of a date in the calendar revised-julian.
func RevisedJulianToDay(date RevisedJulian) (day epact.Day, err error) {
	err = check(C.epact_revised_julian_to_fixed((*C.epact_revised_julian)(unsafe.Pointer(&date)), (*C.int64_t)(&day)))
	return day, err
}

// A Hijri date, with a year 0.
type Islamic struct {
	Year, Month, Day int32
}

// IslamicCivilFromDay gives a day's date in the calendar islamic-civil.
func IslamicCivilFromDay(day epact.Day) (date Islamic, err error) {
	err = check(C.epact_islamic_civil_from_fixed(C.int64_t(day), (*C.epact_islamic)(unsafe.Pointer(&date))))
	return date, err
}

// IslamicCivilToDay gives the day of a date in the calendar islamic-civil.
func IslamicCivilToDay(date Islamic) (day epact.Day, err error) {
	err = check(C.epact_islamic_civil_to_fixed((*C.epact_islamic)(unsafe.Pointer(&date)), (*C.int64_t)(&day)))
	return day, err
}

// IslamicTblaFromDay gives a day's date in the calendar islamic-tbla.
func IslamicTblaFromDay(day epact.Day) (date Islamic, err error) {
	err = check(C.epact_islamic_tbla_from_fixed(C.int64_t(day), (*C.epact_islamic)(unsafe.Pointer(&date))))
	return date, err
}

// IslamicTblaToDay gives the day of a date in the calendar islamic-tbla.
func IslamicTblaToDay(date Islamic) (day epact.Day, err error) {
	err = check(C.epact_islamic_tbla_to_fixed((*C.epact_islamic)(unsafe.Pointer(&date)), (*C.int64_t)(&day)))
	return day, err
}

// IslamicUmalquraFromDay gives a day's date in the calendar islamic-umalqura.
func IslamicUmalquraFromDay(day epact.Day) (date Islamic, err error) {
	err = check(C.epact_islamic_umalqura_from_fixed(C.int64_t(day), (*C.epact_islamic)(unsafe.Pointer(&date))))
	return date, err
}

// IslamicUmalquraToDay gives the day of a date in the calendar islamic-umalqura.
func IslamicUmalquraToDay(date Islamic) (day epact.Day, err error) {
	err = check(C.epact_islamic_umalqura_to_fixed((*C.epact_islamic)(unsafe.Pointer(&date)), (*C.int64_t)(&day)))
	return day, err
}

// IslamicObservationalFromDay gives a day's date in the calendar islamic-observational.
func IslamicObservationalFromDay(day epact.Day) (date Islamic, err error) {
	err = check(C.epact_islamic_observational_from_fixed(C.int64_t(day), (*C.epact_islamic)(unsafe.Pointer(&date))))
	return date, err
}

// IslamicObservationalToDay gives the day of a date in the calendar islamic-observational.
func IslamicObservationalToDay(date Islamic) (day epact.Day, err error) {
	err = check(C.epact_islamic_observational_to_fixed((*C.epact_islamic)(unsafe.Pointer(&date)), (*C.int64_t)(&day)))
	return day, err
}

// IslamicSaudiFromDay gives a day's date in the calendar islamic-saudi.
func IslamicSaudiFromDay(day epact.Day) (date Islamic, err error) {
	err = check(C.epact_islamic_saudi_from_fixed(C.int64_t(day), (*C.epact_islamic)(unsafe.Pointer(&date))))
	return date, err
}

// IslamicSaudiToDay gives the day of a date in the calendar islamic-saudi.
func IslamicSaudiToDay(date Islamic) (day epact.Day, err error) {
	err = check(C.epact_islamic_saudi_to_fixed((*C.epact_islamic)(unsafe.Pointer(&date)), (*C.int64_t)(&day)))
	return day, err
}

// IslamicMisriFromDay gives a day's date in the calendar islamic-misri.
func IslamicMisriFromDay(day epact.Day) (date Islamic, err error) {
	err = check(C.epact_islamic_misri_from_fixed(C.int64_t(day), (*C.epact_islamic)(unsafe.Pointer(&date))))
	return date, err
}

// IslamicMisriToDay gives the day of a date in the calendar islamic-misri.
func IslamicMisriToDay(date Islamic) (day epact.Day, err error) {
	err = check(C.epact_islamic_misri_to_fixed((*C.epact_islamic)(unsafe.Pointer(&date)), (*C.int64_t)(&day)))
	return day, err
}

// IslamicUmalquraPrintedFromDay gives a day's date in the calendar islamic-umalqura-printed.
func IslamicUmalquraPrintedFromDay(day epact.Day) (date Islamic, err error) {
	err = check(C.epact_islamic_umalqura_printed_from_fixed(C.int64_t(day), (*C.epact_islamic)(unsafe.Pointer(&date))))
	return date, err
}

// IslamicUmalquraPrintedToDay gives the day of a date in the calendar islamic-umalqura-printed.
func IslamicUmalquraPrintedToDay(date Islamic) (day epact.Day, err error) {
	err = check(C.epact_islamic_umalqura_printed_to_fixed((*C.epact_islamic)(unsafe.Pointer(&date)), (*C.int64_t)(&day)))
	return day, err
}

// IslamicIranFromDay gives a day's date in the calendar islamic-iran.
func IslamicIranFromDay(day epact.Day) (date Islamic, err error) {
	err = check(C.epact_islamic_iran_from_fixed(C.int64_t(day), (*C.epact_islamic)(unsafe.Pointer(&date))))
	return date, err
}

// IslamicIranToDay gives the day of a date in the calendar islamic-iran.
func IslamicIranToDay(date Islamic) (day epact.Day, err error) {
	err = check(C.epact_islamic_iran_to_fixed((*C.epact_islamic)(unsafe.Pointer(&date)), (*C.int64_t)(&day)))
	return day, err
}

// IslamicDiyanetFromDay gives a day's date in the calendar islamic-diyanet.
func IslamicDiyanetFromDay(day epact.Day) (date Islamic, err error) {
	err = check(C.epact_islamic_diyanet_from_fixed(C.int64_t(day), (*C.epact_islamic)(unsafe.Pointer(&date))))
	return date, err
}

// IslamicDiyanetToDay gives the day of a date in the calendar islamic-diyanet.
func IslamicDiyanetToDay(date Islamic) (day epact.Day, err error) {
	err = check(C.epact_islamic_diyanet_to_fixed((*C.epact_islamic)(unsafe.Pointer(&date)), (*C.int64_t)(&day)))
	return day, err
}

// Month 1 is Nisan, and Adar II is 13. The year changes at month 7, or for the Samaritans at month
// 6.
type Hebrew struct {
	Year, Month, Day int32
}

// HebrewFromDay gives a day's date in the calendar hebrew.
func HebrewFromDay(day epact.Day) (date Hebrew, err error) {
	err = check(C.epact_hebrew_from_fixed(C.int64_t(day), (*C.epact_hebrew)(unsafe.Pointer(&date))))
	return date, err
}

// HebrewToDay gives the day of a date in the calendar hebrew.
func HebrewToDay(date Hebrew) (day epact.Day, err error) {
	err = check(C.epact_hebrew_to_fixed((*C.epact_hebrew)(unsafe.Pointer(&date)), (*C.int64_t)(&day)))
	return day, err
}

// HebrewObservationalFromDay gives a day's date in the calendar hebrew-observational.
func HebrewObservationalFromDay(day epact.Day) (date Hebrew, err error) {
	err = check(C.epact_hebrew_observational_from_fixed(C.int64_t(day), (*C.epact_hebrew)(unsafe.Pointer(&date))))
	return date, err
}

// HebrewObservationalToDay gives the day of a date in the calendar hebrew-observational.
func HebrewObservationalToDay(date Hebrew) (day epact.Day, err error) {
	err = check(C.epact_hebrew_observational_to_fixed((*C.epact_hebrew)(unsafe.Pointer(&date)), (*C.int64_t)(&day)))
	return day, err
}

// SamaritanFromDay gives a day's date in the calendar samaritan.
func SamaritanFromDay(day epact.Day) (date Hebrew, err error) {
	err = check(C.epact_samaritan_from_fixed(C.int64_t(day), (*C.epact_hebrew)(unsafe.Pointer(&date))))
	return date, err
}

// SamaritanToDay gives the day of a date in the calendar samaritan.
func SamaritanToDay(date Hebrew) (day epact.Day, err error) {
	err = check(C.epact_samaritan_to_fixed((*C.epact_hebrew)(unsafe.Pointer(&date)), (*C.int64_t)(&day)))
	return day, err
}

// A date of the Seleucid era. A leap month follows its namesake.
type Babylonian struct {
	Year, Month, LeapMonth, Day int32
}

// BabylonianFromDay gives a day's date in the calendar babylonian.
func BabylonianFromDay(day epact.Day) (date Babylonian, err error) {
	err = check(C.epact_babylonian_from_fixed(C.int64_t(day), (*C.epact_babylonian)(unsafe.Pointer(&date))))
	return date, err
}

// BabylonianToDay gives the day of a date in the calendar babylonian.
func BabylonianToDay(date Babylonian) (day epact.Day, err error) {
	err = check(C.epact_babylonian_to_fixed((*C.epact_babylonian)(unsafe.Pointer(&date)), (*C.int64_t)(&day)))
	return day, err
}

// A year, 1 to 60, of a cycle. A leap month follows its namesake.
type Chinese struct {
	Cycle, Year, Month, LeapMonth, Day int32
}

// ChineseFromDay gives a day's date in the calendar chinese.
func ChineseFromDay(day epact.Day) (date Chinese, err error) {
	err = check(C.epact_chinese_from_fixed(C.int64_t(day), (*C.epact_chinese)(unsafe.Pointer(&date))))
	return date, err
}

// ChineseToDay gives the day of a date in the calendar chinese.
func ChineseToDay(date Chinese) (day epact.Day, err error) {
	err = check(C.epact_chinese_to_fixed((*C.epact_chinese)(unsafe.Pointer(&date)), (*C.int64_t)(&day)))
	return day, err
}

// DangiFromDay gives a day's date in the calendar dangi.
func DangiFromDay(day epact.Day) (date Chinese, err error) {
	err = check(C.epact_dangi_from_fixed(C.int64_t(day), (*C.epact_chinese)(unsafe.Pointer(&date))))
	return date, err
}

// DangiToDay gives the day of a date in the calendar dangi.
func DangiToDay(date Chinese) (day epact.Day, err error) {
	err = check(C.epact_dangi_to_fixed((*C.epact_chinese)(unsafe.Pointer(&date)), (*C.int64_t)(&day)))
	return day, err
}

// VietnameseFromDay gives a day's date in the calendar vietnamese.
func VietnameseFromDay(day epact.Day) (date Chinese, err error) {
	err = check(C.epact_vietnamese_from_fixed(C.int64_t(day), (*C.epact_chinese)(unsafe.Pointer(&date))))
	return date, err
}

// VietnameseToDay gives the day of a date in the calendar vietnamese.
func VietnameseToDay(date Chinese) (day epact.Day, err error) {
	err = check(C.epact_vietnamese_to_fixed((*C.epact_chinese)(unsafe.Pointer(&date)), (*C.int64_t)(&day)))
	return day, err
}

// A leap month precedes its namesake. `leap_day` is 1 on the second of two days with one number.
type Tibetan struct {
	Year, Month, LeapMonth, Day, LeapDay int32
}

// TibetanFromDay gives a day's date in the calendar tibetan.
func TibetanFromDay(day epact.Day) (date Tibetan, err error) {
	err = check(C.epact_tibetan_from_fixed(C.int64_t(day), (*C.epact_tibetan)(unsafe.Pointer(&date))))
	return date, err
}

// TibetanToDay gives the day of a date in the calendar tibetan.
func TibetanToDay(date Tibetan) (day epact.Day, err error) {
	err = check(C.epact_tibetan_to_fixed((*C.epact_tibetan)(unsafe.Pointer(&date)), (*C.int64_t)(&day)))
	return day, err
}

// In Vikrama years, with months from new moon. The leap flags are as in epact_tibetan.
type HinduLunar struct {
	Year, Month, LeapMonth, Day, LeapDay int32
}

// HinduLunarFromDay gives a day's date in the calendar hindu-lunar.
func HinduLunarFromDay(day epact.Day) (date HinduLunar, err error) {
	err = check(C.epact_hindu_lunar_from_fixed(C.int64_t(day), (*C.epact_hindu_lunar)(unsafe.Pointer(&date))))
	return date, err
}

// HinduLunarToDay gives the day of a date in the calendar hindu-lunar.
func HinduLunarToDay(date HinduLunar) (day epact.Day, err error) {
	err = check(C.epact_hindu_lunar_to_fixed((*C.epact_hindu_lunar)(unsafe.Pointer(&date)), (*C.int64_t)(&day)))
	return day, err
}

// HinduAstronomicalLunarFromDay gives a day's date in the calendar hindu-astronomical-lunar.
func HinduAstronomicalLunarFromDay(day epact.Day) (date HinduLunar, err error) {
	err = check(C.epact_hindu_astronomical_lunar_from_fixed(C.int64_t(day), (*C.epact_hindu_lunar)(unsafe.Pointer(&date))))
	return date, err
}

// HinduAstronomicalLunarToDay gives the day of a date in the calendar hindu-astronomical-lunar.
func HinduAstronomicalLunarToDay(date HinduLunar) (day epact.Day, err error) {
	err = check(C.epact_hindu_astronomical_lunar_to_fixed((*C.epact_hindu_lunar)(unsafe.Pointer(&date)), (*C.int64_t)(&day)))
	return day, err
}

// In elapsed years of the Kali Yuga. A leap month precedes its namesake, and days can be skipped.
type HinduOldLunar struct {
	Year, Month, LeapMonth, Day int32
}

// HinduOldLunarFromDay gives a day's date in the calendar hindu-old-lunar.
func HinduOldLunarFromDay(day epact.Day) (date HinduOldLunar, err error) {
	err = check(C.epact_hindu_old_lunar_from_fixed(C.int64_t(day), (*C.epact_hindu_old_lunar)(unsafe.Pointer(&date))))
	return date, err
}

// HinduOldLunarToDay gives the day of a date in the calendar hindu-old-lunar.
func HinduOldLunarToDay(date HinduOldLunar) (day epact.Day, err error) {
	err = check(C.epact_hindu_old_lunar_to_fixed((*C.epact_hindu_old_lunar)(unsafe.Pointer(&date)), (*C.int64_t)(&day)))
	return day, err
}

// There is no year 0.
type Persian struct {
	Year, Month, Day int32
}

// PersianFromDay gives a day's date in the calendar persian.
func PersianFromDay(day epact.Day) (date Persian, err error) {
	err = check(C.epact_persian_from_fixed(C.int64_t(day), (*C.epact_persian)(unsafe.Pointer(&date))))
	return date, err
}

// PersianToDay gives the day of a date in the calendar persian.
func PersianToDay(date Persian) (day epact.Day, err error) {
	err = check(C.epact_persian_to_fixed((*C.epact_persian)(unsafe.Pointer(&date)), (*C.int64_t)(&day)))
	return day, err
}

// PersianArithmeticFromDay gives a day's date in the calendar persian-arithmetic.
func PersianArithmeticFromDay(day epact.Day) (date Persian, err error) {
	err = check(C.epact_persian_arithmetic_from_fixed(C.int64_t(day), (*C.epact_persian)(unsafe.Pointer(&date))))
	return date, err
}

// PersianArithmeticToDay gives the day of a date in the calendar persian-arithmetic.
func PersianArithmeticToDay(date Persian) (day epact.Day, err error) {
	err = check(C.epact_persian_arithmetic_to_fixed((*C.epact_persian)(unsafe.Pointer(&date)), (*C.int64_t)(&day)))
	return day, err
}

// A major cycle has 19 cycles of 19 years. Month 0 is Ayyam-i-Ha.
type Bahai struct {
	Major, Cycle, Year, Month, Day int32
}

// BahaiFromDay gives a day's date in the calendar bahai.
func BahaiFromDay(day epact.Day) (date Bahai, err error) {
	err = check(C.epact_bahai_from_fixed(C.int64_t(day), (*C.epact_bahai)(unsafe.Pointer(&date))))
	return date, err
}

// BahaiToDay gives the day of a date in the calendar bahai.
func BahaiToDay(date Bahai) (day epact.Day, err error) {
	err = check(C.epact_bahai_to_fixed((*C.epact_bahai)(unsafe.Pointer(&date)), (*C.int64_t)(&day)))
	return day, err
}

// BahaiAstronomicalFromDay gives a day's date in the calendar bahai-astronomical.
func BahaiAstronomicalFromDay(day epact.Day) (date Bahai, err error) {
	err = check(C.epact_bahai_astronomical_from_fixed(C.int64_t(day), (*C.epact_bahai)(unsafe.Pointer(&date))))
	return date, err
}

// BahaiAstronomicalToDay gives the day of a date in the calendar bahai-astronomical.
func BahaiAstronomicalToDay(date Bahai) (day epact.Day, err error) {
	err = check(C.epact_bahai_astronomical_to_fixed((*C.epact_bahai)(unsafe.Pointer(&date)), (*C.int64_t)(&day)))
	return day, err
}

// A date of India's national calendar, in Saka years.
type Indian struct {
	Year, Month, Day int32
}

// IndianFromDay gives a day's date in the calendar indian.
func IndianFromDay(day epact.Day) (date Indian, err error) {
	err = check(C.epact_indian_from_fixed(C.int64_t(day), (*C.epact_indian)(unsafe.Pointer(&date))))
	return date, err
}

// IndianToDay gives the day of a date in the calendar indian.
func IndianToDay(date Indian) (day epact.Day, err error) {
	err = check(C.epact_indian_to_fixed((*C.epact_indian)(unsafe.Pointer(&date)), (*C.int64_t)(&day)))
	return day, err
}

// A Bikram Sambat date.
type Nepali struct {
	Year, Month, Day int32
}

// NepaliFromDay gives a day's date in the calendar nepali.
func NepaliFromDay(day epact.Day) (date Nepali, err error) {
	err = check(C.epact_nepali_from_fixed(C.int64_t(day), (*C.epact_nepali)(unsafe.Pointer(&date))))
	return date, err
}

// NepaliToDay gives the day of a date in the calendar nepali.
func NepaliToDay(date Nepali) (day epact.Day, err error) {
	err = check(C.epact_nepali_to_fixed((*C.epact_nepali)(unsafe.Pointer(&date)), (*C.int64_t)(&day)))
	return day, err
}

// In Saka years, or for the old calendar in elapsed years of the Kali Yuga.
type HinduSolar struct {
	Year, Month, Day int32
}

// HinduSolarFromDay gives a day's date in the calendar hindu-solar.
func HinduSolarFromDay(day epact.Day) (date HinduSolar, err error) {
	err = check(C.epact_hindu_solar_from_fixed(C.int64_t(day), (*C.epact_hindu_solar)(unsafe.Pointer(&date))))
	return date, err
}

// HinduSolarToDay gives the day of a date in the calendar hindu-solar.
func HinduSolarToDay(date HinduSolar) (day epact.Day, err error) {
	err = check(C.epact_hindu_solar_to_fixed((*C.epact_hindu_solar)(unsafe.Pointer(&date)), (*C.int64_t)(&day)))
	return day, err
}

// HinduAstronomicalSolarFromDay gives a day's date in the calendar hindu-astronomical-solar.
func HinduAstronomicalSolarFromDay(day epact.Day) (date HinduSolar, err error) {
	err = check(C.epact_hindu_astronomical_solar_from_fixed(C.int64_t(day), (*C.epact_hindu_solar)(unsafe.Pointer(&date))))
	return date, err
}

// HinduAstronomicalSolarToDay gives the day of a date in the calendar hindu-astronomical-solar.
func HinduAstronomicalSolarToDay(date HinduSolar) (day epact.Day, err error) {
	err = check(C.epact_hindu_astronomical_solar_to_fixed((*C.epact_hindu_solar)(unsafe.Pointer(&date)), (*C.int64_t)(&day)))
	return day, err
}

// HinduOldSolarFromDay gives a day's date in the calendar hindu-old-solar.
func HinduOldSolarFromDay(day epact.Day) (date HinduSolar, err error) {
	err = check(C.epact_hindu_old_solar_from_fixed(C.int64_t(day), (*C.epact_hindu_solar)(unsafe.Pointer(&date))))
	return date, err
}

// HinduOldSolarToDay gives the day of a date in the calendar hindu-old-solar.
func HinduOldSolarToDay(date HinduSolar) (day epact.Day, err error) {
	err = check(C.epact_hindu_old_solar_to_fixed((*C.epact_hindu_solar)(unsafe.Pointer(&date)), (*C.int64_t)(&day)))
	return day, err
}

// The extra days are month 13.
type Coptic struct {
	Year, Month, Day int32
}

// CopticFromDay gives a day's date in the calendar coptic.
func CopticFromDay(day epact.Day) (date Coptic, err error) {
	err = check(C.epact_coptic_from_fixed(C.int64_t(day), (*C.epact_coptic)(unsafe.Pointer(&date))))
	return date, err
}

// CopticToDay gives the day of a date in the calendar coptic.
func CopticToDay(date Coptic) (day epact.Day, err error) {
	err = check(C.epact_coptic_to_fixed((*C.epact_coptic)(unsafe.Pointer(&date)), (*C.int64_t)(&day)))
	return day, err
}

// In years of the Incarnation, or for ethioaa of the World. The extra days are month 13.
type Ethiopic struct {
	Year, Month, Day int32
}

// EthiopicFromDay gives a day's date in the calendar ethiopic.
func EthiopicFromDay(day epact.Day) (date Ethiopic, err error) {
	err = check(C.epact_ethiopic_from_fixed(C.int64_t(day), (*C.epact_ethiopic)(unsafe.Pointer(&date))))
	return date, err
}

// EthiopicToDay gives the day of a date in the calendar ethiopic.
func EthiopicToDay(date Ethiopic) (day epact.Day, err error) {
	err = check(C.epact_ethiopic_to_fixed((*C.epact_ethiopic)(unsafe.Pointer(&date)), (*C.int64_t)(&day)))
	return day, err
}

// EthioaaFromDay gives a day's date in the calendar ethioaa.
func EthioaaFromDay(day epact.Day) (date Ethiopic, err error) {
	err = check(C.epact_ethioaa_from_fixed(C.int64_t(day), (*C.epact_ethiopic)(unsafe.Pointer(&date))))
	return date, err
}

// EthioaaToDay gives the day of a date in the calendar ethioaa.
func EthioaaToDay(date Ethiopic) (day epact.Day, err error) {
	err = check(C.epact_ethioaa_to_fixed((*C.epact_ethiopic)(unsafe.Pointer(&date)), (*C.int64_t)(&day)))
	return day, err
}

// In years of Nabonassar. The extra days are month 13.
type Egyptian struct {
	Year, Month, Day int32
}

// EgyptianFromDay gives a day's date in the calendar egyptian.
func EgyptianFromDay(day epact.Day) (date Egyptian, err error) {
	err = check(C.epact_egyptian_from_fixed(C.int64_t(day), (*C.epact_egyptian)(unsafe.Pointer(&date))))
	return date, err
}

// EgyptianToDay gives the day of a date in the calendar egyptian.
func EgyptianToDay(date Egyptian) (day epact.Day, err error) {
	err = check(C.epact_egyptian_to_fixed((*C.epact_egyptian)(unsafe.Pointer(&date)), (*C.int64_t)(&day)))
	return day, err
}

// The extra days are month 13.
type Armenian struct {
	Year, Month, Day int32
}

// ArmenianFromDay gives a day's date in the calendar armenian.
func ArmenianFromDay(day epact.Day) (date Armenian, err error) {
	err = check(C.epact_armenian_from_fixed(C.int64_t(day), (*C.epact_armenian)(unsafe.Pointer(&date))))
	return date, err
}

// ArmenianToDay gives the day of a date in the calendar armenian.
func ArmenianToDay(date Armenian) (day epact.Day, err error) {
	err = check(C.epact_armenian_to_fixed((*C.epact_armenian)(unsafe.Pointer(&date)), (*C.int64_t)(&day)))
	return day, err
}

// A French Republican date. The complementary days are month 13.
type French struct {
	Year, Month, Day int32
}

// FrenchFromDay gives a day's date in the calendar french.
func FrenchFromDay(day epact.Day) (date French, err error) {
	err = check(C.epact_french_from_fixed(C.int64_t(day), (*C.epact_french)(unsafe.Pointer(&date))))
	return date, err
}

// FrenchToDay gives the day of a date in the calendar french.
func FrenchToDay(date French) (day epact.Day, err error) {
	err = check(C.epact_french_to_fixed((*C.epact_french)(unsafe.Pointer(&date)), (*C.int64_t)(&day)))
	return day, err
}

// FrenchArithmeticFromDay gives a day's date in the calendar french-arithmetic.
func FrenchArithmeticFromDay(day epact.Day) (date French, err error) {
	err = check(C.epact_french_arithmetic_from_fixed(C.int64_t(day), (*C.epact_french)(unsafe.Pointer(&date))))
	return date, err
}

// FrenchArithmeticToDay gives the day of a date in the calendar french-arithmetic.
func FrenchArithmeticToDay(date French) (day epact.Day, err error) {
	err = check(C.epact_french_arithmetic_to_fixed((*C.epact_french)(unsafe.Pointer(&date)), (*C.int64_t)(&day)))
	return day, err
}

// Season 90 is summer and 270 is winter. Weekday 0 is Sunday.
type Icelandic struct {
	Year, Season, Week, Weekday int32
}

// IcelandicFromDay gives a day's date in the calendar icelandic.
func IcelandicFromDay(day epact.Day) (date Icelandic, err error) {
	err = check(C.epact_icelandic_from_fixed(C.int64_t(day), (*C.epact_icelandic)(unsafe.Pointer(&date))))
	return date, err
}

// IcelandicToDay gives the day of a date in the calendar icelandic.
func IcelandicToDay(date Icelandic) (day epact.Day, err error) {
	err = check(C.epact_icelandic_to_fixed((*C.epact_icelandic)(unsafe.Pointer(&date)), (*C.int64_t)(&day)))
	return day, err
}

// A date of Japan's lunisolar calendar, in a year of an era. A leap month follows its namesake.
// Eras are numbered in the order of their first days, from 2 for Taika (645) to 245 for Meiji;
// epact_era_code names them. Era 1, the Common Era, serves for the years that had none. From 1331
// to 1392 the eras are those of the Southern Court.
type Kyureki struct {
	Era, Year, Month, LeapMonth, Day int32
}

// KyurekiFromDay gives a day's date in the calendar kyureki.
func KyurekiFromDay(day epact.Day) (date Kyureki, err error) {
	err = check(C.epact_kyureki_from_fixed(C.int64_t(day), (*C.epact_kyureki)(unsafe.Pointer(&date))))
	return date, err
}

// KyurekiToDay gives the day of a date in the calendar kyureki.
func KyurekiToDay(date Kyureki) (day epact.Day, err error) {
	err = check(C.epact_kyureki_to_fixed((*C.epact_kyureki)(unsafe.Pointer(&date)), (*C.int64_t)(&day)))
	return day, err
}

// The year is the Gregorian year in which it begins. A leap month precedes its namesake.
// `leap_day` is 1 on the second of two days with one number.
type Mongolian struct {
	Year, Month, LeapMonth, Day, LeapDay int32
}

// MongolianFromDay gives a day's date in the calendar mongolian.
func MongolianFromDay(day epact.Day) (date Mongolian, err error) {
	err = check(C.epact_mongolian_from_fixed(C.int64_t(day), (*C.epact_mongolian)(unsafe.Pointer(&date))))
	return date, err
}

// MongolianToDay gives the day of a date in the calendar mongolian.
func MongolianToDay(date Mongolian) (day epact.Day, err error) {
	err = check(C.epact_mongolian_to_fixed((*C.epact_mongolian)(unsafe.Pointer(&date)), (*C.int64_t)(&day)))
	return day, err
}

// Month 1 is Tagu, and First Waso is leap month 4. Days 16 to 30 are the waning days 1 to 15. The
// year of the Myanmar Era turns on New Year's Day, in Tagu or Kason. `late` is 1 for the days of
// those months that come before it, Late Tagu and Late Kason, and otherwise 0.
type Myanmar struct {
	Year, Month, LeapMonth, Day, Late int32
}

// MyanmarFromDay gives a day's date in the calendar myanmar.
func MyanmarFromDay(day epact.Day) (date Myanmar, err error) {
	err = check(C.epact_myanmar_from_fixed(C.int64_t(day), (*C.epact_myanmar)(unsafe.Pointer(&date))))
	return date, err
}

// MyanmarToDay gives the day of a date in the calendar myanmar.
func MyanmarToDay(date Myanmar) (day epact.Day, err error) {
	err = check(C.epact_myanmar_to_fixed((*C.epact_myanmar)(unsafe.Pointer(&date)), (*C.int64_t)(&day)))
	return day, err
}

// Month 1 begins in November or December, and the first of two eighth months is the leap month.
// Days 16 to 30 are the waning days 1 to 15. The year is of the Chulasakarat era, and turns in
// April, in month 5 or 6. It can then end with dates that it began with: `late` is 1 on the second
// occurrence, and otherwise 0.
type ThaiLunar struct {
	Year, Month, LeapMonth, Day, Late int32
}

// ThaiLunarFromDay gives a day's date in the calendar thai-lunar.
func ThaiLunarFromDay(day epact.Day) (date ThaiLunar, err error) {
	err = check(C.epact_thai_lunar_from_fixed(C.int64_t(day), (*C.epact_thai_lunar)(unsafe.Pointer(&date))))
	return date, err
}

// ThaiLunarToDay gives the day of a date in the calendar thai-lunar.
func ThaiLunarToDay(date ThaiLunar) (day epact.Day, err error) {
	err = check(C.epact_thai_lunar_to_fixed((*C.epact_thai_lunar)(unsafe.Pointer(&date)), (*C.int64_t)(&day)))
	return day, err
}

// Month 1 is Mikasar. The fields are as in epact_thai_lunar.
type Khmer struct {
	Year, Month, LeapMonth, Day, Late int32
}

// KhmerFromDay gives a day's date in the calendar khmer.
func KhmerFromDay(day epact.Day) (date Khmer, err error) {
	err = check(C.epact_khmer_from_fixed(C.int64_t(day), (*C.epact_khmer)(unsafe.Pointer(&date))))
	return date, err
}

// KhmerToDay gives the day of a date in the calendar khmer.
func KhmerToDay(date Khmer) (day epact.Day, err error) {
	err = check(C.epact_khmer_to_fixed((*C.epact_khmer)(unsafe.Pointer(&date)), (*C.int64_t)(&day)))
	return day, err
}

// Month 1 is Boishakh, and the year is the Bangabda.
type Bengali struct {
	Year, Month, Day int32
}

// BangladeshFromDay gives a day's date in the calendar bangladesh.
func BangladeshFromDay(day epact.Day) (date Bengali, err error) {
	err = check(C.epact_bangladesh_from_fixed(C.int64_t(day), (*C.epact_bengali)(unsafe.Pointer(&date))))
	return date, err
}

// BangladeshToDay gives the day of a date in the calendar bangladesh.
func BangladeshToDay(date Bengali) (day epact.Day, err error) {
	err = check(C.epact_bangladesh_to_fixed((*C.epact_bengali)(unsafe.Pointer(&date)), (*C.int64_t)(&day)))
	return day, err
}

// BengaliIndiaFromDay gives a day's date in the calendar bengali-india.
func BengaliIndiaFromDay(day epact.Day) (date Bengali, err error) {
	err = check(C.epact_bengali_india_from_fixed(C.int64_t(day), (*C.epact_bengali)(unsafe.Pointer(&date))))
	return date, err
}

// BengaliIndiaToDay gives the day of a date in the calendar bengali-india.
func BengaliIndiaToDay(date Bengali) (day epact.Day, err error) {
	err = check(C.epact_bengali_india_to_fixed((*C.epact_bengali)(unsafe.Pointer(&date)), (*C.int64_t)(&day)))
	return day, err
}

// Month 1 is Chithirai, and the year is of the Saka era.
type Tamil struct {
	Year, Month, Day int32
}

// TamilFromDay gives a day's date in the calendar tamil.
func TamilFromDay(day epact.Day) (date Tamil, err error) {
	err = check(C.epact_tamil_from_fixed(C.int64_t(day), (*C.epact_tamil)(unsafe.Pointer(&date))))
	return date, err
}

// TamilToDay gives the day of a date in the calendar tamil.
func TamilToDay(date Tamil) (day epact.Day, err error) {
	err = check(C.epact_tamil_to_fixed((*C.epact_tamil)(unsafe.Pointer(&date)), (*C.int64_t)(&day)))
	return day, err
}

// Month 1 is Chingam, and the year is of the Kollam era.
type Malayalam struct {
	Year, Month, Day int32
}

// MalayalamFromDay gives a day's date in the calendar malayalam.
func MalayalamFromDay(day epact.Day) (date Malayalam, err error) {
	err = check(C.epact_malayalam_from_fixed(C.int64_t(day), (*C.epact_malayalam)(unsafe.Pointer(&date))))
	return date, err
}

// MalayalamToDay gives the day of a date in the calendar malayalam.
func MalayalamToDay(date Malayalam) (day epact.Day, err error) {
	err = check(C.epact_malayalam_to_fixed((*C.epact_malayalam)(unsafe.Pointer(&date)), (*C.int64_t)(&day)))
	return day, err
}

// Month 1 is Chet, which begins on 14 March.
type Nanakshahi struct {
	Year, Month, Day int32
}

// NanakshahiFromDay gives a day's date in the calendar nanakshahi.
func NanakshahiFromDay(day epact.Day) (date Nanakshahi, err error) {
	err = check(C.epact_nanakshahi_from_fixed(C.int64_t(day), (*C.epact_nanakshahi)(unsafe.Pointer(&date))))
	return date, err
}

// NanakshahiToDay gives the day of a date in the calendar nanakshahi.
func NanakshahiToDay(date Nanakshahi) (day epact.Day, err error) {
	err = check(C.epact_nanakshahi_to_fixed((*C.epact_nanakshahi)(unsafe.Pointer(&date)), (*C.int64_t)(&day)))
	return day, err
}

// The year is the Gregorian year in which it begins. A leap month follows its namesake, unlike
// Tibet's. `leap_day` is 1 on the second of two days with one number.
type Bhutanese struct {
	Year, Month, LeapMonth, Day, LeapDay int32
}

// BhutaneseFromDay gives a day's date in the calendar bhutanese.
func BhutaneseFromDay(day epact.Day) (date Bhutanese, err error) {
	err = check(C.epact_bhutanese_from_fixed(C.int64_t(day), (*C.epact_bhutanese)(unsafe.Pointer(&date))))
	return date, err
}

// BhutaneseToDay gives the day of a date in the calendar bhutanese.
func BhutaneseToDay(date Bhutanese) (day epact.Day, err error) {
	err = check(C.epact_bhutanese_to_fixed((*C.epact_bhutanese)(unsafe.Pointer(&date)), (*C.int64_t)(&day)))
	return day, err
}

// At correlation 584283. The baktun is negative before the epoch.
type MayanLongCount struct {
	Baktun, Katun, Tun, Uinal, Kin int32
}

// MayanLongCountFromDay gives a day's date in the calendar mayan-long-count.
func MayanLongCountFromDay(day epact.Day) (date MayanLongCount, err error) {
	err = check(C.epact_mayan_long_count_from_fixed(C.int64_t(day), (*C.epact_mayan_long_count)(unsafe.Pointer(&date))))
	return date, err
}

// MayanLongCountToDay gives the day of a date in the calendar mayan-long-count.
func MayanLongCountToDay(date MayanLongCount) (day epact.Day, err error) {
	err = check(C.epact_mayan_long_count_to_fixed((*C.epact_mayan_long_count)(unsafe.Pointer(&date)), (*C.int64_t)(&day)))
	return day, err
}

// Days count from 0.
type MayanHaab struct {
	Month, Day int32
}

// MayanHaabFromDay gives a day's date in the calendar mayan-haab.
func MayanHaabFromDay(day epact.Day) (date MayanHaab, err error) {
	err = check(C.epact_mayan_haab_from_fixed(C.int64_t(day), (*C.epact_mayan_haab)(unsafe.Pointer(&date))))
	return date, err
}

// MayanHaabOnOrBefore gives the latest day, not after limit, that has a date.
func MayanHaabOnOrBefore(date MayanHaab, limit epact.Day) (day epact.Day, err error) {
	err = check(C.epact_mayan_haab_on_or_before((*C.epact_mayan_haab)(unsafe.Pointer(&date)), C.int64_t(limit), (*C.int64_t)(&day)))
	return day, err
}

// Number 1 to 13, name 1 to 20.
type MayanTzolkin struct {
	Number, Name int32
}

// MayanTzolkinFromDay gives a day's date in the calendar mayan-tzolkin.
func MayanTzolkinFromDay(day epact.Day) (date MayanTzolkin, err error) {
	err = check(C.epact_mayan_tzolkin_from_fixed(C.int64_t(day), (*C.epact_mayan_tzolkin)(unsafe.Pointer(&date))))
	return date, err
}

// MayanTzolkinOnOrBefore gives the latest day, not after limit, that has a date.
func MayanTzolkinOnOrBefore(date MayanTzolkin, limit epact.Day) (day epact.Day, err error) {
	err = check(C.epact_mayan_tzolkin_on_or_before((*C.epact_mayan_tzolkin)(unsafe.Pointer(&date)), C.int64_t(limit), (*C.int64_t)(&day)))
	return day, err
}

// Days count from 1. Month 19 is the nemontemi.
type AztecXihuitl struct {
	Month, Day int32
}

// AztecXihuitlFromDay gives a day's date in the calendar aztec-xihuitl.
func AztecXihuitlFromDay(day epact.Day) (date AztecXihuitl, err error) {
	err = check(C.epact_aztec_xihuitl_from_fixed(C.int64_t(day), (*C.epact_aztec_xihuitl)(unsafe.Pointer(&date))))
	return date, err
}

// AztecXihuitlOnOrBefore gives the latest day, not after limit, that has a date.
func AztecXihuitlOnOrBefore(date AztecXihuitl, limit epact.Day) (day epact.Day, err error) {
	err = check(C.epact_aztec_xihuitl_on_or_before((*C.epact_aztec_xihuitl)(unsafe.Pointer(&date)), C.int64_t(limit), (*C.int64_t)(&day)))
	return day, err
}

// Number 1 to 13, name 1 to 20.
type AztecTonalpohualli struct {
	Number, Name int32
}

// AztecTonalpohualliFromDay gives a day's date in the calendar aztec-tonalpohualli.
func AztecTonalpohualliFromDay(day epact.Day) (date AztecTonalpohualli, err error) {
	err = check(C.epact_aztec_tonalpohualli_from_fixed(C.int64_t(day), (*C.epact_aztec_tonalpohualli)(unsafe.Pointer(&date))))
	return date, err
}

// AztecTonalpohualliOnOrBefore gives the latest day, not after limit, that has a date.
func AztecTonalpohualliOnOrBefore(date AztecTonalpohualli, limit epact.Day) (day epact.Day, err error) {
	err = check(C.epact_aztec_tonalpohualli_on_or_before((*C.epact_aztec_tonalpohualli)(unsafe.Pointer(&date)), C.int64_t(limit), (*C.int64_t)(&day)))
	return day, err
}

// The name of a day's year. The five nemontemi have none, and give EPACT_ERROR_NOT_FOUND.
type AztecXiuhmolpilli struct {
	Number, Name int32
}

// AztecXiuhmolpilliFromDay gives a day's date in the calendar aztec-xiuhmolpilli.
func AztecXiuhmolpilliFromDay(day epact.Day) (date AztecXiuhmolpilli, err error) {
	err = check(C.epact_aztec_xiuhmolpilli_from_fixed(C.int64_t(day), (*C.epact_aztec_xiuhmolpilli)(unsafe.Pointer(&date))))
	return date, err
}

// AztecXiuhmolpilliOnOrBefore gives the latest day, not after limit, that has a date.
func AztecXiuhmolpilliOnOrBefore(date AztecXiuhmolpilli, limit epact.Day) (day epact.Day, err error) {
	err = check(C.epact_aztec_xiuhmolpilli_on_or_before((*C.epact_aztec_xiuhmolpilli)(unsafe.Pointer(&date)), C.int64_t(limit), (*C.int64_t)(&day)))
	return day, err
}

// `luang` is 0 or 1, and `dasawara` 0 to 9. The other weeks count from 1.
type Pawukon struct {
	Luang, Dwiwara, Triwara, Caturwara, Pancawara, Sadwara, Saptawara, Asatawara, Sangawara, Dasawara int32
}

// PawukonFromDay gives a day's date in the calendar pawukon.
func PawukonFromDay(day epact.Day) (date Pawukon, err error) {
	err = check(C.epact_pawukon_from_fixed(C.int64_t(day), (*C.epact_pawukon)(unsafe.Pointer(&date))))
	return date, err
}

// PawukonOnOrBefore gives the latest day, not after limit, that has a date.
func PawukonOnOrBefore(date Pawukon, limit epact.Day) (day epact.Day, err error) {
	err = check(C.epact_pawukon_on_or_before((*C.epact_pawukon)(unsafe.Pointer(&date)), C.int64_t(limit), (*C.int64_t)(&day)))
	return day, err
}

// Prefix 1 to 6, stem 1 to 7.
type Akan struct {
	Prefix, Stem int32
}

// AkanFromDay gives a day's date in the calendar akan.
func AkanFromDay(day epact.Day) (date Akan, err error) {
	err = check(C.epact_akan_from_fixed(C.int64_t(day), (*C.epact_akan)(unsafe.Pointer(&date))))
	return date, err
}

// AkanOnOrBefore gives the latest day, not after limit, that has a date.
func AkanOnOrBefore(date Akan, limit epact.Day) (day epact.Day, err error) {
	err = check(C.epact_akan_on_or_before((*C.epact_akan)(unsafe.Pointer(&date)), C.int64_t(limit), (*C.int64_t)(&day)))
	return day, err
}
