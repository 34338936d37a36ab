//! A published list of month lengths, read from its text while the library is compiled.
//!
//! A line holds a year in four digits, the Gregorian date on which it begins, and the days of each
//! month, with `L` after a leap month's. The last year may be incomplete. Comments start with `#`.
//!
//! ```text
//! 1832 1832-02-02 30 29 30 29 29 29 30 29 30 29 30 30L 30
//! ```

use std::ops::Range;

use crate::engine::{MonthCode, Shape, Year};
use crate::fixed::{Span, from_gregorian};

pub struct MonthTable {
    pub first_year: i32,
    pub span: Span,
    rows: &'static [Row],
}

#[derive(Clone, Copy)]
pub struct Row {
    start: i32,
    year: i16,
    /// Zero for the months that the year lacks.
    month_days: [u8; 13],
    /// The leap month's position in the year, or else `NO_LEAP`.
    leap: u8,
}

const NO_LEAP: u8 = u8::MAX;

impl Row {
    /// The first day of the month at a position.
    const fn month_start(&self, mut position: usize) -> i64 {
        let mut day = self.start as i64;
        while position > 0 {
            position -= 1;
            day += self.month_days[position] as i64;
        }
        day
    }

    const fn end(&self) -> i64 {
        self.month_start(self.month_days.len())
    }

    fn months(&self) -> impl Iterator<Item = u8> {
        self.month_days.into_iter().take_while(|&days| days != 0)
    }
}

/// The rows of a table's text. Compiling fails unless each year follows the one before.
pub const fn rows<const YEARS: usize>(text: &str) -> [Row; YEARS] {
    let mut rows = [Row { start: 0, year: 0, month_days: [0; 13], leap: NO_LEAP }; YEARS];
    let mut text = Cursor { bytes: text.as_bytes(), at: 0 };
    let mut index = 0;
    while index < YEARS {
        text.skip_comments();
        let row = &mut rows[index];
        row.year = text.number() as i16;
        row.start = from_gregorian(text.number(), text.number() as u8, text.number() as u8) as i32;
        let mut position = 0;
        while text.last_byte() != b'\n' {
            row.month_days[position] = text.number() as u8;
            if text.last_byte() == b'L' {
                row.leap = position as u8;
                text.at += 1;
            }
            position += 1;
        }
        if index > 0 {
            let (before, row) = (&rows[index - 1], &rows[index]);
            assert!(before.year + 1 == row.year && before.end() == row.start as i64);
        }
        index += 1;
    }
    assert!(text.at == text.bytes.len(), "the table has more years");
    rows
}

struct Cursor<'a> {
    bytes: &'a [u8],
    at: usize,
}

impl Cursor<'_> {
    const fn skip_comments(&mut self) {
        while self.bytes[self.at] == b'#' {
            self.at += 1;
            while self.last_byte() != b'\n' {
                self.at += 1;
            }
        }
    }

    /// Reads digits and the byte that ends them.
    const fn number(&mut self) -> i32 {
        let mut number = 0;
        while let digit @ b'0'..=b'9' = self.bytes[self.at] {
            number = 10 * number + (digit - b'0') as i32;
            self.at += 1;
        }
        self.at += 1;
        number
    }

    const fn last_byte(&self) -> u8 {
        self.bytes[self.at - 1]
    }
}

impl MonthTable {
    pub const fn new(rows: &'static [Row]) -> Self {
        let span = Span { first: rows[0].start as i64, last: rows[rows.len() - 1].end() - 1 };
        Self { first_year: rows[0].year as i32, span, rows }
    }

    pub const fn last_year(&self) -> i32 {
        self.first_year + self.rows.len() as i32 - 1
    }

    pub fn has_year(&self, number: i32) -> bool {
        self.row(number).is_some()
    }

    fn row(&self, year: i32) -> Option<&Row> {
        self.rows.get(usize::try_from(year - self.first_year).ok()?)
    }

    /// A year in which any leap month follows its namesake.
    pub fn year(&self, number: i32) -> Option<Year> {
        let row = self.row(number)?;
        let shape = row.months().zip(0..).fold(Shape::EMPTY, |shape, (days, position)| {
            let code = if position == row.leap {
                MonthCode::leap(position)
            } else {
                MonthCode::plain(position + u8::from(position < row.leap))
            };
            shape.then(code, days)
        });
        Some(Year { number, start: row.start.into(), shape })
    }

    /// A year from outside the table, made to meet it if it is next to it.
    pub fn meeting(&self, year: Year) -> Year {
        if year.number == self.first_year - 1 {
            stretched(&year, year.start..self.span.first)
        } else if year.number == self.last_year() + 1 {
            stretched(&year, self.span.last + 1..year.end())
        } else {
            year
        }
    }

    /// The months of a table with twelve to the year, where the first of year 1 is month 0.
    pub fn months(&self) -> Range<i64> {
        let in_last_year = self.rows.last().map_or(0, |row| row.months().count() as i64);
        12 * i64::from(self.first_year - 1)..12 * i64::from(self.last_year() - 1) + in_last_year
    }

    /// The first day of one of [`Self::months`].
    pub fn month_start(&self, month: i64) -> Option<i64> {
        let row = self.row(month.div_euclid(12) as i32 + 1)?;
        let position = month.rem_euclid(12) as usize;
        (row.month_days[position] != 0).then(|| row.month_start(position))
    }
}

/// A year with its first and last months changed so that it covers other days.
pub fn stretched(year: &Year, days: Range<i64>) -> Year {
    let ends = (1..year.months()).map(|next| year.month_start(next)).chain([days.end]);
    Year::from_month_ends(year.number, days.start, year.codes().zip(ends))
}
