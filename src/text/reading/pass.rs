//! One pass over a text, from its numbers and words to findings.

use super::clock::ClockReader;
use super::compact;
use super::cursor::{Cursor, Number};
use super::findings::{Field, Findings, Part};
use super::habits::Habits;
use super::vocabulary::{Meaning, Vocabulary};
use crate::error::{Error, Result, Status, error};
use crate::text::pattern::claims::{Claims, Values};
use crate::text::pattern::forks::Path;
use crate::text::pattern::parser::Goal;
use crate::text::pattern::quantity::Quantity;
use crate::text::pattern::short_year::HEBREW_YEAR_IS_CUT;
use crate::text::words::{Match, hebrew};

pub struct Pass<'a, 't> {
    vocabulary: &'a Vocabulary,
    habits: &'a Habits,
    goal: Goal,
    cursor: Cursor<'t>,
    path: &'a mut Path,
    claims: &'a mut Claims<'t>,
    pub findings: Findings,
    /// The separator since the last number or word, or a space.
    joint: char,
    /// What the last word said that the next number is.
    label: Option<Field>,
    /// Whether four or six digits would now be a time.
    awaits_compact_time: bool,
}

impl<'a, 't> Pass<'a, 't> {
    #[inline]
    pub fn new(
        (vocabulary, habits): (&'a Vocabulary, &'a Habits),
        text: &'t str,
        goal: Goal,
        path: &'a mut Path,
        claims: &'a mut Claims<'t>,
    ) -> Self {
        Self {
            vocabulary,
            habits,
            goal,
            cursor: Cursor::new(text),
            path,
            claims,
            findings: Findings::default(),
            joint: ' ',
            label: None,
            awaits_compact_time: false,
        }
    }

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

    fn is_at_sign(&self) -> bool {
        self.cursor.byte(1).is_ascii_digit()
            && (self.cursor.offset == 0 || self.cursor.follows_space())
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
        let word = start.word(self.vocabulary);
        if let Some(number) = after_number.number() {
            // "1-р сар" is a word, but "1月" is a number and its unit.
            let is_longer =
                word.is_some_and(|it| start.offset + it.typed.len() > after_number.offset);
            if !is_longer || self.is_before_month_unit(after_number) {
                self.cursor = after_number;
                return self.number(number);
            }
        }
        // One letter is a number, though it may also be a weekday. In ה-15 it is a prefix.
        let may_be_number = |word: Match| {
            word.typed.chars().nth(1).is_none()
                && !start.rest()[word.typed.len()..].starts_with('-')
        };
        if self.habits.reads_hebrew
            && word.is_none_or(may_be_number)
            && let Some(letters) = hebrew::read(start.rest())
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

    fn is_before_month_unit(&self, cursor: Cursor) -> bool {
        let word = cursor.after_spaces().word(self.vocabulary);
        word.is_some_and(|word| self.has(word, Meaning::Unit(Field::Month)))
    }

    #[inline]
    fn has(&self, word: Match, meaning: Meaning) -> bool {
        self.vocabulary.words.all_meanings(word).any(|other| other == meaning)
    }

    #[inline]
    fn push(&mut self, part: Part, field: Option<Field>) -> Result<(), Error> {
        let joint = std::mem::replace(&mut self.joint, ' ');
        self.label = None;
        self.findings.push(Part { field, joint, ..part })
    }

    fn clock(&mut self) -> ClockReader<'_, 't> {
        (self.joint, self.label) = (' ', None);
        ClockReader {
            vocabulary: self.vocabulary,
            has_date: self.findings.is_full(),
            cursor: &mut self.cursor,
            clock: &mut self.findings.clock,
            claims: self.claims,
        }
    }

    fn number(&mut self, number: Number) -> Result<(), Error> {
        let Number { value, digits, at, .. } = number;
        if self.awaits_compact_time && self.findings.is_full() && matches!(digits, 4 | 6) {
            return self.clock().read_compact(number);
        }
        if digits >= compact::LEAST_DIGITS {
            let is_after_reign = self.label.take() == Some(Field::Year);
            let time =
                compact::divide(self.habits, number, self.goal == Goal::Month, &mut self.findings)?;
            if is_after_reign && !self.findings.has(Field::Year) {
                self.findings.parts_mut()[0].field = Some(Field::Year);
            }
            self.awaits_compact_time = true;
            return time.map_or(Ok(()), |time| self.clock().read_compact(time));
        }
        if number.is_lunar_day && !self.habits.is_lunisolar {
            return Err(error!(Status::Mismatch, "this is a day of the lunar calendar").at(at));
        }
        let next = match self.cursor.byte(0) {
            b'/' | b'.' | b',' | b':' => None,
            // As in 15-го.
            b'-' if self.cursor.byte(1).is_ascii() => None,
            _ => self.word_after_number(),
        };
        if digits <= 2 && self.is_hour(next.map(|(word, _)| word)) {
            return self.clock().read(number);
        }
        let mut part = Part::number(value, digits, at);
        let field = match self.label.filter(|&field| self.label_applies(field, digits)) {
            _ if number.is_lunar_day => Some(Field::Day),
            None => next.and_then(|(word, end)| self.suffix(&mut part, word, end)),
            label => label,
        };
        self.push(part, field)
    }

    /// The next word, and the place after it.
    fn word_after_number(&self) -> Option<(Match<'t>, Cursor<'t>)> {
        let mut ahead = self.cursor.after_spaces();
        ahead.offset += usize::from(self.cursor.byte(0) == b'-');
        let word = ahead.word(self.vocabulary)?;
        ahead.take(word);
        Some((word, ahead))
    }

    fn is_hour(&self, next: Option<Match>) -> bool {
        let has_date = self.findings.is_full();
        // Cameras write 2024:01:15.
        let is_in_date = !has_date && self.joint == ':' && !self.findings.parts().is_empty();
        let is_before_digit = self.cursor.byte(1).is_ascii_digit();
        match (self.cursor.byte(0), next) {
            (b':', _) => is_before_digit && !is_in_date,
            (b'.', _) => is_before_digit && has_date,
            (_, Some(word)) => {
                let mut meanings = self.vocabulary.words.all_meanings(word);
                // The H of 1/9/46 H and the AM of 14/6/05 AM are eras.
                let is_name = meanings.clone().any(|it| matches!(it, Meaning::Named(..)));
                meanings.any(|it| matches!(it, Meaning::ClockUnit(0) | Meaning::Period(_)))
                    && (has_date || !is_name && self.joint == ' ' && !self.has_own_hour(word))
            }
            _ => has_date && self.awaits_compact_time,
        }
    }

    /// Whether a part of the day comes before its hour, as in "15 下午3:00", and so is not the
    /// last number's.
    fn has_own_hour(&self, word: Match) -> bool {
        let mut ahead = self.cursor.after_spaces();
        ahead.take(word);
        ahead = ahead.after_spaces();
        !self.has(word, Meaning::ClockUnit(0))
            && ahead.number().is_some()
            && (matches!(ahead.byte(0), b':' | b'.')
                || ahead
                    .after_spaces()
                    .word(self.vocabulary)
                    .is_some_and(|it| self.has(it, Meaning::ClockUnit(0))))
    }

    /// "Day" can also come before a whole date, and "month" after the month's name.
    fn label_applies(&self, field: Field, digits: usize) -> bool {
        let starts_date = self.cursor.byte(0) == b'/' && field == Field::Day;
        !self.findings.has(field) && (field == Field::Year || digits <= 2 && !starts_date)
    }

    /// Takes a word that says what the number before it is, and gives that field.
    fn suffix(&mut self, part: &mut Part, word: Match, end: Cursor<'t>) -> Option<Field> {
        let meanings = self.vocabulary.words.all_meanings(word);
        let is_name = meanings.clone().any(|it| matches!(it, Meaning::Named(..)));
        let touches = !self.cursor.byte(0).is_ascii_whitespace();
        let is_era = meanings.clone().any(|it| matches!(it, Meaning::Named(Quantity::Era, _)));
        let count = self.findings.parts().len();
        let ends_run = count == 2 && self.joint != ' ' && !self.findings.has_month_name();
        for meaning in meanings {
            let field = match meaning {
                Meaning::Mark(mark) if touches && part.digits <= 2 => {
                    (part.mark, self.cursor) = (Some(mark), end);
                    return self
                        .word_after_number()
                        .and_then(|(word, end)| self.suffix(part, word, end));
                }
                // The م of "24 م" is an era, unless the date has only begun.
                Meaning::OrdinalSuffix
                    if part.digits <= 2 && !ends_run && (!is_era || count == 0) =>
                {
                    self.cursor = end;
                    return Some(self.ordinal_field());
                }
                Meaning::Unit(field) if self.has(word, Meaning::Label(field)) => continue,
                // The 月 of "2024/1/15 月" is Monday.
                Meaning::Unit(_) if is_name && ends_run => continue,
                Meaning::Unit(field) if field == Field::Year || part.digits <= 2 => field,
                _ => continue,
            };
            if !self.findings.has(field) {
                self.cursor = end;
                return Some(field);
            }
        }
        None
    }

    /// An ordinal number is the day, unless a word such as "month" follows it.
    fn ordinal_field(&mut self) -> Field {
        let mut ahead = self.cursor.after_spaces();
        // As in "8th lunar month".
        if let Some(word) = ahead.word(self.vocabulary).filter(|&it| self.has(it, Meaning::Filler))
        {
            ahead.take(word);
        }
        let is_month = !self.findings.has(Field::Month) && self.is_before_month_unit(ahead);
        if is_month { Field::Month } else { Field::Day }
    }

    fn hebrew_number(&mut self, letters: hebrew::Numeral) -> Result<(), Error> {
        let at = self.cursor.offset;
        self.cursor.offset += letters.length;
        if let Some(day) = letters.small().filter(|_| !self.findings.has(Field::Day)) {
            return self.push(Part::number(day, 2, at), Some(Field::Day));
        }
        // The thousands can stand apart from the rest of the year.
        let mut ahead = self.cursor.after_spaces();
        let rest = hebrew::read(ahead.rest()).filter(|_| letters.small() == Some(5));
        ahead.offset += rest.map_or(0, |rest| rest.length);
        let Some(year) = rest.unwrap_or(letters).year() else {
            return Err(error!(Status::Ambiguous, "{HEBREW_YEAR_IS_CUT}").at(at));
        };
        if let [month, day] = self.findings.parts()
            && month.is_name()
            && day.value == 5
        {
            let why = "ה׳ can be the day, or the thousands of the year";
            return Err(error!(Status::Ambiguous, "{why}").at(day.at));
        }
        self.cursor = ahead;
        self.push(Part::number(year, 4, at), Some(Field::Year))
    }

    fn word(&mut self, mut word: Match<'t>) -> Result<(), Error> {
        let (words, at) = (&self.vocabulary.words, self.cursor.offset);
        // "Adar 2" may be the month, or its second day. יום ה׳ is Thursday, or "the 5th day".
        let may_hold_day = word.typed.ends_with(|last: char| last.is_ascii_digit())
            || self.habits.reads_hebrew && word.typed.starts_with("יומ ");
        if may_hold_day
            && let Some(shorter) = self.cursor.word_below(self.vocabulary, word.typed.len())
            && self.path.takes_other_way()
        {
            word = shorter;
        }
        let meaning = self.choose_meaning(word).ok_or_else(|| self.cursor.unknown())?;
        self.cursor.take(word);
        let day = |number: u8| Part::number(number.into(), 2, at);
        match meaning {
            Meaning::Named(Quantity::MonthNumber, number) => {
                return self.push(Part::number(number.into(), 1, at), Some(Field::Month));
            }
            Meaning::Named(quantity, _) => {
                let values =
                    words.meanings(word, |it| it.is_rival_of(meaning)).filter_map(|it| match it {
                        Meaning::Named(_, value) => Some(value),
                        _ => None,
                    });
                let values = Values::of(values);
                if quantity == Quantity::Month && matches!(values, Values::Several(_)) {
                    values.check_one_month(at)?;
                }
                self.claims.add(quantity, values, at)?;
                return self.after_name(quantity, word, at);
            }
            Meaning::Ordinal(number) => {
                let label =
                    self.label.filter(|&field| field == Field::Month && !self.findings.has(field));
                let field = label.unwrap_or_else(|| self.ordinal_field());
                return self.push(day(number), Some(field));
            }
            Meaning::Tithi(number) => {
                self.findings.needs_fortnight = Some(at);
                return self.push(day(number), Some(Field::Day));
            }
            Meaning::Moon(fortnight) => {
                self.claims.add(Quantity::Fortnight, Values::One(fortnight.into()), at)?;
                // "Shukla 15 Purnima" says the same thing twice.
                if !self
                    .findings
                    .parts()
                    .iter()
                    .any(|it| [15, 15 * i64::from(fortnight)].contains(&it.value))
                {
                    return self.push(day(15), Some(Field::Day));
                }
            }
            Meaning::NewYear => {
                self.push(day(1), Some(Field::Month))?;
                return self.push(day(1), Some(Field::Day));
            }
            Meaning::Leap => self.findings.leap_word = Some(at),
            Meaning::Late => self.claims.add(Quantity::Late, Values::One(1), at)?,
            Meaning::Period(period) => self.findings.clock.set_period(period, at)?,
            Meaning::Zone if self.claims.get(Quantity::Offset).is_none() => {
                self.claims.abbreviation = Some((word.typed, at));
            }
            Meaning::Label(field) => {
                (self.joint, self.label) = (' ', Some(field));
                return Ok(());
            }
            _ => {}
        }
        (self.joint, self.label) = (' ', None);
        Ok(())
    }

    /// A word that can say several things, as Spanish "mar" is March and Tuesday, makes a fork.
    fn choose_meaning(&mut self, word: Match) -> Option<Meaning> {
        let meanings = self.vocabulary.words.all_meanings(word);
        let is_name = meanings.clone().any(|it| matches!(it, Meaning::Named(..)));
        let says_something = |meaning: &Meaning| match meaning {
            Meaning::Named(..) | Meaning::Ordinal(_) | Meaning::Tithi(_) | Meaning::Moon(_) => true,
            Meaning::NewYear | Meaning::Leap | Meaning::Late => true,
            Meaning::Zone => self.findings.clock.hour.is_some(),
            // Arabic م after a year is the Christian era, even where the calendar has no such era.
            Meaning::Period(_) => !is_name && word.typed.chars().nth(1).is_some(),
            _ => false,
        };
        let mut chosen: Option<Meaning> = None;
        for (index, meaning) in meanings.clone().enumerate().filter(|(_, it)| says_something(it)) {
            let is_new = !meanings.clone().take(index).any(|earlier| earlier.is_rival_of(meaning));
            if is_new && (chosen.is_none() || self.path.takes_other_way()) {
                chosen = Some(meaning);
            }
        }
        let label = meanings.clone().find(|it| matches!(it, Meaning::Label(_)));
        let idle = label.or_else(|| {
            meanings
                .clone()
                .find(|it| matches!(it, Meaning::Filler | Meaning::Prefix | Meaning::Enclitic))
        });
        let unit = meanings.clone().find(|it| matches!(it, Meaning::Unit(_)));
        match chosen {
            // 日 is a unit or Sunday, but not nothing.
            Some(_) if idle.is_some() && unit.is_none() && self.path.takes_other_way() => idle,
            Some(meaning) => {
                self.vocabulary.words.meanings(word, |it| it.is_rival_of(meaning)).next()
            }
            None => idle.or(unit),
        }
    }

    fn after_name(&mut self, quantity: Quantity, word: Match, at: usize) -> Result<(), Error> {
        if quantity == Quantity::Month {
            return self.push(Part::number(0, 0, at), Some(Field::Month));
        }
        let is_joined = std::mem::replace(&mut self.joint, ' ') != ' ';
        self.label = None;
        match quantity {
            Quantity::Fortnight => self.label = Some(Field::Day),
            Quantity::Era => self.after_era(word, is_joined)?,
            _ => {}
        }
        Ok(())
    }

    /// An era shows which number is the year, if it stands beside one at either end of the date.
    fn after_era(&mut self, word: Match, is_joined: bool) -> Result<(), Error> {
        let letters = || word.typed.bytes().filter(u8::is_ascii_alphabetic).map(|it| it | 0x20);
        self.findings.era_proves_year = letters().eq(*b"ad") || letters().eq(*b"ce");
        if self.findings.has(Field::Year) {
            return Ok(());
        }
        let ahead = self.cursor.after_spaces();
        if self.habits.has_reigns || !self.habits.has_long_years {
            // 元年 is the first year of an era.
            if let Some(rest) = ahead.rest().strip_prefix('元') {
                self.cursor.offset = ahead.offset + ahead.rest().len() - rest.len();
                return self.push(Part::number(1, 1, ahead.offset), Some(Field::Year));
            }
            self.label = Some(Field::Year);
        }
        let is_last = self.findings.is_full() && self.findings.has_month_name() && !is_joined;
        match self.findings.parts_mut() {
            [first, _, last] if is_last && last.field.is_none() && first.digits <= 2 => {
                last.field = Some(Field::Year);
            }
            _ => {}
        }
        Ok(())
    }
}
