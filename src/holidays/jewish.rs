//! The Jewish observances that move to keep clear of the Sabbath.

use super::holiday::day_in;
use crate::engine::{Calendar, Year};
use crate::error::Result;
use crate::fixed::Weekday::{self, *};

/// A day, moved by the number of days listed for its weekday.
fn moved(day: i64, moves: &[(Weekday, i64)]) -> i64 {
    day + moves
        .iter()
        .find(|&&(weekday, _)| weekday == Weekday::of(day))
        .map_or(0, |&(_, days)| days)
}

pub fn ta_anit_esther(calendar: &Calendar, year: &Year) -> Result<i64> {
    Ok(moved(day_in(calendar, year, 6, 13)?, &[(Saturday, -2)]))
}

pub fn yom_ha_zikkaron(calendar: &Calendar, year: &Year) -> Result<i64> {
    Ok(moved(day_in(calendar, year, 8, 4)?, &[(Thursday, -1), (Friday, -2), (Sunday, 1)]))
}

pub fn tishah_be_av(calendar: &Calendar, year: &Year) -> Result<i64> {
    Ok(moved(day_in(calendar, year, 11, 9)?, &[(Saturday, 1)]))
}
