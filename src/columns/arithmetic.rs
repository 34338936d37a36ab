//! Columns of rounding, adding, differences and parts, over fixed days.

use super::kernels::Kernel;
use super::loops::{Input, Job, NO_NUMBER, Outcome};
use crate::arithmetic::{
    Interval, Part, Unit, add, difference, indexed, indexed_parts, intervals, parts,
};
use crate::engine::{Calendar, Overflow};
use crate::error::Result;

fn job<'a, I: Input>(
    calendar: &'a Calendar,
    input: I,
    out: &'a mut [i64],
    exact: &'a dyn Fn(usize) -> Result<i64>,
) -> Job<'a, I, i64> {
    Job { calendar, kernel: Kernel::best(), input, out, none: NO_NUMBER, exact }
}

/// Runs a job, with a loop of its own for each listed value of `$choice`, in which that is a
/// constant. The other values share one more loop.
macro_rules! specialised {
    ($job:expr, $choice:ident: $kind:ident[$($variant:ident),*], |$index:ident, $element:pat_param| $quick:expr) => {
        match $choice {
            $($kind::$variant => $job.run(#[inline(always)] move |$index, $element| {
                let $choice = $kind::$variant;
                $quick
            }),)*
            _ => $job.run(#[inline(always)] move |$index, $element| $quick),
        }
    };
}

pub fn floor(calendar: &Calendar, days: &[i64], interval: Interval, out: &mut [i64]) -> Outcome {
    let exact = |at: usize| intervals::floor(calendar, days[at], interval);
    specialised!(
        job(calendar, days, out, &exact),
        interval: Interval[Week, Month, Quarter, Year],
        |index, day| indexed::floor(&calendar.about, index, day, interval)
    )
}

pub fn last_day(calendar: &Calendar, days: &[i64], interval: Interval, out: &mut [i64]) -> Outcome {
    let exact = |at: usize| intervals::last_day(calendar, days[at], interval);
    specialised!(
        job(calendar, days, out, &exact),
        interval: Interval[Week, Month, Quarter, Year],
        |index, day| indexed::last_day(&calendar.about, index, day, interval)
    )
}

/// Adds one count to every day.
pub fn add(
    calendar: &Calendar,
    days: &[i64],
    (count, unit, overflow): (i64, Unit, Overflow),
    out: &mut [i64],
) -> Outcome {
    let exact = |at: usize| add::add(calendar, days[at], count, unit, overflow);
    specialised!(
        job(calendar, days, out, &exact),
        unit: Unit[Days, Months, Years],
        |index, day| indexed::add(&calendar.about, index, day, count, unit, overflow)
    )
}

/// Adds its own count to each day.
pub fn add_each(
    calendar: &Calendar,
    days: &[i64],
    (counts, unit, overflow): (&[i64], Unit, Overflow),
    out: &mut [i64],
) -> Outcome {
    let exact = |at: usize| add::add(calendar, days[at], counts[at], unit, overflow);
    specialised!(
        job(calendar, (days, counts), out, &exact),
        unit: Unit[Days, Months, Years],
        |index, (day, count)| indexed::add(&calendar.about, index, day, count, unit, overflow)
    )
}

pub fn difference(
    calendar: &Calendar,
    from: &[i64],
    to: &[i64],
    unit: Unit,
    out: &mut [i64],
) -> Outcome {
    let exact = |at: usize| difference::difference(calendar, from[at], to[at], unit);
    specialised!(
        job(calendar, (from, to), out, &exact),
        unit: Unit[Days, Months, Years],
        |index, (from, to)| indexed::difference(&calendar.about, index, from, to, unit)
    )
}

pub fn part(calendar: &Calendar, days: &[i64], part: Part, out: &mut [i64]) -> Outcome {
    let exact = |at: usize| parts::part(calendar, days[at], part);
    specialised!(
        job(calendar, days, out, &exact),
        part: Part[
            Year, Month, LeapMonth, OrdinalMonth, Day, LeapDay, Quarter, Week, WeekYear, WeekOfMonth,
            Weekday, PositionInWeek, Weekend, DayOfYear, DaysInMonth, DaysInYear, MonthsInYear,
            WeeksInYear, DaysRemainingInMonth, DaysRemainingInYear, LeapYear, RelatedGregorianYear,
            ExtendedYear, CyclicYear, Fortnight, DayOfFortnight
        ],
        |index, day| indexed_parts::part(&calendar.about, index, day, part)
    )
}
