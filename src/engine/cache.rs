//! Year layouts that are slow to compute, kept for the life of the process.
//!
//! Each table is a zeroed static with one slot for every year that astronomy covers, so it is
//! bounded, costs nothing until touched, and never evicts. Threads that race for a slot compute the
//! same bits, so there is no lock for a `fork` to leave held.

use std::sync::atomic::{AtomicU64, Ordering};

use super::limits::MOST_CACHED_MONTHS;
use super::{Basis, DayNumbers, MonthCode, Pace, Rule, Year};
use crate::astronomy::SKY_DAYS;

/// Enough lunar years, the shortest kind, to cover `SKY_DAYS` with a margin.
const YEARS: usize = 14_464;
const MARGIN: i32 = 8;

/// A `&'static` to a new zeroed table of the given type.
macro_rules! table {
    ($type:ty) => {{
        static TABLE: $type = <$type>::new();
        &TABLE
    }};
}
pub(crate) use table;

pub struct Slots<const WORDS: usize, const SLOTS: usize>([[AtomicU64; WORDS]; SLOTS]);

pub type YearCache = Slots<4, YEARS>;
pub type NewYearCache = Slots<1, YEARS>;
pub type DayNumberCache = Slots<1, { YEARS * MOST_CACHED_MONTHS }>;

impl<const WORDS: usize, const SLOTS: usize> Slots<WORDS, SLOTS> {
    #[allow(clippy::new_without_default)] // Too large for anywhere but a static.
    pub const fn new() -> Self {
        Self([const { [const { AtomicU64::new(0) }; WORDS] }; SLOTS])
    }

    /// The first word that `compute` gives must not be zero: it marks the slot as filled.
    #[inline]
    fn get_or(&self, index: usize, compute: impl FnOnce() -> [u64; WORDS]) -> [u64; WORDS] {
        match self.0.get(index) {
            Some(slot) if slot[0].load(Ordering::Acquire) != 0 => {
                slot.each_ref().map(|word| word.load(Ordering::Relaxed))
            }
            slot => Self::fill(slot, compute),
        }
    }

    #[cold]
    fn fill(
        slot: Option<&[AtomicU64; WORDS]>,
        compute: impl FnOnce() -> [u64; WORDS],
    ) -> [u64; WORDS] {
        let words = compute();
        if let Some(slot) = slot {
            // The first word goes last, and publishes the others.
            for (cell, word) in slot.iter().zip(words).rev() {
                cell.store(word, Ordering::Release);
            }
        }
        words
    }
}

impl NewYearCache {
    /// The first day of a year, for a calendar whose months follow from it. `find` is given a day
    /// near it.
    #[inline]
    pub fn start(&self, pace: &Pace, year: i32, find: impl FnOnce(i64) -> i64) -> i64 {
        let compute = || [(find(pace.estimate_start(year)) << 1 | 1) as u64];
        let [word] = self.get_or(slot_of(pace, year), compute);
        word as i64 >> 1
    }
}

/// A year's slot. Years that have none get an index past the end of every table.
#[inline]
fn slot_of(pace: &Pace, year: i32) -> usize {
    let slot = year - pace.estimate_year(SKY_DAYS.first) + MARGIN;
    usize::try_from(slot).unwrap_or(YEARS).min(YEARS)
}

/// A rule whose years are each computed once.
pub struct Cached<R> {
    pub rule: R,
    pub years: &'static YearCache,
    /// For a rule that skips and repeats day numbers.
    pub day_numbers: Option<&'static DayNumberCache>,
}

/// Wraps a rule in a [`Cached`] with tables of its own.
macro_rules! cached {
    ($rule:expr) => {
        $crate::engine::cache::cached!($rule, None)
    };
    ($rule:expr, with day numbers) => {
        $crate::engine::cache::cached!(
            $rule,
            Some($crate::engine::cache::table!($crate::engine::cache::DayNumberCache))
        )
    };
    ($rule:expr, $day_numbers:expr) => {
        $crate::engine::cache::Cached {
            rule: $rule,
            years: $crate::engine::cache::table!($crate::engine::cache::YearCache),
            day_numbers: $day_numbers,
        }
    };
}
pub(crate) use cached;

impl<R: Rule> Rule for Cached<R> {
    #[inline]
    fn pace(&self) -> Pace {
        self.rule.pace()
    }

    #[inline]
    fn year(&self, number: i32) -> Year {
        match slot_of(&self.pace(), number) {
            YEARS => self.rule.year(number),
            slot => Year::unpack(number, self.years.get_or(slot, || self.rule.year(number).pack())),
        }
    }

    #[inline]
    fn day_numbers(&self, year: &Year, position: usize) -> DayNumbers {
        let compute = || self.rule.day_numbers(year, position);
        let Some(cache) = self.day_numbers else { return compute() };
        let slot = slot_of(&self.pace(), year.number) * MOST_CACHED_MONTHS + position;
        let join = |[low, high]: [u32; 2]| [u64::from(low) | u64::from(high) << 32];
        let [word] = cache.get_or(slot, || join(compute().pack()));
        DayNumbers::unpack([word as u32, (word >> 32) as u32])
    }

    fn basis(&self, year: i32, code: MonthCode) -> Basis {
        self.rule.basis(year, code)
    }
}

/// A [`Shortcut`](super::Shortcut) through an index of the calendar's own. Unless it says otherwise,
/// that has room for 13 months a year, with days that count up from 1.
macro_rules! index {
    () => {
        $crate::engine::cache::index!(13 months, 0)
    };
    ($per_year:literal months) => {
        $crate::engine::cache::index!($per_year months, 0)
    };
    (with day numbers) => {
        $crate::engine::cache::index!(13 months, 13)
    };
    ($per_year:literal months, $numbered:literal) => {{
        use $crate::engine::index::{StaticTables, static_months};
        type Own = StaticTables<{ static_months($per_year) }, { static_months($numbered) }>;
        $crate::engine::Shortcut::indexed($crate::engine::cache::table!(Own).tables())
    }};
}
pub(crate) use index;
