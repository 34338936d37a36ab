//! Durations as text
