//! The checks and the report that every column export goes through.

use super::boundary::{is_empty, slice, slice_mut};
use crate::columns::{BLOCK, Outcome};
use crate::error::{Result, Status};

/// Checks both arrays, runs `convert`, and reports its first failure.
pub unsafe fn column<I: Copy + Default, O>(
    input: *const I,
    count: usize,
    out: *mut O,
    first_failed: *mut usize,
    convert: impl Fn(&[I], &mut [O]) -> Outcome,
) -> Result<()> {
    unsafe {
        paired_column(input, input, count, out, first_failed, |input, _, out| convert(input, out))
    }
}

/// Like [`column`], with two inputs. The output may be either of them, or both.
pub unsafe fn paired_column<A: Copy + Default, B: Copy + Default, O>(
    first: *const A,
    second: *const B,
    count: usize,
    out: *mut O,
    first_failed: *mut usize,
    convert: impl Fn(&[A], &[B], &mut [O]) -> Outcome,
) -> Result<()> {
    let outcome = if is_output(first, out, count)? | is_output(second, out, count)? {
        unsafe { in_place(first, second, count, out, &convert) }?
    } else {
        unsafe { convert(slice(first, count)?, slice(second, count)?, slice_mut(out, count)?) }
    };
    if !first_failed.is_null() {
        unsafe { first_failed.write(outcome.map_or_else(|failure| failure.index, |()| count)) };
    }
    outcome.map_err(|failure| failure.status)
}

/// Whether an input is the output array itself. Any other overlap is refused.
fn is_output<I, O>(input: *const I, out: *const O, count: usize) -> Result<bool> {
    let overlap = !(is_empty(input, count)? | is_empty(out, count)?)
        && input.addr() < out.wrapping_add(count).addr()
        && out.addr() < input.wrapping_add(count).addr();
    let is_same = input.addr() == out.addr() && size_of::<I>() == size_of::<O>();
    if overlap && !is_same { Err(Status::BadArgument) } else { Ok(overlap) }
}

/// Converts from copies of the inputs, a block at a time.
#[inline(never)]
unsafe fn in_place<A: Copy + Default, B: Copy + Default, O>(
    first: *const A,
    second: *const B,
    count: usize,
    out: *mut O,
    convert: &impl Fn(&[A], &[B], &mut [O]) -> Outcome,
) -> Result<Outcome> {
    let (mut firsts, mut seconds) = ([A::default(); BLOCK], [B::default(); BLOCK]);
    let mut outcome = Ok(());
    for (block, start) in (0..count).step_by(BLOCK).enumerate() {
        let length = BLOCK.min(count - start);
        let (firsts, seconds) = (&mut firsts[..length], &mut seconds[..length]);
        // SAFETY: the inputs are no longer borrowed when the output is.
        let out = unsafe {
            firsts.copy_from_slice(slice(first.add(start), length)?);
            seconds.copy_from_slice(slice(second.add(start), length)?);
            slice_mut(out.add(start), length)?
        };
        outcome =
            outcome.and(convert(firsts, seconds, out).map_err(|failure| failure.in_block(block)));
    }
    Ok(outcome)
}
