//! A locale's patterns for parts of a date and for a clock, from ICU4X's data.

use icu_datetime::provider::Baked;
use icu_datetime::provider::fields::{Field, FieldLength, FieldNumericOverrides, FieldSymbol};
use icu_datetime::provider::packed_pattern::PackedPatterns;
use icu_datetime::provider::pattern::PatternItem;
use icu_datetime::provider::semantic_skeletons::*;

use super::{Data, check_room, load};
use crate::error::Result;
use crate::locales::styles::{Length, Numerals, StylePattern};
use crate::memory::append;

/// None where ICU4X has no such pattern.
type Found = Option<Result<StylePattern>>;

/// ICU4X has up to three variants of a pattern, each of which says more than the last.
#[derive(Clone, Copy)]
enum Detail {
    /// A year that may be cut, or a time to the hour.
    Least,
    /// A whole year, or a time to the minute.
    Usual,
    /// A year with its era, or a time to the second.
    Most,
}

impl Data {
    pub fn era_year_pattern(&self, calendar: &str) -> Found {
        Some(pattern(self.date_patterns(calendar, "y")?, Detail::Most, Length::Long))
    }

    pub(super) fn year_month_pattern(&self, calendar: &str, length: Length) -> Found {
        Some(pattern(self.date_patterns(calendar, "ym0")?, Detail::Usual, length))
    }

    pub(super) fn month_day_pattern(&self, calendar: &str, length: Length) -> Found {
        Some(pattern(self.date_patterns(calendar, "m0d")?, Detail::Least, length))
    }

    /// A time on the clock that the locale prefers or asks for, with no zone.
    pub fn clock_pattern(&self, has_seconds: bool) -> Found {
        let skeleton = self.has_twelve_hours.map_or("j", |twelve| if twelve { "h" } else { "h0" });
        // Some locales list a cycle only where it is not their usual one.
        let load = |skeleton| load::<DatetimePatternsTimeV1>(&Baked, &self.locale, skeleton);
        let detail = if has_seconds { Detail::Most } else { Detail::Usual };
        Some(pattern(load(skeleton).or_else(|| load("j"))?, detail, Length::Medium))
    }

    fn date_patterns(
        &self,
        calendar: &str,
        skeleton: &str,
    ) -> Option<&'static PackedPatterns<'static>> {
        let load = match calendar {
            "gregorian" => load::<DatetimePatternsDateGregorianV1>,
            "buddhist" => load::<DatetimePatternsDateBuddhistV1>,
            "chinese" => load::<DatetimePatternsDateChineseV1>,
            // ICU4X lacks CLDR's generic patterns, but in nearly every locale these are the same.
            "coptic" | "generic" => load::<DatetimePatternsDateCopticV1>,
            "dangi" => load::<DatetimePatternsDateDangiV1>,
            "ethiopic" | "ethioaa" => load::<DatetimePatternsDateEthiopianV1>,
            "hebrew" => load::<DatetimePatternsDateHebrewV1>,
            "indian" => load::<DatetimePatternsDateIndianV1>,
            "islamic" => load::<DatetimePatternsDateHijriV1>,
            "japanese" => load::<DatetimePatternsDateJapaneseV1>,
            "persian" => load::<DatetimePatternsDatePersianV1>,
            "roc" => load::<DatetimePatternsDateRocV1>,
            _ => return None,
        };
        load(&Baked, &self.locale, skeleton)
    }
}

fn pattern(packed: &PackedPatterns, detail: Detail, length: Length) -> Result<StylePattern> {
    check_room(packed.elements.as_bytes().len())?;
    let all = packed.to_builder();
    let variant = match detail {
        Detail::Least => None,
        Detail::Usual => all.variant0.as_ref(),
        Detail::Most => all.variant1.as_ref(),
    };
    let lengths = variant.unwrap_or(&all.standard);
    let by_plural = match length {
        Length::Short => &lengths.short,
        Length::Medium => &lengths.medium,
        Length::Long | Length::Full => &lengths.long,
    };
    let (mut pattern, mut is_quoted) = (StylePattern::new("")?, false);
    for item in by_plural.other().items.iter() {
        let needs_quotes = matches!(item, PatternItem::Literal(it) if it.is_ascii_alphabetic());
        if needs_quotes != is_quoted && item != PatternItem::Literal('\'') {
            append(&mut pattern.text, '\'')?;
            is_quoted = needs_quotes;
        }
        match item {
            PatternItem::Literal('\'') => append(&mut pattern.text, "''")?,
            PatternItem::Literal(character) => append(&mut pattern.text, character)?,
            PatternItem::Field(field) => add_field(&mut pattern, field)?,
        }
    }
    append(&mut pattern.text, if is_quoted { "'" } else { "" })?;
    Ok(pattern)
}

fn add_field(pattern: &mut StylePattern, field: Field) -> Result<()> {
    let letter = match field.symbol {
        FieldSymbol::DayPeriod(_) => 'a',
        symbol => symbol.into(),
    };
    let (count, numerals) = match field.length {
        FieldLength::NumericOverride(system) => (1, numerals(system)),
        FieldLength::One => (1, None),
        FieldLength::Two => (2, None),
        FieldLength::Three => (3, None),
        FieldLength::Four => (4, None),
        FieldLength::Five => (5, None),
        FieldLength::Six => (6, None),
    };
    if let Some(numerals) = numerals {
        pattern.numerals = pattern.numerals.with(letter.encode_utf8(&mut [0; 4]), numerals);
    }
    (0..count).try_for_each(|_| append(&mut pattern.text, letter))
}

fn numerals(system: FieldNumericOverrides) -> Option<Numerals> {
    match system {
        FieldNumericOverrides::Hanidec => Some(Numerals::HanDigits),
        FieldNumericOverrides::Hanidays => Some(Numerals::HanDays),
        FieldNumericOverrides::Hebr => Some(Numerals::Hebrew),
        FieldNumericOverrides::Romanlow => Some(Numerals::LowerRoman),
        // Every pattern writes the first year of a Japanese era as 元年.
        _ => None,
    }
}
