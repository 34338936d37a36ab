//! The proleptic Julian calendar, and the Greek and Roman counts of its years.
//!
//! The rules are those of Reingold and Dershowitz, chapter 3.

use super::gregorian;
use crate::engine::cache::index;
use crate::engine::fields::{self, bounded, restore_zero, skip_zero, within};
use crate::engine::{About, Calendar, Formula, MeanYear, Pace, Rule, Shortcut, Year};
use crate::error::{Result, Status};

const EPOCH: i64 = -1;

pub(super) const ABOUT: About = About {
    first_use: Some(from_julian(-44, 1, 1)), // 45 BC
    fields: &fields::WITHOUT_YEAR_ZERO,
    ..gregorian::borrowing_names(About::new(c"julian", c"Julian", EPOCH))
};

pub(super) static SHORTCUT: Shortcut = index!(12 months).with(Formula::Julian);

pub static JULIAN: Calendar = Calendar::new(ABOUT, &Julian, SHORTCUT);

/// The fixed day of a valid Julian date whose years include a year 0.
pub const fn from_julian(year: i32, month: u8, day: u8) -> i64 {
    let (year, months) = if month < 3 { (year - 1, month + 9) } else { (year, month - 3) };
    let march_first = EPOCH - 306 + (1461 * year as i64).div_euclid(4);
    march_first + (153 * months as i64 + 2) / 5 + day as i64 - 1
}

pub(super) struct Julian;

impl Rule for Julian {
    fn pace(&self) -> Pace {
        Pace::regular(EPOCH, MeanYear::JULIAN, 12)
    }

    #[inline]
    fn year(&self, number: i32) -> Year {
        let shape = gregorian::SHAPES[usize::from(number % 4 == 0)];
        Year { number, start: from_julian(number, 1, 1), shape }
    }
}

/// 753 BC and 776 BC, counted with a year 0.
const ROME_FOUNDED: i64 = -752;
const FIRST_OLYMPIAD: i64 = -775;

/// The year *ab urbe condita* of a Julian year. Neither count has a year 0.
pub fn auc_from_year(julian_year: i32) -> Result<i32> {
    narrow(skip_zero(restore_zero(julian_year.into())? - ROME_FOUNDED + 1))
}

pub fn auc_to_year(auc_year: i32) -> Result<i32> {
    narrow(skip_zero(restore_zero(auc_year.into())? + ROME_FOUNDED - 1))
}

/// The Olympiad that a Julian year is in, and which of its four years it is.
pub fn olympiad_from_year(julian_year: i32) -> Result<(i32, i32)> {
    let elapsed = restore_zero(julian_year.into())? - FIRST_OLYMPIAD;
    Ok((narrow(elapsed.div_euclid(4) + 1)?, elapsed.rem_euclid(4) as i32 + 1))
}

pub fn olympiad_to_year(cycle: i32, year: i32) -> Result<i32> {
    let elapsed = 4 * (i64::from(cycle) - 1) + within(year.into(), 1, 4, Status::Year)? - 1;
    narrow(skip_zero(FIRST_OLYMPIAD + elapsed))
}

fn narrow(year: i64) -> Result<i32> {
    Ok(bounded(year)? as i32)
}
