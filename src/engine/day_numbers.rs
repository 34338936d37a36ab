//! How a month numbers its days, where numbers can be skipped or repeated.

/// A day's number in its month. The second of two days with one number is `leap`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct DayNumber {
    pub number: u8,
    pub leap: bool,
}

impl DayNumber {
    pub const fn plain(number: u8) -> Self {
        Self { number, leap: false }
    }
}

/// The numbers that a month skips and those it uses twice. Bit 0 stands for day 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct DayNumbers {
    skipped: u32,
    repeated: u32,
}

impl DayNumbers {
    pub const REGULAR: Self = Self { skipped: 0, repeated: 0 };

    /// The numbering of a month whose days carry these numbers, in order, none above 31.
    pub fn from_sequence(numbers: impl IntoIterator<Item = u8>) -> Self {
        let (mut seen, mut repeated) = (0u32, 0);
        for number in numbers {
            let bit = 1 << (number - 1);
            repeated |= seen & bit;
            seen |= bit;
        }
        let up_to_last = u32::MAX.checked_shr(seen.leading_zeros()).unwrap_or(0);
        Self { skipped: up_to_last & !seen, repeated }
    }

    /// The numbering of a month of 30 lunar days, where lunar day `n` names the civil days from
    /// `first_day(n)` until `first_day(n + 1)`.
    pub fn from_lunar_days(first_day: impl Fn(i64) -> i64) -> Self {
        let starts: [i64; 31] = std::array::from_fn(|index| first_day(index as i64 + 1));
        let days =
            starts.windows(2).zip(1..).flat_map(|(pair, n)| (pair[0]..pair[1]).map(move |_| n));
        Self::from_sequence(days)
    }

    /// The number of the day that is `offset` days after the month's first.
    #[inline(always)]
    pub fn number_at(self, offset: u8) -> DayNumber {
        // Undoing the drift of the usual number is right, except beside a skipped or repeated one.
        let (usual, offset) = (offset + 1, u32::from(offset));
        let mut number =
            (u32::from(usual) + offset).saturating_sub(self.days_before(usual)).max(1) as u8;
        let mut before = self.days_before(number);
        while before > offset {
            number -= 1;
            before -= self.uses(number);
        }
        while before + self.uses(number) <= offset {
            before += self.uses(number);
            number += 1;
        }
        DayNumber { number, leap: before < offset }
    }

    /// The inverse of [`Self::number_at`], were the month never to end.
    #[inline(always)]
    pub fn offset_of(self, day: DayNumber) -> Option<u32> {
        let earlier = u32::from(day.leap);
        (earlier < self.uses(day.number)).then(|| self.days_before(day.number) + earlier)
    }

    /// The offset of the last day that is not numbered after `day`, or else of the month's first.
    #[inline(always)]
    pub fn clamped_offset(self, day: DayNumber, days_in_month: u32) -> u32 {
        let namesakes = self.uses(day.number).min(1 + u32::from(day.leap));
        (self.days_before(day.number) + namesakes).min(days_in_month).saturating_sub(1)
    }

    /// How many days have a number below `number`, were the month never to end.
    #[inline(always)]
    pub fn days_before(self, number: u8) -> u32 {
        let lower = u32::from(number.saturating_sub(1));
        let mask = ((1u64 << lower.min(32)) - 1) as u32;
        // One count serves both, since each skipped number is a zero among 32 ones.
        let bits = u64::from(self.repeated & mask) << 32 | u64::from(!(self.skipped & mask));
        lower + bits.count_ones() - 32
    }

    /// How many days carry `number`, were the month never to end: 0, 1 or 2.
    #[inline(always)]
    pub fn uses(self, number: u8) -> u32 {
        let Some(index) = number.checked_sub(1) else { return 0 };
        let has = |bits: u32| bits.checked_shr(index.into()).unwrap_or(0) & 1;
        1 + has(self.repeated) - has(self.skipped)
    }

    /// Two words that are never zero, for a cache.
    pub(super) fn pack(self) -> [u32; 2] {
        [!self.skipped, !self.repeated]
    }

    #[inline(always)]
    pub(super) fn unpack([skipped, repeated]: [u32; 2]) -> Self {
        Self { skipped: !skipped, repeated: !repeated }
    }
}
