//! The straight lines that estimate a day's month, and a month's year.

use std::sync::atomic::Ordering::{Acquire, Relaxed, Release};

use super::tables::{Header, SPARE_YEARS, WINDOW};
use crate::engine::lanes::Lanes;
use crate::engine::{Rule, Year};
use crate::fixed::{Span, from_gregorian};

const FRACTION_BITS: u32 = 32;

#[derive(Clone, Copy)]
pub struct Scale {
    /// The day from which starts count: half a month after month 0 would begin, at the mean pace.
    pub origin: i32,
    /// The number of the year in the first place.
    pub first_year: i32,
    months_per_day: u32,
    years_per_month: u32,
}

impl Scale {
    /// None until the first year is filled.
    #[inline(always)]
    pub fn load([months_per_day, years_per_month, origin, first_year]: &Header) -> Option<Self> {
        Some(Self {
            months_per_day: Some(months_per_day.load(Acquire)).filter(|&word| word != 0)?,
            years_per_month: years_per_month.load(Relaxed),
            origin: origin.load(Relaxed) as i32,
            first_year: first_year.load(Relaxed) as i32,
        })
    }

    /// The first word goes last, and publishes the others.
    pub fn store(self, [months_per_day, years_per_month, origin, first_year]: &Header) {
        years_per_month.store(self.years_per_month, Relaxed);
        origin.store(self.origin as u32, Relaxed);
        first_year.store(self.first_year as u32, Relaxed);
        months_per_day.store(self.months_per_day, Release);
    }

    /// The place of the month that holds a day, or of the one before it, so long as months begin
    /// within half a month of the line.
    #[inline(always)]
    pub fn estimate_month<L: Lanes>(self, days_from_origin: L) -> L {
        days_from_origin.times_fraction(self.months_per_day)
    }

    /// The place of a month's year. Taking the month's number from its place leaves about the place
    /// of the year's start, and the line is drawn so that this is the middle of a step.
    #[inline(always)]
    pub fn year_place<L: Lanes>(self, month_place: L, number: L) -> L {
        (month_place - number).times_fraction(self.years_per_month)
    }
}

/// The year to which the lines are fitted, and from which places are counted.
pub struct Anchor {
    pub year: Year,
    /// The place of its first month.
    pub first_month: i64,
    pub scale: Scale,
}

impl Anchor {
    /// None for a calendar that lies wholly outside the window.
    pub fn of(rule: &dyn Rule, range: Span) -> Option<Self> {
        const PRESENT: i64 = from_gregorian(2000, 7, 1);
        // A table's last year may be cut short, and so say little of the others.
        let day = PRESENT.min(range.last - 400).max(range.first);
        let (year, pace) = (rule.year_containing(WINDOW.check(day).ok()?), rule.pace());
        let (mean_year, per_year) = (pace.mean_year.length(), pace.months_per_year());
        let mean_month = mean_year / per_year;

        let year_place = ((year.start - WINDOW.first) as f64 / mean_year) as usize + SPARE_YEARS;
        let first_month = libm::round((year_place as f64 + 0.5) * per_year) as i64 + 1;

        let lateness = |position| year.month_start(position) as f64 - position as f64 * mean_month;
        let (least, most) = (0..=year.months())
            .map(lateness)
            .fold((f64::MAX, f64::MIN), |(least, most), days| (least.min(days), most.max(days)));
        let origin = (least + most) / 2.0 - (first_month as f64 - 0.5) * mean_month;

        let fraction = |value: f64| (value * (1u64 << FRACTION_BITS) as f64) as u32;
        let scale = Scale {
            origin: libm::floor(origin) as i32,
            first_year: year.number - year_place as i32,
            months_per_day: fraction(1.0 / mean_month),
            years_per_month: fraction(1.0 / per_year),
        };
        Some(Self { year, first_month, scale })
    }
}
