//! The layout of one year, and one month of it.

use super::limits::{MOST_CACHED_MONTHS, MOST_DAYS_IN_MONTH, MOST_DAYS_IN_YEAR, MOST_MONTHS};
use super::{Date, DayNumber, DayNumbers, MonthCode};
use crate::error::{Result, Status};
use crate::fixed::Span;

/// The months of a year: the code of each, and how many days into the year it begins.
#[derive(Clone, Copy, Debug)]
pub struct Shape {
    /// A mark for each month, which sort by offset. One more holds the year's length, and the rest
    /// are `UNUSED`.
    ///
    /// ```text
    ///  15                 6    5    4      0
    /// | days into the year | leap | number |
    /// ```
    marks: [u16; 24],
    count: u8,
}

impl Shape {
    const OFFSET_SHIFT: u32 = 6;
    const LEAP_BIT: u16 = 32;
    const UNUSED: u16 = u16::MAX;

    /// A year with no months yet.
    pub const EMPTY: Self = {
        let mut marks = [Self::UNUSED; 24];
        marks[0] = 0;
        Self { marks, count: 0 }
    };

    /// Months of these lengths, numbered from 1.
    pub const fn of(lengths: &[u8]) -> Self {
        Self::EMPTY.then_numbered(1, lengths)
    }

    /// Appends a month. A rule that passes the limits fails here, rather than give wrong dates.
    #[inline]
    pub const fn then(mut self, code: MonthCode, days: u8) -> Self {
        let position = self.count as usize;
        let offset = self.marks[position] >> Self::OFFSET_SHIFT;
        assert!(position < MOST_MONTHS && code.number >= 1 && code.number as usize <= MOST_MONTHS);
        assert!(
            days >= 1 && days <= MOST_DAYS_IN_MONTH && offset + days as u16 <= MOST_DAYS_IN_YEAR
        );
        self.marks[position + 1] = self.marks[position] + ((days as u16) << Self::OFFSET_SHIFT);
        self.marks[position] |= code.number as u16 | if code.leap { Self::LEAP_BIT } else { 0 };
        self.count += 1;
        self
    }

    /// Appends months of these lengths, numbered from `first`.
    pub const fn then_numbered(mut self, first: u8, lengths: &[u8]) -> Self {
        let mut index = 0;
        while index < lengths.len() {
            self = self.then(MonthCode::plain(first + index as u8), lengths[index]);
            index += 1;
        }
        self
    }

    pub const fn months(&self) -> u8 {
        self.count
    }

    #[inline]
    fn offset(&self, position: usize) -> u16 {
        self.marks[position] >> Self::OFFSET_SHIFT
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Year {
    pub number: i32,
    pub start: i64,
    pub shape: Shape,
}

impl Year {
    /// The year that runs from `start` until `end`, with whichever of `shapes` is that long.
    #[inline]
    pub fn fitting<const N: usize>(number: i32, start: i64, end: i64, shapes: &[Shape; N]) -> Self {
        let is_short = |shape: &&Shape| i64::from(shape.offset(shape.count.into())) < end - start;
        let index = shapes.iter().filter(is_short).count().min(N - 1);
        let year = Self { number, start, shape: shapes[index] };
        assert!(year.end() == end, "shapes go from shortest to longest, and one must fit");
        year
    }

    /// A year that began on `start(number)`, with whichever of `shapes` reaches the next.
    #[inline]
    pub fn between_starts<const N: usize>(
        number: i32,
        shapes: &[Shape; N],
        start: impl Fn(i32) -> i64,
    ) -> Self {
        Self::fitting(number, start(number), start(number + 1), shapes)
    }

    /// A year from its first day and, for each month, its code and the first day after it.
    pub fn from_month_ends(
        number: i32,
        start: i64,
        months: impl IntoIterator<Item = (MonthCode, i64)>,
    ) -> Self {
        let mut year = Self { number, start, shape: Shape::EMPTY };
        for (code, end) in months {
            year.shape = year.shape.then(code, u8::try_from(end - year.end()).unwrap_or(0));
        }
        year
    }

    #[inline]
    pub fn months(&self) -> usize {
        self.shape.count.into()
    }

    #[inline]
    pub fn days(&self) -> u16 {
        self.shape.offset(self.months())
    }

    /// The first day of the next year.
    #[inline]
    pub fn end(&self) -> i64 {
        self.month_start(self.months())
    }

    pub fn span(&self) -> Span {
        Span { first: self.start, last: self.end() - 1 }
    }

    /// The first day of the month at a position, counted from 0.
    #[inline]
    pub fn month_start(&self, position: usize) -> i64 {
        self.start + i64::from(self.shape.offset(position))
    }

    #[inline]
    pub fn code(&self, position: usize) -> MonthCode {
        let mark = self.shape.marks[position];
        MonthCode { number: (mark % Shape::LEAP_BIT) as u8, leap: mark & Shape::LEAP_BIT != 0 }
    }

    pub fn codes(&self) -> impl DoubleEndedIterator<Item = MonthCode> + ExactSizeIterator {
        (0..self.months()).map(|position| self.code(position))
    }

    /// The position of the month that holds a day of this year.
    #[inline]
    pub fn position_of_day(&self, fixed: i64) -> usize {
        let next_day = ((fixed - self.start) as u16 + 1) << Shape::OFFSET_SHIFT;
        let begun: u16 = self.shape.marks.iter().map(|&mark| u16::from(mark < next_day)).sum();
        usize::from(begun) - 1
    }

    #[inline]
    pub fn position_of(&self, code: MonthCode) -> Result<usize> {
        // A leap or a lost month usually moves the others by one place at most.
        let usual = usize::from(code.number);
        let likely = [usual.wrapping_sub(1), usual, usual.wrapping_sub(2)].into_iter();
        let mut candidates = likely.chain(0..self.months());
        candidates.find(|&at| at < self.months() && self.code(at) == code).ok_or_else(|| {
            let has_namesake = self.codes().any(|other| other.number == code.number);
            if has_namesake { Status::Leap } else { Status::Month }
        })
    }

    /// Four words, the first never zero: fourteen marks, and then the start.
    #[inline(never)]
    pub(super) fn pack(&self) -> [u64; 4] {
        assert!(self.months() <= MOST_CACHED_MONTHS && i32::try_from(self.start).is_ok());
        let mut halves = [0; 16];
        halves[..14].copy_from_slice(&self.shape.marks[..14]);
        halves[14..].copy_from_slice(&[self.start as u16, (self.start >> 16) as u16]);
        std::array::from_fn(|word| {
            (0..4).map(|half| u64::from(halves[4 * word + half]) << (16 * half)).sum()
        })
    }

    #[inline]
    pub(super) fn unpack(number: i32, words: [u64; 4]) -> Self {
        let marks: [u16; 24] = std::array::from_fn(|half| match half {
            0..14 => (words[half / 4] >> (16 * (half % 4))) as u16,
            _ => Shape::UNUSED,
        });
        let count = marks[1..14].iter().map(|&mark| u8::from(mark != Shape::UNUSED)).sum();
        Self { number, start: words[3] as i64 >> 32, shape: Shape { marks, count } }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Month {
    pub year: i32,
    /// Its place in the year, counted from 0.
    pub position: usize,
    pub code: MonthCode,
    pub start: i64,
    pub days: u8,
    pub numbers: DayNumbers,
}

impl Month {
    pub fn span(&self) -> Span {
        Span { first: self.start, last: self.start + i64::from(self.days) - 1 }
    }

    /// The date of a day in this month.
    #[inline]
    pub fn date_of(&self, fixed: i64) -> Date {
        let offset = (fixed - self.start) as u8;
        let day = match self.numbers {
            DayNumbers::REGULAR => DayNumber::plain(offset + 1),
            numbers => numbers.number_at(offset),
        };
        Date::new(self.year, self.code, day)
    }

    /// How many of its days carry a number: 0, 1 or 2.
    #[inline]
    pub fn uses(&self, number: u8) -> u32 {
        let room = u32::from(self.days).saturating_sub(self.numbers.days_before(number));
        self.numbers.uses(number).min(room)
    }

    #[inline]
    pub fn fixed_of(&self, day: DayNumber) -> Result<i64> {
        match (self.uses(day.number), day.leap) {
            (0, _) => Err(Status::Day),
            (1, true) => Err(Status::Leap),
            _ => Ok(self.start
                + i64::from(self.numbers.days_before(day.number))
                + i64::from(day.leap)),
        }
    }

    /// The last day that is not numbered after `day`, or else the month's first.
    pub fn fixed_clamped(&self, day: DayNumber) -> i64 {
        let days_so_far = self.numbers.days_until(day);
        self.start + i64::from(days_so_far.clamp(1, self.days.into())) - 1
    }
}
