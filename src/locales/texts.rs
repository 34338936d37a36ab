//! Building strings, and lists of them, with allocation that reports failure.

use std::fmt::Display;

use crate::error::Result;
use crate::memory::{self, append};

pub fn text(value: impl Display) -> Result<String> {
    joined([value])
}

pub fn joined(pieces: impl IntoIterator<Item = impl Display>) -> Result<String> {
    let mut whole = String::new();
    pieces.into_iter().try_for_each(|piece| append(&mut whole, piece))?;
    Ok(whole)
}

pub fn texts(values: impl IntoIterator<Item = impl Display>) -> Result<Vec<String>> {
    memory::collect(values.into_iter().map(text))
}

pub fn replaced(text: &str, old: &str, new: &str) -> Result<String> {
    joined(text.split(old).flat_map(|piece| [new, piece]).skip(1))
}
