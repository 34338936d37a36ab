//! CLDR, through ICU4X.
//!
//! ICU4X's formatters have no getters for names or patterns, so these are read from the data behind
//! them. Only the data that is named here gets linked.

mod names;
mod patterns;
mod styles;

use icu_decimal::provider::{DecimalDigitsV1, DecimalSymbolsV1};
use icu_locale::extensions::unicode::Key;
use icu_locale::fallback::LocaleFallbacker;
use icu_locale::{LanguageIdentifier, LocaleCanonicalizer, LocaleExpander};
use icu_normalizer::DecomposingNormalizerBorrowed;
use icu_provider::prelude::*;

use super::styles::{HAN_DIGITS, Numerals, OffsetWords};
use super::texts::text;
use crate::error::{Error, Quoted, Result, Status, error};
use crate::memory;
use crate::sink::Sink;

/// A well-formed BCP 47 tag, with old codes such as `iw` replaced.
pub struct Tag(icu_locale::Locale);

impl Tag {
    pub fn parse(text: &str) -> Result<Self, Error> {
        check_room(text.len())?;
        let mut locale = icu_locale::Locale::try_from_str(text)
            .map_err(|_| error!(Status::Syntax, "malformed locale {}", Quoted(text)))?;
        LocaleCanonicalizer::new_extended().canonicalize(&mut locale);
        Ok(Self(locale))
    }

    pub fn language(&self) -> &str {
        self.0.id.language.as_str()
    }

    /// Its region, or else the likeliest. An unknown language has none.
    pub fn likely_region(&self) -> Result<Option<String>> {
        let own = &self.0.id;
        if own.is_unknown() {
            return text("001").map(Some);
        }
        let mut id = LanguageIdentifier::from((own.language, own.script, own.region));
        LocaleExpander::new_extended().maximize(&mut id);
        id.region.map(text).transpose()
    }

    /// The value of a `-u-` key.
    pub fn keyword(&self, key: &str) -> Result<Option<String>> {
        let keywords = &self.0.extensions.unicode.keywords;
        Key::try_from_str(key).ok().and_then(|key| keywords.get(&key)).map(text).transpose()
    }

    /// ICU4X would give a language that it lacks the root's names, M01 to M12. That is an error.
    pub fn data(&self) -> Result<Option<Data>, Error> {
        let preferences = icu_locale::preferences::LocalePreferences::from(&self.0);
        let mut data = Data {
            locale: DecimalSymbolsV1::make_locale(preferences),
            digits: ['0'; 10],
            numerals: None,
            has_twelve_hours: self.keyword("hc")?.map(|cycle| cycle.starts_with("h1")),
        };
        data.choose_numbers(self.keyword("nu")?.as_deref())?;
        if !data.has_names() && !self.0.id.is_unknown() {
            let id = text(&self.0.id)?;
            return Err(error!(Status::UnknownName, "Epact has no names for {}", Quoted(&id)));
        }
        Ok(Some(data))
    }
}

/// What CLDR has for one locale.
#[derive(Clone, Copy)]
pub struct Data {
    locale: DataLocale,
    digits: [char; 10],
    /// What `-u-nu-` asks for in place of digits.
    numerals: Option<Numerals>,
    /// What `-u-hc-` asks for.
    has_twelve_hours: Option<bool>,
}

const CONVENTIONS: &str = include_str!("../conventions.tsv");

impl Data {
    fn choose_numbers(&mut self, asked: Option<&str>) -> Result<(), Error> {
        let provider = icu_decimal::provider::Baked;
        self.numerals = asked.and_then(Numerals::named);
        let system = match asked {
            Some("native") => self.cell(CONVENTIONS, None, 3),
            // Every pattern writes the first year of a Japanese era as 元年.
            Some(system) if self.numerals.is_none() && system != "jpanyear" => Some(system),
            _ => load::<DecimalSymbolsV1>(&provider, &self.locale, "").map(|it| it.numsys()),
        };
        let system = system.ok_or(Status::Internal)?;
        self.digits = match load::<DecimalDigitsV1>(&provider, &DataLocale::default(), system) {
            _ if system == "hanidec" || self.numerals == Some(Numerals::HanDigits) => HAN_DIGITS,
            Some(digits) => *digits,
            None => {
                let system = Quoted(system);
                return Err(error!(Status::UnknownName, "unknown numbering system {system}"));
            }
        };
        Ok(())
    }

    pub fn numerals(&self) -> Option<Numerals> {
        self.numerals
    }

    pub fn offset_words(&self) -> Option<OffsetWords> {
        let cell = |column| self.cell(CONVENTIONS, None, column);
        Some(OffsetWords { frame: cell(0)?, hours: cell(1)?, zero: cell(2)? })
    }

    /// A cell of this locale's row in a table, or else of the nearest locale that it inherits from.
    /// Columns count from the one after the locale and the key.
    fn cell(&self, table: &'static str, key: Option<&str>, column: usize) -> Option<&'static str> {
        self.inherit(|locale| {
            row(table, locale, key)?.split('\t').nth(column).filter(|cell| !cell.is_empty())
        })
    }

    /// What `find` gives for this locale, or else for the nearest one that it inherits from.
    fn inherit<T>(&self, find: impl Fn(&DataLocale) -> Option<T>) -> Option<T> {
        let mut chain =
            LocaleFallbacker::new().for_config(Default::default()).fallback_for(self.locale);
        loop {
            match find(chain.get()) {
                None if !chain.get().is_unknown() => chain.step(),
                found => return found,
            };
        }
    }
}

/// ICU4X aborts when it cannot allocate. This checks, just before it works on some bytes of text,
/// that far more than it needs is free.
fn check_room(bytes: usize) -> Result<()> {
    memory::with_capacity::<u8>(64 * bytes + 4096).map(std::hint::black_box).map(drop)
}

/// The rest of the row that starts with a locale, and with a key if the table has them.
fn row(table: &'static str, locale: &DataLocale, key: Option<&str>) -> Option<&'static str> {
    let mut buffer = [0; 64];
    let mut sink = Sink::new(&mut buffer);
    sink.show(format_args!("\n{locale}\t"));
    key.inspect(|key| sink.show(format_args!("{key}\t")));
    let length = sink.length();
    table.split_once(str::from_utf8(buffer.get(..length)?).ok()?)?.1.lines().next()
}

/// Gives the parts of a character in Unicode's NFKD: 令 and 和 for ㋿, or e and an accent for é.
pub fn decompose(character: char, each: impl FnMut(char)) {
    DecomposingNormalizerBorrowed::new_nfkd().normalize_iter([character].into_iter()).for_each(each)
}

/// The data for a locale, or for the nearest one that it inherits from.
fn load<M: DataMarker>(
    provider: &impl DataProvider<M>,
    locale: &DataLocale,
    key: &str,
) -> Option<&'static <M::DataStruct as yoke::Yokeable<'static>>::Output> {
    let attributes = DataMarkerAttributes::try_from_str(key).ok()?;
    let id = DataIdentifierBorrowed::for_marker_attributes_and_locale(attributes, locale);
    let mut request = DataRequest { id, ..Default::default() };
    request.metadata.silent = true;
    provider.load(request).ok()?.payload.get_static()
}
