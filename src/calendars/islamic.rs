//! The Hijri calendars: two tabular ones, Umm al-Qura, and two that predict the crescent.

use std::ffi::CStr;

use super::julian::from_julian;
use super::umalqura_table::TABLE;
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
const EPOCH: i64 = from_julian(622, 7, 16);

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

const fn hijri(id: &'static CStr, name: &'static CStr, epoch: i64) -> About {
    About {
        first_use: Some(epoch),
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

pub static CIVIL: Calendar =
    Calendar::new(tabular(c"islamic-civil", c"Islamic (civil)", EPOCH), &CIVIL_RULE, index!());

pub static TBLA: Calendar = Calendar::new(
    tabular(c"islamic-tbla", c"Islamic (tabular, Thursday epoch)", EPOCH - 1),
    &Tabular { epoch: EPOCH - 1 },
    index!(),
);

pub static UMALQURA: Calendar = Calendar::new(
    hijri(c"islamic-umalqura", c"Islamic (Umm al-Qura)", EPOCH),
    &UmmAlQura,
    index!(),
);

pub static OBSERVATIONAL: Calendar = Calendar::new(
    predicted(c"islamic-observational", c"Islamic (observational, Cairo)"),
    &cached!(Predicted(CAIRO)),
    index!(),
);

pub static SAUDI: Calendar = Calendar::new(
    predicted(c"islamic-saudi", c"Islamic (Saudi moonset rule)"),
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

const CIVIL_RULE: Tabular = Tabular { epoch: EPOCH };

/// Eleven leap years in thirty.
struct Tabular {
    epoch: i64,
}

impl Rule for Tabular {
    fn pace(&self) -> Pace {
        Pace::regular(self.epoch, MeanYear { days: 10_631, years: 30 }, 12)
    }

    #[inline]
    fn year(&self, number: i32) -> Year {
        static SHAPES: [Shape; 2] = [
            Shape::of(&[30, 29, 30, 29, 30, 29, 30, 29, 30, 29, 30, 29]),
            Shape::of(&[30, 29, 30, 29, 30, 29, 30, 29, 30, 29, 30, 30]),
        ];
        let start = |year| self.epoch - 354 + (10_631 * i64::from(year) + 3).div_euclid(30);
        Year::between_starts(number, &SHAPES, start)
    }
}

/// The table, and on both sides of it the civil calendar, which happens to meet it exactly.
struct UmmAlQura;

impl Rule for UmmAlQura {
    fn pace(&self) -> Pace {
        CIVIL_RULE.pace()
    }

    fn year(&self, number: i32) -> Year {
        TABLE.year(number).unwrap_or_else(|| CIVIL_RULE.year(number))
    }

    fn basis(&self, year: i32, _: MonthCode) -> Basis {
        if TABLE.year(year).is_some() { Basis::Record } else { Basis::Approximation }
    }
}

struct Predicted(Observer);

impl Rule for Predicted {
    fn pace(&self) -> Pace {
        // Twelve synodic months.
        Pace::regular(EPOCH, MeanYear { days: 354_367_066_332, years: 1_000_000_000 }, 12)
    }

    fn year(&self, number: i32) -> Year {
        let first = moon::nearest_lunation(EPOCH as f64) + 12 * (i64::from(number) - 1);
        let start = |months: u8| self.0.month_start(first + i64::from(months));
        Year::from_month_ends(
            number,
            start(0),
            (1..=12).map(|month| (MonthCode::plain(month), start(month))),
        )
    }

    fn basis(&self, _: i32, _: MonthCode) -> Basis {
        Basis::Astronomy
    }
}
