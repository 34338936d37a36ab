//! Japan's lunisolar calendar, which was official until the end of 1872.

use super::chinese::{self, JAPAN};
use super::japanese::fixed_in_era;
use super::kyureki_eras::{ERAS, JAPANESE_NAMES, UNTIL_MEIJI};
use super::month_table::stretched;
use super::records::KYUREKI as TABLE;
use super::sexagenary;
use crate::astronomy::SKY_DAYS;
use crate::engine::cache::{cached, index};
use crate::engine::fields::{parts_of, values};
use crate::engine::options::Options;
use crate::engine::{
    ANY_MONTH, About, Basis, Calendar, Court, Fields, LeapName, MonthCode, MonthDays, Names,
    NativeNames, Pace, Rule, Year,
};
use crate::error::{Error, Result};
use crate::fixed::Span;

const fn japanese_names(eras: usize) -> NativeNames {
    const MONTHS: [&str; 12] =
        ["1月", "2月", "3月", "4月", "5月", "6月", "7月", "8月", "9月", "10月", "11月", "12月"];
    NativeNames {
        leap_month: LeapName::Prefix("閏"),
        leap_number_prefix: Some("閏"),
        eras: JAPANESE_NAMES.split_at(eras).0,
        ..NativeNames::of("ja", &MONTHS)
    }
}

const ABOUT: About = About {
    fields: &FIELDS,
    zodiac: Some(&sexagenary::JAPANESE_ANIMALS),
    month_days: MonthDays::Varying(29, 30),
    leap_months: ANY_MONTH,
    configure: Some(configure),
    // Each era counts from a day of its own, so the table's first day serves as the epoch.
    ..About::new(c"kyureki", c"Japanese lunisolar (kyūreki)", TABLE.span.first)
};

pub static KYUREKI: Calendar = Calendar::new(
    About {
        range: TABLE.span,
        table_limit: Some("Japan then abolished it, but kyureki:continued=yes goes on"),
        names: &Names { native: &[japanese_names(UNTIL_MEIJI)], ..chinese::NAMES },
        eras: ERAS.split_at(UNTIL_MEIJI).0,
        ..ABOUT
    },
    &Official,
    index!(),
);

/// The calendar as almanacs still print it.
pub static CONTINUED: Calendar = Calendar::new(
    About {
        range: Span { first: TABLE.span.first, last: SKY_DAYS.last },
        names: &Names { native: &[japanese_names(ERAS.len())], ..chinese::NAMES },
        eras: &ERAS,
        ..ABOUT
    },
    &cached!(Continued),
    index!(),
);

fn configure(official: &Calendar, options: &mut Options) -> Result<Calendar, Error> {
    let versions = [("no", official), ("yes", &CONTINUED)];
    let mut calendar = options.choice("continued", &versions)?.unwrap_or(official).clone();
    let court = options.choice("court", &[("south", Court::South), ("north", Court::North)])?;
    calendar.about.court = court.unwrap_or(Court::South);
    Ok(calendar)
}

struct Official;

impl Rule for Official {
    fn pace(&self) -> Pace {
        JAPAN.pace()
    }

    /// The years outside the table are out of range, and only have to adjoin it.
    fn year(&self, number: i32) -> Year {
        TABLE.year(number).unwrap_or_else(|| TABLE.meeting(JAPAN.year(number)))
    }

    fn basis(&self, year: i32, _: MonthCode) -> Basis {
        Basis::record_or_astronomy(TABLE.has_year(year))
    }
}

struct Continued;

impl Rule for Continued {
    fn pace(&self) -> Pace {
        Official.pace()
    }

    fn year(&self, number: i32) -> Year {
        if number > TABLE.last_year() {
            return JAPAN.year(number);
        }
        let year = Official.year(number);
        if number < TABLE.last_year() {
            return year;
        }
        // The month that the reform cut short runs its course.
        stretched(&year, year.start..JAPAN.year(number + 1).start)
    }

    fn basis(&self, year: i32, code: MonthCode) -> Basis {
        Official.basis(year, code)
    }
}

const FIELDS: Fields = Fields::new(
    &[c"era", c"year", c"month", c"leap_month", c"day"],
    |calendar, fixed| {
        let (era, [_, month, leap, day, _]) = (calendar.era_of(fixed)?, parts_of(calendar, fixed)?);
        Ok(values([era.number.into(), era.year.into(), month, leap, day]))
    },
    |calendar, &[era, year, month, leap, day, ..]| {
        fixed_in_era(calendar, [era, year, month, leap, day])
    },
);
