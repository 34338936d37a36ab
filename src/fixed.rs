//! The fixed day (Rata Die), its weekday, and the Gregorian arithmetic that defines it.
//!
//! The formulas are the Euclidean affine functions of Neri and Schneider (2022). They count from
//! 1 March, so that the leap day ends the year, and have no branches, so that they vectorise.

use crate::error::{Result, Status};

/// The widest range of any calendar: every finite Arrow, DuckDB and PostgreSQL date.
pub const ALL_DAYS: Span = Span { first: -(1 << 32), last: 1 << 32 };

/// 1970-01-01.
pub const UNIX_EPOCH: i64 = 719_163;

pub const SECONDS_PER_DAY: i64 = 86_400;

/// A run of fixed days, both ends included.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Span {
    pub first: i64,
    pub last: i64,
}

impl Span {
    pub const fn gregorian_years(first: i32, last: i32) -> Self {
        Self { first: from_gregorian(first, 1, 1), last: from_gregorian(last, 12, 31) }
    }

    #[inline]
    pub const fn contains(self, fixed: i64) -> bool {
        self.first <= fixed && fixed <= self.last
    }

    #[inline]
    pub const fn check(self, fixed: i64) -> Result<i64> {
        if self.contains(fixed) { Ok(fixed) } else { Err(Status::OutOfRange) }
    }

    pub const fn days(self) -> i64 {
        self.last - self.first + 1
    }
}

/// A day of the week, with its ISO number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Weekday {
    Monday = 1,
    Tuesday,
    Wednesday,
    Thursday,
    Friday,
    Saturday,
    Sunday,
}

impl Weekday {
    pub const ALL: [Self; 7] = {
        use Weekday::*;
        [Monday, Tuesday, Wednesday, Thursday, Friday, Saturday, Sunday]
    };

    pub const NAMES: [&str; 7] =
        ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"];

    pub const fn of(fixed: i64) -> Self {
        Self::ALL[(fixed.rem_euclid(7) as usize + 6) % 7]
    }

    pub fn from_number(number: i32) -> Result<Self> {
        Self::ALL.into_iter().find(|&day| day as i32 == number).ok_or(Status::BadArgument)
    }

    /// Reads an English name, in full or as its first three letters.
    pub fn from_name(typed: &str) -> Option<Self> {
        use crate::lookup::{same_name, same_noun};
        Self::ALL
            .into_iter()
            .find(|day| same_noun(typed, day.name()) || same_name(typed, &day.name()[..3]))
    }

    /// 0 for Monday to 6 for Sunday.
    pub const fn index(self) -> usize {
        self as usize - 1
    }

    pub const fn name(self) -> &'static str {
        Self::NAMES[self.index()]
    }

    pub const fn next(self) -> Self {
        Self::ALL[self as usize % 7]
    }

    pub const fn on_or_before(self, fixed: i64) -> i64 {
        fixed - (fixed - self as i64).rem_euclid(7)
    }

    pub const fn on_or_after(self, fixed: i64) -> i64 {
        self.on_or_before(fixed + 6)
    }

    pub const fn nearest(self, fixed: i64) -> i64 {
        self.on_or_before(fixed + 3)
    }
}

const DAYS_PER_400_YEARS: i64 = 146_097;

/// The core formulas hold for `NEAR_DAYS` days from 1 March of year `-NEAR_YEARS`. Every
/// intermediate value then fits in 32 bits.
pub const NEAR_YEARS: u32 = 160_000;
pub const NEAR_DAYS: u64 = 1 << 27;
pub const NEAR_ORIGIN: i64 = -305 - NEAR_YEARS as i64 / 400 * DAYS_PER_400_YEARS;

/// The same date in the Julian calendar.
pub const NEAR_JULIAN_ORIGIN: i64 = -307 - NEAR_YEARS as i64 / 4 * 1461;

/// Multiplying by these divides: they are 2^47 / 146097 and 2^42 / 1461, rounded up.
pub const PER_CENTURY: u32 = 963_315_389;
pub const PER_JULIAN_YEAR: u32 = 3_010_298_776;

/// A 32 by 32 bit product, which vector units have as one instruction.
#[inline(always)]
const fn times(a: u64, b: u32) -> u64 {
    (a as u32 as u64) * b as u64
}

/// The whole centuries and the whole years in `days` after `NEAR_ORIGIN`, and the days since the
/// last 1 March: 0 to 365.
#[inline(always)]
pub const fn near_elapsed(days: u64) -> (u64, u64, u64) {
    let quarter_days = 4 * days + 3;
    let century = times(quarter_days, PER_CENTURY) >> 47;
    // Putting back the dropped leap days leaves the Julian pattern of four years.
    let (year, days) = julian_years(quarter_days + 4 * (century - century / 4));
    (century, year, days)
}

/// The whole years of 365¼ days in so many quarter days, and the whole days left over.
#[inline(always)]
const fn julian_years(quarter_days: u64) -> (u64, u64) {
    let year = times(quarter_days, PER_JULIAN_YEAR) >> 42;
    (year, (quarter_days - times(year, 1461)) / 4)
}

/// The year, month and day that fall `days`, 0 to 365, after 1 March of `year`.
#[inline(always)]
pub const fn after_march_first(year: u64, days: u64) -> (u64, u64, u64) {
    let month_and_day = times(days, 2141) + 197_913;
    let month = month_and_day >> 16; // [3, 14]
    let day = (times(month_and_day & 0xFFFF, 31_345) >> 26) + 1; // / 2141
    if month > 12 { (year + 1, month - 12, day) } else { (year, month, day) }
}

/// The year (plus `NEAR_YEARS`), month and day that fall `days` after `NEAR_ORIGIN`.
#[inline(always)]
pub const fn near_to_gregorian(days: u64) -> (u64, u64, u64) {
    let (_, year, days) = near_elapsed(days);
    after_march_first(year, days)
}

/// Likewise in the Julian calendar, after `NEAR_JULIAN_ORIGIN`.
#[inline(always)]
pub const fn near_to_julian(days: u64) -> (u64, u64, u64) {
    let (year, days) = julian_years(4 * days + 3);
    after_march_first(year, days)
}

/// The inverse of [`near_to_gregorian`]. Other input gives an arbitrary number.
#[inline(always)]
pub const fn near_from_gregorian(year: u32, month: u32, day: u32) -> u32 {
    let century = year.wrapping_sub((month < 3) as u32) / 100;
    near_from_julian(year, month, day).wrapping_sub(century - century / 4)
}

/// The inverse of [`near_to_julian`]. Other input gives an arbitrary number.
#[inline(always)]
pub const fn near_from_julian(year: u32, month: u32, day: u32) -> u32 {
    let (year, month) = if month < 3 { (year.wrapping_sub(1), month + 12) } else { (year, month) };
    let before_month = (979 * month - 2919) / 32;
    (year.wrapping_mul(1461) / 4).wrapping_add(before_month + day).wrapping_sub(1)
}

/// The Gregorian year, month and day of a fixed day in or near [`ALL_DAYS`].
#[inline]
pub const fn to_gregorian(fixed: i64) -> (i32, u8, u8) {
    let mut days = fixed - NEAR_ORIGIN;
    let mut years = -(NEAR_YEARS as i64);
    if days as u64 >= NEAR_DAYS {
        years += 400 * days.div_euclid(DAYS_PER_400_YEARS);
        days = days.rem_euclid(DAYS_PER_400_YEARS);
    }
    let (year, month, day) = near_to_gregorian(days as u64);
    ((year as i64 + years) as i32, month as u8, day as u8)
}

/// The fixed day of a Gregorian date whose month is 1 to 12. The day is not checked.
#[inline]
pub const fn from_gregorian(year: i32, month: u8, day: u8) -> i64 {
    let mut year = year as i64 + NEAR_YEARS as i64;
    let mut origin = NEAR_ORIGIN;
    if year < 1 || year > 2 * NEAR_YEARS as i64 {
        let cycles = (year - 1).div_euclid(400);
        year -= 400 * cycles;
        origin += DAYS_PER_400_YEARS * cycles;
    }
    origin + near_from_gregorian(year as u32, month as u32, day as u32) as i64
}

/// The fixed day of a valid date, unless it is a leap day or very distant. Leaving those to the
/// caller keeps every branch here predictable.
#[inline(always)]
pub fn from_usual_gregorian(year: i32, month: u32, day: u32) -> Option<i64> {
    /// For each month: its days, whether it ends the year that began in March, and the days from
    /// that March to its own day 0.
    const MONTHS: [(u8, u8, i16); 12] = {
        let mut months = [(0, 0, 0); 12];
        let mut month = 1;
        while month <= 12 {
            let is_early = month < 3;
            let offset = near_from_gregorian(is_early as u32, month as u32, 1) as i16 - 1;
            months[month as usize - 1] =
                (days_in_gregorian_month(1, month), is_early as u8, offset);
            month += 1;
        }
        months
    };
    let &(days, is_early, offset) = MONTHS.get(month.wrapping_sub(1) as usize)?;
    let year = (year as u32).wrapping_add(NEAR_YEARS - u32::from(is_early));
    (year < 2 * NEAR_YEARS && day.wrapping_sub(1) < days.into())
        .then(|| NEAR_ORIGIN + i64::from(near_from_gregorian(year, 3, 1) + day) + i64::from(offset))
}

pub const fn gregorian_year(fixed: i64) -> i32 {
    to_gregorian(fixed).0
}

#[inline]
pub const fn is_gregorian_leap_year(year: i32) -> bool {
    year & (if year % 25 == 0 { 15 } else { 3 }) == 0
}

/// The length of a Gregorian month, 1 to 12.
#[inline]
pub const fn days_in_gregorian_month(year: i32, month: u8) -> u8 {
    if month == 2 { 28 + is_gregorian_leap_year(year) as u8 } else { 30 | (month ^ (month >> 3)) }
}
