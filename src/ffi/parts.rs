//! The parts of a day

use std::ffi::c_char;

use super::boundary::*;
use super::calendar::{ask, epact_calendar};
use super::status::{epact_error, epact_status};
use crate::arithmetic::parts::{self, Part};
use crate::arithmetic::weeks;
use crate::error::{Result, Status};

/// A number that can be read off a day.
pub type epact_part = i32;
/// As in epact_date.
pub const EPACT_PART_YEAR: epact_part = 1;
pub const EPACT_PART_MONTH: epact_part = 2;
pub const EPACT_PART_LEAP_MONTH: epact_part = 3;
/// The month's place in its year, counting leap months.
pub const EPACT_PART_ORDINAL_MONTH: epact_part = 4;
pub const EPACT_PART_DAY: epact_part = 5;
pub const EPACT_PART_LEAP_DAY: epact_part = 6;
/// 1 to 4. A leap month is in the quarter of its namesake, and a thirteenth month in the last.
pub const EPACT_PART_QUARTER: epact_part = 7;
/// The week of the year, under the calendar's week rule.
pub const EPACT_PART_WEEK: epact_part = 8;
/// The year that the week belongs to, which near New Year may not be the year of the day.
pub const EPACT_PART_WEEK_YEAR: epact_part = 9;
/// The week's number in the month that it belongs to: see epact_week_of_month.
pub const EPACT_PART_WEEK_OF_MONTH: epact_part = 10;
/// 1 for Monday to 7 for Sunday.
pub const EPACT_PART_WEEKDAY: epact_part = 11;
/// The day's place in its week, from 1 for the rule's first weekday.
pub const EPACT_PART_POSITION_IN_WEEK: epact_part = 12;
/// 1 on a day of the weekend, and otherwise 0.
pub const EPACT_PART_WEEKEND: epact_part = 13;
pub const EPACT_PART_DAY_OF_YEAR: epact_part = 14;
pub const EPACT_PART_DAYS_IN_MONTH: epact_part = 15;
pub const EPACT_PART_DAYS_IN_YEAR: epact_part = 16;
pub const EPACT_PART_MONTHS_IN_YEAR: epact_part = 17;
pub const EPACT_PART_WEEKS_IN_YEAR: epact_part = 18;
/// The days after this one.
pub const EPACT_PART_DAYS_REMAINING_IN_MONTH: epact_part = 19;
pub const EPACT_PART_DAYS_REMAINING_IN_YEAR: epact_part = 20;
/// 1 in a year that is longer than the mean, and otherwise 0.
pub const EPACT_PART_LEAP_YEAR: epact_part = 21;
/// 0 for BC and 1 for AD, and so in each calendar; a sole era is 1; Meiji to Reiwa are 2 to 6.
/// The Chinese, Korean and Vietnamese calendars have no eras.
pub const EPACT_PART_ERA: epact_part = 22;
pub const EPACT_PART_YEAR_OF_ERA: epact_part = 23;
/// From 1, counted backward in an era whose years are.
pub const EPACT_PART_DAY_OF_ERA: epact_part = 24;
/// The Gregorian year in which the day's year began; for a year of weeks, nominally began.
pub const EPACT_PART_RELATED_GREGORIAN_YEAR: epact_part = 25;
/// The year as one signed number across all eras: the same as EPACT_PART_YEAR.
pub const EPACT_PART_EXTENDED_YEAR: epact_part = 26;
/// 1 to 60 in the Chinese, Korean and Vietnamese calendars, and otherwise the year.
pub const EPACT_PART_CYCLIC_YEAR: epact_part = 27;
/// 1 while the moon waxes and 2 while it wanes, in the Hindu and South-East Asian lunar calendars.
pub const EPACT_PART_FORTNIGHT: epact_part = 28;
/// 1 to 15, in the same calendars.
pub const EPACT_PART_DAY_OF_FORTNIGHT: epact_part = 29;

pub(super) fn part_of(part: epact_part) -> Result<Part> {
    let named = Part::NAMED.get((part as usize).wrapping_sub(1));
    named.map(|&(part, _)| part).ok_or(Status::BadArgument)
}

/// The part with a name, such as "day_of_year": in any letter case, singular or plural.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_part_from_name(
    name: *const c_char,
    out: *mut epact_part,
    error: *mut epact_error,
) -> epact_status {
    unsafe {
        answer_explained(out, error, || Ok(Part::from_name(c_text(name)?)? as epact_part + 1))
    }
}

/// Reads one part of a day.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_get_part(
    calendar: *const epact_calendar,
    fixed: i64,
    part: epact_part,
    out: *mut i64,
) -> epact_status {
    unsafe { ask(calendar, out, |calendar| parts::part(calendar, fixed, part_of(part)?)) }
}

/// A week, numbered within a month.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C)]
pub struct epact_month_week {
    pub year: i32,
    pub month: i32,
    pub leap_month: i32,
    pub week: i32,
}

/// A day's week, numbered from 1 in the month that it belongs to. A week goes to a month as it goes
/// to a year, so by ISO's rule Friday 1 January 2021 is in week 5 of December.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_week_of_month(
    calendar: *const epact_calendar,
    fixed: i64,
    out: *mut epact_month_week,
) -> epact_status {
    unsafe {
        ask(calendar, out, |calendar| {
            let (year, code, week) = weeks::week_of_month(calendar, fixed)?;
            let (month, leap_month) = (code.number.into(), code.leap.into());
            Ok(epact_month_week { year, month, leap_month, week: week.into() })
        })
    }
}
