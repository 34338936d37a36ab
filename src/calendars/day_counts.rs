//! Plain counts of days, or of seconds, from an origin.

use std::ffi::CStr;

use crate::engine::fields::values;
use crate::engine::{About, Calendar, DayStart, Fields, Kind};
use crate::error::{Result, Status};
use crate::fixed::{ALL_DAYS, SECONDS_PER_DAY, Span, UNIX_EPOCH, from_gregorian};

/// The civil day at whose noon Julian Day 0 began.
const JULIAN_DAY_ZERO: i64 = -1_721_425;

/// The fixed day is 0 at the midnight that is this Julian Date.
const JULIAN_DATE_OF_ZERO: f64 = -JULIAN_DAY_ZERO as f64 - 0.5;

pub static RATA_DIE: Calendar = Calendar::without_months(count::<0>(c"rata-die", c"Rata Die"));

pub static JULIAN_DAY: Calendar = Calendar::without_months(About {
    day_start: DayStart::Noon,
    ..count::<JULIAN_DAY_ZERO>(c"julian-day", c"Julian Day")
});

pub static MODIFIED_JULIAN_DAY: Calendar =
    Calendar::without_months(count::<{ from_gregorian(1858, 11, 17) }>(
        c"modified-julian-day", c"Modified Julian Day",
    ));

pub static DATE32: Calendar = Calendar::without_months(About {
    range: Span { first: UNIX_EPOCH + i32::MIN as i64, last: UNIX_EPOCH + i32::MAX as i64 },
    ..count::<UNIX_EPOCH>(c"date32", c"Days since 1970")
});

pub static GREGORIAN_DAYS: Calendar = Calendar::without_months(
    count::<{ from_gregorian(0, 1, 1) }>(c"gregorian-days", c"Days since year 0"),
);

pub static UNIX: Calendar = Calendar::without_months(About {
    fields: &Fields::new(
        &[c"seconds"],
        |_, fixed| Ok(values([(fixed - UNIX_EPOCH) * SECONDS_PER_DAY])),
        |_, &[seconds, ..]| Ok(UNIX_EPOCH + seconds.div_euclid(SECONDS_PER_DAY)),
    ),
    ..count::<UNIX_EPOCH>(c"unix", c"Unix time")
});

/// Excel counts a 29 February 1900 that never was, as serial 60. Later serials count from here.
const EXCEL_ZERO: i64 = from_gregorian(1899, 12, 30);
const PHANTOM_SERIAL: i64 = 60;

/// The 1900 date system of ECMA-376 (Office Open XML).
pub static EXCEL: Calendar = Calendar::without_months(About {
    fields: &Fields::new(
        &[c"day"],
        |_, fixed| {
            let days = fixed - EXCEL_ZERO;
            Ok(values([days - i64::from(days <= PHANTOM_SERIAL)]))
        },
        |_, &[serial, ..]| match serial {
            PHANTOM_SERIAL => Err(Status::Day),
            _ => Ok(serial.saturating_add(EXCEL_ZERO + i64::from(serial < PHANTOM_SERIAL))),
        },
    ),
    ..count::<{ EXCEL_ZERO + 2 }>(c"excel", c"Excel serial day")
});

pub static EXCEL_1904: Calendar = Calendar::without_months(
    count::<{ from_gregorian(1904, 1, 1) }>(c"excel-1904", c"Excel serial day (1904 system)"),
);

const fn count<const ZERO: i64>(id: &'static CStr, name: &'static CStr) -> About {
    let fields = &const {
        Fields::new(
            &[c"day"],
            |_, fixed| Ok(values([fixed - ZERO])),
            |_, &[day, ..]| Ok(day.saturating_add(ZERO)),
        )
    };
    About { kind: Kind::Count, fields, ..About::new(id, name, ZERO) }
}

/// The Julian Date of the midnight that starts a day. It ends in .5.
pub fn julian_date(fixed: i64) -> Result<f64> {
    Ok(ALL_DAYS.check(fixed)? as f64 + JULIAN_DATE_OF_ZERO)
}

/// The civil day in which a Julian Date falls.
pub fn day_of_julian_date(julian_date: f64) -> Result<i64> {
    if julian_date.is_nan() {
        return Err(Status::BadArgument);
    }
    // Flooring before moving the origin keeps a date just short of midnight in its own day.
    let noon = libm::floor(julian_date);
    let day = (noon as i64).saturating_add(JULIAN_DAY_ZERO + i64::from(julian_date - noon >= 0.5));
    ALL_DAYS.check(day)
}
