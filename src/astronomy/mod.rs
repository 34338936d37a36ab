//! The sun and the moon, after Meeus and Bretagnon and Simon, as Reingold and Dershowitz use them.
//!
//! The books are Jean Meeus, *Astronomical Algorithms*, 2nd edition, and Reingold and Dershowitz,
//! *Calendrical Calculations*, 4th edition, whose chapter 14 is the source where no other is named.
//!
//! A *moment* is a fixed day with a fraction, in universal time unless its name says otherwise.
//! Angles are degrees. All transcendental functions come from `libm`, so that every platform
//! gives the same bits.

pub mod angle;
pub mod crescent;
pub mod events;
pub mod moon;
mod moon_terms;
pub mod place;
pub mod sun;
pub mod surya_siddhanta;
pub mod time_scales;

use crate::fixed::Span;

/// The days for which astronomy is offered: from before the Hebrew epoch, to far enough past 9999
/// that every calendar can finish the year it is then in.
pub const SKY_DAYS: Span = Span::gregorian_years(-4000, 10_010);

/// The fixed day in which a moment falls.
pub fn day_of(moment: f64) -> i64 {
    libm::floor(moment) as i64
}

/// The polynomial in `x` with these coefficients, lowest power first.
fn polynomial(x: f64, coefficients: &[f64]) -> f64 {
    coefficients.iter().rev().fold(0.0, |sum, coefficient| coefficient + x * sum)
}

/// Narrows an interval to `precision` around the moment at which `has_happened` turns true.
fn bisect(mut low: f64, mut high: f64, precision: f64, has_happened: impl Fn(f64) -> bool) -> f64 {
    while high - low >= precision {
        let middle = (low + high) / 2.0;
        if has_happened(middle) { high = middle } else { low = middle }
    }
    (low + high) / 2.0
}

/// The first moment, not before `start`, at which an angle that turns once in about `period`
/// days reaches `target`.
pub fn next_crossing(angle_at: impl Fn(f64) -> f64, period: f64, target: f64, start: f64) -> f64 {
    /// No motion that we follow strays further than this from its mean, in days.
    const SLACK: f64 = 5.0;
    const PRECISION: f64 = 1e-6;
    let guess = start + period * angle::normal(target - angle_at(start)) / 360.0;
    let has_reached = |moment| angle::normal(angle_at(moment) - target) < 180.0;
    bisect(start.max(guess - SLACK), guess + SLACK, PRECISION, has_reached)
}

/// The first day on which an angle that turns once in about `period` days is at or past `target`.
/// The day `near` must be within a quarter of a turn of it.
pub fn first_day_past(angle_on: impl Fn(i64) -> f64, period: f64, target: f64, near: i64) -> i64 {
    let degrees_past = |day| angle::signed(angle_on(day) - target);
    let mut day = near - libm::ceil(degrees_past(near) * period / 360.0) as i64;
    while degrees_past(day) >= 0.0 {
        day -= 1;
    }
    while degrees_past(day + 1) < 0.0 {
        day += 1;
    }
    day + 1
}
