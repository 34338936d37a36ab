//! Recurrence rules.
