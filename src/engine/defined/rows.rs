//! Checking a caller's rows, and gathering them into years.

use crate::engine::limits::{MOST_DAYS_IN_MONTH, MOST_DAYS_IN_YEAR, MOST_MONTHS};
use crate::engine::{LeapPlace, MonthCode, MonthStart, Shape, Year};
use crate::error::{Error, Result, Status, error};
use crate::fixed::ALL_DAYS;
use crate::memory;

/// Ten thousand years of twenty months, and the row that closes them.
const MOST_ROWS: usize = 200_001;

/// So that every year has weeks of its own, and the number of any year in range fits in 32 bits.
const FEWEST_DAYS_IN_YEAR: u16 = 28;
const FURTHEST_YEAR: u32 = 10_000_000;

pub struct Reader {
    /// Each with the number of months before it.
    pub years: Vec<(Year, i64)>,
    /// The year whose months are being read.
    open: Year,
    /// Known from the first leap month on.
    pub leap_place: Option<LeapPlace>,
}

impl Reader {
    pub fn of(
        rows: impl ExactSizeIterator<Item = Result<MonthStart, Error>>,
    ) -> Result<Self, Error> {
        let count = rows.len();
        if !(2..=MOST_ROWS).contains(&count) {
            return Err(error!(
                Status::BadArgument,
                "a table has 2 to {MOST_ROWS} rows, the last of which only closes it, but this has {count}"
            ));
        }
        let open = Year { number: 0, start: 0, shape: Shape::EMPTY };
        let (mut reader, mut previous) = (Self { years: Vec::new(), open, leap_place: None }, None);
        for (index, row) in rows.enumerate() {
            let mut read = |row: MonthStart| match previous.replace(row) {
                None => reader.begin(row),
                Some(previous) => reader.advance(previous, row, index + 1 == count),
            };
            row.and_then(&mut read)
                .map_err(|fault| error!(fault.status, "row {index}: {fault}").at(index))?;
        }
        Ok(reader)
    }

    fn begin(&mut self, row: MonthStart) -> Result<(), Error> {
        let MonthStart { year, code, fixed } = row;
        if year.unsigned_abs() > FURTHEST_YEAR || !ALL_DAYS.contains(fixed) {
            return Err(error!(Status::OutOfRange, "year {year} or day {fixed} is too far away"));
        }
        if code.number != 1 {
            return Err(error!(Status::BadArgument, "{year} must begin with month 1, not {code}"));
        }
        self.open = Year { number: year, start: fixed, shape: Shape::EMPTY };
        self.note_leap(code, LeapPlace::BeforeNamesake)
    }

    /// Ends `month` at the start of `next`.
    fn advance(&mut self, month: MonthStart, next: MonthStart, is_last: bool) -> Result<(), Error> {
        let (name, next_name) = (Named(month), Named(next));
        if next.fixed <= month.fixed {
            return refuse(format_args!("out of order: {next_name} does not start after {name}"));
        }
        let days = next.fixed.abs_diff(month.fixed);
        let is_new_year = i64::from(next.year) == i64::from(month.year) + 1;
        let is_leap_first = month.code.leap && self.leap_place == Some(LeapPlace::BeforeNamesake);
        let is_namesake = next.year == month.year && next.code.number == month.code.number;
        let follows = match (is_leap_first, is_namesake) {
            (true, _) => is_namesake && !next.code.leap,
            (false, true) => next.code.leap && !month.code.leap,
            (false, false) if is_new_year => next.code.number == 1,
            (false, false) => next.year == month.year && next.code.number == month.code.number + 1,
        };
        if !follows {
            let is_ahead = (next.year, next.code.number) > (month.year, month.code.number);
            let cause = if is_ahead { "a gap" } else { "out of order" };
            return refuse(format_args!("{cause}: {next_name} cannot follow {name}"));
        }
        self.append(month, days)?;
        if !is_last {
            let place =
                if is_namesake { LeapPlace::AfterNamesake } else { LeapPlace::BeforeNamesake };
            self.note_leap(next.code, place)?;
        }
        if is_new_year || is_last {
            self.close_year(is_new_year)?;
        }
        if is_new_year && !is_last {
            return self.begin(next);
        }
        if !is_last && self.open.months() == MOST_MONTHS {
            return refuse(format_args!("{} has more than {MOST_MONTHS} months", month.year));
        }
        ALL_DAYS
            .check(next.fixed - 1)
            .map(drop)
            .map_err(|status| error!(status, "day {} is too far away", next.fixed))
    }

    fn append(&mut self, month: MonthStart, days: u64) -> Result<(), Error> {
        let name = Named(month);
        if days > MOST_DAYS_IN_MONTH.into() {
            return refuse(format_args!(
                "{name} has {days} days, and the most is {MOST_DAYS_IN_MONTH}"
            ));
        }
        if self.open.days() + days as u16 > MOST_DAYS_IN_YEAR {
            return refuse(format_args!("{} has more than {MOST_DAYS_IN_YEAR} days", month.year));
        }
        self.open.shape = self.open.shape.then(month.code, days as u8);
        Ok(())
    }

    fn note_leap(&mut self, code: MonthCode, place: LeapPlace) -> Result<(), Error> {
        if code.leap && *self.leap_place.get_or_insert(place) != place {
            return refuse(format_args!(
                "leap months must all follow the month whose number they share, or all precede it"
            ));
        }
        Ok(())
    }

    /// A table's last row may stand for a month that its year does not have, such as month 13. With
    /// fewer months than the years before, or than twelve, it is more likely that a row is missing.
    fn close_year(&mut self, is_by_new_year: bool) -> Result<(), Error> {
        let (year, number) = (self.open, self.open.number);
        let fewest_months = || self.years.iter().map(|(year, _)| year.months()).min().unwrap_or(12);
        if !is_by_new_year && year.months() < fewest_months() {
            return refuse(format_args!(
                "the table ends in the middle of {number}: close it with month 1 of the next year"
            ));
        }
        if year.days() < FEWEST_DAYS_IN_YEAR {
            return refuse(format_args!("{number} has fewer than {FEWEST_DAYS_IN_YEAR} days"));
        }
        let months_before =
            self.years.last().map_or(0, |(year, before)| before + year.months() as i64);
        Ok(memory::push(&mut self.years, (year, months_before))?)
    }
}

fn refuse(cause: std::fmt::Arguments) -> Result<(), Error> {
    Err(Error::new(Status::BadArgument, cause))
}

/// Shows a row's month, such as `2025-06L`.
struct Named(MonthStart);

impl std::fmt::Display for Named {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(f, "{}-{}", self.0.year, self.0.code)
    }
}
