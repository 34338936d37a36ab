"""The class Calendar, built up one topic at a time: handle, years, arithmetic, text, calendar."""
