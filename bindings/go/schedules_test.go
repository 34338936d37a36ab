package epact

import (
	"testing"
	"time"
)

// The dates are the examples of RFC 5545 and RFC 7529.
func TestRecurrences(t *testing.T) {
	fridays := must(NewRecurrence("FREQ=MONTHLY;COUNT=3;BYDAY=1FR", day("1997-09-05")))
	equal(t, must(fridays.All()), []Day{day("1997-09-05"), day("1997-10-03"), day("1997-11-07")})
	equal(t, must(fridays.Next(day("1997-09-05"))), day("1997-10-03"))
	fails(t, errOf(fridays.Previous(day("1997-09-05"))), ErrNotFound)

	newYear := must(open("chinese").NewRecurrence("FREQ=YEARLY", day("2013-02-10")))
	equal(t, must(newYear.Days(day("2014-01-01"), day("2015-02-19"))), []Day{day("2014-01-31")})
	fails(t, errOf(NewRecurrence("FREQ=HOURLY", 1)), ErrUnsupported)
}

func TestWorkdays(t *testing.T) {
	office := must(NewWorkdays([]time.Weekday{time.Saturday, time.Sunday}, []Day{day("2011-01-17")}))
	equal(t, must(office.IsWorking(day("2011-01-14"))), true)
	equal(t, must(office.Add(day("2011-01-14"), 1, RollReject)), day("2011-01-18"))
	equal(t, must(office.Between(day("2011-01-01"), day("2011-02-01"))), 20)
	equal(t, must(office.Roll(day("2011-01-16"), must(ParseRoll("backward")))), day("2011-01-14"))
	equal(t, must(office.NthOfMonth(open("gregorian"), 2011, MonthCode{Number: 4}, -1)), day("2011-04-29"))
	fails(t, errOf(office.Add(day("2011-01-15"), 1, RollReject)), ErrDay)
	equal(t, must(must(NewWorkdays(nil, nil)).Between(1, 8)), 7)

	friday, tuesday, one := []Day{day("2011-01-14")}, []Day{day("2011-01-18")}, []int64{1}
	equal(t, must(office.AddEach(friday, 1, RollReject)), tuesday)
	equal(t, must(office.AddPairwise(friday, one, RollReject)), tuesday)
	equal(t, must(office.BetweenEach(friday, tuesday)), one)
	equal(t, must(office.AddEachDate32([]int32{14988}, 1, RollReject)), []int32{14992})
	equal(t, must(office.AddPairwiseDate32([]int32{14988}, one, RollReject)), []int32{14992})
	equal(t, must(office.BetweenEachDate32([]int32{14988}, []int32{14992})), one)
}
