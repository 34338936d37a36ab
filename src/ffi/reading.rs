//! Reading dates without a pattern
