//! Own structs: Japan, Mongolia and South-East Asia

use super::own_struct::{from_fixed, to_fixed};
use super::status::epact_status;
use crate::calendars::*;

/// A date of Japan's lunisolar calendar, in a year of an era. A leap month follows its namesake.
/// Eras are numbered in the order of their first days, from 2 for Taika (645) to 245 for Meiji;
/// epact_era_code names them. Era 1, the Common Era, serves for the years that had none. From 1331
/// to 1392 the eras are those of the Southern Court.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C)]
pub struct epact_kyureki {
    pub era: i32,
    pub year: i32,
    pub month: i32,
    pub leap_month: i32,
    pub day: i32,
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_kyureki_from_fixed(
    fixed: i64,
    out: *mut epact_kyureki,
) -> epact_status {
    unsafe { from_fixed(&kyureki::KYUREKI, fixed, out) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_kyureki_to_fixed(
    date: *const epact_kyureki,
    out: *mut i64,
) -> epact_status {
    unsafe { to_fixed(&kyureki::KYUREKI, date, out) }
}

/// The year is the Gregorian year in which it begins. A leap month precedes its namesake.
/// `leap_day` is 1 on the second of two days with one number.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C)]
pub struct epact_mongolian {
    pub year: i32,
    pub month: i32,
    pub leap_month: i32,
    pub day: i32,
    pub leap_day: i32,
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_mongolian_from_fixed(
    fixed: i64,
    out: *mut epact_mongolian,
) -> epact_status {
    unsafe { from_fixed(&tibetan::MONGOLIAN, fixed, out) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_mongolian_to_fixed(
    date: *const epact_mongolian,
    out: *mut i64,
) -> epact_status {
    unsafe { to_fixed(&tibetan::MONGOLIAN, date, out) }
}

/// Month 1 is Tagu, and First Waso is leap month 4. Days 16 to 30 are the waning days 1 to 15. The
/// year of the Myanmar Era turns on New Year's Day, in Tagu or Kason. `late` is 1 for the days of
/// those months that come before it, Late Tagu and Late Kason, and otherwise 0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C)]
pub struct epact_myanmar {
    pub year: i32,
    pub month: i32,
    pub leap_month: i32,
    pub day: i32,
    pub late: i32,
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_myanmar_from_fixed(
    fixed: i64,
    out: *mut epact_myanmar,
) -> epact_status {
    unsafe { from_fixed(&myanmar::MYANMAR, fixed, out) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_myanmar_to_fixed(
    date: *const epact_myanmar,
    out: *mut i64,
) -> epact_status {
    unsafe { to_fixed(&myanmar::MYANMAR, date, out) }
}

/// Month 1 begins in November or December, and the first of two eighth months is the leap month.
/// Days 16 to 30 are the waning days 1 to 15. The year is of the Chulasakarat era, and turns in
/// April, in month 5 or 6. It can then end with dates that it began with: `late` is 1 on the second
/// occurrence, and otherwise 0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C)]
pub struct epact_thai_lunar {
    pub year: i32,
    pub month: i32,
    pub leap_month: i32,
    pub day: i32,
    pub late: i32,
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_thai_lunar_from_fixed(
    fixed: i64,
    out: *mut epact_thai_lunar,
) -> epact_status {
    unsafe { from_fixed(&chulasakarat::THAI_LUNAR, fixed, out) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_thai_lunar_to_fixed(
    date: *const epact_thai_lunar,
    out: *mut i64,
) -> epact_status {
    unsafe { to_fixed(&chulasakarat::THAI_LUNAR, date, out) }
}

/// Month 1 is Mikasar. The fields are as in epact_thai_lunar.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C)]
pub struct epact_khmer {
    pub year: i32,
    pub month: i32,
    pub leap_month: i32,
    pub day: i32,
    pub late: i32,
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_khmer_from_fixed(fixed: i64, out: *mut epact_khmer) -> epact_status {
    unsafe { from_fixed(&chulasakarat::KHMER, fixed, out) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_khmer_to_fixed(
    date: *const epact_khmer,
    out: *mut i64,
) -> epact_status {
    unsafe { to_fixed(&chulasakarat::KHMER, date, out) }
}
