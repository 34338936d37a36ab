//! Arithmetic
//!
//! The rules are ECMAScript Temporal's. Adding years keeps the month's number and leap flag. Adding
//! months counts every month, leap and thirteenth ones too. The day is clamped once, at the end.

use std::ffi::c_char;

use super::boundary::*;
use super::calendar::{ask, ask_quickly, epact_calendar};
use super::conversion::{epact_date, epact_overflow, overflow_of};
use super::status::{epact_error, epact_status};
use crate::arithmetic::construct::{self, Loose};
use crate::arithmetic::{Period, Unit, add, difference, indexed};
use crate::engine::lanes::One;
use crate::error::{Result, Status};

/// An amount by which a date moves.
pub type epact_unit = i32;
pub const EPACT_UNIT_DAYS: epact_unit = 1;
pub const EPACT_UNIT_WEEKS: epact_unit = 2;
pub const EPACT_UNIT_MONTHS: epact_unit = 3;
/// Three months, or five of the twenty Baha'i ones.
pub const EPACT_UNIT_QUARTERS: epact_unit = 4;
/// In a calendar of weeks, whole years keep the weekday: week 53 clamps to week 52.
pub const EPACT_UNIT_YEARS: epact_unit = 5;
/// The count times the calendar's mean year, rounded down to whole days.
pub const EPACT_UNIT_MEAN_YEARS: epact_unit = 6;

#[inline(always)]
pub(super) fn unit_of(unit: epact_unit) -> Result<Unit> {
    Ok(match unit {
        EPACT_UNIT_DAYS => Unit::Days,
        EPACT_UNIT_WEEKS => Unit::Weeks,
        EPACT_UNIT_MONTHS => Unit::Months,
        EPACT_UNIT_QUARTERS => Unit::Quarters,
        EPACT_UNIT_YEARS => Unit::Years,
        EPACT_UNIT_MEAN_YEARS => Unit::MeanYears,
        _ => return Err(Status::BadArgument),
    })
}

/// The unit with a name, such as "months": in any letter case, singular or plural.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_unit_from_name(
    name: *const c_char,
    out: *mut epact_unit,
    error: *mut epact_error,
) -> epact_status {
    unsafe { answer_explained(out, error, || Ok(Unit::from_name(c_text(name)?)? as epact_unit)) }
}

/// Adds a count of units, which may be negative, to a day.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_add(
    calendar: *const epact_calendar,
    fixed: i64,
    count: i64,
    unit: epact_unit,
    overflow: epact_overflow,
    out: *mut i64,
) -> epact_status {
    #[inline(never)]
    unsafe extern "C" fn in_full(
        calendar: *const epact_calendar,
        fixed: i64,
        count: i64,
        unit: epact_unit,
        overflow: epact_overflow,
        out: *mut i64,
    ) -> epact_status {
        unsafe {
            ask(calendar, out, |calendar| {
                add::add(calendar, fixed, count, unit_of(unit)?, overflow_of(overflow)?)
            })
        }
    }
    unsafe {
        ask_quickly(
            calendar,
            out,
            #[inline(always)]
            |about, index| {
                let (operands, overflow) =
                    ([One::of(fixed)?, One::of(count)?], overflow_of(overflow).ok()?);
                match unit {
                    EPACT_UNIT_MONTHS => {
                        indexed::add(about, index, operands, Unit::Months, overflow)
                    }
                    EPACT_UNIT_YEARS => indexed::add(about, index, operands, Unit::Years, overflow),
                    EPACT_UNIT_DAYS => indexed::add(about, index, operands, Unit::Days, overflow),
                    _ => None,
                }
            },
            || in_full(calendar, fixed, count, unit, overflow, out),
        )
    }
}

/// The most whole units that do not carry `from` past `to`; negative if `to` is the earlier. The day
/// is compared unclamped: 31 January to 28 February is 0 months, and 31 March to 28 February is -1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_diff(
    calendar: *const epact_calendar,
    from: i64,
    to: i64,
    unit: epact_unit,
    out: *mut i64,
) -> epact_status {
    #[inline(never)]
    unsafe extern "C" fn in_full(
        calendar: *const epact_calendar,
        from: i64,
        to: i64,
        unit: epact_unit,
        out: *mut i64,
    ) -> epact_status {
        unsafe {
            ask(calendar, out, |calendar| {
                difference::difference(calendar, from, to, unit_of(unit)?)
            })
        }
    }
    unsafe {
        ask_quickly(
            calendar,
            out,
            #[inline(always)]
            |about, index| {
                let ends = [One::of(from)?, One::of(to)?];
                match unit {
                    EPACT_UNIT_MONTHS => indexed::difference(about, index, ends, Unit::Months),
                    EPACT_UNIT_DAYS => indexed::difference(about, index, ends, Unit::Days),
                    _ => None,
                }
            },
            || in_full(calendar, from, to, unit, out),
        )
    }
}

/// An amount of calendar time. Its parts may have any signs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C)]
pub struct epact_period {
    pub years: i64,
    pub months: i64,
    pub weeks: i64,
    pub days: i64,
}

impl From<epact_period> for Period {
    fn from(epact_period { years, months, weeks, days }: epact_period) -> Self {
        Self { years, months, weeks, days }
    }
}

impl From<Period> for epact_period {
    fn from(Period { years, months, weeks, days }: Period) -> Self {
        Self { years, months, weeks, days }
    }
}

/// Adds the years, then the months, clamps the day, and then adds the weeks and days.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_add_period(
    calendar: *const epact_calendar,
    fixed: i64,
    period: *const epact_period,
    overflow: epact_overflow,
    out: *mut i64,
) -> epact_status {
    unsafe {
        ask(calendar, out, |calendar| {
            add::add_period(calendar, fixed, read(period)?.into(), overflow_of(overflow)?)
        })
    }
}

/// The years, months and days, all of one sign, that lead from `from` to `to` when added with
/// clamping. The weeks are 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_diff_period(
    calendar: *const epact_calendar,
    from: i64,
    to: i64,
    out: *mut epact_period,
) -> epact_status {
    unsafe { ask(calendar, out, |calendar| Ok(difference::period(calendar, from, to)?.into())) }
}

/// The same month and day in another year.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_with_year(
    calendar: *const epact_calendar,
    fixed: i64,
    year: i32,
    overflow: epact_overflow,
    out: *mut i64,
) -> epact_status {
    unsafe {
        ask(calendar, out, |calendar| {
            construct::with_year(calendar, fixed, year, overflow_of(overflow)?)
        })
    }
}

/// The same year and day in another month.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_with_month(
    calendar: *const epact_calendar,
    fixed: i64,
    month: i32,
    leap_month: i32,
    overflow: epact_overflow,
    out: *mut i64,
) -> epact_status {
    unsafe { replace(calendar, fixed, overflow, out, |date| Loose { month, leap_month, ..date }) }
}

/// Another day of the same month.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_with_day(
    calendar: *const epact_calendar,
    fixed: i64,
    day: i32,
    leap_day: i32,
    overflow: epact_overflow,
    out: *mut i64,
) -> epact_status {
    unsafe { replace(calendar, fixed, overflow, out, |date| Loose { day, leap_day, ..date }) }
}

unsafe fn replace(
    calendar: *const epact_calendar,
    fixed: i64,
    overflow: epact_overflow,
    out: *mut i64,
    change: impl FnOnce(Loose) -> Loose,
) -> epact_status {
    unsafe {
        ask(calendar, out, |calendar| {
            change(Loose::of(calendar, fixed)?).fixed(calendar, overflow_of(overflow)?)
        })
    }
}

/// -1, 0 or 1, as day `a` is before, the same as or after day `b`.
#[unsafe(no_mangle)]
pub extern "C" fn epact_compare(a: i64, b: i64) -> i32 {
    a.cmp(&b) as i32
}

/// Likewise for two dates of one calendar, whose leap months need not sort by number.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_date_compare(
    calendar: *const epact_calendar,
    a: *const epact_date,
    b: *const epact_date,
    out: *mut i32,
) -> epact_status {
    unsafe {
        ask(calendar, out, |calendar| {
            Ok(epact_compare(calendar.fixed(read(a)?.into())?, calendar.fixed(read(b)?.into())?))
        })
    }
}

/// The earlier of two days.
#[unsafe(no_mangle)]
pub extern "C" fn epact_min(a: i64, b: i64) -> i64 {
    a.min(b)
}

/// The later of two days.
#[unsafe(no_mangle)]
pub extern "C" fn epact_max(a: i64, b: i64) -> i64 {
    a.max(b)
}

/// The day from `lower` to `upper` that is nearest to `fixed`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_clamp(
    fixed: i64,
    lower: i64,
    upper: i64,
    out: *mut i64,
) -> epact_status {
    unsafe { answer(out, || clamped(fixed, lower, upper)) }
}

/// 1 if a day is from `lower` to `upper`, both included, and otherwise 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_is_between(
    fixed: i64,
    lower: i64,
    upper: i64,
    out: *mut i32,
) -> epact_status {
    unsafe { answer(out, || Ok((clamped(fixed, lower, upper)? == fixed).into())) }
}

fn clamped(fixed: i64, lower: i64, upper: i64) -> Result<i64> {
    if lower <= upper { Ok(fixed.clamp(lower, upper)) } else { Err(Status::BadArgument) }
}
