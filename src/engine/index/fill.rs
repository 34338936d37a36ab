//! Entering a rule's answers in the index.

use std::sync::atomic::Ordering::{Relaxed, Release};

use super::cells::{MonthCell, QuarterCell, YearCell};
use super::scale::{Anchor, Scale};
use super::tables::Tables;
use crate::engine::{About, DayNumbering, DayNumbers, Month, Rule, Year};

impl Tables<'_> {
    /// Draws the lines, if that has not been done, so that a copy of them stays good.
    pub fn prepare(self, rule: &dyn Rule, about: &About) {
        if !self.is_empty()
            && !Scale::load(self.header).is_set()
            && let Some(anchor) = Anchor::of(rule, about.range)
        {
            anchor.scale.store(self.header);
        }
    }

    /// Enters a year, unless it is there or has no place. Only years that are wholly in range are
    /// entered, so a lookup that succeeds needs no other check.
    #[inline]
    pub fn remember(self, rule: &dyn Rule, about: &About, year: &Year) {
        let is_wanted = super::WINDOW.contains(year.start) && !self.is_empty();
        if is_wanted && self.index().year_cell(year.number).is_none() {
            self.fill(rule, about, year);
        }
    }

    #[cold]
    fn fill(self, rule: &dyn Rule, about: &About, year: &Year) -> Option<()> {
        let count = year.months();
        // With a second month, a filled cell after a year's first shows that the first is complete.
        if count < 2 || year.start < about.range.first || year.end() - 1 > about.range.last {
            return None;
        }
        let anchor = Anchor::of(rule, about.range)?;
        let scale = anchor.scale;
        let place = |number, start| {
            let from = (anchor.year.number, anchor.year.start);
            usize::try_from(anchor.first_month + rule.months_between(from, (number, start))).ok()
        };
        let first = place(year.number, year.start)?;
        let year_place = usize::try_from(year.number - scale.first_year).ok()?;
        let [year_cell, quarter_cell] = self.years.get(year_place)?;
        let cells = self.months.get(first..=first + count)?;
        let starts = [year.start, year.end()].map(|day| (day - scale.origin) as u64);
        let fits = first > 2
            && starts.iter().all(|start| (1..MonthCell::DAYS).contains(start))
            && place(year.number + 1, year.end()) == Some(first + count)
            && (year.codes().zip(first..))
                .all(|(code, place)| scale.year_place(place, code.number.into()) == year_place);
        if !fits {
            return None;
        }

        scale.store(self.header);
        let quarter_end = |quarter| {
            year.codes().take_while(|&code| about.quarter_of(code) <= quarter).count() as u8
        };
        quarter_cell.store(QuarterCell::new([1, 2, 3, 4].map(quarter_end)).0, Relaxed);
        year_cell.store(YearCell::new(first, rule.is_leap(year), year.codes()).0, Relaxed);
        let start = |position| (year.month_start(position) - scale.origin) as u32;
        for (position, code) in year.codes().enumerate() {
            // Lunar days are slow to work out, so they wait until they are asked for.
            let is_plain = about.day_numbering == DayNumbering::Plain
                && rule.day_numbers(year, position) == DayNumbers::REGULAR;
            let cell = MonthCell::new(start(position), code, about.quarter_of(code), is_plain);
            cells[position].store(cell.0, Release);
        }
        cells[count].fetch_or(MonthCell::start_only(start(count)).0, Release);
        Some(())
    }

    /// Enters the lunar days of a month whose year has been entered.
    #[inline]
    pub fn remember_day_numbers(self, month: &Month) {
        if !self.numbers.is_empty()
            && let Some(year) = self.index().year_cell(month.year)
            && let Some(cells) = self.numbers.get(year.first() + month.position)
            && cells.iter().any(|cell| cell.load(Relaxed) == 0)
        {
            cells
                .iter()
                .zip(month.numbers.pack())
                .for_each(|(cell, word)| cell.store(word, Relaxed));
        }
    }
}
