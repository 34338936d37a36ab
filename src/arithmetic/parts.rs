//! Every number that can be read off a day, by name.

use super::{months, weeks};
use crate::calendars::sexagenary;
use crate::engine::{Calendar, Date, Kind, Year};
use crate::error::{Error, Result, Status};
use crate::fixed::{Weekday, gregorian_year};
use crate::lookup::{same_noun, unknown_name};

macro_rules! parts {
    ($($part:ident $name:literal,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Part {
            $($part,)*
        }

        impl Part {
            /// In the order of the C constants, which count from 1. New parts go last.
            pub const NAMED: &[(Self, &str)] = &[$((Self::$part, $name),)*];
        }
    };
}

parts! {
    Year "year",
    Month "month",
    LeapMonth "leap_month",
    OrdinalMonth "ordinal_month",
    Day "day",
    LeapDay "leap_day",
    Quarter "quarter",
    Week "week",
    WeekYear "week_year",
    WeekOfMonth "week_of_month",
    Weekday "weekday",
    PositionInWeek "position_in_week",
    Weekend "weekend",
    DayOfYear "day_of_year",
    DaysInMonth "days_in_month",
    DaysInYear "days_in_year",
    MonthsInYear "months_in_year",
    WeeksInYear "weeks_in_year",
    DaysRemainingInMonth "days_remaining_in_month",
    DaysRemainingInYear "days_remaining_in_year",
    LeapYear "leap_year",
    Era "era",
    YearOfEra "year_of_era",
    DayOfEra "day_of_era",
    RelatedGregorianYear "related_gregorian_year",
    ExtendedYear "extended_year",
    CyclicYear "cyclic_year",
    Fortnight "fortnight",
    DayOfFortnight "day_of_fortnight",
}

impl Part {
    pub fn from_name(name: &str) -> Result<Self, Error> {
        let found = Self::NAMED.iter().find(|(_, known)| same_noun(name, known));
        found
            .map(|&(part, _)| part)
            .ok_or_else(|| unknown_name("part", name, Self::NAMED.iter().map(|&(_, name)| name)))
    }

    /// This part, if the date alone gives it.
    #[inline(always)]
    pub fn of_date(self, calendar: &Calendar, date: Date) -> Option<i64> {
        Some(match self {
            Self::Year | Self::ExtendedYear => date.year.into(),
            Self::Month => date.month.into(),
            Self::LeapMonth => date.leap_month.into(),
            Self::Day => date.day.into(),
            Self::LeapDay => date.leap_day.into(),
            Self::Quarter => months::quarter(calendar, date.month_code()).into(),
            Self::CyclicYear if calendar.about.zodiac.is_some() => {
                sexagenary::year_position(date.year).into()
            }
            Self::CyclicYear => date.year.into(),
            Self::Fortnight if calendar.about.has_fortnights => 1 + i64::from(date.day > 15),
            Self::DayOfFortnight if calendar.about.has_fortnights => {
                (i64::from(date.day) - 1) % 15 + 1
            }
            _ => return None,
        })
    }
}

pub fn part(calendar: &Calendar, fixed: i64, part: Part) -> Result<i64> {
    let rule = calendar.about.week_rule;
    let weekday = || calendar.check(fixed).map(Weekday::of);
    let (year, month) = (|| calendar.year_of(fixed), || calendar.month_of(fixed));
    Ok(match part {
        Part::OrdinalMonth => month()?.position as i64 + 1,
        Part::Week => weeks::week_of_year(calendar, fixed)?.1.into(),
        Part::WeekYear => weeks::week_of_year(calendar, fixed)?.0.into(),
        Part::WeekOfMonth => weeks::week_of_month(calendar, fixed)?.2.into(),
        Part::Weekday => weekday()? as i64,
        Part::PositionInWeek => rule.position(weekday()?).into(),
        Part::Weekend => rule.is_weekend(weekday()?).into(),
        Part::DayOfYear => year().map(|year| fixed - year.start + 1)?,
        Part::DaysInMonth => month()?.days.into(),
        Part::DaysInYear => year()?.days().into(),
        Part::MonthsInYear => year()?.months() as i64,
        Part::WeeksInYear => weeks::count(calendar, year()?.span()).into(),
        Part::DaysRemainingInMonth => month()?.span().last - fixed,
        Part::DaysRemainingInYear => year()?.span().last - fixed,
        Part::LeapYear => calendar.rule()?.is_leap(&year()?).into(),
        Part::Era => calendar.era_of(fixed)?.number.into(),
        Part::YearOfEra => calendar.era_of(fixed)?.year.into(),
        Part::DayOfEra => calendar.day_of_era(fixed)?,
        Part::RelatedGregorianYear => related_gregorian_year(calendar, &year()?).into(),
        _ => part.of_date(calendar, calendar.date(fixed)?).ok_or(Status::Unsupported)?,
    })
}

/// The Gregorian year in which a year begins. A year of weeks begins, in name, on the first of a
/// month, which can be up to a week after its real start.
pub fn related_gregorian_year(calendar: &Calendar, year: &Year) -> i32 {
    gregorian_year(year.start + if calendar.about.kind == Kind::Weeks { 7 } else { 0 })
}
