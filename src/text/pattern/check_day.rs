//! Checking the fields of a date that has no year, or that fits many days.

use super::claims::Claims;
use super::find_day::{blame, month_slots};
use super::quantity::{Quantity, Reckoner};
use crate::engine::{Date, DayNumber, MonthCode};
use crate::error::{Error, Result, Status, error};
use crate::locales::months::is_lunisolar;

/// Enough for each month, and the year, to have been at its longest.
const SAMPLE_YEARS: i32 = 60;

/// Refuses a field, or a month and a day, that no year has.
pub fn check_day(reckoner: &Reckoner, claims: &Claims) -> Result<(), Error> {
    use Quantity::*;
    let calendar = &reckoner.calendar;
    let in_some_year = |is_true: &dyn Fn(i32) -> bool| {
        reckoner.pivot_year().map_or(true, |first| (first..first + SAMPLE_YEARS).any(is_true))
    };
    let has_days = |days| {
        in_some_year(&|year| calendar.year(year).is_ok_and(|it| i64::from(it.days()) >= days))
    };
    let has_months = |months| {
        in_some_year(&|year| calendar.year(year).is_ok_and(|it| it.months() as i64 >= months))
    };
    let has_date = |day: u8| {
        // Some leap months are too rare to be in the sample, so the plain ones stand in for them.
        let is_lunisolar = is_lunisolar(calendar);
        in_some_year(&|year| {
            month_slots(claims).any(|slot| {
                let exists = |code| {
                    calendar
                        .fixed_explained(Date::new(
                            year,
                            code,
                            DayNumber { number: day, leap: false },
                        ))
                        .is_ok()
                };
                exists(slot.code())
                    || is_lunisolar && exists(MonthCode { leap: false, ..slot.code() })
            })
        })
    };
    for claim in claims.between(Month, DayOfWeek) {
        let value = claims.exact(claim.quantity).unwrap_or(1);
        let (status, exists) = match claim.quantity {
            Month | MonthNumber | PairedMonthNumber if !(1..4).any(has_date) => {
                return Err(blame(claims, Status::Month, error!(Status::Month, "no such month")));
            }
            MonthPlace => (Status::Month, value > 0 && has_months(value)),
            Fortnight => (Status::Day, (1..=2).contains(&value)),
            DayOfFortnight => (Status::Day, (1..=15).contains(&value)),
            Quarter => (Status::Month, (1..=4).contains(&value)),
            Day => (Status::Day, u8::try_from(value).is_ok_and(has_date)),
            DayOfYear => (Status::Day, value > 0 && has_days(value)),
            Week | IsoWeek => (Status::Week, value > 0 && has_days(7 * value - 6)),
            SundayWeek | MondayWeek => (Status::Week, has_days(7 * value - 6)),
            WeekOfMonth => {
                (Status::Week, value <= 6 || u8::try_from(7 * value - 12).is_ok_and(has_date))
            }
            WeekdayInMonth => {
                (Status::Day, value > 0 && u8::try_from(7 * value - 6).is_ok_and(has_date))
            }
            Weekday | DayOfWeek => (Status::Day, (1..=7).contains(&value)),
            WeekdayFromSunday => (Status::Day, value <= 6),
            _ => continue,
        };
        if !exists {
            return Err(claim.blame(error!(status, "no such {}", claim.quantity.noun())));
        }
    }
    Ok(())
}
