//! Every number that can be read off a day, by name.

use crate::calendars::sexagenary;
use crate::engine::{About, DayNumber};
use crate::error::{Error, Result};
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

    /// This part, if a day's number in its month gives it.
    #[inline(always)]
    pub(super) fn of_day_number(self, about: &About, day: DayNumber) -> Option<i64> {
        let is_waning = day.number > 15;
        Some(match self {
            Self::Day => day.number.into(),
            Self::LeapDay => day.leap.into(),
            Self::Fortnight if about.has_fortnights => 1 + i64::from(is_waning),
            Self::DayOfFortnight if about.has_fortnights => {
                i64::from(day.number) - 15 * i64::from(is_waning)
            }
            _ => return None,
        })
    }

    #[inline(always)]
    pub(super) fn cyclic_year(about: &About, year: i32) -> i64 {
        if about.zodiac.is_some() { sexagenary::year_position(year).into() } else { year.into() }
    }
}
