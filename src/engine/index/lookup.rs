//! Reading the index, in [`Lanes`]. Nothing here can panic.

use std::cell::Cell;
use std::sync::atomic::AtomicU32;

use super::cells::{DAYS, LEAP, MonthCell, NUMBER, YEAR_WORDS, YearCell};
use super::scale::Scale;
use super::tables::Tables;
use crate::engine::Overflow;
use crate::engine::day_numbers::LunarDays;
use crate::engine::lanes::Lanes;

/// The tables, a copy of their scale, and which lanes they have answered so far.
///
/// `None` means that no lane can be answered, and so that the rule must be asked.
pub struct Index<'a, L: Lanes> {
    tables: &'a Tables<'a>,
    /// Those of `tables`, or none for a lookup that leaves out lunar days.
    numbers: &'a [AtomicU32],
    scale: Scale,
    known: Cell<L::Mask>,
}

#[derive(Clone, Copy)]
pub struct Months<L> {
    /// Consecutive months have consecutive places.
    pub place: L,
    pub cell: MonthCell<L>,
    pub first_day: L,
    pub days: L,
}

impl Tables<'_> {
    /// None until the first year is filled.
    #[inline(always)]
    pub fn index<L: Lanes>(&self) -> Option<Index<'_, L>> {
        let (scale, known) = (Scale::load(self.header)?, Cell::new(L::everywhere(true)));
        Some(Index { tables: self, numbers: self.numbers, scale, known })
    }
}

impl<L: Lanes> Index<'_, L> {
    /// Code that is inlined after this has nothing left in it about lunar days, and misses them.
    #[inline(always)]
    pub fn without_day_numbers(self) -> Self {
        Self { numbers: &[], ..self }
    }

    /// Gives up the lanes in which something does not hold. A single lane stops at once. Of many,
    /// those that are given up carry on with meaningless numbers.
    #[inline(always)]
    pub fn require(&self, holds: L::Mask) -> Option<()> {
        if L::COUNT == 1 {
            return if L::bits(holds) == 0 { None } else { Some(()) };
        }
        self.known.set(self.known.get() & holds);
        Some(())
    }

    /// A bit for each lane that has not been given up. All lanes then start afresh.
    #[inline(always)]
    pub fn take_known(&self) -> u32 {
        L::bits(self.known.replace(L::everywhere(true)))
    }

    /// The month that holds each day.
    #[inline(always)]
    pub fn months_of(&self, days: L) -> Option<Months<L>> {
        let elapsed = days - self.scale.origin;
        self.require(!elapsed.has(-DAYS))?;
        let estimate = self.scale.estimate_month(elapsed);
        let [first, second, third] = estimate.fetch(self.tables.months)?;
        let key = MonthCell::after_all_begun_by(elapsed);
        let is_later = !key.is_below(second);
        let (cell, next) = (L::select(is_later, second, first), L::select(is_later, third, second));
        self.require(!key.is_below(cell))?;
        self.require(key.is_below(next))?;
        self.months(estimate + L::count(is_later), [cell, next])
    }

    #[inline(always)]
    pub fn months_at(&self, place: L) -> Option<Months<L>> {
        let [cell, next] = place.fetch(self.tables.months)?;
        self.require(!next.is(0))?;
        self.months(place, [cell, next])
    }

    #[inline(always)]
    fn months(&self, place: L, [cell, next]: [L; 2]) -> Option<Months<L>> {
        let (cell, next) = (MonthCell(cell), MonthCell(next));
        self.require(cell.is_filled())?;
        Some(Months {
            place,
            cell,
            first_day: cell.start() + self.scale.origin,
            days: next.start() - cell.start(),
        })
    }

    /// The month of each year that has a code. For a leap month that the year lacks, the one with the
    /// code `stand_in` is given, if there is such a code.
    #[inline(always)]
    pub fn months_named(&self, year: L, mut code: L, stand_in: Option<L>) -> Option<Months<L>> {
        let place = year - self.scale.first_year;
        self.require(!place.has(-DAYS))?;
        let [word] = (place + place + place).fetch(self.tables.years)?;
        let year = YearCell([word; YEAR_WORDS]);
        self.require(year.is_simple())?;
        let is_missing = code.has(LEAP) & !code.equals(year.leap_code());
        match stand_in {
            Some(stand_in) => code = L::select(is_missing, stand_in, code),
            None => self.require(!is_missing)?,
        }
        let months = self.months_at(year.place_of(code))?;
        self.require(months.cell.code().equals(code))?;
        Some(months)
    }

    #[inline(always)]
    fn year_place(&self, months: Months<L>) -> L {
        self.scale.year_place(months.place, months.cell.number())
    }

    #[inline(always)]
    pub fn year_numbers(&self, months: Months<L>) -> L {
        self.year_place(months) + self.scale.first_year
    }

    /// A year's cells are filled before its months', so a month that was found has them.
    #[inline(always)]
    pub fn years_of(&self, months: Months<L>) -> Option<YearCell<L>> {
        let place = self.year_place(months);
        Some(YearCell((place + place + place).fetch(self.tables.years)?))
    }

    /// The first day after so many months of each year.
    #[inline(always)]
    pub fn after_months(&self, year: YearCell<L>, months: L) -> Option<L> {
        let [cell] = (year.first() + months).fetch(self.tables.months)?;
        self.require(!cell.is(0))?;
        Some(MonthCell(cell).start() + self.scale.origin)
    }

    #[inline(always)]
    pub fn year_starts(&self, year: YearCell<L>) -> L {
        year.start() + self.scale.origin
    }

    /// How each month numbers its days, or else `Some(None)` if they simply count up.
    #[inline(always)]
    pub(super) fn lunar_days(&self, months: Months<L>) -> Option<Option<LunarDays<L>>> {
        if self.numbers.is_empty() {
            self.require(months.cell.is_plain())?;
            return Some(None);
        }
        let words = (months.place << 1).fetch(self.numbers)?;
        self.require(!words[0].is(0) & !words[1].is(0))?;
        Some(Some(LunarDays::unpack(words)))
    }

    /// The number and leap flag that each day has in the month that holds it.
    #[inline(always)]
    pub fn day_numbers(&self, days: L, months: Months<L>) -> Option<L> {
        let offset = days - months.first_day;
        let Some(lunar_days) = self.lunar_days(months)? else { return Some(offset + 1) };
        let (number, is_leap, is_right) = lunar_days.nearby_number_at(offset);
        self.require(is_right)?;
        Some(number | (L::count(is_leap) * LEAP))
    }

    /// The day of each month that has a number and leap flag.
    #[inline(always)]
    pub fn days_numbered(&self, months: Months<L>, day: L, overflow: Overflow) -> Option<L> {
        let (days_so_far, is_used) = match self.lunar_days(months)? {
            // A leap flag makes the number too large.
            None => (day, L::everywhere(true)),
            Some(lunar_days) => lunar_days.days_until(day & NUMBER, day >> 8),
        };
        let offset = days_so_far - 1;
        if overflow == Overflow::Clamp {
            return Some(months.first_day + offset.min(months.days - 1).max(L::all(0)));
        }
        self.require(is_used & offset.is_below(months.days))?;
        Some(months.first_day + offset)
    }
}
