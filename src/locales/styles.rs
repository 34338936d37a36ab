//! What describes a locale's own way of writing a date or a time.

use super::texts::text;
use crate::error::Result;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Length {
    Short,
    Medium,
    Long,
    Full,
}

impl Length {
    /// In the order of the C constants, which count from 1.
    pub const ALL: [Self; 4] = [Self::Short, Self::Medium, Self::Long, Self::Full];
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DateStyle {
    Whole(Length),
    YearMonth(Length),
    MonthDay(Length),
}

impl DateStyle {
    pub fn length(self) -> Length {
        let (Self::Whole(length) | Self::YearMonth(length) | Self::MonthDay(length)) = self;
        length
    }
}

pub const HAN_DIGITS: [char; 10] = ['〇', '一', '二', '三', '四', '五', '六', '七', '八', '九'];

/// Ways of writing a number in place of the locale's digits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Numerals {
    /// 二〇二四
    HanDigits,
    /// The days of a lunar month: 初一 to 三十.
    HanDays,
    /// 二千二十四
    Japanese,
    Hebrew,
    LowerRoman,
}

impl Numerals {
    /// By CLDR's name for the numbering system.
    pub fn named(system: &str) -> Option<Self> {
        Some(match system {
            "hanidec" => Self::HanDigits,
            "hanidays" => Self::HanDays,
            "jpan" => Self::Japanese,
            "hebr" => Self::Hebrew,
            "romanlow" => Self::LowerRoman,
            _ => return None,
        })
    }
}

/// The fields of a date that have numerals of their own.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct FieldNumerals {
    year: Option<Numerals>,
    month: Option<Numerals>,
    day: Option<Numerals>,
}

impl FieldNumerals {
    /// Gives numerals to those of the fields, named by pattern letters, that they can write.
    pub fn with(mut self, letters: &str, numerals: Numerals) -> Self {
        for letter in letters.chars() {
            match (letter, numerals) {
                ('d', _) => self.day = Some(numerals),
                (_, Numerals::HanDays) | ('y', Numerals::LowerRoman) => {}
                ('M' | 'L', _) => self.month = Some(numerals),
                ('y', _) => self.year = Some(numerals),
                _ => {}
            }
        }
        self
    }

    pub fn of(self, letter: char) -> Option<Numerals> {
        match letter {
            'y' | 'u' | 'Y' => self.year,
            'M' | 'L' => self.month,
            'd' | 'p' => self.day,
            _ => None,
        }
    }
}

/// A UTS #35 pattern, and the fields in it that have numerals of their own.
#[derive(Debug, PartialEq, Eq)]
pub struct StylePattern {
    pub text: String,
    pub numerals: FieldNumerals,
}

impl StylePattern {
    pub fn new(pattern: impl std::fmt::Display) -> Result<Self> {
        Ok(Self { text: text(pattern)?, numerals: FieldNumerals::default() })
    }

    /// Its pattern letters, in order.
    pub fn letters(&self) -> impl Iterator<Item = char> {
        self.text.split('\'').step_by(2).flat_map(str::chars).filter(char::is_ascii_alphabetic)
    }
}

/// How a language writes an offset from UTC, in CLDR's notation.
#[derive(Clone, Copy, Debug)]
pub struct OffsetWords {
    /// `GMT{0}`
    pub frame: &'static str,
    /// `+HH:mm;-HH:mm`
    pub hours: &'static str,
    pub zero: &'static str,
}
