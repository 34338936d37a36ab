//! Supplied months, and calendars of your own

use super::boundary::*;
use super::calendar::{calendar_handle, calendar_of, epact_calendar};
use super::status::{epact_error, epact_status};
use crate::arithmetic::construct::month_code;
use crate::engine::{Calendar, MonthStart};
use crate::error::{Error, Result, Status, error};

/// The first day of a month.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct epact_month_start {
    pub fixed: i64,
    pub year: i32,
    pub month: i32,
    pub leap_month: i32,
}

/// Makes a new handle on which some months start on the days given, in any order: a country's
/// announced Hijri months, say. Other months keep their starts. To add years to the Nepali table,
/// give every month of each, and the first month of the year after.
///
/// Starts that give a month an impossible length are EPACT_ERROR_BAD_ARGUMENT. A calendar whose
/// months cannot move, such as the Gregorian, gives EPACT_ERROR_UNSUPPORTED.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_calendar_with_month_starts(
    calendar: *const epact_calendar,
    starts: *const epact_month_start,
    count: usize,
    out: *mut *mut epact_calendar,
    error: *mut epact_error,
) -> epact_status {
    unsafe {
        answer_explained(out, error, || {
            let starts = slice(starts, count)?.iter().map(month_start_of);
            Ok(calendar_handle(calendar_of(calendar)?.with_month_starts(starts)?)?)
        })
    }
}

/// Makes a calendar of your own from the first day of each of its months, in order: a company's
/// published fiscal periods, say. Each year begins with month 1. The last row only closes the table,
/// and is usually month 1 of the year after. If `repeats` is 1, the table is one whole cycle of years,
/// and goes on in both directions; if it is 0, the calendar covers only the table. Its id is "custom".
///
/// A year has 1 to 20 months and 28 to 999 days, a month has 1 to 62 days, and a table has at most
/// 200,001 rows. Leap months must all follow the month whose number they share, or all precede it. A
/// table that is out of order, has a gap or passes a limit is EPACT_ERROR_BAD_ARGUMENT, and the
/// error's offset is the index of the row. The months are called "Month 1" and so on: give them
/// names with epact_language_new.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_calendar_define(
    starts: *const epact_month_start,
    count: usize,
    repeats: i32,
    out: *mut *mut epact_calendar,
    error: *mut epact_error,
) -> epact_status {
    unsafe {
        answer_explained(out, error, || {
            if !matches!(repeats, 0 | 1) {
                return Err(error!(Status::BadArgument, "repeats must be 0 or 1, not {repeats}"));
            }
            let rows = slice(starts, count)?.iter().map(month_start_of);
            Ok(calendar_handle(Calendar::defined(rows, repeats == 1)?)?)
        })
    }
}

fn month_start_of(start: &epact_month_start) -> Result<MonthStart, Error> {
    let &epact_month_start { fixed, year, month, leap_month } = start;
    let refusal = |status| error!(status, "year {year}, month {month}: {status}");
    Ok(MonthStart { year, code: month_code(month, leap_month).map_err(refusal)?, fixed })
}
