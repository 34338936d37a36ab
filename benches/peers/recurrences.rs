//! Recurrence rules, beside libical.

use crate::harness::Report;

pub fn run(_report: &mut Report) {}
