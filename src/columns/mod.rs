//! Whole columns at a time. Every element is converted, and the first failure is reported.

#[allow(unsafe_code)]
pub mod kernels;

use crate::arithmetic::parts::{self, Part};
use crate::engine::{Calendar, Date, DayNumbering, Shortcut};
use crate::error::{Result, Status};
use crate::fixed::UNIX_EPOCH;
use kernels::Kernel;

/// What a failed element of a column of numbers becomes.
pub const NO_NUMBER: i64 = i64::MIN;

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

/// A way of storing a day in a column.
pub trait Day: Copy + Default {
    fn fixed(self) -> i64;
}

/// A fixed day.
impl Day for i64 {
    #[inline(always)]
    fn fixed(self) -> i64 {
        self
    }
}

/// Days since 1970.
impl Day for i32 {
    #[inline(always)]
    fn fixed(self) -> i64 {
        i64::from(self) + UNIX_EPOCH
    }
}

pub fn dates_from_days<D: Day>(
    calendar: &Calendar,
    kernel: Kernel,
    days: &[D],
    out: &mut [Date],
) -> Outcome {
    let exact = |day: D| calendar.date(day.fixed());
    match calendar.shortcut {
        Shortcut::Gregorian(years) => by_blocks(
            days,
            out,
            Date::default(),
            |days, out| kernel.gregorian_dates(days, out, years),
            exact,
        ),
        Shortcut::Memo(memo) => {
            with_retries(days, out, Date::default(), |day| memo.date(day.fixed()), exact)
        }
        Shortcut::None => each(days, out, Date::default(), exact),
    }
}

pub fn dates_to_fixed(
    calendar: &Calendar,
    kernel: Kernel,
    dates: &[Date],
    out: &mut [i64],
) -> Outcome {
    let exact = |date| calendar.fixed(date);
    match calendar.shortcut {
        Shortcut::Gregorian(years) => by_blocks(
            dates,
            out,
            NO_NUMBER,
            |dates, out| kernel.gregorian_fixed(dates, out, years),
            exact,
        ),
        Shortcut::Memo(memo) if calendar.about.day_numbering != DayNumbering::Plain => {
            with_retries(dates, out, NO_NUMBER, |date| memo.fixed_by_drift(date), exact)
        }
        Shortcut::Memo(memo) => by_blocks(
            dates,
            out,
            NO_NUMBER,
            |dates, out| kernel.remembered_fixed(memo, dates, out),
            exact,
        ),
        Shortcut::None => each(dates, out, NO_NUMBER, exact),
    }
}

pub fn parts<D: Day>(calendar: &Calendar, days: &[D], part: Part, out: &mut [i64]) -> Outcome {
    if part.of_date(calendar, Date::plain(1, 1, 1)).is_none() {
        return numbers(days, out, |day| parts::part(calendar, day.fixed(), part));
    }
    let mut dates = [Date::default(); BLOCK];
    in_blocks(days, out, |days, out| {
        let dates = &mut dates[..days.len()];
        let outcome = dates_from_days(calendar, Kernel::best(), days, dates);
        read_parts(calendar, dates, part, out);
        outcome
    })
}

/// A zeroed date, which is a failed one, has no parts.
#[inline(never)]
fn read_parts(calendar: &Calendar, dates: &[Date], part: Part, out: &mut [i64]) {
    #[inline(always)]
    fn read(dates: &[Date], out: &mut [i64], part_of: impl Fn(Date) -> Option<i64>) {
        for (&date, out) in dates.iter().zip(out) {
            *out = if date.month == 0 { None } else { part_of(date) }.unwrap_or(NO_NUMBER);
        }
    }
    // The parts that reports group by get loops with no choice left in them.
    match part {
        Part::Year => read(dates, out, |date| Part::Year.of_date(calendar, date)),
        Part::Month => read(dates, out, |date| Part::Month.of_date(calendar, date)),
        _ => read(dates, out, |date| part.of_date(calendar, date)),
    }
}

/// Applies an operation to each element.
pub fn numbers<I: Copy>(
    input: &[I],
    out: &mut [i64],
    operation: impl Fn(I) -> Result<i64>,
) -> Outcome {
    each(input, out, NO_NUMBER, operation)
}

/// Small enough that a block with one unusual element is cheap to redo, and stays in cache.
pub const BLOCK: usize = 256;

/// Runs `convert` on each block in turn, whatever fails.
fn in_blocks<I, O>(
    input: &[I],
    out: &mut [O],
    mut convert: impl FnMut(&[I], &mut [O]) -> Outcome,
) -> Outcome {
    let mut outcome = Ok(());
    for (block, (input, out)) in input.chunks(BLOCK).zip(out.chunks_mut(BLOCK)).enumerate() {
        outcome = outcome.and(convert(input, out).map_err(|failure| failure.in_block(block)));
    }
    outcome
}

/// `quick` converts a whole block, or says that it could not; then `exact` does each element.
fn by_blocks<I: Copy, O: Copy>(
    input: &[I],
    out: &mut [O],
    none: O,
    quick: impl Fn(&[I], &mut [O]) -> bool,
    exact: impl Fn(I) -> Result<O>,
) -> Outcome {
    in_blocks(
        input,
        out,
        |input, out| if quick(input, out) { Ok(()) } else { each(input, out, none, &exact) },
    )
}

/// `quick` converts what it can, and `exact` each element at which it stops.
fn with_retries<I: Copy, O: Copy>(
    input: &[I],
    out: &mut [O],
    none: O,
    quick: impl Fn(I) -> Option<O> + Copy,
    exact: impl Fn(I) -> Result<O>,
) -> Outcome {
    let (mut outcome, mut index) = (Ok(()), 0);
    loop {
        index += leading(&input[index..], &mut out[index..], quick);
        let Some(&element) = input.get(index) else { return outcome };
        out[index] = exact(element).unwrap_or_else(|status| {
            outcome = outcome.and(Err(Failure { index, status }));
            none
        });
        index += 1;
    }
}

/// Converts elements until one gives `None`, and says how many it did. It stands alone so that its
/// loop, the hottest in the library, has every register to itself.
#[inline(never)]
fn leading<I: Copy, O>(input: &[I], out: &mut [O], convert: impl Fn(I) -> Option<O>) -> usize {
    const UNROLL: usize = 4;
    let stop_in = |input: &[I], out: &mut [O]| {
        input
            .iter()
            .zip(out)
            .position(|(element, out)| convert(*element).map(|value| *out = value).is_none())
    };
    let (groups, out_groups) = (input.as_chunks::<UNROLL>().0, out.as_chunks_mut::<UNROLL>().0);
    let whole =
        groups.iter().zip(out_groups).position(|(input, out)| stop_in(input, out).is_some());
    let done = UNROLL * whole.unwrap_or(groups.len());
    stop_in(&input[done..], &mut out[done..]).map_or(input.len(), |stop| done + stop)
}

#[inline(always)]
fn each<I: Copy, O: Copy>(
    input: &[I],
    out: &mut [O],
    none: O,
    convert: impl Fn(I) -> Result<O>,
) -> Outcome {
    let mut outcome = Ok(());
    for (index, (&element, out)) in input.iter().zip(out).enumerate() {
        match convert(element) {
            Ok(value) => *out = value,
            Err(status) => {
                *out = none;
                outcome = outcome.and(Err(Failure { index, status }));
            }
        }
    }
    outcome
}
