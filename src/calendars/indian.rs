//! India's national calendar: Saka years, kept in step with the Gregorian.
//!
//! The rule is that of India's Calendar Reform Committee (1955), as CLDR and ICU4X have it.

use crate::engine::cache::index;
use crate::engine::{About, Calendar, Era, MeanYear, Names, Pace, Rule, Shape, Year};
use crate::fixed::from_gregorian;

pub(super) const SAKA: Era = Era::new(c"shaka", "Saka", "Saka");

const NAMES: Names = Names::of(&[
    "Chaitra", "Vaisakha", "Jyaistha", "Asadha", "Sravana", "Bhadra", "Asvina", "Kartika",
    "Agrahayana", "Pausa", "Magha", "Phalguna",
]);

pub static INDIAN: Calendar = Calendar::new(
    About {
        first_use: Some(from_gregorian(1957, 3, 22)),
        names: &NAMES,
        cldr: Some("indian"),
        eras: &[SAKA],
        ..About::new(c"indian", c"Indian National", start(1))
    },
    &Indian,
    index!(12 months),
);

/// The 81st day of the Gregorian year: 22 March, or the 21st in a leap year.
const fn start(year: i32) -> i64 {
    from_gregorian(year + 78, 1, 1) + 80
}

struct Indian;

impl Rule for Indian {
    fn pace(&self) -> Pace {
        Pace::regular(start(1), MeanYear::GREGORIAN, 12)
    }

    #[inline]
    fn year(&self, number: i32) -> Year {
        static SHAPES: [Shape; 2] = [
            Shape::of(&[30, 31, 31, 31, 31, 31, 30, 30, 30, 30, 30, 30]),
            Shape::of(&[31, 31, 31, 31, 31, 31, 30, 30, 30, 30, 30, 30]),
        ];
        Year::between_starts(number, &SHAPES, start)
    }
}
