//! The regional forms of the Hindu lunar calendars: Gujarat's year, and North India's month names.
//!
//! Both are described by Reingold and Dershowitz, chapter 20.

use crate::engine::options::Options;
use crate::engine::{Basis, Calendar, DayNumbers, MonthCode, Pace, Rule, Year};
use crate::error::{Error, Result};

/// How many months come before Kartika in a year that starts with Chaitra.
const BEFORE_KARTIKA: u8 = 7;

/// Takes both options. `from_kartika` is the usual calendar with a [`Kartikadi`] rule.
pub fn configure(
    usual: &Calendar,
    from_kartika: &Calendar,
    options: &mut Options,
) -> Result<Calendar, Error> {
    if options.choice("new_year", &[("chaitra", false), ("kartika", true)])? != Some(true) {
        return purnimanta(usual, options);
    }
    let mut calendar = purnimanta(from_kartika, options)?;
    calendar.about.name_offset = BEFORE_KARTIKA;
    calendar.about.epoch = calendar.year(1)?.start;
    Ok(calendar)
}

/// Takes the option by which months end at the full moon. It changes only how a date is written.
pub fn purnimanta(usual: &Calendar, options: &mut Options) -> Result<Calendar, Error> {
    let mut calendar = usual.clone();
    let choice = options.choice("months", &[("amanta", false), ("purnimanta", true)])?;
    calendar.about.is_purnimanta = choice == Some(true);
    Ok(calendar)
}

/// The months of another rule, in years that begin seven months later, with Kartika as month 1.
pub struct Kartikadi(pub &'static dyn Rule);

/// The position of Kartika in a usual year: of its leap month, or of the next month if it is lost.
fn kartika(year: &Year) -> usize {
    year.codes().take_while(|code| code.number <= BEFORE_KARTIKA).count()
}

impl Rule for Kartikadi {
    fn pace(&self) -> Pace {
        let usual = self.0.pace();
        Pace { year_one: usual.year_one + 59 * i64::from(BEFORE_KARTIKA) / 2, ..usual }
    }

    fn year(&self, number: i32) -> Year {
        let (first, second) = (self.0.year(number), self.0.year(number + 1));
        let early = (kartika(&first)..first.months()).map(|position| (&first, position));
        let late = (0..kartika(&second)).map(|position| (&second, position));
        let months = early.chain(late).map(|(year, position)| {
            let code = year.code(position);
            let number = (code.number + 11 - BEFORE_KARTIKA) % 12 + 1;
            (MonthCode { number, ..code }, year.month_start(position + 1))
        });
        Year::from_month_ends(number, first.month_start(kartika(&first)), months)
    }

    fn day_numbers(&self, year: &Year, position: usize) -> DayNumbers {
        let start = year.month_start(position);
        let usual = self.0.year_containing(start);
        self.0.day_numbers(&usual, usual.position_of_day(start))
    }

    fn basis(&self, year: i32, code: MonthCode) -> Basis {
        self.0.basis(year, code)
    }
}
