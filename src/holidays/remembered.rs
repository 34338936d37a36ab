//! The dates of each holiday in the years around ours, so that its astronomy runs once.
//!
//! The table is a zeroed static of 256 kB. Threads that race for a slot write the same word, so there
//! is no lock. A word holds a field for each date, the earliest lowest:
//!
//! ```text
//!  31       30..27   26..18   17..9    8..0
//!  filled   unused   third    second   first     each a day of the year from 1, or 0 for none
//! ```

use std::sync::atomic::{AtomicU32, Ordering};

use crate::arithmetic::recurrence::Occurrences;
use crate::error::Result;
use crate::fixed::from_gregorian;

const FIRST_YEAR: i32 = 1800;
const YEARS: usize = 512;
const HOLIDAYS: usize = 128;

const FILLED: u32 = 1 << 31;
const FIELDS: [u32; 3] = [0, 9, 18];
const FIELD_MASK: u32 = 511;

static WORDS: [[AtomicU32; YEARS]; HOLIDAYS] =
    [const { [const { AtomicU32::new(0) }; YEARS] }; HOLIDAYS];

/// The dates of the holiday at `index` in the list, which `compute` gives if they are not known.
pub fn dates(
    index: usize,
    gregorian_year: i32,
    compute: impl FnOnce() -> Result<Occurrences>,
) -> Result<Occurrences> {
    let year_index = gregorian_year.wrapping_sub(FIRST_YEAR) as u32 as usize;
    let Some(slot) = WORDS.get(index).and_then(|years| years.get(year_index)) else {
        return compute();
    };
    let day_zero = from_gregorian(gregorian_year, 1, 1) - 1;
    let mut word = slot.load(Ordering::Relaxed);
    if word == 0 {
        let fields = compute()?.days().zip(FIELDS);
        word = fields.fold(FILLED, |word, (day, shift)| word | ((day - day_zero) as u32) << shift);
        slot.store(word, Ordering::Relaxed);
    }
    let mut found = Occurrences::default();
    for day in FIELDS.map(|shift| word >> shift & FIELD_MASK).into_iter().filter(|&day| day != 0) {
        found.push(day_zero + i64::from(day));
    }
    Ok(found)
}
