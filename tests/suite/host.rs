//! What the library does to the process that loads it.
