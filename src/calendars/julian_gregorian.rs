//! Julian dates until a cutover and Gregorian dates from it. The days between never happened.

use super::gregorian::{self, Gregorian};
use super::julian::{self, Julian};
use crate::engine::cache::index;
use crate::engine::options::Options;
use crate::engine::{About, Calendar, DayNumbers, MonthCode, Pace, Rule, Year};
use crate::error::{Error, Result};
use crate::fixed::{Span, from_gregorian};

pub static JULIAN_GREGORIAN: Calendar = Calendar::new(
    About {
        id: c"julian-gregorian",
        name: c"Julian and Gregorian",
        configure: Some(configure),
        ..julian::ABOUT
    },
    &Reform { cutover: gregorian::REFORM },
    index!(12 months),
);

/// An earlier cutover would repeat dates, and a much later one could drop a whole month.
const CUTOVERS: Span =
    Span { first: from_gregorian(200, 3, 1), last: from_gregorian(2999, 12, 31) };

fn configure(calendar: &Calendar, options: &mut Options) -> Result<Calendar, Error> {
    let expected = "a Gregorian date from 0200-03-01 to 2999-12-31";
    let cutover = options
        .take("cutover", expected, |text| CUTOVERS.check(gregorian::day_of_text(text)?).ok())?;
    Ok(calendar.with_rule(Reform { cutover: cutover.unwrap_or(gregorian::REFORM) })?)
}

struct Reform {
    /// The first Gregorian day.
    cutover: i64,
}

impl Reform {
    /// The first day whose date is not before the one that is `old` in Julian and `new` in Gregorian.
    fn first_day(&self, old: i64, new: i64) -> i64 {
        if old < self.cutover { old } else { new.max(self.cutover) }
    }

    fn rule_on(&self, fixed: i64) -> &'static dyn Rule {
        if fixed < self.cutover { &Julian } else { &Gregorian::<0> }
    }
}

impl Rule for Reform {
    fn pace(&self) -> Pace {
        Gregorian::<0>.pace()
    }

    fn year(&self, number: i32) -> Year {
        let (old, new) = (Julian.year(number), Gregorian::<0>.year(number));
        if old.end() < self.cutover {
            return old;
        }
        if new.start > self.cutover {
            return new;
        }
        let start = |position| self.first_day(old.month_start(position), new.month_start(position));
        let ends = (1..=12).map(|month| (MonthCode::plain(month), start(month.into())));
        Year::from_month_ends(number, start(0), ends)
    }

    fn day_numbers(&self, year: &Year, position: usize) -> DayNumbers {
        let (start, end) = (year.month_start(position), year.month_start(position + 1));
        if !(start..=end).contains(&self.cutover) {
            return DayNumbers::REGULAR;
        }
        DayNumbers::from_sequence((start..end).map(|day| self.rule_on(day).date_of(day).day))
    }

    fn is_leap(&self, year: &Year) -> bool {
        <dyn Rule>::month(self, year, 1).uses(29) > 0
    }

    fn estimate_year(&self, fixed: i64) -> i32 {
        self.rule_on(fixed).estimate_year(fixed)
    }
}
