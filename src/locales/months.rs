//! The months that a calendar can have, as far as text needs to know.

use crate::engine::{About, Calendar, LeapName, LeapPlace, MonthCount, MonthDays, Year};
use crate::fixed::UNIX_EPOCH;

/// The highest number that a month can have in any calendar, a caller's own included.
pub const HIGHEST_MONTH: u8 = 20;

/// The numbers of a leap month and of the month that changes its name after it.
#[derive(Clone, Copy, Debug)]
pub struct LeapPair {
    pub first: u8,
    pub second: u8,
}

/// Adar I and Adar II, or First and Second Waso.
#[inline]
pub fn leap_pair(about: &About) -> Option<LeapPair> {
    match (about.leap_place, about.leap_months) {
        (LeapPlace::PairedWithNext { after }, _) => {
            Some(LeapPair { first: after, second: after + 1 })
        }
        (LeapPlace::BeforeNamesake, &[only])
            if matches!(about.names.leap_month, LeapName::Pair { .. }) =>
        {
            Some(LeapPair { first: only, second: only })
        }
        _ => None,
    }
}

pub fn is_lunisolar(calendar: &Calendar) -> bool {
    matches!(calendar.rule().map(|rule| rule.pace().months), Ok(MonthCount::Lunations(_)))
}

/// Whether its years are counted in reigns, so that a year means nothing without its era.
pub fn has_reigns(about: &About) -> bool {
    about.eras.last().is_some_and(|era| era.first_day.is_some())
}

/// What the years of a calendar have, between them.
#[derive(Clone, Copy, Debug, Default)]
pub struct Extent {
    pub highest_month: u8,
    pub highest_day: u8,
    /// Bit `n` is set if there can be a leap month with the number `n`.
    pub leap_months: u32,
}

impl Extent {
    pub fn of(calendar: &Calendar) -> Self {
        let about = &calendar.about;
        let highest_month = about.names.months.len() as u8;
        match about.month_days {
            // A caller's own calendar has no names, and any of its years may be unlike the rest.
            _ if highest_month == 0 => Self::of_years(calendar, about.range.first, 10_000),
            MonthDays::Tabular(_, highest_day) | MonthDays::Varying(_, highest_day) => {
                Self { highest_month, highest_day, leap_months: declared_leap_months(calendar) }
            }
            MonthDays::Fixed => {
                let today = UNIX_EPOCH.clamp(about.range.first, about.range.last);
                let seen = Self::of_years(calendar, today, 8);
                Self { leap_months: seen.leap_months | declared_leap_months(calendar), ..seen }
            }
        }
    }

    fn of_years(calendar: &Calendar, from: i64, count: usize) -> Self {
        let next = |year: &Year| calendar.year_of(year.end()).ok();
        let mut extent = Self::default();
        for year in std::iter::successors(calendar.year_of(from).ok(), next).take(count) {
            for (position, code) in year.codes().enumerate() {
                let days = calendar.month_at(&year, position).map_or(0, |month| month.days);
                extent.highest_day = extent.highest_day.max(days);
                extent.highest_month = extent.highest_month.max(code.number);
                extent.leap_months |= u32::from(code.leap) << code.number;
            }
        }
        extent
    }

    pub fn has_leap_month(self, number: u8) -> bool {
        self.leap_months >> number & 1 == 1
    }
}

fn declared_leap_months(calendar: &Calendar) -> u32 {
    let about = &calendar.about;
    match leap_pair(about) {
        Some(pair) => 1 << pair.first,
        // These are extra days, in the same place every year.
        None if matches!(about.names.leap_month, LeapName::Own(_)) => {
            let year = calendar.year_of(UNIX_EPOCH).ok();
            let code = year.and_then(|year| year.codes().find(|code| code.leap));
            code.map_or(0, |code| 1 << code.number)
        }
        None if is_lunisolar(calendar) && about.leap_months.len() == 1 => 1 << about.leap_months[0],
        None if is_lunisolar(calendar) => u32::MAX,
        None => 0,
    }
}
