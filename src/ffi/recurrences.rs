//! Recurrences
