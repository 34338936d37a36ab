//! A sorted list that says how many of its numbers are below any other.

use crate::error::Result;
use crate::memory;

pub enum Tally {
    /// The answer for `least` and for each number after it, until the answer stops changing.
    Table { least: i64, below: Vec<u32> },
    /// The numbers themselves, where they are too far apart for a table.
    List(Vec<i64>),
}

impl Tally {
    /// Four thousand years of weekdays, in 4 MB.
    const LONGEST_TABLE: i64 = 1 << 20;
    /// A list with less than one holiday in two years is short enough to search.
    const MOST_ENTRIES_PER_NUMBER: i64 = 512;

    pub fn new(sorted: Vec<i64>) -> Result<Self> {
        let least = sorted.first().copied().unwrap_or(0);
        let spread = sorted.last().map_or(0, |greatest| greatest - least);
        if spread > Self::LONGEST_TABLE.min(Self::MOST_ENTRIES_PER_NUMBER * sorted.len() as i64) {
            return Ok(Self::List(sorted));
        }
        let mut below = memory::with_capacity(spread as usize + 2)?;
        for (earlier, number) in sorted.iter().enumerate() {
            below.resize((number - least) as usize + 1, earlier as u32);
        }
        below.push(sorted.len() as u32);
        Ok(Self::Table { least, below })
    }

    #[inline(always)]
    pub fn below(&self, number: i64) -> i64 {
        match self {
            Self::Table { least, below } => {
                below[((number - least).max(0) as u64).min(below.len() as u64 - 1) as usize].into()
            }
            Self::List(sorted) => sorted.partition_point(|&listed| listed < number) as i64,
        }
    }
}
