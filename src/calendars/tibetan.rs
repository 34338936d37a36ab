//! The Tibetan calendar of the Phugpa school. Its astronomy is rational, and is done in integers.

use crate::engine::cache::{cached, index};
use crate::engine::{
    ANY_MONTH, About, Calendar, DayNumbering, DayNumbers, DayStart, Era, LeapPlace, MeanYear,
    MonthCode, MonthDays, Names, Pace, Rule, Year, fields,
};
use crate::fixed::from_gregorian;

const EPOCH: i64 = from_gregorian(-127, 12, 7);

const NAMES: Names = Names::of(&[
    "Chu", "Wo", "Nagpa", "Saga", "Nön", "Chutö", "Droshin", "Trum", "Takar", "Mindrug", "Go",
    "Gyal",
]);

pub static TIBETAN: Calendar = Calendar::new(
    About {
        day_start: DayStart::Sunrise,
        fields: &fields::WITH_LEAP_DAY,
        names: &NAMES,
        eras: &[Era::new(c"bod", "Tibetan Royal Year", "TRY")],
        month_days: MonthDays::Varying(29, 30),
        leap_months: ANY_MONTH,
        leap_place: LeapPlace::BeforeNamesake,
        day_numbering: DayNumbering::SkippingAndRepeating,
        ..About::new(c"tibetan", c"Tibetan", EPOCH)
    },
    &cached!(Phugpa, with day numbers),
    index!(),
);

/// A mean lunar day is `LUNAR_DAY / LUNAR_DAY_UNIT` days.
const LUNAR_DAY: i64 = 11_135;
const LUNAR_DAY_UNIT: i64 = 11_312;

/// The count of lunations at the regular month with this number. There are 67 for every 65 months.
fn lunation(year: i32, month: u8) -> i64 {
    (804 * (i64::from(year) - 1) + 67 * i64::from(month) + 64).div_euclid(65)
}

/// A periodic correction, tabulated over a quarter of its period in sixtieths of a day.
struct Equation {
    table: &'static [i64],
    /// The anomaly is `rate * lunar_days + phase`, in units of which `step` separate two entries.
    rate: i64,
    phase: i64,
    step: i64,
}

const SUN: Equation = Equation { table: &[0, 6, 10, 11], rate: 13, phase: 2117, step: 402 };
const MOON: Equation =
    Equation { table: &[0, 5, 10, 15, 19, 22, 24, 25], rate: 3781, phase: 19_859, step: 3780 };

/// A common denominator, in parts of a day, of the mean motion and both equations.
const PARTS: i64 = 1_534_755_600;

impl Equation {
    #[inline]
    fn parts(&self, lunar_days: i64) -> i64 {
        let half = 2 * self.step * (self.table.len() as i64 - 1);
        let anomaly = (self.rate * lunar_days + self.phase).rem_euclid(2 * half);
        let folded = (anomaly % half).min(half - anomaly % half);
        let (entry, beyond) = ((folded / self.step) as usize, folded % self.step);
        let slope = self.table.get(entry + 1).map_or(0, |next| next - self.table[entry]);
        let size = (self.table[entry] * self.step + slope * beyond) * (PARTS / (60 * self.step));
        if anomaly < half { size } else { -size }
    }
}

/// The first civil day that is named by this lunar day of a lunation, or by a later one.
fn first_day(lunation: i64, day: i64) -> i64 {
    let lunar_days = 30 * lunation + day;
    let mean = LUNAR_DAY * lunar_days + 7497;
    let parts = mean.rem_euclid(LUNAR_DAY_UNIT) * (PARTS / LUNAR_DAY_UNIT) + MOON.parts(lunar_days)
        - SUN.parts(lunar_days);
    EPOCH - 31 + mean.div_euclid(LUNAR_DAY_UNIT) + parts.div_euclid(PARTS)
}

fn first_lunation(year: i32) -> i64 {
    lunation(year, 0) + 1
}

struct Phugpa;

impl Rule for Phugpa {
    fn pace(&self) -> Pace {
        let mean_year = MeanYear { days: 365 * 18_382 + 4975, years: 18_382 };
        Pace::lunisolar(EPOCH, mean_year, 30.0 * LUNAR_DAY as f64 / LUNAR_DAY_UNIT as f64)
    }

    fn year(&self, number: i32) -> Year {
        let has_leap = |month| lunation(number, month) - lunation(number, month - 1) == 2;
        let codes = (1..=12).flat_map(|month| [MonthCode::leap(month), MonthCode::plain(month)]);
        let codes = codes.filter(|code| !code.leap || has_leap(code.number));
        let first = first_lunation(number);
        let ends = (first + 1..).map(|lunation| first_day(lunation, 1));
        Year::from_month_ends(number, first_day(first, 1), codes.zip(ends))
    }

    fn day_numbers(&self, year: &Year, position: usize) -> DayNumbers {
        let lunation = first_lunation(year.number) + position as i64;
        DayNumbers::from_lunar_days(|day| first_day(lunation, day))
    }
}
