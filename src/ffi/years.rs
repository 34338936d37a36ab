//! Years, quarters, months and weeks by number
//!
//! Years and months are numbered as in epact_date. One that lies partly outside the calendar's
//! range is still described whole.

use std::ffi::c_char;

use super::boundary::*;
use super::calendar::{ask, calendar_of, epact_calendar, epact_weekday};
use super::status::epact_status;
use crate::arithmetic::construct::{month_code, numbered_month};
use crate::arithmetic::{intervals, months, weeks};
use crate::engine::fields::within;
use crate::engine::{Calendar, Kind, Month};
use crate::error::{Result, Status};
use crate::fixed::{Span, Weekday};

/// A run of fixed days, with both ends included.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C)]
pub struct epact_span {
    pub first: i64,
    pub last: i64,
}

impl From<Span> for epact_span {
    fn from(Span { first, last }: Span) -> Self {
        Self { first, last }
    }
}

/// What describes a year.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C)]
pub struct epact_year_info {
    pub span: epact_span,
    pub days: i32,
    /// The numbered weeks that belong to it, under the calendar's week rule.
    pub weeks: i32,
    /// Counting leap months.
    pub months: i32,
    /// Its weeks in a calendar of weeks, and otherwise its months.
    pub periods: i32,
    /// 1 if it is longer than the mean: it has a leap day, a leap month or a 53rd week.
    pub leap: i32,
    /// The number of its leap month, or 0. A Hindu year can have two: this is the first.
    pub leap_month: i32,
}

/// Describes a year.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_year_describe(
    calendar: *const epact_calendar,
    year: i32,
    out: *mut epact_year_info,
) -> epact_status {
    unsafe { ask(calendar, out, |calendar| year_info(calendar, year)) }
}

fn year_info(calendar: &Calendar, number: i32) -> Result<epact_year_info> {
    let year = calendar.year(number)?;
    let (weeks, months) = (weeks::count(calendar, year.span()), year.months() as i32);
    Ok(epact_year_info {
        span: year.span().into(),
        days: year.days().into(),
        weeks,
        months,
        periods: if calendar.about.kind == Kind::Weeks { weeks } else { months },
        leap: calendar.rule()?.is_leap(&year).into(),
        leap_month: year.codes().find(|code| code.leap).map_or(0, |code| code.number.into()),
    })
}

/// What describes a month.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C)]
pub struct epact_month_info {
    pub span: epact_span,
    pub month: i32,
    pub leap_month: i32,
    /// Its place in the year, from 1, counting leap months.
    pub ordinal: i32,
    pub days: i32,
    /// The number of its last day. It differs from `days` where numbers are skipped or repeated.
    pub last_day: i32,
    /// The numbered weeks that belong to it: see epact_week_of_month.
    pub weeks: i32,
}

/// Describes a month. One that the year lacks is EPACT_ERROR_MONTH or EPACT_ERROR_LEAP.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_month_describe(
    calendar: *const epact_calendar,
    year: i32,
    month: i32,
    leap_month: i32,
    out: *mut epact_month_info,
) -> epact_status {
    unsafe {
        ask(calendar, out, |calendar| {
            Ok(month_info(calendar, &numbered_month(calendar, year, month, leap_month)?))
        })
    }
}

/// Lists the months of a year in order. There are never more than 20.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_year_months(
    calendar: *const epact_calendar,
    year: i32,
    out: *mut epact_month_info,
    capacity: usize,
    count: *mut usize,
) -> epact_status {
    unsafe {
        answer_list(out, capacity, count, || {
            let calendar = calendar_of(calendar)?;
            let year = calendar.year(year)?;
            Ok((0..year.months())
                .map(move |at| Ok(month_info(calendar, &calendar.month_at(&year, at)?))))
        })
    }
}

fn month_info(calendar: &Calendar, month: &Month) -> epact_month_info {
    let code = calendar.about.shown_code(month.code, month.position);
    epact_month_info {
        span: month.span().into(),
        month: code.number.into(),
        leap_month: code.leap.into(),
        ordinal: month.position as i32 + 1,
        days: month.days.into(),
        last_day: month.date_of(month.span().last).day.into(),
        weeks: weeks::count(calendar, month.span()),
    }
}

/// The bounds on a month's length.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C)]
pub struct epact_month_lengths {
    pub fewest: i32,
    pub most: i32,
}

/// The days in a month when its year is not known: 28 to 29 for February. A month cut short by the
/// Gregorian reform is not counted. Where the sky decides, these are the bounds for any month.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_month_length_range(
    calendar: *const epact_calendar,
    month: i32,
    leap_month: i32,
    out: *mut epact_month_lengths,
) -> epact_status {
    let lengths =
        |(fewest, most): (u8, u8)| epact_month_lengths { fewest: fewest.into(), most: most.into() };
    unsafe {
        ask(calendar, out, |calendar| {
            months::length_range(calendar, month_code(month, leap_month)?).map(lengths)
        })
    }
}

/// How many days of a month have a number: 1 as a rule, 0 if it is skipped or past the month's end,
/// and 2 if it is repeated.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_month_day_occurrences(
    calendar: *const epact_calendar,
    year: i32,
    month: i32,
    leap_month: i32,
    day: i32,
    out: *mut i32,
) -> epact_status {
    let count = |month: Month| Ok(month.uses(within(day.into(), 1, 99, Status::Day)? as u8) as i32);
    unsafe {
        ask(calendar, out, |calendar| count(numbered_month(calendar, year, month, leap_month)?))
    }
}

/// The `nth` such weekday of a month, or counted from its end if `nth` is negative: -1 is the last.
/// A month without one gives EPACT_ERROR_NOT_FOUND.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_month_nth_weekday(
    calendar: *const epact_calendar,
    year: i32,
    month: i32,
    leap_month: i32,
    nth: i32,
    weekday: epact_weekday,
    out: *mut i64,
) -> epact_status {
    unsafe {
        ask(calendar, out, |calendar| {
            let month = numbered_month(calendar, year, month, leap_month)?;
            intervals::nth_weekday(calendar, &month, Weekday::from_number(weekday)?, nth)
        })
    }
}

/// The days of a quarter, 1 to 4.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_quarter_span(
    calendar: *const epact_calendar,
    year: i32,
    quarter: i32,
    out: *mut epact_span,
) -> epact_status {
    unsafe {
        ask(calendar, out, |calendar| {
            let quarter = within(quarter.into(), 1, 4, Status::BadArgument)? as u8;
            Ok(intervals::existing_quarter(calendar, &calendar.year(year)?, quarter)?.into())
        })
    }
}

/// The seven days of a numbered week, under the calendar's week rule.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_week_span(
    calendar: *const epact_calendar,
    week_year: i32,
    week: i32,
    out: *mut epact_span,
) -> epact_status {
    unsafe {
        ask(calendar, out, |calendar| Ok(weeks::week_span(calendar, week_year, week)?.into()))
    }
}

/// A month's English name. The year matters: Adar is "Adar II" in a leap year. For other languages
/// and widths, see epact_language_name.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_month_name(
    calendar: *const epact_calendar,
    year: i32,
    month: i32,
    leap_month: i32,
    buffer: *mut c_char,
    capacity: usize,
    length: *mut usize,
) -> epact_status {
    unsafe {
        answer_shown(buffer, capacity, length, || {
            let calendar = calendar_of(calendar)?;
            let position = numbered_month(calendar, year, month, leap_month)?.position;
            Ok(calendar.month_name(&calendar.year(year)?, position))
        })
    }
}

/// A weekday's name: the calendar's own in Latin letters (Hijri, Baha'i), or else the English one.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_weekday_name(
    calendar: *const epact_calendar,
    weekday: epact_weekday,
    buffer: *mut c_char,
    capacity: usize,
    length: *mut usize,
) -> epact_status {
    let name = || {
        Ok(unsafe { calendar_of(calendar) }?.about.names.weekdays
            [Weekday::from_number(weekday)?.index()])
    };
    unsafe { answer_shown(buffer, capacity, length, name) }
}
