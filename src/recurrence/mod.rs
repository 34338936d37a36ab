//! Recurrence rules: RFC 5545 and RFC 7529, over dates.
