//! Predictions of the evening on which a new moon is accepted.
//!
//! Shaukat's criterion and those of the moon's lag follow Reingold and Dershowitz, chapters 14
//! and 18.

use super::angle::{acos, cos};
use super::day_of;
use super::moon::{self, Orbit};
use super::place::{Crossing, Place};

#[derive(Clone, Copy, Debug)]
pub enum Criterion {
    /// Shaukat's: at dusk the moon is high enough, and far enough from the sun, to be seen.
    Visible,
    /// At sunset the moon is this far from the sun, and this high, seen from the earth's centre.
    Angles { elongation: f64, altitude: f64 },
    /// The moon is `least_age` days old at sunset and sets `least_lag` days after the sun.
    /// Its setting is sought within the civil day of a zone `zone` days ahead of UT.
    Lag { least_age: f64, least_lag: f64, zone: f64 },
}

#[derive(Clone, Copy, Debug)]
pub struct Observer {
    pub place: Place,
    pub criterion: Criterion,
}

impl Observer {
    /// The day after the first evening on which this lunation's moon meets the criterion.
    pub fn month_start(&self, lunation: i64) -> i64 {
        month_start(lunation, |evening, conjunction| self.accepts(evening, conjunction))
    }

    fn accepts(&self, evening: i64, conjunction: f64) -> bool {
        let place = &self.place;
        match self.criterion {
            Criterion::Visible => {
                place.sun_at_depression(evening, 4.5, Crossing::Setting).is_ok_and(|dusk| {
                    dusk > conjunction
                        && arc_of_light(dusk) >= 10.6
                        && place.moon_altitude(dusk) > 4.1
                })
            }
            Criterion::Angles { elongation, altitude } => {
                place.sun_on_horizon(evening, Crossing::Setting).is_ok_and(|sunset| {
                    sunset > conjunction
                        && arc_of_light(sunset) >= elongation
                        && place.moon_altitude(sunset) >= altitude
                })
            }
            Criterion::Lag { least_age, least_lag, zone } => {
                place.sun_on_horizon(evening, Crossing::Setting).is_ok_and(|sunset| {
                    let moonset = || place.moonset(evening as f64 - zone);
                    sunset - conjunction > least_age
                        && moonset().is_none_or(|moonset| moonset - sunset > least_lag)
                })
            }
        }
    }
}

/// The first day of a month by the rule of the Istanbul congress of 2016: at some sunset the moon
/// is 8 degrees from the sun and 5 high, and the conjunction comes before dawn in New Zealand.
pub fn istanbul_month_start(lunation: i64) -> i64 {
    /// The Pacific coast of the Americas is the last mainland on which the sun sets.
    const COAST: [Place; 6] = [
        Place::new(20.5, -105.5, 0.0),
        Place::new(-5.0, -81.0, 0.0),
        Place::new(34.5, -120.5, 0.0),
        Place::new(48.0, -124.5, 0.0),
        Place::new(-24.0, -70.5, 0.0),
        Place::new(-42.0, -74.0, 0.0),
    ];
    const WELLINGTON: Place = Place::new(-41.29, 174.78, 0.0);
    const CRITERION: Criterion = Criterion::Angles { elongation: 8.0, altitude: 5.0 };
    month_start(lunation, |evening, conjunction| {
        let dawn = WELLINGTON.sun_at_depression(evening + 1, 18.0, Crossing::Rising);
        let is_seen =
            |place| Observer { place, criterion: CRITERION }.accepts(evening, conjunction);
        dawn.is_ok_and(|dawn| conjunction < dawn) && COAST.into_iter().any(is_seen)
    })
}

/// The day after the first evening that `accepts`, which is also given the moment of conjunction.
fn month_start(lunation: i64, accepts: impl Fn(i64, f64) -> bool) -> i64 {
    /// At the latitudes of our observers, the wait is never longer than four evenings.
    const LONGEST_WAIT: i64 = 7;
    let conjunction = moon::new_moon(lunation);
    let first = day_of(conjunction);
    let accepted = (first..first + LONGEST_WAIT).find(|&day| accepts(day, conjunction));
    accepted.unwrap_or(first + LONGEST_WAIT) + 1
}

/// The angle between the sun and the moon.
fn arc_of_light(moment: f64) -> f64 {
    acos(cos(Orbit::at(moment).latitude()) * cos(moon::phase(moment)))
}
