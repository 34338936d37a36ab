//! The moon's place in the sky, and its phases.

use super::angle::{self, cos, sin};
use super::moon_terms::{self, Term};
use super::time_scales::{J2000, centuries, delta_t};
use super::{next_crossing, polynomial, sun};

pub const SYNODIC_MONTH: f64 = 29.530588861;

/// The mean new moon of lunation 0, in January 2000.
const LUNATION_ZERO: f64 = J2000 + 5.09766;

/// The moon's mean orbit at one moment, from which its true place follows (Meeus, chapter 47).
pub struct Orbit {
    centuries: f64,
    mean_longitude: f64,
    /// Elongation, solar anomaly, lunar anomaly and argument of latitude.
    arguments: [f64; 4],
}

impl Orbit {
    pub fn at(moment: f64) -> Self {
        #[rustfmt::skip]
        const ELEMENTS: [[f64; 5]; 5] = [
            [218.3164477, 481267.88123421, -0.0015786, 1.0 / 538_841.0, -1.0 / 65_194_000.0],
            [297.8501921, 445267.1114034, -0.0018819, 1.0 / 545_868.0, -1.0 / 113_065_000.0],
            [357.5291092, 35999.0502909, -0.0001536, 1.0 / 24_490_000.0, 0.0],
            [134.9633964, 477198.8675055, 0.0087414, 1.0 / 69_699.0, -1.0 / 14_712_000.0],
            [93.2720950, 483202.0175233, -0.0036539, -1.0 / 3_526_000.0, 1.0 / 863_310_000.0],
        ];
        let centuries = centuries(moment);
        let [mean_longitude, arguments @ ..] =
            ELEMENTS.map(|terms| angle::normal(polynomial(centuries, &terms)));
        Self { centuries, mean_longitude, arguments }
    }

    pub fn longitude(&self) -> f64 {
        let (c, [.., node]) = (self.centuries, self.arguments);
        let millionths = self.sum(&moon_terms::LONGITUDE, sin)
            + 3958.0 * sin(119.75 + 131.849 * c)
            + 318.0 * sin(53.09 + 479264.29 * c)
            + 1962.0 * sin(self.mean_longitude - node);
        angle::normal(self.mean_longitude + millionths / 1e6 + sun::nutation(c))
    }

    pub fn latitude(&self) -> f64 {
        let (c, [.., anomaly, node]) = (self.centuries, self.arguments);
        let venus = 119.75 + 131.849 * c;
        let millionths = self.sum(&moon_terms::LATITUDE, sin)
            + 175.0 * (sin(venus + node) + sin(venus - node))
            - 2235.0 * sin(self.mean_longitude)
            + 127.0 * sin(self.mean_longitude - anomaly)
            - 115.0 * sin(self.mean_longitude + anomaly)
            + 382.0 * sin(313.45 + 481266.484 * c);
        millionths / 1e6
    }

    /// Metres between the centres of the earth and the moon.
    pub fn distance(&self) -> f64 {
        385_000_560.0 + self.sum(&moon_terms::DISTANCE, cos)
    }

    fn sum(&self, terms: &[Term], wave: impl Fn(f64) -> f64) -> f64 {
        let damping = eccentricity_powers(self.centuries);
        let term = |&(amplitude, multiples): &Term| {
            let power = usize::from(multiples[1].unsigned_abs());
            f64::from(amplitude) * damping[power] * wave(combine(multiples, self.arguments))
        };
        terms.iter().map(term).sum()
    }
}

/// The moment of a numbered new moon (Meeus, chapter 49). Lunation 0 began on 2000-01-06.
pub fn new_moon(lunation: i64) -> f64 {
    const PER_CENTURY: f64 = 1236.85;
    #[rustfmt::skip]
    const ARGUMENTS: [[f64; 5]; 3] = [
        [2.5534, 29.10535670 * PER_CENTURY, -0.0000014, -0.00000011, 0.0],
        [201.5643, 385.81693528 * PER_CENTURY, 0.0107582, 0.00001238, -0.000000058],
        [160.7108, 390.67050284 * PER_CENTURY, -0.0016118, -0.00000227, 0.000000011],
    ];
    let k = lunation as f64;
    let c = k / PER_CENTURY;
    let secular = polynomial(c, &[0.0, 0.0, 0.00015437, -0.000000150, 0.00000000073]);
    let arguments = ARGUMENTS.map(|terms| polynomial(c, &terms));
    let damping = eccentricity_powers(c);
    let periodic = moon_terms::NEW_MOON.iter().map(|&(days, power, multiples)| {
        days * damping[usize::from(power)] * sin(combine(multiples, arguments))
    });
    let planetary = moon_terms::NEW_MOON_PLANETARY
        .iter()
        .map(|&(days, phase, rate)| days * sin(phase + rate * k));
    let node = polynomial(c, &[124.7746, -1.56375588 * PER_CENTURY, 0.0020672, 0.00000215]);
    let dynamical = LUNATION_ZERO + k * SYNODIC_MONTH + secular - 0.00017 * sin(node)
        + 0.000325 * sin(polynomial(c, &[299.77, 132.8475848, -0.009173]))
        + periodic.chain(planetary).sum::<f64>();
    dynamical - delta_t(dynamical)
}

/// The lunation whose mean new moon is nearest to a moment.
pub fn nearest_lunation(moment: f64) -> i64 {
    libm::round((moment - LUNATION_ZERO) / SYNODIC_MONTH) as i64
}

/// The first lunation that begins at or after a moment.
pub fn next_lunation(moment: f64) -> i64 {
    let nearest = nearest_lunation(moment);
    nearest + i64::from(new_moon(nearest) < moment)
}

/// The moon's longitude less the sun's: 0 when new, 180 when full.
pub fn phase(moment: f64) -> f64 {
    let elongation = angle::normal(Orbit::at(moment).longitude() - sun::longitude(moment));
    // The two series place a new moon some seconds apart. `new_moon` decides, so that the phase
    // always wraps exactly where a month begins.
    if angle::signed(elongation).abs() < 30.0 {
        let age = moment - new_moon(nearest_lunation(moment));
        if (age < 0.0) != (elongation > 180.0) {
            return angle::normal(360.0 * age / SYNODIC_MONTH);
        }
    }
    elongation
}

/// The first moment, not before `start`, at which the phase is `target`.
pub fn reaches_phase(target: f64, start: f64) -> f64 {
    next_crossing(phase, SYNODIC_MONTH, target, start)
}

/// Terms that involve the sun's anomaly shrink with the eccentricity of the earth's orbit.
fn eccentricity_powers(c: f64) -> [f64; 3] {
    let factor = polynomial(c, &[1.0, -0.002516, -0.0000074]);
    [1.0, factor, factor * factor]
}

fn combine<const N: usize>(multiples: [i8; N], arguments: [f64; N]) -> f64 {
    multiples.into_iter().zip(arguments).map(|(times, angle)| f64::from(times) * angle).sum()
}
