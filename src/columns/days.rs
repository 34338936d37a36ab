//! The two ways of storing days in a column. Operations are written for fixed days, and Arrow's
//! date32 is widened and narrowed around them, a block at a time.

use std::ops::Range;

use super::kernels::{Kernel, Stored};
use super::loops::{BLOCK, Failure, NO_NUMBER, Outcome, in_blocks};
use crate::error::Status;
use crate::fixed::UNIX_EPOCH;

/// What a failed element of a column of date32 becomes.
pub const NO_DATE32: i32 = i32::MIN;

type Block = [i64; BLOCK];

/// What the least date32 means in an input.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Least {
    Day,
    /// It is what an earlier operation made of a failed element, and fails again.
    Failure,
}

/// A way of storing a day in a column.
pub trait Day: Stored + Default {
    /// A block as fixed days, in `spare` if they are not that already.
    fn read<'a>(block: &'a [Self], spare: &'a mut Block, least: Least) -> &'a [i64];

    /// Stores the fixed days that `make` gives for a block.
    fn write(
        out: &mut [Self],
        spare: &mut Block,
        make: impl FnOnce(&mut [i64]) -> Outcome,
    ) -> Outcome;
}

/// A fixed day.
impl Day for i64 {
    fn read<'a>(block: &'a [i64], _: &'a mut Block, _: Least) -> &'a [i64] {
        block
    }

    fn write(out: &mut [i64], _: &mut Block, make: impl FnOnce(&mut [i64]) -> Outcome) -> Outcome {
        make(out)
    }
}

/// Days since 1970.
impl Day for i32 {
    fn read<'a>(block: &'a [i32], spare: &'a mut Block, least: Least) -> &'a [i64] {
        let fixed = &mut spare[..block.len()];
        if Kernel::best().widen(block, fixed) && least == Least::Failure {
            let failed = block.iter().zip(&mut *fixed).filter(|(day, _)| **day == NO_DATE32);
            failed.for_each(|(_, fixed)| *fixed = NO_NUMBER);
        }
        fixed
    }

    fn write(
        out: &mut [i32],
        spare: &mut Block,
        make: impl FnOnce(&mut [i64]) -> Outcome,
    ) -> Outcome {
        let fixed = &mut spare[..out.len()];
        let outcome = make(fixed);
        if Kernel::best().narrow(fixed, out) { outcome } else { narrow_each(fixed, out, outcome) }
    }
}

/// For a block in which some element has failed, or is too far away for date32.
fn narrow_each(fixed: &[i64], out: &mut [i32], outcome: Outcome) -> Outcome {
    for (&fixed, out) in fixed.iter().zip(&mut *out) {
        *out = i32::try_from(fixed.saturating_sub(UNIX_EPOCH)).unwrap_or(NO_DATE32);
    }
    let Some(index) = out.iter().position(|&day| day == NO_DATE32) else { return outcome };
    let own = outcome.err().filter(|failure| failure.index == index);
    Err(own.unwrap_or(Failure { index, status: Status::OutOfRange }))
}

/// Stores fixed days as `D`. `make` is told which elements each block holds.
pub fn as_days<D: Day>(
    out: &mut [D],
    mut make: impl FnMut(Range<usize>, &mut [i64]) -> Outcome,
) -> Outcome {
    let mut spare = [0; BLOCK];
    in_blocks(out, |elements, out| D::write(out, &mut spare, |out| make(elements, out)))
}

/// Runs an operation from fixed days to fixed days on columns of `D`.
pub fn days_to_days<D: Day>(
    days: &[D],
    out: &mut [D],
    operation: impl Fn(Range<usize>, &[i64], &mut [i64]) -> Outcome,
) -> Outcome {
    let mut spare = [0; BLOCK];
    as_days(out, |elements, out| {
        operation(elements.clone(), D::read(&days[elements], &mut spare, Least::Failure), out)
    })
}

/// Runs an operation from fixed days to numbers on a column of `D`, in which every value is a day.
pub fn days_to_numbers<D: Day>(
    days: &[D],
    out: &mut [i64],
    operation: impl Fn(&[i64], &mut [i64]) -> Outcome,
) -> Outcome {
    let mut spare = [0; BLOCK];
    in_blocks(out, |elements, out| operation(D::read(&days[elements], &mut spare, Least::Day), out))
}

pub fn day_pairs_to_numbers<D: Day>(
    (from, to): (&[D], &[D]),
    out: &mut [i64],
    operation: impl Fn(&[i64], &[i64], &mut [i64]) -> Outcome,
) -> Outcome {
    let [mut first, mut second] = [[0; BLOCK]; 2];
    in_blocks(out, |elements, out| {
        operation(
            D::read(&from[elements.clone()], &mut first, Least::Failure),
            D::read(&to[elements], &mut second, Least::Failure),
            out,
        )
    })
}
