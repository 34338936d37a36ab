//! The Aztec cycles, at Caso's correlation.
//!
//! The rules are those of Reingold and Dershowitz, chapter 11.

use super::julian::from_julian;
use super::mayan::number_and_name;
use crate::engine::fields::{Labels, values};
use crate::engine::{About, Calendar, Fields, Kind};
use crate::error::Status;

/// The fall of Tenochtitlan: 2 Xocotlhuetzi, 1 Coatl.
const CORRELATION: i64 = from_julian(1521, 8, 13);

/// The most recent 1 Izcalli and 1 Cipactli on that day.
const XIHUITL_EPOCH: i64 = CORRELATION - 201;
const TONALPOHUALLI_EPOCH: i64 = CORRELATION - 104;

pub static XIHUITL: Calendar = Calendar::without_months(About {
    kind: Kind::Cycle(365),
    fields: &XIHUITL_FIELDS,
    ..About::new(c"aztec-xihuitl", c"Aztec xihuitl", XIHUITL_EPOCH)
});

pub static TONALPOHUALLI: Calendar = Calendar::without_months(About {
    kind: Kind::Cycle(260),
    fields: &TONALPOHUALLI_FIELDS,
    ..About::new(c"aztec-tonalpohualli", c"Aztec tonalpohualli", TONALPOHUALLI_EPOCH)
});

pub static XIUHMOLPILLI: Calendar = Calendar::without_months(About {
    kind: Kind::Cycle(52 * 365),
    fields: &XIUHMOLPILLI_FIELDS,
    ..About::new(c"aztec-xiuhmolpilli", c"Aztec xiuhmolpilli", XIHUITL_EPOCH)
});

const MONTHS: [&str; 19] = [
    "Izcalli", "Atlcahualo", "Tlacaxipehualiztli", "Tozoztontli", "Huei Tozoztli", "Toxcatl",
    "Etzalcualiztli", "Tecuilhuitontli", "Huei Tecuilhuitl", "Tlaxochimaco", "Xocotlhuetzi",
    "Ochpaniztli", "Teotleco", "Tepeilhuitl", "Quecholli", "Panquetzaliztli", "Atemoztli",
    "Tititl", "Nemontemi",
];

const DAY_SIGNS: [&str; 20] = [
    "Cipactli", "Ehecatl", "Calli", "Cuetzpallin", "Coatl", "Miquiztli", "Mazatl", "Tochtli",
    "Atl", "Itzcuintli", "Ozomatli", "Malinalli", "Acatl", "Ocelotl", "Quauhtli", "Cozcaquauhtli",
    "Ollin", "Tecpatl", "Quiahuitl", "Xochitl",
];

fn days_into_year(fixed: i64) -> i64 {
    (fixed - XIHUITL_EPOCH).rem_euclid(365)
}

const XIHUITL_FIELDS: Fields =
    Fields::cycle(&[c"month", c"day"], &[Labels::from_one(0, &MONTHS)], |_, fixed| {
        Ok(values([days_into_year(fixed) / 20 + 1, days_into_year(fixed) % 20 + 1]))
    });

const TONALPOHUALLI_FIELDS: Fields =
    Fields::cycle(&[c"number", c"name"], &[Labels::from_one(1, &DAY_SIGNS)], |_, fixed| {
        Ok(number_and_name(fixed))
    });

/// A year is named for its 360th day. The five days after that belong to no year.
const XIUHMOLPILLI_FIELDS: Fields = Fields {
    from_fixed: |_, fixed| match days_into_year(fixed) {
        days @ ..360 => Ok(number_and_name(fixed - days + 359)),
        _ => Err(Status::NotFound),
    },
    ..TONALPOHUALLI_FIELDS
};
