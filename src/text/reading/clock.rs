//! The time of day beside a date: 10:30:15.5, 9 pm, 10h30, 下午3点半, T103000Z.

use super::cursor::{Cursor, Number};
use super::findings::{Clock, Period};
use super::vocabulary::{Meaning, Vocabulary, sort};
use crate::error::{Error, Result, Status, error};
use crate::text::pattern::claims::{Claims, Values};
use crate::text::pattern::offset;
use crate::text::pattern::parser::Goal;
use crate::text::pattern::quantity::Quantity;
use crate::text::scan::Scanner;
use crate::text::words::Match;

const UNITS: [Quantity; 2] = [Quantity::Minute, Quantity::Second];

pub struct ClockReader<'a, 't> {
    pub vocabulary: &'a Vocabulary,
    pub cursor: &'a mut Cursor<'t>,
    pub clock: &'a mut Clock,
    pub claims: &'a mut Claims<'t>,
    /// Whether the year, the month and the day have all come before.
    pub has_date: bool,
}

impl<'t> ClockReader<'_, 't> {
    /// Reads on from the hour, which has been taken.
    pub fn read(&mut self, hour: Number) -> Result<(), Error> {
        self.start(hour.value, hour.at)?;
        let separator = self.cursor.byte(0);
        let mut has_unit = separator != b':' && self.unit(0);
        for (index, quantity) in (1..).zip(UNITS) {
            let mut ahead = *self.cursor;
            let is_separated =
                matches!(separator, b':' | b'.') && ahead.eat_before_digit(separator);
            if !is_separated {
                ahead = ahead.after_spaces();
            }
            if has_unit && index == 1 && ahead.rest().starts_with('半') {
                self.cursor.offset = ahead.offset + '半'.len_utf8();
                self.claims.add(quantity, Values::One(30), ahead.offset)?;
                break;
            }
            let touches = ahead.offset == self.cursor.offset;
            let Some(number) = ahead.number().filter(|_| is_separated || has_unit) else { break };
            let before = std::mem::replace(self.cursor, ahead);
            has_unit = self.cursor.byte(0) != b':' && self.unit(index);
            // After "10 h", a number with no unit of its own may be the day.
            if !(is_separated || has_unit || touches || self.has_date) {
                *self.cursor = before;
                break;
            }
            if number.digits > 2 {
                return Err(error!(Status::Time, "no such {}", quantity.noun()).at(number.at));
            }
            self.claims.add(quantity, Values::One(number.value), number.at)?;
        }
        self.finish()
    }

    /// Reads hhmm or hhmmss, which has been taken.
    pub fn read_compact(&mut self, number: Number) -> Result<(), Error> {
        let pairs = if number.digits == 4 { 100 * number.value } else { number.value };
        self.start(pairs / 10_000, number.at)?;
        self.claims.add(Quantity::Minute, Values::One(pairs / 100 % 100), number.at)?;
        if number.digits == 6 {
            self.claims.add(Quantity::Second, Values::One(pairs % 100), number.at)?;
        }
        self.finish()
    }

    fn start(&mut self, hour: i64, at: usize) -> Result<(), Error> {
        match self.clock.hour.replace((hour, at)) {
            Some(_) => Err(error!(Status::Syntax, "this is a second time of day").at(at)),
            None => Ok(()),
        }
    }

    fn finish(&mut self) -> Result<(), Error> {
        if self.claims.get(Quantity::Second).is_some()
            && (self.cursor.eat_before_digit(b'.')
                || self.has_date && self.cursor.eat_before_digit(b','))
        {
            self.fraction()?;
        }
        // "10:30 Uhr" has the word for hours after its minutes.
        let at = self.cursor.offset;
        let mut word = self.take_word(sort::HOUR_UNIT | sort::PERIOD);
        if word.is_some_and(|word| !word.can_be(sort::PERIOD)) {
            word = self.take_word(sort::PERIOD);
        }
        let is_period = |meaning| matches!(meaning, Meaning::Period(_));
        if let Some(word) = word
            && let Some(Meaning::Period(period)) =
                self.vocabulary.words.meanings(word, is_period).next()
        {
            self.clock.set_period(period, at)?;
        }
        self.offset()
    }

    fn unit(&mut self, index: u8) -> bool {
        self.take_word(sort::HOUR_UNIT << index).is_some()
    }

    fn take_word(&mut self, sorts: u32) -> Option<Match<'t>> {
        let mut ahead = self.cursor.after_spaces();
        let word = ahead.word(self.vocabulary).filter(|word| word.can_be(sorts))?;
        ahead.take(word);
        *self.cursor = ahead;
        Some(word)
    }

    /// Digits past the ninth are finer than a nanosecond, and are passed over.
    fn fraction(&mut self) -> Result<(), Error> {
        let (at, mut nanosecond, mut place) = (self.cursor.offset, 0, 1_000_000_000);
        while let digit @ b'0'..=b'9' = self.cursor.byte(0) {
            place /= 10;
            nanosecond += place * i64::from(digit - b'0');
            self.cursor.offset += 1;
        }
        self.claims.add(Quantity::Nanosecond, Values::One(nanosecond), at)
    }

    /// Takes an offset from UTC, if one is next.
    pub fn offset(&mut self) -> Result<(), Error> {
        let start = self.cursor.after_spaces();
        let is_offset = match start.byte(0).to_ascii_uppercase() {
            // In "10:30-15/1/2024" the hyphen only leads to the date.
            b'-' => start.byte(1).is_ascii_digit() && (self.has_date || start.follows_space()),
            b'+' => true,
            b'Z' => !start.byte(1).is_ascii_alphabetic(),
            _ => start
                .rest()
                .get(..3)
                .is_some_and(|name| ["GMT", "UTC"].iter().any(|it| it.eq_ignore_ascii_case(name))),
        };
        if !is_offset {
            return Ok(());
        }
        let mut scanner = Scanner::new(start.rest().as_bytes())?;
        let offset = offset::read(&mut scanner).map_err(|fault| fault.at(start.offset))?;
        self.claims.is_in_utc = start.byte(0).eq_ignore_ascii_case(&b'Z');
        self.cursor.offset = start.offset + scanner.offset();
        self.claims.add(Quantity::Offset, Values::One(offset.seconds().into()), start.offset)
    }
}

impl Clock {
    pub fn set_period(&mut self, period: Period, at: usize) -> Result<(), Error> {
        match self.period.replace((period, at)) {
            Some((earlier, _)) if earlier != period => {
                Err(error!(Status::Mismatch, "this is a second part of the day").at(at))
            }
            _ => Ok(()),
        }
    }

    /// Claims the hour, now that any word for the part of the day has been seen.
    #[inline]
    pub fn claim(&self, goal: Goal, claims: &mut Claims) -> Result<(), Error> {
        let (hour, at) = match (self.hour, self.period) {
            (Some((hour, at)), None) => (hour, at),
            (Some((hour, at)), Some((period, _))) => {
                let choices = if hour <= 12 { [hour % 12, hour % 12 + 12] } else { [hour; 2] };
                let hours = i64::from(period.first)..=period.last.into();
                let no_such =
                    || error!(Status::Mismatch, "the hour is not in that part of the day").at(at);
                (choices.into_iter().find(|it| hours.contains(it)).ok_or_else(no_such)?, at)
            }
            // "The night of the 15th" is often the evening of the 14th.
            (None, Some((_, at))) => {
                return Err(error!(Status::Syntax, "a part of the day needs its hour").at(at));
            }
            (None, None) if goal == Goal::Time => {
                return Err(error!(Status::Ambiguous, "the text has no time of day"));
            }
            (None, None) => {
                claims.is_whole_day = true;
                return Ok(());
            }
        };
        claims.add(Quantity::Hour, Values::One(hour), at)
    }
}
