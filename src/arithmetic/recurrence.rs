//! When something that happens once in each year of a calendar falls in a Gregorian year.

use super::add::day_in;
use super::months;
use crate::engine::{Calendar, DayNumber, MonthCode, Overflow, Year};
use crate::error::{Result, Status};
use crate::fixed::Span;

/// The days of one Gregorian year on which something falls, in order.
#[derive(Clone, Copy, Debug, Default)]
pub struct Occurrences {
    /// A caller's calendar can have years of 28 days, of which a Gregorian year overlaps fifteen.
    days: [i64; 15],
    count: usize,
}

impl Occurrences {
    pub fn days(self) -> impl ExactSizeIterator<Item = i64> {
        self.days.into_iter().take(self.count)
    }

    pub fn push(&mut self, day: i64) {
        self.days[self.count] = day;
        self.count += 1;
    }
}

/// `day_in` gives the day, if any, for one year of the calendar. It may stray a day or two outside
/// that year.
pub fn in_gregorian_year(
    calendar: &Calendar,
    gregorian_year: i32,
    day_in: impl Fn(&Year) -> Result<Option<i64>>,
) -> Result<Occurrences> {
    const STRAY: i64 = 2;
    let span = Span::gregorian_years(gregorian_year, gregorian_year);
    let range = calendar.about.range;
    let year_near = |day: i64, stray: i64| {
        calendar
            .date((calendar.check(day)? + stray).clamp(range.first, range.last))
            .map(|date| date.year)
    };
    let mut found = Occurrences::default();
    for number in year_near(span.first, -STRAY)?..=year_near(span.last, STRAY)? {
        if let Some(day) = day_in(&calendar.year(number)?)?.filter(|&day| span.contains(day)) {
            found.push(day);
        }
    }
    Ok(found)
}

/// When a month and day fall. With `Reject`, a year that lacks them has no occurrence.
pub fn of_date(
    calendar: &Calendar,
    code: MonthCode,
    day: u8,
    gregorian_year: i32,
    overflow: Overflow,
) -> Result<Occurrences> {
    let (_, longest) = months::length_range(calendar, code)?;
    if !(1..=longest).contains(&day) {
        return Err(Status::Day);
    }
    in_gregorian_year(calendar, gregorian_year, |year| {
        let month = months::find(calendar, year, code, overflow);
        Ok(month.and_then(|month| day_in(&month, DayNumber::plain(day), overflow)).ok())
    })
}
