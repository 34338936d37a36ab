//! Milanković's calendar, which most Orthodox churches that left the Julian one follow. A century
//! year is a leap year only if it leaves 200 or 600 when divided by 900.

use super::gregorian;
use crate::engine::cache::index;
use crate::engine::{About, Calendar, MeanYear, Pace, Rule, Year};
use crate::fixed::from_gregorian;

pub static REVISED_JULIAN: Calendar = Calendar::new(
    About {
        // In the churches of Constantinople and Greece.
        first_use: Some(from_gregorian(1924, 3, 23)),
        ..gregorian::borrowing_names(About::new(c"revised-julian", c"Revised Julian", 1))
    },
    &RevisedJulian,
    index!(12 months),
);

fn start(year: i32) -> i64 {
    let elapsed = i64::from(year) - 1;
    let centuries = elapsed.div_euclid(100);
    let leap_centuries = (2 * centuries + 6).div_euclid(9);
    1 + 365 * elapsed + elapsed.div_euclid(4) - centuries + leap_centuries
}

struct RevisedJulian;

impl Rule for RevisedJulian {
    fn pace(&self) -> Pace {
        Pace::regular(1, MeanYear { days: 365 * 900 + 218, years: 900 }, 12)
    }

    fn year(&self, number: i32) -> Year {
        Year::between_starts(number, &gregorian::SHAPES, start)
    }
}
