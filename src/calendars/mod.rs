//! The calendars: a file for each family, and the registry of their ids.
//!
//! Reingold and Dershowitz are the authors of *Calendrical Calculations*, 4th edition (2018).

pub mod akan;
pub mod aztec;
pub mod babylonian;
pub mod bahai;
pub mod bangladesh;
pub mod chinese;
pub mod chulasakarat;
pub mod coptic;
pub mod day_counts;
pub mod egyptian;
mod era_years;
pub mod fiscal_months;
pub mod french;
pub mod gregorian;
pub mod hebrew;
pub mod hebrew_sighted;
pub mod hindu;
pub mod hindu_old;
mod hindu_options;
pub mod icelandic;
pub mod indian;
pub mod islamic;
pub mod islamic_recorded;
pub mod japanese;
pub mod julian;
pub mod julian_gregorian;
pub mod kyureki;
mod kyureki_eras;
pub mod mayan;
mod month_table;
pub mod myanmar;
pub mod nanakshahi;
pub mod nepali;
pub mod pawukon;
pub mod persian;
mod records;
mod registry;
pub mod revised_julian;
pub mod roman;
pub mod sankranti;
pub mod sexagenary;
mod spec;
pub mod tibetan;
mod twelve_months;
pub mod week_years;

pub use registry::{ALL, find};
pub use spec::open;
