//! Patterns: compiled once for a calendar and a language, then used to write and to read.
//!
//! Both syntaxes compile to one list of items, and each field stands for a [`quantity::Quantity`].
//! Writing shows each quantity of a value. Reading gathers claims about quantities, and then looks
//! for the one value of which they are all true.

mod builder;
mod check_day;
mod claims;
mod find_day;
mod item;
mod numerals;
mod offset;
mod parser;
mod quantity;
mod read;
mod spelling;
mod strftime;
mod uts35;
mod variants;
mod write;

use builder::Builder;
use item::Pattern;
pub use parser::Parser;
use quantity::{Quantity, Reckoner, has_long_years};

use crate::error::{Error, Result};
use crate::locales::{DateStyle, Language, StylePattern};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Syntax {
    Uts35,
    Strftime,
}

pub struct Format {
    pub reckoner: Reckoner,
    usual: Pattern,
    /// A locale's style says more where its usual pattern would be misread.
    with_century: Option<Pattern>,
    with_era: Option<Pattern>,
}

impl Format {
    pub fn new(language: &Language, pattern: &str, syntax: Syntax) -> Result<Self, Error> {
        let mut builder = Builder::new(language);
        match syntax {
            Syntax::Uts35 => uts35::compile(&mut builder, pattern, &[])?,
            Syntax::Strftime => strftime::compile(&mut builder, pattern)?,
        }
        let reckoner = Reckoner::new(&language.calendar);
        Ok(Self { reckoner, usual: builder.finish(), with_century: None, with_era: None })
    }

    pub fn of_style(language: &Language, style: DateStyle) -> Result<Self, Error> {
        let (about, pattern) = (&language.calendar.about, language.date_pattern(style));
        let compile = |pattern: &StylePattern, whole_year_digits| {
            let mut builder = Builder::new(language);
            builder.style(pattern, whole_year_digits).map(|()| builder.finish())
        };
        // Where years are small, two digits are all of one.
        let is_small = about.cldr == Some("japanese") || !has_long_years(&language.calendar);
        let usual = compile(&pattern, is_small.then_some(2))?;
        let cuts_year =
            usual.shows(Quantity::YearInCentury) || usual.shows(Quantity::YearOfEraInCentury);
        let lacks_era = about.eras.len() > 1 && !usual.shows(Quantity::Era);
        Ok(Self {
            reckoner: Reckoner::new(&language.calendar),
            usual,
            with_century: cuts_year.then(|| compile(&pattern, Some(4))).transpose()?,
            with_era: lacks_era
                .then(|| compile(&language.with_era(pattern), Some(1)))
                .transpose()?,
        })
    }
}
