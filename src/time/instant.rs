//! A point in time.

use std::time::SystemTime;

use super::{Duration, NANOS_PER_DAY, NANOS_PER_SECOND, Rounding};
use crate::error::{Result, Status};
use crate::fixed::{ALL_DAYS, SECONDS_PER_DAY, UNIX_EPOCH};

const FIRST_SECOND: i64 = (ALL_DAYS.first - UNIX_EPOCH) * SECONDS_PER_DAY;
const LAST_SECOND: i64 = (ALL_DAYS.last + 1 - UNIX_EPOCH) * SECONDS_PER_DAY - 1;

/// Julian Date 0 as Unix seconds.
const JULIAN_EPOCH: i64 = -2_440_587 * SECONDS_PER_DAY - SECONDS_PER_DAY / 2;

/// Unix time, on a day of [`ALL_DAYS`] in UTC. Leap seconds are not counted.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Instant {
    pub seconds: i64,
    pub nanosecond: u32,
}

impl Instant {
    #[inline]
    pub fn new(seconds: i64, nanosecond: i32) -> Result<Self> {
        if !(0..NANOS_PER_SECOND).contains(&nanosecond.into()) {
            Err(Status::BadArgument)
        } else if !(FIRST_SECOND..=LAST_SECOND).contains(&seconds) {
            Err(Status::OutOfRange)
        } else {
            Ok(Self { seconds, nanosecond: nanosecond as u32 })
        }
    }

    pub fn now() -> Result<Self> {
        // Bare WebAssembly has no clock, and the standard library panics there.
        if cfg!(all(target_family = "wasm", target_os = "unknown")) {
            return Err(Status::Unsupported);
        }
        Self::from_nanoseconds(match SystemTime::now().duration_since(SystemTime::UNIX_EPOCH) {
            Ok(since) => since.as_nanos() as i128,
            Err(before) => -(before.duration().as_nanos() as i128),
        })
    }

    /// From a count of ticks since 1970. `per_second` divides a billion.
    #[inline]
    pub fn from_unix(ticks: i64, per_second: i64) -> Result<Self> {
        let nanosecond = ticks.rem_euclid(per_second) * (NANOS_PER_SECOND / per_second);
        Self::new(ticks.div_euclid(per_second), nanosecond as i32)
    }

    /// Whole ticks since 1970, rounded down.
    #[inline]
    pub fn to_unix(self, per_second: i64) -> Result<i64> {
        let fraction = i64::from(self.nanosecond) / (NANOS_PER_SECOND / per_second);
        let ticks = i128::from(self.seconds) * i128::from(per_second) + i128::from(fraction);
        i64::try_from(ticks).map_err(|_| Status::OutOfRange)
    }

    pub fn from_julian_date(julian_date: f64) -> Result<Self> {
        if julian_date.is_nan() {
            return Err(Status::BadArgument);
        }
        // Taking off the whole days is exact, so the fraction loses nothing more.
        let days = libm::floor(julian_date);
        let fraction = libm::round((julian_date - days) * NANOS_PER_DAY as f64);
        let noon = (days as i64).saturating_mul(SECONDS_PER_DAY).saturating_add(JULIAN_EPOCH);
        Self::from_nanoseconds(Duration::of(noon, fraction as i64).nanoseconds())
    }

    pub fn julian_date(self) -> f64 {
        let seconds = self.seconds - JULIAN_EPOCH;
        let of_day =
            seconds.rem_euclid(SECONDS_PER_DAY) * NANOS_PER_SECOND + i64::from(self.nanosecond);
        seconds.div_euclid(SECONDS_PER_DAY) as f64 + of_day as f64 / NANOS_PER_DAY as f64
    }

    pub fn plus(self, duration: Duration) -> Result<Self> {
        Self::from_nanoseconds(self.since_1970().nanoseconds() + duration.nanoseconds())
    }

    pub fn until(self, to: Self) -> Duration {
        let nanoseconds = i64::from(to.nanosecond) - i64::from(self.nanosecond);
        Duration::of(to.seconds - self.seconds, nanoseconds)
    }

    /// Rounds to a multiple of `step` from 1970.
    pub fn round(self, step: Duration, rounding: Rounding) -> Result<Self> {
        Self::from_nanoseconds(self.since_1970().round(step, rounding)?.nanoseconds())
    }

    fn since_1970(self) -> Duration {
        Self::default().until(self)
    }

    fn from_nanoseconds(nanoseconds: i128) -> Result<Self> {
        let second = i128::from(NANOS_PER_SECOND);
        let seconds = i64::try_from(nanoseconds.div_euclid(second));
        Self::new(seconds.map_err(|_| Status::OutOfRange)?, nanoseconds.rem_euclid(second) as i32)
    }
}
