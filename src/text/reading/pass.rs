//! The state of one pass over a text, which turns its numbers and words into findings.

use super::clock::ClockReader;
use super::cursor::Cursor;
use super::findings::{Field, Findings, Part};
use super::habits::Habits;
use super::vocabulary::{Meaning, Vocabulary};
use crate::error::{Error, Result};
use crate::text::pattern::claims::Claims;
use crate::text::pattern::forks::Path;
use crate::text::pattern::parser::Goal;
use crate::text::words::Match;

pub struct Pass<'a, 't> {
    pub vocabulary: &'a Vocabulary,
    pub habits: &'a Habits,
    pub goal: Goal,
    pub cursor: Cursor<'t>,
    pub path: &'a mut Path,
    pub claims: &'a mut Claims<'t>,
    pub findings: Findings,
    /// The separator since the last number or word, or a space.
    pub joint: char,
    /// What the last word said that the next number is.
    pub label: Option<Field>,
    /// Whether four or six digits would now be a time.
    pub awaits_compact_time: bool,
    /// The offset of whatever follows the last ordinal number.
    pub ordinal_end: Option<usize>,
}

impl<'a, 't> Pass<'a, 't> {
    #[inline]
    pub fn new(
        (vocabulary, habits): (&'a Vocabulary, &'a Habits),
        text: &'t str,
        goal: Goal,
        path: &'a mut Path,
        claims: &'a mut Claims<'t>,
    ) -> Self {
        Self {
            vocabulary,
            habits,
            goal,
            cursor: Cursor::new(text),
            path,
            claims,
            findings: Findings::default(),
            joint: ' ',
            label: None,
            awaits_compact_time: false,
            ordinal_end: None,
        }
    }

    pub fn is_before_month_unit(&self, cursor: Cursor) -> bool {
        let word = cursor.after_spaces().word(self.vocabulary);
        word.is_some_and(|word| self.has(word, Meaning::Unit(Field::Month)))
    }

    #[inline]
    pub fn has(&self, word: Match, meaning: Meaning) -> bool {
        self.vocabulary.words.all_meanings(word).any(|other| other == meaning)
    }

    #[inline]
    pub fn push(&mut self, part: Part, field: Option<Field>) -> Result<(), Error> {
        let joint = std::mem::replace(&mut self.joint, ' ');
        self.label = None;
        self.findings.push(Part { field, joint, ..part })
    }

    pub fn clock(&mut self) -> ClockReader<'_, 't> {
        (self.joint, self.label) = (' ', None);
        ClockReader {
            vocabulary: self.vocabulary,
            has_date: self.findings.is_full(),
            cursor: &mut self.cursor,
            clock: &mut self.findings.clock,
            claims: self.claims,
        }
    }
}
