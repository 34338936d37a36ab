//! The date format patterns of Unicode Technical Standard #35.

use super::builder::{Builder, Layout};
use super::item::{Item, Padding};
use super::numerals::Digits;
use super::offset::OffsetStyle;
use super::quantity::Quantity;
use crate::error::{Error, Result, Status, error};
use crate::locales::texts::text;
use crate::locales::{FieldNumerals, Form, NameKind, Numerals, StylePattern, Width};

/// Adds one of a locale's own patterns. With `whole_year_digits`, "yy" is not cut to two digits, and
/// has at least that many.
pub fn compile_style(
    builder: &mut Builder,
    pattern: &StylePattern,
    whole_year_digits: Option<usize>,
) -> Result<(), Error> {
    (builder.is_style, builder.whole_year_digits) = (true, whole_year_digits);
    let outcome = compile(builder, &pattern.text, pattern.numerals);
    (builder.is_style, builder.whole_year_digits) = (false, None);
    outcome
}

/// `numerals` serve for the fields that have them, unless the locale asks for others.
pub fn compile(builder: &mut Builder, pattern: &str, numerals: FieldNumerals) -> Result<(), Error> {
    let numerals = builder.language.asked_numerals().unwrap_or(numerals);
    let mut characters = pattern.char_indices().peekable();
    let mut open_quote = None;
    while let Some((at, character)) = characters.next() {
        let mut repeats = || characters.next_if(|&(_, next)| next == character).is_some();
        match character {
            '\'' if repeats() => builder.literal('\'')?,
            '\'' => open_quote = open_quote.xor(Some(at)),
            'A'..='Z' | 'a'..='z' if open_quote.is_none() => {
                let count = 1 + std::iter::from_fn(|| repeats().then_some(())).count();
                let own = numerals.of(character);
                field(builder, character, count, own).map_err(|fault| fault.at(at))?;
            }
            _ => builder.literal(character)?,
        }
    }
    open_quote.map_or(Ok(()), |at| Err(error!(Status::Syntax, "this quote is never closed").at(at)))
}

fn field(
    builder: &mut Builder,
    letter: char,
    count: usize,
    numerals: Option<Numerals>,
) -> Result<(), Error> {
    let digits = builder.native_digits;
    let layout = Layout { width: count, padding: Padding::Zeros, digits, numerals };
    let about = &builder.language.calendar.about;
    let is_cyclic = about.zodiac.is_some();
    if matches!(letter, 'P' | 'p') && !about.has_fortnights {
        return Err(refusal(letter, count));
    }
    if let Some(kind) = name_kind(letter, count).filter(|_| letter != 'U' || is_cyclic) {
        let width = match count {
            ..=3 => Width::Abbreviated,
            4 => Width::Wide,
            5 => Width::Narrow,
            _ => Width::Short,
        };
        let stands_alone = matches!(letter, 'L' | 'c' | 'q');
        return builder.name(kind, Form { width, stands_alone }, &|name| text(name));
    }
    if let Some(item) = zone_item(letter, count) {
        return builder.zone(item);
    }
    match (letter, count) {
        ('M' | 'L', 1 | 2) => builder.month_number(layout, builder.language.leap_marks()),
        ('d', 1 | 2) => builder.day(layout, false),
        ('d', 3) => builder.day(Layout { width: 1, ..layout }, true),
        ('p', 1 | 2) => builder.day_of_fortnight(layout),
        // This is what the standard prescribes for "zzzz" where there is no long name.
        ('z' | 'Z', 4) => builder.local_offset(),
        ('y', 2) if builder.whole_year_digits.is_some() => {
            let width = builder.whole_year_digits.unwrap_or(count);
            builder.number(Quantity::YearOfEra, Layout { width, ..layout })
        }
        ('r', _) => {
            // ASCII digits, unless the locale asks for the numerals of years.
            let numerals = builder.language.asked_numerals().and_then(|asked| asked.of('y'));
            builder
                .number(Quantity::RelatedYear, Layout { digits: Digits::Ascii, numerals, ..layout })
        }
        // The standard gives "cc" one digit, unlike "ee".
        ('c', 1 | 2) => builder.number(Quantity::DayOfWeek, Layout { width: 1, ..layout }),
        _ => builder.number(quantity(letter, count).ok_or_else(|| refusal(letter, count))?, layout),
    }
}

fn name_kind(letter: char, count: usize) -> Option<NameKind> {
    Some(match (letter, count) {
        ('G', 1..=5) => NameKind::Era,
        ('U', 1..=5) => NameKind::CyclicYear,
        ('Q' | 'q', 3..=5) => NameKind::Quarter,
        ('M' | 'L', 3..=5) => NameKind::Month,
        ('E', 1..=6) | ('e' | 'c', 3..=6) => NameKind::Weekday,
        ('a', 1..=5) => NameKind::DayPeriod,
        ('P', 3..=5) => NameKind::Fortnight,
        _ => return None,
    })
}

fn quantity(letter: char, count: usize) -> Option<Quantity> {
    Some(match (letter, count) {
        ('y' | 'U', 2) => Quantity::YearOfEraInCentury,
        ('y', _) | ('U', 1..=5) => Quantity::YearOfEra,
        ('Y', 2) => Quantity::WeekYearInCentury,
        ('Y', _) => Quantity::WeekYear,
        ('u', _) => Quantity::Year,
        ('Q' | 'q', 1 | 2) => Quantity::Quarter,
        ('P', 1 | 2) => Quantity::Fortnight,
        ('w', 1 | 2) => Quantity::Week,
        ('W', 1) => Quantity::WeekOfMonth,
        ('D', 1..=3) => Quantity::DayOfYear,
        ('F', 1) => Quantity::WeekdayInMonth,
        ('e', 1 | 2) => Quantity::DayOfWeek,
        ('h', 1 | 2) => Quantity::HourTo12,
        ('H', 1 | 2) => Quantity::Hour,
        ('K', 1 | 2) => Quantity::HourTo11,
        ('k', 1 | 2) => Quantity::HourTo24,
        ('m', 1 | 2) => Quantity::Minute,
        ('s', 1 | 2) => Quantity::Second,
        ('S', _) => Quantity::Nanosecond,
        _ => return None,
    })
}

fn zone_item(letter: char, count: usize) -> Option<Item> {
    let zero = (letter != 'x').then_some("Z");
    Some(Item::Offset(match (letter, count) {
        ('z', 1..=3) => return Some(Item::ZoneAbbreviation),
        ('V', 2) => return Some(Item::ZoneName),
        ('Z', 1..=3) => OffsetStyle::BASIC,
        ('x' | 'X', 1) => OffsetStyle { least_parts: 1, zero, ..OffsetStyle::BASIC },
        ('x' | 'X', 2 | 4) => OffsetStyle { zero, ..OffsetStyle::BASIC },
        ('x' | 'X', 3 | 5) | ('Z', 5) => OffsetStyle { zero, ..OffsetStyle::EXTENDED },
        _ => return None,
    }))
}

fn refusal(letter: char, count: usize) -> Error {
    if "GUQqMLwWdDFEecahHKkmszZxXV".contains(letter) {
        error!(Status::Syntax, "no field is {count} of the letter {letter}")
    } else {
        error!(Status::Syntax, "unknown pattern letter {letter}; put literal text in single quotes")
    }
}
