//! Own structs: the lunisolar calendars

use super::own_struct::{from_fixed, from_fixed_inlined, to_fixed, to_fixed_inlined};
use super::status::epact_status;
use crate::calendars::*;

/// Month 1 is Nisan, and Adar II is 13. The year changes at month 7, or for the Samaritans at month
/// 6.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C)]
pub struct epact_hebrew {
    pub year: i32,
    pub month: i32,
    pub day: i32,
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_hebrew_from_fixed(
    fixed: i64,
    out: *mut epact_hebrew,
) -> epact_status {
    unsafe { from_fixed_inlined(&hebrew::HEBREW, fixed, out) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_hebrew_to_fixed(
    date: *const epact_hebrew,
    out: *mut i64,
) -> epact_status {
    unsafe { to_fixed_inlined(&hebrew::HEBREW, date, out) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_hebrew_observational_from_fixed(
    fixed: i64,
    out: *mut epact_hebrew,
) -> epact_status {
    unsafe { from_fixed(&hebrew_sighted::OBSERVATIONAL, fixed, out) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_hebrew_observational_to_fixed(
    date: *const epact_hebrew,
    out: *mut i64,
) -> epact_status {
    unsafe { to_fixed(&hebrew_sighted::OBSERVATIONAL, date, out) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_samaritan_from_fixed(
    fixed: i64,
    out: *mut epact_hebrew,
) -> epact_status {
    unsafe { from_fixed(&hebrew_sighted::SAMARITAN, fixed, out) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_samaritan_to_fixed(
    date: *const epact_hebrew,
    out: *mut i64,
) -> epact_status {
    unsafe { to_fixed(&hebrew_sighted::SAMARITAN, date, out) }
}

/// A date of the Seleucid era. A leap month follows its namesake.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C)]
pub struct epact_babylonian {
    pub year: i32,
    pub month: i32,
    pub leap_month: i32,
    pub day: i32,
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_babylonian_from_fixed(
    fixed: i64,
    out: *mut epact_babylonian,
) -> epact_status {
    unsafe { from_fixed(&babylonian::BABYLONIAN, fixed, out) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_babylonian_to_fixed(
    date: *const epact_babylonian,
    out: *mut i64,
) -> epact_status {
    unsafe { to_fixed(&babylonian::BABYLONIAN, date, out) }
}

/// A year, 1 to 60, of a cycle. A leap month follows its namesake.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C)]
pub struct epact_chinese {
    pub cycle: i32,
    pub year: i32,
    pub month: i32,
    pub leap_month: i32,
    pub day: i32,
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_chinese_from_fixed(
    fixed: i64,
    out: *mut epact_chinese,
) -> epact_status {
    unsafe { from_fixed_inlined(&chinese::CHINESE, fixed, out) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_chinese_to_fixed(
    date: *const epact_chinese,
    out: *mut i64,
) -> epact_status {
    unsafe { to_fixed_inlined(&chinese::CHINESE, date, out) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_dangi_from_fixed(
    fixed: i64,
    out: *mut epact_chinese,
) -> epact_status {
    unsafe { from_fixed(&chinese::DANGI, fixed, out) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_dangi_to_fixed(
    date: *const epact_chinese,
    out: *mut i64,
) -> epact_status {
    unsafe { to_fixed(&chinese::DANGI, date, out) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_vietnamese_from_fixed(
    fixed: i64,
    out: *mut epact_chinese,
) -> epact_status {
    unsafe { from_fixed(&chinese::VIETNAMESE, fixed, out) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_vietnamese_to_fixed(
    date: *const epact_chinese,
    out: *mut i64,
) -> epact_status {
    unsafe { to_fixed(&chinese::VIETNAMESE, date, out) }
}

/// A leap month precedes its namesake. `leap_day` is 1 on the second of two days with one number.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C)]
pub struct epact_tibetan {
    pub year: i32,
    pub month: i32,
    pub leap_month: i32,
    pub day: i32,
    pub leap_day: i32,
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_tibetan_from_fixed(
    fixed: i64,
    out: *mut epact_tibetan,
) -> epact_status {
    unsafe { from_fixed(&tibetan::TIBETAN, fixed, out) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_tibetan_to_fixed(
    date: *const epact_tibetan,
    out: *mut i64,
) -> epact_status {
    unsafe { to_fixed(&tibetan::TIBETAN, date, out) }
}

/// In Vikrama years, with months from new moon. The leap flags are as in epact_tibetan.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C)]
pub struct epact_hindu_lunar {
    pub year: i32,
    pub month: i32,
    pub leap_month: i32,
    pub day: i32,
    pub leap_day: i32,
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_hindu_lunar_from_fixed(
    fixed: i64,
    out: *mut epact_hindu_lunar,
) -> epact_status {
    unsafe { from_fixed(&hindu::LUNAR, fixed, out) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_hindu_lunar_to_fixed(
    date: *const epact_hindu_lunar,
    out: *mut i64,
) -> epact_status {
    unsafe { to_fixed(&hindu::LUNAR, date, out) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_hindu_astronomical_lunar_from_fixed(
    fixed: i64,
    out: *mut epact_hindu_lunar,
) -> epact_status {
    unsafe { from_fixed(&hindu::ASTRONOMICAL_LUNAR, fixed, out) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_hindu_astronomical_lunar_to_fixed(
    date: *const epact_hindu_lunar,
    out: *mut i64,
) -> epact_status {
    unsafe { to_fixed(&hindu::ASTRONOMICAL_LUNAR, date, out) }
}

/// In elapsed years of the Kali Yuga. A leap month precedes its namesake, and days can be skipped.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C)]
pub struct epact_hindu_old_lunar {
    pub year: i32,
    pub month: i32,
    pub leap_month: i32,
    pub day: i32,
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_hindu_old_lunar_from_fixed(
    fixed: i64,
    out: *mut epact_hindu_old_lunar,
) -> epact_status {
    unsafe { from_fixed(&hindu_old::LUNAR, fixed, out) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_hindu_old_lunar_to_fixed(
    date: *const epact_hindu_old_lunar,
    out: *mut i64,
) -> epact_status {
    unsafe { to_fixed(&hindu_old::LUNAR, date, out) }
}
