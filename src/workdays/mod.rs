//! Working days: a weekend and a list of closed days, with the meanings of NumPy's `busday` functions.
//!
//! Every working day has a rank, one more than that of the working day before it. Counting is then
//! a difference of ranks, and adding is finding the day that has a rank, so neither walks the days
//! between.

mod tally;
mod week;

use crate::columns::{Failure, NO_NUMBER, Outcome};
use crate::engine::Month;
use crate::error::{Error, Result, Status, error};
use crate::fixed::{ALL_DAYS, to_gregorian};
use crate::lookup::{same_name, unknown_name};
use crate::memory;
use tally::Tally;
use week::Week;

/// Where a day that is not a working day goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Roll {
    Reject,
    Following,
    Preceding,
    /// The following working day, unless that is in another Gregorian month.
    ModifiedFollowing,
    /// The preceding working day, unless that is in another Gregorian month.
    ModifiedPreceding,
}

impl Roll {
    /// Reads one of our names, or one of NumPy's.
    pub fn from_name(typed: &str) -> Result<Self, Error> {
        const NAMES: [(&str, Roll); 10] = [
            ("reject", Roll::Reject),
            ("following", Roll::Following),
            ("preceding", Roll::Preceding),
            ("modified-following", Roll::ModifiedFollowing),
            ("modified-preceding", Roll::ModifiedPreceding),
            ("raise", Roll::Reject),
            ("forward", Roll::Following),
            ("backward", Roll::Preceding),
            ("modifiedfollowing", Roll::ModifiedFollowing),
            ("modifiedpreceding", Roll::ModifiedPreceding),
        ];
        let found = NAMES.iter().find(|(name, _)| same_name(typed, name)).map(|&(_, roll)| roll);
        found.ok_or_else(|| unknown_name("roll", typed, NAMES.iter().map(|&(name, _)| name)))
    }
}

pub struct Workdays {
    week: Week,
    /// The closed days that are not in the weekend anyway, as [`Week::rank`] numbers them.
    closed: Tally,
    /// For each of those, the rank of the next working day.
    reopenings: Tally,
}

impl Workdays {
    /// Bit 0 of `weekend` is Monday. The closed days may be in any order, and may repeat.
    pub fn new(weekend: i32, closed_days: &[i64]) -> Result<Self, Error> {
        let week = Week::new(weekend)?;
        let mut closed = memory::with_capacity(closed_days.len())?;
        for (index, &day) in closed_days.iter().enumerate() {
            if !ALL_DAYS.contains(day) {
                let status = Status::OutOfRange;
                return Err(error!(status, "the holiday at index {index}, {day}, is {status}"));
            }
            if week.rank(day + 1) > week.rank(day) {
                closed.push(week.rank(day));
            }
        }
        closed.sort_unstable();
        closed.dedup();
        let reopenings = closed.iter().zip(0..).map(|(rank, earlier)| Ok(rank - earlier));
        let reopenings = Tally::new(memory::collect::<_, Status>(reopenings)?)?;
        Ok(Self { week, closed: Tally::new(closed)?, reopenings })
    }

    pub fn is_working(&self, fixed: i64) -> Result<bool> {
        Ok(self.rank(ALL_DAYS.check(fixed)?) < self.rank(fixed + 1))
    }

    /// Rolls a day to a working day, and then moves by `count` of them.
    #[inline(always)]
    pub fn add(&self, fixed: i64, count: i64, roll: Roll) -> Result<i64> {
        // No two days in range are further apart, and the sum below then cannot overflow.
        if count.unsigned_abs() > ALL_DAYS.days().unsigned_abs() {
            return Err(Status::OutOfRange);
        }
        ALL_DAYS.check(self.day_at(self.rolled_rank(ALL_DAYS.check(fixed)?, roll)? + count))
    }

    /// The working days from `from`, which counts, to `to`, which does not. Backward, it is negative.
    #[inline(always)]
    pub fn between(&self, from: i64, to: i64) -> Result<i64> {
        let backward = i64::from(ALL_DAYS.check(to)? < ALL_DAYS.check(from)?);
        Ok(self.rank(to + backward) - self.rank(from + backward))
    }

    pub fn add_each(&self, days: &[i64], counts: &[i64], roll: Roll, out: &mut [i64]) -> Outcome {
        each_pair(
            days,
            counts,
            out,
            #[inline(always)]
            |fixed, count| self.add(fixed, count, roll),
        )
    }

    pub fn between_each(&self, from: &[i64], to: &[i64], out: &mut [i64]) -> Outcome {
        each_pair(
            from,
            to,
            out,
            #[inline(always)]
            |from, to| self.between(from, to),
        )
    }

    /// The `nth` working day of a month, or counted from its end when `nth` is negative.
    pub fn nth_of_month(&self, month: &Month, nth: i32) -> Result<i64> {
        let span = month.span();
        let rank = match nth {
            0 => return Err(Status::BadArgument),
            1.. => self.rank(span.first) + i64::from(nth) - 1,
            _ => self.rank(span.last + 1) + i64::from(nth),
        };
        span.check(self.day_at(rank)).map_err(|_| Status::NotFound)
    }

    #[inline(always)]
    fn rolled_rank(&self, fixed: i64, roll: Roll) -> Result<i64> {
        let following = || self.rank(fixed);
        let preceding = || self.rank(fixed + 1) - 1;
        let within_month = |preferred: i64, other: i64| {
            let stays = preferred == other || in_same_month(self.day_at(preferred), fixed);
            if stays { preferred } else { other }
        };
        Ok(match roll {
            Roll::Reject if following() != preceding() => return Err(Status::Day),
            Roll::Reject | Roll::Following => following(),
            Roll::Preceding => preceding(),
            Roll::ModifiedFollowing => within_month(following(), preceding()),
            Roll::ModifiedPreceding => within_month(preceding(), following()),
        })
    }

    /// The rank of the first working day on or after a day.
    #[inline(always)]
    fn rank(&self, fixed: i64) -> i64 {
        let but_for_closures = self.week.rank(fixed);
        but_for_closures - self.closed.below(but_for_closures)
    }

    #[inline(always)]
    fn day_at(&self, rank: i64) -> i64 {
        self.week.day_at(rank + self.reopenings.below(rank + 1))
    }
}

#[inline(always)]
fn each_pair(
    firsts: &[i64],
    seconds: &[i64],
    out: &mut [i64],
    operation: impl Fn(i64, i64) -> Result<i64>,
) -> Outcome {
    let mut outcome = Ok(());
    for (index, ((&first, &second), out)) in firsts.iter().zip(seconds).zip(out).enumerate() {
        *out = operation(first, second).unwrap_or_else(|status| {
            outcome = outcome.and(Err(Failure { index, status }));
            NO_NUMBER
        });
    }
    outcome
}

fn in_same_month(one: i64, other: i64) -> bool {
    let ((year, month, _), (other_year, other_month, _)) = (to_gregorian(one), to_gregorian(other));
    (year, month) == (other_year, other_month)
}
