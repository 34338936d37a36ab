//! Own structs: the Hijri calendars

use super::own_struct::{from_fixed, from_fixed_inlined, to_fixed, to_fixed_inlined};
use super::status::epact_status;
use crate::calendars::*;

/// A Hijri date, with a year 0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C)]
pub struct epact_islamic {
    pub year: i32,
    pub month: i32,
    pub day: i32,
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_islamic_civil_from_fixed(
    fixed: i64,
    out: *mut epact_islamic,
) -> epact_status {
    unsafe { from_fixed_inlined(&islamic::CIVIL, fixed, out) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_islamic_civil_to_fixed(
    date: *const epact_islamic,
    out: *mut i64,
) -> epact_status {
    unsafe { to_fixed_inlined(&islamic::CIVIL, date, out) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_islamic_tbla_from_fixed(
    fixed: i64,
    out: *mut epact_islamic,
) -> epact_status {
    unsafe { from_fixed(&islamic::TBLA, fixed, out) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_islamic_tbla_to_fixed(
    date: *const epact_islamic,
    out: *mut i64,
) -> epact_status {
    unsafe { to_fixed(&islamic::TBLA, date, out) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_islamic_umalqura_from_fixed(
    fixed: i64,
    out: *mut epact_islamic,
) -> epact_status {
    unsafe { from_fixed_inlined(&islamic::UMALQURA, fixed, out) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_islamic_umalqura_to_fixed(
    date: *const epact_islamic,
    out: *mut i64,
) -> epact_status {
    unsafe { to_fixed_inlined(&islamic::UMALQURA, date, out) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_islamic_observational_from_fixed(
    fixed: i64,
    out: *mut epact_islamic,
) -> epact_status {
    unsafe { from_fixed(&islamic::OBSERVATIONAL, fixed, out) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_islamic_observational_to_fixed(
    date: *const epact_islamic,
    out: *mut i64,
) -> epact_status {
    unsafe { to_fixed(&islamic::OBSERVATIONAL, date, out) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_islamic_saudi_from_fixed(
    fixed: i64,
    out: *mut epact_islamic,
) -> epact_status {
    unsafe { from_fixed(&islamic::SAUDI, fixed, out) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_islamic_saudi_to_fixed(
    date: *const epact_islamic,
    out: *mut i64,
) -> epact_status {
    unsafe { to_fixed(&islamic::SAUDI, date, out) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_islamic_misri_from_fixed(
    fixed: i64,
    out: *mut epact_islamic,
) -> epact_status {
    unsafe { from_fixed(&islamic::MISRI, fixed, out) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_islamic_misri_to_fixed(
    date: *const epact_islamic,
    out: *mut i64,
) -> epact_status {
    unsafe { to_fixed(&islamic::MISRI, date, out) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_islamic_umalqura_printed_from_fixed(
    fixed: i64,
    out: *mut epact_islamic,
) -> epact_status {
    unsafe { from_fixed(&islamic_recorded::UMALQURA_PRINTED, fixed, out) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_islamic_umalqura_printed_to_fixed(
    date: *const epact_islamic,
    out: *mut i64,
) -> epact_status {
    unsafe { to_fixed(&islamic_recorded::UMALQURA_PRINTED, date, out) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_islamic_iran_from_fixed(
    fixed: i64,
    out: *mut epact_islamic,
) -> epact_status {
    unsafe { from_fixed(&islamic_recorded::IRAN, fixed, out) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_islamic_iran_to_fixed(
    date: *const epact_islamic,
    out: *mut i64,
) -> epact_status {
    unsafe { to_fixed(&islamic_recorded::IRAN, date, out) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_islamic_diyanet_from_fixed(
    fixed: i64,
    out: *mut epact_islamic,
) -> epact_status {
    unsafe { from_fixed(&islamic_recorded::DIYANET, fixed, out) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn epact_islamic_diyanet_to_fixed(
    date: *const epact_islamic,
    out: *mut i64,
) -> epact_status {
    unsafe { to_fixed(&islamic_recorded::DIYANET, date, out) }
}
