//! Columns
//!
//! Every element is converted. One that fails becomes a zeroed epact_date, EPACT_FIXED_NONE or
//! EPACT_DATE32_NONE, and the status is that of the first. `*first_failed`, if it is not NULL, receives
//! that element's index, or `count` when none failed. A NULL pointer or an unknown constant writes
//! nothing.
//!
//! `out` may be an input array itself where their elements are the same size. Any other overlap is
//! EPACT_ERROR_BAD_ARGUMENT. The arrays may be NULL when `count` is 0.
//!
//! A date32 is a count of days since 1970-01-01, as Arrow, Parquet and DuckDB store dates.

use super::arithmetic::{epact_unit, unit_of};
use super::boundary::guard;
use super::calendar::{calendar_of, epact_calendar};
use super::column_boundary::{column, paired_column};
use super::conversion::{epact_date, epact_overflow, overflow_of};
use super::intervals::{epact_interval, interval_of};
use super::parts::{epact_part, part_of};
use super::status::epact_status;
use crate::arithmetic::Interval;
use crate::columns::kernels::Kernel;
use crate::columns::{self, Day, Outcome, arithmetic};
use crate::engine::{Calendar, Date};

/// Stands for no day in a column of date32. It is INT32_MIN. Rounding, adding and differences refuse
/// it as an input, and a result that date32 cannot hold is EPACT_ERROR_OUT_OF_RANGE.
pub const EPACT_DATE32_NONE: i32 = -2147483647 - 1;

/// epact_date_from_fixed for each day.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_dates_from_fixed(
    calendar: *const epact_calendar,
    fixed: *const i64,
    count: usize,
    out: *mut epact_date,
    first_failed: *mut usize,
) -> epact_status {
    unsafe { dates_from_days(calendar, fixed, count, out, first_failed) }
}

/// Likewise, from date32.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_dates_from_date32(
    calendar: *const epact_calendar,
    days: *const i32,
    count: usize,
    out: *mut epact_date,
    first_failed: *mut usize,
) -> epact_status {
    unsafe { dates_from_days(calendar, days, count, out, first_failed) }
}

/// epact_date_to_fixed for each date.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_dates_to_fixed(
    calendar: *const epact_calendar,
    dates: *const epact_date,
    count: usize,
    out: *mut i64,
    first_failed: *mut usize,
) -> epact_status {
    unsafe { dates_to_days(calendar, dates, count, out, first_failed) }
}

/// Likewise, to date32.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_dates_to_date32(
    calendar: *const epact_calendar,
    dates: *const epact_date,
    count: usize,
    out: *mut i32,
    first_failed: *mut usize,
) -> epact_status {
    unsafe { dates_to_days(calendar, dates, count, out, first_failed) }
}

/// epact_get_part for each day.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_get_part_column(
    calendar: *const epact_calendar,
    fixed: *const i64,
    count: usize,
    part: epact_part,
    out: *mut i64,
    first_failed: *mut usize,
) -> epact_status {
    unsafe { parts(calendar, fixed, count, part, out, first_failed) }
}

/// Likewise, from date32.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_get_part_column_date32(
    calendar: *const epact_calendar,
    days: *const i32,
    count: usize,
    part: epact_part,
    out: *mut i64,
    first_failed: *mut usize,
) -> epact_status {
    unsafe { parts(calendar, days, count, part, out, first_failed) }
}

/// epact_floor for each day.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_floor_column(
    calendar: *const epact_calendar,
    fixed: *const i64,
    count: usize,
    interval: epact_interval,
    out: *mut i64,
    first_failed: *mut usize,
) -> epact_status {
    unsafe { round(calendar, fixed, count, (arithmetic::floor, interval), out, first_failed) }
}

/// Likewise, for date32.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_floor_column_date32(
    calendar: *const epact_calendar,
    days: *const i32,
    count: usize,
    interval: epact_interval,
    out: *mut i32,
    first_failed: *mut usize,
) -> epact_status {
    unsafe { round(calendar, days, count, (arithmetic::floor, interval), out, first_failed) }
}

/// epact_last_day for each day.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_last_day_column(
    calendar: *const epact_calendar,
    fixed: *const i64,
    count: usize,
    interval: epact_interval,
    out: *mut i64,
    first_failed: *mut usize,
) -> epact_status {
    unsafe { round(calendar, fixed, count, (arithmetic::last_day, interval), out, first_failed) }
}

/// Likewise, for date32.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_last_day_column_date32(
    calendar: *const epact_calendar,
    days: *const i32,
    count: usize,
    interval: epact_interval,
    out: *mut i32,
    first_failed: *mut usize,
) -> epact_status {
    unsafe { round(calendar, days, count, (arithmetic::last_day, interval), out, first_failed) }
}

/// epact_add for each day, with `amount` as its count.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_add_column(
    calendar: *const epact_calendar,
    fixed: *const i64,
    count: usize,
    amount: i64,
    unit: epact_unit,
    overflow: epact_overflow,
    out: *mut i64,
    first_failed: *mut usize,
) -> epact_status {
    unsafe { add(calendar, fixed, count, (amount, unit, overflow), out, first_failed) }
}

/// Likewise, for date32.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_add_column_date32(
    calendar: *const epact_calendar,
    days: *const i32,
    count: usize,
    amount: i64,
    unit: epact_unit,
    overflow: epact_overflow,
    out: *mut i32,
    first_failed: *mut usize,
) -> epact_status {
    unsafe { add(calendar, days, count, (amount, unit, overflow), out, first_failed) }
}

/// epact_add for each day, with the element of `amounts` beside it as its count.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_add_each_column(
    calendar: *const epact_calendar,
    fixed: *const i64,
    amounts: *const i64,
    count: usize,
    unit: epact_unit,
    overflow: epact_overflow,
    out: *mut i64,
    first_failed: *mut usize,
) -> epact_status {
    unsafe { add_each(calendar, fixed, count, (amounts, unit, overflow), out, first_failed) }
}

/// Likewise, for date32.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_add_each_column_date32(
    calendar: *const epact_calendar,
    days: *const i32,
    amounts: *const i64,
    count: usize,
    unit: epact_unit,
    overflow: epact_overflow,
    out: *mut i32,
    first_failed: *mut usize,
) -> epact_status {
    unsafe { add_each(calendar, days, count, (amounts, unit, overflow), out, first_failed) }
}

/// epact_diff for each pair of days.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_diff_column(
    calendar: *const epact_calendar,
    from: *const i64,
    to: *const i64,
    count: usize,
    unit: epact_unit,
    out: *mut i64,
    first_failed: *mut usize,
) -> epact_status {
    unsafe { differences(calendar, (from, to), count, unit, out, first_failed) }
}

/// Likewise, from date32.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_diff_column_date32(
    calendar: *const epact_calendar,
    from: *const i32,
    to: *const i32,
    count: usize,
    unit: epact_unit,
    out: *mut i64,
    first_failed: *mut usize,
) -> epact_status {
    unsafe { differences(calendar, (from, to), count, unit, out, first_failed) }
}

unsafe fn dates_from_days<D: Day>(
    calendar: *const epact_calendar,
    days: *const D,
    count: usize,
    out: *mut epact_date,
    first_failed: *mut usize,
) -> epact_status {
    guard(|| unsafe {
        let (calendar, kernel) = (calendar_of(calendar)?, Kernel::best());
        column(days, count, out.cast::<Date>(), first_failed, |days, out| {
            columns::dates_from_days(calendar, kernel, days, out)
        })
    })
}

unsafe fn dates_to_days<D: Day>(
    calendar: *const epact_calendar,
    dates: *const epact_date,
    count: usize,
    out: *mut D,
    first_failed: *mut usize,
) -> epact_status {
    guard(|| unsafe {
        let (calendar, kernel) = (calendar_of(calendar)?, Kernel::best());
        column(dates.cast::<Date>(), count, out, first_failed, |dates, out| {
            columns::dates_to_days(calendar, kernel, dates, out)
        })
    })
}

unsafe fn parts<D: Day>(
    calendar: *const epact_calendar,
    days: *const D,
    count: usize,
    part: epact_part,
    out: *mut i64,
    first_failed: *mut usize,
) -> epact_status {
    guard(|| unsafe {
        let (calendar, part) = (calendar_of(calendar)?, part_of(part)?);
        column(days, count, out, first_failed, |days, out| {
            columns::days_to_numbers(days, out, |days, out| {
                arithmetic::part(calendar, days, part, out)
            })
        })
    })
}

type Rounding = fn(&Calendar, &[i64], Interval, &mut [i64]) -> Outcome;

unsafe fn round<D: Day>(
    calendar: *const epact_calendar,
    days: *const D,
    count: usize,
    (rounding, interval): (Rounding, epact_interval),
    out: *mut D,
    first_failed: *mut usize,
) -> epact_status {
    guard(|| unsafe {
        let (calendar, interval) = (calendar_of(calendar)?, interval_of(interval)?);
        column(days, count, out, first_failed, |days, out| {
            columns::days_to_days(days, out, |_, days, out| rounding(calendar, days, interval, out))
        })
    })
}

unsafe fn add<D: Day>(
    calendar: *const epact_calendar,
    days: *const D,
    count: usize,
    (amount, unit, overflow): (i64, epact_unit, epact_overflow),
    out: *mut D,
    first_failed: *mut usize,
) -> epact_status {
    guard(|| unsafe {
        let (calendar, step) =
            (calendar_of(calendar)?, (amount, unit_of(unit)?, overflow_of(overflow)?));
        column(days, count, out, first_failed, |days, out| {
            columns::days_to_days(days, out, |_, days, out| {
                arithmetic::add(calendar, days, step, out)
            })
        })
    })
}

unsafe fn add_each<D: Day>(
    calendar: *const epact_calendar,
    days: *const D,
    count: usize,
    (amounts, unit, overflow): (*const i64, epact_unit, epact_overflow),
    out: *mut D,
    first_failed: *mut usize,
) -> epact_status {
    guard(|| unsafe {
        let (calendar, unit, overflow) =
            (calendar_of(calendar)?, unit_of(unit)?, overflow_of(overflow)?);
        paired_column(days, amounts, count, out, first_failed, |days, amounts, out| {
            columns::days_to_days(days, out, |elements, days, out| {
                arithmetic::add_each(calendar, days, (&amounts[elements], unit, overflow), out)
            })
        })
    })
}

unsafe fn differences<D: Day>(
    calendar: *const epact_calendar,
    (from, to): (*const D, *const D),
    count: usize,
    unit: epact_unit,
    out: *mut i64,
    first_failed: *mut usize,
) -> epact_status {
    guard(|| unsafe {
        let (calendar, unit) = (calendar_of(calendar)?, unit_of(unit)?);
        paired_column(from, to, count, out, first_failed, |from, to, out| {
            columns::day_pairs_to_numbers((from, to), out, |from, to, out| {
                arithmetic::difference(calendar, from, to, unit, out)
            })
        })
    })
}
