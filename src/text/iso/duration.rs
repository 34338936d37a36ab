//! ISO 8601 durations, such as `P3Y6M4DT12H30M5S`.
//!
//! What stands before the T is a period of the calendar, and what follows it is elapsed time.
//! Neither is ever carried into the other, because a day need not have 24 hours. Signs, and weeks
//! beside other units, are the extensions of ISO 8601-2.

use super::read;
use super::write::{self, Digits};
use crate::arithmetic::Period;
use crate::error::{Error, Result, Status, error};
use crate::sink::Sink;
use crate::text::checks::whole;
use crate::text::scan::Scanner;
use crate::time::{Duration, NANOS_PER_SECOND};

const DATE_UNITS: &str = "YMWD";
const TIME_UNITS: &str = "HMS";
const SECONDS_PER_TIME_UNIT: [i128; 3] = [3600, 60, 1];

/// One minus sign stands in front if no part is positive. Otherwise each part has its own.
pub fn write(sink: &mut Sink, period: Period, duration: Duration, digits: Digits) {
    let (seconds, nanoseconds) = duration.parts();
    let nanoseconds = match digits {
        Digits::Auto => nanoseconds,
        Digits::Exactly(count) => cut(nanoseconds, count),
    };
    let counts = [period.years, period.months, period.weeks, period.days];
    let time_sign = (seconds.signum() + i64::from(nanoseconds.signum())).signum();
    let signs = || counts.into_iter().map(i64::signum).chain([time_sign]);
    let is_negative = signs().any(|sign| sign < 0) && signs().all(|sign| sign <= 0);
    let own_sign = |count: i64| if count < 0 && !is_negative { "-" } else { "" };

    sink.push(if is_negative { "-P" } else { "P" });
    for (count, unit) in counts.into_iter().zip(DATE_UNITS.chars()).filter(|part| part.0 != 0) {
        sink.show(format_args!("{}{}{unit}", own_sign(count), count.unsigned_abs()));
    }

    let (sign, size) = (own_sign(time_sign), seconds.unsigned_abs());
    let shows_seconds = size % 60 != 0
        || nanoseconds != 0
        || matches!(digits, Digits::Exactly(1..))
        || signs().all(|sign| sign == 0);
    if shows_seconds || size != 0 {
        sink.push("T");
    }
    for (count, unit) in [(size / 3600, 'H'), (size / 60 % 60, 'M')] {
        if count != 0 {
            sink.show(format_args!("{sign}{count}{unit}"));
        }
    }
    if shows_seconds {
        let is_zero = size % 60 == 0 && nanoseconds == 0;
        sink.show(format_args!("{}{}", if is_zero { "" } else { sign }, size % 60));
        write::fraction_if_any(sink, nanoseconds.unsigned_abs(), digits);
        sink.push("S");
    }
}

/// Also gives how many digits the fraction of a second needs to be written as it was read.
pub fn parse(bytes: &[u8]) -> Result<(Period, Duration, u8), Error> {
    whole(bytes, |text| {
        let sign = text.sign().unwrap_or(1);
        text.expect('P')?;
        let has_period = Part::is_next(*text);
        let period = read_period(text, sign)?;
        if text.eat('T') {
            let (duration, digits) = read_elapsed_time(text, sign)?;
            Ok((period, duration, digits))
        } else if has_period {
            Ok((period, Duration::default(), 0))
        } else {
            Err(text.expected("a number or \"T\""))
        }
    })
}

fn read_period(text: &mut Scanner, sign: i64) -> Result<Period, Error> {
    let (mut counts, mut next_unit) = ([0; 4], 0);
    while next_unit < DATE_UNITS.len() && Part::is_next(*text) {
        let part = Part::read(text, sign, DATE_UNITS, next_unit)?;
        if part.billionths != 0 {
            let cause = "years, months, weeks and days vary in length, and cannot have a fraction";
            return Err(error!(Status::Unsupported, "{cause}").at(part.at));
        }
        counts[part.unit] = i64::try_from(part.whole).map_err(|_| too_large(part.at))?;
        next_unit = part.unit + 1;
    }
    let [years, months, weeks, days] = counts;
    Ok(Period { years, months, weeks, days })
}

fn read_elapsed_time(text: &mut Scanner, sign: i64) -> Result<(Duration, u8), Error> {
    let (at, mut nanoseconds, mut next_unit) = (text.offset(), 0, 0);
    let last = loop {
        let part = Part::read(text, sign, TIME_UNITS, next_unit)?;
        let billionths = part.whole * i128::from(NANOS_PER_SECOND) + part.billionths;
        nanoseconds += billionths * SECONDS_PER_TIME_UNIT[part.unit];
        next_unit = part.unit + 1;
        if next_unit == TIME_UNITS.len() || !Part::is_next(*text) {
            break part;
        } else if part.digits > 0 {
            return Err(text.expected("the end, since only the last part may have a fraction"));
        }
    };
    let duration = Duration::from_nanoseconds(nanoseconds).map_err(|_| too_large(at))?;
    let digits = match SECONDS_PER_TIME_UNIT[last.unit] {
        1 => last.digits,
        _ => fewest_digits(duration.parts().1),
    };
    Ok((duration, digits))
}

fn fewest_digits(nanoseconds: i32) -> u8 {
    (0..9).find(|&digits| cut(nanoseconds, digits) == nanoseconds).unwrap_or(9)
}

/// What is left of a fraction when it keeps only so many digits.
fn cut(nanoseconds: i32, digits: u8) -> i32 {
    nanoseconds - nanoseconds % 10_i32.pow(9 - u32::from(digits))
}

fn too_large(at: usize) -> Error {
    error!(Status::OutOfRange, "the duration does not fit in 64 bits").at(at)
}

/// A number and its unit, such as `1.5H`.
struct Part {
    /// This and the fraction both carry the sign.
    whole: i128,
    billionths: i128,
    /// The length of the fraction.
    digits: u8,
    /// An index into the units.
    unit: usize,
    at: usize,
}

impl Part {
    fn is_next(mut text: Scanner) -> bool {
        text.sign().is_some() || text.digit().is_some()
    }

    /// Units go from large to small, so those before `first_unit` can no longer come.
    fn read(text: &mut Scanner, sign: i64, units: &str, first_unit: usize) -> Result<Self, Error> {
        let at = text.offset();
        let sign = i128::from(sign * text.sign().unwrap_or(1));
        let mut size = u64::from(text.digit().ok_or_else(|| text.expected("a number"))?);
        while let Some(digit) = text.digit() {
            let longer = size.checked_mul(10).and_then(|tens| tens.checked_add(digit.into()));
            size = longer.ok_or_else(|| too_large(at))?;
        }
        let (billionths, digits) = read::fraction(text)?;
        let allowed = &units[first_unit..];
        let Some(index) = allowed.chars().position(|unit| text.eat(unit)) else {
            let hint = if units == DATE_UNITS { " (H, M and S follow a T)" } else { "" };
            return Err(text.expected(format_args!("one of the units {allowed}{hint}")));
        };
        let (whole, billionths) = (sign * i128::from(size), sign * i128::from(billionths));
        Ok(Self { whole, billionths, digits, unit: first_unit + index, at })
    }
}
