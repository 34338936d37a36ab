//! The Hijri calendars: three tabular ones, Umm al-Qura, and two that predict the crescent. The
//! rules are those of Reingold and Dershowitz, chapters 7 and 18.

use std::ffi::CStr;

use super::julian::from_julian;
use super::records::{UMALQURA as TABLE, UMALQURA_PRINTED};
use super::twelve_months::year_of_twelve;
use crate::astronomy::angle::dms;
use crate::astronomy::crescent::{Criterion, Observer};
use crate::astronomy::place::Place;
use crate::astronomy::{SKY_DAYS, moon};
use crate::engine::cache::{cached, index};
use crate::engine::options::Options;
use crate::engine::{
    About, Basis, Calendar, DayStart, Era, MeanYear, MonthCode, MonthDays, Names, Pace, Rule,
    Shape, Year,
};
use crate::error::{Error, Result};

/// Friday 16 July 622.
pub(super) const EPOCH: i64 = from_julian(622, 7, 16);

const NAMES: Names = Names {
    weekdays: &[
        "al-ithnayna", "ath-thalatha", "al-arba'a", "al-hamis", "al-jum'a", "as-sabt", "al-ahad",
    ],
    ..Names::of(&[
        "Muharram", "Safar", "Rabi I", "Rabi II", "Jumada I", "Jumada II", "Rajab", "Sha'ban",
        "Ramadan", "Shawwal", "Dhu al-Qa'da", "Dhu al-Hijja",
    ])
};

const ERAS: [Era; 2] =
    [Era::before(c"bh", "Before Hijrah", "BH"), Era::new(c"ah", "Anno Hegirae", "AH")];

pub(super) const fn hijri(id: &'static CStr, name: &'static CStr, epoch: i64) -> About {
    About {
        day_start: DayStart::Sunset,
        names: &NAMES,
        cldr: Some("islamic"),
        eras: &ERAS,
        month_days: MonthDays::Varying(29, 30),
        configure: Some(configure),
        ..About::new(id, name, epoch)
    }
}

const fn tabular(id: &'static CStr, name: &'static CStr, epoch: i64) -> About {
    About { month_days: MonthDays::Tabular(29, 30), ..hijri(id, name, epoch) }
}

const fn predicted(id: &'static CStr, name: &'static CStr) -> About {
    About { range: SKY_DAYS, month_days: MonthDays::Varying(29, 31), ..hijri(id, name, EPOCH) }
}

/// The forms that stand for the Hijri calendar as such, which by convention dates from its epoch.
const fn from_the_hijra(about: About) -> About {
    About { first_use: Some(about.epoch), ..about }
}

pub static CIVIL: Calendar = Calendar::new(
    from_the_hijra(tabular(c"islamic-civil", c"Islamic (civil)", EPOCH)),
    &CIVIL_RULE,
    index!(),
);

pub static TBLA: Calendar = Calendar::new(
    from_the_hijra(tabular(c"islamic-tbla", c"Islamic (tabular, Thursday epoch)", EPOCH - 1)),
    &Tabular { epoch: EPOCH - 1, ..CIVIL_RULE },
    index!(),
);

/// The Fatimid calendar of the Dawoodi Bohras. Years 8, 19 and 27 of thirty are leap years in the
/// place of 7, 18 and 26.
pub static MISRI: Calendar = Calendar::new(
    tabular(c"islamic-misri", c"Islamic (Misri)", EPOCH - 1),
    &Tabular { epoch: EPOCH - 1, phase: 0 },
    index!(),
);

pub static UMALQURA: Calendar = Calendar::new(
    About {
        // The first year of the newspaper Umm al-Qura, from which the printed dates are known.
        first_use: Some(UMALQURA_PRINTED.span.first),
        ..hijri(c"islamic-umalqura", c"Islamic (Umm al-Qura)", EPOCH)
    },
    &UmmAlQura,
    index!(),
);

pub static OBSERVATIONAL: Calendar = Calendar::new(
    from_the_hijra(predicted(c"islamic-observational", c"Islamic (observational, Cairo)")),
    &cached!(Predicted(CAIRO)),
    index!(),
);

pub static SAUDI: Calendar = Calendar::new(
    About { epoch: EPOCH - 1, ..predicted(c"islamic-saudi", c"Islamic (Saudi moonset rule)") },
    &cached!(Predicted(MECCA)),
    index!(),
);

const CAIRO: Observer =
    Observer { place: Place::new(30.1, 31.3, 200.0), criterion: Criterion::Visible };

const MECCA: Observer = Observer {
    place: Place::new(dms(21.0, 25.0, 24.0), dms(39.0, 49.0, 24.0), 298.0),
    criterion: Criterion::Lag { least_age: 0.0, least_lag: 0.0, zone: 3.0 / 24.0 },
};

fn configure(calendar: &Calendar, options: &mut Options) -> Result<Calendar, Error> {
    match options.number("shift", -5..=5)? {
        None | Some(0) => Ok(calendar.clone()),
        Some(days) => Ok(calendar.shifted(days.into())?),
    }
}

pub(super) const CIVIL_RULE: Tabular = Tabular { epoch: EPOCH, phase: 3 };

pub(super) const CIVIL_PACE: Pace = Pace::regular(EPOCH, MeanYear { days: 10_631, years: 30 }, 12);

/// Twelve synodic months to the year.
pub(super) const LUNAR_PACE: Pace =
    Pace::regular(EPOCH, MeanYear { days: 354_367_066_332, years: 1_000_000_000 }, 12);

/// The lunation of a month, where the first of year 1 is month 0.
pub(super) fn lunation_of(month: i64) -> i64 {
    moon::nearest_lunation(EPOCH as f64) + month
}

/// Eleven leap years in thirty.
pub(super) struct Tabular {
    epoch: i64,
    /// In thirtieths of a day. It decides which years are the leap years.
    phase: i64,
}

impl Rule for Tabular {
    fn pace(&self) -> Pace {
        Pace { year_one: self.epoch, ..CIVIL_PACE }
    }

    #[inline]
    fn year(&self, number: i32) -> Year {
        static SHAPES: [Shape; 2] = [
            Shape::of(&[30, 29, 30, 29, 30, 29, 30, 29, 30, 29, 30, 29]),
            Shape::of(&[30, 29, 30, 29, 30, 29, 30, 29, 30, 29, 30, 30]),
        ];
        let start =
            |year| self.epoch - 354 + (10_631 * i64::from(year) + self.phase).div_euclid(30);
        Year::between_starts(number, &SHAPES, start)
    }
}

/// The table, and on both sides of it the civil calendar, which happens to meet it exactly.
pub(super) struct UmmAlQura;

impl Rule for UmmAlQura {
    fn pace(&self) -> Pace {
        CIVIL_RULE.pace()
    }

    fn year(&self, number: i32) -> Year {
        TABLE.year(number).unwrap_or_else(|| CIVIL_RULE.year(number))
    }

    fn basis(&self, year: i32, _: MonthCode) -> Basis {
        if TABLE.has_year(year) { Basis::Record } else { Basis::Approximation }
    }
}

struct Predicted(Observer);

impl Rule for Predicted {
    fn pace(&self) -> Pace {
        LUNAR_PACE
    }

    fn year(&self, number: i32) -> Year {
        let first = lunation_of(12 * (i64::from(number) - 1));
        year_of_twelve(number, |months| self.0.month_start(first + i64::from(months)))
    }

    fn basis(&self, _: i32, _: MonthCode) -> Basis {
        Basis::Astronomy
    }
}
