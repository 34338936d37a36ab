//! Conversion by the index.

use super::cells::LEAP;
use super::lookup::Index;
use crate::engine::lanes::{Lanes, One};
use crate::engine::{Date, DayNumbers, Month, MonthCode, Overflow};

impl<L: Lanes> Index<'_, L> {
    /// The year and the `Date::tail` of each day.
    #[inline(always)]
    pub fn dates(&self, days: L) -> Option<[L; 2]> {
        let months = self.months_of(days)?;
        Some([
            self.year_numbers(months),
            months.cell.code() | (self.day_numbers(days, months)? << 16),
        ])
    }

    /// The day of each date that is valid.
    #[inline(always)]
    pub fn days(&self, [year, tail]: [L; 2]) -> Option<L> {
        self.days_numbered(
            self.months_named(year, tail & 0xFFFF, None)?,
            tail >> 16,
            Overflow::Reject,
        )
    }
}

impl Index<'_, One> {
    #[inline(always)]
    pub fn date(&self, fixed: i64) -> Option<Date> {
        let [year, tail] = self.dates(One::of(fixed)?)?;
        Some(Date::from_tail(year.0, tail.0 as u32))
    }

    #[inline(always)]
    pub fn fixed(&self, date: Date) -> Option<i64> {
        self.days([One(date.year), One(date.tail() as i32)]).map(i64::from)
    }

    /// The month that is `count` after the one that holds a day.
    #[inline(always)]
    pub fn month(&self, fixed: i64, count: i64) -> Option<Month> {
        let mut month = self.months_of(One::of(fixed)?)?;
        if count != 0 {
            month = self.months_at(month.place + One::of(count)?)?;
        }
        Some(Month {
            year: self.year_numbers(month).0,
            position: (month.place - self.years_of(month)?.first()).0 as usize,
            code: MonthCode {
                number: month.cell.number().0 as u8,
                leap: month.cell.code().has(LEAP),
            },
            start: month.first_day.into(),
            days: month.days.0 as u8,
            numbers: self.lunar_days(month)?.map_or(DayNumbers::REGULAR, DayNumbers::from),
        })
    }
}
