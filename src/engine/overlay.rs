//! Calendars made from another by moving the starts of its months.

use super::{Basis, Calendar, DayNumbering, MonthCode, MonthDays, Pace, Rule, Shape, Year};
use crate::error::{Error, Result, Status, error};
use crate::fixed::{ALL_DAYS, Span};
use crate::memory;

/// The announced first day of a month.
#[derive(Clone, Copy, Debug)]
pub struct MonthStart {
    pub year: i32,
    pub code: MonthCode,
    pub fixed: i64,
}

/// A year, and a month's position in it.
type Place = (i32, usize);

struct Overlay {
    base: Calendar,
    pace: Pace,
    /// Added to the start of every month that is not announced.
    delay: i64,
    /// First days, sorted by place.
    announced: Vec<(Place, i64)>,
    /// Those of `announced` that are only predictions, moved to make way for the others.
    displaced: Vec<Place>,
}

impl Calendar {
    /// This calendar with each day given the date of the day `days` after it.
    pub fn shifted(&self, days: i64) -> Result<Self> {
        let mut calendar = self.with_rule(Overlay { delay: -days, ..Overlay::on(self)? })?;
        calendar.about.epoch -= days;
        let range = self.about.range;
        if range != ALL_DAYS {
            calendar.about.range = Span { first: range.first - days, last: range.last - days };
        }
        Ok(calendar)
    }

    /// This calendar with some months starting on other days. Whole years may be added to either
    /// end of a table.
    pub fn with_month_starts(
        &self,
        starts: impl IntoIterator<Item = Result<MonthStart, Error>>,
    ) -> Result<Self, Error> {
        // A start cannot tell which lunar days a month then skips or repeats.
        let (
            MonthDays::Tabular(fewest, most) | MonthDays::Varying(fewest, most),
            DayNumbering::Plain,
        ) = (self.about.month_days, self.about.day_numbering)
        else {
            return Err(error!(Status::Unsupported, "the months of {} cannot be moved", self.id()));
        };
        let mut overlay = Overlay::on(self)?;
        for start in starts {
            overlay.announce(start?)?;
        }
        let range = overlay.range()?;
        overlay.make_way((fewest, most))?;
        overlay.check_lengths(range, (fewest, most))?;
        let mut calendar = self.with_rule(overlay)?;
        calendar.about.month_days = MonthDays::Varying(fewest, most);
        if range != self.about.range {
            calendar.about.range = range;
            calendar.about.table_limit = Some("no more month starts have been supplied");
        }
        Ok(calendar)
    }
}

impl Overlay {
    fn on(base: &Calendar) -> Result<Self> {
        Ok(Self {
            base: base.clone(),
            pace: base.rule()?.pace(),
            delay: 0,
            announced: Vec::new(),
            displaced: Vec::new(),
        })
    }

    fn base_year(&self, number: i32) -> Year {
        // `on` has checked that there is a rule.
        self.base
            .rule()
            .map_or(Year { number, start: 0, shape: Shape::EMPTY }, |rule| rule.year(number))
    }

    fn is_table(&self) -> bool {
        self.base.about.table_limit.is_some()
    }

    fn announce(&mut self, MonthStart { year, code, fixed }: MonthStart) -> Result<(), Error> {
        /// An announcement moves a month by days. More than this names another month.
        const FURTHEST: u64 = 14;
        let refuse = |status, why: &dyn std::fmt::Display| error!(status, "{year}-{code}: {why}");
        let can_extend = self.is_table() && (1..=9999).contains(&year);
        if !can_extend && let Err(status) = self.base.year(year) {
            return Err(refuse(status, &self.base.explain(status)));
        }
        let usual = self.base_year(year);
        let position = usual.position_of(code).map_err(|status| refuse(status, &status))?;
        let distance = fixed.abs_diff(usual.month_start(position));
        if distance > FURTHEST {
            let why = format_args!("that start is {distance} days from the calendar's own");
            return Err(refuse(Status::BadArgument, &why));
        }
        match self.search((year, position)) {
            Ok(at) if self.announced[at].1 == fixed => {}
            Ok(_) => return Err(refuse(Status::BadArgument, &"two starts are given")),
            Err(at) => self.insert(at, (year, position), fixed)?,
        }
        Ok(())
    }

    fn insert(&mut self, at: usize, month: Place, fixed: i64) -> Result<()> {
        self.announced.try_reserve(1)?;
        self.announced.insert(at, (month, fixed));
        Ok(())
    }

    /// Where supplied years meet predicted ones, moves the predicted months as far as they must go
    /// to have possible lengths. A caller cannot know our predictions, and need not fit them.
    fn make_way(&mut self, (least, most): (u8, u8)) -> Result<()> {
        if self.is_table() {
            return Ok(());
        }
        let new_years = self.announced.iter().filter(|((_, position), _)| *position == 0);
        let new_years: Result<Vec<_>> = memory::collect(new_years.copied().map(Ok));
        for (new_year, start) in new_years? {
            for step in [-1, 1] {
                if self.search(self.neighbour(new_year, -step)).is_err() {
                    continue;
                }
                let (mut month, mut start) = (self.neighbour(new_year, step), start);
                while let (Err(at), true) = (self.search(month), self.is_predicted(month)) {
                    let length = step * (self.start(month.0, month.1) - start);
                    let possible = length.clamp(least.into(), most.into());
                    if possible == length {
                        break;
                    }
                    start += step * possible;
                    self.insert(at, month, start)?;
                    memory::push(&mut self.displaced, month)?;
                    month = self.neighbour(month, step);
                }
            }
        }
        Ok(())
    }

    /// The month after another if `step` is 1, and the one before if it is -1.
    fn neighbour(&self, (year, position): Place, step: i64) -> Place {
        match position.checked_add_signed(step as isize) {
            None => (year - 1, self.base_year(year - 1).months() - 1),
            Some(next) if next == self.base_year(year).months() => (year + 1, 0),
            Some(position) => (year, position),
        }
    }

    fn is_predicted(&self, (year, position): Place) -> bool {
        let code = self.base_year(year).code(position);
        self.base.rule().is_ok_and(|rule| rule.basis(year, code) == Basis::Approximation)
    }

    /// Where a month is in `announced`, or else where it would go.
    fn search(&self, month: Place) -> Result<usize, usize> {
        self.announced.binary_search_by_key(&month, |&(month, _)| month)
    }

    /// The base's range, with its ends moved or extended by the announcements.
    fn range(&self) -> Result<Span, Error> {
        let base = self.base.about.range;
        let ends = self.announced.first().zip(self.announced.last());
        let Some((&((earliest, _), _), &((latest, position), _))) =
            ends.filter(|_| self.is_table())
        else {
            return Ok(base);
        };
        let table = self.base.date(base.first)?.year..=self.base.date(base.last)?.year;
        let first = earliest.min(*table.start());
        let last = (latest - i32::from(position == 0)).max(*table.end());

        // Past its table a calendar knows nothing, so every start must be given, up to the one
        // that closes the last year.
        let months_of =
            |year| (0..self.base_year(year).months()).map(move |position| (year, position));
        let added = (first..=last).filter(|year| !table.contains(year)).flat_map(months_of);
        let mut needed =
            added.chain([(last + 1, 0)]).filter(|&month| month != (table.end() + 1, 0));
        match needed.find(|&month| self.search(month).is_err()) {
            None => Ok(Span { first: self.start(first, 0), last: self.start(last + 1, 0) - 1 }),
            Some((year, position)) => Err(error!(
                Status::BadArgument,
                "the start of {year}-{:02} is missing: past the table of {}, give every month of a \
                 year and the first of the next",
                position + 1,
                self.base.id()
            )),
        }
    }

    fn check_lengths(&self, range: Span, (least, most): (u8, u8)) -> Result<(), Error> {
        for &(month, _) in &self.announced {
            for (year, position) in [self.neighbour(month, -1), month] {
                let start = self.start(year, position);
                let days = self.start(year, position + 1) - start;
                if range.contains(start) && !(least.into()..=most.into()).contains(&days) {
                    let (code, id) = (self.base_year(year).code(position), self.base.id());
                    return Err(error!(
                        Status::BadArgument,
                        "{year}-{code} would have {days} days, but a month of {id} has {least} to {most}"
                    ));
                }
            }
        }
        Ok(())
    }

    fn start(&self, year: i32, position: usize) -> i64 {
        self.start_in(&self.base_year(year), position)
    }

    /// The position after a year's last month stands for the next year's first.
    fn start_in(&self, usual: &Year, position: usize) -> i64 {
        let key = if position == usual.months() {
            (usual.number + 1, 0)
        } else {
            (usual.number, position)
        };
        self.search(key).map_or(usual.month_start(position) + self.delay, |at| self.announced[at].1)
    }
}

impl Rule for Overlay {
    fn pace(&self) -> Pace {
        self.pace
    }

    fn year(&self, number: i32) -> Year {
        let usual = self.base_year(number);
        let next = self.search((number, 0)).unwrap_or_else(|at| at);
        if self.announced.get(next).is_none_or(|&(month, _)| month > (number + 1, 0)) {
            return Year { start: usual.start + self.delay, ..usual };
        }
        let ends = (1..=usual.months()).map(|next| self.start_in(&usual, next));
        Year::from_month_ends(number, self.start_in(&usual, 0), usual.codes().zip(ends))
    }

    fn basis(&self, year: i32, code: MonthCode) -> Basis {
        let position = self.base_year(year).position_of(code);
        let is_supplied = |month| self.search(month).is_ok() && !self.displaced.contains(&month);
        if position.is_ok_and(|position| is_supplied((year, position))) {
            return Basis::Record;
        }
        match self.base.rule().map_or(Basis::Rule, |rule| rule.basis(year, code)) {
            Basis::Record if self.delay != 0 => Basis::Approximation,
            basis => basis,
        }
    }
}
