//! Turning numbers that were read into dates and times, or into an error that points at the cause.

use crate::arithmetic::construct::Loose;
use crate::engine::{Calendar, Overflow};
use crate::error::{Error, Result, Status, error};
use crate::fixed::Span;
use crate::time::{DateTime, Instant, Offset, Time};

use super::scan::Scanner;

/// Beyond every calendar's range, and safely inside 32 bits.
const MOST_YEARS: i64 = 999_999_999;

pub const FOUR_DIGIT_YEARS: Span = Span::gregorian_years(0, 9999);

/// A number, and the byte offset at which it was read.
#[derive(Clone, Copy, Default)]
pub struct Field {
    pub value: i64,
    pub at: usize,
}

impl Field {
    pub fn read(text: &mut Scanner, least: usize, most: usize, what: &str) -> Result<Self, Error> {
        let at = text.offset();
        Ok(Self { value: text.number(least, most, what)?, at })
    }

    pub fn year_in(self, calendar: &Calendar) -> Result<i32, Error> {
        if self.value.abs() > MOST_YEARS {
            return Err(calendar.explain(Status::OutOfRange).at(self.at));
        }
        Ok(self.value as i32)
    }
}

/// The month and day have two digits at most.
pub fn day(
    calendar: &Calendar,
    [year, month, day]: [Field; 3],
    [leap_month, leap_day]: [bool; 2],
) -> Result<i64, Error> {
    let date = Loose {
        year: year.year_in(calendar)?,
        month: month.value as i32,
        leap_month: leap_month.into(),
        day: day.value as i32,
        leap_day: leap_day.into(),
    };
    date.fixed_explained(calendar, Overflow::Reject).map_err(|error| {
        let first_day = Loose { day: 1, leap_day: 0, ..date }.fixed(calendar, Overflow::Reject);
        let cause = match (error.status, first_day) {
            (_, Err(Status::Month | Status::Leap)) => month,
            (Status::Leap | Status::Day, _) => day,
            _ => year,
        };
        error.at(cause.at)
    })
}

pub const NO_HOUR_24: &str = "24:00 is not accepted: write 00:00 of the next day";

/// Each field has two digits at most. A leap second is read as second 59.
pub fn time([hour, minute, second]: [Field; 3], nanosecond: i32) -> Result<Time, Error> {
    if hour.value == 24 {
        return Err(error!(Status::Time, "{NO_HOUR_24}").at(hour.at));
    }
    for (field, name, last) in [(hour, "hour", 23), (minute, "minute", 59), (second, "second", 60)]
    {
        if field.value > last {
            return Err(error!(Status::Time, "there is no {name} {}", field.value).at(field.at));
        }
    }
    Ok(Time::new(hour.value as i32, minute.value as i32, second.value.min(59) as i32, nanosecond)?)
}

/// Each field has two digits at most.
pub fn offset(sign: i64, [hours, minutes, seconds]: [Field; 3]) -> Result<Offset, Error> {
    let limits = [(hours, "hours", 23), (minutes, "minutes", 59), (seconds, "seconds", 59)];
    for (field, name, most) in limits {
        if field.value > most {
            let error = error!(Status::OutOfRange, "an offset has at most {most} {name}");
            return Err(error.at(field.at));
        }
    }
    Ok(Offset::new((sign * (hours.value * 3600 + minutes.value * 60 + seconds.value)) as i32)?)
}

/// Reads all of a text with `read`.
pub fn whole<'a, T>(
    bytes: &'a [u8],
    read: impl FnOnce(&mut Scanner<'a>) -> Result<T, Error>,
) -> Result<T, Error> {
    let mut text = Scanner::new(bytes)?;
    let value = read(&mut text)?;
    text.finish().map(|()| value)
}

/// The local time of an instant, for the formats whose years have exactly four digits.
#[inline]
pub fn in_four_digit_years(instant: Instant, offset: Offset) -> Result<DateTime> {
    let local = instant.to_datetime(offset)?;
    FOUR_DIGIT_YEARS.check(local.fixed).map(|_| local)
}
