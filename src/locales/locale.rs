//! A locale's name, in BCP 47's spelling or POSIX's, and the calendar and weeks that it asks for.

use super::cldr::Tag;
use super::territory::{Territory, with_local_weeks};
use super::texts::{joined, replaced, text};
use crate::calendars;
use crate::engine::{Calendar, WeekRule};
use crate::error::{Error, Quoted, Result, Status, error};
use crate::fixed::Weekday;

pub struct Locale {
    pub(super) tag: Tag,
    calendar: &'static Calendar,
    week_rule: WeekRule,
}

impl Locale {
    pub fn parse(name: &str) -> Result<Self, Error> {
        let tag = Tag::parse(&bcp47_spelling(name)?)?;
        // Offsets are those of a subtag in the name as it was typed.
        let place = |subtag: &str| {
            let first = subtag.split('-').next().unwrap_or_default();
            let mut starts = name.match_indices(['-', '_']).map(|(at, _)| at + 1);
            let typed = |at: usize| name.get(at..at + first.len()).unwrap_or_default();
            starts.find(|&at| typed(at).eq_ignore_ascii_case(first)).unwrap_or(0)
        };
        let territory = |code: &str| Territory::find(code).map_err(|fault| fault.at(place(code)));

        let region = tag.likely_region()?.ok_or_else(|| {
            error!(Status::UnknownName, "unknown language {}", Quoted(tag.language()))
        })?;
        let mut home = territory(&region)?;
        if let Some(subdivision) = tag.keyword("rg")? {
            let length = if subdivision.starts_with(char::is_numeric) { 3 } else { 2 };
            home = territory(subdivision.get(..length).unwrap_or(&subdivision))?;
        }

        let (mut week_rule, asked) = (home.week_rule, tag.keyword("ca")?);
        let calendar = match &asked {
            Some(id) => calendars::find(id).map_err(|fault| fault.at(place(id)))?,
            None => home.calendars().next().ok_or(Status::Internal)?,
        };
        if asked.as_deref() == Some("iso8601") {
            week_rule = WeekRule { weekend: week_rule.weekend, ..WeekRule::ISO };
        }
        if let Some(day) = tag.keyword("fw")? {
            week_rule.first_weekday = Weekday::from_name(&day).ok_or_else(|| {
                error!(Status::UnknownName, "unknown weekday {}", Quoted(&day)).at(place(&day))
            })?;
        }
        Ok(Self { tag, calendar, week_rule })
    }

    /// The calendar that it names or prefers, with its weeks.
    pub fn calendar(&self) -> Result<Calendar, Error> {
        self.with_weeks(self.calendar)
    }

    pub fn with_weeks(&self, calendar: &Calendar) -> Result<Calendar, Error> {
        with_local_weeks(calendar, self.week_rule)
    }
}

/// Whether this is the C library's name for no locale at all.
pub(super) fn is_posix(name: &str) -> bool {
    matches!(name.split('.').next(), Some("C" | "POSIX"))
}

/// Turns `sr_RS.UTF-8@latin` into `sr-Latn-RS`. A BCP 47 tag stays as it is.
fn bcp47_spelling(name: &str) -> Result<String, Error> {
    if is_posix(name) {
        return Ok(text("en-US")?);
    }
    let (with_encoding, modifier) = name.split_once('@').unwrap_or((name, ""));
    let tag = replaced(with_encoding.split('.').next().unwrap_or_default(), "_", "-")?;
    let with_script = |script| match tag.split_once('-') {
        Some((language, rest)) => joined([language, "-", script, "-", rest]),
        None => joined([&tag, "-", script]),
    };
    Ok(match modifier {
        "" | "euro" => tag,
        "latin" | "iqtelif" => with_script("Latn")?,
        "cyrillic" => with_script("Cyrl")?,
        "devanagari" => with_script("Deva")?,
        "valencia" => joined([&tag, "-valencia"])?,
        _ => {
            let fault = error!(Status::Syntax, "unknown locale modifier {}", Quoted(modifier));
            return Err(fault.at(with_encoding.len() + 1));
        }
    })
}
