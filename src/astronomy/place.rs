//! The sun and the moon as seen from a place on earth.

use super::angle::{acos, asin, cos, sin};
use super::bisect;
use super::moon::{self, Orbit};
use super::sun::{self, Equatorial};
use super::time_scales::sidereal_time;
use crate::error::{Result, Status};

const MINUTE: f64 = 1.0 / 1440.0;

#[derive(Clone, Copy, Debug)]
pub struct Place {
    /// Degrees north.
    pub latitude: f64,
    /// Degrees east.
    pub longitude: f64,
    /// Metres above the surrounding horizon.
    pub elevation: f64,
}

/// Which of the sun's two daily crossings of an altitude is meant.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Crossing {
    Rising,
    Setting,
}

impl Place {
    pub const fn new(latitude: f64, longitude: f64, elevation: f64) -> Self {
        Self { latitude, longitude, elevation }
    }

    /// Local mean time minus universal time, in days.
    pub const fn mean_time_offset(&self) -> f64 {
        self.longitude / 360.0
    }

    /// The moment at which a sundial here shows `apparent`.
    pub fn from_sundial(&self, apparent: f64) -> f64 {
        let mean = apparent - self.mean_time_offset();
        mean - sun::equation_of_time(mean)
    }

    /// What a sundial here shows at a moment.
    pub fn to_sundial(&self, moment: f64) -> f64 {
        moment + self.mean_time_offset() + sun::equation_of_time(moment)
    }

    pub fn noon(&self, day: i64) -> f64 {
        self.from_sundial(day as f64 + 0.5)
    }

    /// When the sun's upper limb crosses the horizon, on a day of local mean time.
    pub fn sun_on_horizon(&self, day: i64, crossing: Crossing) -> Result<f64> {
        self.sun_at_depression(day, self.horizon_depression(), crossing)
    }

    /// When the sun's centre is `depression` degrees below the geometric horizon. The iteration is
    /// Reingold and Dershowitz's `moment-of-depression` (chapter 14).
    pub fn sun_at_depression(&self, day: i64, depression: f64, crossing: Crossing) -> Result<f64> {
        /// Near the poles the estimates can keep swinging; elsewhere three suffice.
        const MOST_ESTIMATES: usize = 12;
        let direction = if crossing == Crossing::Rising { -1.0 } else { 1.0 };
        let noon = day as f64 + 0.5;
        let mean_noon = noon - self.mean_time_offset();
        let mut moment = mean_noon + direction / 4.0;
        for _ in 0..MOST_ESTIMATES {
            let mut sine = self.sine_of_delay(moment, depression);
            if sine.abs() > 1.0 {
                // On the first or last day of a polar season, the sun crosses at noon or midnight.
                let extreme = if sine > 0.0 { mean_noon + direction / 2.0 } else { mean_noon };
                sine = self.sine_of_delay(extreme, depression);
            }
            if sine.abs() > 1.0 {
                return Err(if sine > 0.0 { Status::PolarDay } else { Status::PolarNight });
            }
            let previous = moment;
            moment = self.from_sundial(noon + direction * (0.25 + asin(sine) / 360.0));
            if (moment - previous).abs() < MINUTE / 2.0 {
                break;
            }
        }
        Ok(moment)
    }

    /// The altitude of the moon's centre, seen from the centre of the earth (Meeus, chapter 13).
    pub fn moon_altitude(&self, moment: f64) -> f64 {
        let orbit = Orbit::at(moment);
        let position = Equatorial::from_ecliptic(moment, orbit.longitude(), orbit.latitude());
        let hour_angle = sidereal_time(moment) + self.longitude - position.right_ascension;
        asin(
            sin(self.latitude) * sin(position.declination)
                + cos(self.latitude) * cos(position.declination) * cos(hour_angle),
        )
    }

    /// Moonset, to the minute, in the 24 hours after `midnight`, if the moon sets in them. The
    /// first guess and the search follow Reingold and Dershowitz's `moonset` (chapter 14) closely.
    pub fn moonset(&self, midnight: f64) -> Option<f64> {
        let days_to_horizon =
            self.visible_moon_altitude(midnight) / (4.0 * (90.0 - self.latitude.abs()));
        let guess = midnight
            + match (moon::phase(midnight) < 180.0, days_to_horizon > 0.0) {
                (true, true) => days_to_horizon,
                (true, false) => 1.0 + days_to_horizon,
                (false, _) => 0.5 - days_to_horizon,
            };
        let has_set = |moment| self.visible_moon_altitude(moment) < 0.0;
        let set = bisect(guess - 0.25, guess + 0.25, MINUTE, has_set);
        (set < midnight + 1.0).then_some(set.max(midnight))
    }

    /// The altitude of the moon's upper limb above the visible horizon.
    fn visible_moon_altitude(&self, moment: f64) -> f64 {
        const EQUATORIAL_RADIUS: f64 = 6_378_140.0;
        let altitude = self.moon_altitude(moment);
        let parallax = asin(EQUATORIAL_RADIUS / Orbit::at(moment).distance() * cos(altitude));
        altitude - parallax + self.horizon_depression()
    }

    /// How far below the geometric horizon the centre of the sun or moon is when it vanishes:
    /// 34 minutes of refraction, 16 of radius, and the dip of the horizon from a height.
    fn horizon_depression(&self) -> f64 {
        const MEAN_RADIUS: f64 = 6_372_000.0;
        let height = self.elevation.max(0.0);
        let dip = acos(MEAN_RADIUS / (MEAN_RADIUS + height)) + 19.0 / 3600.0 * libm::sqrt(height);
        (34.0 + 16.0) / 60.0 + dip
    }

    /// The sine of the angle by which the sun's setting follows six o'clock.
    fn sine_of_delay(&self, moment: f64, depression: f64) -> f64 {
        let declination = sun::declination(moment);
        // At a pole the cosine is rounding error, of either sign.
        (sin(self.latitude) * sin(declination) + sin(depression))
            / (cos(self.latitude).abs() * cos(declination))
    }
}
