//! Years of 52 or 53 whole weeks: ISO 8601's, the retail year, and any other such fiscal year.

use super::fiscal_months::{NamedBy, named_by};
use super::gregorian::borrowing_names;
use crate::engine::cache::index;
use crate::engine::fields::{bounded, values, within};
use crate::engine::options::Options;
use crate::engine::{
    About, Calendar, Fields, Kind, MeanYear, Pace, Rule, Shape, Shortcut, WeekRule, Year,
};
use crate::error::{Error, Result, Status};
use crate::fixed::{Weekday, from_gregorian};

const ISO: WeekYears = WeekYears {
    last_weekday: Weekday::Sunday,
    ending: Ending::Nearest,
    last_month: 12,
    named_by: NamedBy::End,
    shapes: &PATTERN_445,
};

const RETAIL: WeekYears = WeekYears {
    last_weekday: Weekday::Saturday,
    ending: Ending::Nearest,
    last_month: 1,
    named_by: NamedBy::Start,
    shapes: &PATTERN_454,
};

pub static ISO_WEEK: Calendar =
    Calendar::new(ISO.describe(About::new(c"iso-week", c"ISO week", 0)), &ISO, index!());

static RETAIL_SHORTCUT: Shortcut = index!();

pub static NRF: Calendar =
    Calendar::new(RETAIL.describe(About::new(c"nrf", c"NRF 4-5-4", 0)), &RETAIL, RETAIL_SHORTCUT);

pub static FISCAL_WEEKS: Calendar = Calendar::new(
    About {
        configure: Some(configure),
        ..RETAIL.describe(About::new(c"fiscal-weeks", c"Fiscal weeks", 0))
    },
    &RETAIL,
    RETAIL_SHORTCUT,
);

fn configure(calendar: &Calendar, options: &mut Options) -> Result<Calendar, Error> {
    let endings = [("last", Ending::Last), ("nearest", Ending::Nearest)];
    let patterns = [("445", &PATTERN_445), ("454", &PATTERN_454), ("544", &PATTERN_544)];
    let rule = WeekYears {
        last_weekday: options.weekday("ends")?.unwrap_or(RETAIL.last_weekday),
        ending: options.choice("rule", &endings)?.unwrap_or(RETAIL.ending),
        last_month: options.number("month", 1..=12)?.map_or(RETAIL.last_month, i8::unsigned_abs),
        shapes: options.choice("pattern", &patterns)?.unwrap_or(RETAIL.shapes),
        named_by: named_by(options)?.unwrap_or(RETAIL.named_by),
    };
    let mut configured = calendar.with_rule(rule)?;
    configured.about = rule.describe(calendar.about);
    Ok(configured)
}

#[derive(Clone, Copy)]
enum Ending {
    /// On the last such weekday of the month.
    Last,
    /// On the one nearest to the month's last day.
    Nearest,
}

#[derive(Clone, Copy)]
struct WeekYears {
    last_weekday: Weekday,
    ending: Ending,
    last_month: u8,
    named_by: NamedBy,
    shapes: &'static [Shape; 2],
}

static PATTERN_445: [Shape; 2] = periods([4, 4, 5]);
static PATTERN_454: [Shape; 2] = periods([4, 5, 4]);
static PATTERN_544: [Shape; 2] = periods([5, 4, 4]);

/// Years of 52 and 53 weeks whose quarters have periods of these many weeks.
const fn periods(weeks: [u8; 3]) -> [Shape; 2] {
    let [a, b, c] = [7 * weeks[0], 7 * weeks[1], 7 * weeks[2]];
    [
        Shape::of(&[a, b, c, a, b, c, a, b, c, a, b, c]),
        Shape::of(&[a, b, c, a, b, c, a, b, c, a, b, c + 7]),
    ]
}

impl WeekYears {
    const fn start(&self, year: i32) -> i64 {
        let first_month = self.last_month % 12 + 1;
        let nominal =
            from_gregorian(self.named_by.starting_year(year, first_month), first_month, 1);
        match self.ending {
            Ending::Last => self.last_weekday.next().on_or_before(nominal),
            Ending::Nearest => self.last_weekday.next().nearest(nominal),
        }
    }

    const fn describe(&self, about: About) -> About {
        About {
            kind: Kind::Weeks,
            epoch: self.start(1),
            fields: &FIELDS,
            name_offset: self.last_month % 12,
            week_rule: WeekRule { first_weekday: self.last_weekday.next(), ..WeekRule::ISO },
            ..borrowing_names(about)
        }
    }
}

impl Rule for WeekYears {
    fn pace(&self) -> Pace {
        Pace::regular(self.start(1), MeanYear::GREGORIAN, 12)
    }

    #[inline]
    fn year(&self, number: i32) -> Year {
        Year::between_starts(number, self.shapes, |year| self.start(year))
    }
}

const FIELDS: Fields = Fields::new(
    &[c"year", c"week", c"day"],
    |calendar, fixed| {
        let year = calendar.year_of(fixed)?;
        let days = fixed - year.start;
        Ok(values([year.number.into(), days / 7 + 1, days % 7 + 1]))
    },
    |calendar, &[year, week, day, ..]| {
        let year = calendar.year(bounded(year)? as i32)?;
        let week = within(week, 1, i64::from(year.days() / 7), Status::Week)?;
        Ok(year.start + 7 * (week - 1) + within(day, 1, 7, Status::Day)? - 1)
    },
);
