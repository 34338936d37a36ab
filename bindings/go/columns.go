package epact

// #include <epact.h>
import "C"

// column makes one call for a whole slice. CIn and COut are C's names for In and Out.
func column[Out, In, CIn, COut any](check func(C.epact_status) error, in []In,
	convert func(*CIn, C.size_t, *COut, *C.size_t) C.epact_status,
) ([]Out, error) {
	out := make([]Out, len(in))
	count := C.size_t(len(in))
	failed := count
	err := check(convert(first[CIn](in), count, first[COut](out), &failed))
	switch {
	case err == nil:
		return out, nil
	case failed < count:
		return out, &ColumnError{Index: int(failed), Err: err}
	default:
		return nil, err
	}
}

func lengthsDiffer() error {
	return &Error{Status: ErrBadArgument, Message: "the slices differ in length"}
}

// Dates is Date for each day. If some fail, they become zero Dates, the rest are still converted,
// and the error is a [*ColumnError].
func (c Calendar) Dates(days []Day) ([]Date, error) {
	return column[Date](c.check, days, func(in *C.int64_t, count C.size_t, out *C.epact_date, failed *C.size_t) C.epact_status {
		return C.epact_dates_from_fixed(c.handle, in, count, out, failed)
	})
}

// Days is Day for each date. Those that fail become NoDay, and the error is a [*ColumnError].
func (c Calendar) Days(dates []Date) ([]Day, error) {
	return column[Day](c.check, dates, func(in *C.epact_date, count C.size_t, out *C.int64_t, failed *C.size_t) C.epact_status {
		return C.epact_dates_to_fixed(c.handle, in, count, out, failed)
	})
}

// Parts is Part for each day. Those that fail become math.MinInt64.
func (c Calendar) Parts(days []Day, part Part) ([]int64, error) {
	return column[int64](c.check, days, func(in *C.int64_t, count C.size_t, out *C.int64_t, failed *C.size_t) C.epact_status {
		return C.epact_get_part_column(c.handle, in, count, C.epact_part(part), out, failed)
	})
}

// FloorEach is Floor for each day. Those that fail become NoDay.
func (c Calendar) FloorEach(days []Day, interval Interval) ([]Day, error) {
	return column[Day](c.check, days, func(in *C.int64_t, count C.size_t, out *C.int64_t, failed *C.size_t) C.epact_status {
		return C.epact_floor_column(c.handle, in, count, C.epact_interval(interval), out, failed)
	})
}

// AddEach is Add for each day. Those that fail become NoDay.
func (c Calendar) AddEach(days []Day, amount int64, unit Unit, overflow Overflow) ([]Day, error) {
	return column[Day](c.check, days, func(in *C.int64_t, count C.size_t, out *C.int64_t, failed *C.size_t) C.epact_status {
		return C.epact_add_column(c.handle, in, count, C.int64_t(amount), C.epact_unit(unit),
			C.epact_overflow(overflow), out, failed)
	})
}

// LastDayEach is LastDay for each day. Those that fail become NoDay.
func (c Calendar) LastDayEach(days []Day, interval Interval) ([]Day, error) {
	return column[Day](c.check, days, func(in *C.int64_t, count C.size_t, out *C.int64_t, failed *C.size_t) C.epact_status {
		return C.epact_last_day_column(c.handle, in, count, C.epact_interval(interval), out, failed)
	})
}

// AddPairwise is AddEach with an amount for each day.
func (c Calendar) AddPairwise(days []Day, amounts []int64, unit Unit, overflow Overflow) ([]Day, error) {
	if len(days) != len(amounts) {
		return nil, lengthsDiffer()
	}
	return column[Day](c.check, days, func(in *C.int64_t, count C.size_t, out *C.int64_t, failed *C.size_t) C.epact_status {
		return C.epact_add_each_column(c.handle, in, first[C.int64_t](amounts), count, C.epact_unit(unit),
			C.epact_overflow(overflow), out, failed)
	})
}

// DiffEach is Diff for each pair of days. Those that fail become math.MinInt64.
func (c Calendar) DiffEach(from, to []Day, unit Unit) ([]int64, error) {
	if len(from) != len(to) {
		return nil, lengthsDiffer()
	}
	return column[int64](c.check, from, func(in *C.int64_t, count C.size_t, out *C.int64_t, failed *C.size_t) C.epact_status {
		return C.epact_diff_column(c.handle, in, first[C.int64_t](to), count, C.epact_unit(unit), out, failed)
	})
}
