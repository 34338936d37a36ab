//! The first days of a run of intervals.

use super::intervals::{boundaries_crossed, existing_quarter, quarter_count, span_around};
use super::{Interval, months};
use crate::engine::Calendar;
use crate::error::{Result, Status};
use crate::fixed::ALL_DAYS;

/// The first day of the interval that is `count` after the one holding `fixed`.
fn start_after(calendar: &Calendar, fixed: i64, interval: Interval, count: i64) -> Result<i64> {
    Ok(match interval {
        Interval::Day => fixed + count,
        Interval::Week | Interval::WeekFrom(_) => {
            span_around(calendar, fixed, interval)?.first + 7 * count
        }
        Interval::Month => months::after(calendar, &calendar.month_of(fixed)?, count)?.start,
        Interval::Quarter => {
            let quarters = quarter_count(calendar, fixed)? + count;
            let year = months::numbered_year(calendar, quarters.div_euclid(4))?;
            existing_quarter(calendar, &year, quarters.rem_euclid(4) as u8 + 1)?.first
        }
        Interval::Year => {
            months::numbered_year(calendar, i64::from(calendar.date(fixed)?.year) + count)?.start
        }
    })
}

/// A series with no end: the first day of every `step`th interval, beginning at `from`.
pub struct Endless<'a> {
    calendar: &'a Calendar,
    from: i64,
    interval: Interval,
    step: i64,
    /// The first member's interval, counted from the one that holds `from`.
    first: i64,
}

impl<'a> Endless<'a> {
    pub fn new(calendar: &'a Calendar, from: i64, interval: Interval, step: i64) -> Result<Self> {
        if step == 0 {
            return Err(Status::BadArgument);
        }
        let has_begun = span_around(calendar, from, interval)?.first < from;
        Ok(Self { calendar, from, interval, step, first: i64::from(step > 0 && has_begun) })
    }

    /// The member that has `index` others before it.
    pub fn at(&self, index: i64) -> Result<i64> {
        if index < 0 {
            return Err(Status::BadArgument);
        }
        let count = index.saturating_mul(self.step).saturating_add(self.first);
        // No interval is shorter than a day, and a count this small cannot overflow.
        if count.unsigned_abs() > ALL_DAYS.days().unsigned_abs() {
            return Err(Status::OutOfRange);
        }
        self.calendar.check(start_after(self.calendar, self.from, self.interval, count)?)
    }

    /// Fills `out` with the members after the first `skip`, or fails and leaves it alone.
    pub fn take(&self, skip: i64, out: &mut [i64]) -> Result<()> {
        if skip < 0 {
            return Err(Status::BadArgument);
        }
        // The last member is the furthest, so it fails if any does.
        for (index, out) in out.iter_mut().enumerate().rev() {
            *out = self.at(skip.saturating_add(index as i64))?;
        }
        Ok(())
    }
}

/// The first day of every `step`th interval, beginning at `from` and stopping short of `to`. The
/// length is known without visiting them.
pub fn series(
    calendar: &Calendar,
    from: i64,
    to: i64,
    interval: Interval,
    step: i64,
) -> Result<impl ExactSizeIterator<Item = Result<i64>>> {
    let direction = step.signum();
    if to.cmp(&from) as i64 == -direction {
        return Err(Status::BadArgument);
    }
    let endless = Endless::new(calendar, from, interval, step)?;
    let first = endless.first;
    let last = match to.checked_sub(direction).filter(|_| to != from) {
        None => first - direction,
        Some(last_day) => {
            let is_outside =
                direction < 0 && span_around(calendar, last_day, interval)?.first < last_day;
            boundaries_crossed(calendar, from, last_day, interval)? + i64::from(is_outside)
        }
    };
    let count = u64::try_from((last - first) * direction)
        .map_or(0, |steps| steps / step.unsigned_abs() + 1);
    let indices = 0..usize::try_from(count).map_err(|_| Status::OutOfRange)?;
    Ok(indices.map(move |index| endless.at(index as i64)))
}
