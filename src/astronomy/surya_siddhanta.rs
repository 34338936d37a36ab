//! The sun and the moon of the Surya Siddhanta: epicycles, and a table of sines.
//!
//! Moments in this file are in the local time of Ujjain.
//!
//! The constants, the true position and sunrise follow Reingold and Dershowitz, chapter 20,
//! closely.

use super::angle::{self, dms};
use super::place::Place;

pub const UJJAIN: Place = Place::new(dms(23.0, 9.0, 0.0), dms(75.0, 46.0, 6.0), 0.0);

/// The start of the Kali Yuga, when the mean sun and moon both stood at longitude 0.
pub const KALI_YUGA: i64 = -1_132_959;

/// Periods are given as revolutions in a great age of this many days.
const GREAT_AGE: f64 = 1_577_917_828.0;

pub const SIDEREAL_YEAR: f64 = GREAT_AGE / SUN.revolutions;
pub const SYNODIC_MONTH: f64 = GREAT_AGE / (MOON.revolutions - SUN.revolutions);

struct Body {
    revolutions: f64,
    anomalistic_revolutions: f64,
    /// In turns. It follows from the 1,955,880,000 years between creation and the Kali Yuga.
    anomaly_at_kali_yuga: f64,
    /// The epicycle's radius relative to the orbit's, and the fraction by which it can shrink.
    epicycle: f64,
    contraction: f64,
}

const SUN: Body = Body {
    revolutions: 4_320_000.0,
    anomalistic_revolutions: 4_320_000.0 - 0.387,
    anomaly_at_kali_yuga: 0.78575,
    epicycle: 14.0 / 360.0,
    contraction: 1.0 / 42.0,
};

const MOON: Body = Body {
    revolutions: 57_753_336.0,
    anomalistic_revolutions: 57_753_336.0 - 488_199.0,
    anomaly_at_kali_yuga: 0.75,
    epicycle: 32.0 / 360.0,
    contraction: 1.0 / 96.0,
};

impl Body {
    fn anomaly(&self, moment: f64) -> f64 {
        let turns = great_ages(moment) * self.anomalistic_revolutions + self.anomaly_at_kali_yuga;
        angle::normal(360.0 * turns)
    }

    fn epicycle_at(&self, sine_of_anomaly: f64) -> f64 {
        self.epicycle * (1.0 - self.contraction * sine_of_anomaly.abs())
    }

    /// The true position: the mean one, corrected by the epicycle. This is Reingold and
    /// Dershowitz's `hindu-true-position`.
    fn longitude(&self, moment: f64) -> f64 {
        let offset = sine(self.anomaly(moment));
        let mean = 360.0 * great_ages(moment) * self.revolutions;
        angle::normal(mean - arcsine(offset * self.epicycle_at(offset)))
    }
}

/// Sidereal longitude.
pub fn solar_longitude(moment: f64) -> f64 {
    SUN.longitude(moment)
}

pub fn lunar_phase(moment: f64) -> f64 {
    angle::normal(MOON.longitude(moment) - SUN.longitude(moment))
}

/// Sunrise at Ujjain, as in Reingold and Dershowitz's `hindu-sunrise`.
pub fn sunrise(day: i64) -> f64 {
    /// How fast each sign rises relative to the mean; the second six repeat the first.
    const RISING_SPEEDS: [f64; 6] = [1670.0, 1795.0, 1935.0, 1935.0, 1795.0, 1670.0];
    const SIDEREAL_DAY: f64 = GREAT_AGE / (GREAT_AGE + SUN.revolutions);
    let midnight = day as f64;
    let anomaly = SUN.anomaly(midnight);
    let epicycle = SUN.epicycle_at(sine(anomaly));
    let entry = (anomaly / SINE_STEP) as usize;
    let slope = (tabulated_sine(entry + 1) - tabulated_sine(entry)) / 225.0;
    let relative_speed = 1.0 - slope * epicycle;
    let equation_of_time = relative_speed * sine(anomaly) * dms(57.0, 18.0, 0.0) * epicycle / 360.0;

    let tropical = tropical_longitude(midnight);
    let rising_speed = RISING_SPEEDS[(tropical / 30.0) as usize % 6] / 1800.0;
    let daily_lag = 360.0 / SIDEREAL_YEAR * relative_speed * rising_speed;
    let delay = ascensional_difference(tropical) + daily_lag / 4.0;
    midnight + 0.25 - equation_of_time + SIDEREAL_DAY * delay / 360.0
}

/// The equinox swings 27 degrees either way, 600 times in a great age.
fn tropical_longitude(moment: f64) -> f64 {
    let swing = angle::signed(360.0 * (600.0 * great_ages(moment) - 0.25)) / 360.0;
    angle::normal(solar_longitude(moment) - 27.0 + (108.0 * swing).abs())
}

fn ascensional_difference(tropical_longitude: f64) -> f64 {
    let sine_of_declination = 1397.0 / RADIUS * sine(tropical_longitude);
    let day_radius = sine(90.0 + arcsine(sine_of_declination));
    let tangent_of_latitude = sine(UJJAIN.latitude) / sine(90.0 + UJJAIN.latitude);
    arcsine(-sine_of_declination * tangent_of_latitude / day_radius)
}

fn great_ages(moment: f64) -> f64 {
    (moment - KALI_YUGA as f64) / GREAT_AGE
}

const RADIUS: f64 = 3438.0;
const SINE_STEP: f64 = 3.75;
const SINES: [u16; 25] = [
    0, 225, 449, 671, 890, 1105, 1315, 1520, 1719, 1910, 2093, 2267, 2431, 2585, 2728, 2859, 2978,
    3084, 3177, 3256, 3321, 3372, 3409, 3431, 3438,
];

fn tabulated_sine(entry: usize) -> f64 {
    let in_half_turn = entry % 48;
    let size = f64::from(SINES[in_half_turn.min(48 - in_half_turn)]);
    if entry % 96 < 48 { size } else { -size }
}

/// The sine of an angle that is not negative, interpolated from the table.
fn sine(degrees: f64) -> f64 {
    let steps = degrees / SINE_STEP;
    let entry = steps as usize;
    let (below, above) = (tabulated_sine(entry), tabulated_sine(entry + 1));
    (below + (steps - entry as f64) * (above - below)) / RADIUS
}

fn arcsine(sine: f64) -> f64 {
    let size = sine.abs() * RADIUS;
    let entry = SINES[1..24].partition_point(|&above| f64::from(above) < size);
    let (below, above) = (tabulated_sine(entry), tabulated_sine(entry + 1));
    (SINE_STEP * (entry as f64 + (size - below) / (above - below))).copysign(sine)
}
