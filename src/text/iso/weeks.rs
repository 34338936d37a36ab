//! Where the weeks of an ISO year begin.

use crate::fixed::{Weekday, from_gregorian};

/// The Monday of an ISO year's first week.
pub fn week_one(year: i32) -> i64 {
    Weekday::Monday.on_or_before(from_gregorian(year, 1, 4))
}
