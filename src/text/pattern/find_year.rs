//! The years in which to look for the day that a text names.

use super::claims::{Claims, Values};
use super::quantity::{Quantity, Reckoner, year_from};
use crate::arithmetic::parts::related_gregorian_year;
use crate::engine::Era;
use crate::error::{Error, Result, Status, error};
use crate::fixed::{ALL_DAYS, from_gregorian};
use crate::locales::months::has_reigns;

pub struct Candidate {
    pub year: i32,
    /// The era that the text names, in a calendar of reigns.
    pub reign: Option<&'static Era>,
}

type Visit<'a> = &'a mut dyn FnMut(Candidate) -> Result<(), Error>;

/// Visits every year that can fit the claims, and some that do not.
pub fn for_each_year(reckoner: &Reckoner, claims: &Claims, visit: Visit) -> Result<(), Error> {
    let calendar = &reckoner.calendar;
    // Reading has refused numbers of more than eight digits.
    let exact = |quantity| claims.exact(quantity).map(|value| value as i32);
    let near = |year: i32| [year, year - 1, year + 1];

    if let Some(year) = exact(Quantity::Year) {
        each([year], visit)
    } else if let Some(year) = exact(Quantity::YearOfEra) {
        in_eras(reckoner, claims, &|_| year, visit)
    } else if let Some(related) = exact(Quantity::RelatedYear) {
        // No calendar reaches further, and the estimate would overflow.
        let midyear = from_gregorian(related, 7, 1).clamp(ALL_DAYS.first, ALL_DAYS.last);
        let estimate = calendar.rule()?.estimate_year(midyear);
        let years = (-2..=2).filter_map(|by| calendar.year(estimate.checked_add(by)?).ok());
        let begun = years.filter(|year| related_gregorian_year(calendar, year) == related);
        each(begun.map(|year| year.number), visit)
    } else if let Some(year) = exact(Quantity::WeekYear).or(exact(Quantity::IsoWeekYear)) {
        each(near(year), visit)
    } else if let Some(year) = exact(Quantity::YearInCentury) {
        let first = match exact(Quantity::Century) {
            // A century this far off is out of every calendar's range either way.
            Some(century) => 100 * century.clamp(-999_999, 999_999),
            None => reckoner.pivot_year()?,
        };
        each([year_from(first, year)], visit)
    } else if let Some(year) = exact(Quantity::YearOfEraInCentury) {
        let mut pivot = reckoner.pivot_year()?;
        // Japanese dates are in the Common Era only until the reigns begin.
        if let Some(day) = calendar.about.eras.iter().find_map(|it| it.first_used.or(it.first_day))
        {
            pivot = pivot.min(calendar.date(day - 1)?.year - 99);
        }
        // Two digits are all of a year of a reign, or of a year counted backward.
        let is_short = |era: &Era| era.first_day.is_some() || era.counts_backward;
        let whole =
            |era: &Era| if is_short(era) { year } else { year_from(era.year_of_era(pivot), year) };
        in_eras(reckoner, claims, &whole, visit)
    } else if let Some(year) =
        exact(Quantity::WeekYearInCentury).or(exact(Quantity::IsoWeekYearInCentury))
    {
        each(near(year_from(reckoner.pivot_year()?, year)), visit)
    } else {
        Err(error!(Status::Ambiguous, "the pattern does not give the year"))
    }
}

fn each(years: impl IntoIterator<Item = i32>, visit: Visit) -> Result<(), Error> {
    years.into_iter().try_for_each(|year| visit(Candidate { year, reign: None }))
}

/// Visits a year of each era that the text allows.
fn in_eras(
    reckoner: &Reckoner,
    claims: &Claims,
    year_in: &dyn Fn(&Era) -> i32,
    visit: Visit,
) -> Result<(), Error> {
    let about = &reckoner.calendar.about;
    let named = claims.get(Quantity::Era).map(|claim| claim.values);
    let allowed = named.unwrap_or_else(|| Values::of((0..about.eras.len()).map(|it| it as u8)));
    // An era's year that turns part-way through the calendar's runs on into the next.
    let more_years = i32::from(about.era_year_turn.is_some());
    for era in allowed.named().filter_map(|index| about.eras.get(usize::from(index))) {
        let Ok(first) = era.calendar_year(year_in(era)) else { continue };
        let reign = (named.is_some() && has_reigns(about)).then_some(era);
        (first..=first + more_years).try_for_each(|year| visit(Candidate { year, reign }))?;
    }
    Ok(())
}
