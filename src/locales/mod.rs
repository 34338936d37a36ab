//! Locales: the words and styles of a language, and the calendar and weeks of a territory.
//!
//! English and the territories are built in. Every other language comes from CLDR, through ICU4X.

#[cfg_attr(not(feature = "locales"), path = "no_cldr.rs")]
mod cldr;
mod english;
mod glossary;
mod language;
mod locale;
pub mod months;
mod names;
mod patterns;
pub mod spellings;
mod styles;
mod territory;
pub mod texts;

pub use cldr::decompose;
pub use english::ordinal_suffix;
pub use glossary::Glossary;
pub use language::{Language, OwnNames};
pub use locale::Locale;
pub use names::{Form, LeapMark, NameKind, Width};
pub use styles::{
    DateStyle, FieldNumerals, HAN_DIGITS, Length, Numerals, OffsetWords, StylePattern,
};
pub use territory::Territory;
