//! Julian dates as the Romans named them: counted down to the next Kalends, Nones or Ides.
//!
//! The rules are those of Reingold and Dershowitz, chapter 3.

use super::gregorian::MONTH_NAMES;
use super::julian::{self, Julian, from_julian};
use crate::engine::fields::{Labels, Values, bounded, restore_zero, skip_zero, values, within};
use crate::engine::{About, Calendar, Date, Fields};
use crate::error::{Result, Status};

pub static ROMAN: Calendar = Calendar::new(
    About { id: c"roman", name: c"Roman", fields: &FIELDS, ..julian::ABOUT },
    &Julian,
    julian::SHORTCUT,
);

const KALENDS: i64 = 1;
const NONES: i64 = 2;
const IDES: i64 = 3;

/// A leap year has the sixth day before the Kalends of March twice. The later one is the leap day.
const DOUBLED_COUNT: i64 = 6;

const FIELDS: Fields = Fields {
    names: &[c"year", c"month", c"event", c"count", c"leap"],
    labels: &[
        Labels::from_one(1, &MONTH_NAMES),
        Labels::from_one(2, &["Kalends", "Nones", "Ides"]),
    ],
    from_fixed,
    to_fixed,
};

fn day_of_event(month: u8, event: i64) -> u8 {
    let ides = if matches!(month, 3 | 5 | 7 | 10) { 15 } else { 13 };
    match event {
        KALENDS => 1,
        NONES => ides - 8,
        _ => ides,
    }
}

fn is_doubled(year: i32, month: u8, event: i64) -> bool {
    (month, event) == (3, KALENDS) && year % 4 == 0
}

fn from_fixed(calendar: &Calendar, fixed: i64) -> Result<Values> {
    let Date { year, month, day, .. } = calendar.date(fixed)?;
    let (year, month, event) =
        match (KALENDS..=IDES).find(|&event| day <= day_of_event(month, event)) {
            Some(event) => (year, month, event),
            None => (year + i32::from(month == 12), month % 12 + 1, KALENDS),
        };
    let days = from_julian(year, month, day_of_event(month, event)) - fixed + 1;
    let doubled = is_doubled(year, month, event);
    let count = days - i64::from(doubled && days > DOUBLED_COUNT);
    let leap = doubled && days == DOUBLED_COUNT;
    Ok(values([skip_zero(year.into()), month.into(), event, count, leap.into()]))
}

fn to_fixed(calendar: &Calendar, fields: &Values) -> Result<i64> {
    let &[year, month, event, count, leap, ..] = fields;
    let year = bounded(restore_zero(year)?)? as i32;
    let month = within(month, 1, 12, Status::Month)? as u8;
    within(event, KALENDS, IDES, Status::Day)?;
    within(count, 1, 19, Status::Day)?;
    let doubled = is_doubled(year, month, event);
    within(leap, 0, (doubled && count == DOUBLED_COUNT).into(), Status::Leap)?;
    let days = count + i64::from(doubled && count >= DOUBLED_COUNT) - leap;
    let fixed = from_julian(year, month, day_of_event(month, event)) - days + 1;
    // A count that reaches back to the event before names no day.
    if from_fixed(calendar, fixed)?[..5] == fields[..5] { Ok(fixed) } else { Err(Status::Day) }
}
