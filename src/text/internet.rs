//! The formats with English names: RFC 2822, HTTP dates and asctime.

use super::checks::{self, FOUR_DIGIT_YEARS, Field, whole};
use super::iso::write::{self, Digits, Style};
use super::scan::{self, Scanner};
use crate::calendars::gregorian::{GREGORIAN, MONTH_NAMES};
use crate::engine::Date;
use crate::error::{Error, Quoted, Result, Status, error};
use crate::fixed::{Weekday, to_gregorian};
use crate::sink::Sink;
use crate::time::{DateTime, Instant, Offset, Time};

/// The names of RFC 2822, section 4.3, with their hours east. UTC is not there, but is common.
const ZONE_NAMES: [(&str, i32); 11] = [
    ("GMT", 0),
    ("UT", 0),
    ("UTC", 0),
    ("EST", -5),
    ("EDT", -4),
    ("CST", -6),
    ("CDT", -5),
    ("MST", -7),
    ("MDT", -6),
    ("PST", -8),
    ("PDT", -7),
];

/// `Sat, 04 Oct 2014 23:44:32 -0300`
pub fn write_rfc2822(sink: &mut Sink, instant: Instant, offset: Offset) -> Result<()> {
    if offset.seconds() % 60 != 0 {
        return Err(Status::BadArgument);
    }
    write_day_first(sink, checks::in_four_digit_years(instant, offset)?);
    write::offset(sink, offset, Style { is_basic: true, ..Style::default() });
    Ok(())
}

/// `Sun, 06 Nov 1994 08:49:37 GMT`
pub fn write_http(sink: &mut Sink, instant: Instant) -> Result<()> {
    write_day_first(sink, checks::in_four_digit_years(instant, Offset::UTC)?);
    sink.push("GMT");
    Ok(())
}

/// `Wed Apr  9 07:53:03 2003`
pub fn write_asctime(sink: &mut Sink, datetime: DateTime) -> Result<()> {
    let (weekday, year, month, day) = named_parts(FOUR_DIGIT_YEARS.check(datetime.fixed)?);
    sink.show(format_args!("{weekday} {month} {day:2} "));
    write::time(sink, datetime.time, Style::default(), Digits::Exactly(0));
    sink.show(format_args!(" {year:04}"));
    Ok(())
}

fn write_day_first(sink: &mut Sink, local: DateTime) {
    let (weekday, year, month, day) = named_parts(local.fixed);
    sink.show(format_args!("{weekday}, {day:02} {month} {year:04} "));
    write::time(sink, local.time, Style::default(), Digits::Exactly(0));
    sink.push(" ");
}

fn named_parts(fixed: i64) -> (&'static str, i32, &'static str, u8) {
    let (year, month, day) = to_gregorian(fixed);
    (&Weekday::of(fixed).name()[..3], year, &MONTH_NAMES[usize::from(month) - 1][..3], day)
}

pub fn parse_rfc2822(bytes: &[u8]) -> Result<(Instant, Offset), Error> {
    whole(bytes, |text| {
        skip_comments(text)?;
        let mut weekday = None;
        if text.count_digits() == 0 {
            weekday = Some(read_weekday(text)?);
            skip_comments(text)?;
            text.expect(',')?;
            skip_comments(text)?;
        }
        let day = spaced(text, read_day)?;
        let month = spaced(text, read_month)?;
        let year = spaced(text, read_mail_year)?;
        let time = spaced(text, read_time)?;
        let offset = read_mail_zone(text)?;
        skip_comments(text)?;
        let local = DateTime { fixed: checked_day([year, month, day], weekday)?, time };
        Ok((local.to_instant(offset)?, offset))
    })
}

/// Any of the three forms of RFC 9110.
pub fn parse_http(bytes: &[u8]) -> Result<Instant, Error> {
    let utc = whole(bytes, |text| {
        let weekday = read_weekday(text)?;
        if !text.eat(',') {
            return read_asctime_after(weekday, text);
        }
        text.skip_space();
        let day = read_day(text)?;
        let (month, year, is_short) = if text.eat('-') {
            let month = read_month(text)?;
            text.expect('-')?;
            let is_short = text.count_digits() == 2;
            let year = if is_short { Field::read(text, 2, 2, "a year") } else { read_year(text) };
            (month, year?, is_short)
        } else {
            space(text)?;
            (spaced(text, read_month)?, read_year(text)?, false)
        };
        space(text)?;
        let time = spaced(text, read_time)?;
        if !text.eat_word("GMT") {
            return Err(text.expected("\"GMT\""));
        }
        let year = if is_short { with_century([year, month, day], time)? } else { year };
        Ok(DateTime { fixed: checked_day([year, month, day], Some(weekday))?, time })
    })?;
    Ok(utc.to_instant(Offset::UTC)?)
}

pub fn parse_asctime(bytes: &[u8]) -> Result<DateTime, Error> {
    whole(bytes, |text| read_asctime_after(read_weekday(text)?, text))
}

fn read_asctime_after(weekday: Field, text: &mut Scanner) -> Result<DateTime, Error> {
    space(text)?;
    let month = spaced(text, read_month)?;
    let day = spaced(text, read_day)?;
    let time = spaced(text, read_time)?;
    Ok(DateTime { fixed: checked_day([read_year(text)?, month, day], Some(weekday))?, time })
}

fn checked_day(fields: [Field; 3], weekday: Option<Field>) -> Result<i64, Error> {
    let fixed = checks::day(&GREGORIAN, fields, [false; 2])?;
    match weekday {
        Some(stated) if stated.value != Weekday::of(fixed) as i64 => {
            let (year, month, day) = to_gregorian(fixed);
            let (date, actual) = (Date::plain(year, month, day), Weekday::of(fixed).name());
            let named = Weekday::NAMES[stated.value as usize - 1];
            Err(error!(Status::Mismatch, "{date} is a {actual}, not a {named}").at(stated.at))
        }
        _ => Ok(fixed),
    }
}

/// Reads a part and the space that must follow it.
fn spaced<T>(text: &mut Scanner, read: fn(&mut Scanner) -> Result<T, Error>) -> Result<T, Error> {
    let part = read(text)?;
    space(text).map(|()| part)
}

fn space(text: &mut Scanner) -> Result<(), Error> {
    let start = text.offset();
    skip_comments(text)?;
    if text.offset() > start { Ok(()) } else { Err(text.expected("a space")) }
}

/// Passes over white space and `(comments (which nest))`.
fn skip_comments(text: &mut Scanner) -> Result<(), Error> {
    let mut depth = 0;
    loop {
        match text.peek() {
            Some('(') => depth += 1,
            Some(' ') => {}
            _ if depth == 0 => return Ok(()),
            Some(')') => depth -= 1,
            Some('\\') => text.bump(),
            Some(_) => {}
            None => return Err(text.expected("\")\"")),
        }
        text.bump();
    }
}

/// A name in full or as three letters. Its number counts from 1.
fn read_name(text: &mut Scanner, names: &[&str], what: &str) -> Result<Field, Error> {
    let at = text.offset();
    let found = names.iter().position(|name| text.eat_word(name) || text.eat_word(&name[..3]));
    found.map(|index| Field { value: index as i64 + 1, at }).ok_or_else(|| text.expected(what))
}

fn read_weekday(text: &mut Scanner) -> Result<Field, Error> {
    read_name(text, &Weekday::NAMES, "a weekday such as Mon")
}

fn read_month(text: &mut Scanner) -> Result<Field, Error> {
    read_name(text, &MONTH_NAMES, "a month such as Jan")
}

fn read_day(text: &mut Scanner) -> Result<Field, Error> {
    Field::read(text, 1, 2, "a day")
}

fn read_year(text: &mut Scanner) -> Result<Field, Error> {
    Field::read(text, 4, 4, "a year of four digits")
}

/// The latest year with these two digits in which the timestamp is at most 50 years from now
/// (RFC 9110, section 5.6.7).
fn with_century([year, month, day]: [Field; 3], time: Time) -> Result<Field> {
    let now = Instant::now()?.to_datetime(Offset::UTC)?;
    let (this_year, this_month, today) = to_gregorian(now.fixed);
    let is_later_in_the_year =
        (month.value, day.value, time) > (this_month.into(), today.into(), now.time);
    let latest = i64::from(this_year) + 50 - i64::from(is_later_in_the_year);
    Ok(Field { value: latest - (latest - year.value).rem_euclid(100), ..year })
}

fn read_mail_year(text: &mut Scanner) -> Result<Field, Error> {
    let digits = text.count_digits();
    let year = Field::read(text, 2, usize::MAX, "a year")?;
    let century = match digits {
        2 if year.value < 50 => 2000,
        2 | 3 => 1900,
        _ => 0,
    };
    Ok(Field { value: century + year.value, ..year })
}

fn read_time(text: &mut Scanner) -> Result<Time, Error> {
    let hour = Field::read(text, 1, 2, "an hour")?;
    let minute = read_after_colon(text)?.ok_or_else(|| text.expected("\":\""))?;
    checks::time([hour, minute, read_after_colon(text)?.unwrap_or_default()], 0)
}

/// Two digits, if a colon is next. Old mail has space and comments even here.
fn read_after_colon(text: &mut Scanner) -> Result<Option<Field>, Error> {
    let mut ahead = *text;
    skip_comments(&mut ahead)?;
    if !ahead.eat(':') {
        return Ok(None);
    }
    *text = ahead;
    skip_comments(text)?;
    Field::read(text, 2, 2, "two digits").map(Some)
}

fn read_mail_zone(text: &mut Scanner) -> Result<Offset, Error> {
    const WANTED: &str = "an offset such as +0200";
    if let Some(sign) = text.sign() {
        let (hours, minutes) = (Field::read(text, 2, 2, WANTED)?, Field::read(text, 2, 2, WANTED)?);
        return checks::offset(sign, [hours, minutes, Field::default()]);
    }
    let at = text.offset();
    let name = text.take_while(|next| next.is_ascii_alphabetic());
    match ZONE_NAMES.iter().find(|(known, _)| scan::same_word(known, name)) {
        Some((_, hours)) => Ok(Offset::new(hours * 3600)?),
        None if name.is_empty() => Err(text.expected(WANTED)),
        // RFC 822 gave the military letters the wrong signs, so RFC 2822 takes them all as UTC.
        None if name.len() == 1 && !name.eq_ignore_ascii_case("J") => Ok(Offset::UTC),
        None => {
            let name = Quoted(name);
            Err(error!(Status::UnknownName, "RFC 2822 has no zone {name}; use {WANTED}").at(at))
        }
    }
}
