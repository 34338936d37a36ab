//! Decimal digits of any script, and the other numerals that dates are written in.

use crate::locales::{HAN_DIGITS, Numerals};
use crate::sink::Sink;
use crate::text::scan::Scanner;
use crate::text::words::{fold, han, hebrew};

/// From 0 to 9.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Digits {
    Ascii,
    Other([char; 10]),
}

impl Digits {
    pub const HAN: Self = Self::Other(HAN_DIGITS);

    pub fn from_names(names: &[String]) -> Self {
        let digit = |value| names.get(value).and_then(|name: &String| name.chars().next());
        let digits: [char; 10] = std::array::from_fn(|value| digit(value).unwrap_or_default());
        if digits.into_iter().eq('0'..='9') { Self::Ascii } else { Self::Other(digits) }
    }

    /// Writes a number with zeros before it, to make at least `width` digits.
    #[inline(always)]
    pub fn write(&self, sink: &mut Sink, number: u64, width: usize) {
        let pair = |number: u64| [b'0' + (number / 10) as u8, b'0' + (number % 10) as u8];
        match (self, number, width) {
            (Self::Ascii, 0..10, ..=1) => sink.push_bytes(&[b'0' + number as u8]),
            (Self::Ascii, 0..100, ..=2) => sink.push_bytes(&pair(number)),
            (Self::Ascii, 1000..10_000, ..=4) => {
                sink.push_bytes([pair(number / 100), pair(number % 100)].as_flattened());
            }
            _ => self.write_any(sink, number, width),
        }
    }

    fn write_any(&self, sink: &mut Sink, mut number: u64, width: usize) {
        let (mut values, mut count) = ([0; 20], 0);
        while number > 0 || count == 0 {
            (values[count], number) = ((number % 10) as u8, number / 10);
            count += 1;
        }
        for place in (0..width.max(count)).rev() {
            let value = values.get(place).copied().unwrap_or(0);
            match self {
                Self::Ascii => sink.push_bytes(&[b'0' + value]),
                Self::Other(digits) => push_char(sink, digits[usize::from(value)]),
            }
        }
    }

    /// Takes one of these digits, or a decimal digit of any script.
    #[inline]
    pub fn read(&self, scanner: &mut Scanner) -> Option<u8> {
        if let Self::Other(digits) = self
            && let Some(next) = scanner.peek()
            && let Some(value) = digits.iter().position(|&digit| fold::is_same(digit, next))
        {
            scanner.bump();
            return Some(value as u8);
        }
        scanner.digit()
    }
}

#[inline]
pub fn push_char(sink: &mut Sink, character: char) {
    // A copy of a known length needs no call.
    match *character.encode_utf8(&mut [0; 4]).as_bytes() {
        [first, second] => sink.push_bytes(&[first, second]),
        [first, second, third] => sink.push_bytes(&[first, second, third]),
        ref bytes => sink.push_bytes(bytes),
    }
}

/// The highest number that days of the lunar month and Roman numerals are given for.
const HIGHEST_SMALL: i64 = 39;

const ROMAN_UNITS: [&str; 10] = ["", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"];

/// Says whether the numerals can write the number. If not, digits must serve.
pub fn write_in(sink: &mut Sink, numerals: Numerals, number: i64, is_year: bool) -> bool {
    let mut push = |character| push_char(sink, character);
    match (numerals, number) {
        (Numerals::Japanese, 1..10_000) => han::write_with_units(number, push),
        (Numerals::HanDays, 1..=HIGHEST_SMALL) => han::write_day(number, push),
        (Numerals::Hebrew, 1..100) if !is_year => hebrew::write_number(number, push),
        (Numerals::Hebrew, _) if hebrew::can_write_year(number) => hebrew::write_year(number, push),
        (Numerals::LowerRoman, 1..=HIGHEST_SMALL) => {
            (0..number / 10).for_each(|_| push('x'));
            sink.push(ROMAN_UNITS[(number % 10) as usize]);
        }
        _ => return false,
    }
    true
}

/// Takes a Roman numeral below 40.
pub fn read_roman(scanner: &mut Scanner) -> Option<i64> {
    let tens = (0..3).take_while(|_| scanner.eat('x')).count();
    // Of two that both fit, the later is the longer.
    let units = (0..10).rev().find(|&units| scanner.eat_word(ROMAN_UNITS[units]))?;
    Some((10 * tens + units) as i64).filter(|&number| number > 0)
}
