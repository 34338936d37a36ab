//! Opening a calendar from a spec: an id, then options after a colon.

use super::find;
use crate::engine::options::Options;
use crate::engine::{Calendar, Kind, WeekRule};
use crate::error::{Error, Result};

pub fn open(spec: &str) -> Result<Calendar, Error> {
    let Some((id, list)) = spec.split_once(':') else { return find(spec).cloned() };
    let registered = find(id)?;
    let mut options = Options::parse(list, id.len() + 1)?;
    let mut calendar = match registered.about.configure {
        Some(configure) => configure(registered, &mut options)?,
        None => registered.clone(),
    };
    if calendar.about.range != registered.about.range {
        calendar = calendar.without_index();
    }
    if calendar.about.kind == Kind::Months {
        let usual = calendar.about.week_rule;
        calendar = calendar.with_week_rule(WeekRule {
            first_weekday: options.weekday("week_start")?.unwrap_or(usual.first_weekday),
            min_days: options.number("min_days", 1..=7)?.map_or(usual.min_days, i8::unsigned_abs),
            ..usual
        })?;
    }
    if !calendar.about.leap_months.is_empty() {
        let by_place = options.choice("month_numbers", &[("code", false), ("ordinal", true)])?;
        calendar.about.numbers_months_by_place = by_place.unwrap_or(false);
    }
    options.finish(calendar.id())?;
    Ok(calendar)
}
