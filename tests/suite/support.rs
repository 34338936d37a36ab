//! Safe wrappers over the C calling conventions.

use std::ffi::{CStr, CString, c_char};
use std::fmt::Debug;
use std::mem::MaybeUninit;
use std::path::PathBuf;
use std::ptr::null_mut;
use std::str::FromStr;

pub use epact::ffi::*;

pub type Answer<T> = Result<T, epact_status>;

pub const CLAMP: epact_overflow = EPACT_OVERFLOW_CLAMP;
pub const REJECT: epact_overflow = EPACT_OVERFLOW_REJECT;

/// Calls an export whose last argument is its output: `call!(epact_add(calendar, day, ...))`.
macro_rules! call {
    ($function:ident($($argument:expr),*)) => {
        $crate::support::output(|out| {
            #[allow(unused_unsafe, clippy::macro_metavars_in_unsafe)]
            unsafe { $function($($argument,)* out) }
        })
    };
}

/// Calls an export that ends with an output and an `epact_error`.
macro_rules! explained {
    ($function:ident($($argument:expr),*)) => {
        $crate::support::output_explained(|out, error| {
            #[allow(unused_unsafe, clippy::macro_metavars_in_unsafe)]
            unsafe { $function($($argument,)* out, error) }
        })
    };
}

/// Calls an export that ends with `(buffer, capacity, length)`.
macro_rules! text {
    ($function:ident($($argument:expr),*)) => {
        $crate::support::output_text(|buffer, capacity, length| {
            #[allow(unused_unsafe, clippy::macro_metavars_in_unsafe)]
            unsafe { $function($($argument,)* buffer, capacity, length) }
        })
    };
}

/// Calls an export that ends with `(out, capacity, count)`.
macro_rules! list {
    ($function:ident($($argument:expr),*)) => {
        $crate::support::output_list(|out, capacity, count| {
            #[allow(unused_unsafe, clippy::macro_metavars_in_unsafe)]
            unsafe { $function($($argument,)* out, capacity, count) }
        })
    };
}

pub(crate) use {call, explained, list, text};

pub fn output<T>(export: impl FnOnce(*mut T) -> epact_status) -> Answer<T> {
    let mut out = MaybeUninit::uninit();
    match export(out.as_mut_ptr()) {
        EPACT_OK => Ok(unsafe { out.assume_init() }),
        status => Err(status),
    }
}

#[derive(Debug, PartialEq)]
pub struct Refusal {
    pub status: epact_status,
    pub offset: u32,
    pub message: String,
}

pub fn output_explained<T>(
    export: impl FnOnce(*mut T, *mut epact_error) -> epact_status,
) -> Result<T, Refusal> {
    let mut error = epact_error { status: -1, offset: 0, message: [1; 248] };
    let answer = output(|out| export(out, &mut error));
    assert_eq!(error.status, answer.as_ref().err().copied().unwrap_or(EPACT_OK));
    answer.map_err(|status| Refusal {
        status,
        offset: error.offset,
        message: string(error.message.as_ptr()),
    })
}

/// Asks for the length first, and then gives exactly enough room.
pub fn output_text(
    export: impl Fn(*mut c_char, usize, *mut usize) -> epact_status,
) -> Answer<String> {
    let mut length = 0;
    match export(null_mut(), 0, &mut length) {
        EPACT_ERROR_BUFFER_TOO_SMALL => {}
        status => return Err(status),
    }
    let mut buffer = vec![1; length + 1];
    assert_eq!(export(buffer.as_mut_ptr(), buffer.len(), &mut length), EPACT_OK);
    assert_eq!(buffer[length], 0);
    Ok(string(buffer.as_ptr()))
}

pub fn output_list<T>(
    export: impl Fn(*mut T, usize, *mut usize) -> epact_status,
) -> Answer<Vec<T>> {
    let mut count = 0;
    match export(null_mut(), 0, &mut count) {
        EPACT_OK | EPACT_ERROR_BUFFER_TOO_SMALL => {}
        status => return Err(status),
    }
    let mut items = Vec::with_capacity(count);
    assert_eq!(export(items.as_mut_ptr(), count, &mut count), EPACT_OK);
    unsafe { items.set_len(count) };
    Ok(items)
}

pub fn c(text: &str) -> CString {
    CString::new(text).unwrap()
}

pub fn string(text: *const c_char) -> String {
    unsafe { CStr::from_ptr(text) }.to_str().unwrap().to_owned()
}

/// The fixed day of a Gregorian date, by ICU4X rather than by our own code.
pub fn day(year: i32, month: u8, day: u8) -> i64 {
    icu_calendar::Date::try_new_iso(year, month, day).unwrap().to_rata_die().to_i64_date()
}

/// An `epact_date` written as `2025-06L-01`.
pub fn date(text: &str) -> epact_date {
    let [day, month, year] = text.rsplitn(3, '-').collect::<Vec<_>>()[..] else { panic!("{text}") };
    let flagged =
        |part: &str| (part.trim_end_matches('L').parse().unwrap(), part.ends_with('L').into());
    let ((month, leap_month), (day, leap_day)) = (flagged(month), flagged(day));
    epact_date { year: year.parse().unwrap(), month, leap_month, day, leap_day }
}

/// A file or folder of the reference vectors. Without them this fails, so a test that calls it is
/// marked `#[ignore]` and has `vectors` in its path, by which `scripts/test` finds it.
pub fn vectors_path(name: &str) -> PathBuf {
    let folder = std::env::var_os("EPACT_VECTORS").filter(|folder| !folder.is_empty());
    PathBuf::from(folder.expect("EPACT_VECTORS must name the folder of reference vectors"))
        .join(name)
}

/// The column names and rows of a file of the reference vectors, such as `records/nepali.tsv`.
pub fn vectors_table<T: FromStr<Err: Debug>>(name: &str) -> (Vec<String>, Vec<Vec<T>>) {
    let path = vectors_path(name);
    let text = std::fs::read_to_string(&path);
    table(&text.unwrap_or_else(|fault| panic!("{}: {fault}", path.display())))
}

/// The column names and rows of a table with tabs between its cells and `#` before its comments.
pub fn table<T: FromStr<Err: Debug>>(text: &str) -> (Vec<String>, Vec<Vec<T>>) {
    let lines = text.lines().filter(|line| !line.is_empty() && !line.starts_with('#'));
    let mut lines = lines.map(|line| line.split('\t'));
    let names = lines.next().unwrap().map(str::to_owned).collect();
    let rows: Vec<Vec<T>> =
        lines.map(|cells| cells.map(|cell| cell.parse().unwrap()).collect()).collect();
    assert!(!rows.is_empty(), "the table has no rows");
    (names, rows)
}

/// An open calendar. `calendar.0` is the handle.
pub struct Calendar(pub *mut epact_calendar);

// Handles are immutable.
unsafe impl Send for Calendar {}
unsafe impl Sync for Calendar {}

impl Drop for Calendar {
    fn drop(&mut self) {
        unsafe { epact_calendar_free(self.0) }
    }
}

impl Calendar {
    pub fn try_open(spec: &str) -> Result<Self, Refusal> {
        explained!(epact_calendar_open(c(spec).as_ptr())).map(Self)
    }

    pub fn open(spec: &str) -> Self {
        Self::try_open(spec).unwrap()
    }

    /// Every registered calendar.
    pub fn all() -> Vec<Self> {
        list!(epact_calendar_ids()).unwrap().into_iter().map(|id| Self::open(&string(id))).collect()
    }

    pub fn id(&self) -> String {
        string(unsafe { epact_calendar_id(self.0) })
    }

    pub fn info(&self) -> epact_calendar_info {
        call!(epact_calendar_describe(self.0)).unwrap()
    }

    pub fn has_months(&self) -> bool {
        matches!(self.info().kind, EPACT_KIND_MONTHS | EPACT_KIND_WEEKS)
    }

    pub fn date(&self, fixed: i64) -> Answer<epact_date> {
        call!(epact_date_from_fixed(self.0, fixed))
    }

    pub fn fixed(&self, date: epact_date) -> Answer<i64> {
        call!(epact_date_to_fixed(self.0, &date))
    }

    /// The fixed day of a valid date written as `2025-06L-01`.
    pub fn day(&self, text: &str) -> i64 {
        self.fixed(date(text))
            .unwrap_or_else(|status| panic!("{} {text}: status {status}", self.id()))
    }

    pub fn fields(&self, fixed: i64) -> Answer<Vec<i64>> {
        let mut fields = vec![0; self.info().field_count as usize];
        match unsafe { epact_fields_from_fixed(self.0, fixed, fields.as_mut_ptr(), fields.len()) } {
            EPACT_OK => Ok(fields),
            status => Err(status),
        }
    }

    pub fn fixed_from_fields(&self, fields: &[i64]) -> Answer<i64> {
        call!(epact_fields_to_fixed(self.0, fields.as_ptr(), fields.len()))
    }

    pub fn part(&self, fixed: i64, part: epact_part) -> Answer<i64> {
        call!(epact_get_part(self.0, fixed, part))
    }

    pub fn add(
        &self,
        fixed: i64,
        count: i64,
        unit: epact_unit,
        overflow: epact_overflow,
    ) -> Answer<i64> {
        call!(epact_add(self.0, fixed, count, unit, overflow))
    }

    pub fn diff(&self, from: i64, to: i64, unit: epact_unit) -> Answer<i64> {
        call!(epact_diff(self.0, from, to, unit))
    }
}

/// A small seeded generator (SplitMix64), so that every run tries the same cases.
pub struct Random(pub u64);

impl Random {
    /// A number from `least` to `most`.
    pub fn between(&mut self, least: i64, most: i64) -> i64 {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mut bits = (self.0 ^ self.0 >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        bits = (bits ^ bits >> 27).wrapping_mul(0x94D0_49BB_1331_11EB);
        least + ((bits ^ bits >> 31) % (most - least + 1) as u64) as i64
    }
}
