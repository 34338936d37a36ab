//! Rounding, adding and differences, as far as the index of months can do them. `None` leaves the
//! question to the general code, which also explains every refusal.
//!
//! Everything is inlined, so that a loop over a column is left with no choice of unit in it.

use super::{Interval, Unit};
use crate::engine::index::{Index, IndexedDay, IndexedMonth};
use crate::engine::{About, DayNumber, Kind, Overflow};
use crate::fixed::{Span, Weekday};

#[inline(always)]
fn in_range(about: &About, fixed: i64) -> Option<i64> {
    about.range.check(fixed).ok()
}

#[inline(always)]
fn week_from(about: &About, weekday: Weekday, fixed: i64) -> Option<Span> {
    let first = weekday.on_or_before(in_range(about, fixed)?);
    Some(Span { first, last: first + 6 })
}

#[inline(always)]
pub fn floor(about: &About, index: Index, fixed: i64, interval: Interval) -> Option<i64> {
    match interval {
        Interval::Day => in_range(about, fixed),
        Interval::Week => {
            in_range(about, week_from(about, about.week_rule.first_weekday, fixed)?.first)
        }
        Interval::WeekFrom(weekday) => in_range(about, week_from(about, weekday, fixed)?.first),
        Interval::Month => Some(index.first_day(index.day(fixed)?.month)),
        Interval::Quarter => {
            let month = index.day(fixed)?.month;
            index.after_quarters(month, month.quarter() - 1)
        }
        Interval::Year => index.year_start(index.day(fixed)?.month),
    }
}

#[inline(always)]
pub fn last_day(about: &About, index: Index, fixed: i64, interval: Interval) -> Option<i64> {
    match interval {
        Interval::Day => in_range(about, fixed),
        Interval::Week => {
            in_range(about, week_from(about, about.week_rule.first_weekday, fixed)?.last)
        }
        Interval::WeekFrom(weekday) => in_range(about, week_from(about, weekday, fixed)?.last),
        Interval::Month => Some(index.month_span(index.day(fixed)?.month).last),
        Interval::Quarter => {
            let month = index.day(fixed)?.month;
            Some(index.after_quarters(month, month.quarter())? - 1)
        }
        Interval::Year => Some(index.after_quarters(index.day(fixed)?.month, 4)? - 1),
    }
}

#[inline(always)]
pub fn add(
    about: &About,
    index: Index,
    fixed: i64,
    count: i64,
    unit: Unit,
    overflow: Overflow,
) -> Option<i64> {
    let add_days = |days| in_range(about, in_range(about, fixed)?.checked_add(days)?);
    match unit {
        Unit::Days => add_days(count),
        Unit::Weeks => add_days(count.checked_mul(7)?),
        Unit::Months | Unit::Quarters => {
            let per_unit = if unit == Unit::Months { 1 } else { about.months_per_quarter };
            let day = index.day(fixed)?;
            let month = index.month_after(day.month, count.checked_mul(per_unit.into())?)?;
            same_day_in(index, month, day, overflow)
        }
        Unit::Years => {
            let day = index.day(fixed)?;
            let year = index.year_number(day.month).checked_add(count.try_into().ok()?)?;
            let code = day.month.code();
            let stand_in = (overflow == Overflow::Clamp).then(|| about.stand_in_number(code));
            // Week 53 clamps by a whole week, which is left to the general code.
            let overflow = if about.kind == Kind::Weeks { Overflow::Reject } else { overflow };
            same_day_in(index, index.find(year, code, stand_in)?, day, overflow)
        }
        Unit::MeanYears => None,
    }
}

/// The day of `month` that has the number of `day`.
#[inline(always)]
fn same_day_in(
    index: Index,
    month: IndexedMonth,
    day: IndexedDay,
    overflow: Overflow,
) -> Option<i64> {
    let days = month.days();
    let offset = if month.is_plain() && day.month.is_plain() {
        let clamped = day.offset.min(days.wrapping_sub(1));
        (overflow == Overflow::Clamp || clamped == day.offset).then_some(clamped)?
    } else {
        let (numbers, number) = (index.lunar_days(month)?, index.day_number(day)?);
        match overflow {
            Overflow::Clamp => numbers.clamped_offset(number, days),
            Overflow::Reject => numbers.offset_of(number).filter(|&offset| offset < days)?,
        }
    };
    Some(index.first_day(month) + i64::from(offset))
}

#[inline(always)]
pub fn difference(about: &About, index: Index, from: i64, to: i64, unit: Unit) -> Option<i64> {
    match unit {
        Unit::Days => Some(in_range(about, to)? - in_range(about, from)?),
        Unit::Weeks => Some((in_range(about, to)? - in_range(about, from)?) / 7),
        Unit::Months => whole_months(index, from, to).map(i64::from),
        Unit::Quarters => whole_months(index, from, to)?
            .checked_div(about.months_per_quarter.into())
            .map(i64::from),
        Unit::Years => whole_years(about, index, from, to).map(i64::from),
        Unit::MeanYears => None,
    }
}

#[inline(always)]
fn whole_months(index: Index, from: i64, to: i64) -> Option<i32> {
    let (from, to) = (index.day(from)?, index.day(to)?);
    let count = to.month.place as i32 - from.month.place as i32;
    Some(not_past(count, rank(index.day_number(to)?) - rank(index.day_number(from)?)))
}

#[inline(always)]
fn whole_years(about: &About, index: Index, from: i64, to: i64) -> Option<i32> {
    let (from, to) = (index.day(from)?, index.day(to)?);
    let year = index.year_number(to.month);
    let anniversary = index.find(year, from.month.code(), None)?;
    if about.kind == Kind::Weeks && from.offset >= anniversary.days() {
        return None;
    }
    /// More than any two days' ranks differ by.
    const MONTH: i32 = 256;
    let months_left = to.month.place as i32 - anniversary.place as i32;
    let days_left = rank(index.day_number(to)?) - rank(index.day_number(from)?);
    Some(not_past(year - index.year_number(from.month), MONTH * months_left + days_left))
}

/// Sorts a month's days.
#[inline(always)]
fn rank(day: DayNumber) -> i32 {
    2 * i32::from(day.number) + i32::from(day.leap)
}

/// A count of steps, less the last of them if what is then left to go points back.
#[inline(always)]
fn not_past(count: i32, left: i32) -> i32 {
    count - i32::from((count > 0) & (left < 0)) + i32::from((count < 0) & (left > 0))
}
