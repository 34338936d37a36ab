//! The Solar Hijri calendar of Iran, and the 2820-year cycle that approximates it.
//!
//! The rules are those of Reingold and Dershowitz, chapter 15.

use super::julian::from_julian;
use crate::astronomy::place::Place;
use crate::astronomy::{SKY_DAYS, sun};
use crate::engine::cache::{NewYearCache, index};
use crate::engine::{
    About, Basis, Calendar, Era, MeanYear, MonthCode, Names, Pace, Rule, Shape, Year, fields,
};
use crate::fixed::from_gregorian;

const EPOCH: i64 = from_julian(622, 3, 19);

const NAMES: Names = Names::of(&[
    "Farvardin", "Ordibehesht", "Khordad", "Tir", "Mordad", "Shahrivar", "Mehr", "Aban", "Azar",
    "Dey", "Bahman", "Esfand",
]);

const ABOUT: About = About {
    fields: &fields::WITHOUT_YEAR_ZERO,
    names: &NAMES,
    cldr: Some("persian"),
    eras: &[Era::new(c"ap", "Anno Persico", "AP")],
    ..About::new(c"persian", c"Persian", EPOCH)
};

pub static PERSIAN: Calendar = Calendar::new(
    About { first_use: Some(from_gregorian(1925, 3, 31)), range: SKY_DAYS, ..ABOUT },
    &Astronomical,
    index!(12 months),
);

pub static ARITHMETIC: Calendar = Calendar::new(
    About { id: c"persian-arithmetic", name: c"Persian (arithmetic)", ..ABOUT },
    &Arithmetic,
    index!(12 months),
);

static SHAPES: [Shape; 2] = [
    Shape::of(&[31, 31, 31, 31, 31, 31, 30, 30, 30, 30, 30, 29]),
    Shape::of(&[31, 31, 31, 31, 31, 31, 30, 30, 30, 30, 30, 30]),
];

/// The year begins on the day whose noon first follows the March equinox.
struct Astronomical;

impl Rule for Astronomical {
    fn pace(&self) -> Pace {
        Pace::regular(EPOCH, MeanYear::TROPICAL, 12)
    }

    #[inline]
    fn year(&self, number: i32) -> Year {
        /// The meridian of Iran Standard Time. Noon here, unlike noon in Tehran, gives every leap
        /// year in the University of Tehran's table.
        const MERIDIAN: Place = Place::new(35.68, 52.5, 0.0);
        static STARTS: NewYearCache = NewYearCache::new();
        Year::between_starts(number, &SHAPES, |year| {
            STARTS.start(&self.pace(), year, |near| {
                sun::day_reaching(sun::MARCH_EQUINOX, near, |day| MERIDIAN.noon(day))
            })
        })
    }

    fn basis(&self, year: i32, _: MonthCode) -> Basis {
        Basis::record_or_astronomy((1206..=1498).contains(&year))
    }
}

struct Arithmetic;

const CYCLE: MeanYear = MeanYear { days: 1_029_983, years: 2820 };

impl Rule for Arithmetic {
    fn pace(&self) -> Pace {
        Pace::regular(EPOCH, CYCLE, 12)
    }

    #[inline]
    fn year(&self, number: i32) -> Year {
        Year::between_starts(number, &SHAPES, |year| {
            let elapsed = i64::from(year) - 474;
            let in_first_cycle = elapsed.rem_euclid(CYCLE.years) + 474;
            let leap_days = (31 * in_first_cycle - 5) / 128;
            EPOCH
                + CYCLE.days * elapsed.div_euclid(CYCLE.years)
                + 365 * (in_first_cycle - 1)
                + leap_days
        })
    }
}
