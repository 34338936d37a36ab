//! Columns of days to dates, and back.

use super::days::{Day, Least, as_days};
use super::kernels::Kernel;
use super::loops::{BLOCK, Job, NO_NUMBER, Outcome, in_blocks};
use crate::engine::{Calendar, Date};

pub fn dates_from_days<D: Day>(
    calendar: &Calendar,
    kernel: Kernel,
    days: &[D],
    out: &mut [Date],
) -> Outcome {
    let mut spare = [0; BLOCK];
    in_blocks(out, |elements, out| {
        let days = &days[elements];
        if kernel.dates(calendar.formula(), days, out) {
            return Ok(());
        }
        dates_by_index(calendar, kernel, D::read(days, &mut spare, Least::Day), out)
    })
}

fn dates_by_index(calendar: &Calendar, kernel: Kernel, input: &[i64], out: &mut [Date]) -> Outcome {
    let exact = &|at: usize| calendar.date_inlined(input[at]);
    Job { calendar, kernel, input, out, none: Date::default(), exact }.run(
        #[inline(always)]
        |index, day| index.date(day),
    )
}

pub fn dates_to_days<D: Day>(
    calendar: &Calendar,
    kernel: Kernel,
    dates: &[Date],
    out: &mut [D],
) -> Outcome {
    as_days(out, |elements, out| dates_to_fixed(calendar, kernel, &dates[elements], out))
}

fn dates_to_fixed(calendar: &Calendar, kernel: Kernel, input: &[Date], out: &mut [i64]) -> Outcome {
    if kernel.fixed(calendar.formula(), input, out) {
        return Ok(());
    }
    let exact = &|at: usize| calendar.fixed_inlined(input[at]);
    Job { calendar, kernel, input, out, none: NO_NUMBER, exact }.run(
        #[inline(always)]
        |index, date| index.fixed(date),
    )
}
