//! The kinds and forms of name that a language has.

use super::texts::texts;
use crate::engine::{LeapName, MonthCode, MonthName};
use crate::error::Result;

/// Each kind is a list, in the order of what it names. A gap in a list is an empty string.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NameKind {
    /// By `Calendar::named_code`, as are the next two.
    Month,
    LeapMonth,
    /// What a month is called when its pair comes before it: Adar II.
    MonthAfterLeap,
    /// From Monday.
    Weekday,
    Era,
    Quarter,
    DayPeriod,
    CyclicYear,
    /// The last serves for all later days.
    DaySuffix,
    Digit,
    /// Waxing, and then waning.
    Fortnight,
}

impl NameKind {
    /// In the order of the C constants, which count from 1. New kinds go last.
    pub const ALL: [Self; 11] = {
        use NameKind::*;
        [
            Month, LeapMonth, MonthAfterLeap, Weekday, Era, Quarter, DayPeriod, CyclicYear,
            DaySuffix, Digit, Fortnight,
        ]
    };

    pub const OF_MONTHS: [Self; 3] = [Self::Month, Self::LeapMonth, Self::MonthAfterLeap];
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Width {
    Wide,
    Abbreviated,
    /// Only weekdays have this width. For the others it is the same as abbreviated.
    Short,
    Narrow,
}

impl Width {
    /// From the widest, in the order of the C constants, which count from 1.
    pub const ALL: [Self; 4] = [Self::Wide, Self::Abbreviated, Self::Short, Self::Narrow];
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Form {
    pub width: Width,
    /// Some languages inflect a name within a date, but not as a heading.
    pub stands_alone: bool,
}

impl Form {
    pub const WIDE: Self = Self::in_date(Width::Wide);

    pub const fn in_date(width: Width) -> Self {
        Self { width, stands_alone: false }
    }

    /// From the widest.
    pub fn all() -> impl Iterator<Item = Self> {
        let both = |width| [false, true].map(|stands_alone| Self { width, stands_alone });
        Width::ALL.into_iter().flat_map(both)
    }
}

/// What goes around the number of a leap month, or of the month after one.
#[derive(Clone, Copy, Debug, Default)]
pub struct LeapMark {
    pub before: &'static str,
    pub after: &'static str,
    /// Adar I is 6a: it shows the number of its pair, not the 5 of its month code.
    pub takes_next_number: bool,
}

impl LeapMark {
    pub fn suffix(after: &'static str) -> Self {
        Self { after, ..Self::default() }
    }

    /// The marks of plain dates such as `2025-06L-01`.
    pub fn plain() -> [Self; 2] {
        [Self::suffix("L"), Self::default()]
    }
}

/// The names of one kind of month, from one of the lists that a calendar carries.
pub(super) fn listed_months(
    months: &[&'static str],
    leap_name: LeapName,
    kind: NameKind,
) -> Result<Vec<String>> {
    texts((1..=months.len() as u8).map(|number| {
        let code = MonthCode { number, leap: kind == NameKind::LeapMonth };
        MonthName::new(months, leap_name, code, kind == NameKind::MonthAfterLeap)
    }))
}
