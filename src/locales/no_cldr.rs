//! Stands in for CLDR in a build without the `locales` feature, where English is the only locale.

use super::names::{Form, LeapMark, NameKind};
use super::styles::{DateStyle, Length, Numerals, OffsetWords, StylePattern};
use super::texts::text;
use crate::error::{Error, Quoted, Result, Status, error};

pub struct Tag;

impl Tag {
    pub fn parse(text: &str) -> Result<Self, Error> {
        if ["en", "en-US"].iter().any(|english| english.eq_ignore_ascii_case(text)) {
            return Ok(Self);
        }
        Err(error!(Status::Unsupported, "locale {}: this build has only en-US", Quoted(text)))
    }

    pub fn language(&self) -> &str {
        "en"
    }

    pub fn likely_region(&self) -> Result<Option<String>> {
        text("US").map(Some)
    }

    pub fn keyword(&self, _key: &str) -> Result<Option<String>> {
        Ok(None)
    }

    pub fn data(&self) -> Result<Option<Data>, Error> {
        Ok(None)
    }
}

/// Unicode's decompositions come with the locales.
pub fn decompose(character: char, mut each: impl FnMut(char)) {
    each(character);
}

#[derive(Clone, Copy)]
pub enum Data {}

impl Data {
    pub fn names(&self, _: Option<&str>, _: NameKind, _: Form) -> Option<Result<Vec<String>>> {
        match *self {}
    }

    pub fn leap_marks(&self, _: &str) -> Option<[LeapMark; 2]> {
        match *self {}
    }

    pub fn numerals(&self) -> Option<Numerals> {
        match *self {}
    }

    pub fn offset_words(&self) -> Option<OffsetWords> {
        match *self {}
    }

    pub fn date_pattern(&self, _: &str, _: DateStyle) -> Option<Result<StylePattern>> {
        match *self {}
    }

    pub fn era_year_pattern(&self, _: &str) -> Option<Result<StylePattern>> {
        match *self {}
    }

    pub fn clock_pattern(&self, _: bool) -> Option<Result<StylePattern>> {
        match *self {}
    }

    pub fn time_pattern(&self, _: Length) -> Option<Result<StylePattern>> {
        match *self {}
    }

    pub fn inherits_root_style(&self, _: &str) -> bool {
        match *self {}
    }

    pub fn joint(&self, _: Length) -> Option<&'static str> {
        match *self {}
    }
}
