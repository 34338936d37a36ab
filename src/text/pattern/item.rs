//! A compiled pattern.

use super::literal::Literal;
use super::names::OF_LANGUAGE;
use super::numerals::Digits;
use super::offset::{LocalOffset, OffsetStyle};
use super::quantity::{Quantity, Source};
use crate::locales::Numerals;
use crate::text::words::Lexicon;

pub struct Pattern {
    pub items: Vec<Item>,
    pub needs: Needs,
    /// The era of our time, where the year is of an era and the text may leave that out.
    pub present_era: Option<u8>,
    /// For a style that shows no era: the names of the present one, which people add beside the year.
    pub spare_era: Option<Lexicon<u8>>,
    /// Whether another pattern reads the short years that have an era.
    pub defers_short_years: bool,
}

impl Pattern {
    pub fn shows(&self, quantity: Quantity) -> bool {
        self.items.iter().any(|item| item.quantity() == Some(quantity))
    }
}

/// The parts of a value that a pattern asks for.
#[derive(Clone, Copy, Debug, Default)]
pub struct Needs(u8);

impl Needs {
    pub fn add(&mut self, source: Source) {
        self.0 |= 1 << source as u8;
    }

    #[inline]
    pub fn has(self, source: Source) -> bool {
        self.0 >> source as u8 & 1 == 1
    }
}

pub enum Item {
    Literal(Literal),
    Number(Number),
    Name(Name),
    /// The first digits of the fraction of a second.
    Fraction(Number),
    Offset(OffsetStyle),
    LocalOffset(Box<[LocalOffset; 1]>),
    ZoneAbbreviation,
    ZoneName,
}

pub struct Number {
    pub quantity: Quantity,
    /// The fewest characters to write.
    pub width: usize,
    pub padding: Padding,
    pub digits: Digits,
    /// In place of the digits, for the numbers that they can write.
    pub numerals: Option<Numerals>,
    /// Year 1 is written 元.
    pub has_gannen: bool,
    pub reads_hebrew: bool,
    /// Whether it reads 正 for the first month and 初一 for the first day, which are lunar dates.
    pub reads_lunar: bool,
    pub short_year: Option<ShortYear>,
    /// Whether the next item can start with a digit, so that this one must leave it some.
    pub digit_follows: bool,
}

/// What one or two digits mean, with no sign, for a year that usually has four.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ShortYear {
    Literal,
    /// The field pads its years, so this one must have been cut, unless it has an era.
    Refused,
    /// Two digits are read as for "yy". A real year below 100 is padded to four.
    Pivoted,
    /// Other libraries write a year's place in the cycle of sixty here, so they are ambiguous. A real
    /// year below 100 is padded to four.
    Cyclic,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Padding {
    Zeros,
    /// As in C, the sign counts in the width.
    ZerosAfterSign,
    Spaces,
    /// Zeros, and a plus sign when the field is longer than this. The sign counts in the width.
    ZerosAndPlus(u8),
}

/// Text for each value of a quantity: a name, a suffix, or a mark that is mostly empty.
pub struct Name {
    pub quantity: Quantity,
    pub by_value: Vec<String>,
    pub spellings: Lexicon<u8>,
    /// Whether the text may leave it out, and so say nothing of its quantity.
    pub is_optional: bool,
}

impl Item {
    pub fn quantity(&self) -> Option<Quantity> {
        match self {
            Self::Number(number) | Self::Fraction(number) => Some(number.quantity),
            Self::Name(name) => Some(name.quantity),
            _ => None,
        }
    }

    /// Whether text can start with a digit here, given whether it can at the next item.
    pub fn can_start_with_digit(&self, next_can: bool) -> bool {
        match self {
            Self::Literal(literal) => starts_with_digit(literal.folded()),
            Self::Number(_) | Self::Fraction(_) => true,
            Self::Name(name) => name
                .spellings
                .spellings(OF_LANGUAGE)
                .any(|spelling| starts_with_digit(spelling) || spelling.is_empty() && next_can),
            Self::Offset(_) | Self::LocalOffset(_) | Self::ZoneAbbreviation | Self::ZoneName => {
                false
            }
        }
    }
}

fn starts_with_digit(text: &str) -> bool {
    text.starts_with(|first: char| first.is_ascii_digit())
}
