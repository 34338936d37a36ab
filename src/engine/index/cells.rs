//! How months and years are packed into the index. A word that is zero has not been filled.

use crate::engine::MonthCode;

/// A month. Cells sort by their starts, so a day can be compared with one as it is.
///
/// ```text
///  31                        10    9      8     7    6     5   4      0
/// | first day, from the origin | plain | leap | 0 | quarter-1 | number |
/// ```
///
/// `plain` says that the days simply count up from 1. After the last month of a year comes a cell with
/// only a start, until the next year is filled.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct MonthCell(pub u32);

impl MonthCell {
    const START_SHIFT: u32 = 10;
    const PLAIN: u32 = 1 << 9;
    const LEAP_SHIFT: u32 = 8;
    const QUARTER_SHIFT: u32 = 5;
    const NUMBER: u32 = 31;

    /// Starts are less than this.
    pub const DAYS: u64 = 1 << (32 - Self::START_SHIFT);

    pub fn new(start: u32, code: MonthCode, quarter: u8, is_plain: bool) -> Self {
        let plain = if is_plain { Self::PLAIN } else { 0 };
        let quarter = u32::from(quarter - 1) << Self::QUARTER_SHIFT;
        Self(Self::start_only(start).0 | plain | quarter | Self::bits_of(code))
    }

    pub fn start_only(start: u32) -> Self {
        Self(start << Self::START_SHIFT)
    }

    /// Not below the cell of any month that has begun by `day`, and below that of any other.
    #[inline(always)]
    pub fn after_all_begun_by(day: u32) -> Self {
        Self((day << Self::START_SHIFT) + ((1 << Self::START_SHIFT) - 1))
    }

    #[inline(always)]
    pub fn start(self) -> u32 {
        self.0 >> Self::START_SHIFT
    }

    #[inline(always)]
    pub fn is_plain(self) -> bool {
        self.0 & Self::PLAIN != 0
    }

    #[inline(always)]
    pub fn number(self) -> u32 {
        self.0 & Self::NUMBER
    }

    /// 0 to 3.
    #[inline(always)]
    pub fn quarters_before(self) -> u32 {
        self.0 >> Self::QUARTER_SHIFT & 3
    }

    /// The number and the leap flag, each in a byte, as they are in `Date::tail`.
    #[inline(always)]
    pub fn code_bits(self) -> u32 {
        self.0 & (1 << Self::LEAP_SHIFT | Self::NUMBER)
    }

    #[inline(always)]
    pub fn bits_of(code: MonthCode) -> u32 {
        u32::from(code.number) | u32::from(code.leap) << Self::LEAP_SHIFT
    }

    #[inline(always)]
    pub fn code(self) -> MonthCode {
        MonthCode { number: self.number() as u8, leap: self.code_bits() >> Self::LEAP_SHIFT != 0 }
    }
}

/// Where a year's months are.
///
/// ```text
///  31                             8     7        6      5                 0
/// | the place of its first month  | is leap | is simple | leap month's position |
/// ```
///
/// In a simple year the numbers count up from 1, with at most one leap month among them, so that a
/// month's position follows from its code.
#[derive(Clone, Copy, Debug)]
pub struct YearCell(pub u32);

impl YearCell {
    const FIRST_SHIFT: u32 = 8;
    const LEAP: u32 = 1 << 7;
    const SIMPLE: u32 = 1 << 6;
    const NO_LEAP_MONTH: u32 = 63;

    pub fn new(first: usize, is_leap: bool, codes: impl Iterator<Item = MonthCode>) -> Self {
        let (mut leap_position, mut is_simple, mut plain_months) = (Self::NO_LEAP_MONTH, true, 0);
        for (code, position) in codes.zip(0..) {
            if code.leap {
                is_simple &= leap_position == Self::NO_LEAP_MONTH;
                leap_position = position;
            } else {
                plain_months += 1;
                is_simple &= code.number == plain_months;
            }
        }
        let flags = (u32::from(is_leap) * Self::LEAP) | (u32::from(is_simple) * Self::SIMPLE);
        Self((first as u32) << Self::FIRST_SHIFT | flags | leap_position)
    }

    #[inline(always)]
    pub fn first(self) -> usize {
        (self.0 >> Self::FIRST_SHIFT) as usize
    }

    #[inline(always)]
    pub fn is_leap(self) -> bool {
        self.0 & Self::LEAP != 0
    }

    #[inline(always)]
    pub fn is_simple(self) -> bool {
        self.0 & Self::SIMPLE != 0
    }

    /// The position of a simple year's leap month.
    #[inline(always)]
    pub fn leap_position(self) -> Option<usize> {
        let position = self.0 & Self::NO_LEAP_MONTH;
        (position != Self::NO_LEAP_MONTH).then_some(position as usize)
    }

    /// The only position at which a simple year could have the plain month with a number.
    #[inline(always)]
    pub fn plain_position(self, number: u8) -> usize {
        let before = u32::from(number).wrapping_sub(1) & MonthCell::NUMBER;
        (before + u32::from(before >= self.0 & Self::NO_LEAP_MONTH)) as usize
    }
}

/// How many of a year's months have passed at the end of each quarter.
///
/// ```text
///  31    24 23   16 15     8 7     0
/// | fourth | third | second | first |
/// ```
#[derive(Clone, Copy, Debug)]
pub struct QuarterCell(pub u32);

impl QuarterCell {
    pub fn new(ends: [u8; 4]) -> Self {
        Self(u32::from_le_bytes(ends))
    }

    /// How many months the first `quarters`, 0 to 4, hold.
    #[inline(always)]
    pub fn months_in(self, quarters: u32) -> usize {
        usize::from((u64::from(self.0) << 8 >> (8 * quarters)) as u8)
    }
}
