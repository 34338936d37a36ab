//! The Myanmar calendar, by Yan Naing Aye's *Algorithm, Program and Calculation of Myanmar
//! Calendar* (2013) and the constants and exceptions of his program mmcal.
//!
//! A *watat* year has a second month of Waso. Each year is counted from the full moon of the last
//! Second Waso, so a leap day falls in Nayon whenever that full moon calls for one.

use super::era_years;
use super::hindu::SIDDHANTA_YEAR;
use crate::engine::cache::index;
use crate::engine::{
    About, Basis, Calendar, Era, EraYearTurn, LeapName, LeapPlace, MonthCode, Names, NativeNames,
    Pace, Rule, Shape, Year,
};
use crate::fixed::from_gregorian;

const NAMES: Names = Names {
    leap_month: LeapName::Pair { first: "First Waso", second: "Second Waso" },
    native: &[NativeNames {
        leap_month: LeapName::Pair {
            first: "ပထမဝါဆို", second: "ဒုတိယဝါဆို"
        },
        eras: &["မြန်မာသက္ကရာဇ်"],
        fortnights: Some(["လဆန်း", "လဆုတ်"]),
        late_prefix: Some("နှောင်း"),
        ..NativeNames::of("my", &BURMESE_MONTHS)
    }],
    ..Names::of(&[
        "Tagu", "Kason", "Nayon", "Waso", "Wagaung", "Tawthalin", "Thadingyut", "Tazaungmon",
        "Nadaw", "Pyatho", "Tabodwe", "Tabaung",
    ])
};

#[rustfmt::skip]
const BURMESE_MONTHS: [&str; 12] = [
    "တန်ခူး", "ကဆုန်", "နယုန်", "ဝါဆို", "ဝါခေါင်", "တော်သလင်း",
    "သီတင်းကျွတ်", "တန်ဆောင်မုန်း", "နတ်တော်", "ပြာသို", "တပို့တွဲ", "တပေါင်း",
];

pub static MYANMAR: Calendar = Calendar::new(
    About {
        fields: &era_years::FIELDS,
        names: &NAMES,
        eras: &[Era::new(c"me", "Myanmar Era", "ME")],
        era_year_turn: Some(&EraYearTurn {
            day: |year| new_year(year.number),
            is_always_late: true,
        }),
        leap_months: &[4],
        leap_place: LeapPlace::BeforeNamesake,
        has_fortnights: true,
        // The era counts elapsed years, from the new year of its year 0.
        ..About::new(c"myanmar", c"Myanmar", from_gregorian(638, 3, 26))
    },
    &Myanmar,
    index!(),
);

/// A great age has these many years and lunar months.
const YEARS: i64 = SIDDHANTA_YEAR.years;
const LUNATIONS: i64 = 53_433_336;

const LUNATION: f64 = SIDDHANTA_YEAR.days as f64 / LUNATIONS as f64;

/// How much longer a solar month is than a lunar one, where a lunation is `YEARS`.
const MONTHLY_EXCESS: i64 = LUNATIONS / 12 - YEARS;

/// Years of the Kali Yuga that had passed at year 0.
const KALI_YEARS: i64 = 3739;

/// The first years of the rules of the British period, and of independence.
const COLONIAL: i32 = 1217;
const INDEPENDENT: i32 = 1312;

/// The years that were made watat against the rule. The year after each was then not.
const EARLY_WATATS: [i32; 3] = [1201, 1263, 1344];

/// The years whose full moon of Second Waso was kept so many days after the rule's.
#[rustfmt::skip]
const MOVED_FULL_MOONS: [(i32, i64); 31] = [
    (205, 1), (246, 1), (471, 1), (572, -1), (651, 1), (653, 2), (656, 1), (672, 1), (729, 1),
    (767, -1), (813, -1), (849, -1), (851, -1), (854, -1), (927, -1), (933, -1), (936, -1),
    (938, -1), (949, -1), (952, -1), (963, -1), (968, -1), (1039, -1), (1120, 1), (1126, -1),
    (1150, 1), (1172, -1), (1207, 1), (1234, 1), (1261, -1), (1377, 1),
];

/// The moment at which the mean sun begins a year, which ends the Thingyan festival.
fn solar_new_year(year: i32) -> f64 {
    /// Julian Date 1954168.050623, in Myanmar's time.
    const YEAR_ZERO: f64 = 232_743.550_623;
    YEAR_ZERO + SIDDHANTA_YEAR.length() * f64::from(year)
}

/// New Year's Day, the day after Thingyan, on which the era's year turns.
pub fn new_year(year: i32) -> i64 {
    libm::floor(solar_new_year(year)) as i64 + 1
}

/// Akyo, the first day of Thingyan: the day before the festival's opening moment.
pub fn thingyan_eve(year: i32) -> i64 {
    let festival_days = if year >= INDEPENDENT { 2.169_918_982 } else { 2.1675 };
    libm::floor(solar_new_year(year) - festival_days) as i64 - 1
}

/// The constants of the rule in force in a year.
struct Reckoning {
    /// How many months ahead it looks for the excess to make up a lunation.
    months_ahead: i64,
    /// Days added to the mean full moon.
    correction: f64,
}

impl Reckoning {
    fn of(year: i32) -> Self {
        let (months_ahead, correction) = match year {
            INDEPENDENT.. => (8, -0.5),
            COLONIAL.. => (4, -1.0),
            1100.. => (-1, -0.85),
            _ => (-1, -1.1),
        };
        Self { months_ahead, correction }
    }
}

/// How far the solar years have run ahead of whole lunations, where a lunation is `YEARS`.
fn excess(year: i32) -> i64 {
    let age = ((i64::from(year) + KALI_YEARS) * LUNATIONS).rem_euclid(YEARS);
    let least = (12 - Reckoning::of(year).months_ahead) * MONTHLY_EXCESS;
    if age < least { age + YEARS } else { age }
}

fn is_watat(year: i32) -> bool {
    let by_rule = if (0..COLONIAL).contains(&year) {
        // The kings kept a cycle of 19 years, which would drift away from the sun if carried
        // further.
        (7 * year + 2) % 19 >= 12
    } else {
        excess(year) >= YEARS - Reckoning::of(year).months_ahead * MONTHLY_EXCESS
    };
    by_rule != (EARLY_WATATS.contains(&year) || EARLY_WATATS.contains(&(year - 1)))
}

fn full_moon_of_second_waso(year: i32) -> i64 {
    let lunations = 4.5 - excess(year) as f64 / YEARS as f64;
    let moment = solar_new_year(year) + lunations * LUNATION + Reckoning::of(year).correction;
    let moved = MOVED_FULL_MOONS.iter().find(|&&(moved, _)| moved == year);
    libm::floor(moment) as i64 + moved.map_or(0, |&(_, days)| days)
}

fn first_of_tagu(year: i32) -> i64 {
    // Watat years are never more than three apart.
    let since = (1..3).find(|since| is_watat(year - since)).unwrap_or(3);
    full_moon_of_second_waso(year - since) + 354 * i64::from(since) - 102
}

struct Myanmar;

impl Rule for Myanmar {
    fn pace(&self) -> Pace {
        Pace::lunisolar(new_year(1) - 20, SIDDHANTA_YEAR, LUNATION)
    }

    fn year(&self, number: i32) -> Year {
        const FROM_WASO: [u8; 9] = [30, 29, 30, 29, 30, 29, 30, 29, 30];
        static SHAPES: [Shape; 3] = [
            Shape::of(&[29, 30, 29]).then_numbered(4, &FROM_WASO),
            Shape::of(&[29, 30, 29]).then(MonthCode::leap(4), 30).then_numbered(4, &FROM_WASO),
            Shape::of(&[29, 30, 30]).then(MonthCode::leap(4), 30).then_numbered(4, &FROM_WASO),
        ];
        Year::between_starts(number, &SHAPES, first_of_tagu)
    }

    /// The calendar of the kings is a reconstruction.
    fn basis(&self, year: i32, _: MonthCode) -> Basis {
        if year >= COLONIAL { Basis::Rule } else { Basis::Approximation }
    }
}
