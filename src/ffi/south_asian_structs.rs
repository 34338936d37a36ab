//! Structs of the calendars of South Asia
