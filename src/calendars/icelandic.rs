//! The old Icelandic calendar: two seasons of whole weeks, which also make twelve months of 30
//! days.
//!
//! The rules are those of Reingold and Dershowitz, chapter 6.

use crate::engine::cache::index;
use crate::engine::fields::{Labels, bounded, values, within};
use crate::engine::{
    About, Calendar, Fields, LeapName, MeanYear, MonthCode, Names, NativeNames, Pace, Rule, Shape,
    WeekRule, Year,
};
use crate::error::Status;
use crate::fixed::{Span, Weekday, from_gregorian};

const NAMES: Names = Names {
    leap_month: LeapName::Own("Aukanætur"),
    native: &[NativeNames {
        leap_month: LeapName::Own("aukanætur"),
        ..NativeNames::of(
            "is",
            &[
                "harpa", "skerpla", "sólmánuður", "heyannir", "tvímánuður", "haustmánuður",
                "gormánuður", "ýlir", "mörsugur", "þorri", "góa", "einmánuður",
            ],
        )
    }],
    ..Names::of(&[
        "Harpa", "Skerpla", "Sólmánuður", "Heyannir", "Tvímánuður", "Haustmánuður", "Gormánuður",
        "Ýlir", "Mörsugur", "Þorri", "Góa", "Einmánuður",
    ])
};

pub static ICELANDIC: Calendar = Calendar::new(
    About {
        fields: &FIELDS,
        names: &NAMES,
        eras: &[super::gregorian::BCE, super::gregorian::CE],
        week_rule: WeekRule { first_weekday: Weekday::Thursday, ..WeekRule::ISO },
        ..About::new(c"icelandic", c"Icelandic", first_day_of_summer(1))
    },
    &Icelandic,
    index!(),
);

const fn first_day_of_summer(year: i32) -> i64 {
    Weekday::Thursday.on_or_after(from_gregorian(year, 4, 19))
}

struct Icelandic;

impl Rule for Icelandic {
    fn pace(&self) -> Pace {
        Pace::regular(first_day_of_summer(1), MeanYear::GREGORIAN, 13)
    }

    #[inline]
    fn year(&self, number: i32) -> Year {
        /// Four extra nights follow the third month, and a leap week joins them.
        const fn shape(extra_days: u8) -> Shape {
            Shape::of(&[30; 3]).then(MonthCode::leap(3), extra_days).then_numbered(4, &[30; 9])
        }
        static SHAPES: [Shape; 2] = [shape(4), shape(11)];
        Year::between_starts(number, &SHAPES, first_day_of_summer)
    }
}

/// Seasons are named by the sun's longitude at their solstice.
const SUMMER: i64 = 90;
const WINTER: i64 = 270;

fn seasons(year: &Year) -> [(i64, Span); 2] {
    let winter = year.end() - 180;
    [
        (SUMMER, Span { last: winter - 1, ..year.span() }),
        (WINTER, Span { first: winter, ..year.span() }),
    ]
}

/// The weekday counts from 0 for Sunday, as the fixed day does.
const FIELDS: Fields = Fields {
    names: &[c"year", c"season", c"week", c"weekday"],
    labels: &[Labels {
        field: 1,
        first: SUMMER,
        step: WINTER - SUMMER,
        names: &["Summer", "Winter"],
    }],
    from_fixed: |calendar, fixed| {
        let year = calendar.year_of(fixed)?;
        let [summer, winter] = seasons(&year);
        let (season, span) = if summer.1.contains(fixed) { summer } else { winter };
        Ok(values([year.number.into(), season, (fixed - span.first) / 7 + 1, fixed.rem_euclid(7)]))
    },
    to_fixed: |calendar, &[year, season, week, weekday, ..]| {
        let seasons = seasons(&calendar.year(bounded(year)? as i32)?);
        let (_, span) =
            seasons.into_iter().find(|&(name, _)| name == season).ok_or(Status::Month)?;
        let week_start =
            span.first + 7 * (within(week, 1, (span.days() + 6) / 7, Status::Week)? - 1);
        let fixed = week_start + (within(weekday, 0, 6, Status::Day)? - week_start).rem_euclid(7);
        span.check(fixed).map_err(|_| Status::Day)
    },
};
