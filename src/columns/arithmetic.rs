//! Columns of rounding, adding, differences and parts.

use super::kernels::Kernel;
use super::loops::{Job, Outcome};
use super::streams::{Sink, Source, Streamed};
use crate::arithmetic::indexed_eras::EraCounts;
use crate::arithmetic::{
    Interval, Part, Unit, add, difference, indexed, indexed_parts, intervals, parts,
};
use crate::engine::index::Index;
use crate::engine::{Calendar, Overflow};
use crate::error::Result;

/// What is done to each element. Adding and differences have a second operand.
#[derive(Clone, Copy)]
pub enum Operation {
    Floor(Interval),
    LastDay(Interval),
    Add(Unit, Overflow),
    Difference(Unit),
    Part(Part),
}

pub fn apply<'a>(
    calendar: &'a Calendar,
    kernel: Kernel,
    operation: Operation,
    [days, operands]: [Source<'a>; 2],
    out: Sink<'a>,
) -> Outcome {
    let eras = match operation {
        Operation::Part(part) => EraCounts::of(calendar, part),
        _ => None,
    };
    kernel.run_job(
        calendar,
        out.count(),
        Applying { calendar, operation, eras, days, operands, out },
    )
}

struct Applying<'a> {
    calendar: &'a Calendar,
    operation: Operation,
    eras: Option<EraCounts>,
    days: Source<'a>,
    operands: Source<'a>,
    out: Sink<'a>,
}

impl Job for Applying<'_> {
    #[inline(always)]
    fn quickly<L: Streamed>(&mut self, index: &Index<L>, at: usize) -> Option<()> {
        let (about, days) = (&self.calendar.about, self.days.load(at));
        let answers = match self.operation {
            Operation::Floor(interval) => indexed::floor(about, index, days, interval),
            Operation::LastDay(interval) => indexed::last_day(about, index, days, interval),
            Operation::Add(unit, overflow) => {
                indexed::add(about, index, [days, self.operands.load(at)], unit, overflow)
            }
            Operation::Difference(unit) => {
                indexed::difference(about, index, [days, self.operands.load(at)], unit)
            }
            Operation::Part(part) => match &self.eras {
                Some(eras) => eras.count(index, days),
                None => indexed_parts::part(about, index, days, part),
            },
        };
        self.out.store(at, answers?);
        Some(())
    }

    fn exactly(&mut self, at: usize) -> Result<()> {
        let (calendar, day, operand) =
            (self.calendar, self.days.get_or_none(at), self.operands.get_or_none(at));
        let answer = match self.operation {
            Operation::Floor(interval) => intervals::floor(calendar, day, interval),
            Operation::LastDay(interval) => intervals::last_day(calendar, day, interval),
            Operation::Add(unit, overflow) => add::add(calendar, day, operand, unit, overflow),
            Operation::Difference(unit) => difference::difference(calendar, day, operand, unit),
            // Like conversion, parts take the least date32 for a day like any other.
            Operation::Part(part) => parts::part(calendar, self.days.get(at), part),
        };
        self.out.set(at, answer)
    }
}
