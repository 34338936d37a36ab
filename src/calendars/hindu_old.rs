//! The old Hindu calendars, which follow the mean sun and moon of the Arya Siddhanta, as in
//! Reingold and Dershowitz, chapter 10. They count the elapsed years of the Kali Yuga.

use super::hindu;
use super::twelve_months::year_of_twelve;
use crate::astronomy::surya_siddhanta::KALI_YUGA;
use crate::engine::cache::index;
use crate::engine::{
    About, Calendar, DayNumbering, DayNumbers, Era, MeanYear, MonthCode, MonthDays, Pace, Rule,
    Year, fields,
};
use crate::fixed::ALL_DAYS;

/// A great age has these many days, solar months and lunar months.
const DAYS: i64 = 1_577_917_500;
const SOLAR_MONTHS: i64 = 51_840_000;
const LUNAR_MONTHS: i64 = 53_433_336;

const MEAN_YEAR: MeanYear = MeanYear { days: DAYS, years: SOLAR_MONTHS / 12 };

const ERAS: [Era; 1] = [Era::new(c"ky", "Kali Yuga", "KY")];

pub static SOLAR: Calendar = Calendar::new(
    About {
        range: ALL_DAYS,
        eras: &ERAS,
        month_days: MonthDays::Varying(30, 31),
        ..hindu::solar(c"hindu-old-solar", c"Old Hindu solar", KALI_YUGA)
    },
    &Solar,
    index!(12 months),
);

pub static LUNAR: Calendar = Calendar::new(
    About {
        range: ALL_DAYS,
        fields: &fields::WITH_LEAP_MONTH,
        names: &hindu::LUNAR_NAMES,
        day_numbering: DayNumbering::Skipping,
        eras: &ERAS,
        ..hindu::lunar(c"hindu-old-lunar", c"Old Hindu lunar", KALI_YUGA)
    },
    &Lunar,
    index!(with day numbers),
);

/// The first day whose sunrise, at six, is not before `numerator / denominator` days of the Kali
/// Yuga.
#[inline]
fn first_sunrise(numerator: i64, denominator: i64) -> i64 {
    KALI_YUGA - (denominator - 4 * numerator).div_euclid(4 * denominator)
}

struct Solar;

impl Rule for Solar {
    fn pace(&self) -> Pace {
        Pace::regular(KALI_YUGA + 365, MEAN_YEAR, 12)
    }

    fn year(&self, number: i32) -> Year {
        let start = |months: u8| {
            first_sunrise((12 * i64::from(number) + i64::from(months)) * DAYS, SOLAR_MONTHS)
        };
        year_of_twelve(number, start)
    }
}

struct Lunar;

impl Lunar {
    /// The first lunation that begins after the solar year's last month does.
    fn first_lunation(year: i32) -> i64 {
        ((12 * i64::from(year) - 1) * LUNAR_MONTHS).div_euclid(SOLAR_MONTHS) + 1
    }

    fn first_day(lunation: i64, lunar_day: i64) -> i64 {
        first_sunrise((30 * lunation + lunar_day - 1) * (DAYS / 30), LUNAR_MONTHS)
    }
}

impl Rule for Lunar {
    fn pace(&self) -> Pace {
        Pace::lunisolar(KALI_YUGA + 350, MEAN_YEAR, DAYS as f64 / LUNAR_MONTHS as f64)
    }

    fn year(&self, number: i32) -> Year {
        let next_solar_month = |lunation: i64| -(-lunation * SOLAR_MONTHS).div_euclid(LUNAR_MONTHS);
        let lunations = Self::first_lunation(number)..Self::first_lunation(number + 1);
        let start = Self::first_day(lunations.start, 1);
        let months = lunations.map(|lunation| {
            let name = next_solar_month(lunation);
            let leap = name == next_solar_month(lunation + 1);
            (
                MonthCode { number: name.rem_euclid(12) as u8 + 1, leap },
                Self::first_day(lunation + 1, 1),
            )
        });
        Year::from_month_ends(number, start, months)
    }

    fn day_numbers(&self, year: &Year, position: usize) -> DayNumbers {
        let lunation = Self::first_lunation(year.number) + position as i64;
        DayNumbers::from_lunar_days(|day| Self::first_day(lunation, day))
    }
}
