//! Structs of the calendars of East and South-East Asia
