//! The two ways of storing a day in a column: fixed days, and Arrow's date32.

use crate::error::{Result, Status};
use crate::fixed::UNIX_EPOCH;

/// What a failed element of a column of numbers becomes.
pub const NO_NUMBER: i64 = i64::MIN;

/// What a failed element of a column of date32 becomes.
pub const NO_DATE32: i32 = i32::MIN;

/// A day as a column stores it.
pub trait Stored: Copy + Default + PartialEq {
    /// What a failed element becomes.
    const NONE: Self;

    fn fixed(self) -> i64;

    /// For a day that is known to fit.
    fn wrapping_from(fixed: i64) -> Self;

    /// The fixed day, where what an earlier operation made of a failed element must fail again.
    #[inline(always)]
    fn fixed_or_none(self) -> i64 {
        if self == Self::NONE { NO_NUMBER } else { self.fixed() }
    }

    /// Becomes an answer that it can hold, or else a failed element.
    #[inline(always)]
    fn set(&mut self, answer: Result<i64>) -> Result<()> {
        *self = Self::NONE;
        let (fixed, day) = (answer?, Self::wrapping_from(answer?));
        if day.fixed() != fixed || day == Self::NONE {
            return Err(Status::OutOfRange);
        }
        *self = day;
        Ok(())
    }
}

/// A fixed day, or another number.
impl Stored for i64 {
    const NONE: Self = NO_NUMBER;

    #[inline(always)]
    fn fixed(self) -> i64 {
        self
    }

    #[inline(always)]
    fn wrapping_from(fixed: i64) -> Self {
        fixed
    }
}

/// Days since 1970.
impl Stored for i32 {
    const NONE: Self = NO_DATE32;

    #[inline(always)]
    fn fixed(self) -> i64 {
        i64::from(self) + UNIX_EPOCH
    }

    #[inline(always)]
    fn wrapping_from(fixed: i64) -> Self {
        fixed.wrapping_sub(UNIX_EPOCH) as i32
    }
}
