//! The Balinese Pawukon: ten kinds of week that run together and repeat every 210 days.
//!
//! The rules are those of Reingold and Dershowitz, chapter 12.

use crate::engine::fields::{Labels, Values};
use crate::engine::{About, Calendar, DayStart, Fields, Kind};

/// Julian Day 146.
const EPOCH: i64 = -1_721_279;

pub static PAWUKON: Calendar = Calendar::without_months(About {
    kind: Kind::Cycle(210),
    day_start: DayStart::Sunrise,
    fields: &FIELDS,
    ..About::new(c"pawukon", c"Balinese Pawukon", EPOCH)
});

#[rustfmt::skip]
const FIELDS: Fields = Fields::cycle(
    &[
        c"luang", c"dwiwara", c"triwara", c"caturwara", c"pancawara", c"sadwara", c"saptawara",
        c"asatawara", c"sangawara", c"dasawara",
    ],
    &[
        Labels::from_one(0, &["Luang"]),
        Labels::from_one(1, &["Menga", "Pepet"]),
        Labels::from_one(2, &["Pasah", "Beteng", "Kajeng"]),
        Labels::from_one(3, &["Sri", "Laba", "Jaya", "Menala"]),
        Labels::from_one(4, &["Umanis", "Paing", "Pon", "Wage", "Keliwon"]),
        Labels::from_one(5, &["Tungleh", "Aryang", "Urukung", "Paniron", "Was", "Maulu"]),
        Labels::from_one(6, &["Redite", "Coma", "Anggara", "Buda", "Wraspati", "Sukra", "Saniscara"]),
        Labels::from_one(7, &["Sri", "Indra", "Guru", "Yama", "Ludra", "Brahma", "Kala", "Uma"]),
        Labels::from_one(8, &[
            "Dangu", "Jangur", "Gigis", "Nohan", "Ogan", "Erangan", "Urungan", "Tulus", "Dadi",
        ]),
        Labels { first: 0, ..Labels::from_one(9, &[
            "Raksasa", "Pandita", "Pati", "Suka", "Duka", "Sri", "Manuh", "Manusa", "Raja", "Dewa",
        ]) },
    ],
    |_, fixed| Ok(weeks((fixed - EPOCH).rem_euclid(210))),
);

fn weeks(day: i64) -> Values {
    /// The *urip* of each day of the five-day and seven-day weeks.
    const WEIGHTS_OF_FIVE: [i64; 5] = [5, 9, 7, 4, 8];
    const WEIGHTS_OF_SEVEN: [i64; 7] = [5, 4, 3, 7, 8, 6, 9];
    let (five, seven) = ((day + 1) % 5, day % 7);
    // Eight and nine do not divide 210, so one day of each week is held for a while.
    let eight = (day - (day - 70).clamp(0, 2)) % 8;
    let nine = (day - 3).max(0) % 9;
    let ten = (1 + WEIGHTS_OF_FIVE[five as usize] + WEIGHTS_OF_SEVEN[seven as usize]) % 10;
    let (luang, two) = (1 - ten % 2, 2 - ten % 2);
    [
        luang,
        two,
        day % 3 + 1,
        eight % 4 + 1,
        five + 1,
        day % 6 + 1,
        seven + 1,
        eight + 1,
        nine + 1,
        ten,
    ]
}
