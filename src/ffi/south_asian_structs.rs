//! Own structs: the regional calendars of South Asia

use super::own_struct::{from_fixed, to_fixed};
use super::status::epact_status;
use crate::calendars::*;

/// Month 1 is Boishakh, and the year is the Bangabda.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C)]
pub struct epact_bengali {
    pub year: i32,
    pub month: i32,
    pub day: i32,
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_bangladesh_from_fixed(
    fixed: i64,
    out: *mut epact_bengali,
) -> epact_status {
    unsafe { from_fixed(&bangladesh::BANGLADESH, fixed, out) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_bangladesh_to_fixed(
    date: *const epact_bengali,
    out: *mut i64,
) -> epact_status {
    unsafe { to_fixed(&bangladesh::BANGLADESH, date, out) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_bengali_india_from_fixed(
    fixed: i64,
    out: *mut epact_bengali,
) -> epact_status {
    unsafe { from_fixed(&sankranti::BENGALI_INDIA, fixed, out) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_bengali_india_to_fixed(
    date: *const epact_bengali,
    out: *mut i64,
) -> epact_status {
    unsafe { to_fixed(&sankranti::BENGALI_INDIA, date, out) }
}

/// Month 1 is Chithirai, and the year is of the Saka era.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C)]
pub struct epact_tamil {
    pub year: i32,
    pub month: i32,
    pub day: i32,
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_tamil_from_fixed(fixed: i64, out: *mut epact_tamil) -> epact_status {
    unsafe { from_fixed(&sankranti::TAMIL, fixed, out) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_tamil_to_fixed(
    date: *const epact_tamil,
    out: *mut i64,
) -> epact_status {
    unsafe { to_fixed(&sankranti::TAMIL, date, out) }
}

/// Month 1 is Chingam, and the year is of the Kollam era.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C)]
pub struct epact_malayalam {
    pub year: i32,
    pub month: i32,
    pub day: i32,
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_malayalam_from_fixed(
    fixed: i64,
    out: *mut epact_malayalam,
) -> epact_status {
    unsafe { from_fixed(&sankranti::MALAYALAM, fixed, out) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_malayalam_to_fixed(
    date: *const epact_malayalam,
    out: *mut i64,
) -> epact_status {
    unsafe { to_fixed(&sankranti::MALAYALAM, date, out) }
}

/// Month 1 is Chet, which begins on 14 March.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C)]
pub struct epact_nanakshahi {
    pub year: i32,
    pub month: i32,
    pub day: i32,
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_nanakshahi_from_fixed(
    fixed: i64,
    out: *mut epact_nanakshahi,
) -> epact_status {
    unsafe { from_fixed(&nanakshahi::NANAKSHAHI, fixed, out) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_nanakshahi_to_fixed(
    date: *const epact_nanakshahi,
    out: *mut i64,
) -> epact_status {
    unsafe { to_fixed(&nanakshahi::NANAKSHAHI, date, out) }
}

/// The year is the Gregorian year in which it begins. A leap month follows its namesake, unlike
/// Tibet's. `leap_day` is 1 on the second of two days with one number.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C)]
pub struct epact_bhutanese {
    pub year: i32,
    pub month: i32,
    pub leap_month: i32,
    pub day: i32,
    pub leap_day: i32,
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_bhutanese_from_fixed(
    fixed: i64,
    out: *mut epact_bhutanese,
) -> epact_status {
    unsafe { from_fixed(&tibetan::BHUTANESE, fixed, out) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_bhutanese_to_fixed(
    date: *const epact_bhutanese,
    out: *mut i64,
) -> epact_status {
    unsafe { to_fixed(&tibetan::BHUTANESE, date, out) }
}
