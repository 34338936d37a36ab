package own

import (
	"errors"
	"testing"

	"epact"
)

// 2012-12-21, which was 8 Tevet 5773 and 4 Ahau.
const solstice epact.Day = 734858

func TestAStructConvertsBothWays(t *testing.T) {
	want := Hebrew{Year: 5773, Month: 10, Day: 8}
	if date, err := HebrewFromDay(solstice); date != want || err != nil {
		t.Errorf("got %v and %v", date, err)
	}
	if day, err := HebrewToDay(want); day != solstice || err != nil {
		t.Errorf("got %v and %v", day, err)
	}
}

func TestACycleGivesTheLatestDay(t *testing.T) {
	day, err := MayanTzolkinOnOrBefore(MayanTzolkin{Number: 4, Name: 20}, solstice+259)
	if day != solstice || err != nil {
		t.Errorf("got %v and %v", day, err)
	}
}

func TestAnImpossibleDateIsAnError(t *testing.T) {
	if _, err := GregorianToDay(Gregorian{2018, 2, 29}); !errors.Is(err, epact.ErrDay) {
		t.Errorf("got %v", err)
	}
}
