package epact

import (
	"errors"
	"fmt"
	"math"
	"os"
	"reflect"
	"regexp"
	"runtime"
	"strings"
	"sync"
	"testing"
	"time"
)

// Date is the only struct of this package that C reads or writes in Go's layout. The rest are copied by field.
func TestDateHasTheLayoutOfC(t *testing.T) {
	path := os.Getenv("EPACT_LAYOUTS")
	if path == "" {
		t.Skip("EPACT_LAYOUTS is not set")
	}
	date := reflect.TypeOf(Date{})
	layout := fmt.Sprint("epactdate ", date.Size())
	for _, field := range reflect.VisibleFields(date) {
		layout += fmt.Sprintf(" %s:%d:%d", strings.ToLower(field.Name), field.Offset, field.Type.Size())
	}
	inC := regexp.MustCompile(`(?m)^epact_date .*`).Find(must(os.ReadFile(path)))
	equal(t, layout, strings.ReplaceAll(string(inC), "_", ""))
}

func TestConversion(t *testing.T) {
	chinese := open("Chinese")
	leapMonth := Date{Year: 2033, Month: 11, LeapMonth: true, Day: 1}
	equal(t, chinese.ID(), "chinese")
	equal(t, must(chinese.Info()).Kind, KindMonths)
	equal(t, must(chinese.Date(day("2033-12-22"))), leapMonth)
	equal(t, must(chinese.Day(leapMonth)), day("2033-12-22"))
	equal(t, must(chinese.Text(day("1987-07-26"))), "1987-06L-01")
	equal(t, must(chinese.Parse("1987-06L-01")), day("1987-07-26"))
	equal(t, must(chinese.Months(2033))[11], Month{Span{day("2033-12-22"), day("2034-01-19")}, 11, true})
	equal(t, must(open("hebrew").MonthName(Date{Year: 5778, Month: 6})), "Adar")

	gregorian := open("gregorian")
	equal(t, must(gregorian.NearestDay(Date{Year: 2018, Month: 2, Day: 29})), day("2018-02-28"))
	equal(t, must(gregorian.Part(day("2024-12-31"), PartWeekYear)), 2025)
	equal(t, must(gregorian.Basis(1)), BasisRule)

	mayan := open("mayan-long-count")
	equal(t, must(mayan.FieldNames()), []string{"baktun", "katun", "tun", "uinal", "kin"})
	equal(t, must(mayan.Fields(day("2012-12-21"))), []int64{13, 0, 0, 0, 0})
	equal(t, must(mayan.DayOfFields(13, 0, 0, 0, 0)), day("2012-12-21"))
}

func TestEveryCalendarOpens(t *testing.T) {
	ids := must(CalendarIDs())
	equal(t, len(ids) > 40, true)
	for _, id := range ids {
		equal(t, open(id).ID(), id)
	}
	equal(t, strings.HasPrefix(Version(), "1."), true)
}

func TestDaysAgreeWithPackageTime(t *testing.T) {
	for when := time.Date(1, 1, 1, 0, 0, 0, 0, time.UTC); when.Year() < 9999; when = when.AddDate(0, 0, 997) {
		d := must(DayOf(when))
		equal(t, d.String(), when.Format("2006-01-02"))
		equal(t, d.Weekday(), when.Weekday())
		equal(t, must(d.Time()).Equal(when), true)
	}
	lateIn1969 := time.Date(1969, 12, 31, 23, 0, 1, 2, time.FixedZone("", -5*3600))
	equal(t, must(DateTimeOf(lateIn1969)), DateTime{719162, 23, 0, 1, 2})
	fails(t, errOf(NoDay.Time()), ErrOutOfRange)
	equal(t, NoDay.String(), "Day(-9223372036854775808)")
}

func TestErrors(t *testing.T) {
	var failure *Error
	equal(t, errors.As(errOf(OpenCalendar("persain")), &failure), true)
	equal(t, failure.Status, ErrUnknownName)
	equal(t, strings.Contains(failure.Error(), "persian"), true)
	equal(t, errors.As(errOf(ParseDay("2018-02-2x")), &failure), true)
	equal(t, failure.Offset >= 8, true)

	fails(t, errOf(ParseDay("")), ErrSyntax)
	fails(t, errOf(OpenCalendar("persian\x00x")), ErrSyntax)
	fails(t, errOf(open("gregorian").Day(Date{Year: 2018, Month: 2, Day: 29})), ErrDay)
	fails(t, errOf(open("chinese").Date(NoDay)), ErrOutOfRange)
	fails(t, errOf(open("mayan-haab").Date(1)), ErrUnsupported)
	fails(t, errOf(Calendar{}.Date(1)), ErrNullPointer)
	fails(t, errOf(Calendar{}.Dates([]Day{1})), ErrNullPointer)
}

func TestArithmetic(t *testing.T) {
	hebrew, gregorian := open("hebrew"), open("gregorian")
	purim := must(hebrew.Parse("5783-06-14"))
	equal(t, must(hebrew.Add(purim, 1, UnitYears, OverflowReject)), must(hebrew.Parse("5784-06-14")))
	equal(t, must(hebrew.Add(purim, 12, UnitMonths, OverflowReject)), must(hebrew.Parse("5784-05L-14")))
	fails(t, errOf(gregorian.Add(day("2018-01-31"), 1, UnitMonths, OverflowReject)), ErrDay)

	period := Period{Years: 1, Days: 30}
	equal(t, must(gregorian.DiffPeriod(day("1970-01-29"), day("1971-02-28"))), period)
	equal(t, must(gregorian.AddPeriod(day("1970-01-29"), period, OverflowClamp)), day("1971-02-28"))

	from, to, inMay := day("1300-01-01"), day("2000-01-01"), day("2018-05-11")
	equal(t, must(gregorian.Diff(from, to, UnitMonths)), 8400)
	equal(t, must(gregorian.Series(from, to, IntervalMonth, 1))[8399:], []Day{day("1999-12-01")})
	equal(t, must(gregorian.Floor(inMay, IntervalQuarter)), day("2018-04-01"))
	equal(t, must(gregorian.Ceiling(inMay, IntervalQuarter)), day("2018-07-01"))
	equal(t, must(gregorian.LastDay(inMay, IntervalQuarter)), day("2018-06-30"))
}

func TestColumns(t *testing.T) {
	persian := open("persian")
	days := []Day{day("2025-03-20"), day("2025-03-21")}
	dates := []Date{{Year: 1403, Month: 12, Day: 30}, {Year: 1404, Month: 1, Day: 1}}
	equal(t, must(persian.Dates(days)), dates)
	equal(t, must(persian.DatesFromDate32([]int32{20167, 20168})), dates)
	equal(t, must(persian.Days(dates)), days)
	equal(t, must(persian.Dates(nil)), []Date{})
	equal(t, must(persian.Parts(days, PartDayOfYear)), []int64{366, 1})
	equal(t, must(persian.FloorEach(days, IntervalYear)), []Day{day("2024-03-20"), days[1]})
	equal(t, must(persian.AddEach(days, 1, UnitWeeks, OverflowClamp)), []Day{days[0] + 7, days[1] + 7})

	ends := []Day{days[0], day("2025-04-20")}
	equal(t, must(persian.LastDayEach(days, IntervalMonth)), ends)
	equal(t, must(persian.AddPairwise(days, []int64{0, 30}, UnitDays, OverflowClamp)), ends)
	equal(t, must(persian.DiffEach(days, ends, UnitWeeks)), []int64{0, 4})
	fails(t, errOf(persian.DiffEach(days, ends[:1], UnitWeeks)), ErrBadArgument)
}

func TestColumnsOfDate32(t *testing.T) {
	persian := open("persian")
	days, ends := []int32{20167, 20168}, []int32{20167, 20198}
	equal(t, must(persian.DatesToDate32(must(persian.DatesFromDate32(days)))), days)
	equal(t, must(persian.PartsDate32(days, PartDayOfYear)), []int64{366, 1})
	equal(t, must(persian.FloorEachDate32(days, IntervalMonth)), []int32{20138, 20168})
	equal(t, must(persian.LastDayEachDate32(days, IntervalMonth)), ends)
	equal(t, must(persian.AddEachDate32(days, 1, UnitWeeks, OverflowClamp)), []int32{20174, 20175})
	equal(t, must(persian.AddPairwiseDate32(days, []int64{0, 30}, UnitDays, OverflowClamp)), ends)
	equal(t, must(persian.DiffEachDate32(days, ends, UnitWeeks)), []int64{0, 4})
	failed, _ := persian.DatesToDate32([]Date{{}})
	equal(t, failed, []int32{NoDate32})
}

func TestAColumnGoesOnPastAFailure(t *testing.T) {
	persian := open("persian")
	years, err := persian.Parts([]Day{day("2025-03-20"), NoDay, day("2025-03-21")}, PartYear)
	equal(t, years, []int64{1403, math.MinInt64, 1404})
	fails(t, err, ErrOutOfRange)
	var element *ColumnError
	equal(t, errors.As(err, &element), true)
	equal(t, element.Index, 1)

	years, err = persian.Parts([]Day{1}, Part(-1))
	fails(t, err, ErrBadArgument)
	equal(t, years == nil && !errors.As(err, &element), true)
}

func TestHolidays(t *testing.T) {
	equal(t, must(HolidayDays("easter", 2024)), []Day{day("2024-03-31")})
	equal(t, len(must(HolidayDays("mawlid", 2015))), 2)
	fails(t, errOf(HolidayDays("eastre", 2024)), ErrUnknownName)
	christmas := must(open("julian").Anniversaries(Date{Month: 12, Day: 25}, 2024, OverflowClamp))
	equal(t, christmas, []Day{day("2024-01-07")})

	equal(t, must(HolidayDays("eid-al-fitr", 2025)), []Day{day("2025-03-30")})
	equal(t, must(HolidayDays("eid-al-fitr:calendar=islamic-civil", 2025)), []Day{day("2025-03-31")})
	equal(t, must(open("hebrew").Holidays())[0].Calendar, "hebrew")
	equal(t, must(HebrewBirthday(day("2023-03-07"), 5784)), day("2024-03-24"))
	equal(t, must(Yahrzeit(day("2023-03-07"), 5784)), day("2024-02-23"))

	byID := map[string]Holiday{}
	for _, holiday := range must(Holidays()) {
		byID[holiday.ID] = holiday
	}
	equal(t, byID["passover"], Holiday{"passover", "Passover", "hebrew"})
}

func TestHandlesSurviveCollectionWhileInUse(t *testing.T) {
	shared := open("chinese")
	newYear := []Day{day("2027-02-06")}
	want := []Date{{Year: 2027, Month: 1, Day: 1}}
	var group sync.WaitGroup
	for worker := 0; worker < 8; worker++ {
		group.Add(1)
		go func(copied Calendar) {
			defer group.Done()
			for round := 0; round < 25; round++ {
				equal(t, must(copied.Dates(newYear)), want)
				equal(t, must(open("chinese").Dates(newYear)), want)
				runtime.GC()
			}
		}(shared)
	}
	group.Wait()
}

func TestACollectedOwnerFreesItsHandle(t *testing.T) {
	freed := make(chan struct{})
	own(func() { close(freed) })
	runtime.GC()
	select {
	case <-freed:
	case <-time.After(time.Minute):
		t.Error("the handle was never freed")
	}
}
