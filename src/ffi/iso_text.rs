//! ISO 8601 and plain numeric text
//!
//! Every epact_parse_ function reads text as people supply it: with white space or a byte-order mark
//! around it, in either letter case, with a space for T, a decimal comma, U+2212 for minus, digits
//! of any script and direction marks. Second 60 is read as 59, and 24:00 is EPACT_ERROR_TIME.
//! Malformed text is EPACT_ERROR_SYNTAX, and an impossible date has the status of its cause.

use std::convert::identity;
use std::ffi::c_char;
use std::panic::{AssertUnwindSafe, catch_unwind};

use super::boundary::*;
use super::calendar::{calendar_of, epact_calendar};
use super::instants::{epact_instant, instant_of};
use super::status::{epact_error, epact_status};
use super::times::{datetime_of, epact_datetime, epact_time, time_of};
use crate::arithmetic::construct::numbered_date;
use crate::error::{Result, Status};
use crate::text::iso::write::{self, Digits, Form, Style};
use crate::text::iso::{self, quick};
use crate::text::plain;
use crate::time::{Instant, Offset};

/// One of the first three, joined by | to either or both of the last two. A part of the style that
/// the text has no use for is ignored.
pub type epact_iso_style = i32;
/// 2018-09-26
pub const EPACT_ISO_STYLE_CALENDAR: epact_iso_style = 0;
/// 2018-W39-3
pub const EPACT_ISO_STYLE_WEEK: epact_iso_style = 1;
/// 2018-269
pub const EPACT_ISO_STYLE_ORDINAL: epact_iso_style = 2;
/// No hyphens or colons: 20180926T143000.
pub const EPACT_ISO_STYLE_BASIC: epact_iso_style = 4;
/// A space in place of the T: 2018-09-26 14:30:00.
pub const EPACT_ISO_STYLE_SPACE: epact_iso_style = 8;

/// `digits` is how many digits the fraction of a second gets, 0 to 9; the rest are cut off. This
/// value asks for the fewest that lose nothing.
// cbindgen puts parentheses around a subtraction, but not around a negative number.
pub const EPACT_DIGITS_AUTO: i32 = 0 - 1;

#[inline(always)]
pub(super) fn style_of(style: epact_iso_style) -> Result<Style> {
    let form = match style & !(EPACT_ISO_STYLE_BASIC | EPACT_ISO_STYLE_SPACE) {
        EPACT_ISO_STYLE_CALENDAR => Form::Calendar,
        EPACT_ISO_STYLE_WEEK => Form::Week,
        EPACT_ISO_STYLE_ORDINAL => Form::Ordinal,
        _ => return Err(Status::BadArgument),
    };
    let has = |flag| style & flag != 0;
    Ok(Style { form, is_basic: has(EPACT_ISO_STYLE_BASIC), has_space: has(EPACT_ISO_STYLE_SPACE) })
}

#[inline(always)]
pub(super) fn digits_of(digits: i32) -> Result<Digits> {
    match digits {
        EPACT_DIGITS_AUTO => Ok(Digits::Auto),
        0..=9 => Ok(Digits::Exactly(digits as u8)),
        _ => Err(Status::BadArgument),
    }
}

/// Takes what a parser found: gives the instant, and stores the offset if it is wanted.
#[inline(always)]
pub(super) unsafe fn with_offset_to(
    offset_seconds: *mut i32,
) -> impl Fn((Instant, Offset)) -> epact_instant {
    move |(instant, offset)| {
        unsafe { give_if_wanted(offset_seconds, || offset.seconds()) };
        instant.into()
    }
}

/// Writes a day. Years outside 0000 to 9999 have a sign: -0099-01-31, +12345-01-31. A basic ordinal
/// date with more than four digits of year could not be read back, and is out of range.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_write_iso_date(
    fixed: i64,
    style: epact_iso_style,
    buffer: *mut c_char,
    capacity: usize,
    length: *mut usize,
) -> epact_status {
    if style == EPACT_ISO_STYLE_CALENDAR
        && let Some(text) = write::usual_date(fixed)
    {
        return unsafe { answer_bytes(buffer, capacity, length, &text) };
    }
    aside(move || unsafe {
        answer_text(buffer, capacity, length, |sink| write::date(sink, fixed, style_of(style)?))
    })
}

/// Reads a calendar, week or ordinal date, basic or extended.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_parse_iso_date(
    text: *const c_char,
    length: usize,
    out: *mut i64,
    error: *mut epact_error,
) -> epact_status {
    unsafe { answer_parsed(text, length, out, error, (quick::date, iso::parse_date), identity) }
}

/// Writes a time, such as 14:30:00.250.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_write_iso_time(
    time: *const epact_time,
    style: epact_iso_style,
    digits: i32,
    buffer: *mut c_char,
    capacity: usize,
    length: *mut usize,
) -> epact_status {
    unsafe {
        answer_text(buffer, capacity, length, |sink| {
            write::time(sink, time_of(time)?, style_of(style)?, digits_of(digits)?);
            Ok(())
        })
    }
}

/// Reads a time without an offset. It may start with T, and may stop after the hour or the minute.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_parse_iso_time(
    text: *const c_char,
    length: usize,
    out: *mut epact_time,
    error: *mut epact_error,
) -> epact_status {
    unsafe { answer_explained(out, error, || Ok(iso::parse_time(bytes(text, length)?)?.into())) }
}

/// Writes a datetime, such as 2018-09-26T14:30:00.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_write_iso_datetime(
    datetime: *const epact_datetime,
    style: epact_iso_style,
    digits: i32,
    buffer: *mut c_char,
    capacity: usize,
    length: *mut usize,
) -> epact_status {
    unsafe {
        answer_short_text(
            buffer,
            capacity,
            length,
            #[inline(always)]
            move |sink| {
                write::datetime(sink, datetime_of(datetime)?, style_of(style)?, digits_of(digits)?)
            },
        )
    }
}

/// Reads a date and a time. An offset is refused, not dropped: see epact_parse_iso_instant.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_parse_iso_datetime(
    text: *const c_char,
    length: usize,
    out: *mut epact_datetime,
    error: *mut epact_error,
) -> epact_status {
    unsafe {
        answer_parsed(text, length, out, error, (quick::datetime, iso::parse_datetime), Into::into)
    }
}

/// Writes an instant as a clock with that offset shows it: 20141004T234432-0300. Offset 0 is Z.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_write_iso_instant(
    instant: *const epact_instant,
    offset_seconds: i32,
    style: epact_iso_style,
    digits: i32,
    buffer: *mut c_char,
    capacity: usize,
    length: *mut usize,
) -> epact_status {
    unsafe {
        answer_text(buffer, capacity, length, |sink| {
            let (instant, offset) = (instant_of(instant)?, Offset::new(offset_seconds)?);
            write::instant(sink, instant, offset, style_of(style)?, digits_of(digits)?)
        })
    }
}

/// Reads any ISO datetime followed by Z or an offset: +02, +0200, +02:00 or -00:44:30.
/// `offset_seconds` may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_parse_iso_instant(
    text: *const c_char,
    length: usize,
    out: *mut epact_instant,
    offset_seconds: *mut i32,
    error: *mut epact_error,
) -> epact_status {
    unsafe {
        let readers = (quick::instant, iso::parse_instant);
        answer_parsed(text, length, out, error, readers, with_offset_to(offset_seconds))
    }
}

/// Writes a day as the numbers of its epact_date: 1403-12-30. L marks a leap month or a repeated
/// day, as in 2025-06L-01. With the option month_numbers=ordinal, a month has its place in the year.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_write_plain_date(
    calendar: *const epact_calendar,
    fixed: i64,
    buffer: *mut c_char,
    capacity: usize,
    length: *mut usize,
) -> epact_status {
    let quick = || plain::write_quickly(unsafe { calendar_of(calendar) }.ok()?, fixed);
    if let Ok(Some((text, count))) = catch_unwind(AssertUnwindSafe(quick)) {
        return unsafe { answer_bytes(buffer, capacity, length, &text[..count]) };
    }
    aside(move || unsafe {
        answer_shown(buffer, capacity, length, || numbered_date(calendar_of(calendar)?, fixed))
    })
}

/// Reads that text, and also 1403/12/30, 1403.12.30 and 14031230. The year comes first, and needs
/// three digits or more. Between separators, the month and the day may have one digit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_parse_plain_date(
    calendar: *const epact_calendar,
    text: *const c_char,
    length: usize,
    out: *mut i64,
    error: *mut epact_error,
) -> epact_status {
    unsafe {
        let quick = |text: &[u8]| plain::parse_quickly(calendar_of(calendar).ok()?, text);
        let in_full = |text: &[u8]| plain::parse(calendar_of(calendar)?, text);
        answer_parsed(text, length, out, error, (quick, in_full), identity)
    }
}
