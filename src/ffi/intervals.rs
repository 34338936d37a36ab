//! Rounding

use std::ffi::c_char;

use super::boundary::*;
use super::calendar::{ask, ask_quickly, epact_calendar};
use super::status::{epact_error, epact_status};
use crate::arithmetic::{Interval, indexed, intervals};
use crate::engine::lanes::One;
use crate::error::{Result, Status};
use crate::fixed::Weekday;

/// A run of days to round to. The first five have the numbers of the matching units.
pub type epact_interval = i32;
pub const EPACT_INTERVAL_DAY: epact_interval = 1;
/// A week that starts on the calendar's first weekday.
pub const EPACT_INTERVAL_WEEK: epact_interval = 2;
pub const EPACT_INTERVAL_MONTH: epact_interval = 3;
pub const EPACT_INTERVAL_QUARTER: epact_interval = 4;
pub const EPACT_INTERVAL_YEAR: epact_interval = 5;
/// A week that starts on a named weekday.
pub const EPACT_INTERVAL_MONDAY: epact_interval = 11;
pub const EPACT_INTERVAL_TUESDAY: epact_interval = 12;
pub const EPACT_INTERVAL_WEDNESDAY: epact_interval = 13;
pub const EPACT_INTERVAL_THURSDAY: epact_interval = 14;
pub const EPACT_INTERVAL_FRIDAY: epact_interval = 15;
pub const EPACT_INTERVAL_SATURDAY: epact_interval = 16;
pub const EPACT_INTERVAL_SUNDAY: epact_interval = 17;

#[inline(always)]
pub(super) fn interval_of(interval: epact_interval) -> Result<Interval> {
    Ok(match interval {
        EPACT_INTERVAL_DAY => Interval::Day,
        EPACT_INTERVAL_WEEK => Interval::Week,
        EPACT_INTERVAL_MONTH => Interval::Month,
        EPACT_INTERVAL_QUARTER => Interval::Quarter,
        EPACT_INTERVAL_YEAR => Interval::Year,
        EPACT_INTERVAL_MONDAY.. => {
            Interval::WeekFrom(Weekday::from_number(interval - EPACT_INTERVAL_MONDAY + 1)?)
        }
        _ => return Err(Status::BadArgument),
    })
}

/// The interval with a name, such as "month" or "tuesday": in any letter case, singular or plural.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_interval_from_name(
    name: *const c_char,
    out: *mut epact_interval,
    error: *mut epact_error,
) -> epact_status {
    let constant =
        |interval| (1..=EPACT_INTERVAL_SUNDAY).find(|&number| interval_of(number) == Ok(interval));
    unsafe {
        answer_explained(out, error, || {
            Ok(constant(Interval::from_name(c_text(name)?)?).ok_or(Status::Internal)?)
        })
    }
}

/// The first day of the interval that holds a day.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_floor(
    calendar: *const epact_calendar,
    fixed: i64,
    interval: epact_interval,
    out: *mut i64,
) -> epact_status {
    #[inline(never)]
    unsafe extern "C" fn in_full(
        calendar: *const epact_calendar,
        fixed: i64,
        interval: epact_interval,
        out: *mut i64,
    ) -> epact_status {
        unsafe {
            ask(calendar, out, |calendar| intervals::floor(calendar, fixed, interval_of(interval)?))
        }
    }
    unsafe {
        ask_quickly(
            calendar,
            out,
            #[inline(always)]
            |about, index| match interval {
                EPACT_INTERVAL_MONTH => {
                    indexed::floor(about, index, One::of(fixed)?, Interval::Month)
                }
                EPACT_INTERVAL_YEAR => {
                    indexed::floor(about, index, One::of(fixed)?, Interval::Year)
                }
                _ => None,
            },
            || in_full(calendar, fixed, interval, out),
        )
    }
}

/// The day itself if it starts an interval, and otherwise the first day of the next.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_ceiling(
    calendar: *const epact_calendar,
    fixed: i64,
    interval: epact_interval,
    out: *mut i64,
) -> epact_status {
    unsafe {
        ask(calendar, out, |calendar| intervals::ceiling(calendar, fixed, interval_of(interval)?))
    }
}

/// The last day of the interval that holds a day.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_last_day(
    calendar: *const epact_calendar,
    fixed: i64,
    interval: epact_interval,
    out: *mut i64,
) -> epact_status {
    unsafe {
        ask(calendar, out, |calendar| intervals::last_day(calendar, fixed, interval_of(interval)?))
    }
}

/// How many intervals start on the way from `from` to `to`; negative if `to` is the earlier. From
/// 31 December to the next day is one year, one month and one day.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_diff_boundaries(
    calendar: *const epact_calendar,
    from: i64,
    to: i64,
    interval: epact_interval,
    out: *mut i64,
) -> epact_status {
    unsafe {
        ask(calendar, out, |calendar| {
            intervals::boundaries_crossed(calendar, from, to, interval_of(interval)?)
        })
    }
}
