//! Entering a rule's answers in the index.

use std::sync::atomic::Ordering::{Acquire, Release};

use super::cells::{self, YEAR_WORDS, YearCell};
use super::scale::{Anchor, Scale};
use super::tables::Tables;
use crate::engine::lanes::One;
use crate::engine::{About, DayNumbering, DayNumbers, Month, MonthCode, Rule, Year};

impl Tables<'_> {
    /// The place of a year's first month, if the year has been entered.
    fn first_place(self, number: i32) -> Option<usize> {
        let place =
            usize::try_from(number.checked_sub(Scale::load(self.header)?.first_year)?).ok()?;
        let word = self.years.get(YEAR_WORDS.checked_mul(place)?)?.load(Acquire);
        (word != 0).then(|| YearCell([One(word as i32); YEAR_WORDS]).first().0 as usize)
    }

    /// Enters a year, unless it is there or has no place. Only years that are wholly in range are
    /// entered, so a lookup that succeeds needs no other check.
    #[inline]
    pub fn remember(self, rule: &dyn Rule, about: &About, year: &Year) {
        let is_wanted = super::WINDOW.contains(year.start) && !self.is_empty();
        if is_wanted && self.first_place(year.number).is_none() {
            self.fill(rule, about, year);
        }
    }

    #[cold]
    fn fill(self, rule: &dyn Rule, about: &About, year: &Year) -> Option<()> {
        let count = year.months();
        if year.start < about.range.first || year.end() - 1 > about.range.last {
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
        let [year_cell, division_cell, span_cell] =
            self.years.get(YEAR_WORDS * year_place..)?.first_chunk()?;
        let months = self.months.get(first..=first + count)?;
        let start = |position| year.month_start(position) - i64::from(scale.origin);
        let is_estimated = |(code, place): (MonthCode, i32)| {
            scale.year_place(One(place), One(code.number.into())).0 as usize == year_place
        };
        // A fetch from past the end of a table relies on the first places staying empty.
        let fits = year_place > 1
            && first > 3
            && start(0) > 0
            && start(count) < cells::DAYS.into()
            && place(year.number + 1, year.end()) == Some(first + count)
            && year.codes().zip(first as i32..).all(is_estimated);
        if !fits {
            return None;
        }

        scale.store(self.header);
        let quarter_end = |quarter| {
            year.codes().take_while(|&code| about.quarter_of(code) <= quarter).count() as u32
        };
        let era_turn = about.era_year_turn.map_or(0, |turn| (turn.day)(year) - year.start);
        let era_turn = era_turn.clamp(0, year.days().into()) as u32;
        division_cell.store(cells::division_word([1, 2, 3, 4].map(quarter_end), era_turn), Release);
        span_cell.store(cells::span_word(start(0) as i32, year.days()), Release);
        year_cell.store(cells::year_word(first, rule.is_leap(year), year.codes()), Release);
        for (position, code) in year.codes().enumerate() {
            // Lunar days are slow to work out, so they wait until they are asked for.
            let is_plain = about.day_numbering == DayNumbering::Plain
                && rule.day_numbers(year, position) == DayNumbers::REGULAR;
            let cell =
                cells::month_word(start(position) as i32, code, about.quarter_of(code), is_plain);
            months[position].store(cell, Release);
        }
        months[count].fetch_or(cells::start_word(start(count) as i32), Release);
        Some(())
    }

    /// Enters the lunar days of a month whose year has been entered.
    #[inline]
    pub fn remember_day_numbers(self, month: &Month) {
        if !self.numbers.is_empty()
            && let Some(first) = self.first_place(month.year)
            && let place = 2 * (first + month.position)
            && let Some([skipped, repeated]) = self.numbers.get(place..place + 2)
            && repeated.load(Acquire) == 0
        {
            let words = month.numbers.pack();
            skipped.store(words[0], Release);
            repeated.store(words[1], Release);
        }
    }
}
