//! The Bengali calendar of Bangladesh, kept in step with the Gregorian since 1987.
//!
//! The rule is the Bangla Academy's, as the package date-bengali-revised has it.

use crate::engine::cache::index;
use crate::engine::{
    About, Basis, Calendar, Era, MeanYear, MonthCode, Names, NativeNames, Pace, Rule, Shape, Year,
};
use crate::fixed::from_gregorian;

pub(super) const BANGABDA: Era = Era::new(c"bangabda", "Bangabda", "BS");

#[rustfmt::skip]
const BENGALI_MONTHS: [&str; 12] = [
    "বৈশাখ", "জ্যৈষ্ঠ", "আষাঢ়", "শ্রাবণ", "ভাদ্র", "আশ্বিন",
    "কার্তিক", "অগ্রহায়ণ", "পৌষ", "মাঘ", "ফাল্গুন", "চৈত্র",
];

pub(super) const NAMES: Names = Names {
    native: &[NativeNames {
        eras: &["বঙ্গাব্দ"], ..NativeNames::of("bn", &BENGALI_MONTHS)
    }],
    ..Names::of(&[
        "Boishakh", "Joishtho", "Asharh", "Srabon", "Bhadro", "Ashwin", "Kartik", "Ogrohayon",
        "Poush", "Magh", "Falgun", "Choitro",
    ])
};

pub static BANGLADESH: Calendar = Calendar::new(
    About {
        names: &NAMES,
        eras: &[BANGABDA],
        ..About::new(c"bangladesh", c"Bengali (Bangladesh)", start(1))
    },
    &Bangladesh,
    index!(12 months),
);

/// The first years of the rule of 1987, and of its revision in 2019.
const FIRST_FIXED_YEAR: i32 = 1394;
const FIRST_REVISED_YEAR: i32 = 1426;

const fn start(year: i32) -> i64 {
    from_gregorian(year + 593, 4, 14)
}

struct Bangladesh;

impl Rule for Bangladesh {
    fn pace(&self) -> Pace {
        Pace::regular(start(1), MeanYear::GREGORIAN, 12)
    }

    fn year(&self, number: i32) -> Year {
        static OF_1987: [Shape; 2] = [
            Shape::of(&[31, 31, 31, 31, 31, 30, 30, 30, 30, 30, 30, 30]),
            Shape::of(&[31, 31, 31, 31, 31, 30, 30, 30, 30, 30, 31, 30]),
        ];
        static OF_2019: [Shape; 2] = [
            Shape::of(&[31, 31, 31, 31, 31, 31, 30, 30, 30, 30, 29, 30]),
            Shape::of(&[31, 31, 31, 31, 31, 31, 30, 30, 30, 30, 30, 30]),
        ];
        let shapes = if number < FIRST_REVISED_YEAR { &OF_1987 } else { &OF_2019 };
        Year::between_starts(number, shapes, start)
    }

    /// Until the reform, the months followed the sun as they still do in India.
    fn basis(&self, year: i32, _: MonthCode) -> Basis {
        if year < FIRST_FIXED_YEAR { Basis::Approximation } else { Basis::Rule }
    }
}
