//! Recurrence rules over dates: RFC 5545's RRULE, with RFC 7529's RSCALE and SKIP.

mod batches;
mod day_set;
mod parts;
mod read;
mod rule;
mod select;

use std::ops::ControlFlow;

use crate::engine::Calendar;
use crate::error::{Error, Result, Status};
use crate::fixed::Span;
use batches::Batches;
use day_set::DaySet;

pub struct Recurrence {
    batches: Batches,
    start: i64,
    end: End,
}

#[derive(Clone, Copy)]
enum End {
    Never,
    /// There is no date after this day.
    By(i64),
    /// COUNT allows so many more dates after a day.
    After {
        day: i64,
        dates: u64,
    },
}

#[derive(Clone, Copy, PartialEq)]
enum Direction {
    Forward,
    Backward,
}

impl Recurrence {
    /// Reads a rule that counts in `calendar` or, without one, in the calendar of its RSCALE.
    pub fn new(text: &str, calendar: Option<&Calendar>, start: i64) -> Result<Self, Error> {
        /// COUNT is counted out this far once, so that a query within it has nothing to count.
        const CENTURY: i64 = 36_525;
        let (rule, calendar) = read::read(text, calendar, start)?;
        let end = match (rule.count, rule.until) {
            (Some(dates), _) => End::After { day: start - 1, dates },
            (None, until) => until.map_or(End::Never, End::By),
        };
        let mut recurrence = Self { batches: Batches::new(rule, calendar, start)?, start, end };
        recurrence.end = recurrence.end_counted_to(start + CENTURY)?;
        Ok(recurrence)
    }

    /// The dates from `from` up to but not including `to`.
    pub fn between(&self, from: i64, to: i64) -> Result<Dates<'_>> {
        if to < from {
            return Err(Status::BadArgument);
        }
        let last = if to == from { self.start - 1 } else { self.last_possible(to - 1)? };
        Ok(Dates { recurrence: self, span: self.known(from, last)? })
    }

    /// The first date after a day.
    pub fn next(&self, after: i64) -> Result<i64> {
        let first = after.saturating_add(1);
        let last = if let End::By(last) = self.end { last } else { i64::MAX };
        match self.find(self.in_range(first, last), Direction::Forward)? {
            Some(date) if self.last_possible(date)? == date => Ok(date),
            Some(_) => Err(Status::NotFound),
            None => self.known(first, self.last_possible(i64::MAX)?).and(Err(Status::NotFound)),
        }
    }

    /// The last date before a day.
    pub fn previous(&self, before: i64) -> Result<i64> {
        let span = self.known(self.start, self.last_possible(before.saturating_sub(1))?)?;
        self.find(span, Direction::Backward)?.ok_or(Status::NotFound)
    }

    /// A day or, if the rule ends before it, the day by which it ends.
    fn last_possible(&self, day: i64) -> Result<i64> {
        Ok(if let End::By(last) = self.end_counted_to(day)? { last.min(day) } else { day })
    }

    /// The end, with the dates up to a day taken from COUNT.
    fn end_counted_to(&self, last: i64) -> Result<End> {
        let End::After { day, mut dates } = self.end else { return Ok(self.end) };
        let span = self.in_range(day + 1, last);
        let final_date = self.walk(span, Direction::Forward, &mut |batch| {
            if batch.size() < dates {
                dates -= batch.size();
                return ControlFlow::Continue(());
            }
            ControlFlow::Break(batch.days().nth(dates as usize - 1))
        })?;
        Ok(final_date.map_or(End::After { day: span.last.max(day), dates }, End::By))
    }

    /// Like [`Self::in_range`], but it is an error if that leaves out days that may be dates.
    fn known(&self, first: i64, last: i64) -> Result<Span> {
        let is_cut_short = first <= last && last > self.batches.calendar.about.range.last;
        if is_cut_short && self.find(self.in_range(self.start, last), Direction::Forward)?.is_some()
        {
            return Err(Status::OutOfRange);
        }
        Ok(self.in_range(first, last))
    }

    /// The part of a span that is not before the start, nor past the calendar's range.
    fn in_range(&self, first: i64, last: i64) -> Span {
        Span {
            first: first.max(self.start),
            last: last.min(self.batches.calendar.about.range.last),
        }
    }

    fn find(&self, span: Span, direction: Direction) -> Result<Option<i64>> {
        self.walk(span, direction, &mut |batch| {
            ControlFlow::Break(match direction {
                Direction::Forward => batch.days().next(),
                Direction::Backward => batch.latest(),
            })
        })
    }

    /// Shows `visit` the dates of a span, a batch at a time, until it stops with a day.
    fn walk(
        &self,
        span: Span,
        direction: Direction,
        visit: &mut dyn FnMut(DaySet) -> ControlFlow<Option<i64>>,
    ) -> Result<Option<i64>> {
        if span.last < span.first {
            return Ok(None);
        }
        let (mut numbers, patience) = (self.batches.numbers(span)?, self.batches.patience());
        let mut empty_in_a_row = 0;
        while let Some(number) =
            if direction == Direction::Forward { numbers.next() } else { numbers.next_back() }
        {
            let dates = self.batches.dates(number)?.within(span);
            if dates.is_empty() {
                empty_in_a_row += 1;
                if empty_in_a_row > patience {
                    break;
                }
            } else if let ControlFlow::Break(day) = visit(dates) {
                return Ok(day);
            } else {
                empty_in_a_row = 0;
            }
        }
        Ok(None)
    }
}

/// The dates of a recurrence in a span.
pub struct Dates<'a> {
    recurrence: &'a Recurrence,
    span: Span,
}

impl Dates<'_> {
    pub fn count(&self) -> Result<usize> {
        let mut count = 0;
        self.each_batch(&mut |batch| count += batch.size())?;
        usize::try_from(count).map_err(|_| Status::OutOfRange)
    }

    /// Writes as many as there is room for.
    pub fn write(&self, out: &mut [i64]) -> Result<()> {
        let mut slots = out.iter_mut();
        self.each_batch(&mut |batch| batch.days().zip(&mut slots).for_each(|(day, out)| *out = day))
    }

    fn each_batch(&self, visit: &mut dyn FnMut(DaySet)) -> Result<()> {
        let mut visit = |batch| {
            visit(batch);
            ControlFlow::Continue(())
        };
        self.recurrence.walk(self.span, Direction::Forward, &mut visit).map(drop)
    }
}
