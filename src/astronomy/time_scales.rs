//! Universal, dynamical and sidereal time.

use super::{angle, day_of, polynomial};
use crate::fixed::{SECONDS_PER_DAY, from_gregorian, gregorian_year};

/// Noon on 2000-01-01.
pub const J2000: f64 = 730_120.5;

const DAYS_PER_CENTURY: f64 = 36_525.0;

/// Dynamical minus universal time, in days. It is constant within a Gregorian year. The pieces are
/// Espenak and Meeus's polynomials and Meeus's (chapter 10), as Reingold and Dershowitz choose
/// them.
pub fn delta_t(moment: f64) -> f64 {
    let year = gregorian_year(day_of(moment));
    let since = |origin: i32| f64::from(year - origin);
    let parabola = polynomial(since(1820) / 100.0, &[-20.0, 0.0, 32.0]);
    let seconds = match year {
        // Espenak and Meeus subtract the last term, which joins the pieces on both sides.
        // Reingold and Dershowitz's program adds it.
        2051..=2150 => parabola - 0.5628 * f64::from(2150 - year),
        2006..=2050 => polynomial(since(2000), &[62.92, 0.32217, 0.005589]),
        1987..=2005 => polynomial(
            since(2000),
            &[63.86, 0.3345, -0.060374, 0.0017275, 0.000651814, 0.00002373599],
        ),
        1800..=1986 => return observed_delta_t(year),
        1700..=1799 => {
            polynomial(since(1700), &[8.118780842, -0.005092142, 0.003336121, -0.0000266484])
        }
        1600..=1699 => polynomial(since(1600), &[120.0, -0.9808, -0.01532, 0.000140272128]),
        500..=1599 => polynomial(
            since(1000) / 100.0,
            &[1574.2, -556.01, 71.23472, 0.319781, -0.8503463, -0.005050998, 0.0083572073],
        ),
        -499..=499 => polynomial(
            since(0) / 100.0,
            &[10583.6, -1014.41, 33.78311, -5.952053, -0.1798452, 0.022174192, 0.0090316521],
        ),
        _ => parabola,
    };
    seconds / SECONDS_PER_DAY as f64
}

/// Meeus's fits to the observations of 1800-1986, which are in days.
fn observed_delta_t(year: i32) -> f64 {
    const FROM_1800: [f64; 11] = [
        -0.000009, 0.003844, 0.083563, 0.865736, 4.867575, 15.845535, 31.332267, 38.291999,
        28.316289, 11.636204, 2.043794,
    ];
    const FROM_1900: [f64; 8] =
        [-0.00002, 0.000297, 0.025184, -0.181133, 0.553040, -0.861938, 0.677066, -0.212591];
    let days = from_gregorian(year, 7, 1) - from_gregorian(1900, 1, 1);
    polynomial(days as f64 / DAYS_PER_CENTURY, if year < 1900 { &FROM_1800 } else { &FROM_1900 })
}

/// Julian centuries of dynamical time since J2000.
pub fn centuries(moment: f64) -> f64 {
    (moment + delta_t(moment) - J2000) / DAYS_PER_CENTURY
}

/// Mean sidereal time at Greenwich, as an angle (Meeus, chapter 12).
pub fn sidereal_time(moment: f64) -> f64 {
    const TERMS: [f64; 4] =
        [280.46061837, DAYS_PER_CENTURY * 360.98564736629, 0.000387933, -1.0 / 38_710_000.0];
    angle::normal(polynomial((moment - J2000) / DAYS_PER_CENTURY, &TERMS))
}
