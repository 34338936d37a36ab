//! A language's names, ready to be looked up.

use super::language::Language;
use super::names::{Form, NameKind};
use crate::error::{Result, Status};
use crate::memory;

/// Every name of a language, fetched once so that looking one up allocates nothing.
pub struct Glossary {
    pub language: Language,
    lists: Vec<(NameKind, Form, Vec<String>)>,
}

impl Glossary {
    pub fn new(language: Language) -> Result<Self> {
        let all =
            NameKind::ALL.into_iter().flat_map(|kind| Form::all().map(move |form| (kind, form)));
        let list = |(kind, form)| language.names(kind, form).map(|names| (kind, form, names));
        Ok(Self { lists: memory::collect(all.map(list))?, language })
    }

    /// The name of a month, weekday or other thing, by the number that it has elsewhere.
    pub fn name(&self, kind: NameKind, number: i32, form: Form) -> Result<&str> {
        let list = self.lists.iter().find(|list| (list.0, list.1) == (kind, form));
        let names = list.map(|list| &list.2).filter(|names| !names.is_empty());
        let names = names.ok_or(Status::Unsupported)?;
        let number = usize::try_from(number).ok();
        let from_one = number.and_then(|number| number.checked_sub(1));
        let (index, missing) = match kind {
            NameKind::Month | NameKind::LeapMonth | NameKind::MonthAfterLeap => {
                let offset = usize::from(self.language.calendar.about.name_offset);
                let month = from_one.filter(|&index| index < names.len()).ok_or(Status::Month)?;
                let name = &names[(month + offset) % names.len()];
                return if name.is_empty() { Err(Status::Leap) } else { Ok(name) };
            }
            NameKind::DaySuffix => (from_one.map(|day| day.min(names.len() - 1)), Status::Day),
            NameKind::Era if names.len() > 1 => (number, Status::BadArgument),
            NameKind::DayPeriod | NameKind::Digit => (number, Status::BadArgument),
            _ => (from_one, Status::BadArgument),
        };
        index.and_then(|index| names.get(index)).map(String::as_str).ok_or(missing)
    }
}
