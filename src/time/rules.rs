//! A zone's rules, as jiff applies them. Times here are whole Unix seconds.

use std::ffi::CStr;

use jiff::Timestamp;
use jiff::tz::{self, AmbiguousOffset, TimeZone};

use super::files::check_spare_memory;
use super::offset::Offset;
use crate::error::{Result, Status};
use crate::fixed::{SECONDS_PER_DAY, UNIX_EPOCH, from_gregorian};
use crate::sink::Sink;

/// jiff keeps 26 bytes, in lists that double, for a transition that takes at least 5 in its file.
const MOST_BYTES_PER_FILE_BYTE: usize = 16;

/// The offsets with which a local time can be read. They differ in a gap or an overlap.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Reading {
    pub before: Offset,
    pub after: Offset,
}

impl Reading {
    pub fn is_gap(self) -> bool {
        self.before < self.after
    }

    pub fn is_overlap(self) -> bool {
        self.before > self.after
    }
}

/// A short name such as `CEST` or `-03`, held inline.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Abbreviation(pub [u8; 16]);

impl Abbreviation {
    /// Text that leaves no room for the final NUL is refused, not cut.
    pub fn new(text: &str) -> Result<Self> {
        let mut bytes = [0; 16];
        bytes[..15].get_mut(..text.len()).ok_or(Status::TooLong)?.copy_from_slice(text.as_bytes());
        Ok(Self(bytes))
    }

    pub fn as_str(&self) -> &str {
        str::from_utf8(&self.0).unwrap_or_default().trim_end_matches('\0')
    }
}

#[derive(Clone)]
enum Name {
    Listed(&'static CStr),
    /// As long as `-00:44:30` at most, and then NULs.
    Offset([u8; 10]),
}

#[derive(Clone)]
pub struct Rules {
    name: Name,
    zone: TimeZone,
}

impl Rules {
    pub fn fixed(offset: Offset) -> Result<Self> {
        let mut text = [0; 10];
        Sink::new(&mut text).show(offset);
        let name = if offset == Offset::UTC { Name::Listed(c"UTC") } else { Name::Offset(text) };
        let offset = tz::Offset::from_seconds(offset.seconds()).map_err(|_| Status::OutOfRange)?;
        Ok(Self { name, zone: TimeZone::fixed(offset) })
    }

    /// From the contents of a zone file, or `None` if they are damaged.
    pub fn from_tzif(file: &[u8]) -> Result<Option<Self>> {
        check_spare_memory(file.len() * MOST_BYTES_PER_FILE_BYTE)?;
        Ok(TimeZone::tzif("Local", file).ok().map(Self::nameless))
    }

    /// From a POSIX rule, or `None` if it is not one.
    pub fn from_posix(rule: &str) -> Result<Option<Self>> {
        check_spare_memory(rule.len())?;
        Ok(TimeZone::posix(rule).ok().map(Self::nameless))
    }

    fn nameless(zone: TimeZone) -> Self {
        Self { name: Name::Listed(c""), zone }
    }

    #[cfg(feature = "zones")]
    pub fn named(self, name: &'static CStr) -> Self {
        Self { name: Name::Listed(name), ..self }
    }

    pub fn name(&self) -> &CStr {
        match &self.name {
            Name::Listed(name) => name,
            Name::Offset(text) => CStr::from_bytes_until_nul(text).unwrap_or_default(),
        }
    }

    pub fn offset(&self, at: i64) -> Result<Offset> {
        Ok(Offset(self.zone.to_offset(stand_in(at)?).seconds()))
    }

    pub fn abbreviation(&self, at: i64) -> Result<Abbreviation> {
        Abbreviation::new(self.zone.to_offset_info(stand_in(at)?).abbreviation())
    }

    pub fn is_flagged_saving(&self, at: i64) -> Result<bool> {
        Ok(self.zone.to_offset_info(stand_in(at)?).dst().is_dst())
    }

    /// `wall` counts seconds since 1970 on the local clock.
    pub fn reading(&self, wall: i64) -> Result<Reading> {
        let local = tz::Offset::UTC.to_datetime(stand_in(wall)?);
        let (before, after) = match self.zone.to_ambiguous_timestamp(local).offset() {
            AmbiguousOffset::Unambiguous { offset } => (offset, offset),
            AmbiguousOffset::Gap { before, after } | AmbiguousOffset::Fold { before, after } => {
                (before, after)
            }
        };
        Ok(Reading { before: Offset(before.seconds()), after: Offset(after.seconds()) })
    }

    /// The first change of any kind after a time.
    pub fn next_change(&self, at: i64) -> Option<i64> {
        let change = self.zone.following(nearest(at)).next()?.timestamp().as_second();
        (change > at).then_some(change)
    }

    /// The last change of any kind before a time.
    pub fn previous_change(&self, at: i64) -> Option<i64> {
        let change = self.zone.preceding(nearest(at)).next()?.timestamp().as_second();
        (change < at).then_some(change)
    }
}

/// A time with the same rules. jiff stops a day or two short of years -9999 and 9999, but the
/// rules repeat every 400 years that far out.
fn stand_in(at: i64) -> Result<Timestamp> {
    const CYCLE: i64 = (from_gregorian(400, 1, 1) - from_gregorian(0, 1, 1)) * SECONDS_PER_DAY;
    const FAR: i64 = (from_gregorian(9999, 1, 1) - UNIX_EPOCH) * SECONDS_PER_DAY;
    let shift = if at.abs() > FAR { at.signum() * CYCLE } else { 0 };
    Timestamp::from_second(at - shift).map_err(|_| Status::OutOfRange)
}

fn nearest(at: i64) -> Timestamp {
    Timestamp::from_second(at).unwrap_or(if at < 0 { Timestamp::MIN } else { Timestamp::MAX })
}
