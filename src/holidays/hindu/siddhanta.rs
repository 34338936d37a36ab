//! Four festivals by the Surya Siddhanta at Ujjain, as Reingold and Dershowitz define them in
//! chapter 20 of *Calendrical Calculations*. Moments here are in Ujjain's local time.

use crate::arithmetic::months;
use crate::astronomy::place::Crossing::{self, Rising, Setting};
use crate::astronomy::surya_siddhanta::{SYNODIC_MONTH, UJJAIN, lunar_phase};
use crate::astronomy::{day_of, next_crossing};
use crate::calendars::hindu::LUNAR;
use crate::engine::{Month, MonthCode, Overflow, Year};
use crate::error::Result;

pub fn lunar_new_year(year: &Year) -> Result<i64> {
    Ok(day_of_tithi(&LUNAR.month_at(year, 0)?, 1))
}

/// The first of Kartika, which is a day or two after the evening that India keeps.
pub fn diwali(year: &Year) -> Result<i64> {
    Ok(day_of_tithi(&month(year, 8)?, 1))
}

pub fn rama_navami(year: &Year) -> Result<i64> {
    day_with_tithi_at(&month(year, 1)?, 9, |day| Ok((sun(day, Rising)? + sun(day, Setting)?) / 2.0))
}

pub fn maha_shivaratri(year: &Year) -> Result<i64> {
    day_with_tithi_at(&month(year, 11)?, 29, |day| {
        Ok((sun(day, Setting)? + sun(day + 1, Rising)?) / 2.0)
    })
}

fn month(year: &Year, number: u8) -> Result<Month> {
    months::find(&LUNAR, year, MonthCode::plain(number), Overflow::Clamp)
}

fn sun(day: i64, crossing: Crossing) -> Result<f64> {
    Ok(UJJAIN.sun_on_horizon(day, crossing)? + UJJAIN.mean_time_offset())
}

/// The first day that a lunar day names or, if it names none, the day in which it passes.
fn day_of_tithi(month: &Month, tithi: u8) -> i64 {
    month.start + i64::from(month.numbers.days_before(tithi)) - i64::from(month.uses(tithi) == 0)
}

/// The day whose `critical` moment falls in a lunar day or, if none does, the day it begins on.
fn day_with_tithi_at(
    month: &Month,
    tithi: u8,
    critical: impl Fn(i64) -> Result<f64>,
) -> Result<i64> {
    let final_phase = 12.0 * f64::from(tithi);
    let search_from = (day_of_tithi(month, tithi) - 2) as f64;
    let begins = next_crossing(lunar_phase, SYNODIC_MONTH, final_phase - 12.0, search_from);
    let day = day_of(begins);
    let is_that_day = begins <= critical(day)? || lunar_phase(critical(day + 1)?) > final_phase;
    Ok(day + i64::from(!is_that_day))
}
