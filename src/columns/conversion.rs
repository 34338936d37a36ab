//! Columns of days to dates, and back.

use super::days::Day;
use super::kernels::Kernel;
use super::loops::{Job, Outcome, in_blocks};
use super::streams::{Sink, Source, Streamed};
use crate::engine::index::Index;
use crate::engine::{Calendar, Date, Formula};
use crate::error::Result;

pub fn dates_from_days<D: Day>(
    calendar: &Calendar,
    kernel: Kernel,
    days: &[D],
    out: &mut [Date],
) -> Outcome {
    let by_index = |days: &[D], out: &mut [Date]| {
        kernel.run_job(calendar, days.len(), ToDates { calendar, days: D::source(days), out })
    };
    match calendar.formula() {
        Formula::None => by_index(days, out),
        formula => in_blocks(out, |elements, out| {
            let days = &days[elements];
            if kernel.dates(formula, days, out) { Ok(()) } else { by_index(days, out) }
        }),
    }
}

pub fn dates_to_days<D: Day>(
    calendar: &Calendar,
    kernel: Kernel,
    dates: &[Date],
    out: &mut [D],
) -> Outcome {
    let by_index = |dates: &[Date], out: &mut [D]| {
        kernel.run_job(calendar, dates.len(), ToDays { calendar, dates, out: D::sink(out) })
    };
    match calendar.formula() {
        Formula::None => by_index(dates, out),
        formula => in_blocks(out, |elements, out| {
            let dates = &dates[elements];
            if kernel.fixed(formula, dates, out) { Ok(()) } else { by_index(dates, out) }
        }),
    }
}

struct ToDates<'a> {
    calendar: &'a Calendar,
    days: Source<'a>,
    out: &'a mut [Date],
}

impl Job for ToDates<'_> {
    #[inline(always)]
    fn quickly<L: Streamed>(&mut self, index: &Index<L>, at: usize) -> Option<()> {
        L::store_halves(index.dates(self.days.load(at))?, &mut self.out[at..]);
        Some(())
    }

    fn exactly(&mut self, at: usize) -> Result<()> {
        let date = self.calendar.date_inlined(self.days.get(at));
        self.out[at] = date.unwrap_or_default();
        date.map(drop)
    }
}

struct ToDays<'a> {
    calendar: &'a Calendar,
    dates: &'a [Date],
    out: Sink<'a>,
}

impl Job for ToDays<'_> {
    #[inline(always)]
    fn quickly<L: Streamed>(&mut self, index: &Index<L>, at: usize) -> Option<()> {
        self.out.store(at, index.days(L::load_halves(&self.dates[at..]))?);
        Some(())
    }

    fn exactly(&mut self, at: usize) -> Result<()> {
        self.out.set(at, self.calendar.fixed_inlined(self.dates[at]))
    }
}
