//! Single calls that add, round and subtract. Every side goes from day numbers to a day number or a
//! count, which is what a program that stores dates has.

use std::ffi::CString;
use std::ptr::null_mut;

use epact::fixed::UNIX_EPOCH;
use icu_calendar::cal::{ChineseTraditional, Hebrew, Hijri, Julian, Persian};
use icu_calendar::options::{DateAddOptions, DateDifferenceOptions, DateDurationUnit};
use icu_calendar::types::{DateDuration, RataDie};
use icu_calendar::{Calendar, Date};
use jiff::{SignedDuration, Span, Timestamp, Unit, civil, tz};

use crate::harness::{COUNT, Peer, Report, calls, days, time, time_each};
use crate::library::{
    self, EPACT_INTERVAL_MONTH, EPACT_OK, EPACT_OVERFLOW_CLAMP, EPACT_UNIT_MONTHS, shared,
};

const WORK: [&str; 3] = ["add a month", "floor to the month", "difference in months"];

/// A time, and the answers, for each of `WORK`.
type Results = [(f64, Vec<i64>); 3];

pub fn run(report: &mut Report) {
    let days = days(COUNT);
    // icu_calendar counts lunisolar months one at a time, so it is given short distances.
    let pairs: Vec<(i64, i64)> = days.iter().map(|&day| (day, day + day % 1500)).collect();
    let cases = [
        ("gregorian", "jiff", 1.0, jiff(&days, &pairs)),
        ("julian", "icu_calendar", 2.0, icu(Julian, &days, &pairs)),
        ("persian", "icu_calendar", 2.0, icu(Persian, &days, &pairs)),
        ("islamic-umalqura", "icu_calendar", 2.0, icu(Hijri::new_umm_al_qura(), &days, &pairs)),
        ("hebrew", "icu_calendar", 2.0, icu(Hebrew, &days, &pairs)),
        ("chinese", "icu_calendar", 2.0, icu(ChineseTraditional::new(), &days, &pairs)),
    ];
    for (id, name, target, theirs) in cases {
        for ((work, ours), theirs) in WORK.iter().zip(ours(id, &days, &pairs)).zip(theirs) {
            // jiff clamps the day before it compares, and so differs at the ends of months.
            let agreeing = ours.1.iter().zip(&theirs.1).filter(|(a, b)| a == b).count();
            assert!(agreeing > COUNT * 99 / 100, "{name} disagrees: {work}, {id}");
            report.compare(
                &format!("Call to {work}, {id}"),
                ours.0,
                Peer { name, nanoseconds: theirs.0 },
                target,
            );
        }
    }
    opening(report);
}

fn ours(id: &str, days: &[i64], pairs: &[(i64, i64)]) -> Results {
    let calendar = library::calendar(id);
    let (add, floor, diff) = (
        shared!(epact_add(_, _, _, _, _, _)),
        shared!(epact_floor(_, _, _, _)),
        shared!(epact_diff(_, _, _, _, _)),
    );
    [
        calls(days, |&day, out| unsafe {
            add(calendar, day, 1, EPACT_UNIT_MONTHS, EPACT_OVERFLOW_CLAMP, out)
        }),
        calls(days, |&day, out| unsafe { floor(calendar, day, EPACT_INTERVAL_MONTH, out) }),
        calls(pairs, |&(from, to), out| unsafe {
            diff(calendar, from, to, EPACT_UNIT_MONTHS, out)
        }),
    ]
}

/// jiff has no public count of days, so both ways of making one are tried, and the faster counts.
fn jiff(days: &[i64], pairs: &[(i64, i64)]) -> Results {
    const EPOCH: civil::Date = civil::date(1970, 1, 1);
    let by_duration = jiff_by(days, pairs, |seconds| {
        EPOCH.checked_add(SignedDuration::from_secs(seconds)).unwrap()
    });
    let mut fastest = jiff_by(days, pairs, |seconds| {
        tz::Offset::UTC.to_datetime(Timestamp::from_second(seconds).unwrap()).date()
    });
    for (fastest, other) in fastest.iter_mut().zip(by_duration) {
        fastest.0 = fastest.0.min(other.0);
    }
    fastest
}

fn jiff_by(
    days: &[i64],
    pairs: &[(i64, i64)],
    from_seconds: impl Fn(i64) -> civil::Date,
) -> Results {
    let date = |day: i64| from_seconds((day - UNIX_EPOCH) * 86_400);
    let month = Span::new().months(1);
    [
        time_each(days, |day| {
            let from = date(day);
            day + from.checked_add(month).unwrap().duration_since(from).as_secs() / 86_400
        }),
        time_each(days, |day| day - i64::from(date(day).day()) + 1),
        time_each(pairs, |(from, to)| {
            date(from).until((Unit::Month, date(to))).unwrap().get_months().into()
        }),
    ]
}

fn icu<C: Calendar + Copy>(calendar: C, days: &[i64], pairs: &[(i64, i64)]) -> Results
where
    C::DateCompatibilityError: std::fmt::Debug,
{
    let date = |day| Date::from_rata_die(RataDie::new(day), calendar);
    let mut in_months = DateDifferenceOptions::default();
    in_months.largest_unit = Some(DateDurationUnit::Months);
    [
        time_each(days, |day| {
            let moved = date(day)
                .try_added_with_options(DateDuration::for_months(1), DateAddOptions::default());
            moved.unwrap().to_rata_die().to_i64_date()
        }),
        time_each(days, |day| day - i64::from(date(day).day_of_month().0) + 1),
        time_each(pairs, |(from, to)| {
            date(from).try_until_with_options(&date(to), in_months).unwrap().months.into()
        }),
    ]
}

fn opening(report: &mut Report) {
    let (open, free) = (shared!(epact_calendar_open(_, _, _)), shared!(epact_calendar_free(_)));
    let specs = [
        "fiscal-months:starts=10",
        "fiscal-weeks:ends=sat,rule=last,month=9,pattern=544,extra_week=3",
        "islamic-umalqura:announced=1446-09@2025-03-02+1446-10@2025-03-31",
    ];
    let microseconds = specs.map(|spec| {
        let (spec, mut handle) = (CString::new(spec).unwrap(), null_mut());
        time(1000, || unsafe {
            assert_eq!(open(spec.as_ptr(), &mut handle, null_mut()), EPACT_OK);
            free(handle);
        })
    });
    report.limit(
        "Opening and freeing a handle with options, at worst",
        microseconds.into_iter().fold(0.0, f64::max),
        50.0,
        "µs",
    );
}
