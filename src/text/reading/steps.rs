//! A pass's way through the text: separators, and the choice between a number and a word.

use super::cursor::Number;
use super::findings::{Field, Part};
use super::pass::Pass;
use crate::error::{Error, Result, Status, error};
use crate::text::pattern::quantity::Quantity;
use crate::text::words::hebrew;

impl Pass<'_, '_> {
    pub fn read(&mut self) -> Result<(), Error> {
        loop {
            self.cursor = self.cursor.after_spaces();
            match self.cursor.byte(0) {
                _ if self.cursor.rest().is_empty() => return Ok(()),
                b'-' if self.is_at_sign() => self.negative_year()?,
                b'\'' if self.cursor.eat_before_digit(b'\'') => self.label = Some(Field::Year),
                b'T' | b't' if self.findings.is_full() && self.cursor.eat_before_digit(b'T') => {
                    self.awaits_compact_time = true;
                }
                b'+' if self.findings.is_full() => self.clock().offset()?,
                b'Z' if self.findings.is_full() && self.cursor.byte(1) == 0 => {
                    self.clock().offset()?
                }
                b'-' | b'/' | b'.' | b',' | b':' | b';' | b'_' | b'|' | b'\\' | b'@' => {
                    self.separator()
                }
                _ => self.number_or_word()?,
            }
        }
    }

    fn separator(&mut self) {
        let separator = self.cursor.byte(0);
        self.cursor.offset += 1;
        if separator != b',' || self.cursor.byte(0).is_ascii_digit() {
            self.joint = separator.into();
        }
    }

    /// Whether a hyphen has nothing before it to divide the next number from.
    fn is_at_sign(&self) -> bool {
        let starts_date =
            self.findings.parts().is_empty() && self.claims.get(Quantity::Era).is_some();
        self.cursor.byte(1).is_ascii_digit()
            && (self.cursor.offset == 0
                || self.cursor.follows_space()
                || self.joint != ' '
                || starts_date)
    }

    /// Only ISO 8601's form is taken: elsewhere the minus could as well be a separator.
    fn negative_year(&mut self) -> Result<(), Error> {
        let at = self.cursor.offset;
        self.cursor.offset += 1;
        let is_first = self.findings.parts().is_empty();
        match self.cursor.number() {
            Some(Number { value, digits: digits @ 4..=8, .. })
                if is_first && self.cursor.byte(0) == b'-' =>
            {
                self.push(Part::number(-value, digits, at), Some(Field::Year))
            }
            _ => Err(error!(Status::Ambiguous, "this hyphen could be a minus sign").at(at)),
        }
    }

    fn number_or_word(&mut self) -> Result<(), Error> {
        let (start, mut after_number) = (self.cursor, self.cursor);
        let word = self.word_at(start);
        if let Some(number) = after_number.number() {
            // "1-р сар" is a word, but "1月" is a number and its unit. "4 شنبه" can be either.
            let is_longer =
                word.is_some_and(|it| start.offset + it.typed.len() > after_number.offset);
            if !is_longer
                || self.is_before_month_unit(after_number)
                || after_number.byte(0) == b' ' && self.path.takes_other_way()
            {
                self.cursor = after_number;
                return self.number(number);
            }
        }
        // One letter is a number, though it may also be a weekday or a prefix, unless it is as in ה-15.
        let is_one_letter = |letters: &hebrew::Numeral| {
            let (own, after) = start.rest().split_at(letters.length);
            own.chars().filter(|it| !it.is_ascii()).count() == 1 && !after.starts_with('-')
        };
        if self.habits.reads_hebrew
            && let Some(letters) = hebrew::read(start.rest())
            && (word.is_none() || is_one_letter(&letters))
        {
            return self.hebrew_number(letters);
        }
        match (word, start.rest().chars().next()) {
            (Some(word), _) => self.word(word),
            (_, Some(bracket @ ('(' | ')' | '[' | ']' | '"' | '\'' | '【' | '】' | '་' | '།'))) =>
            {
                self.cursor.offset += bracket.len_utf8();
                Ok(())
            }
            _ => Err(start.unknown()),
        }
    }
}
