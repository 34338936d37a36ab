//! Durations as text, and the length of a fraction
//!
//! An ISO 8601 duration has two parts. Its years, months, weeks and days are an epact_period, and
//! its hours, minutes and seconds are an epact_duration. Neither is carried into the other, because
//! a day need not have 24 hours.

use std::ffi::c_char;

use super::arithmetic::epact_period;
use super::boundary::*;
use super::instants::epact_instant;
use super::iso_text::{
    digits_of, epact_parse_iso_datetime, epact_parse_iso_instant, epact_parse_iso_time,
};
use super::status::{EPACT_OK, epact_error, epact_status};
use super::times::{duration_of, epact_datetime, epact_duration, epact_time};
use super::timestamp_text::{epact_parse_rfc3339, epact_parse_rfc9557, epact_parse_zoned};
use super::zones::{epact_ambiguity, epact_zone};
use crate::text::iso;
use crate::time::Duration;

/// Writes P3Y6M4DT12H30M5S, P2W, PT36H or -P1D. Parts that are zero are left out, and no time at all
/// is PT0S. Parts with opposite signs each get their own: P1M-1D. Either `period` or `duration` may
/// be NULL, which counts as zero.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_write_iso_duration(
    period: *const epact_period,
    duration: *const epact_duration,
    digits: i32,
    buffer: *mut c_char,
    capacity: usize,
    length: *mut usize,
) -> epact_status {
    unsafe {
        answer_text(buffer, capacity, length, |sink| {
            let period = read(period).map(Into::into).unwrap_or_default();
            let elapsed =
                if duration.is_null() { Duration::default() } else { duration_of(duration)? };
            iso::duration::write(sink, period, elapsed, digits_of(digits)?);
            Ok(())
        })
    }
}

/// Reads that text. The last of the hours, minutes and seconds may have a fraction, as in PT1.5H. A
/// fraction of a day or more has no fixed length, and is EPACT_ERROR_UNSUPPORTED. `*digits` is the
/// length of the fraction of a second; `digits` may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_parse_iso_duration(
    text: *const c_char,
    length: usize,
    period: *mut epact_period,
    duration: *mut epact_duration,
    digits: *mut i32,
    error: *mut epact_error,
) -> epact_status {
    unsafe {
        answer_explained(period, error, || {
            required(duration)?;
            let (period, elapsed, count) = iso::duration::parse(bytes(text, length)?)?;
            duration.write(elapsed.into());
            give_if_wanted(digits, || count.into());
            Ok(period.into())
        })
    }
}

/// Runs a parser, and gives the length of the fraction if it succeeds.
unsafe fn count_digits(
    text: *const c_char,
    length: usize,
    digits: *mut i32,
    parse: impl FnOnce() -> epact_status,
) -> epact_status {
    let count = unsafe { bytes(text, length) }.map_or(0, iso::fraction_digits);
    let status = parse();
    if status == EPACT_OK {
        unsafe { give_if_wanted(digits, || count.into()) };
    }
    status
}

/// Each of these does what the function without _with_digits does, and also gives how many digits,
/// from 0 to 9, the fraction of a second had. Pass that count to a writer, and 14:30:00.500 is
/// written back as it came. `digits` may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_parse_iso_time_with_digits(
    text: *const c_char,
    length: usize,
    out: *mut epact_time,
    digits: *mut i32,
    error: *mut epact_error,
) -> epact_status {
    unsafe { count_digits(text, length, digits, || epact_parse_iso_time(text, length, out, error)) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_parse_iso_datetime_with_digits(
    text: *const c_char,
    length: usize,
    out: *mut epact_datetime,
    digits: *mut i32,
    error: *mut epact_error,
) -> epact_status {
    unsafe {
        count_digits(text, length, digits, || epact_parse_iso_datetime(text, length, out, error))
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_parse_iso_instant_with_digits(
    text: *const c_char,
    length: usize,
    out: *mut epact_instant,
    offset_seconds: *mut i32,
    digits: *mut i32,
    error: *mut epact_error,
) -> epact_status {
    unsafe {
        count_digits(text, length, digits, || {
            epact_parse_iso_instant(text, length, out, offset_seconds, error)
        })
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_parse_rfc3339_with_digits(
    text: *const c_char,
    length: usize,
    out: *mut epact_instant,
    offset_seconds: *mut i32,
    digits: *mut i32,
    error: *mut epact_error,
) -> epact_status {
    unsafe {
        count_digits(text, length, digits, || {
            epact_parse_rfc3339(text, length, out, offset_seconds, error)
        })
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_parse_rfc9557_with_digits(
    text: *const c_char,
    length: usize,
    ambiguity: epact_ambiguity,
    out: *mut epact_instant,
    zone: *mut *mut epact_zone,
    calendar_id: *mut *const c_char,
    digits: *mut i32,
    error: *mut epact_error,
) -> epact_status {
    unsafe {
        count_digits(text, length, digits, || {
            epact_parse_rfc9557(text, length, ambiguity, out, zone, calendar_id, error)
        })
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_parse_zoned_with_digits(
    text: *const c_char,
    length: usize,
    out: *mut epact_instant,
    zone: *mut *mut epact_zone,
    digits: *mut i32,
    error: *mut epact_error,
) -> epact_status {
    unsafe {
        count_digits(text, length, digits, || epact_parse_zoned(text, length, out, zone, error))
    }
}
