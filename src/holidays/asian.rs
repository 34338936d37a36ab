//! The holidays of Iran, East Asia and South-East Asia that are not simply a month and a day.

use crate::astronomy::{day_of, moon};
use crate::calendars::{bahai, chinese};
use crate::engine::{Calendar, Year};
use crate::error::Result;

/// The day after the one, from sunset to sunset in Tehran, of the eighth new moon after Naw-Rúz.
/// This follows Reingold and Dershowitz closely: *Calendrical Calculations*, 4th edition, chapter 16.
pub fn birth_of_the_bab(_: &Calendar, year: &Year) -> Result<i64> {
    let eighth = moon::new_moon(moon::next_lunation(bahai::sunset_in_tehran(year.start)) + 7);
    let day = day_of(eighth);
    Ok(day + if eighth < bahai::sunset_in_tehran(day) { 1 } else { 2 })
}

/// The day in China on which the sun reaches 15 degrees.
pub fn qingming(_: &Calendar, year: &Year) -> Result<i64> {
    Ok(chinese::CHINA.day_of_solar_term(15.0, year.start + 60))
}
