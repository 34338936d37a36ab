package epact

import (
	"testing"
	"time"
)

func TestDayCounts(t *testing.T) {
	y2k := day("2000-01-01")
	equal(t, must(y2k.JulianDate()), 2451544.5)
	equal(t, must(y2k.JulianDay()), 2451545)
	equal(t, must(y2k.ModifiedJulianDay()), 51544)
	equal(t, must(y2k.Date32()), 10957)
	equal(t, must(y2k.GregorianDays()), 730485)
	equal(t, must(DayOfJulianDate(2451545.4)), y2k)
	equal(t, must(DayOfJulianDay(2451545)), y2k)
	equal(t, must(DayOfModifiedJulianDay(51544)), y2k)
	equal(t, must(DayOfDate32(10957)), y2k)
	equal(t, must(DayOfGregorianDays(730485)), y2k)
	equal(t, []int64{must(y2k.Excel()), must(y2k.Excel1904())}, []int64{36526, 35064})
	equal(t, []Day{must(DayOfExcel(36526)), must(DayOfExcel1904(35064))}, []Day{y2k, y2k})
	apart := must(Today()) - must(TodayUTC())
	equal(t, apart >= -1 && apart <= 1, true)
}

func TestFieldsOfACycle(t *testing.T) {
	tzolkin := open("mayan-tzolkin")
	equal(t, must(open("mayan-long-count").ConvertFields([]int64{13, 0, 0, 0, 0}, tzolkin)), []int64{4, 20})
	equal(t, must(tzolkin.OnOrBefore(day("2013-01-01"), 4, 20)), day("2012-12-21"))
	equal(t, must(tzolkin.FieldValueName("name", 20)), "Ahau")
	fails(t, errOf(tzolkin.FieldValueName("month", 1)), ErrUnknownName)
}

func TestYearsAndMonths(t *testing.T) {
	gregorian, hebrew := open("gregorian"), open("hebrew")
	equal(t, must(gregorian.DayOfOrdinal(2024, 60, OverflowReject)), day("2024-02-29"))
	equal(t, must(gregorian.DayOfWeekDate(2020, 53, time.Sunday, OverflowReject)), day("2021-01-03"))
	fails(t, errOf(gregorian.DayOfWeekDate(2020, 53, 7, OverflowReject)), ErrBadArgument)
	equal(t, must(gregorian.Convert(Date{Year: 2025, Month: 3, Day: 20}, hebrew)), Date{Year: 5785, Month: 6, Day: 20})
	equal(t, must(hebrew.Compare(Date{5784, 5, true, 1, false}, Date{5784, 6, false, 1, false})), -1)
	equal(t, must(gregorian.Year(2020)), YearInfo{Span{day("2020-01-01"), day("2020-12-31")}, 366, 53, 12, 12, true, 0})
	adarI := Month{Span{day("2024-02-10"), day("2024-03-10")}, 5, true}
	equal(t, must(hebrew.Month(5784, MonthCode{5, true})), MonthInfo{adarI, 6, 30, 30, 4})
	fewest, most, err := gregorian.MonthLengths(MonthCode{Number: 2})
	equal(t, []any{fewest, most, err}, []any{int32(28), int32(29), nil})
	equal(t, must(gregorian.Occurrences(Date{Year: 2023, Month: 2, Day: 29})), 0)
	equal(t, must(gregorian.NthWeekday(2024, MonthCode{Number: 11}, 4, time.Thursday)), day("2024-11-28"))
	equal(t, must(gregorian.Quarter(2024, 2)).Last, day("2024-06-30"))
	equal(t, must(gregorian.Week(2020, 53)).First, day("2020-12-28"))
	equal(t, must(gregorian.WeekOfMonth(day("2021-01-01"))), MonthWeek{2020, MonthCode{Number: 12}, 5})
	equal(t, must(gregorian.Info()).FirstUse, day("1582-10-15"))
	equal(t, must(hebrew.Info()).DayStart, DayStartSunset)
}

func TestNames(t *testing.T) {
	chinese, japanese := open("chinese"), open("japanese")
	equal(t, must(japanese.EraCode(6)), "reiwa")
	equal(t, must(japanese.YearFromEra(6, 7)), 2025)
	equal(t, must(japanese.WeekdayName(time.Sunday)), "Sunday")
	equal(t, must(SexagenaryName(must(chinese.Sexagenary(day("2024-06-01"))).Year, SpellingPinyin)), "jia-chen")
	equal(t, must(chinese.ZodiacAnimal(2024)), "Dragon")
	equal(t, must(OlympiadOf(1)), Olympiad{195, 1})
	equal(t, must(Olympiad{1, 1}.JulianYear()), -776)
	equal(t, must(AUCOf(1)), 754)
	equal(t, must(JulianYearOfAUC(1)), -753)
	equal(t, must(ParsePart("day_of_year")), PartDayOfYear)
	equal(t, must(ParseUnit("Year")), UnitYears)
	equal(t, must(ParseInterval("months")), IntervalMonth)
	equal(t, OrdinalSuffix(22), "nd")
}

func TestVariants(t *testing.T) {
	announced := must(open("islamic-umalqura").WithMonthStarts(
		MonthStart{day("2025-03-02"), 1446, MonthCode{Number: 9}},
		MonthStart{day("2025-03-31"), 1446, MonthCode{Number: 10}}))
	equal(t, must(announced.Text(day("2025-03-02"))), "1446-09-01")

	rule := WeekRule{time.Sunday, 1, []time.Weekday{time.Friday, time.Sunday}}
	fromSunday := must(open("gregorian").WithWeekRule(rule))
	equal(t, must(fromSunday.WeekRule()), rule)
	equal(t, must(fromSunday.Week(2021, 1)).First, day("2020-12-27"))
	fails(t, errOf(fromSunday.WithWeekRule(WeekRule{time.Sunday, 1, []time.Weekday{9}})), ErrBadArgument)
	equal(t, must(CalendarForTerritory("IR")).ID(), "persian")

	table := []MonthStart{{1, 1, MonthCode{Number: 1}}, {21, 1, MonthCode{Number: 2}}, {51, 2, MonthCode{Number: 1}}}
	equal(t, must(must(DefineCalendar(table, true)).Date(71)), Date{Year: 2, Month: 2, Day: 1})
	fails(t, errOf(must(DefineCalendar(table, false)).Date(71)), ErrOutOfRange)
}

func TestMoving(t *testing.T) {
	gregorian, leapDay := open("gregorian"), day("2024-02-29")
	equal(t, must(gregorian.WithYear(leapDay, 2023, OverflowClamp)), day("2023-02-28"))
	equal(t, must(gregorian.WithMonth(leapDay, MonthCode{Number: 5}, OverflowClamp)), day("2024-05-29"))
	equal(t, must(gregorian.WithDay(leapDay, 3, false, OverflowClamp)), day("2024-02-03"))
	equal(t, must(gregorian.Boundaries(leapDay, leapDay+1, IntervalMonth)), 1)
	equal(t, must(gregorian.SeriesTake(leapDay, IntervalMonth, 3, 1, 2)), []Day{day("2024-06-01"), day("2024-09-01")})
	equal(t, must(gregorian.SeriesTake(leapDay, IntervalMonth, 1, 0, 0)), []Day{})
	fails(t, errOf(gregorian.SeriesTake(leapDay, IntervalMonth, 1, 0, -1)), ErrBadArgument)
	equal(t, must(gregorian.SeriesNth(leapDay, IntervalMonth, 1, 11)), day("2025-01-01"))
}
