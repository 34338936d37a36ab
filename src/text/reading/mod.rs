//! Reading a date, with or without a time, in whatever way it is written.
//!
//! A pass over the text turns its numbers and words into findings: up to three parts of a date, some
//! names, and a clock. The parts are then put in order, and all of it becomes the claims that a
//! pattern would have made. From there on, the search for the day is that of patterns.

mod arrange;
mod clock;
mod compact;
mod cursor;
mod findings;
mod habits;
mod names;
mod numbers;
mod pass;
mod steps;
mod vocabulary;
mod year;

use habits::Habits;
use vocabulary::Vocabulary;

use super::pattern::claims::Claims;
use super::pattern::forks::{Failure, Verdict};
use super::pattern::parser::{Accept, Goal, Grammar};
use crate::error::{Error, Result};
use crate::locales::Language;

pub struct Reader {
    vocabulary: Vocabulary,
    habits: Habits,
}

impl Reader {
    pub fn new(language: &Language) -> Result<Self, Error> {
        Ok(Self { vocabulary: Vocabulary::new(language)?, habits: Habits::new(language)? })
    }
}

impl Grammar for Reader {
    fn try_readings(&self, text: &str, goal: Goal, accept: Accept) -> Result<(), Error> {
        let mut verdict = Verdict::default();
        verdict.try_all(|path| {
            let mut claims = Claims::NONE;
            let mut pass =
                pass::Pass::new((&self.vocabulary, &self.habits), text, goal, path, &mut claims);
            pass.read().map_err(Failure::Misread)?;
            let findings = pass.findings;
            findings.clock.claim(goal, &mut claims).map_err(Failure::Misread)?;
            arrange::claim_date(&self.habits, &findings, goal, text.len(), &mut claims)?;
            accept(&claims).map_err(Failure::Refused)
        })?;
        verdict.outcome()
    }
}
