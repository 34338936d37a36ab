//! Quicker ways to a rule's answers.

use super::index::Tables;

#[derive(Clone, Copy)]
pub struct Shortcut {
    pub(super) tables: Tables<'static>,
    pub formula: Formula,
}

/// Arithmetic that converts a column with vector instructions, and needs no table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Formula {
    None,
    /// The dates are Gregorian, with this many years added.
    Gregorian(i32),
    Julian,
}

impl Shortcut {
    pub const NONE: Self = Self::indexed(Tables::NONE);

    pub const fn indexed(tables: Tables<'static>) -> Self {
        Self { tables, formula: Formula::None }
    }

    pub const fn with(self, formula: Formula) -> Self {
        Self { formula, ..self }
    }
}
