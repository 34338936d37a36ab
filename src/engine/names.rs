//! The names that a calendar carries itself.

use std::fmt;

use super::{Calendar, MonthCode, Year};
use crate::fixed::Weekday;

#[derive(Clone, Copy, Debug)]
pub struct Names {
    /// In English, by month number.
    pub months: &'static [&'static str],
    pub leap_month: LeapName,
    /// From Monday: the calendar's own names in Latin letters, or else the English ones.
    pub weekdays: &'static [&'static str; 7],
    /// For calendars that CLDR lacks.
    pub native: &'static [NativeNames],
}

impl Names {
    pub const NONE: Self = Self::of(&[]);

    pub const fn of(months: &'static [&'static str]) -> Self {
        Self {
            months,
            leap_month: LeapName::Prefix("Leap "),
            weekdays: &Weekday::NAMES,
            native: &[],
        }
    }
}

/// A calendar's month names in a language of its own.
#[derive(Clone, Copy, Debug)]
pub struct NativeNames {
    /// A BCP 47 language subtag.
    pub language: &'static str,
    pub months: &'static [&'static str],
    pub leap_month: LeapName,
}

#[derive(Clone, Copy, Debug)]
pub enum LeapName {
    /// This goes before the name of its namesake.
    Prefix(&'static str),
    /// It has a name to itself.
    Own(&'static str),
    /// It is the first of a pair with the next month, which then changes its name: Adar I and Adar II.
    Pair { first: &'static str, second: &'static str },
}

/// A name in two pieces, so that making one does not allocate.
#[derive(Clone, Copy, Debug)]
pub struct MonthName(&'static str, &'static str);

impl MonthName {
    /// The name of a month in a list. `follows_leap` says whether a leap month is just before it.
    pub fn new(
        months: &[&'static str],
        leap_name: LeapName,
        code: MonthCode,
        follows_leap: bool,
    ) -> Self {
        let index = usize::from(code.number).wrapping_sub(1);
        let plain = months.get(index).copied().unwrap_or_default();
        match (leap_name, code.leap) {
            (LeapName::Prefix(prefix), true) => Self(prefix, plain),
            (LeapName::Own(name) | LeapName::Pair { first: name, .. }, true) => Self("", name),
            (LeapName::Pair { second, .. }, false) if follows_leap => Self("", second),
            (_, false) => Self("", plain),
        }
    }
}

impl fmt::Display for MonthName {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(self.0)?;
        f.write_str(self.1)
    }
}

impl Calendar {
    /// The code under which a month's name is listed: a fiscal year that starts in October has
    /// "October" for its month 1.
    pub fn named_code(&self, code: MonthCode) -> MonthCode {
        match self.about.name_offset {
            0 => code,
            offset => MonthCode { number: (code.number + offset - 1) % 12 + 1, ..code },
        }
    }

    /// The English name of the month at a position in a year.
    pub fn month_name(&self, year: &Year, position: usize) -> MonthName {
        let (names, code) = (self.about.names, self.named_code(year.code(position)));
        let follows_leap = position > 0 && year.code(position - 1).leap;
        MonthName::new(names.months, names.leap_month, code, follows_leap)
    }
}
