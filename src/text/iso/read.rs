//! The full ISO 8601 reader.

use super::weeks::week_one;
use crate::calendars::gregorian::GREGORIAN;
use crate::error::{Error, Result, Status, error};
use crate::fixed::{ALL_DAYS, from_gregorian};
use crate::text::checks::{self, Field};
use crate::text::scan::Scanner;
use crate::time::{DateTime, Instant, Offset, Time};

/// What the last digit of a fraction is worth, if it has 1 to 9 digits.
pub(super) const NANOS_PER_LAST_DIGIT: [i32; 9] =
    [100_000_000, 10_000_000, 1_000_000, 100_000, 10_000, 1000, 100, 10, 1];

/// A calendar, week or ordinal date, basic or extended.
pub fn date(text: &mut Scanner) -> Result<i64, Error> {
    let (year, is_extended) = year(text)?;
    let separator = |text: &mut Scanner| if is_extended { text.expect('-') } else { Ok(()) };
    separator(text)?;
    if text.eat('W') {
        let week = Field::read(text, 2, 2, "a week of two digits")?;
        separator(text)?;
        week_date(year, week, Field::read(text, 1, 1, "a weekday")?)
    } else if text.count_digits() == 3 {
        ordinal_date(year, Field::read(text, 3, 3, "a day of the year")?)
    } else {
        let month = Field::read(text, 2, 2, "a month of two digits")?;
        separator(text)?;
        let day = Field::read(text, 2, 2, "a day of two digits")?;
        no_more_digits(text, "the end of the day, which has two digits")?;
        checks::day(&GREGORIAN, [year, month, day], [false; 2])
    }
}

/// Also says whether a hyphen follows.
fn year(text: &mut Scanner) -> Result<(Field, bool), Error> {
    let at = text.offset();
    let sign = text.sign();
    let mut after = *text;
    let run = after.digits(usize::MAX).1;
    let is_extended = after.eat('-') || run <= 4 && !after.eat('W');
    // In basic format only a sign can announce a long year. Without one, a long run of digits is
    // more likely a Unix time or a date with its time.
    let width = match sign {
        _ if is_extended => run,
        Some(_) if after.eat('W') => run,
        Some(_) => run.saturating_sub(4),
        None => 4,
    };
    let size = text.number(4, width.max(4), "a year of four or more digits")?;
    if sign == Some(-1) && size == 0 {
        return Err(error!(Status::Syntax, "year 0 has no minus sign").at(at));
    }
    Ok((Field { value: sign.unwrap_or(1) * size, at }, is_extended))
}

fn week_date(year: Field, week: Field, weekday: Field) -> Result<i64, Error> {
    let number = year.year_in(&GREGORIAN)?;
    let first = week_one(number);
    let weeks = (week_one(number + 1) - first) / 7;
    if !(1..=weeks).contains(&week.value) {
        let error = error!(Status::Week, "{number} has weeks 1 to {weeks}, not {}", week.value);
        return Err(error.at(week.at));
    }
    if !(1..=7).contains(&weekday.value) {
        let error = error!(Status::Day, "weekdays are 1 to 7, not {}", weekday.value);
        return Err(error.at(weekday.at));
    }
    in_range(first + 7 * (week.value - 1) + weekday.value - 1, year)
}

fn ordinal_date(year: Field, day: Field) -> Result<i64, Error> {
    let number = year.year_in(&GREGORIAN)?;
    let first = from_gregorian(number, 1, 1);
    let days = from_gregorian(number + 1, 1, 1) - first;
    if !(1..=days).contains(&day.value) {
        let error = error!(Status::Day, "{number} has days 1 to {days}, not {}", day.value);
        return Err(error.at(day.at));
    }
    in_range(first + day.value - 1, year)
}

fn in_range(fixed: i64, year: Field) -> Result<i64, Error> {
    ALL_DAYS.check(fixed).map_err(|status| GREGORIAN.explain(status).at(year.at))
}

/// A stray digit is bad syntax, even where the digits before it make an impossible value.
fn no_more_digits(text: &Scanner, what: &str) -> Result<(), Error> {
    if text.count_digits() == 0 { Ok(()) } else { Err(text.expected(what)) }
}

/// One to three pairs of digits, all with colons or all without, and how many there were.
fn sexagesimal(text: &mut Scanner) -> Result<([Field; 3], usize), Error> {
    let mut fields = [Field::default(); 3];
    fields[0] = Field::read(text, 2, 2, "an hour of two digits")?;
    let is_extended = text.peek() == Some(':');
    let mut count = 1;
    for what in ["a minute of two digits", "a second of two digits"] {
        if !(if is_extended { text.eat(':') } else { text.count_digits() > 0 }) {
            break;
        }
        fields[count] = Field::read(text, 2, 2, what)?;
        count += 1;
    }
    no_more_digits(text, "no more than two digits").map(|()| (fields, count))
}

pub fn time(text: &mut Scanner) -> Result<Time, Error> {
    let (fields, count) = sexagesimal(text)?;
    checks::time(fields, if count == 3 { fraction(text)?.0 } else { 0 })
}

/// A decimal fraction, if one is next: its value in billionths, and its length up to 9.
pub fn fraction(text: &mut Scanner) -> Result<(i32, u8), Error> {
    if !text.eat('.') && !text.eat(',') {
        return Ok((0, 0));
    }
    let (value, count) = text.digits(9);
    let last = count.checked_sub(1).ok_or_else(|| text.expected("a digit of the fraction"))?;
    while text.eat('0') {}
    no_more_digits(text, "a fraction no finer than nanoseconds")?;
    Ok((value as i32 * NANOS_PER_LAST_DIGIT[last], count as u8))
}

pub fn datetime(text: &mut Scanner) -> Result<DateTime, Error> {
    let fixed = date(text)?;
    time_separator(text)?;
    Ok(DateTime { fixed, time: time(text)? })
}

pub fn time_separator(text: &mut Scanner) -> Result<(), Error> {
    let is_there = text.eat('T') || text.skip_space();
    if is_there { Ok(()) } else { Err(text.expected("\"T\" and a time")) }
}

/// What a text says of its offset.
#[derive(Clone, Copy)]
pub enum Stated {
    /// `Z` or `-00:00`: the time is UTC, and says nothing of local time (RFC 9557, section 2).
    Utc,
    Local {
        offset: Offset,
        has_seconds: bool,
    },
}

impl Stated {
    pub fn offset(self) -> Offset {
        match self {
            Self::Utc => Offset::UTC,
            Self::Local { offset, .. } => offset,
        }
    }
}

pub fn offset(text: &mut Scanner) -> Result<Stated, Error> {
    if text.eat('Z') {
        return Ok(Stated::Utc);
    }
    let sign = text.sign().ok_or_else(|| text.expected("\"Z\" or an offset such as +02:00"))?;
    let (fields, count) = sexagesimal(text)?;
    Ok(match checks::offset(sign, fields)? {
        Offset::UTC if sign < 0 => Stated::Utc,
        offset => Stated::Local { offset, has_seconds: count == 3 },
    })
}

/// Dropping an offset would silently change which moment is meant.
pub fn no_offset(mut text: Scanner) -> Result<(), Error> {
    text.skip_space();
    let at = text.offset();
    match offset(&mut text) {
        Ok(_) => Err(error!(Status::Syntax, "a wall-clock time has no offset").at(at)),
        Err(_) => Ok(()),
    }
}

pub fn instant(text: &mut Scanner) -> Result<(Instant, Offset), Error> {
    let local = datetime(text)?;
    text.skip_space();
    let offset = offset(text)?.offset();
    Ok((local.to_instant(offset)?, offset))
}

/// Refuses the ISO forms that RFC 3339 leaves out. The values are not looked at.
pub fn rfc3339_shape(mut text: Scanner) -> Result<(), Error> {
    fn follow(text: &mut Scanner, layout: &str) -> Result<(), Error> {
        for wanted in layout.chars() {
            if !(if wanted.is_alphabetic() { text.digit().is_some() } else { text.eat(wanted) }) {
                return Err(text.expected(layout));
            }
        }
        Ok(())
    }
    follow(&mut text, "YYYY-MM-DD")?;
    time_separator(&mut text)?;
    follow(&mut text, "hh:mm:ss")?;
    text.take_while(|next| next.is_ascii_digit() || matches!(next, '.' | ',' | ' '));
    if text.sign().is_some() { follow(&mut text, "hh:mm") } else { Ok(()) }
}
