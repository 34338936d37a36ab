//! A locale's date and time styles, from tables of CLDR's. ICU4X has only skeletons, which differ.

use super::Data;
use crate::error::Result;
use crate::locales::styles::{DateStyle, Length, Numerals, StylePattern};
use crate::locales::texts::joined;
use crate::memory::append;

const DATE_STYLES: &str = include_str!("../styles.tsv");
const TIME_STYLES: &str = include_str!("../time_styles.tsv");

/// Where each group of four lengths starts in a row of `TIME_STYLES`.
const AT_TIME_JOINTS: usize = 4;
const PLAIN_JOINTS: usize = 8;

impl Data {
    pub fn date_pattern(&self, calendar: &str, style: DateStyle) -> Option<Result<StylePattern>> {
        let cell = match style {
            DateStyle::Whole(length) => self.date_cell(calendar, length as usize)?,
            DateStyle::YearMonth(length) => return self.year_month_pattern(calendar, length),
            DateStyle::MonthDay(length) => return self.month_day_pattern(calendar, length),
        };
        let (text, numbers) = cell.split_once('|').unwrap_or((cell, ""));
        let (letters, system) = numbers.split_once('=').unwrap_or(("yMd", numbers));
        Some(StylePattern::new(text).map(|mut pattern| {
            if let Some(numerals) = Numerals::named(system) {
                pattern.numerals = pattern.numerals.with(letters, numerals);
            }
            pattern
        }))
    }

    pub fn inherits_root_style(&self, calendar: &str) -> bool {
        let root = Self { locale: Default::default(), ..*self };
        let [own, of_root] = [self, &root].map(|it| it.date_cell(calendar, 0));
        own == of_root
    }

    pub fn time_pattern(&self, length: Length) -> Option<Result<StylePattern>> {
        let cell = self.cell(TIME_STYLES, None, length as usize)?;
        Some(with_am_and_pm(cell).and_then(|usual| self.on_asked_clock(usual, length)))
    }

    fn on_asked_clock(&self, usual: StylePattern, length: Length) -> Result<StylePattern> {
        let has_twelve_hours = usual.letters().any(|letter| matches!(letter, 'h' | 'K'));
        let is_wrong = self.has_twelve_hours == Some(!has_twelve_hours);
        let Some(asked) = is_wrong.then(|| self.clock_pattern(length > Length::Short)).flatten()
        else {
            return Ok(usual);
        };
        let mut asked = asked?;
        append(&mut asked.text, ["", "", " z", " zzzz"][length as usize])?;
        Ok(asked)
    }

    /// The pattern that puts a date of some length, {1}, with a time, {0}.
    pub fn joint(&self, length: Length) -> Option<&'static str> {
        let from = |first| self.cell(TIME_STYLES, None, first + length as usize);
        from(AT_TIME_JOINTS).or_else(|| from(PLAIN_JOINTS))
    }

    /// As in CLDR, every ancestor is asked about a calendar before any is about a more general one.
    fn date_cell(&self, calendar: &str, column: usize) -> Option<&'static str> {
        let calendars = match calendar {
            "gregorian" => ["gregorian"; 2],
            "dangi" => ["dangi", "chinese"],
            "ethioaa" => ["ethiopic", "generic"],
            _ => [calendar, "generic"],
        };
        calendars.into_iter().find_map(|calendar| self.cell(DATE_STYLES, Some(calendar), column))
    }
}

/// A pattern with `a` in place of `B`, which is a finer part of the day, such as the evening.
fn with_am_and_pm(pattern: &str) -> Result<StylePattern> {
    let mut is_quoted = false;
    let text = joined(pattern.chars().map(|character| {
        is_quoted ^= character == '\'';
        if character == 'B' && !is_quoted { 'a' } else { character }
    }))?;
    Ok(StylePattern { text, numerals: Default::default() })
}
