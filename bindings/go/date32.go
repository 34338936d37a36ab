package epact

// #include <epact.h>
import "C"

// NoDate32 stands in a slice of date32 for an element that failed. A date32 is a count of days
// since 1970, as Arrow, Parquet and DuckDB store dates.
const NoDate32 int32 = C.EPACT_DATE32_NONE

// DatesFromDate32 is Dates for days since 1970, as Arrow stores them.
func (c Calendar) DatesFromDate32(days []int32) ([]Date, error) {
	return column[Date](c.check, days, func(in *C.int32_t, count C.size_t, out *C.epact_date, failed *C.size_t) C.epact_status {
		return C.epact_dates_from_date32(c.handle, in, count, out, failed)
	})
}

// DatesToDate32 is Days, giving date32.
func (c Calendar) DatesToDate32(dates []Date) ([]int32, error) {
	return column[int32](c.check, dates, func(in *C.epact_date, count C.size_t, out *C.int32_t, failed *C.size_t) C.epact_status {
		return C.epact_dates_to_date32(c.handle, in, count, out, failed)
	})
}

// PartsDate32 is Parts for date32.
func (c Calendar) PartsDate32(days []int32, part Part) ([]int64, error) {
	return column[int64](c.check, days, func(in *C.int32_t, count C.size_t, out *C.int64_t, failed *C.size_t) C.epact_status {
		return C.epact_get_part_column_date32(c.handle, in, count, C.epact_part(part), out, failed)
	})
}

// FloorEachDate32 is FloorEach for date32.
func (c Calendar) FloorEachDate32(days []int32, interval Interval) ([]int32, error) {
	return column[int32](c.check, days, func(in *C.int32_t, count C.size_t, out *C.int32_t, failed *C.size_t) C.epact_status {
		return C.epact_floor_column_date32(c.handle, in, count, C.epact_interval(interval), out, failed)
	})
}

// AddEachDate32 is AddEach for date32.
func (c Calendar) AddEachDate32(days []int32, amount int64, unit Unit, overflow Overflow) ([]int32, error) {
	return column[int32](c.check, days, func(in *C.int32_t, count C.size_t, out *C.int32_t, failed *C.size_t) C.epact_status {
		return C.epact_add_column_date32(c.handle, in, count, C.int64_t(amount), C.epact_unit(unit),
			C.epact_overflow(overflow), out, failed)
	})
}

// LastDayEachDate32 is LastDayEach for date32.
func (c Calendar) LastDayEachDate32(days []int32, interval Interval) ([]int32, error) {
	return column[int32](c.check, days, func(in *C.int32_t, count C.size_t, out *C.int32_t, failed *C.size_t) C.epact_status {
		return C.epact_last_day_column_date32(c.handle, in, count, C.epact_interval(interval), out, failed)
	})
}

// AddPairwiseDate32 is AddPairwise for date32.
func (c Calendar) AddPairwiseDate32(days []int32, amounts []int64, unit Unit, overflow Overflow) ([]int32, error) {
	if len(days) != len(amounts) {
		return nil, lengthsDiffer()
	}
	return column[int32](c.check, days, func(in *C.int32_t, count C.size_t, out *C.int32_t, failed *C.size_t) C.epact_status {
		return C.epact_add_each_column_date32(c.handle, in, first[C.int64_t](amounts), count,
			C.epact_unit(unit), C.epact_overflow(overflow), out, failed)
	})
}

// DiffEachDate32 is DiffEach for date32.
func (c Calendar) DiffEachDate32(from, to []int32, unit Unit) ([]int64, error) {
	if len(from) != len(to) {
		return nil, lengthsDiffer()
	}
	return column[int64](c.check, from, func(in *C.int32_t, count C.size_t, out *C.int64_t, failed *C.size_t) C.epact_status {
		return C.epact_diff_column_date32(c.handle, in, first[C.int32_t](to), count, C.epact_unit(unit), out,
			failed)
	})
}

// AddEachDate32 is AddEach for date32.
func (w Workdays) AddEachDate32(days []int32, amount int64, roll Roll) ([]int32, error) {
	return column[int32](w.check, days, func(in *C.int32_t, count C.size_t, out *C.int32_t, failed *C.size_t) C.epact_status {
		return C.epact_workdays_add_column_date32(w.handle, in, count, C.int64_t(amount), C.epact_roll(roll),
			out, failed)
	})
}

// AddPairwiseDate32 is AddPairwise for date32.
func (w Workdays) AddPairwiseDate32(days []int32, amounts []int64, roll Roll) ([]int32, error) {
	if len(days) != len(amounts) {
		return nil, lengthsDiffer()
	}
	return column[int32](w.check, days, func(in *C.int32_t, count C.size_t, out *C.int32_t, failed *C.size_t) C.epact_status {
		return C.epact_workdays_add_each_column_date32(w.handle, in, first[C.int64_t](amounts), count,
			C.epact_roll(roll), out, failed)
	})
}

// BetweenEachDate32 is BetweenEach for date32.
func (w Workdays) BetweenEachDate32(from, to []int32) ([]int64, error) {
	if len(from) != len(to) {
		return nil, lengthsDiffer()
	}
	return column[int64](w.check, from, func(in *C.int32_t, count C.size_t, out *C.int64_t, failed *C.size_t) C.epact_status {
		return C.epact_workdays_between_column_date32(w.handle, in, first[C.int32_t](to), count, out, failed)
	})
}
