//! Working days: a weekend and a list of closed days, with the meanings of NumPy's `busday` functions.

mod moves;
mod ranks;
mod roll;
mod tally;
mod week;

use crate::columns::{BLOCK, Failure, NO_NUMBER, Outcome, numbers};
use crate::error::{Error, Result, Status, error};
use crate::fixed::ALL_DAYS;
use crate::memory;
use moves::Moves;
use ranks::{Closures, Ranks};
pub use roll::Roll;
use week::Week;

pub struct Workdays {
    week: Week,
    closures: Option<Closures>,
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
        let closures = (!closed.is_empty()).then(|| Closures::new(closed)).transpose()?;
        Ok(Self { week, closures })
    }

    #[inline(always)]
    pub fn ranks(&self) -> Ranks<'_> {
        Ranks { week: &self.week, closures: self.closures.as_ref() }
    }

    /// Adds one count to a block of a column.
    pub fn add_to_all(&self, days: &[i64], count: i64, roll: Roll, out: &mut [i64]) -> Outcome {
        let moves = self.closures.is_none().then(|| Moves::new(self.ranks(), count)).flatten();
        match (moves, roll) {
            (Some(moves), Roll::Following) => add_by(days, out, |day| moves.following(day)),
            (Some(moves), Roll::Preceding) => add_by(days, out, |day| moves.preceding(day)),
            (Some(moves), Roll::ModifiedFollowing) => {
                add_by(days, out, |day| moves.modified_following(day))
            }
            (Some(moves), Roll::ModifiedPreceding) => {
                add_by(days, out, |day| moves.modified_preceding(day))
            }
            _ => self.add_each(days, &[count; BLOCK], roll, out),
        }
    }

    pub fn add_each(&self, days: &[i64], counts: &[i64], roll: Roll, out: &mut [i64]) -> Outcome {
        each_pair(
            days,
            counts,
            out,
            #[inline(always)]
            |fixed, count| self.ranks().add(fixed, count, roll),
        )
    }

    pub fn between_each(&self, from: &[i64], to: &[i64], out: &mut [i64]) -> Outcome {
        each_pair(from, to, out, |from, to| self.ranks().between(from, to))
    }
}

#[inline(always)]
fn add_by(days: &[i64], out: &mut [i64], distance: impl Fn(i64) -> i64) -> Outcome {
    numbers(days, out, |fixed| ALL_DAYS.check(fixed + distance(ALL_DAYS.check(fixed)?)))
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
