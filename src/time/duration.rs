//! Elapsed time, and rounding to a multiple of it.

use crate::error::{Result, Status};
use crate::fixed::SECONDS_PER_DAY;

pub const NANOS_PER_SECOND: i64 = 1_000_000_000;
pub const NANOS_PER_DAY: i64 = NANOS_PER_SECOND * SECONDS_PER_DAY;

/// An exact amount of time, whose whole seconds fit in 64 bits.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Duration(i128);

impl Duration {
    /// The parts may not have opposite signs: `{-39, 1}` is read two ways by other libraries.
    pub fn new(seconds: i64, nanoseconds: i32) -> Result<Self> {
        let fraction = i64::from(nanoseconds);
        if fraction.abs() >= NANOS_PER_SECOND || seconds.signum() * fraction.signum() < 0 {
            return Err(Status::BadArgument);
        }
        Ok(Self::of(seconds, fraction))
    }

    /// The sum of two parts that are known to be far from the limits.
    pub(super) fn of(seconds: i64, nanoseconds: i64) -> Self {
        Self(i128::from(seconds) * i128::from(NANOS_PER_SECOND) + i128::from(nanoseconds))
    }

    pub fn from_nanoseconds(nanoseconds: i128) -> Result<Self> {
        let fits = i64::try_from(nanoseconds / i128::from(NANOS_PER_SECOND)).is_ok();
        if fits { Ok(Self(nanoseconds)) } else { Err(Status::OutOfRange) }
    }

    pub fn nanoseconds(self) -> i128 {
        self.0
    }

    /// Whole seconds and the nanoseconds left over, both with the duration's sign.
    pub fn parts(self) -> (i64, i32) {
        let second = i128::from(NANOS_PER_SECOND);
        ((self.0 / second) as i64, (self.0 % second) as i32)
    }

    /// Rounds to a multiple of `step`, which must be positive.
    pub fn round(self, step: Self, rounding: Rounding) -> Result<Self> {
        if step.0 <= 0 {
            return Err(Status::BadArgument);
        }
        let past = self.0.rem_euclid(step.0);
        let goes_up = match rounding {
            Rounding::Floor => false,
            Rounding::Ceiling => past > 0,
            Rounding::Nearest => 2 * past >= step.0,
        };
        Self::from_nanoseconds(self.0 - past + if goes_up { step.0 } else { 0 })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rounding {
    Floor,
    Ceiling,
    /// A tie goes to the later.
    Nearest,
}
