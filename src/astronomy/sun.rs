//! The sun's place in the sky.

use std::f64::consts::TAU;

use super::angle::{self, asin, atan2, cos, dms, sin, tan};
use super::time_scales::centuries;
use super::{first_day_past, next_crossing, polynomial};

pub const TROPICAL_YEAR: f64 = 365.242189;

pub const MARCH_EQUINOX: f64 = 0.0;
pub const SEPTEMBER_EQUINOX: f64 = 180.0;
pub const DECEMBER_SOLSTICE: f64 = 270.0;

/// Apparent ecliptic longitude, by Bretagnon and Simon's series (Reingold and Dershowitz, chapter
/// 14).
pub fn longitude(moment: f64) -> f64 {
    let c = centuries(moment);
    let periodic: f64 = LONGITUDE_TERMS
        .iter()
        .map(|&(amplitude, phase, rate)| f64::from(amplitude) * sin(phase + rate * c))
        .sum();
    let geometric = 282.7771834 + 36000.76953744 * c + (periodic * 1e-7).to_degrees();
    let aberration = 0.0000974 * cos(177.63 + 35999.01848 * c) - 0.005575;
    angle::normal(geometric + aberration + nutation(c))
}

/// The first moment, not before `start`, at which the sun's longitude is `target`.
pub fn reaches(target: f64, start: f64) -> f64 {
    next_crossing(longitude, TROPICAL_YEAR, target, start)
}

/// The day on which the sun reaches `target`, where a day ends at `end_of(day)`. The day `near`
/// must be within a season of it.
pub fn day_reaching(target: f64, near: i64, end_of: impl Fn(i64) -> f64) -> i64 {
    first_day_past(|day| longitude(end_of(day)), TROPICAL_YEAR, target, near)
}

/// Apparent minus mean solar time, in days (Meeus, chapter 28).
pub fn equation_of_time(moment: f64) -> f64 {
    let c = centuries(moment);
    let mean_longitude = polynomial(c, &[280.46645, 36000.76983, 0.0003032]);
    let anomaly = polynomial(c, &[357.52910, 35999.05030, -0.0001559, -0.00000048]);
    let e = polynomial(c, &[0.016708617, -0.000042037, -0.0000001236]);
    let half_tilt = tan(obliquity(c) / 2.0);
    let y = half_tilt * half_tilt;
    let radians = y * sin(2.0 * mean_longitude) - 2.0 * e * sin(anomaly)
        + 4.0 * e * y * sin(anomaly) * cos(2.0 * mean_longitude)
        - 0.5 * y * y * sin(4.0 * mean_longitude)
        - 1.25 * e * e * sin(2.0 * anomaly);
    radians / TAU
}

/// How far the equinox has moved along the ecliptic since J2000 (Meeus, chapter 21).
pub fn precession(moment: f64) -> f64 {
    let c = centuries(moment);
    let tilt = polynomial(c, &[0.0, 47.0029, -0.03302, 0.000060]) / 3600.0;
    let node = 174.876384 + polynomial(c, &[0.0, -869.8089, 0.03536]) / 3600.0;
    let general = polynomial(c, &[0.0, 5029.0966, 1.11113, 0.000006]) / 3600.0;
    angle::normal(general + node - atan2(cos(tilt) * sin(node), cos(node)))
}

/// How far the equinox lies behind the start of the Indian zodiac, without nutation. This is
/// Lahiri's measure, which India's Calendar Reform Committee adopted in 1955.
pub fn ayanamsa(moment: f64) -> f64 {
    const AT_J2000: f64 = dms(23.0, 51.0, 25.53);
    angle::signed(AT_J2000 + precession(moment))
}

/// Longitude in the Indian zodiac, from the start of Mesha.
pub fn sidereal_longitude(moment: f64) -> f64 {
    angle::normal(longitude(moment) - nutation(centuries(moment)) - ayanamsa(moment))
}

/// A direction in the sky, measured from the equator.
pub struct Equatorial {
    pub right_ascension: f64,
    pub declination: f64,
}

impl Equatorial {
    /// Meeus, chapter 13.
    pub fn from_ecliptic(moment: f64, longitude: f64, latitude: f64) -> Self {
        let tilt = obliquity(centuries(moment));
        let along_equator = sin(longitude) * cos(tilt) - tan(latitude) * sin(tilt);
        let northward = sin(latitude) * cos(tilt) + cos(latitude) * sin(tilt) * sin(longitude);
        Self { right_ascension: atan2(along_equator, cos(longitude)), declination: asin(northward) }
    }
}

pub fn declination(moment: f64) -> f64 {
    Equatorial::from_ecliptic(moment, longitude(moment), 0.0).declination
}

/// Nutation in longitude, `c` centuries after J2000: the two largest terms of Meeus, chapter 22.
pub(super) fn nutation(c: f64) -> f64 {
    -0.004778 * sin(polynomial(c, &[124.90, -1934.134, 0.002063]))
        - 0.0003667 * sin(polynomial(c, &[201.11, 72001.5377, 0.00057]))
}

/// Meeus, chapter 22.
fn obliquity(c: f64) -> f64 {
    dms(23.0, 26.0, 21.448) + polynomial(c, &[0.0, -46.8150, -0.00059, 0.001813]) / 3600.0
}

/// Bretagnon and Simon's series: amplitude in 1e-7 radians, phase, and degrees per century.
#[rustfmt::skip]
const LONGITUDE_TERMS: [(i32, f64, f64); 49] = [
    (403406, 270.54861, 0.9287892), (195207, 340.19128, 35999.1376958),
    (119433, 63.91854, 35999.4089666), (112392, 331.26220, 35998.7287385),
    (3891, 317.843, 71998.20261), (2819, 86.631, 71998.4403),
    (1721, 240.052, 36000.35726), (660, 310.26, 71997.4812),
    (350, 247.23, 32964.4678), (334, 260.87, -19.4410),
    (314, 297.82, 445267.1117), (268, 343.14, 45036.8840),
    (242, 166.79, 3.1008), (234, 81.53, 22518.4434),
    (158, 3.50, -19.9739), (132, 132.75, 65928.9345),
    (129, 182.95, 9038.0293), (114, 162.03, 3034.7684),
    (99, 29.8, 33718.148), (93, 266.4, 3034.448),
    (86, 249.2, -2280.773), (78, 157.6, 29929.992),
    (72, 257.8, 31556.493), (68, 185.1, 149.588),
    (64, 69.9, 9037.750), (46, 8.0, 107997.405),
    (38, 197.1, -4444.176), (37, 250.4, 151.771),
    (32, 65.3, 67555.316), (29, 162.7, 31556.080),
    (28, 341.5, -4561.540), (27, 291.6, 107996.706),
    (27, 98.5, 1221.655), (25, 146.7, 62894.167),
    (24, 110.0, 31437.369), (21, 5.2, 14578.298),
    (21, 342.6, -31931.757), (20, 230.9, 34777.243),
    (18, 256.1, 1221.999), (17, 45.3, 62894.511),
    (14, 242.9, -4442.039), (13, 115.2, 107997.909),
    (13, 151.8, 119.066), (13, 285.3, 16859.071),
    (12, 53.3, -4.578), (10, 126.6, 26895.292),
    (10, 205.7, -39.127), (10, 85.9, 12297.536),
    (10, 146.1, 90073.778),
];
