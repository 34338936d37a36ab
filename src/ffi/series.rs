//! Series of dates

use super::boundary::*;
use super::calendar::{calendar_of, epact_calendar};
use super::intervals::{epact_interval, interval_of};
use super::status::epact_status;
use crate::arithmetic::series::{self, Endless};

/// Lists the first day of every `step`th interval, from the first on or after `from` to the last
/// before `to`. A negative step goes backward, from the first on or before `from` to the last after
/// `to`. A step of 0, or one that leads away from `to`, is EPACT_ERROR_BAD_ARGUMENT.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_series(
    calendar: *const epact_calendar,
    from: i64,
    to: i64,
    interval: epact_interval,
    step: i64,
    out: *mut i64,
    capacity: usize,
    count: *mut usize,
) -> epact_status {
    unsafe {
        answer_list(out, capacity, count, || {
            series::series(calendar_of(calendar)?, from, to, interval_of(interval)?, step)
        })
    }
}

/// Writes `count` dates of the series that epact_series would list if it had no `to`, leaving out
/// the first `skip`. With a `skip` of 0 they are its first dates; raise it to read a long series a
/// page at a time. Skipping costs nothing. If the calendar's range ends before the last of them,
/// that is EPACT_ERROR_OUT_OF_RANGE.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_series_take(
    calendar: *const epact_calendar,
    from: i64,
    interval: epact_interval,
    step: i64,
    skip: i64,
    count: usize,
    out: *mut i64,
) -> epact_status {
    guard(|| unsafe {
        let out = slice_mut(out, count)?;
        Endless::new(calendar_of(calendar)?, from, interval_of(interval)?, step)?.take(skip, out)
    })
}

/// The `nth` date of that series, counted from 1, without visiting the ones before it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_series_nth(
    calendar: *const epact_calendar,
    from: i64,
    interval: epact_interval,
    step: i64,
    nth: i64,
    out: *mut i64,
) -> epact_status {
    unsafe {
        answer(out, || {
            let series = Endless::new(calendar_of(calendar)?, from, interval_of(interval)?, step)?;
            series.at(nth.saturating_sub(1))
        })
    }
}
