//! English as CLDR has it for the United States, so that no build lacks it.

use std::ffi::CStr;

use super::names::{Form, LeapMark, NameKind, Width, listed_months};
use super::styles::{DateStyle, Length, OffsetWords, StylePattern};
use super::texts::{joined, text, texts};
use crate::calendars::sexagenary::PINYIN;
use crate::engine::{About, Era};
use crate::error::Result;
use crate::fixed::Weekday;
use crate::memory;

/// By length, as are the joints, in which {1} is a date and {0} a time.
pub const TIME_PATTERNS: [&str; 4] =
    ["h:mm\u{202F}a", "h:mm:ss\u{202F}a", "h:mm:ss\u{202F}a z", "h:mm:ss\u{202F}a zzzz"];
pub const JOINTS: [&str; 4] = ["{1}, {0}", "{1}, {0}", "{1} 'at' {0}", "{1} 'at' {0}"];
pub const OFFSET_WORDS: OffsetWords =
    OffsetWords { frame: "GMT{0}", hours: "+HH:mm;-HH:mm", zero: "GMT" };
pub const ERA_YEAR_PATTERN: &str = "y G";

const HIJRI_MONTHS: [&str; 12] = [
    "Muharram", "Safar", "Rabiʻ I", "Rabiʻ II", "Jumada I", "Jumada II", "Rajab", "Shaʻban",
    "Ramadan", "Shawwal", "Dhuʻl-Qiʻdah", "Dhuʻl-Hijjah",
];

const HIJRI_ABBREVIATIONS: [&str; 12] = [
    "Muh.", "Saf.", "Rab. I", "Rab. II", "Jum. I", "Jum. II", "Raj.", "Sha.", "Ram.", "Shaw.",
    "Dhuʻl-Q.", "Dhuʻl-H.",
];

/// "st", "nd", "rd" or "th".
pub fn ordinal_suffix(number: i64) -> &'static CStr {
    match (number.unsigned_abs() % 100, number.unsigned_abs() % 10) {
        (11..=13, _) => c"th",
        (_, 1) => c"st",
        (_, 2) => c"nd",
        (_, 3) => c"rd",
        _ => c"th",
    }
}

pub fn names(about: &About, kind: NameKind, form: Form) -> Result<Vec<String>> {
    let Form { width, stands_alone } = form;
    let suffix = |number: usize| ordinal_suffix(number as i64).to_str().unwrap_or_default();
    match (kind, width) {
        (NameKind::Month, _) => months(about, width),
        (NameKind::LeapMonth | NameKind::MonthAfterLeap, _) => leap_months(about, kind, width),
        (NameKind::Weekday, _) => texts(Weekday::NAMES.map(|name| cut(name, width))),
        (NameKind::Era, _) => texts(about.eras.iter().map(|one| era(about, one, width))),
        (NameKind::Quarter, Width::Wide) => {
            numbered(4, &|number| text(format_args!("{number}{} quarter", suffix(number))))
        }
        (NameKind::Quarter, Width::Narrow) => texts(1..=4),
        (NameKind::Quarter, _) => texts(["Q1", "Q2", "Q3", "Q4"]),
        (NameKind::DayPeriod, Width::Narrow) if !stands_alone => texts(["a", "p"]),
        (NameKind::DayPeriod, _) => texts(["AM", "PM"]),
        (NameKind::CyclicYear, _) => {
            numbered(60, &|place| joined(PINYIN.name(place as i32).unwrap_or_default()))
        }
        // A month of a caller's own calendar can have 62 days.
        (NameKind::DaySuffix, _) => texts((1..=64).map(suffix)),
        (NameKind::Digit, _) => texts(0..=9),
        (NameKind::Fortnight, _) => texts(about.names.fortnights),
    }
}

fn numbered(last: usize, name: &dyn Fn(usize) -> Result<String>) -> Result<Vec<String>> {
    memory::collect((1..=last).map(name))
}

/// The start of a name whose first letters are ASCII.
fn cut(name: &str, width: Width) -> &str {
    let letters = match width {
        Width::Wide => name.len(),
        Width::Abbreviated => 3,
        Width::Short => 2,
        Width::Narrow => 1,
    };
    name.get(..letters).unwrap_or(name)
}

fn months(about: &About, width: Width) -> Result<Vec<String>> {
    let names = about.names.months;
    match (about.cldr.unwrap_or_default(), width) {
        (_, Width::Short) => months(about, Width::Abbreviated),
        ("gregorian" | "buddhist" | "roc" | "japanese", _) => {
            texts(names.iter().map(|name| cut(name, width)))
        }
        (_, Width::Narrow) => texts(1..=names.len()),
        ("islamic", Width::Wide) => texts(HIJRI_MONTHS),
        ("islamic", _) => texts(HIJRI_ABBREVIATIONS),
        ("chinese" | "dangi", Width::Abbreviated) => {
            numbered(names.len(), &|number| text(format_args!("Mo{number}")))
        }
        _ => texts(names),
    }
}

fn leap_months(about: &About, kind: NameKind, width: Width) -> Result<Vec<String>> {
    let [leap, after_leap] = leap_marks(about.cldr);
    let mark = if kind == NameKind::LeapMonth { leap } else { after_leap };
    let count = about.names.months.len();
    match (about.cldr.unwrap_or_default(), width) {
        ("chinese" | "dangi", Width::Narrow) => {
            numbered(count, &|number| text(format_args!("{number}b")))
        }
        ("chinese" | "dangi", _) => {
            memory::collect(months(about, width)?.iter().map(|name| joined([name, mark.after])))
        }
        (_, Width::Narrow) => numbered(count, &|number| {
            text(format_args!("{}{}", number + usize::from(mark.takes_next_number), mark.after))
        }),
        _ => listed_months(about.names.months, about.names.leap_month, kind),
    }
}

fn era(about: &About, era: &Era, width: Width) -> &'static str {
    match (about.cldr.unwrap_or_default(), width) {
        ("gregorian" | "japanese", Width::Narrow) => cut(era.abbreviation, width),
        ("indian", _) => "Śaka",
        ("gregorian" | "japanese" | "islamic" | "coptic" | "", Width::Wide) => era.name,
        _ => era.abbreviation,
    }
}

/// For a leap month, and for the month after it.
pub fn leap_marks(cldr: Option<&str>) -> [LeapMark; 2] {
    match cldr {
        Some("chinese" | "dangi") => [LeapMark::suffix("bis"), LeapMark::default()],
        Some("hebrew") => {
            [LeapMark { takes_next_number: true, ..LeapMark::suffix("a") }, LeapMark::suffix("b")]
        }
        _ => LeapMark::plain(),
    }
}

pub fn date_pattern(cldr: &str, style: DateStyle) -> Result<StylePattern> {
    use DateStyle::*;
    let [short, medium, long] = match (style, cldr) {
        (Whole(_), "gregorian") => ["M/d/yy", "MMM d, y", "MMMM d, y"],
        (Whole(_), "hebrew") => ["d MMM y", "d MMM y", "d MMMM y"],
        (Whole(_), "chinese" | "dangi") => ["M/d/r", "MMM d, r", "MMMM d, r(U)"],
        (Whole(_), "japanese") => ["M/d/y GGGGG", "MMM d, y G", "MMMM d, y G"],
        (Whole(_), _) => ["M/d/y G", "MMM d, y G", "MMMM d, y G"],
        (YearMonth(_), "gregorian") => ["M/y", "MMM y", "MMMM y"],
        (YearMonth(_), "hebrew") => ["MMM y", "MMM y", "MMMM y"],
        (YearMonth(_), "chinese" | "dangi") => ["M/r", "MMM r", "MMMM r(U)"],
        (YearMonth(_), _) => ["M/y G", "MMM y G", "MMMM y G"],
        (MonthDay(_), "hebrew") => ["d MMM", "d MMM", "d MMMM"],
        (MonthDay(_), _) => ["M/d", "MMM d", "MMMM d"],
    };
    match style.length() {
        Length::Short => StylePattern::new(short),
        Length::Medium => StylePattern::new(medium),
        Length::Long => StylePattern::new(long),
        Length::Full => StylePattern::new(format_args!("EEEE, {long}")),
    }
}
