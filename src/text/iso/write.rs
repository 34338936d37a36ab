//! Writing ISO 8601.

use super::weeks::week_one;
use crate::error::{Result, Status};
use crate::fixed::{
    ALL_DAYS, NEAR_ORIGIN, NEAR_YEARS, Weekday, after_march_first, from_gregorian, gregorian_year,
    near_elapsed, to_gregorian,
};
use crate::sink::Sink;
use crate::text::checks::{self, FOUR_DIGIT_YEARS};
use crate::time::{DateTime, Instant, Offset, Time};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Form {
    #[default]
    Calendar,
    Week,
    Ordinal,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Style {
    pub form: Form,
    /// Without hyphens and colons.
    pub is_basic: bool,
    /// A space in place of the T.
    pub has_space: bool,
}

/// How many digits a fraction of a second gets.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Digits {
    /// The fewest that lose nothing.
    Auto,
    /// 0 to 9. The rest are cut off, so that writing never carries into the next second.
    Exactly(u8),
}

/// A number below 100 as two digits.
#[inline(always)]
pub(in crate::text) const fn pair(number: u8) -> [u8; 2] {
    static PAIRS: [[u8; 2]; 128] = {
        let mut pairs = [[0; 2]; 128];
        let mut number = 0;
        while number < 100 {
            pairs[number as usize] = [b'0' + number / 10, b'0' + number % 10];
            number += 1;
        }
        pairs
    };
    // The spare rows and the mask save a bounds check.
    PAIRS[(number & 127) as usize]
}

/// `YYYY-MM-DD`, if the year has four digits.
#[inline(always)]
pub fn usual_date(fixed: i64) -> Option<[u8; 10]> {
    /// For each count of days since 1 March: its `-MM-DD`, and 1 if the year has turned.
    static ENDINGS: [([u8; 6], u16); 366] = {
        let mut endings = [([0; 6], 0); 366];
        let mut days = 0;
        while days < endings.len() {
            let (turned, month, day) = after_march_first(0, days as u64);
            let ([a, b], [c, d]) = (pair(month as u8), pair(day as u8));
            endings[days] = ([b'-', a, b, b'-', c, d], turned as u16);
            days += 1;
        }
        endings
    };
    if !FOUR_DIGIT_YEARS.contains(fixed) {
        return None;
    }
    let (centuries, years, days) = near_elapsed((fixed - NEAR_ORIGIN) as u64);
    let (ending, turned) = ENDINGS.get(days as usize)?;
    // Carrying is quicker than dividing the year by 100. Year 0 begins in century -1, so it wraps.
    let century = centuries.wrapping_sub(u64::from(NEAR_YEARS / 100));
    let year = years - 100 * centuries + u64::from(*turned);
    let (century, year) = if year < 100 { (century, year) } else { (century.wrapping_add(1), 0) };
    let mut text = [0; 10];
    text[..2].copy_from_slice(&pair(century as u8));
    text[2..4].copy_from_slice(&pair(year as u8));
    text[4..].copy_from_slice(ending);
    Some(text)
}

#[inline(always)]
pub fn date(sink: &mut Sink, fixed: i64, style: Style) -> Result<()> {
    match usual_date(fixed).filter(|_| style.form == Form::Calendar && !style.is_basic) {
        Some(text) => sink.push_bytes(&text),
        None => any_date(sink, fixed, style)?,
    }
    Ok(())
}

#[inline(never)]
fn any_date(sink: &mut Sink, fixed: i64, style: Style) -> Result<()> {
    let (year, month, day) = to_gregorian(ALL_DAYS.check(fixed)?);
    let hyphen = if style.is_basic { "" } else { "-" };
    match style.form {
        Form::Calendar => {
            any_year(sink, year);
            sink.show(format_args!("{hyphen}{month:02}{hyphen}{day:02}"));
        }
        Form::Week => {
            let year = gregorian_year(Weekday::Thursday.nearest(fixed));
            let (week, weekday) = ((fixed - week_one(year)) / 7 + 1, Weekday::of(fixed) as u8);
            any_year(sink, year);
            sink.show(format_args!("{hyphen}W{week:02}{hyphen}{weekday}"));
        }
        // +12345011 would be read back as a calendar date of year 1234.
        Form::Ordinal if style.is_basic && year.abs() > 9999 => return Err(Status::OutOfRange),
        Form::Ordinal => {
            any_year(sink, year);
            sink.show(format_args!("{hyphen}{:03}", fixed - from_gregorian(year, 1, 0)));
        }
    }
    Ok(())
}

fn any_year(sink: &mut Sink, year: i32) {
    match year {
        0..=9999 => sink.show(format_args!("{year:04}")),
        _ => sink.show(format_args!("{year:+05}")),
    }
}

#[inline(always)]
pub fn time(sink: &mut Sink, time: Time, style: Style, digits: Digits) {
    let [[a, b], [c, d], [e, f]] = [time.hour, time.minute, time.second].map(pair);
    if style.is_basic {
        sink.push_bytes(&[a, b, c, d, e, f]);
    } else {
        sink.push_bytes(&[a, b, b':', c, d, b':', e, f]);
    }
    fraction_if_any(sink, time.nanosecond, digits);
}

#[inline(always)]
pub(super) fn fraction_if_any(sink: &mut Sink, nanosecond: u32, digits: Digits) {
    match digits {
        Digits::Exactly(0) => {}
        Digits::Auto if nanosecond == 0 => {}
        _ => fraction(sink, nanosecond, digits),
    }
}

#[inline]
fn fraction(sink: &mut Sink, nanosecond: u32, digits: Digits) {
    let two = |unit: u32| pair((nanosecond / unit % 100) as u8);
    let [[a, b], [c, d], [e, f], [g, h]] = [two(10_000_000), two(100_000), two(1000), two(10)];
    let text = [b'.', a, b, c, d, e, f, g, h, b'0' + (nanosecond % 10) as u8];
    let last = match digits {
        Digits::Auto => text.iter().rposition(|&digit| digit != b'0').unwrap_or(0),
        Digits::Exactly(count) => count.into(),
    };
    sink.push_start(&text, last + 1);
}

#[inline(always)]
pub fn datetime(sink: &mut Sink, datetime: DateTime, style: Style, digits: Digits) -> Result<()> {
    date(sink, datetime.fixed, style)?;
    sink.push_bytes(&[if style.has_space { b' ' } else { b'T' }]);
    time(sink, datetime.time, style, digits);
    Ok(())
}

/// Seconds are written if there are any, as there were before standard time: rounding them off
/// would change the instant.
#[inline]
pub fn offset(sink: &mut Sink, offset: Offset, style: Style) {
    let (sign, parts) = offset.parts();
    let [[a, b], [c, d], [e, f]] = parts.map(pair);
    let (sign, has_seconds) = (sign as u8, parts[2] != 0);
    if style.is_basic {
        sink.push_start(&[sign, a, b, c, d, e, f], if has_seconds { 7 } else { 5 });
    } else {
        sink.push_start(&[sign, a, b, b':', c, d, b':', e, f], if has_seconds { 9 } else { 6 });
    }
}

#[inline(always)]
fn offset_or_z(sink: &mut Sink, ahead: Offset, style: Style) {
    if ahead == Offset::UTC { sink.push("Z") } else { offset(sink, ahead, style) }
}

pub fn instant(
    sink: &mut Sink,
    instant: Instant,
    offset: Offset,
    style: Style,
    digits: Digits,
) -> Result<()> {
    datetime(sink, instant.to_datetime(offset)?, style, digits)?;
    offset_or_z(sink, offset, style);
    Ok(())
}

#[inline(always)]
pub fn rfc3339(sink: &mut Sink, instant: Instant, offset: Offset, digits: Digits) -> Result<()> {
    datetime(sink, checks::in_four_digit_years(instant, offset)?, Style::default(), digits)?;
    offset_or_z(sink, offset, Style::default());
    Ok(())
}
