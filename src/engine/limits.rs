//! The most that a calendar's years may hold. They are checked in every build, where a year is made.

/// Months in a year, and also the highest month number.
pub const MOST_MONTHS: usize = 20;

/// Months in a year of a rule that is wrapped in `cached!`.
pub const MOST_CACHED_MONTHS: usize = 13;

pub const MOST_DAYS_IN_MONTH: u8 = 62;

/// Room for a transitional fiscal year of eighteen months, and more.
pub const MOST_DAYS_IN_YEAR: u16 = 999;
