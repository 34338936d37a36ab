//! The Babylonian calendar: months by the moon's lag at Babylon, leap months by the 19-year cycle.
//!
//! The rules are those of Reingold and Dershowitz, chapter 18.

use super::julian::from_julian;
use crate::astronomy::crescent::{Criterion, Observer};
use crate::astronomy::place::Place;
use crate::astronomy::{SKY_DAYS, moon};
use crate::engine::cache::{cached, index};
use crate::engine::{
    About, Basis, Calendar, DayStart, Era, LeapName, MeanYear, MonthCode, MonthDays, Names, Pace,
    Rule, Year, fields,
};

const EPOCH: i64 = from_julian(-310, 4, 3);

const NAMES: Names = Names {
    leap_month: LeapName::Prefix("Second "),
    ..Names::of(&[
        "Nisanu", "Ayaru", "Simanu", "Du'uzu", "Abu", "Ululu", "Tashritu", "Arakhsamna", "Kislimu",
        "Tebetu", "Shabatu", "Adaru",
    ])
};

pub static BABYLONIAN: Calendar = Calendar::new(
    About {
        day_start: DayStart::Sunset,
        range: SKY_DAYS,
        fields: &fields::WITH_LEAP_MONTH,
        names: &NAMES,
        eras: &[Era::new(c"se", "Seleucid Era", "SE")],
        month_days: MonthDays::Varying(28, 31),
        leap_months: &[6, 12],
        ..About::new(c"babylonian", c"Babylonian", EPOCH)
    },
    &cached!(Babylonian),
    index!(),
);

const BABYLON: Observer = Observer {
    place: Place::new(32.4794, 44.4328, 26.0),
    criterion: Criterion::Lag { least_age: 1.0, least_lag: 48.0 / 1440.0, zone: 3.5 / 24.0 },
};

struct Babylonian;

impl Rule for Babylonian {
    fn pace(&self) -> Pace {
        // 235 synodic months in 19 years.
        let mean_year = MeanYear { days: 235 * 29_530_588_861, years: 19_000_000_000 };
        Pace::lunisolar(EPOCH, mean_year, moon::SYNODIC_MONTH)
    }

    fn year(&self, number: i32) -> Year {
        let [first, next] = [number, number + 1].map(|year| {
            moon::nearest_lunation(EPOCH as f64) + (235 * (i64::from(year) - 1) + 13).div_euclid(19)
        });
        let doubled = if number.rem_euclid(19) == 18 { 6 } else { 12 };
        let codes = MonthCode::year_with_leap_after((next - first == 13).then_some(doubled));
        let ends = (first + 1..).map(|lunation| BABYLON.month_start(lunation));
        Year::from_month_ends(number, BABYLON.month_start(first), codes.zip(ends))
    }

    fn basis(&self, _: i32, _: MonthCode) -> Basis {
        Basis::Astronomy
    }
}
