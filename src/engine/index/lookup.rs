//! Reading the index. Nothing here can panic, and `None` means only that the rule must be asked.

use std::sync::atomic::AtomicU32;
use std::sync::atomic::Ordering::{Acquire, Relaxed};

use super::cells::{MonthCell, QuarterCell, YearCell};
use super::scale::Scale;
use super::tables::Tables;
use crate::engine::{Date, DayNumber, DayNumbers, Month, MonthCode};
use crate::fixed::Span;

/// The tables, with a copy of their scale that a loop can keep in registers.
#[derive(Clone, Copy)]
pub struct Index<'a> {
    tables: Tables<'a>,
    scale: Scale,
}

#[derive(Clone, Copy)]
pub struct IndexedMonth {
    /// Consecutive months have consecutive places.
    pub place: usize,
    cell: MonthCell,
    next: MonthCell,
}

#[derive(Clone, Copy)]
pub struct IndexedDay {
    pub month: IndexedMonth,
    /// How many days after the month's first it is.
    pub offset: u32,
}

impl IndexedMonth {
    #[inline(always)]
    pub fn days(self) -> u32 {
        self.next.start().wrapping_sub(self.cell.start())
    }

    #[inline(always)]
    pub fn code(self) -> MonthCode {
        self.cell.code()
    }

    /// 1 to 4.
    #[inline(always)]
    pub fn quarter(self) -> u32 {
        self.cell.quarters_before() + 1
    }

    /// Whether its days simply count up from 1.
    #[inline(always)]
    pub fn is_plain(self) -> bool {
        self.cell.is_plain()
    }
}

impl<'a> Tables<'a> {
    #[inline(always)]
    pub fn index(self) -> Index<'a> {
        Index { tables: self, scale: Scale::load(self.header) }
    }
}

/// A cell and the next. The next is read first: once it is filled, this one is complete.
#[inline(always)]
fn neighbours(cell: &AtomicU32, next: &AtomicU32) -> (MonthCell, MonthCell) {
    let next = MonthCell(next.load(Acquire));
    (MonthCell(cell.load(Relaxed)), next)
}

#[inline(always)]
fn filled(cell: &AtomicU32) -> Option<u32> {
    Some(cell.load(Relaxed)).filter(|&word| word != 0)
}

impl Index<'_> {
    pub fn has_day_numbers(self) -> bool {
        !self.tables.numbers.is_empty()
    }

    /// Code that is inlined after this has nothing left in it about lunar days.
    #[inline(always)]
    pub fn without_day_numbers(self) -> Self {
        Self { tables: Tables { numbers: &[], ..self.tables }, ..self }
    }

    #[inline(always)]
    pub fn day(self, fixed: i64) -> Option<IndexedDay> {
        let days = fixed.wrapping_sub(self.scale.origin) as u64;
        if days >= MonthCell::DAYS {
            return None;
        }
        let estimate = self.scale.estimate_month(days);
        let cells = self.tables.months.get(estimate..estimate + 3)?;
        let key = MonthCell::after_all_begun_by(days as u32);
        let step = usize::from(MonthCell(cells[1].load(Relaxed)) <= key);
        let (cell, next) = neighbours(&cells[step], &cells[step + 1]);
        // Subtracting makes an empty cell the largest.
        (cell.0.wrapping_sub(1) < key.0 && key < next).then(|| IndexedDay {
            month: IndexedMonth { place: estimate + step, cell, next },
            offset: days as u32 - cell.start(),
        })
    }

    #[inline(always)]
    fn month_at(self, place: usize) -> Option<IndexedMonth> {
        let [cell, next] = self.tables.months.get(place..)?.first_chunk()?;
        let (cell, next) = neighbours(cell, next);
        (cell.0 != 0 && next.0 != 0).then_some(IndexedMonth { place, cell, next })
    }

    #[inline(always)]
    pub fn month_after(self, month: IndexedMonth, count: i64) -> Option<IndexedMonth> {
        self.month_at(usize::try_from((month.place as u64).wrapping_add(count as u64)).ok()?)
    }

    #[inline(always)]
    pub fn first_day(self, month: IndexedMonth) -> i64 {
        self.scale.origin + i64::from(month.cell.start())
    }

    #[inline(always)]
    pub fn month_span(self, month: IndexedMonth) -> Span {
        let last = self.scale.origin + i64::from(month.next.start()) - 1;
        Span { first: self.first_day(month), last }
    }

    #[inline(always)]
    fn year_place(self, month: IndexedMonth) -> usize {
        self.scale.year_place(month.place, month.cell.number())
    }

    #[inline(always)]
    pub fn year_number(self, month: IndexedMonth) -> i32 {
        self.scale.first_year.wrapping_add(self.year_place(month) as i32)
    }

    #[inline(always)]
    pub(super) fn year_cell(self, number: i32) -> Option<YearCell> {
        let place = number.wrapping_sub(self.scale.first_year) as u32;
        filled(&self.tables.years.get(place as usize)?[0]).map(YearCell)
    }

    #[inline(always)]
    fn year_cell_of(self, month: IndexedMonth) -> Option<YearCell> {
        filled(&self.tables.years.get(self.year_place(month))?[0]).map(YearCell)
    }

    #[inline(always)]
    fn months_in_quarters(self, month: IndexedMonth, quarters: u32) -> Option<usize> {
        let cell = filled(&self.tables.years.get(self.year_place(month))?[1])?;
        Some(QuarterCell(cell).months_in(quarters))
    }

    /// Its place in its year, counted from 0.
    #[inline(always)]
    pub fn position(self, month: IndexedMonth) -> Option<usize> {
        Some(month.place.wrapping_sub(self.year_cell_of(month)?.first()))
    }

    #[inline(always)]
    pub fn months_in_year(self, month: IndexedMonth) -> Option<usize> {
        self.months_in_quarters(month, 4)
    }

    #[inline(always)]
    pub fn is_in_leap_year(self, month: IndexedMonth) -> Option<bool> {
        self.year_cell_of(month).map(YearCell::is_leap)
    }

    /// The first day of a month's year.
    #[inline(always)]
    pub fn year_start(self, month: IndexedMonth) -> Option<i64> {
        self.start_at(self.year_cell_of(month)?.first())
    }

    /// The first day after so many quarters, 0 to 4, of a month's year.
    #[inline(always)]
    pub fn after_quarters(self, month: IndexedMonth, quarters: u32) -> Option<i64> {
        self.start_at(self.year_cell_of(month)?.first() + self.months_in_quarters(month, quarters)?)
    }

    #[inline(always)]
    fn start_at(self, place: usize) -> Option<i64> {
        let cell = MonthCell(filled(self.tables.months.get(place)?)?);
        Some(self.scale.origin + i64::from(cell.start()))
    }

    /// The month of a year that has a code. If it is a leap month that the year lacks, the plain
    /// month with the number `stand_in` is given.
    #[inline(always)]
    pub fn find(self, year: i32, code: MonthCode, stand_in: Option<u8>) -> Option<IndexedMonth> {
        let year = self.year_cell(year).filter(|year| year.is_simple())?;
        let at = |position: usize, code| {
            let month = self.month_at(year.first() + position)?;
            (month.cell.code_bits() == MonthCell::bits_of(code)).then_some(month)
        };
        let plain = |number| at(year.plain_position(number), MonthCode::plain(number));
        if !code.leap {
            return plain(code.number);
        }
        let Some(position) = year.leap_position() else { return plain(stand_in?) };
        let leap = self.month_at(year.first() + position)?;
        if leap.code() == code { Some(leap) } else { plain(stand_in?) }
    }

    #[inline(always)]
    fn day_numbers(self, month: IndexedMonth) -> Option<DayNumbers> {
        if month.is_plain() {
            return Some(DayNumbers::REGULAR);
        }
        self.lunar_days(month)
    }

    /// The numbering of a month in a calendar of lunar days.
    #[inline(always)]
    pub fn lunar_days(self, month: IndexedMonth) -> Option<DayNumbers> {
        let [skipped, repeated] = self.tables.numbers.get(month.place)?;
        Some(DayNumbers::unpack([filled(skipped)?, filled(repeated)?]))
    }

    #[inline(always)]
    pub fn day_number(self, day: IndexedDay) -> Option<DayNumber> {
        if day.month.is_plain() {
            return Some(DayNumber::plain(day.offset as u8 + 1));
        }
        Some(self.day_numbers(day.month)?.number_at(day.offset as u8))
    }

    #[inline(always)]
    pub fn date(self, fixed: i64) -> Option<Date> {
        let day = self.day(fixed)?;
        let DayNumber { number, leap } = self.day_number(day)?;
        let tail = day.month.cell.code_bits() | u32::from(number) << 16 | u32::from(leap) << 24;
        Some(Date::from_tail(self.year_number(day.month), tail))
    }

    /// The day of a date, if it is valid.
    #[inline(always)]
    pub fn fixed(self, date: Date) -> Option<i64> {
        /// What is left of `Date::tail` without the numbers and the lowest bit of each flag.
        const BAD_FLAGS: u32 = 0xFE00_FE00;
        if date.tail() & BAD_FLAGS != 0 {
            return None;
        }
        let month = self.find(date.year, date.month_code(), None)?;
        let offset = if month.is_plain() {
            // A leap flag makes the day too large.
            Some((date.tail() >> 16).wrapping_sub(1))
        } else {
            self.day_numbers(month)?.offset_of(date.day_number())
        };
        let offset = offset.filter(|&offset| offset < month.days())?;
        Some(self.first_day(month) + i64::from(offset))
    }

    #[inline(always)]
    pub fn whole_month(self, month: IndexedMonth) -> Option<Month> {
        Some(Month {
            year: self.year_number(month),
            position: self.position(month)?,
            code: month.code(),
            start: self.first_day(month),
            days: month.days() as u8,
            numbers: self.day_numbers(month)?,
        })
    }
}
