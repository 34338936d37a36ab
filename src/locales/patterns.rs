//! The patterns with which a language writes a calendar's dates, and times of day.

use super::english;
use super::language::Language;
use super::months::has_reigns;
use super::names::{Form, NameKind, Width};
use super::styles::{DateStyle, FieldNumerals, Length, OffsetWords, StylePattern};
use super::texts::{joined, replaced};
use crate::error::Result;
use crate::memory::append;

/// A day by its fortnight: the language, the month and day, and the whole date.
const BY_FORTNIGHT: [(&str, &str, &str); 4] = [
    ("km", "p PPPP MMMM", "p PPPP MMMM G y"),
    ("my", "MMMM PPPP p ရက်", "y ခုနှစ် MMMM PPPP p ရက်"),
    ("th", "PPPP p ค่ำ MMMM", "PPPP p ค่ำ MMMM G y"),
    ("", "MMMM PPPP p", "MMMM PPPP p, y G"),
];

impl Language {
    pub fn date_pattern(&self, style: DateStyle) -> Result<StylePattern> {
        let about = &self.calendar.about;
        if let Some(pattern) = self.by_fortnight(style) {
            return pattern;
        }
        let mut pattern = self.cldr_pattern(self.pattern_calendar(), style)?;
        // Only the name of a month can say that it is late in its era's year.
        if about.era_year_turn.is_some()
            && matches!(style, DateStyle::Whole(_))
            && !pattern.text.contains("MMM")
        {
            pattern = english::date_pattern(
                "generic",
                DateStyle::Whole(style.length().max(Length::Medium)),
            )?;
        }
        // CLDR's Tibetan patterns call every year "the Western year".
        if self.pattern_calendar() == "generic" {
            pattern.text = replaced(&pattern.text, "སྤྱི་ལོ་", "")?;
        }
        // In Indonesian, M is both Meiji and the Common Era.
        if pattern.text.contains("GGGGG") {
            let eras = self.names(NameKind::Era, Form::in_date(Width::Narrow))?;
            if eras.iter().enumerate().any(|(index, era)| eras[..index].contains(era)) {
                pattern.text = replaced(&pattern.text, "GGGGG", "G")?;
            }
        }
        // The year of a reign means nothing without the reign.
        if has_reigns(about) && !matches!(style, DateStyle::MonthDay(_)) {
            return self.with_era(pattern);
        }
        Ok(pattern)
    }

    /// The language's pattern for one of CLDR's calendars.
    pub fn cldr_pattern(&self, calendar: &str, style: DateStyle) -> Result<StylePattern> {
        let from_cldr = self.cldr.and_then(|cldr| cldr.date_pattern(calendar, style));
        from_cldr.unwrap_or_else(|| english::date_pattern(calendar, style))
    }

    /// Whether the calendar's short style is the root locale's, which says nothing of this one.
    pub fn inherits_root_style(&self) -> bool {
        self.cldr.is_some_and(|cldr| cldr.inherits_root_style(self.pattern_calendar()))
    }

    /// For the longer styles of calendars in which nobody counts the days of a month to 30.
    fn by_fortnight(&self, style: DateStyle) -> Option<Result<StylePattern>> {
        let about = &self.calendar.about;
        let is_usual = about.has_fortnights
            && (about.is_purnimanta || about.name_offset != 0 || about.era_year_turn.is_some());
        let native = self.native.map_or("", |native| native.language);
        let mut rows = BY_FORTNIGHT.iter().filter(|_| is_usual);
        let (_, month_day, whole) = rows.find(|row| row.0 == native || row.0.is_empty())?;
        Some(match style {
            DateStyle::MonthDay(Length::Long) => StylePattern::new(month_day),
            DateStyle::Whole(Length::Long) => StylePattern::new(whole),
            DateStyle::Whole(Length::Full) => {
                let comma = if native.is_empty() { "," } else { "" };
                StylePattern::new(format_args!("EEEE{comma} {whole}"))
            }
            _ => return None,
        })
    }

    /// Gives a date an era if it has none: first, where the language starts with it, or else last.
    pub fn with_era(&self, mut date: StylePattern) -> Result<StylePattern> {
        if !date.letters().any(|letter| letter == 'G') {
            match self.era_year_pattern()?.text.split_once('y') {
                Some((era, _)) if era.starts_with('G') && date.text.starts_with('y') => {
                    date.text = joined([era, &date.text])?;
                }
                _ => append(&mut date.text, " G")?,
            }
        }
        Ok(date)
    }

    /// A year and its era.
    pub fn era_year_pattern(&self) -> Result<StylePattern> {
        let from_cldr = self.cldr.and_then(|cldr| cldr.era_year_pattern(self.pattern_calendar()));
        from_cldr.unwrap_or_else(|| StylePattern::new(english::ERA_YEAR_PATTERN))
    }

    /// A time of day to the second, on the clock that the locale's region prefers.
    pub fn clock_pattern(&self) -> Result<StylePattern> {
        let from_cldr = self.cldr.and_then(|cldr| cldr.clock_pattern(true));
        from_cldr.unwrap_or_else(|| self.time_pattern(Length::Medium))
    }

    pub fn time_pattern(&self, length: Length) -> Result<StylePattern> {
        let from_cldr = self.cldr.and_then(|cldr| cldr.time_pattern(length));
        from_cldr.unwrap_or_else(|| StylePattern::new(english::TIME_PATTERNS[length as usize]))
    }

    /// The pattern that puts a date of some length, {1}, with a time, {0}.
    pub fn joint(&self, length: Length) -> &'static str {
        let from_cldr = self.cldr.and_then(|cldr| cldr.joint(length));
        from_cldr.unwrap_or(english::JOINTS[length as usize])
    }

    pub fn offset_words(&self) -> OffsetWords {
        self.cldr.and_then(|cldr| cldr.offset_words()).unwrap_or(english::OFFSET_WORDS)
    }

    /// The numerals that the locale asks for with `-u-nu-`, if they are not digits.
    pub fn asked_numerals(&self) -> Option<FieldNumerals> {
        Some(FieldNumerals::default().with("yMd", self.cldr?.numerals()?))
    }

    /// The CLDR calendar whose patterns serve.
    fn pattern_calendar(&self) -> &'static str {
        let about = &self.calendar.about;
        about.cldr.unwrap_or(match about.eras {
            [] => "gregorian",
            _ if has_reigns(about) => "japanese",
            _ => "generic",
        })
    }
}
