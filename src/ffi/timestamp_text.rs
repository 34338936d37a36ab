//! Internet timestamps, and text that names a zone
//!
//! RFC 3339, RFC 2822, HTTP dates and asctime are written for years 0000 to 9999. A weekday that
//! contradicts its date is EPACT_ERROR_MISMATCH.

use std::ffi::c_char;

use super::boundary::*;
use super::calendar::{calendar_of, epact_calendar};
use super::instants::{epact_instant, instant_of};
use super::iso_text::{digits_of, epact_iso_style, style_of, with_offset_to};
use super::status::{epact_error, epact_status};
use super::times::{datetime_of, epact_datetime};
use super::zones::{ambiguity_of, epact_ambiguity, epact_zone, zone_handle, zone_of};
use crate::text::{internet, iso, zoned};
use crate::time::Offset;

/// Writes 2014-10-04T23:44:32-03:00, or Z for offset 0. An offset with seconds, which the RFC does
/// not foresee, keeps them: -00:44:30.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_write_rfc3339(
    instant: *const epact_instant,
    offset_seconds: i32,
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
                let (instant, offset) = (instant_of(instant)?, Offset::new(offset_seconds)?);
                iso::write::rfc3339(sink, instant, offset, digits_of(digits)?)
            },
        )
    }
}

/// Reads that form only; epact_parse_iso_instant reads the rest of ISO 8601. `offset_seconds` may
/// be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_parse_rfc3339(
    text: *const c_char,
    length: usize,
    out: *mut epact_instant,
    offset_seconds: *mut i32,
    error: *mut epact_error,
) -> epact_status {
    unsafe {
        let readers = (iso::quick::instant, iso::parse_rfc3339);
        answer_parsed(text, length, out, error, readers, with_offset_to(offset_seconds))
    }
}

/// Writes 2024-07-01T12:00:00+02:00[Europe/Oslo][u-ca=hebrew]. The date is Gregorian whatever the
/// calendar, which adds only its id, without options. `calendar` may be NULL.
///
/// Other readers refuse a u-ca that CLDR does not list, so such a calendar is written under a key
/// that they pass over: [epact-ca=nepali]. One that you defined is EPACT_ERROR_UNSUPPORTED.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_write_rfc9557(
    zone: *const epact_zone,
    calendar: *const epact_calendar,
    instant: *const epact_instant,
    digits: i32,
    buffer: *mut c_char,
    capacity: usize,
    length: *mut usize,
) -> epact_status {
    unsafe {
        answer_text(buffer, capacity, length, |sink| {
            let (zone, calendar) = (zone_of(zone)?, calendar_of(calendar).ok());
            zoned::write_rfc9557(sink, zone, instant_of(instant)?, calendar, digits_of(digits)?)
        })
    }
}

/// Reads a datetime with an offset, a zone in brackets, or both. An offset that the zone did not
/// have is EPACT_ERROR_MISMATCH, or EPACT_ERROR_GAP if the clocks skipped that time. `ambiguity`
/// applies when there is no offset. A date alone, as in 2020-01-01[Asia/Tokyo], is the start of
/// that day. An unknown key is passed over, unless it is marked with ! or starts with _.
///
/// `*zone` is a new handle for you to free: a fixed offset, if the text names no zone.
/// `*calendar_id` is static, and "gregorian" if the text names none. Either pointer may be NULL.
/// Looking up the zone may allocate even then.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_parse_rfc9557(
    text: *const c_char,
    length: usize,
    ambiguity: epact_ambiguity,
    out: *mut epact_instant,
    zone: *mut *mut epact_zone,
    calendar_id: *mut *const c_char,
    error: *mut epact_error,
) -> epact_status {
    unsafe {
        answer_explained(out, error, || {
            let (instant, named, calendar) =
                zoned::parse_rfc9557(bytes(text, length)?, ambiguity_of(ambiguity)?)?;
            if !zone.is_null() {
                zone.write(zone_handle(named)?);
            }
            give_if_wanted(calendar_id, || calendar.about.id.as_ptr());
            Ok(instant.into())
        })
    }
}

/// Writes a day and its calendar as JavaScript's Temporal does: 2000-05-02[u-ca=hebrew]. The date is
/// Gregorian. `calendar` may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_write_rfc9557_date(
    calendar: *const epact_calendar,
    fixed: i64,
    buffer: *mut c_char,
    capacity: usize,
    length: *mut usize,
) -> epact_status {
    unsafe {
        answer_text(buffer, capacity, length, |sink| {
            zoned::write_rfc9557_date(sink, fixed, calendar_of(calendar).ok())
        })
    }
}

/// Reads that text. A zone in brackets is looked up, and does not change the day. `*calendar_id` is
/// static, and "gregorian" if the text names none; `calendar_id` may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_parse_rfc9557_date(
    text: *const c_char,
    length: usize,
    out: *mut i64,
    calendar_id: *mut *const c_char,
    error: *mut epact_error,
) -> epact_status {
    unsafe {
        answer_explained(out, error, || {
            let (fixed, calendar) = zoned::parse_rfc9557_date(bytes(text, length)?)?;
            give_if_wanted(calendar_id, || calendar.about.id.as_ptr());
            Ok(fixed)
        })
    }
}

/// Writes a wall-clock time and its calendar: 2000-05-02T12:00:00[u-ca=hebrew]. `calendar` may be
/// NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_write_rfc9557_datetime(
    calendar: *const epact_calendar,
    datetime: *const epact_datetime,
    digits: i32,
    buffer: *mut c_char,
    capacity: usize,
    length: *mut usize,
) -> epact_status {
    unsafe {
        answer_text(buffer, capacity, length, |sink| {
            let (local, calendar) = (datetime_of(datetime)?, calendar_of(calendar).ok());
            zoned::write_rfc9557_datetime(sink, local, calendar, digits_of(digits)?)
        })
    }
}

/// Reads that text. An offset or a zone is refused, not dropped. `*digits` is the length of the
/// fraction of a second. `calendar_id` and `digits` may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_parse_rfc9557_datetime(
    text: *const c_char,
    length: usize,
    out: *mut epact_datetime,
    calendar_id: *mut *const c_char,
    digits: *mut i32,
    error: *mut epact_error,
) -> epact_status {
    unsafe {
        answer_explained(out, error, || {
            let text = bytes(text, length)?;
            let (local, calendar) = zoned::parse_rfc9557_datetime(text)?;
            give_if_wanted(calendar_id, || calendar.about.id.as_ptr());
            give_if_wanted(digits, || iso::fraction_digits(text).into());
            Ok(local.into())
        })
    }
}

/// Writes 2017-08-01 01:02:03+02:00 CEST Europe/Berlin.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_write_zoned(
    zone: *const epact_zone,
    instant: *const epact_instant,
    style: epact_iso_style,
    digits: i32,
    buffer: *mut c_char,
    capacity: usize,
    length: *mut usize,
) -> epact_status {
    unsafe {
        answer_text(buffer, capacity, length, |sink| {
            let (zone, instant) = (zone_of(zone)?, instant_of(instant)?);
            zoned::write_zoned(sink, zone, instant, style_of(style)?, digits_of(digits)?)
        })
    }
}

/// Reads that text. The offset is checked against the zone. The abbreviation is not, because
/// databases change them. `*zone` is a new handle for you to free; `zone` may be NULL.
/// Looking up the zone may allocate even then.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_parse_zoned(
    text: *const c_char,
    length: usize,
    out: *mut epact_instant,
    zone: *mut *mut epact_zone,
    error: *mut epact_error,
) -> epact_status {
    unsafe {
        answer_explained(out, error, || {
            let (instant, named) = zoned::parse_zoned(bytes(text, length)?)?;
            if !zone.is_null() {
                zone.write(zone_handle(named)?);
            }
            Ok(instant.into())
        })
    }
}

/// Writes an e-mail date: Sat, 04 Oct 2014 23:44:32 -0300. The offset must be whole minutes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_write_rfc2822(
    instant: *const epact_instant,
    offset_seconds: i32,
    buffer: *mut c_char,
    capacity: usize,
    length: *mut usize,
) -> epact_status {
    unsafe {
        answer_text(buffer, capacity, length, |sink| {
            internet::write_rfc2822(sink, instant_of(instant)?, Offset::new(offset_seconds)?)
        })
    }
}

/// Reads one, with or without its weekday and seconds. Comments, two-digit years (1950 to 2049) and
/// the RFC's zone names, such as EST, are understood. `offset_seconds` may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_parse_rfc2822(
    text: *const c_char,
    length: usize,
    out: *mut epact_instant,
    offset_seconds: *mut i32,
    error: *mut epact_error,
) -> epact_status {
    unsafe {
        answer_explained(out, error, || {
            internet::parse_rfc2822(bytes(text, length)?).map(with_offset_to(offset_seconds))
        })
    }
}

/// Writes Sun, 06 Nov 1994 08:49:37 GMT.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_write_http_date(
    instant: *const epact_instant,
    buffer: *mut c_char,
    capacity: usize,
    length: *mut usize,
) -> epact_status {
    unsafe {
        answer_text(buffer, capacity, length, |sink| {
            internet::write_http(sink, instant_of(instant)?)
        })
    }
}

/// Reads that form, asctime's, and Sunday, 06-Nov-94 08:49:37 GMT. A two-digit year is the latest
/// that puts the time at most 50 years from now, as RFC 9110 says.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_parse_http_date(
    text: *const c_char,
    length: usize,
    out: *mut epact_instant,
    error: *mut epact_error,
) -> epact_status {
    unsafe {
        answer_explained(out, error, || Ok(internet::parse_http(bytes(text, length)?)?.into()))
    }
}

/// Writes what C's asctime does, without the line end: Wed Apr  9 07:53:03 2003.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_write_asctime(
    datetime: *const epact_datetime,
    buffer: *mut c_char,
    capacity: usize,
    length: *mut usize,
) -> epact_status {
    unsafe {
        answer_text(buffer, capacity, length, |sink| {
            internet::write_asctime(sink, datetime_of(datetime)?)
        })
    }
}

/// Reads that text, with or without its line end. A wrong weekday is EPACT_ERROR_MISMATCH.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_parse_asctime(
    text: *const c_char,
    length: usize,
    out: *mut epact_datetime,
    error: *mut epact_error,
) -> epact_status {
    unsafe {
        answer_explained(out, error, || Ok(internet::parse_asctime(bytes(text, length)?)?.into()))
    }
}
