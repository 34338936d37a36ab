//! With no holidays, every week is like every other, so adding a count to a column is a look-up.

use super::ranks::Ranks;
use super::roll::Roll;
use super::week::Week;
use crate::fixed::to_gregorian;

/// How many days each weekday, from Monday, moves.
pub struct Moves {
    /// When it is only rolled, to the following and to the preceding working day.
    rolled: [[i64; 7]; 2],
    /// When the count is then added.
    added: [[i64; 7]; 2],
}

const FOLLOWING: usize = 0;
const PRECEDING: usize = 1;

impl Moves {
    /// None if the count is too large to add to the week that serves as the model.
    pub fn new(ranks: Ranks, count: i64) -> Option<Self> {
        let table = |count| {
            let mut table = [[0; 7]; 2];
            for (roll, week) in [Roll::Following, Roll::Preceding].into_iter().zip(&mut table) {
                for (fixed, distance) in (1..).zip(week) {
                    *distance = ranks.add(fixed, count, roll).ok()? - fixed;
                }
            }
            Some(table)
        };
        Some(Self { rolled: table(0)?, added: table(count)? })
    }

    #[inline(always)]
    pub fn following(&self, fixed: i64) -> i64 {
        self.added[FOLLOWING][Week::weekday_index(fixed)]
    }

    #[inline(always)]
    pub fn preceding(&self, fixed: i64) -> i64 {
        self.added[PRECEDING][Week::weekday_index(fixed)]
    }

    #[inline(always)]
    pub fn modified_following(&self, fixed: i64) -> i64 {
        let weekday = Week::weekday_index(fixed);
        let stays = in_same_month(fixed, fixed + self.rolled[FOLLOWING][weekday]);
        self.added[if stays { FOLLOWING } else { PRECEDING }][weekday]
    }

    #[inline(always)]
    pub fn modified_preceding(&self, fixed: i64) -> i64 {
        let weekday = Week::weekday_index(fixed);
        let stays = in_same_month(fixed + self.rolled[PRECEDING][weekday], fixed);
        self.added[if stays { PRECEDING } else { FOLLOWING }][weekday]
    }
}

#[inline(always)]
fn in_same_month(earlier: i64, later: i64) -> bool {
    i64::from(to_gregorian(later).2) > later - earlier
}
