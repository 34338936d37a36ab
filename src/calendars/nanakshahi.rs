//! The Sikh calendar as fixed in 2003, in step with the Gregorian.
//!
//! The rule is Pal Singh Purewal's, as CeJS and sarabveer/nanakshahi-js have it.

use crate::engine::cache::index;
use crate::engine::{About, Calendar, Era, MeanYear, Names, NativeNames, Pace, Rule, Shape, Year};
use crate::fixed::from_gregorian;

#[rustfmt::skip]
const PUNJABI_MONTHS: [&str; 12] = [
    "ਚੇਤ", "ਵੈਸਾਖ", "ਜੇਠ", "ਹਾੜ", "ਸਾਵਣ", "ਭਾਦੋਂ", "ਅੱਸੂ", "ਕੱਤਕ", "ਮੱਘਰ", "ਪੋਹ", "ਮਾਘ", "ਫੱਗਣ",
];

const NAMES: Names = Names {
    native: &[NativeNames {
        eras: &["ਨਾਨਕਸ਼ਾਹੀ"], ..NativeNames::of("pa", &PUNJABI_MONTHS)
    }],
    ..Names::of(&[
        "Chet", "Vaisakh", "Jeth", "Harh", "Sawan", "Bhadon", "Assu", "Katak", "Maghar", "Poh",
        "Magh", "Phagun",
    ])
};

pub static NANAKSHAHI: Calendar = Calendar::new(
    About {
        first_use: Some(from_gregorian(2003, 4, 14)),
        names: &NAMES,
        eras: &[Era::new(c"ns", "Nanakshahi", "NS")],
        ..About::new(c"nanakshahi", c"Nanakshahi", start(1))
    },
    &Nanakshahi,
    index!(12 months),
);

/// Year 1 is that of Guru Nanak's birth, 1469.
const fn start(year: i32) -> i64 {
    from_gregorian(year + 1468, 3, 14)
}

struct Nanakshahi;

impl Rule for Nanakshahi {
    fn pace(&self) -> Pace {
        Pace::regular(start(1), MeanYear::GREGORIAN, 12)
    }

    fn year(&self, number: i32) -> Year {
        static SHAPES: [Shape; 2] = [
            Shape::of(&[31, 31, 31, 31, 31, 30, 30, 30, 30, 30, 30, 30]),
            Shape::of(&[31, 31, 31, 31, 31, 30, 30, 30, 30, 30, 30, 31]),
        ];
        Year::between_starts(number, &SHAPES, start)
    }
}
