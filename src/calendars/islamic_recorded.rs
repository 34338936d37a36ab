//! The Hijri calendars that a country has kept by its own decisions. Each is a table, continued on
//! both sides by the nearest rule.

use super::islamic::{self, CIVIL_RULE, EPOCH, LUNAR_PACE, UmmAlQura, hijri, lunation_of};
use super::month_table::MonthTable;
use super::records;
use super::twelve_months::year_of_twelve;
use crate::astronomy::SKY_DAYS;
use crate::astronomy::crescent::{self, Criterion, Observer};
use crate::astronomy::place::Place;
use crate::engine::cache::{cached, index};
use crate::engine::{About, Basis, Calendar, MonthCode, MonthDays, Pace, Rule, Year};

pub static IRAN: Calendar = Calendar::new(
    About { range: SKY_DAYS, ..hijri(c"islamic-iran", c"Islamic (Iran)", EPOCH) },
    &cached!(Recorded {
        table: &records::IRAN,
        pace: LUNAR_PACE,
        earlier: seen_in_iran,
        later: seen_in_iran,
    }),
    index!(),
);

pub static DIYANET: Calendar = Calendar::new(
    About { range: SKY_DAYS, ..hijri(c"islamic-diyanet", c"Islamic (Turkey, Diyanet)", EPOCH) },
    &cached!(Recorded {
        table: &records::DIYANET,
        pace: LUNAR_PACE,
        // The table's first decades are the tabular calendar in all but three months.
        earlier: |month| start_by(&CIVIL_RULE, month),
        later: |month| crescent::istanbul_month_start(lunation_of(month)),
    }),
    index!(),
);

pub static UMALQURA_PRINTED: Calendar = Calendar::new(
    About {
        first_use: Some(records::UMALQURA_PRINTED.span.first),
        month_days: MonthDays::Varying(28, 31),
        ..hijri(c"islamic-umalqura-printed", c"Islamic (Umm al-Qura, as printed)", EPOCH)
    },
    &Printed,
    index!(),
);

/// Iran accepts a sighting from anywhere in the country. This place on the Gulf coast stands for
/// it. The limits were fitted to the months of 1423-1448, and give 274 of those 309.
fn seen_in_iran(month: i64) -> i64 {
    const OBSERVER: Observer = Observer {
        place: Place::new(29.0, 51.0, 0.0),
        criterion: Criterion::Angles { elongation: 9.0, altitude: 5.0 },
    };
    OBSERVER.month_start(lunation_of(month))
}

/// The first day of a month, counted from 0, in another calendar.
fn start_by(rule: &dyn Rule, month: i64) -> i64 {
    rule.year(month.div_euclid(12) as i32 + 1).month_start(month.rem_euclid(12) as usize)
}

struct Recorded {
    table: &'static MonthTable,
    pace: Pace,
    /// These give the first day of a month before the table, and after it.
    earlier: fn(i64) -> i64,
    later: fn(i64) -> i64,
}

impl Recorded {
    /// Next to the table, a rule's months give way as far as they must to have 29 or 30 days.
    fn predicted(&self, month: i64) -> i64 {
        let (months, days) = (self.table.months(), self.table.span);
        if month < months.start {
            let count = months.start - month;
            (self.earlier)(month).clamp(days.first - 30 * count, days.first - 29 * count)
        } else {
            let (count, end) = (month - months.end, days.last + 1);
            (self.later)(month).clamp(end + 29 * count, end + 30 * count)
        }
    }
}

impl Rule for Recorded {
    fn pace(&self) -> Pace {
        self.pace
    }

    fn year(&self, number: i32) -> Year {
        /// A month that is cut short brings the next ones forward, but never more than three.
        const RUN_UP: usize = 4;
        let first = 12 * (i64::from(number) - 1) - RUN_UP as i64;
        let mut latest = i64::MAX;
        let starts: [i64; RUN_UP + 13] = std::array::from_fn(|index| {
            let month = first + index as i64;
            // A predicted month ends after 30 days, whether or not the moon could be seen.
            let start =
                self.table.month_start(month).unwrap_or_else(|| self.predicted(month).min(latest));
            latest = start + 30;
            start
        });
        year_of_twelve(number, |months| starts[RUN_UP + usize::from(months)])
    }

    fn basis(&self, year: i32, code: MonthCode) -> Basis {
        let month = 12 * (i64::from(year) - 1) + i64::from(code.number) - 1;
        if self.table.months().contains(&month) { Basis::Record } else { Basis::Approximation }
    }
}

struct Printed;

const PRINTED: Recorded = Recorded {
    table: &records::UMALQURA_PRINTED,
    pace: islamic::CIVIL_PACE,
    earlier: |month| start_by(&UmmAlQura, month),
    later: |month| start_by(&UmmAlQura, month),
};

impl Rule for Printed {
    fn pace(&self) -> Pace {
        PRINTED.pace
    }

    fn year(&self, number: i32) -> Year {
        PRINTED.year(number)
    }

    fn basis(&self, year: i32, code: MonthCode) -> Basis {
        // In these years every published table of Umm al-Qura is the same.
        if (1420..=1450).contains(&year) { Basis::Record } else { PRINTED.basis(year, code) }
    }
}
