//! What a year of one or two digits means in a pattern.

use super::claims::{Claims, Values};
use super::forks::Failure;
use super::item::{Pattern, ShortYear};
use super::quantity::{GREGORIAN_PIVOT, Quantity, year_from};
use crate::error::{Error, Result, Status, error};

pub const HEBREW_YEAR_IS_CUT: &str = "there is no year, or its letters lack the hundreds";

#[derive(Clone, Copy)]
pub struct CutYear {
    /// None for a field that is meant to have two digits.
    pub rule: Option<ShortYear>,
    pub quantity: Quantity,
    pub size: i64,
    pub digits: usize,
    pub at: usize,
}

impl CutYear {
    /// Adds its claim, now that the rest of the text has been read.
    pub fn settle(self, pattern: &Pattern, claims: &mut Claims) -> Result<(), Failure> {
        let Self { mut quantity, mut size, at, .. } = self;
        let era = claims.get(Quantity::Era).map(|claim| claim.values);
        let is_present_era =
            |era: Values| pattern.present_era.is_some_and(|it| era.contains(it.into()));
        match (self.rule, era) {
            // The style's pattern with an era says whether that makes the year an early one.
            (_, Some(_)) if pattern.defers_short_years => {
                return Err(Failure::Misread(needs_century(Status::Syntax, size, at)));
            }
            (None | Some(ShortYear::Literal), _) | (Some(ShortYear::Refused), Some(_)) => {}
            (Some(ShortYear::Pivoted), Some(era))
                if pattern.spare_era.is_none() && !is_present_era(era) => {}
            // Numeric dates have cut years, era or no era. "10 Muharram 61 AH" may well mean 61.
            (Some(ShortYear::Pivoted), Some(_))
                if self.digits < 2 || !claims.has_month_number() =>
            {
                return Err(Failure::Refused(needs_century(Status::Ambiguous, size, at)));
            }
            (Some(ShortYear::Cyclic), _) => {
                return Err(Failure::Refused(needs_century(Status::Ambiguous, size, at)));
            }
            (Some(ShortYear::Pivoted), _) if self.digits == 2 => match quantity {
                Quantity::RelatedYear => size = year_from(GREGORIAN_PIVOT, size as i32).into(),
                _ => quantity = quantity.in_century(),
            },
            _ => return Err(Failure::Misread(needs_century(Status::Syntax, size, at))),
        }
        claims.add(quantity, Values::One(size), at).map_err(Failure::Misread)
    }
}

pub fn needs_century(status: Status, year: i64, at: usize) -> Error {
    error!(status, "the year needs its century, or zeros before it as in {year:04}").at(at)
}
