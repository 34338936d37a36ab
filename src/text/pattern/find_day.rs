//! The one day of which all of a text's claims are true.

use super::claims::{Claim, Claims};
use super::quantity::{Moment, MonthSlot, Quantity, Reckoner, Role, Source, year_from};
use crate::arithmetic::parts::related_gregorian_year;
use crate::engine::{Date, DayNumber, Era, LeapPlace};
use crate::error::{Error, Result, Status, error};
use crate::fixed::{ALL_DAYS, Weekday, from_gregorian};

/// The years in which to look. The Japanese calendar has seven eras.
type Years = [Option<i32>; 7];

pub fn find_day(reckoner: &Reckoner, claims: &Claims) -> Result<i64, Error> {
    let mut search = Search { reckoner, claims, found: None, complaint: None };
    for year in search.years()?.into_iter().flatten() {
        let has_month = claims.between(Quantity::Month, Quantity::PairedMonthNumber).count() > 0;
        match (claims.exact(Quantity::Day), claims.exact(Quantity::DayOfYear)) {
            (Some(day), _) if has_month => search.by_month(year, day)?,
            (_, Some(day)) => search.by_day_of_year(year, day)?,
            _ => search.by_every_day(year)?,
        }
    }
    match (search.found, search.complaint) {
        (Some(day), _) => Ok(day.fixed),
        (_, Some((_, fault))) => Err(fault),
        _ => Err(blame(claims, Status::Year, Status::Year.into())),
    }
}

/// Points an error at the field that `place`, a status, is about.
pub fn blame(claims: &Claims, place: Status, fault: Error) -> Error {
    let (first, last) = match place {
        Status::Month | Status::Leap => (Quantity::Month, Quantity::PairedMonthNumber),
        Status::Day => (Quantity::Day, Quantity::DayOfYear),
        _ => (Quantity::Year, Quantity::CyclicYear),
    };
    fault.at(claims.between(first, last).map(|claim| claim.at).min().unwrap_or(0) as usize)
}

struct Search<'a> {
    reckoner: &'a Reckoner,
    claims: &'a Claims<'a>,
    found: Option<Moment>,
    /// Why the best candidate failed, and the quantity at which it did, if it was a day at all.
    complaint: Option<(Option<Quantity>, Error)>,
}

impl Search<'_> {
    fn years(&self) -> Result<Years, Error> {
        let (calendar, claims) = (&self.reckoner.calendar, self.claims);
        // Reading has refused numbers of more than eight digits.
        let exact = |quantity| claims.exact(quantity).map(|value| value as i32);
        let near = |year: i32| first_of([year, year - 1, year + 1].into_iter());
        let in_eras = |year_in: &dyn Fn(&Era) -> i32| {
            let eras = calendar.about.eras.iter().zip(0..);
            let allowed = eras.filter(|&(_, index)| claims.allow(Quantity::Era, index));
            first_of(allowed.filter_map(|(era, _)| era.calendar_year(year_in(era)).ok()))
        };
        let pivot = || self.reckoner.pivot_year();

        Ok(if let Some(year) = exact(Quantity::Year) {
            first_of([year].into_iter())
        } else if let Some(year) = exact(Quantity::YearOfEra) {
            in_eras(&|_| year)
        } else if let Some(related) = exact(Quantity::RelatedYear) {
            // No calendar reaches further, and the estimate would overflow.
            let midyear = from_gregorian(related, 7, 1).clamp(ALL_DAYS.first, ALL_DAYS.last);
            let estimate = calendar.rule()?.pace().estimate_year(midyear);
            let years = (-2..=2).filter_map(|by| calendar.year(estimate.checked_add(by)?).ok());
            let begun = years.filter(|year| related_gregorian_year(calendar, year) == related);
            first_of(begun.map(|year| year.number))
        } else if let Some(year) = exact(Quantity::WeekYear).or(exact(Quantity::IsoWeekYear)) {
            near(year)
        } else if let Some(year) = exact(Quantity::YearInCentury) {
            let first = match exact(Quantity::Century) {
                // A century this far off is out of every calendar's range either way.
                Some(century) => 100 * century.clamp(-999_999, 999_999),
                None => pivot()?,
            };
            first_of([year_from(first, year)].into_iter())
        } else if let Some(year) = exact(Quantity::YearOfEraInCentury) {
            let mut pivot = pivot()?;
            // Japanese dates are in the Common Era only until the reigns begin.
            if let Some(day) =
                calendar.about.eras.iter().find_map(|it| it.first_used.or(it.first_day))
            {
                pivot = pivot.min(calendar.date(day - 1)?.year - 99);
            }
            // Two digits are all of a year of a reign, or of a year counted backward.
            let is_short = |era: &Era| era.first_day.is_some() || era.counts_backward;
            in_eras(&|era| {
                if is_short(era) { year } else { year_from(era.year_of_era(pivot), year) }
            })
        } else if let Some(year) =
            exact(Quantity::WeekYearInCentury).or(exact(Quantity::IsoWeekYearInCentury))
        {
            near(year_from(pivot()?, year))
        } else {
            return Err(error!(Status::Ambiguous, "the pattern does not give the year"));
        })
    }

    fn by_month(&mut self, year: i32, day: i64) -> Result<(), Error> {
        let claims = self.claims;
        let leap = claims.exact(Quantity::LeapDay) == Some(1);
        let Ok(number) = u8::try_from(day) else {
            return Err(blame(claims, Status::Day, Status::Day.into()));
        };
        let mut slots = month_slots(claims).peekable();
        if slots.peek().is_none() {
            let numbered =
                claims.between(Quantity::MonthNumber, Quantity::PairedMonthNumber).next();
            return Err(match numbered {
                Some(number) if claims.exact(Quantity::Month).is_some() => {
                    number.contradicts("the month's name")
                }
                _ => blame(claims, Status::Month, Status::Month.into()),
            });
        }
        for slot in slots {
            if self.lacks_mark(year, slot) {
                let fault = error!(Status::Ambiguous, "{year} has two months {}", slot.number);
                return Err(blame(claims, Status::Month, fault));
            }
            let date = Date::new(year, slot.code(), DayNumber { number, leap });
            match self.reckoner.calendar.fixed_explained(date) {
                Ok(fixed) => self.consider(&Moment { fixed, date, ..Moment::default() }, true)?,
                Err(fault) => {
                    let month_exists = self.reckoner.calendar.month(year, slot.code()).is_ok();
                    let about_day = fault.status == Status::Leap && month_exists;
                    self.refuse(if about_day { Status::Day } else { fault.status }, fault);
                }
            }
        }
        Ok(())
    }

    /// Whether the text has a bare 6 in a year whose Adars the pattern writes as 6a and 6b.
    fn lacks_mark(&self, year: i32, slot: MonthSlot) -> bool {
        let (calendar, claims) = (&self.reckoner.calendar, self.claims);
        let LeapPlace::PairedWithNext { after } = calendar.about.leap_place else { return false };
        slot == MonthSlot { number: after + 1, role: Role::Plain }
            && claims.between(Quantity::MonthNumber, Quantity::PairedMonthNumber).count() > 0
            && !claims.allow(Quantity::Month, MonthSlot { role: Role::AfterLeap, ..slot }.value())
            && calendar.year(year).is_ok_and(|year| year.months() > 12)
    }

    fn by_day_of_year(&mut self, number: i32, day: i64) -> Result<(), Error> {
        let calendar = &self.reckoner.calendar;
        match calendar.year(number) {
            Ok(year) if !(1..=year.days().into()).contains(&day) => {
                self.refuse(Status::Day, error!(Status::Day, "{number} has {} days", year.days()));
            }
            year => match year.and_then(|year| self.reckoner.day(year.start + day - 1)) {
                Ok(moment) => self.consider(&moment, true)?,
                Err(status) => self.refuse(status, calendar.explain(status)),
            },
        }
        Ok(())
    }

    /// For weeks, and whatever else can pick out a day without naming it.
    fn by_every_day(&mut self, year: i32) -> Result<(), Error> {
        let (reckoner, claims) = (self.reckoner, self.claims);
        let span = match reckoner.calendar.year(year) {
            Ok(year) => year.span(),
            Err(status) => {
                self.refuse(status, reckoner.calendar.explain(status));
                return Ok(());
            }
        };
        for first in span.first..span.first + 7 {
            let weekday = Moment { fixed: first, ..Moment::default() };
            let mut weekday_claims = claims.between(Quantity::Weekday, Quantity::DayOfWeek);
            if let Some(claim) = weekday_claims.find(|claim| !claim.holds(reckoner, &weekday)) {
                self.complain(None, || claim.blame(error!(Status::Day, "no such weekday")));
                continue;
            }
            for day in (first..=span.last).step_by(7).filter_map(|day| reckoner.day(day).ok()) {
                self.consider(&day, false)?;
            }
        }
        Ok(())
    }

    /// `is_named` says that the text named this day, so that any other claim only checks it.
    fn consider(&mut self, day: &Moment, is_named: bool) -> Result<(), Error> {
        let mut claims = self.claims.between(Quantity::Year, Quantity::DayOfWeek);
        if let Some(claim) = claims.find(|claim| !claim.holds(self.reckoner, day)) {
            self.complain(Some(claim.quantity), || false_claim(claim, day, is_named));
            return Ok(());
        }
        match self.found.replace(*day) {
            Some(other) if other.fixed != day.fixed => Err(several_days(self.claims, &other, day)),
            _ => Ok(()),
        }
    }

    /// Notes a date that does not exist. `place` is the status whose field takes the blame.
    fn refuse(&mut self, place: Status, fault: Error) {
        let claims = self.claims;
        self.complain(None, || blame(claims, place, fault));
    }

    fn complain(&mut self, reached: Option<Quantity>, fault: impl FnOnce() -> Error) {
        if self.complaint.as_ref().is_none_or(|(best, _)| reached > *best) {
            self.complaint = Some((reached, fault()));
        }
    }
}

/// The months that the text allows.
pub fn month_slots(claims: &Claims) -> impl Iterator<Item = MonthSlot> {
    let is_marked = claims.get(Quantity::Month).is_some();
    MonthSlot::all().filter(move |slot| {
        let (number, is_leap) = (i64::from(slot.number), slot.role == Role::Leap);
        (is_marked || slot.role == Role::Plain)
            && claims.allow(Quantity::MonthNumber, number)
            && claims.allow(Quantity::Month, slot.value())
            && claims.allow(Quantity::PairedMonthNumber, number + i64::from(is_leap))
    })
}

fn several_days(claims: &Claims, one: &Moment, other: &Moment) -> Error {
    let lacks = |first, last| claims.between(first, last).next().is_none();
    let lacks_day = lacks(Quantity::Day, Quantity::DayOfYear);
    if lacks_day && lacks(Quantity::Weekday, Quantity::DayOfWeek) {
        error!(Status::Ambiguous, "the pattern does not give the day")
    } else if !lacks_day
        && lacks(Quantity::Month, Quantity::PairedMonthNumber)
        && one.date.year == other.date.year
    {
        error!(Status::Ambiguous, "the pattern does not give the month")
    } else {
        error!(
            Status::Ambiguous,
            "the text fits more than one day: {} and {}", one.date, other.date
        )
    }
}

fn first_of(mut years: impl Iterator<Item = i32>) -> Years {
    std::array::from_fn(|_| years.next())
}

fn false_claim(claim: &Claim, day: &Moment, is_named: bool) -> Error {
    let noun = claim.quantity.noun();
    if !is_named {
        let status = match claim.quantity {
            Quantity::Month | Quantity::MonthNumber | Quantity::PairedMonthNumber => Status::Month,
            Quantity::Day | Quantity::WeekdayInMonth => Status::Day,
            week if (Quantity::Week..=Quantity::WeekOfMonth).contains(&week) => Status::Week,
            _ => Status::Mismatch,
        };
        claim.blame(error!(status, "no such {noun} fits the rest of the text"))
    } else if claim.quantity.source() == Source::Weekday {
        claim.blame(error!(Status::Mismatch, "{} is a {}", day.date, Weekday::of(day.fixed).name()))
    } else {
        claim.contradicts(day.date)
    }
}
