//! The Akan cycle of 42 day names: six prefixes against seven stems.
//!
//! The rules are those of Reingold and Dershowitz, chapter 1.

use crate::engine::fields::{Labels, values};
use crate::engine::{About, Calendar, Fields, Kind};

/// A day that has the first prefix and the first stem.
const EPOCH: i64 = 38;

pub static AKAN: Calendar = Calendar::without_months(About {
    kind: Kind::Cycle(42),
    fields: &FIELDS,
    ..About::new(c"akan", c"Akan", EPOCH)
});

const FIELDS: Fields = Fields::cycle(
    &[c"prefix", c"stem"],
    &[
        Labels::from_one(0, &["Nwona", "Nkyi", "Kuru", "Kwa", "Mono", "Fo"]),
        Labels::from_one(1, &["Wukuo", "Yaw", "Fie", "Memene", "Kwasi", "Dwo", "Bene"]),
    ],
    |_, fixed| Ok(values([(fixed - EPOCH).rem_euclid(6) + 1, (fixed - EPOCH).rem_euclid(7) + 1])),
);
