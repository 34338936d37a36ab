//! Birthdays and anniversaries of a death in the Hebrew calendar, by the customs that Reingold and
//! Dershowitz give in chapter 8 of *Calendrical Calculations*, 4th edition.

use crate::arithmetic::months;
use crate::calendars::hebrew::HEBREW;
use crate::engine::{Date, Month, MonthCode, Overflow, Year};
use crate::error::{Result, Status};

const ADAR_I: MonthCode = MonthCode::leap(5);
/// Adar II, in a leap year.
const ADAR: MonthCode = MonthCode::plain(6);

/// A birthday in Adar is kept in the year's last Adar, and a missing 30th on the next day.
pub fn birthday(born: i64, year: i32) -> Result<i64> {
    let (date, year) = (HEBREW.date(born)?, HEBREW.year(year)?);
    if year.number < date.year {
        return Err(Status::NotFound);
    }
    HEBREW.check(running_on(&month(&year, date.month_code())?, date))
}

pub fn yahrzeit(died: i64, year: i32) -> Result<i64> {
    let (date, year) = (HEBREW.date(died)?, HEBREW.year(year)?);
    if year.number <= date.year {
        return Err(Status::NotFound);
    }
    let code = date.month_code();
    let has_adar_i = |year: &Year| year.position_of(ADAR_I).is_ok();
    let same_month = month(&year, code)?;
    HEBREW.check(match (code, date.day) {
        // The last day of Shevat.
        (ADAR_I, 30) if !has_adar_i(&year) => same_month.start - 1,
        (ADAR, _) if !has_adar_i(&HEBREW.year(date.year)?) => {
            running_on(&month(&year, ADAR_I)?, date)
        }
        // Heshvan and Kislev have 29 days or 30. If the first anniversary had no 30th, every later
        // one is on the month's last day.
        (_, 30) if HEBREW.month(date.year + 1, code).is_ok_and(|first| first.days == 29) => {
            same_month.span().last
        }
        _ => running_on(&same_month, date),
    })
}

/// In a common year, Adar stands in for Adar I.
fn month(year: &Year, code: MonthCode) -> Result<Month> {
    months::find(&HEBREW, year, code, Overflow::Clamp)
}

/// A date's day in another month. The 30th of a month of 29 days is the first of the next.
fn running_on(month: &Month, date: Date) -> i64 {
    month.start + i64::from(date.day) - 1
}
