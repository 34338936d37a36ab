//! Working days
