//! Reading a calendar's plain numeric text, such as `2025-06L-01`. A date's `Display` writes it.
//!
//! The year always comes first. Nothing here can tell `03/04/2025` from `04/03/2025`, so text in
//! any other order is refused.

use super::checks::{self, Field};
use super::scan::Scanner;
use crate::engine::Calendar;
use crate::error::{Error, Result};

/// The year, month and day, and whether the month and the day are marked as leap.
type Numbers = ([Field; 3], [bool; 2]);

pub fn parse(calendar: &Calendar, bytes: &[u8]) -> Result<i64, Error> {
    calendar.rule().map_err(|status| calendar.explain(status))?;
    let (fields, leaps) = checks::whole(bytes, |text| {
        let mut ahead = *text;
        let is_compact = ahead.digits(usize::MAX).1 == 8 && ahead.is_done();
        if is_compact { read_compact(text) } else { read_separated(text) }
    })?;
    checks::day(calendar, fields, leaps)
}

/// `14031230`
fn read_compact(text: &mut Scanner) -> Result<Numbers, Error> {
    let mut field = |width| Field::read(text, width, width, "a digit");
    Ok(([field(4)?, field(2)?, field(2)?], [false; 2]))
}

/// `1403-12-30`, `1403/12/30` or `1403.12.30`
fn read_separated(text: &mut Scanner) -> Result<Numbers, Error> {
    let at = text.offset();
    let sign = text.sign().unwrap_or(1);
    // With two digits it could as well be the day of a date written day first.
    let year =
        sign * text.number(3, usize::MAX, "a year of three or more digits, written first")?;
    let Some(separator) = take_separator(text, |_| true) else {
        return Err(text.expected("\"-\", \"/\" or \".\", or else eight digits in all"));
    };
    let (month, leap_month) = (Field::read(text, 1, 2, "a month")?, text.eat('L'));
    // The two must be alike, because 2024/03-05 is how people write March to May.
    if take_separator(text, |second| second == separator).is_none() {
        return Err(text.expected(format_args!("\"{separator}\"")));
    }
    let (day, leap_day) = (Field::read(text, 1, 2, "a day")?, text.eat('L'));
    // Korean and Hungarian put a full stop after every number: 2025. 3. 20.
    take_separator(text, |last| last == '.' && separator == '.');
    Ok(([Field { value: year, at }, month, day], [leap_month, leap_day]))
}

/// Takes a separator, with any space around it, and gives its ASCII form.
fn take_separator(text: &mut Scanner, is_wanted: impl Fn(char) -> bool) -> Option<char> {
    let mut ahead = *text;
    ahead.skip_space();
    let separator = match ahead.peek()? {
        // The hyphens and dashes that word processors put in, and the full-width forms.
        '-' | '\u{2010}'..='\u{2013}' | '\u{FF0D}' => '-',
        // The Arabic date separator, and the fraction and division slashes.
        '/' | '\u{60D}' | '\u{2044}' | '\u{2215}' | '\u{FF0F}' => '/',
        '.' | '\u{FF0E}' => '.',
        _ => return None,
    };
    ahead.bump();
    ahead.skip_space();
    is_wanted(separator).then(|| {
        *text = ahead;
        separator
    })
}
