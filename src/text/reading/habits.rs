//! What the reader knows of a calendar's numbers, and of the order in which a locale writes them.

use super::findings::Field::{self, Day, Month, Year};
use crate::engine::Calendar;
use crate::error::Result;
use crate::locales::months::{has_reigns, is_lunisolar, longest_month};
use crate::locales::{DateStyle, Language, Length, StylePattern};
use crate::text::pattern::quantity::{Reckoner, has_long_years};

pub type Order = [Field; 3];

pub const YMD: Order = [Year, Month, Day];
pub const DMY: Order = [Day, Month, Year];
pub const MDY: Order = [Month, Day, Year];

pub struct Habits {
    pub calendar: Calendar,
    pub highest_month: i64,
    pub highest_day: i64,
    /// The first of the hundred years that two digits can mean.
    pub pivot_year: i64,
    /// The years of our time have four digits, so that people cut them.
    pub has_long_years: bool,
    pub has_reigns: bool,
    pub is_lunisolar: bool,
    pub reads_hebrew: bool,
    /// The locale's order for a date in numbers, and for one with the month's name.
    pub numeric_order: Option<Order>,
    pub named_order: Option<Order>,
    /// The locale puts the era before the day, as Hindi does, and so away from its year.
    pub has_era_before_day: bool,
}

impl Habits {
    pub fn new(language: &Language) -> Result<Self> {
        let calendar = &language.calendar;
        let style = |length| language.date_pattern(DateStyle::Whole(length));
        let mut short = style(Length::Short)?;
        // A locale with no numeric style for a calendar still has its habits from the Gregorian one.
        if short.text.contains("MMM") || language.inherits_root_style() {
            short = language.cldr_pattern("gregorian", DateStyle::Whole(Length::Short))?;
        }
        let long = match language.inherits_root_style() {
            true => language.cldr_pattern("gregorian", DateStyle::Whole(Length::Long))?,
            false => style(Length::Long)?,
        };
        let pivot_year = Reckoner::new(calendar).pivot_year()?;
        Ok(Self {
            calendar: calendar.clone(),
            highest_month: i64::from(language.extent.highest_month)
                + i64::from(calendar.about.numbers_months_by_place),
            // 31 is a day even in a calendar that has none, so that a slip is reported as one.
            highest_day: longest_month(calendar, pivot_year).max(31).into(),
            pivot_year: pivot_year.into(),
            has_long_years: has_long_years(calendar),
            has_reigns: has_reigns(&calendar.about),
            is_lunisolar: is_lunisolar(calendar),
            reads_hebrew: calendar.about.cldr == Some("hebrew"),
            has_era_before_day: style(Length::Medium)?.text.starts_with("G d"),
            numeric_order: order_of(&short).filter(|_| language.has_locale),
            named_order: order_of(&long).filter(|_| language.has_locale),
        })
    }

    /// Whether a year is within living memory, or as far ahead.
    pub fn is_near(&self, year: i64) -> bool {
        (-70..170).contains(&(year - self.pivot_year))
    }
}

fn order_of(pattern: &StylePattern) -> Option<Order> {
    let place = |letters: &str| pattern.letters().position(|letter| letters.contains(letter));
    let mut places = [(place("yrU")?, Year), (place("ML")?, Month), (place("dp")?, Day)];
    places.sort_unstable_by_key(|&(place, _)| place);
    Some(places.map(|(_, field)| field))
}
