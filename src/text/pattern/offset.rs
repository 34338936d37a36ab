//! Offsets from UTC, in the styles that patterns ask for.

use super::literal::Literal;
use super::numerals::{Digits, push_char};
use crate::error::{Error, Result, Status, error};
use crate::locales::OffsetWords;
use crate::locales::texts::joined;
use crate::sink::Sink;
use crate::text::scan::Scanner;
use crate::time::Offset;

/// Every style shows seconds if there are any, since an offset without them is another instant.
#[derive(Clone, Copy, Debug)]
pub struct OffsetStyle {
    pub separator: &'static str,
    /// How many of hours, minutes and seconds are shown even when they are zero.
    pub least_parts: usize,
    /// What is written for no offset, in place of zeros.
    pub zero: Option<&'static str>,
}

impl OffsetStyle {
    /// `+0200`
    pub const BASIC: Self = Self { separator: "", least_parts: 2, zero: None };
    /// `+02:00`
    pub const EXTENDED: Self = Self { separator: ":", ..Self::BASIC };

    pub fn write(&self, sink: &mut Sink, offset: Offset) {
        if let (Some(zero), Offset::UTC) = (self.zero, offset) {
            return sink.push(zero);
        }
        push_char(sink, offset.parts().0);
        self.write_size(sink, offset, Digits::Ascii);
    }

    fn write_size(&self, sink: &mut Sink, offset: Offset, digits: Digits) {
        let (_, parts) = offset.parts();
        let needed = parts.iter().rposition(|&part| part != 0).map_or(0, |last| last + 1);
        for (index, &part) in parts.iter().take(needed.max(self.least_parts)).enumerate() {
            sink.push(if index == 0 { "" } else { self.separator });
            digits.write(sink, part.into(), 2);
        }
    }
}

/// An offset in the words of a language: `GMT+02:00`, or `UTC−05:00` in French.
pub struct LocalOffset {
    /// What comes before and after the numbers, east of Greenwich and then west of it.
    around: [(Literal, Literal); 2],
    zero: Literal,
    separator: &'static str,
    digits: Digits,
}

impl LocalOffset {
    pub fn new(words: OffsetWords, digits: Digits) -> Result<Self> {
        let (opening, closing) = words.frame.split_once("{0}").ok_or(Status::Internal)?;
        let (east, west) = words.hours.split_once(';').ok_or(Status::Internal)?;
        let around = |hours: &str| -> Result<_> {
            let sign = hours.split('H').next().unwrap_or_default();
            let last = hours.rsplit('m').next().unwrap_or_default();
            Ok((Literal::new(joined([opening, sign])?)?, Literal::new(joined([last, closing])?)?))
        };
        let after_hours = east.rsplit('H').next().unwrap_or_default();
        Ok(Self {
            around: [around(east)?, around(west)?],
            zero: Literal::new(joined([words.zero])?)?,
            separator: after_hours.split('m').next().unwrap_or_default(),
            digits,
        })
    }

    pub fn write(&self, sink: &mut Sink, offset: Offset) {
        if offset == Offset::UTC {
            return sink.push(&self.zero.text);
        }
        let (before, after) = &self.around[usize::from(offset < Offset::UTC)];
        sink.push(&before.text);
        let style = OffsetStyle { separator: self.separator, ..OffsetStyle::BASIC };
        style.write_size(sink, offset, self.digits);
        sink.push(&after.text);
    }

    /// Takes an offset in these words, or in any other style.
    pub fn read(&self, scanner: &mut Scanner) -> Result<Offset, Error> {
        let separator = self.separator.chars().next().unwrap_or(':');
        for ((before, after), sign) in self.around.iter().zip([1, -1]) {
            if let Ok(mut ahead) = before.after(*scanner)
                && let Ok(offset) = read_size(&mut ahead, sign, separator, self.digits)
                && let Ok(end) = after.after(ahead)
            {
                *scanner = end;
                return Ok(offset);
            }
        }
        let zero = self.zero.after(*scanner);
        read(scanner).or_else(|fault| {
            *scanner = zero.map_err(|_| fault)?;
            Ok(Offset::UTC)
        })
    }
}

/// Takes an offset in any of the styles.
pub fn read(scanner: &mut Scanner) -> Result<Offset, Error> {
    let start = scanner.offset();
    let is_named = scanner.eat_word("GMT") || scanner.eat_word("UTC");
    let Some(sign) = scanner.sign() else {
        let is_zero = is_named || scanner.eat('Z');
        return if is_zero { Ok(Offset::UTC) } else { Err(scanner.expected("an offset")) };
    };
    read_size(scanner, sign, ':', Digits::Ascii)
        .map_err(|fault| if fault.status == Status::OutOfRange { fault.at(start) } else { fault })
}

/// Takes the hours, minutes and seconds that follow a sign.
fn read_size(
    scanner: &mut Scanner,
    sign: i64,
    separator: char,
    digits: Digits,
) -> Result<Offset, Error> {
    let take = |scanner: &mut Scanner, most| {
        let taken = (0..most).map_while(|_| digits.read(scanner));
        taken.fold((0, 0), |(value, count), digit| (10 * value + i64::from(digit), count + 1))
    };
    // +530 has lost a leading zero.
    let hour_digits = if matches!(take(&mut { *scanner }, 4).1, 1 | 3) { 1 } else { 2 };
    let (hours, 1..) = take(scanner, hour_digits) else {
        return Err(scanner.expected("the hours of an offset"));
    };
    let mut parts = [hours, 0, 0];
    let is_separated = scanner.peek() == Some(separator) || scanner.peek() == Some(':');
    for part in &mut parts[1..] {
        let mut ahead = *scanner;
        let has_separator = !is_separated || ahead.eat(separator) || ahead.eat(':');
        let (value, 2) = take(&mut ahead, 2) else { break };
        if has_separator {
            (*part, *scanner) = (value, ahead);
        }
    }
    match parts {
        [hours @ ..24, minutes @ ..60, seconds @ ..60] => {
            Ok(Offset::new((sign * (hours * 3600 + minutes * 60 + seconds)) as i32)?)
        }
        _ => Err(error!(Status::OutOfRange, "no such offset")),
    }
}
