//! What an almanac lists: when lunar days, lunar mansions and signs begin, and the parts of a day.
//!
//! Moments are in the local mean time of the place for which the almanac is made.

use crate::arithmetic::months;
use crate::astronomy::place::{Crossing, Place};
use crate::astronomy::surya_siddhanta::{self as siddhanta, SIDEREAL_YEAR, UJJAIN};
use crate::astronomy::{angle, day_of, moon, next_crossing, sun};
use crate::calendars::hindu;
use crate::engine::{Calendar, Month, MonthCode, Overflow, Year};
use crate::error::Result;

pub struct Sky {
    pub lunar: &'static Calendar,
    pub solar: &'static Calendar,
    place: Place,
    phase: fn(f64) -> f64,
    sidereal_sun: fn(f64) -> f64,
}

/// The place for which India's national almanac, the Rashtriya Panchang, is computed.
const CENTRAL_STATION: Place = Place::new(23.0 + 11.0 / 60.0, 82.5, 0.0);

static MODERN: Sky = Sky {
    lunar: &hindu::ASTRONOMICAL_LUNAR,
    solar: &hindu::ASTRONOMICAL_SOLAR,
    place: CENTRAL_STATION,
    phase: |moment| moon::phase(moment - CENTRAL_STATION.mean_time_offset()),
    sidereal_sun: |moment| sun::sidereal_longitude(moment - CENTRAL_STATION.mean_time_offset()),
};

static SIDDHANTA: Sky = Sky {
    lunar: &hindu::LUNAR,
    solar: &hindu::SOLAR,
    place: UJJAIN,
    phase: siddhanta::lunar_phase,
    sidereal_sun: siddhanta::solar_longitude,
};

/// The time for which a lunar day or a lunar mansion lasts: a day, give or take four hours.
#[derive(Clone, Copy)]
pub struct Spell {
    pub begins: f64,
    pub ends: f64,
}

/// The sun's course on one day.
#[derive(Clone, Copy)]
pub struct Daylight {
    pub day: i64,
    sunrise: f64,
    sunset: f64,
    next_sunrise: f64,
}

impl Daylight {
    /// The moment so many muhurtas after sunrise. The day has fifteen, and so has the night.
    pub fn after(&self, muhurtas: f64) -> f64 {
        if muhurtas <= 15.0 {
            self.sunrise + (self.sunset - self.sunrise) * muhurtas / 15.0
        } else {
            self.sunset + (self.next_sunrise - self.sunset) * (muhurtas - 15.0) / 15.0
        }
    }
}

impl Sky {
    /// The sky that a calendar follows.
    pub fn of(calendar: &Calendar) -> &'static Self {
        let is_old = [SIDDHANTA.lunar.id(), SIDDHANTA.solar.id()].contains(&calendar.id());
        if is_old { &SIDDHANTA } else { &MODERN }
    }

    pub fn is_siddhanta(&self) -> bool {
        std::ptr::eq(self, &SIDDHANTA)
    }

    /// A leap month has no festivals, and a lost month keeps its own in the month that swallowed it.
    pub fn month(&self, year: &Year, number: u8) -> Result<Month> {
        months::find(self.lunar, year, MonthCode::plain(number), Overflow::Clamp)
    }

    /// A lunar day, 1 to 30, of a month that runs from new moon to new moon.
    pub fn tithi(&self, year: &Year, month: u8, tithi: u8) -> Result<Spell> {
        Ok(self.tithi_in(&self.month(year, month)?, tithi))
    }

    pub fn tithi_in(&self, month: &Month, tithi: u8) -> Spell {
        let earlier = (month.start + i64::from(tithi) - 8) as f64;
        let reaching = |tithis: u8| {
            next_crossing(self.phase, moon::SYNODIC_MONTH, 12.0 * f64::from(tithis % 30), earlier)
        };
        Spell { begins: reaching(tithi - 1), ends: reaching(tithi) }
    }

    /// The moon's first stay, after a moment, in Shravana: the 22nd of the 27 lunar mansions.
    pub fn shravana(&self, after: f64) -> Spell {
        const SIDEREAL_MONTH: f64 = 27.321_661;
        let longitude = |moment| angle::normal((self.phase)(moment) + (self.sidereal_sun)(moment));
        let reaching = |mansions: f64, start| {
            next_crossing(longitude, SIDEREAL_MONTH, 360.0 * mansions / 27.0, start)
        };
        let begins = reaching(21.0, after);
        Spell { begins, ends: reaching(22.0, begins) }
    }

    /// When the sun enters a sign, from 0 for Mesha, in a year of the solar calendar.
    pub fn sankranti(&self, year: &Year, sign: u8) -> f64 {
        let earlier = (year.month_start(sign.into()) - 10) as f64;
        next_crossing(self.sidereal_sun, SIDEREAL_YEAR, 30.0 * f64::from(sign), earlier)
    }

    pub fn daylight(&self, day: i64) -> Result<Daylight> {
        let local = |day, crossing| {
            self.place.sun_on_horizon(day, crossing).map(|at| at + self.place.mean_time_offset())
        };
        Ok(Daylight {
            day,
            sunrise: local(day, Crossing::Rising)?,
            sunset: local(day, Crossing::Setting)?,
            next_sunrise: local(day + 1, Crossing::Rising)?,
        })
    }

    /// The day, from sunrise to sunrise, in which a spell begins, and the day after it. A festival
    /// is on one of the two.
    pub fn days_of(&self, spell: Spell) -> Result<[Daylight; 2]> {
        let civil = self.daylight(day_of(spell.begins))?;
        Ok(if spell.begins < civil.sunrise {
            [self.daylight(civil.day - 1)?, civil]
        } else {
            [civil, self.daylight(civil.day + 1)?]
        })
    }
}
