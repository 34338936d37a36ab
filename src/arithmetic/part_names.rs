//! Every number that can be read off a day, by name.

use crate::calendars::sexagenary;
use crate::engine::lanes::Lanes;
use crate::engine::{About, Kind};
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
}

/// The fortnight, 1 or 2, of a lunar day, and its number in that.
#[inline(always)]
pub(super) fn fortnight_and_day<L: Lanes>(number: L) -> [L; 2] {
    let waning = L::count(L::all(15).is_less(number));
    [waning + 1, number - waning * 15]
}

#[inline(always)]
pub(super) fn cyclic_year<L: Lanes>(about: &About, year: L) -> L {
    if about.zodiac.is_some() {
        (year + (sexagenary::year_position(0) - 1)).modulo(60) + 1
    } else {
        year
    }
}

/// A year of weeks begins, in name, on the first of a month, which can be this long after its real
/// start.
#[inline(always)]
pub(super) fn nominal_delay(about: &About) -> i32 {
    if about.kind == Kind::Weeks { 7 } else { 0 }
}
