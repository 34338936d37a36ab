//! Today, weekdays, and other counts of days
//!
//! The counts are calendars too, with one field: rata-die, julian-day, modified-julian-day, unix,
//! date32, gregorian-days, excel and excel-1904. Rata Die is the fixed day itself.

use super::boundary::answer;
use super::c_time::local_day;
use super::calendar::epact_weekday;
use super::status::epact_status;
use crate::calendars::day_counts::{
    self, DATE32, EXCEL, EXCEL_1904, GREGORIAN_DAYS, JULIAN_DAY, MODIFIED_JULIAN_DAY, UNIX,
};
use crate::engine::Calendar;
use crate::engine::fields::values;
use crate::fixed::Weekday;
use crate::time::{Instant, Offset};

/// Today's fixed day in UTC.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_today_utc(out: *mut i64) -> epact_status {
    unsafe { answer(out, || Ok(Instant::now()?.to_datetime(Offset::UTC)?.fixed)) }
}

/// Today's fixed day in local time, as the C library's localtime would give it. It follows TZ, or
/// else the system's setting, and works in a build without zones too.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_today_local(out: *mut i64) -> epact_status {
    unsafe { answer(out, || local_day(Instant::now()?)) }
}

/// The weekday of any fixed day.
#[unsafe(no_mangle)]
pub extern "C" fn epact_weekday_from_fixed(fixed: i64) -> epact_weekday {
    Weekday::of(fixed) as epact_weekday
}

/// The Julian Date of the midnight that starts a day. It ends in .5.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_julian_date_from_fixed(fixed: i64, out: *mut f64) -> epact_status {
    unsafe { answer(out, || day_counts::julian_date(fixed)) }
}

/// The day, from midnight to midnight, in which a Julian Date falls.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_julian_date_to_fixed(
    julian_date: f64,
    out: *mut i64,
) -> epact_status {
    unsafe { answer(out, || day_counts::day_of_julian_date(julian_date)) }
}

unsafe fn count_of(calendar: &Calendar, fixed: i64, out: *mut i64) -> epact_status {
    unsafe { answer(out, || Ok(calendar.fields(fixed)?[0])) }
}

unsafe fn day_of(calendar: &Calendar, count: i64, out: *mut i64) -> epact_status {
    unsafe { answer(out, || calendar.fixed_from_fields(&values([count]))) }
}

/// The Julian Day Number: the Julian Date at the day's noon.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_julian_day_from_fixed(fixed: i64, out: *mut i64) -> epact_status {
    unsafe { count_of(&JULIAN_DAY, fixed, out) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_julian_day_to_fixed(day: i64, out: *mut i64) -> epact_status {
    unsafe { day_of(&JULIAN_DAY, day, out) }
}

/// Days since 1858-11-17.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_modified_julian_day_from_fixed(
    fixed: i64,
    out: *mut i64,
) -> epact_status {
    unsafe { count_of(&MODIFIED_JULIAN_DAY, fixed, out) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_modified_julian_day_to_fixed(
    day: i64,
    out: *mut i64,
) -> epact_status {
    unsafe { day_of(&MODIFIED_JULIAN_DAY, day, out) }
}

/// The Unix seconds at which a day starts in UTC.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_unix_from_fixed(fixed: i64, out: *mut i64) -> epact_status {
    unsafe { count_of(&UNIX, fixed, out) }
}

/// The day in UTC that holds a Unix second. Second -1 is in 1969-12-31.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_unix_to_fixed(seconds: i64, out: *mut i64) -> epact_status {
    unsafe { day_of(&UNIX, seconds, out) }
}

/// Days since 1970-01-01, as Arrow and DuckDB store a date.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_date32_from_fixed(fixed: i64, out: *mut i32) -> epact_status {
    unsafe { answer(out, || Ok(DATE32.fields(fixed)?[0] as i32)) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_date32_to_fixed(days: i32, out: *mut i64) -> epact_status {
    unsafe { day_of(&DATE32, days.into(), out) }
}

/// Days since 0000-01-01, as Erlang and Elixir count them.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_gregorian_days_from_fixed(
    fixed: i64,
    out: *mut i64,
) -> epact_status {
    unsafe { count_of(&GREGORIAN_DAYS, fixed, out) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_gregorian_days_to_fixed(days: i64, out: *mut i64) -> epact_status {
    unsafe { day_of(&GREGORIAN_DAYS, days, out) }
}

/// A spreadsheet's serial number: 1 is 1900-01-01, and 45306 is 2024-01-15. The count goes on before
/// 1900 and after 9999, where a spreadsheet shows no date: 0 is 1899-12-31.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_excel_from_fixed(fixed: i64, out: *mut i64) -> epact_status {
    unsafe { count_of(&EXCEL, fixed, out) }
}

/// Serial 60 is EPACT_ERROR_DAY: Excel shows it as 1900-02-29, which never was.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_excel_to_fixed(serial: i64, out: *mut i64) -> epact_status {
    unsafe { day_of(&EXCEL, serial, out) }
}

/// The serial number in a workbook that uses the 1904 date system: 0 is 1904-01-01.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_excel_1904_from_fixed(fixed: i64, out: *mut i64) -> epact_status {
    unsafe { count_of(&EXCEL_1904, fixed, out) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_excel_1904_to_fixed(serial: i64, out: *mut i64) -> epact_status {
    unsafe { day_of(&EXCEL_1904, serial, out) }
}
