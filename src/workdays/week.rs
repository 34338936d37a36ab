//! Numbers the days that are outside the weekend.

use crate::error::{Error, Result, Status, error};

/// A Monday so early that every day and rank in use is positive, and divides quickly.
const ORIGIN: i64 = 1 - (7 << 40);

/// So many open days fill whole weeks, whether a week has one or seven. Counting in these cycles
/// divides by a constant, which is several times as fast as dividing by the open days of a week.
const CYCLE: usize = 420;

pub struct Week {
    open_per_week: u64,
    /// For each weekday from Monday, how many open days come before it in its week.
    open_before: [u8; 7],
    days_per_cycle: u64,
    /// How far into a cycle each of its open days falls.
    offsets: [u16; CYCLE],
}

impl Week {
    /// Bit 0 of `weekend` is Monday.
    pub fn new(weekend: i32) -> Result<Self, Error> {
        const EVERY_DAY: i32 = 0b111_1111;
        let refuse = |why| Err(error!(Status::BadArgument, "weekend {weekend} {why}"));
        match weekend {
            0..EVERY_DAY => {}
            EVERY_DAY => return refuse("leaves no working day in the week"),
            _ => return refuse("is not a set of weekdays: bit 0 is Monday and bit 6 is Sunday"),
        }
        let is_open = |offset: &u16| weekend >> (offset % 7) & 1 == 0;
        let open_before = |weekday: usize| (0..weekday as u16).filter(is_open).count() as u8;
        let mut offsets = [0; CYCLE];
        for (slot, offset) in offsets.iter_mut().zip((0..).filter(is_open)) {
            *slot = offset;
        }
        let open_per_week = u64::from(open_before(7));
        Ok(Self {
            open_per_week,
            open_before: std::array::from_fn(open_before),
            days_per_cycle: 7 * CYCLE as u64 / open_per_week,
            offsets,
        })
    }

    /// 0 for Monday to 6 for Sunday.
    #[inline(always)]
    pub fn weekday_index(fixed: i64) -> usize {
        ((fixed - ORIGIN) as u64 % 7) as usize
    }

    /// How many open days there are from `ORIGIN` until a day.
    #[inline(always)]
    pub fn rank(&self, fixed: i64) -> i64 {
        let weeks = (fixed - ORIGIN) as u64 / 7;
        (weeks * self.open_per_week) as i64
            + i64::from(self.open_before[Self::weekday_index(fixed)])
    }

    /// The open day that has a rank.
    #[inline(always)]
    pub fn day_at(&self, rank: i64) -> i64 {
        let (cycles, place) = (rank as u64 / CYCLE as u64, rank as u64 % CYCLE as u64);
        ORIGIN + (cycles * self.days_per_cycle) as i64 + i64::from(self.offsets[place as usize])
    }
}
