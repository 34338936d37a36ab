//! ISO 8601 dates, times and durations; RFC 3339, which is one profile of them; and the
//! suffixes of RFC 9557.

pub mod duration;
pub mod quick;
pub(super) mod read;
pub(super) mod suffixes;
mod weeks;
pub mod write;

use super::checks::whole;
use super::scan::Scanner;
use crate::error::{Error, Result};
use crate::time::{DateTime, Instant, Offset, Time};

pub fn parse_date(bytes: &[u8]) -> Result<i64, Error> {
    whole(bytes, read::date)
}

pub fn parse_time(bytes: &[u8]) -> Result<Time, Error> {
    whole(bytes, |text| {
        text.eat('T');
        let time = read::time(text)?;
        read::no_offset(*text).map(|()| time)
    })
}

pub fn parse_datetime(bytes: &[u8]) -> Result<DateTime, Error> {
    whole(bytes, |text| {
        let datetime = read::datetime(text)?;
        read::no_offset(*text).map(|()| datetime)
    })
}

pub fn parse_instant(bytes: &[u8]) -> Result<(Instant, Offset), Error> {
    whole(bytes, read::instant)
}

pub fn parse_rfc3339(bytes: &[u8]) -> Result<(Instant, Offset), Error> {
    whole(bytes, |text| read::rfc3339_shape(*text).and_then(|()| read::instant(text)))
}

/// The length, up to 9, of the fraction of a second in a time or timestamp. It means nothing
/// unless the text is valid.
pub fn fraction_digits(bytes: &[u8]) -> u8 {
    let fraction = Scanner::new(bytes).and_then(|mut text| {
        let mut after_date = text;
        if read::date(&mut after_date).and_then(|_| read::time_separator(&mut after_date)).is_ok() {
            text = after_date;
        }
        text.take_while(|next| next.is_ascii_digit() || matches!(next, 'T' | 't' | ':'));
        read::fraction(&mut text)
    });
    fraction.map_or(0, |(_, digits)| digits)
}
