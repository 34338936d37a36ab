//! The Mayan long count and its two cycles, at the Goodman-Martinez-Thompson correlation.
//!
//! The rules are those of Reingold and Dershowitz, chapter 11.

use crate::engine::fields::{Labels, Values, bounded, values, within};
use crate::engine::{About, Calendar, Fields, Kind};
use crate::error::Status;

/// Julian Day 584,283: 0.0.0.0.0, 4 Ahau, 8 Cumku.
const EPOCH: i64 = -1_137_142;

pub static LONG_COUNT: Calendar = Calendar::without_months(About {
    kind: Kind::Count,
    fields: &LONG_COUNT_FIELDS,
    ..About::new(c"mayan-long-count", c"Mayan long count", EPOCH)
});

pub static HAAB: Calendar = Calendar::without_months(About {
    kind: Kind::Cycle(365),
    fields: &HAAB_FIELDS,
    ..About::new(c"mayan-haab", c"Mayan haab", HAAB_EPOCH)
});

pub static TZOLKIN: Calendar = Calendar::without_months(About {
    kind: Kind::Cycle(260),
    fields: &TZOLKIN_FIELDS,
    ..About::new(c"mayan-tzolkin", c"Mayan tzolkin", TZOLKIN_EPOCH)
});

/// The most recent 0 Pop and 1 Imix at the epoch.
const HAAB_EPOCH: i64 = EPOCH - 348;
const TZOLKIN_EPOCH: i64 = EPOCH - 159;

const LONG_COUNT_FIELDS: Fields = Fields::new(
    &[c"baktun", c"katun", c"tun", c"uinal", c"kin"],
    |_, fixed| {
        let (baktun, days) =
            ((fixed - EPOCH).div_euclid(144_000), (fixed - EPOCH).rem_euclid(144_000));
        Ok(values([baktun, days / 7200, days / 360 % 20, days / 20 % 18, days % 20]))
    },
    |_, &[baktun, katun, tun, uinal, kin, ..]| {
        let katuns = 20 * bounded(baktun)? + within(katun, 0, 19, Status::Year)?;
        let tuns = 20 * katuns + within(tun, 0, 19, Status::Year)?;
        let uinals = 18 * tuns + within(uinal, 0, 17, Status::Month)?;
        Ok(EPOCH + 20 * uinals + within(kin, 0, 19, Status::Day)?)
    },
);

const HAAB_MONTHS: [&str; 19] = [
    "Pop", "Uo", "Zip", "Zotz", "Tzec", "Xul", "Yaxkin", "Mol", "Chen", "Yax", "Zac", "Ceh", "Mac",
    "Kankin", "Muan", "Pax", "Kayab", "Cumku", "Uayeb",
];

const HAAB_FIELDS: Fields =
    Fields::cycle(&[c"month", c"day"], &[Labels::from_one(0, &HAAB_MONTHS)], |_, fixed| {
        let days = (fixed - HAAB_EPOCH).rem_euclid(365);
        Ok(values([days / 20 + 1, days % 20]))
    });

const TZOLKIN_NAMES: [&str; 20] = [
    "Imix", "Ik", "Akbal", "Kan", "Chicchan", "Cimi", "Manik", "Lamat", "Muluc", "Oc", "Chuen",
    "Eb", "Ben", "Ix", "Men", "Cib", "Caban", "Etznab", "Cauac", "Ahau",
];

const TZOLKIN_FIELDS: Fields =
    Fields::cycle(&[c"number", c"name"], &[Labels::from_one(1, &TZOLKIN_NAMES)], |_, fixed| {
        Ok(number_and_name(fixed))
    });

/// A day's place in the 260-day count, which the Maya and the Aztecs kept in step.
pub(super) fn number_and_name(fixed: i64) -> Values {
    let days = fixed - TZOLKIN_EPOCH;
    values([days.rem_euclid(13) + 1, days.rem_euclid(20) + 1])
}
