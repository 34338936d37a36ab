//! Date arithmetic, written once for every calendar with months. The rules are Temporal's.

pub mod add;
pub mod construct;
pub mod difference;
pub mod intervals;
pub mod months;
pub mod parts;
pub mod recurrence;
pub mod series;
mod units;
pub mod weeks;

pub use units::{Interval, Period, Unit};
