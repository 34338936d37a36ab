//! The own fields of a calendar whose era counts a new year part-way through the calendar's.

use crate::engine::Fields;
use crate::engine::fields::{bounded, fixed_from_parts, parts_of, values, within};
use crate::error::Status;

/// The year is the era's. `late` tells apart the two days in one such year that can share a date.
pub const FIELDS: Fields = Fields::new(
    &[c"year", c"month", c"leap_month", c"day", c"late"],
    |calendar, fixed| {
        let [_, month, leap, day, _] = parts_of(calendar, fixed)?;
        let (year, is_late) = (calendar.era_of(fixed)?.year, calendar.is_late_in_era_year(fixed)?);
        Ok(values([year.into(), month, leap, day, is_late.into()]))
    },
    |calendar, &[year, month, leap, day, late, ..]| {
        let is_late = within(late, 0, 1, Status::Leap)? == 1;
        let year = bounded(year)? as i32;
        let first = i64::from(calendar.era_numbered(1)?.calendar_year(year)?);
        let in_year = |number| fixed_from_parts(calendar, [number, month, leap, day, 0]);
        let candidates = [in_year(first), in_year(first + 1)];
        let is_in_era_year =
            |&fixed: &i64| calendar.era_of(fixed).is_ok_and(|era| era.year == year);
        let mut fault = candidates[0].err().unwrap_or(Status::Day);
        for fixed in candidates.into_iter().flatten().filter(is_in_era_year) {
            if calendar.is_late_in_era_year(fixed)? == is_late {
                return Ok(fixed);
            }
            fault = Status::Leap;
        }
        Err(fault)
    },
);
