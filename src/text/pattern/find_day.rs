//! The one day of which all of a text's claims are true.

use super::claims::{Claim, Claims};
use super::find_year::{Candidate, for_each_year};
use super::quantity::{Moment, MonthSlot, Quantity, Reckoner, Role, Source};
use crate::engine::{Date, DayNumber, Era, LeapPlace, MonthCode};
use crate::error::{Error, Result, Status, error};
use crate::fixed::{Span, Weekday};
use crate::locales::months::{HIGHEST_MONTH, is_lunisolar};

pub fn find_day(reckoner: &Reckoner, claims: &Claims) -> Result<i64, Error> {
    let has_month = claims.get(Quantity::Month).is_some() || claims.has_month_number();
    Search::run(reckoner, claims, &|search, year| match (
        day_number(claims),
        claims.exact(Quantity::DayOfYear),
    ) {
        (Some(day), _) if has_month => {
            search.each_month(year, &|search, code| search.by_date(year, code, day))
        }
        (_, Some(day)) => search.by_day_of_year(year, day),
        _ => search.by_every_day(year),
    })
}

/// The month that a text names, or that holds the day that it names.
pub fn find_month(reckoner: &Reckoner, claims: &Claims) -> Result<Span, Error> {
    let calendar = &reckoner.calendar;
    let day = if claims.between(Quantity::Day, Quantity::DayOfWeek).next().is_some() {
        find_day(reckoner, claims)?
    } else if claims.get(Quantity::Month).is_none() && !claims.has_month_number() {
        return Err(error!(Status::Ambiguous, "the pattern does not give the month"));
    } else if calendar.about.is_purnimanta {
        let why = "a month that ends at the full moon can be in two pieces, so it has no span";
        return Err(error!(Status::Unsupported, "{why}"));
    } else {
        Search::run(reckoner, claims, &|search, year| {
            search.each_month(year, &|search, code| search.by_whole_month(year, code))
        })?
    };
    Ok(calendar.month_of(day)?.span())
}

/// The day of the month, which may be given as a day of a fortnight.
fn day_number(claims: &Claims) -> Option<i64> {
    claims.exact(Quantity::Day).or_else(|| {
        Some(
            15 * (claims.exact(Quantity::Fortnight)? - 1)
                + claims.exact(Quantity::DayOfFortnight)?,
        )
    })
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
    /// The reign that the text counts the year being searched in.
    reign: Option<&'static Era>,
    found: Option<Moment>,
    /// Why the best candidate failed, and the quantity at which it did, if it was a day at all.
    complaint: Option<(Option<Quantity>, Error)>,
}

/// One way of looking through a year, or through a month.
type Look<'a, T> = &'a dyn Fn(&mut Search, T) -> Result<(), Error>;

impl Search<'_> {
    fn run(reckoner: &Reckoner, claims: &Claims, look: Look<i32>) -> Result<i64, Error> {
        let mut search = Search { reckoner, claims, reign: None, found: None, complaint: None };
        for_each_year(reckoner, claims, &mut |Candidate { year, reign }| {
            search.reign = reign;
            look(&mut search, year)
        })?;
        match (search.found, search.complaint) {
            (Some(day), _) => Ok(day.fixed),
            (_, Some((_, fault))) => Err(fault),
            _ => Err(blame(claims, Status::Year, Status::Year.into())),
        }
    }

    /// Looks through the months of a year that the text allows.
    fn each_month(&mut self, year: i32, look: Look<MonthCode>) -> Result<(), Error> {
        let (calendar, claims) = (&self.reckoner.calendar, self.claims);
        if let Some(place) = claims.exact(Quantity::MonthPlace) {
            match calendar.year(year) {
                Ok(layout) if (1..=layout.months() as i64).contains(&place) => {
                    return look(self, layout.code(place as usize - 1));
                }
                Ok(_) => {
                    self.refuse(
                        Status::Month,
                        error!(Status::Month, "{year} has no month {place}"),
                    );
                }
                Err(status) => self.refuse(status, calendar.explain(status)),
            }
            return Ok(());
        }
        let mut has_any = false;
        for slot in month_slots(claims) {
            if self.lacks_mark(year, slot) {
                let fault = error!(Status::Ambiguous, "{year} has two months {}", slot.number);
                return Err(blame(claims, Status::Month, fault));
            }
            look(self, slot.code())?;
            has_any = true;
        }
        match claims.between(Quantity::MonthNumber, Quantity::PairedMonthNumber).next() {
            _ if has_any => Ok(()),
            Some(number) if claims.exact(Quantity::Month).is_some() => {
                Err(number.contradicts("the month's name"))
            }
            _ => Err(blame(claims, Status::Month, Status::Month.into())),
        }
    }

    fn by_date(&mut self, year: i32, code: MonthCode, day: i64) -> Result<(), Error> {
        let (calendar, claims) = (&self.reckoner.calendar, self.claims);
        let leap = claims.exact(Quantity::LeapDay) == Some(1);
        let Ok(number) = u8::try_from(day) else {
            return Err(blame(claims, Status::Day, Status::Day.into()));
        };
        let mut date = Date::new(year, code, DayNumber { number, leap });
        if claims.get(Quantity::MonthPlace).is_none() {
            date = calendar.date_from_written(date);
        }
        match calendar.fixed_explained(date) {
            Ok(fixed) => {
                let date = calendar.written_date(date);
                self.consider(&Moment { fixed, date, ..Moment::default() }, true)?;
            }
            Err(fault) => {
                let about_day = fault.status == Status::Leap && calendar.month(year, code).is_ok();
                self.refuse(if about_day { Status::Day } else { fault.status }, fault);
            }
        }
        Ok(())
    }

    /// An era, or its year, can begin or end within a month. One end of the month is enough.
    fn by_whole_month(&mut self, year: i32, code: MonthCode) -> Result<(), Error> {
        let (reckoner, calendar) = (self.reckoner, &self.reckoner.calendar);
        match calendar.month(year, code).map(|month| month.span()) {
            Ok(Span { first, last }) => {
                let first = reckoner.day(first).map_err(|status| calendar.explain(status))?;
                let last = reckoner.day(last).ok().filter(|_| self.false_claim(&first).is_some());
                self.consider(&last.unwrap_or(first), true)
            }
            Err(status @ (Status::Month | Status::Leap)) => {
                let leap = if code.leap { "leap " } else { "" };
                self.refuse(status, error!(status, "{year} has no {leap}month {}", code.number));
                Ok(())
            }
            Err(status) => {
                self.refuse(status, calendar.explain(status));
                Ok(())
            }
        }
    }

    /// Whether the text has a bare 6 in a year whose Adars the pattern writes as 6a and 6b.
    fn lacks_mark(&self, year: i32, slot: MonthSlot) -> bool {
        let (calendar, claims) = (&self.reckoner.calendar, self.claims);
        let LeapPlace::PairedWithNext { after } = calendar.about.leap_place else { return false };
        slot == MonthSlot { number: after + 1, role: Role::Plain }
            && claims.has_month_number()
            && !claims
                .allow(Quantity::Month, MonthSlot { role: Role::AfterLeap, ..slot }.value().into())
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
        if let Some(claim) = self.false_claim(day) {
            self.complain(Some(claim.quantity), || explain_false(&claim, day, is_named));
            return Ok(());
        }
        match *self.found.get_or_insert(*day) {
            other if other.fixed == day.fixed => Ok(()),
            // Years are searched in order. The name of a month would have said that it is late.
            _ if !self.claims.has_month_number()
                && is_named
                && self.claims.get(Quantity::Late).is_none()
                && self.claims.exact(Quantity::Month).is_some()
                && self.reckoner.calendar.is_late_in_era_year(day.fixed)? =>
            {
                Ok(())
            }
            other => Err(several_days(self.claims, &other, day)),
        }
    }

    #[inline]
    fn false_claim(&self, day: &Moment) -> Option<Claim> {
        let mut claims = self.claims.between(Quantity::Year, Quantity::DayOfWeek);
        claims.find(|claim| !self.holds(claim, day)).copied()
    }

    /// A reign's years go on past its end, as in papers that were written before it ended.
    #[inline]
    fn holds(&self, claim: &Claim, day: &Moment) -> bool {
        let Some(reign) = self.reign else { return claim.holds(self.reckoner, day) };
        let year = i64::from(reign.year_of_era(day.date.year));
        match claim.quantity {
            // Under the old calendar, a new era's name was also given to the months before it.
            Quantity::Era if is_lunisolar(&self.reckoner.calendar) => year >= 1,
            Quantity::Era => {
                year >= 1 && reign.first_used.or(reign.first_day).is_none_or(|it| day.fixed >= it)
            }
            Quantity::YearOfEra => claim.values.contains(year),
            Quantity::YearOfEraInCentury => claim.values.contains(year % 100),
            _ => claim.holds(self.reckoner, day),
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
    let marked = claims.get(Quantity::Month).map(|claim| claim.values.named());
    let plain_numbers = match claims.exact(Quantity::MonthNumber) {
        _ if marked.is_some() => 0..0,
        Some(number) => number..number + 1,
        None => 1..i64::from(HIGHEST_MONTH) + 1,
    };
    let plain = plain_numbers.filter_map(|number| MonthSlot::new(number, Role::Plain));
    marked.into_iter().flatten().filter_map(MonthSlot::from_value).chain(plain).filter(|slot| {
        let (number, is_leap) = (i64::from(slot.number), slot.role == Role::Leap);
        claims.allow(Quantity::MonthNumber, number)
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

fn explain_false(claim: &Claim, day: &Moment, is_named: bool) -> Error {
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
