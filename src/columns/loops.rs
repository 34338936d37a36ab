//! The loops that columns run in, and how they report a failure.

use super::kernels::Kernel;
use crate::engine::Calendar;
use crate::engine::index::Index;
use crate::error::{Result, Status};

/// What a failed element of a column of numbers becomes.
pub const NO_NUMBER: i64 = i64::MIN;

/// Small enough that a block with one unusual element is cheap to redo, and stays in cache.
pub const BLOCK: usize = 256;

/// The first element that failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Failure {
    pub index: usize,
    pub status: Status,
}

impl Failure {
    /// This failure of one block, as a failure of the whole column.
    pub fn in_block(self, block: usize) -> Self {
        Self { index: block * BLOCK + self.index, ..self }
    }
}

pub type Outcome = Result<(), Failure>;

/// Applies an operation to each element.
#[inline(always)]
pub fn numbers<I: Copy>(
    input: &[I],
    out: &mut [i64],
    operation: impl Fn(I) -> Result<i64>,
) -> Outcome {
    let mut outcome = Ok(());
    for (index, (&element, out)) in input.iter().zip(out).enumerate() {
        *out = operation(element).unwrap_or_else(|status| {
            outcome = outcome.and(Err(Failure { index, status }));
            NO_NUMBER
        });
    }
    outcome
}

/// Runs `convert` on each block of the output in turn, whatever fails. It is told which elements
/// those are.
pub(super) fn in_blocks<O>(
    out: &mut [O],
    mut convert: impl FnMut(std::ops::Range<usize>, &mut [O]) -> Outcome,
) -> Outcome {
    let mut outcome = Ok(());
    for (block, out) in out.chunks_mut(BLOCK).enumerate() {
        let elements = block * BLOCK..block * BLOCK + out.len();
        outcome = outcome.and(convert(elements, out).map_err(|failure| failure.in_block(block)));
    }
    outcome
}

/// One or two input arrays.
pub(super) trait Input: Copy {
    type Element;

    fn elements_from(self, start: usize) -> impl Iterator<Item = Self::Element>;
}

impl<T: Copy> Input for &[T] {
    type Element = T;

    #[inline(always)]
    fn elements_from(self, start: usize) -> impl Iterator<Item = T> {
        self[start..].iter().copied()
    }
}

impl Input for (&[i64], &[i64]) {
    type Element = (i64, i64);

    #[inline(always)]
    fn elements_from(self, start: usize) -> impl Iterator<Item = (i64, i64)> {
        self.0.elements_from(start).zip(self.1.elements_from(start))
    }
}

/// A column that is answered from a calendar's index, and by the rule where that cannot be done.
pub(super) struct Job<'a, I, O> {
    pub calendar: &'a Calendar,
    pub kernel: Kernel,
    pub input: I,
    pub out: &'a mut [O],
    /// What a failed element becomes.
    pub none: O,
    /// The answer for the element at an index. It also fills the calendar's index.
    pub exact: &'a dyn Fn(usize) -> Result<O>,
}

impl<I: Input, O: Copy> Job<'_, I, O> {
    /// `quick` should be a closure that is always inlined.
    pub fn run(self, quick: impl Fn(Index, I::Element) -> Option<O> + Copy) -> Outcome {
        let Self { calendar, kernel, input, out, none, exact } = self;
        let index = calendar.prepared_index();
        if index.has_day_numbers() {
            retrying(out, none, exact, &|start, out| {
                leading(
                    kernel,
                    input,
                    start,
                    out,
                    #[inline(always)]
                    move |element| quick(index, element),
                )
            })
        } else {
            retrying(out, none, exact, &|start, out| {
                leading(
                    kernel,
                    input,
                    start,
                    out,
                    #[inline(always)]
                    move |element| quick(index.without_day_numbers(), element),
                )
            })
        }
    }
}

/// `quick` does what it can from an element on, and says how many it did. `exact` does the next.
#[inline(never)]
fn retrying<O: Copy>(
    out: &mut [O],
    none: O,
    exact: &dyn Fn(usize) -> Result<O>,
    quick: &dyn Fn(usize, &mut [O]) -> usize,
) -> Outcome {
    let (mut outcome, mut index) = (Ok(()), 0);
    loop {
        index += quick(index, &mut out[index..]);
        let Some(out) = out.get_mut(index) else { return outcome };
        *out = exact(index).unwrap_or_else(|status| {
            outcome = outcome.and(Err(Failure { index, status }));
            none
        });
        index += 1;
    }
}

/// Converts elements until one gives `None`, and says how many it did. The loop makes no call, so
/// it has every register to itself.
#[inline(always)]
fn leading<I: Input, O>(
    kernel: Kernel,
    input: I,
    start: usize,
    out: &mut [O],
    convert: impl Fn(I::Element) -> Option<O>,
) -> usize {
    kernel.run_scalar(
        #[inline(always)]
        move || {
            let count = out.len();
            for (done, (element, out)) in input.elements_from(start).zip(out).enumerate() {
                let Some(value) = convert(element) else { return done };
                *out = value;
            }
            count
        },
    )
}
