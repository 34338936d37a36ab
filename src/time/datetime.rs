//! A day and a time on the wall, in no particular zone.

use super::{Duration, Instant, NANOS_PER_DAY, Offset, Rounding, Time};
use crate::arithmetic::{Period, add, difference};
use crate::engine::{Calendar, Overflow};
use crate::error::{Result, Status};
use crate::fixed::{ALL_DAYS, SECONDS_PER_DAY, UNIX_EPOCH, from_gregorian};

/// Seconds from 0000-01-01 to 1970-01-01.
const YEAR_0_TO_UNIX: i64 = (UNIX_EPOCH - from_gregorian(0, 1, 1)) * SECONDS_PER_DAY;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct DateTime {
    /// Within [`ALL_DAYS`].
    pub fixed: i64,
    pub time: Time,
}

impl DateTime {
    #[inline]
    pub fn new(fixed: i64, time: Time) -> Result<Self> {
        Ok(Self { fixed: ALL_DAYS.check(fixed)?, time })
    }

    /// The instant at which a clock with this offset shows the datetime.
    #[inline]
    pub fn to_instant(self, offset: Offset) -> Result<Instant> {
        Instant::new(self.wall_seconds() - i64::from(offset.seconds()), self.time.nanosecond as i32)
    }

    /// Seconds since 1970-01-01 on the same clock.
    #[inline]
    pub(super) fn wall_seconds(self) -> i64 {
        (self.fixed - UNIX_EPOCH) * SECONDS_PER_DAY + self.time.second_of_day()
    }

    pub fn gregorian_seconds(self) -> i64 {
        self.wall_seconds() + YEAR_0_TO_UNIX
    }

    pub fn from_gregorian_seconds(seconds: i64) -> Result<Self> {
        Instant::new(seconds.saturating_sub(YEAR_0_TO_UNIX), 0)?.to_datetime(Offset::UTC)
    }

    pub fn plus(self, duration: Duration) -> Result<Self> {
        self.to_instant(Offset::UTC)?.plus(duration)?.to_datetime(Offset::UTC)
    }

    pub fn plus_period(self, calendar: &Calendar, period: Period, rule: Overflow) -> Result<Self> {
        Self::new(add::add_period(calendar, self.fixed, period, rule)?, self.time)
    }

    pub fn until(self, to: Self) -> Duration {
        let nanoseconds = i64::from(to.time.nanosecond) - i64::from(self.time.nanosecond);
        Duration::of(to.wall_seconds() - self.wall_seconds(), nanoseconds)
    }

    /// A period and less than a day more, all of one sign, that lead to `to`.
    pub fn period_until(self, calendar: &Calendar, to: Self) -> Result<(Period, Duration)> {
        let direction = to.fixed.cmp(&self.fixed);
        let last_day_is_short = self.time.cmp(&to.time) == direction;
        let fixed = to.fixed - i64::from(last_day_is_short) * direction as i64;
        Ok((difference::period(calendar, self.fixed, fixed)?, Self { fixed, ..self }.until(to)))
    }

    /// Rounds to a multiple of `step` from midnight. The step must divide a day.
    pub fn round(self, step: Duration, rounding: Rounding) -> Result<Self> {
        if i128::from(NANOS_PER_DAY).checked_rem(step.nanoseconds()) != Some(0) {
            return Err(Status::BadArgument);
        }
        Self { time: Time::MIDNIGHT, ..self }
            .plus(self.time.since_midnight().round(step, rounding)?)
    }
}

impl Instant {
    /// What a clock with this offset shows.
    #[inline]
    pub fn to_datetime(self, offset: Offset) -> Result<DateTime> {
        let wall = self.seconds + i64::from(offset.seconds());
        let second = wall.rem_euclid(SECONDS_PER_DAY) as u32;
        let fixed = wall.div_euclid(SECONDS_PER_DAY) + UNIX_EPOCH;
        DateTime::new(fixed, Time::from_second_of_day(second, self.nanosecond))
    }
}
