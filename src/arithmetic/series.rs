//! The first days of a run of intervals.

use super::intervals::{boundaries_crossed, quarter_count, quarter_span, span_around};
use super::{Interval, months};
use crate::engine::Calendar;
use crate::error::{Result, Status};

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
            quarter_span(calendar, &year, quarters.rem_euclid(4) as u8 + 1).first
        }
        Interval::Year => {
            months::numbered_year(calendar, i64::from(calendar.date(fixed)?.year) + count)?.start
        }
    })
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
    if step == 0 || to.cmp(&from) as i64 == -direction {
        return Err(Status::BadArgument);
    }
    let starts_on = |day| span_around(calendar, day, interval).map(|span| span.first == day);
    // Intervals are counted from the one that holds `from`.
    let first = i64::from(direction > 0 && !starts_on(from)?);
    let last = match to.checked_sub(direction).filter(|_| to != from) {
        None => first - direction,
        Some(last_day) => {
            let is_outside = direction < 0 && !starts_on(last_day)?;
            boundaries_crossed(calendar, from, last_day, interval)? + i64::from(is_outside)
        }
    };
    calendar.check(from)?;
    let count = u64::try_from((last - first) * direction)
        .map_or(0, |steps| steps / step.unsigned_abs() + 1);
    let indices = 0..usize::try_from(count).map_err(|_| Status::OutOfRange)?;
    Ok(indices.map(move |index| start_after(calendar, from, interval, first + index as i64 * step)))
}
