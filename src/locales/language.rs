//! The words for one calendar: a caller's own, the calendar's own, CLDR's, or English.

use super::cldr::Data;
use super::locale::is_posix;
use super::{DateStyle, Form, LeapMark, Locale, NameKind, StylePattern, Width, english};
use crate::engine::{Calendar, LeapName, LeapPlace, MonthCode, MonthCount, MonthName, NativeNames};
use crate::error::{Error, Result, Status, error};
use crate::fixed::UNIX_EPOCH;

/// A list of names that a caller supplies.
#[derive(Clone, Debug)]
pub struct OwnNames {
    pub kind: NameKind,
    pub form: Form,
    pub names: Vec<String>,
}

#[derive(Clone)]
pub struct Language {
    /// With the locale's week rule, if there is a locale.
    pub calendar: Calendar,
    pub has_locale: bool,
    is_english: bool,
    native: Option<&'static NativeNames>,
    cldr: Option<Data>,
    own: Vec<OwnNames>,
}

impl Language {
    pub fn new(calendar: &Calendar, locale: Option<&str>) -> Result<Self, Error> {
        let english = Self {
            calendar: calendar.clone(),
            has_locale: false,
            is_english: true,
            native: None,
            cldr: None,
            own: Vec::new(),
        };
        let Some(name) = locale.filter(|name| !is_posix(name)) else { return Ok(english) };
        let locale = Locale::parse(name)?;
        let language = locale.tag.language();
        Ok(Self {
            calendar: locale.with_weeks(calendar)?,
            has_locale: true,
            is_english: language == "en",
            native: calendar.about.names.native.iter().find(|names| names.language == language),
            cldr: locale.tag.data()?,
            ..english
        })
    }

    /// Puts a caller's list in place of the language's own.
    pub fn supply(&mut self, list: OwnNames) -> Result<(), Error> {
        let (given, usual) = (list.names.len(), self.standard_names(list.kind, list.form));
        let refuse = |why: std::fmt::Arguments| Err(Error::new(Status::BadArgument, why));
        let lacks_name = |(name, usual): (&String, &String)| name.is_empty() && !usual.is_empty();
        if self.own.iter().any(|other| (other.kind, other.form) == (list.kind, list.form)) {
            return refuse(format_args!("an earlier list has the same kind, width and context"));
        }
        match list.kind {
            NameKind::DaySuffix if given == 0 => return refuse(format_args!("it is empty")),
            NameKind::DaySuffix => {}
            _ if usual.is_empty() => return Err(self.calendar.explain(Status::Unsupported)),
            _ if given != usual.len() => {
                return refuse(format_args!("it has {given} names, not {}", usual.len()));
            }
            NameKind::Digit if list.names.iter().any(|digit| digit.chars().count() != 1) => {
                return refuse(format_args!("a digit is one character"));
            }
            _ if list.names.iter().zip(&usual).any(lacks_name) => {
                return refuse(format_args!("a name is empty"));
            }
            _ => {}
        }
        self.own.push(list);
        Ok(())
    }

    /// An empty list if the calendar or the language has no such names.
    pub fn names(&self, kind: NameKind, form: Form) -> Vec<String> {
        let own_months = || self.own_names(NameKind::Month, form);
        let own = self.own_names(kind, form).or_else(|| match kind {
            // A language that names the months but not the leap ones must not slip into English.
            NameKind::LeapMonth => Some(own_months()?.into_iter().map(|name| name + "L").collect()),
            NameKind::MonthAfterLeap => own_months(),
            _ => None,
        });
        own.map_or_else(|| self.standard_names(kind, form), |own| self.possible(kind, own))
    }

    /// The caller's list that is nearest to a form: a wider one before a narrower.
    fn own_names(&self, kind: NameKind, form: Form) -> Option<Vec<String>> {
        let distance = |list: &&OwnNames| {
            let (given, wanted) = (list.form.width as u8, form.width as u8);
            (given > wanted, given.abs_diff(wanted), list.form.stands_alone != form.stands_alone)
        };
        let nearest = self.own.iter().filter(|list| list.kind == kind).min_by_key(distance);
        nearest.map(|list| list.names.clone())
    }

    fn standard_names(&self, kind: NameKind, form: Form) -> Vec<String> {
        let about = &self.calendar.about;
        let of_months =
            matches!(kind, NameKind::Month | NameKind::LeapMonth | NameKind::MonthAfterLeap);
        let names = match self.native {
            Some(native) if of_months && form.width != Width::Narrow => (1..=native.months.len())
                .map(|number| listed_name(native.months, native.leap_month, kind, number))
                .collect(),
            // CLDR has no suffixes, and English ones suit no other language.
            _ if kind == NameKind::DaySuffix && !self.is_english => Vec::new(),
            _ => {
                let from_cldr = self.cldr.as_ref().and_then(|it| it.names(about.cldr, kind, form));
                from_cldr.unwrap_or_else(|| english::names(about, kind, form))
            }
        };
        self.possible(kind, names)
    }

    /// Takes out the names of things that the calendar never has.
    fn possible(&self, kind: NameKind, mut names: Vec<String>) -> Vec<String> {
        let about = &self.calendar.about;
        let only_month = match (kind, about.leap_place) {
            (NameKind::LeapMonth, LeapPlace::PairedWithNext { after }) => Some(after),
            (NameKind::MonthAfterLeap, LeapPlace::PairedWithNext { after }) => Some(after + 1),
            // These are extra days, in the same place every year.
            (NameKind::LeapMonth, _) if matches!(about.names.leap_month, LeapName::Own(_)) => {
                let year = self.calendar.year_of(UNIX_EPOCH).ok();
                year.and_then(|year| year.codes().find(|code| code.leap)).map(|code| code.number)
            }
            (NameKind::LeapMonth, _) if self.is_lunisolar() => return names,
            (NameKind::LeapMonth | NameKind::MonthAfterLeap, _) => None,
            (NameKind::CyclicYear, _) if about.zodiac.is_none() => None,
            (NameKind::Quarter, _) if about.names.months.is_empty() => None,
            _ => return names,
        };
        let Some(month) = only_month else { return Vec::new() };
        let others = names.iter_mut().zip(1..).filter(|&(_, number)| number != month);
        others.for_each(|(name, _)| name.clear());
        names
    }

    fn is_lunisolar(&self) -> bool {
        let pace = self.calendar.rule().map(|rule| rule.pace().months);
        matches!(pace, Ok(MonthCount::Lunations(_)))
    }

    /// What goes around the number of a leap month, and of the month after it.
    pub fn leap_marks(&self) -> [LeapMark; 2] {
        let calendar = self.calendar.about.cldr;
        let from_cldr = self.cldr.as_ref().and_then(|cldr| cldr.leap_marks(calendar?));
        from_cldr.unwrap_or_else(|| english::leap_marks(calendar))
    }

    pub fn date_pattern(&self, style: DateStyle) -> StylePattern {
        let calendar = self.pattern_calendar();
        let from_cldr = self.cldr.as_ref().and_then(|it| it.date_pattern(calendar, style));
        let mut pattern =
            from_cldr.unwrap_or_else(|| english::date_pattern(calendar, style).into());
        // In Indonesian, M is both Meiji and the Common Era.
        let eras = self.names(NameKind::Era, Form::in_date(Width::Narrow));
        if eras.iter().enumerate().any(|(index, era)| eras[..index].contains(era)) {
            pattern.text = pattern.text.replace("GGGGG", "G");
        }
        // The year of a reign means nothing without the reign.
        if calendar == "japanese" { self.with_era(pattern) } else { pattern }
    }

    /// Gives a date an era if it has none: first, where the language starts with it, or else last.
    pub fn with_era(&self, mut date: StylePattern) -> StylePattern {
        if !date.text.split('\'').step_by(2).any(|unquoted| unquoted.contains('G')) {
            match self.era_year_pattern().text.split_once('y') {
                Some((era, _)) if era.starts_with('G') && date.text.starts_with('y') => {
                    date.text.insert_str(0, era);
                }
                _ => date.text += " G",
            }
        }
        date
    }

    /// A year and its era.
    pub fn era_year_pattern(&self) -> StylePattern {
        let calendar = self.pattern_calendar();
        let from_cldr = self.cldr.as_ref().and_then(|cldr| cldr.era_year_pattern(calendar));
        from_cldr.unwrap_or_else(|| String::from(english::ERA_YEAR_PATTERN).into())
    }

    /// A time of day, to the second.
    pub fn time_pattern(&self) -> StylePattern {
        let from_cldr = self.cldr.as_ref().and_then(Data::time_pattern);
        from_cldr.unwrap_or_else(|| String::from(english::TIME_PATTERN).into())
    }

    /// The CLDR calendar whose patterns serve.
    fn pattern_calendar(&self) -> &'static str {
        let about = &self.calendar.about;
        about.cldr.unwrap_or(if about.eras.is_empty() { "gregorian" } else { "generic" })
    }

    /// The error for a kind of name that a pattern needs and this language lacks.
    pub fn lacks(&self, kind: NameKind) -> Error {
        match kind {
            NameKind::DaySuffix => {
                error!(Status::Unsupported, "only English has day suffixes built in: supply yours")
            }
            NameKind::Era => error!(Status::Unsupported, "{} has no eras", self.calendar.id()),
            _ => self.calendar.explain(Status::Unsupported),
        }
    }
}

/// A month's name, from one of the lists that a calendar carries.
pub(super) fn listed_name(
    months: &[&'static str],
    leap_name: LeapName,
    kind: NameKind,
    number: usize,
) -> String {
    let code = MonthCode { number: number as u8, leap: kind == NameKind::LeapMonth };
    MonthName::new(months, leap_name, code, kind == NameKind::MonthAfterLeap).to_string()
}
