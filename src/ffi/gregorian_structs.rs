//! Own structs: the Gregorian and Julian calendars, and their relatives
//!
//! Each calendar has a struct with the fields that its tradition uses, and two functions that need
//! no handle. Variants of a calendar share a struct. An impossible date is an error.

use super::boundary::{answer_quickly, aside, read};
use super::own_struct::{from_fixed, from_fixed_inlined, to_fixed, to_fixed_inlined};
use super::status::epact_status;
use crate::calendars::*;
use crate::fixed::from_usual_gregorian;

/// Proleptic, with a year 0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C)]
pub struct epact_gregorian {
    pub year: i32,
    pub month: i32,
    pub day: i32,
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_gregorian_from_fixed(
    fixed: i64,
    out: *mut epact_gregorian,
) -> epact_status {
    unsafe { from_fixed_inlined(&gregorian::GREGORIAN, fixed, out) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_gregorian_to_fixed(
    date: *const epact_gregorian,
    out: *mut i64,
) -> epact_status {
    let quick = || {
        let date = unsafe { read(date) }.ok()?;
        from_usual_gregorian(date.year, date.month as u32, date.day as u32)
    };
    let in_full = move || unsafe { to_fixed_inlined(&gregorian::GREGORIAN, date, out) };
    unsafe { answer_quickly(out, quick, || aside(in_full)) }
}

/// A Gregorian year, and the day of it from 1.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C)]
pub struct epact_ordinal {
    pub year: i32,
    pub day: i32,
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_ordinal_from_fixed(
    fixed: i64,
    out: *mut epact_ordinal,
) -> epact_status {
    unsafe { from_fixed(&gregorian::ORDINAL, fixed, out) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_ordinal_to_fixed(
    date: *const epact_ordinal,
    out: *mut i64,
) -> epact_status {
    unsafe { to_fixed(&gregorian::ORDINAL, date, out) }
}

/// An ISO 8601 week date. Day 1 is Monday.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C)]
pub struct epact_iso_week {
    pub year: i32,
    pub week: i32,
    pub day: i32,
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_iso_week_from_fixed(
    fixed: i64,
    out: *mut epact_iso_week,
) -> epact_status {
    unsafe { from_fixed(&week_years::ISO_WEEK, fixed, out) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_iso_week_to_fixed(
    date: *const epact_iso_week,
    out: *mut i64,
) -> epact_status {
    unsafe { to_fixed(&week_years::ISO_WEEK, date, out) }
}

/// A week date of the National Retail Federation's 4-5-4 year. Day 1 is Sunday.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C)]
pub struct epact_nrf {
    pub year: i32,
    pub week: i32,
    pub day: i32,
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_nrf_from_fixed(fixed: i64, out: *mut epact_nrf) -> epact_status {
    unsafe { from_fixed(&week_years::NRF, fixed, out) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_nrf_to_fixed(date: *const epact_nrf, out: *mut i64) -> epact_status {
    unsafe { to_fixed(&week_years::NRF, date, out) }
}

/// There is no year 0: -1 is 1 BC. The julian_gregorian functions have the cutover of 1582-10-15.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C)]
pub struct epact_julian {
    pub year: i32,
    pub month: i32,
    pub day: i32,
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_julian_from_fixed(
    fixed: i64,
    out: *mut epact_julian,
) -> epact_status {
    unsafe { from_fixed_inlined(&julian::JULIAN, fixed, out) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_julian_to_fixed(
    date: *const epact_julian,
    out: *mut i64,
) -> epact_status {
    unsafe { to_fixed_inlined(&julian::JULIAN, date, out) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_julian_gregorian_from_fixed(
    fixed: i64,
    out: *mut epact_julian,
) -> epact_status {
    unsafe { from_fixed(&julian_gregorian::JULIAN_GREGORIAN, fixed, out) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_julian_gregorian_to_fixed(
    date: *const epact_julian,
    out: *mut i64,
) -> epact_status {
    unsafe { to_fixed(&julian_gregorian::JULIAN_GREGORIAN, date, out) }
}

/// A Julian day, counted inclusively to the next Kalends (event 1), Nones (2) or Ides (3). The year
/// and month are those of the event. `leap` is 1 on the later sixth day before the Kalends of
/// March.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C)]
pub struct epact_roman {
    pub year: i32,
    pub month: i32,
    pub event: i32,
    pub count: i32,
    pub leap: i32,
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_roman_from_fixed(fixed: i64, out: *mut epact_roman) -> epact_status {
    unsafe { from_fixed(&roman::ROMAN, fixed, out) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_roman_to_fixed(
    date: *const epact_roman,
    out: *mut i64,
) -> epact_status {
    unsafe { to_fixed(&roman::ROMAN, date, out) }
}

/// The Thai solar calendar: the Gregorian year plus 543.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C)]
pub struct epact_buddhist {
    pub year: i32,
    pub month: i32,
    pub day: i32,
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_buddhist_from_fixed(
    fixed: i64,
    out: *mut epact_buddhist,
) -> epact_status {
    unsafe { from_fixed(&gregorian::BUDDHIST, fixed, out) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_buddhist_to_fixed(
    date: *const epact_buddhist,
    out: *mut i64,
) -> epact_status {
    unsafe { to_fixed(&gregorian::BUDDHIST, date, out) }
}

/// The Minguo calendar: the Gregorian year less 1911.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C)]
pub struct epact_roc {
    pub year: i32,
    pub month: i32,
    pub day: i32,
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_roc_from_fixed(fixed: i64, out: *mut epact_roc) -> epact_status {
    unsafe { from_fixed(&gregorian::ROC, fixed, out) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_roc_to_fixed(date: *const epact_roc, out: *mut i64) -> epact_status {
    unsafe { to_fixed(&gregorian::ROC, date, out) }
}

/// A year of an era: 0 BC, 1 AD (until 1872), 2 Meiji, 3 Taisho, 4 Showa, 5 Heisei, 6 Reiwa.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C)]
pub struct epact_japanese {
    pub era: i32,
    pub year: i32,
    pub month: i32,
    pub day: i32,
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_japanese_from_fixed(
    fixed: i64,
    out: *mut epact_japanese,
) -> epact_status {
    unsafe { from_fixed(&japanese::JAPANESE, fixed, out) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_japanese_to_fixed(
    date: *const epact_japanese,
    out: *mut i64,
) -> epact_status {
    unsafe { to_fixed(&japanese::JAPANESE, date, out) }
}

/// A Revised Julian date, with a year 0. It is the Gregorian date from 1600-03-01 to 2800-02-28.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C)]
pub struct epact_revised_julian {
    pub year: i32,
    pub month: i32,
    pub day: i32,
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_revised_julian_from_fixed(
    fixed: i64,
    out: *mut epact_revised_julian,
) -> epact_status {
    unsafe { from_fixed(&revised_julian::REVISED_JULIAN, fixed, out) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_revised_julian_to_fixed(
    date: *const epact_revised_julian,
    out: *mut i64,
) -> epact_status {
    unsafe { to_fixed(&revised_julian::REVISED_JULIAN, date, out) }
}
