//! Whole columns at a time. Every element is converted, and the first failure is reported.

pub mod arithmetic;
pub mod conversion;
mod days;
#[allow(unsafe_code)]
pub mod kernels;
mod loops;

pub use conversion::{dates_from_days, dates_to_days};
pub use days::{Day, NO_DATE32, as_days, day_pairs_to_numbers, days_to_days, days_to_numbers};
pub use loops::{BLOCK, Failure, NO_NUMBER, Outcome, numbers};
