//! Recurrence rules, beside libical. Each side reads the rule, lists its dates and frees what it made.

use std::ffi::{CString, c_char, c_int, c_void};
use std::hint::black_box;
use std::ptr::{null, null_mut};

use epact::fixed::from_gregorian;

use crate::harness::{self, Peer, Report};
use crate::library::*;

const TARGET: f64 = 5.0;

/// Chinese New Year, which is also a Sunday and the 10th.
const START: (i32, u8, u8) = (2013, 2, 10);

/// ICU, which libical asks, misses the Chinese New Year of 2027, so those rules stop short of it.
const RULES: [&str; 7] = [
    "FREQ=DAILY;COUNT=1000",
    "FREQ=WEEKLY;BYDAY=MO,WE,FR;COUNT=1000",
    "FREQ=MONTHLY;COUNT=120",
    "FREQ=MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=-1;COUNT=120",
    "FREQ=YEARLY;BYMONTH=11;BYDAY=4TH;COUNT=50",
    "RSCALE=CHINESE;FREQ=YEARLY;COUNT=12",
    "RSCALE=CHINESE;FREQ=MONTHLY;BYMONTHDAY=15;COUNT=60",
];

pub fn run(report: &mut Report) {
    let (ours, theirs) = (epact_dates(), libical_dates());
    let start = from_gregorian(START.0, START.1, START.2);
    let (mut dates, mut expected) = ([0; 1000], [0; 1000]);
    for text in RULES {
        let rule = CString::new(text).unwrap();
        let count = theirs(&rule, &mut expected);
        assert_eq!(ours(&rule, start, i64::MAX, &mut dates), count, "{text}");
        assert_eq!(dates[..count], expected[..count], "{text}");
        let time = |list: &mut dyn FnMut() -> usize| harness::time(count, || _ = black_box(list()));
        let nanoseconds = time(&mut || ours(&rule, start, i64::MAX, &mut dates));
        let peer =
            Peer { name: "libical", nanoseconds: time(&mut || theirs(&rule, &mut expected)) };
        report.compare(&format!("each date of `{text}`"), nanoseconds, peer, TARGET);
    }
    for text in ["FREQ=MONTHLY;BYDAY=-1FR", "RSCALE=CHINESE;FREQ=MONTHLY"] {
        let rule = CString::new(text).unwrap();
        let [near, far] = [start, start + 365_242].map(|from| {
            harness::time(1, || _ = black_box(ours(&rule, from, from + 365, &mut dates)))
        });
        let peer = Peer { name: "its first year", nanoseconds: near };
        report.observe(&format!("the thousandth year of `{text}`"), far, peer);
    }
}

/// Lists a rule's dates in a span, and gives their number.
fn epact_dates() -> impl Fn(&CString, i64, i64, &mut [i64]) -> usize {
    let (new, free) =
        (shared!(epact_recurrence_new(_, _, _, _)), shared!(epact_recurrence_free(_)));
    let list = shared!(epact_recurrence_dates(_, _, _, _, _, _));
    let start = from_gregorian(START.0, START.1, START.2);
    move |rule, from, to, out| unsafe {
        let (mut recurrence, mut count) = (null_mut(), 0);
        assert_eq!(new(rule.as_ptr(), start, &mut recurrence, null_mut()), EPACT_OK);
        assert_eq!(list(recurrence, from, to, out.as_mut_ptr(), out.len(), &mut count), EPACT_OK);
        free(recurrence);
        count
    }
}

/// libical 3's `icaltimetype`.
#[repr(C)]
struct Time {
    date: [c_int; 3],
    time: [c_int; 3],
    is_date: c_int,
    is_daylight: c_int,
    zone: *const c_void,
}

/// libical 3's `icalrecurrencetype`, which is only handed back.
#[repr(C)]
struct Rule([u64; 362]);

/// Lists all of a rule's dates, and gives their number.
fn libical_dates() -> impl Fn(&CString, &mut [i64]) -> usize {
    type Read = unsafe extern "C" fn(*const c_char) -> Rule;
    type Begin = unsafe extern "C" fn(Rule, Time) -> *mut c_void;
    type Next = unsafe extern "C" fn(*mut c_void) -> Time;
    type Free = unsafe extern "C" fn(*mut c_void);
    let library = Library::open("libical.so.3");
    let read: Read = unsafe { library.function("icalrecurrencetype_from_string") };
    let begin: Begin = unsafe { library.function("icalrecur_iterator_new") };
    let next: Next = unsafe { library.function("icalrecur_iterator_next") };
    let free: Free = unsafe { library.function("icalrecur_iterator_free") };
    move |rule, out| unsafe {
        let date = [START.0, START.1.into(), START.2.into()];
        let start = Time { date, time: [0; 3], is_date: 1, is_daylight: 0, zone: null() };
        let iterator = begin(read(rule.as_ptr()), start);
        assert!(!iterator.is_null(), "libical refuses {rule:?}");
        let dates = std::iter::repeat_with(|| next(iterator).date).take_while(|date| date[0] != 0);
        let mut count = 0;
        for ([year, month, day], out) in dates.zip(out) {
            *out = from_gregorian(year, month as u8, day as u8);
            count += 1;
        }
        free(iterator);
        count
    }
}
