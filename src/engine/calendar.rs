//! A calendar: conversion and validation over a rule.

use std::sync::Arc;

use super::memo::{self, Memo};
use super::{About, Basis, Date, DayNumbering, Kind, Month, MonthCode, Rule, WeekRule, Year};
use crate::error::{Error, Result, Status, error};
use crate::fixed::{self, ALL_DAYS, Span};

#[derive(Clone)]
pub struct Calendar {
    pub shortcut: Shortcut,
    rule: Source,
    pub about: About,
}

#[derive(Clone)]
enum Source {
    /// Counts and cycles have no years or months.
    None,
    Registered(&'static dyn Rule),
    Configured(Arc<dyn Rule>),
}

/// A quicker way to the rule's answers.
#[derive(Clone, Copy)]
pub enum Shortcut {
    None,
    /// The dates are Gregorian, with this many years added.
    Gregorian(i32),
    Memo(&'static Memo),
}

impl Calendar {
    pub const fn new(about: About, rule: &'static dyn Rule, shortcut: Shortcut) -> Self {
        Self { about, rule: Source::Registered(rule), shortcut }
    }

    pub const fn without_months(about: About) -> Self {
        Self { about, rule: Source::None, shortcut: Shortcut::None }
    }

    /// This calendar with another rule, made at run time.
    pub fn with_rule(&self, rule: impl Rule + 'static) -> Result<Self> {
        Ok(Self {
            about: self.about,
            rule: Source::Configured(Arc::new(rule)),
            shortcut: Shortcut::None,
        })
    }

    pub fn with_week_rule(&self, week_rule: WeekRule) -> Result<Self, Error> {
        let own = self.about.week_rule;
        let moves_weeks = WeekRule { weekend: own.weekend, ..week_rule } != own;
        if self.about.kind == Kind::Weeks && moves_weeks {
            return Err(error!(Status::Unsupported, "{} has weeks of its own", self.id()));
        }
        let mut calendar = self.clone();
        calendar.about.week_rule = week_rule.check()?;
        Ok(calendar)
    }

    pub fn id(&self) -> &'static str {
        self.about.id.to_str().unwrap_or_default()
    }

    #[inline]
    pub fn rule(&self) -> Result<&dyn Rule> {
        match &self.rule {
            Source::None => Err(Status::Unsupported),
            Source::Registered(rule) => Ok(*rule),
            Source::Configured(rule) => Ok(&**rule),
        }
    }

    #[inline]
    pub fn check(&self, fixed: i64) -> Result<i64> {
        self.about.range.check(fixed)
    }

    #[inline(never)]
    pub fn date(&self, fixed: i64) -> Result<Date> {
        self.date_inlined(fixed)
    }

    #[inline(never)]
    pub fn fixed(&self, date: Date) -> Result<i64> {
        self.fixed_inlined(date)
    }

    /// For callers that know the calendar when they are compiled, and so keep only its shortcut.
    #[inline(always)]
    pub fn date_inlined(&self, fixed: i64) -> Result<Date> {
        self.quick_date(fixed).map_or_else(|| self.date_by_rule(fixed), Ok)
    }

    #[inline(always)]
    pub fn fixed_inlined(&self, date: Date) -> Result<i64> {
        self.quick_fixed(date).map_or_else(|| self.fixed_by_rule(date), Ok)
    }

    /// The date, where the shortcut has it.
    #[inline(always)]
    pub fn quick_date(&self, fixed: i64) -> Option<Date> {
        match self.shortcut {
            Shortcut::Memo(memo) => memo.date(fixed),
            Shortcut::Gregorian(years) if ALL_DAYS.contains(fixed) => {
                let (year, month, day) = fixed::to_gregorian(fixed);
                Some(Date::plain(year + years, month, day))
            }
            _ => None,
        }
    }

    /// The fixed day, where the date is valid and the shortcut has it.
    #[inline(always)]
    pub fn quick_fixed(&self, date: Date) -> Option<i64> {
        match self.shortcut {
            Shortcut::Memo(memo) => memo.fixed(date),
            Shortcut::Gregorian(years) => {
                // A leap flag makes its month or day too large.
                let (month, day) = (date.tail() & 0xFFFF, date.tail() >> 16);
                fixed::from_usual_gregorian(date.year.wrapping_sub(years), month, day)
            }
            Shortcut::None => None,
        }
    }

    #[inline(never)]
    pub fn date_by_rule(&self, fixed: i64) -> Result<Date> {
        let date = self.rule()?.date_of(self.check(fixed)?);
        self.remember(fixed)?;
        Ok(date)
    }

    #[inline(never)]
    pub fn fixed_by_rule(&self, date: Date) -> Result<i64> {
        if let Shortcut::Memo(memo) = self.shortcut
            && self.about.day_numbering != DayNumbering::Plain
            && let Some(fixed) = memo.fixed_by_drift(date)
        {
            return Ok(fixed);
        }
        let fixed = self.check(self.rule()?.fixed_in(&self.year(date.year)?, date)?)?;
        self.remember(fixed)?;
        Ok(fixed)
    }

    #[inline(always)]
    fn remember(&self, fixed: i64) -> Result<()> {
        if let Shortcut::Memo(memo) = self.shortcut
            && memo::WINDOW.contains(fixed)
            && memo.date(fixed).is_none()
        {
            memo.remember(&self.month_of(fixed)?, self.about.day_numbering != DayNumbering::Plain);
        }
        Ok(())
    }

    /// A year that has at least one day in range.
    #[inline(never)]
    pub fn year(&self, number: i32) -> Result<Year> {
        let (rule, range) = (self.rule()?, self.about.range);
        // An estimate is out by less than a year, or by a little more each century where one
        // calendar joins two rules.
        let slack = 800 + range.days() / 32_768;
        let near_range = Span { first: range.first - slack, last: range.last + slack };
        near_range.check(rule.pace().estimate_start(number))?;
        let year = rule.year(number);
        let is_in_range = year.start <= range.last && year.end() > range.first;
        if is_in_range { Ok(year) } else { Err(Status::OutOfRange) }
    }

    #[inline(never)]
    pub fn year_of(&self, fixed: i64) -> Result<Year> {
        Ok(self.rule()?.year_containing(self.check(fixed)?))
    }

    pub fn month(&self, year: i32, code: MonthCode) -> Result<Month> {
        let year = self.year(year)?;
        self.month_at(&year, year.position_of(code)?)
    }

    /// The month at a position in a year, counted from 0.
    pub fn month_at(&self, year: &Year, position: usize) -> Result<Month> {
        if position < year.months() {
            Ok(self.rule()?.month(year, position))
        } else {
            Err(Status::Month)
        }
    }

    #[inline(never)]
    pub fn month_of(&self, fixed: i64) -> Result<Month> {
        let year = self.year_of(fixed)?;
        self.month_at(&year, year.position_of_day(fixed))
    }

    pub fn basis(&self, fixed: i64) -> Result<Basis> {
        match self.rule() {
            Ok(rule) => self.date(fixed).map(|date| rule.basis(date.year, date.month_code())),
            Err(_) => self.check(fixed).map(|_| Basis::Rule),
        }
    }
}
