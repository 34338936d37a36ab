//! Bikram Sambat, the calendar of Nepal, whose month lengths are announced rather than computed.

use super::hindu::{SIDDHANTA_YEAR, VIKRAMA};
use super::nepali_table::TABLE;
use crate::engine::cache::index;
use crate::engine::{
    About, Basis, Calendar, MonthCode, MonthDays, Names, NativeNames, Pace, Rule, Shape, Year,
};

const NAMES: Names = Names {
    native: &[NativeNames::of(
        "ne",
        &["बैशाख", "जेठ", "असार", "साउन", "भदौ", "असोज", "कात्तिक", "मंसिर", "पुस", "माघ", "फागुन", "चैत"],
    )],
    ..Names::of(&[
        "Baisakh", "Jestha", "Asar", "Shrawan", "Bhadra", "Ashwin", "Kartik", "Mangsir", "Poush",
        "Magh", "Falgun", "Chaitra",
    ])
};

pub static NEPALI: Calendar = Calendar::new(
    About {
        range: TABLE.span,
        table_limit: Some(
            "years after 2083 BS are not yet announced, and those before 1975 are not in its table",
        ),
        names: &NAMES,
        eras: &[crate::engine::Era { name: "Bikram Sambat", abbreviation: "BS", ..VIKRAMA }],
        month_days: MonthDays::Varying(29, 32),
        ..About::new(c"nepali", c"Nepali (Bikram Sambat)", mean_start(1))
    },
    &Nepali,
    index!(),
);

/// Mean years counted from the nearer end of the table, so that they meet it exactly.
const fn mean_start(year: i32) -> i64 {
    let (known_year, known_start) = if year <= TABLE.first_year {
        (TABLE.first_year, TABLE.span.first)
    } else {
        (TABLE.last_year() + 1, TABLE.span.last + 1)
    };
    known_start
        + ((year - known_year) as i64 * SIDDHANTA_YEAR.days).div_euclid(SIDDHANTA_YEAR.years)
}

struct Nepali;

impl Rule for Nepali {
    fn pace(&self) -> Pace {
        Pace::regular(mean_start(1), SIDDHANTA_YEAR, 12)
    }

    /// Years outside the table are out of range. Their typical layout is only something to check
    /// a caller's announced month starts against.
    fn year(&self, number: i32) -> Year {
        static TYPICAL: [Shape; 2] = [
            Shape::of(&[31, 31, 32, 31, 31, 31, 30, 29, 30, 29, 30, 30]),
            Shape::of(&[31, 32, 31, 32, 31, 30, 30, 30, 29, 30, 29, 31]),
        ];
        TABLE.year(number).unwrap_or_else(|| Year::between_starts(number, &TYPICAL, mean_start))
    }

    fn basis(&self, _: i32, _: MonthCode) -> Basis {
        Basis::Record
    }
}
