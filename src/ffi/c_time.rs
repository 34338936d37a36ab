//! struct tm and struct timespec
//!
//! Of a struct tm, only tm_year, tm_mon, tm_mday, tm_hour, tm_min and tm_sec are read. Unlike mktime,
//! these refuse a field that is out of range; second 60 is read as 59. It has no nanoseconds.

use std::ffi::c_long;

#[cfg(not(all(target_family = "wasm", target_os = "unknown")))]
use libc::{timespec, tm};
#[cfg(all(target_family = "wasm", target_os = "unknown"))]
use without_libc::{timespec, tm};

use super::boundary::*;
use super::instants::{epact_instant, instant_of};
use super::status::epact_status;
use super::times::{datetime_of, epact_datetime};
use crate::calendars::gregorian::GREGORIAN;
use crate::engine::Date;
use crate::error::{Result, Status};
use crate::fixed::{Weekday, from_gregorian, to_gregorian};
use crate::time::{DateTime, Instant, Offset, Time};

/// Bare WebAssembly has no C library, so these are laid out as ISO C lists them.
/// cbindgen:ignore
#[cfg(all(target_family = "wasm", target_os = "unknown"))]
mod without_libc {
    pub use super::timespec64 as timespec;

    #[repr(C)]
    pub struct tm {
        pub tm_sec: i32,
        pub tm_min: i32,
        pub tm_hour: i32,
        pub tm_mday: i32,
        pub tm_mon: i32,
        pub tm_year: i32,
        pub tm_wday: i32,
        pub tm_yday: i32,
        pub tm_isdst: i32,
    }
}

/// A timespec whose time_t has 64 bits. Where a long has 32, glibc and musl pad tv_nsec so that it
/// lies where the low half of a 64-bit number would.
/// cbindgen:ignore
#[derive(Clone, Copy)]
#[repr(C)]
pub struct timespec64 {
    tv_sec: i64,
    #[cfg(all(target_endian = "big", target_pointer_width = "32"))]
    padding: i32,
    tv_nsec: c_long,
}

const TM_BASE_YEAR: i32 = 1900;

/// Reads field by field, because C programs often leave the others uninitialised.
unsafe fn datetime_in(fields: *const tm) -> Result<DateTime> {
    required(fields)?;
    let (year, month, day) = unsafe { ((*fields).tm_year, (*fields).tm_mon, (*fields).tm_mday) };
    let (hour, minute, second) = unsafe { ((*fields).tm_hour, (*fields).tm_min, (*fields).tm_sec) };
    let date = Date::plain(
        year.checked_add(TM_BASE_YEAR).ok_or(Status::OutOfRange)?,
        u8::try_from(month.saturating_add(1)).map_err(|_| Status::Month)?,
        u8::try_from(day).map_err(|_| Status::Day)?,
    );
    let second = if second == 60 { 59 } else { second };
    DateTime::new(GREGORIAN.fixed(date)?, Time::new(hour, minute, second, 0)?)
}

fn tm_of(DateTime { fixed, time }: DateTime, tm_isdst: i32) -> tm {
    let (year, month, day) = to_gregorian(fixed);
    // SAFETY: all zeros is a valid `tm`, whatever fields the platform adds.
    let mut fields: tm = unsafe { std::mem::zeroed() };
    fields.tm_year = year - TM_BASE_YEAR;
    fields.tm_mon = i32::from(month) - 1;
    fields.tm_mday = day.into();
    fields.tm_hour = time.hour.into();
    fields.tm_min = time.minute.into();
    fields.tm_sec = time.second.into();
    fields.tm_wday = Weekday::of(fixed) as i32 % 7;
    fields.tm_yday = (fixed - from_gregorian(year, 1, 1)) as i32;
    fields.tm_isdst = tm_isdst;
    fields
}

fn utc_tm_of(instant: Instant) -> Result<tm> {
    let fields = tm_of(instant.to_datetime(Offset::UTC)?, 0);
    // Without a name, strftime's %Z would show the local zone's.
    #[cfg(any(
        target_os = "linux",
        target_os = "android",
        target_os = "freebsd",
        target_vendor = "apple"
    ))]
    let fields = tm { tm_zone: c"UTC".as_ptr() as _, ..fields };
    Ok(fields)
}

/// The local day of an instant. The C library's time functions take a lock, which a child of `fork`
/// may inherit held, so they are not used where the setting can be read without them.
#[cfg(not(any(
    windows,
    target_os = "android",
    all(target_vendor = "apple", not(target_os = "macos"))
)))]
pub(super) fn local_day(instant: Instant) -> Result<i64> {
    Ok(instant.to_datetime(crate::time::local_offset(instant)?)?.fixed)
}

/// These systems keep their setting where only the C library finds it.
#[cfg(any(windows, target_os = "android", all(target_vendor = "apple", not(target_os = "macos"))))]
pub(super) fn local_day(instant: Instant) -> Result<i64> {
    unsafe extern "C" {
        #[cfg_attr(windows, link_name = "_tzset")]
        fn tzset();
    }
    let seconds: libc::time_t = resized(instant.seconds, Status::OutOfRange)?;
    // SAFETY: all zeros is a valid `tm`, and both pointers are to locals.
    unsafe {
        let mut local: tm = std::mem::zeroed();
        // Unlike localtime, the reentrant form need not notice that TZ has changed.
        tzset();
        #[cfg(not(windows))]
        let failed = libc::localtime_r(&seconds, &mut local).is_null();
        #[cfg(windows)]
        let failed = libc::localtime_s(&mut local, &seconds) != 0;
        if failed { Err(Status::OutOfRange) } else { Ok(datetime_in(&local)?.fixed) }
    }
}

/// The widths of the C library's integers differ from platform to platform.
fn resized<T: TryInto<U>, U>(number: T, otherwise: Status) -> Result<U> {
    number.try_into().map_err(|_| otherwise)
}

/// The wall clock of a struct tm, such as localtime gives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_datetime_from_tm(
    fields: *const tm,
    out: *mut epact_datetime,
) -> epact_status {
    unsafe { answer(out, || Ok(datetime_in(fields)?.into())) }
}

/// Also sets tm_wday and tm_yday. tm_isdst is -1, so that mktime works it out.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_datetime_to_tm(
    datetime: *const epact_datetime,
    out: *mut tm,
) -> epact_status {
    unsafe { answer(out, || Ok(tm_of(datetime_of(datetime)?, -1))) }
}

/// Takes the fields as UTC, as timegm does.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_instant_from_tm(
    fields: *const tm,
    out: *mut epact_instant,
) -> epact_status {
    unsafe { answer(out, || Ok(datetime_in(fields)?.to_instant(Offset::UTC)?.into())) }
}

/// Gives the fields in UTC, as gmtime does.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_instant_to_tm(
    instant: *const epact_instant,
    out: *mut tm,
) -> epact_status {
    unsafe { answer(out, || utc_tm_of(instant_of(instant)?)) }
}

/// The instant of a struct timespec that counts from 1970.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_instant_from_timespec(
    time: *const timespec,
    out: *mut epact_instant,
) -> epact_status {
    unsafe { answer(out, || read(time).and_then(|time| instant_at(time.tv_sec, time.tv_nsec))) }
}

fn instant_at(seconds: impl Into<i64>, nanosecond: impl TryInto<i32>) -> Result<epact_instant> {
    Ok(Instant::new(seconds.into(), resized(nanosecond, Status::BadArgument)?)?.into())
}

/// Out of range if time_t is too narrow.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_instant_to_timespec(
    instant: *const epact_instant,
    out: *mut timespec,
) -> epact_status {
    unsafe { store_timespec(instant, out, |time| (&mut time.tv_sec, &mut time.tv_nsec)) }
}

/// The same two functions for a 32-bit program whose time_t has 64 bits, as with _TIME_BITS=64. The
/// end of this header sends such a program's calls here, so you never need to name them.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_instant_from_timespec64(
    time: *const timespec64,
    out: *mut epact_instant,
) -> epact_status {
    unsafe { answer(out, || read(time).and_then(|time| instant_at(time.tv_sec, time.tv_nsec))) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_instant_to_timespec64(
    instant: *const epact_instant,
    out: *mut timespec64,
) -> epact_status {
    unsafe { store_timespec(instant, out, |time| (&mut time.tv_sec, &mut time.tv_nsec)) }
}

unsafe fn store_timespec<Timespec, Seconds: TryFrom<i64>, Nanoseconds: TryFrom<u32>>(
    instant: *const epact_instant,
    out: *mut Timespec,
    fields: fn(&mut Timespec) -> (&mut Seconds, &mut Nanoseconds),
) -> epact_status {
    unsafe {
        answer(out, || {
            let instant = instant_of(instant)?;
            // SAFETY: all zeros is a valid timespec, whatever padding the platform adds.
            let mut time = std::mem::zeroed();
            let (seconds, nanoseconds) = fields(&mut time);
            *seconds = resized(instant.seconds, Status::OutOfRange)?;
            *nanoseconds = resized(instant.nanosecond, Status::OutOfRange)?;
            Ok(time)
        })
    }
}
