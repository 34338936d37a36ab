//! The parts of a day, as far as the index of months gives them. `None` leaves the question to the
//! general code.

use super::Part;
use crate::engine::index::Index;
use crate::engine::{About, Kind};
use crate::fixed::{Weekday, gregorian_year};

/// Inlined, so that a loop over a column keeps only its own part.
#[inline(always)]
pub fn part(about: &About, index: Index, fixed: i64, part: Part) -> Option<i64> {
    let weekday = || about.range.check(fixed).ok().map(Weekday::of);
    match part {
        Part::Weekday => Some(weekday()? as i64),
        Part::PositionInWeek => Some(about.week_rule.position(weekday()?).into()),
        Part::Weekend => Some(about.week_rule.is_weekend(weekday()?).into()),
        Part::Week | Part::WeekYear | Part::WeekOfMonth => part_of_week(about, index, fixed, part),
        _ => part_of_day(about, index, fixed, part),
    }
}

/// A week belongs to the year and the month of one of its days: by ISO's rule, its Thursday.
#[inline(always)]
fn part_of_week(about: &About, index: Index, fixed: i64, part: Part) -> Option<i64> {
    let rule = about.week_rule;
    let week_start = rule.first_weekday.on_or_before(about.range.check(fixed).ok()?);
    let deciding = week_start + 7 - i64::from(rule.min_days);
    let day = index.day(deciding)?;
    Some(match part {
        Part::WeekYear => index.year_number(day.month).into(),
        Part::WeekOfMonth => (day.offset / 7 + 1).into(),
        _ => ((deciding - index.year_start(day.month)?) as u32 / 7 + 1).into(),
    })
}

#[inline(always)]
fn part_of_day(about: &About, index: Index, fixed: i64, part: Part) -> Option<i64> {
    let day = index.day(fixed)?;
    let month = day.month;
    Some(match part {
        Part::Year | Part::ExtendedYear => index.year_number(month).into(),
        Part::Month if !about.numbers_months_by_place => month.code().number.into(),
        Part::LeapMonth if !about.numbers_months_by_place => month.code().leap.into(),
        Part::Month | Part::OrdinalMonth => index.position(month)? as i64 + 1,
        Part::LeapMonth => 0,
        Part::Quarter => month.quarter().into(),
        Part::DayOfYear => fixed - index.year_start(month)? + 1,
        Part::DaysInMonth => month.days().into(),
        Part::DaysInYear => index.after_quarters(month, 4)? - index.year_start(month)?,
        Part::MonthsInYear => index.months_in_year(month)? as i64,
        Part::WeeksInYear => {
            let week_one = |start| about.week_rule.week_one(start);
            let days =
                week_one(index.after_quarters(month, 4)?) - week_one(index.year_start(month)?);
            (days as u32 / 7).into()
        }
        Part::DaysRemainingInMonth => index.month_span(month).last - fixed,
        Part::DaysRemainingInYear => index.after_quarters(month, 4)? - 1 - fixed,
        Part::LeapYear => index.is_in_leap_year(month)?.into(),
        Part::RelatedGregorianYear => related_year(about, index.year_start(month)?).into(),
        Part::CyclicYear => Part::cyclic_year(about, index.year_number(month)),
        _ => part.of_day_number(about, index.day_number(day)?)?,
    })
}

/// The Gregorian year in which a year begins. A year of weeks begins, in name, on the first of a
/// month, which can be up to a week after its real start.
#[inline(always)]
pub(super) fn related_year(about: &About, year_start: i64) -> i32 {
    gregorian_year(year_start + if about.kind == Kind::Weeks { 7 } else { 0 })
}
