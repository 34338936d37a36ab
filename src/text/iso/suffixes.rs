//! The bracketed suffixes that RFC 9557 adds to a timestamp: `[Europe/Oslo][u-ca=hebrew]`.

use crate::calendars::{self, gregorian::GREGORIAN};
use crate::engine::Calendar;
use crate::error::{Error, Quoted, Result, Status, error};
use crate::sink::Sink;
use crate::text::scan::{self, Scanner};

/// The key of a calendar that CLDR lists (section 5).
const CLDR_KEY: &str = "u-ca";

/// The key of any other. Readers refuse a `u-ca` that they do not know, but pass over a key that
/// they do not know (section 3.3), and so still get the right time.
const OWN_KEY: &str = "epact-ca";

/// Our ids that are also values of `ca` in CLDR's `bcp47/calendar.xml`.
const CLDR_IDS: [&str; 14] = [
    "buddhist", "chinese", "coptic", "dangi", "ethioaa", "ethiopic", "hebrew", "indian",
    "islamic-civil", "islamic-tbla", "islamic-umalqura", "japanese", "persian", "roc",
];

pub struct CalendarSuffix {
    key: &'static str,
    id: &'static str,
}

impl CalendarSuffix {
    /// A caller's own calendar has no name by which a reader could find it.
    pub fn of(calendar: &Calendar) -> Result<Self> {
        let id = calendars::find(calendar.id()).map_err(|_| Status::Unsupported)?.id();
        Ok(match id {
            "gregorian" => Self { key: CLDR_KEY, id: "gregory" },
            _ if CLDR_IDS.contains(&id) => Self { key: CLDR_KEY, id },
            _ => Self { key: OWN_KEY, id },
        })
    }

    pub fn write(self, sink: &mut Sink) {
        sink.show(format_args!("[{}={}]", self.key, self.id));
    }
}

/// A zone's name as it was typed, and its byte offset.
#[derive(Clone, Copy)]
pub struct ZoneName<'a> {
    pub typed: &'a str,
    pub at: usize,
}

#[derive(Default)]
pub struct Suffixes<'a> {
    pub zone: Option<ZoneName<'a>>,
    calendar: Option<&'static Calendar>,
    is_calendar_critical: bool,
}

impl<'a> Suffixes<'a> {
    pub fn read(text: &mut Scanner<'a>) -> Result<Self, Error> {
        let (mut suffixes, start) = (Self::default(), text.offset());
        while let (at, true) = (text.offset(), text.eat('[')) {
            let is_critical = text.eat('!');
            let mut ahead = *text;
            if !ahead.take_while(is_in_key).is_empty() && ahead.eat('=') {
                suffixes.read_tag(text, is_critical)?;
            } else if at == start {
                suffixes.zone = Some(read_zone_name(text, ']')?);
            } else {
                return Err(text.expected("a key and \"=\", since the zone must come first"));
            }
            text.expect(']')?;
        }
        Ok(suffixes)
    }

    pub fn calendar(&self) -> &'static Calendar {
        self.calendar.unwrap_or(&GREGORIAN)
    }

    fn read_tag(&mut self, text: &mut Scanner, is_critical: bool) -> Result<(), Error> {
        let (key_at, initial) = (text.offset(), text.peek().unwrap_or_default());
        if !initial.is_ascii_alphabetic() && initial != '_' {
            return Err(text.expected("a key that starts with a letter"));
        }
        let key = text.take_while(is_in_key);
        text.expect('=')?;
        let (value_at, value) = (text.offset(), read_value(text)?);
        let refuse = |kind| error!(Status::Unsupported, "{kind} key {}", Quoted(key)).at(key_at);
        if scan::same_word(key, CLDR_KEY) || scan::same_word(key, OWN_KEY) {
            self.note_calendar(scan::visible(value, &mut [0; _]), is_critical)
                .map_err(|error| error.at(value_at))
        } else if initial == '_' {
            // Section 3.2 says that only those who take part in an experiment may accept its keys.
            Err(refuse("experimental"))
        } else if is_critical {
            Err(refuse("unknown critical"))
        } else {
            Ok(())
        }
    }

    /// The first calendar counts. Another is an error only if one of them is critical.
    fn note_calendar(&mut self, id: &str, is_critical: bool) -> Result<(), Error> {
        self.is_calendar_critical |= is_critical;
        match self.calendar {
            None => self.calendar = Some(calendars::find(id)?),
            Some(first) if self.is_calendar_critical && calendars::find(id)?.id() != first.id() => {
                return Err(error!(Status::Mismatch, "the calendar is already {}", first.id()));
            }
            Some(_) => {}
        }
        Ok(())
    }
}

fn is_in_key(character: char) -> bool {
    character.is_ascii_alphanumeric() || matches!(character, '-' | '_')
}

/// Runs of letters and digits, joined by hyphens.
fn read_value<'a>(text: &mut Scanner<'a>) -> Result<&'a str, Error> {
    let mut start = *text;
    loop {
        if text.take_while(|next| next.is_ascii_alphanumeric()).is_empty() {
            return Err(text.expected("a value"));
        } else if !text.eat('-') {
            return Ok(start.take_while(|next| next.is_ascii_alphanumeric() || next == '-'));
        }
    }
}

/// Takes everything before `end`.
pub fn read_zone_name<'a>(text: &mut Scanner<'a>, end: char) -> Result<ZoneName<'a>, Error> {
    let (at, typed) = (text.offset(), text.take_while(|next| next != end));
    if typed.is_empty() { Err(text.expected("a zone")) } else { Ok(ZoneName { typed, at }) }
}
