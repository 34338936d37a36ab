//! Series of dates

use super::boundary::*;
use super::calendar::{calendar_of, epact_calendar};
use super::intervals::{epact_interval, interval_of};
use super::status::epact_status;
use crate::arithmetic::series;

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
