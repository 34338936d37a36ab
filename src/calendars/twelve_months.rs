//! Years of twelve months, for the rules that say when each month starts.

use crate::engine::{MonthCode, Year};

/// `start` gives the first day of the month that is so many after the year's first, 0 to 12.
pub fn year_of_twelve(number: i32, start: impl Fn(u8) -> i64) -> Year {
    let ends = (1..=12).map(|month| (MonthCode::plain(month), start(month)));
    Year::from_month_ends(number, start(0), ends)
}
