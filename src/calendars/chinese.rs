//! The lunisolar calendar of China, and its Korean and Vietnamese forms, which differ only in the
//! time zone that turns moments into days. The rule is that of Reingold and Dershowitz, chapter 19.

use std::ffi::CStr;

use super::month_table::MonthTable;
use super::{records, sexagenary};
use crate::astronomy::{SKY_DAYS, day_of, moon, sun};
use crate::engine::cache::{cached, index};
use crate::engine::fields::{Values, bounded, date_from_parts, values, within};
use crate::engine::{
    ANY_MONTH, About, Basis, Calendar, Date, Fields, LeapName, MeanYear, MonthCode, MonthDays,
    Names, NativeNames, Pace, Rule, Year,
};
use crate::error::{Result, Status};
use crate::fixed::from_gregorian;

/// The Gregorian year in which the first cycle of sixty began.
const FIRST_YEAR: i32 = -2636;

pub(super) const NAMES: Names = Names::of(&[
    "First Month", "Second Month", "Third Month", "Fourth Month", "Fifth Month", "Sixth Month",
    "Seventh Month", "Eighth Month", "Ninth Month", "Tenth Month", "Eleventh Month",
    "Twelfth Month",
]);

const VIETNAMESE_NAMES: Names = Names {
    native: &[NativeNames {
        leap_month: LeapName::Prefix("nhuận "),
        ..NativeNames::of(
            "vi",
            &[
                "tháng Giêng", "tháng Hai", "tháng Ba", "tháng Tư", "tháng Năm", "tháng Sáu",
                "tháng Bảy", "tháng Tám", "tháng Chín", "tháng Mười", "tháng Mười Một",
                "tháng Chạp",
            ],
        )
    }],
    ..NAMES
};

const fn about(id: &'static CStr, name: &'static CStr, cldr: &'static str) -> About {
    About {
        range: SKY_DAYS,
        fields: &FIELDS,
        names: &NAMES,
        cldr: Some(cldr),
        zodiac: Some(&sexagenary::CHINESE_ANIMALS),
        month_days: MonthDays::Varying(29, 30),
        leap_months: ANY_MONTH,
        ..About::new(id, name, from_gregorian(FIRST_YEAR, 2, 15))
    }
}

pub static CHINESE: Calendar =
    Calendar::new(about(c"chinese", c"Chinese", "chinese"), &cached!(CHINA), index!());

pub static DANGI: Calendar =
    Calendar::new(about(c"dangi", c"Korean (Dangi)", "dangi"), &cached!(KOREA), index!());

pub static VIETNAMESE: Calendar = Calendar::new(
    About {
        names: &VIETNAMESE_NAMES,
        zodiac: Some(&sexagenary::VIETNAMESE_ANIMALS),
        ..about(c"vietnamese", c"Vietnamese", "chinese")
    },
    &cached!(VIETNAM),
    index!(),
);

/// From 1900 the record is the Hong Kong Observatory's.
pub const CHINA: Country = Country {
    zones: &[(i64::MIN, 1397.0 / 180.0), (from_gregorian(1929, 1, 1), 8.0)],
    history: Some(&records::CHINESE),
    recorded_years: Some((1645, 2100)),
    recorded_starts: &[from_gregorian(1906, 4, 24)],
};

/// The record is the Korea Astronomy and Space Science Institute's, which follows China's until
/// 1912.
const KOREA: Country = Country {
    zones: &[
        (i64::MIN, 3809.0 / 450.0),
        (from_gregorian(1908, 4, 1), 8.5),
        (from_gregorian(1912, 1, 1), 9.0),
        (from_gregorian(1954, 3, 21), 8.5),
        (from_gregorian(1961, 8, 10), 9.0),
    ],
    history: Some(&records::DANGI),
    recorded_years: Some((1000, 2050)),
    recorded_starts: &[
        from_gregorian(1904, 1, 17),
        from_gregorian(1904, 11, 7),
        from_gregorian(1905, 5, 4),
        from_gregorian(1908, 4, 30),
        from_gregorian(1911, 12, 20),
    ],
};

const VIETNAM: Country = Country {
    zones: &[(i64::MIN, 8.0), (from_gregorian(1968, 1, 1), 7.0)],
    history: None,
    recorded_years: None,
    recorded_starts: &[],
};

/// Tokyo's mean time, and then Japan's standard time.
pub(super) const JAPAN: Country = Country {
    zones: &[(i64::MIN, 9.0 + 143.0 / 450.0), (from_gregorian(1888, 1, 1), 9.0)],
    ..VIETNAM
};

pub struct Country {
    /// Hours ahead of UT, each from a day on.
    zones: &'static [(i64, f64)],
    /// The years before 1900 as they were issued, by older astronomy and older rules.
    history: Option<&'static MonthTable>,
    /// The first and last years that a published record covers.
    recorded_years: Option<(i32, i32)>,
    /// The later month starts in that record that our astronomy puts on a neighbouring day.
    recorded_starts: &'static [i64],
}

impl Country {
    fn zone(&self, day: i64) -> f64 {
        self.zones.iter().rfind(|&&(from, _)| from <= day).map_or(0.0, |&(_, hours)| hours / 24.0)
    }

    fn midnight(&self, day: i64) -> f64 {
        day as f64 - self.zone(day)
    }

    /// The local day, within a season of `near`, on which the sun reaches a longitude.
    pub fn day_of_solar_term(&self, longitude: f64, near: i64) -> i64 {
        sun::day_reaching(longitude, near, |day| self.midnight(day + 1))
    }

    fn month_start(&self, lunation: i64) -> i64 {
        let new_moon = moon::new_moon(lunation);
        let day = day_of(new_moon + self.zone(day_of(new_moon)));
        self.recorded_starts.iter().copied().find(|start| start.abs_diff(day) == 1).unwrap_or(day)
    }

    /// The lunation that holds the December solstice of a year, which is always month 11.
    fn eleventh_month(&self, year: i32) -> i64 {
        let solstice = self.day_of_solar_term(sun::DECEMBER_SOLSTICE, from_gregorian(year, 12, 21));
        let lunation = moon::nearest_lunation(solstice as f64);
        lunation - i64::from(self.month_start(lunation) > solstice)
    }

    /// When thirteen months run from one month 11 to the next, the first of them in which the sun
    /// enters no new sign is a leap month.
    fn leap_month_between(&self, first: i64, next: i64) -> Option<i64> {
        if next - first < 13 {
            return None;
        }
        let sign =
            |lunation| (sun::longitude(self.midnight(self.month_start(lunation))) / 30.0) as u8;
        let mut current = sign(first + 1);
        let enters_none =
            |lunation: &i64| std::mem::replace(&mut current, sign(lunation + 1)) == current;
        (first + 1..next).find(enters_none)
    }

    fn computed_year(&self, number: i32) -> Year {
        let [before, within, after] = [-1, 0, 1].map(|years| self.eleventh_month(number + years));
        let leaps =
            [self.leap_month_between(before, within), self.leap_month_between(within, after)];
        let new_year = |eleventh: i64, leap: Option<i64>| {
            eleventh + 2 + i64::from(leap.is_some_and(|leap| leap <= eleventh + 2))
        };
        let (first, next) = (new_year(before, leaps[0]), new_year(within, leaps[1]));
        let leap = leaps.into_iter().flatten().find(|leap| (first..next).contains(leap));
        let codes = MonthCode::year_with_leap_after(leap.map(|leap| (leap - first) as u8));
        let ends = (first + 1..).map(|lunation| self.month_start(lunation));
        Year::from_month_ends(number, self.month_start(first), codes.zip(ends))
    }
}

impl Rule for Country {
    fn pace(&self) -> Pace {
        Pace::lunisolar(from_gregorian(1, 2, 5), MeanYear::TROPICAL, moon::SYNODIC_MONTH)
    }

    fn year(&self, number: i32) -> Year {
        let Some(table) = self.history else { return self.computed_year(number) };
        table.year(number).unwrap_or_else(|| table.meeting(self.computed_year(number)))
    }

    fn basis(&self, year: i32, _: MonthCode) -> Basis {
        Basis::record_or_astronomy(
            self.recorded_years.is_some_and(|(first, last)| (first..=last).contains(&year)),
        )
    }
}

const FIELDS: Fields =
    Fields::new(&[c"cycle", c"year", c"month", c"leap_month", c"day"], fields_of, fixed_of);

#[inline(always)]
fn fields_of(calendar: &Calendar, fixed: i64) -> Result<Values> {
    let Date { year, month, leap_month, day, .. } = calendar.date_inlined(fixed)?;
    let elapsed = year - FIRST_YEAR;
    let (cycle, year) = (elapsed.div_euclid(60) + 1, elapsed.rem_euclid(60) + 1);
    Ok(values([cycle.into(), year.into(), month.into(), leap_month.into(), day.into()]))
}

#[inline(always)]
fn fixed_of(calendar: &Calendar, fields: &Values) -> Result<i64> {
    let &[cycle, year, month, leap, day, ..] = fields;
    let elapsed = 60 * (bounded(cycle)? - 1) + within(year, 1, 60, Status::Year)? - 1;
    calendar.fixed_inlined(date_from_parts([i64::from(FIRST_YEAR) + elapsed, month, leap, day, 0])?)
}
