//! First use, very long columns, threads and memory.

use std::hint::black_box;
use std::sync::Barrier;
use std::time::Instant;

use epact::astronomy::SKY_DAYS;
use epact::fixed::{from_gregorian, gregorian_year};

use crate::harness::{COUNT, Peer, Report, days, time};
use crate::library::{self, EPACT_OK, epact_date, shared};

/// The time to convert every day of a year that nothing has asked for. Years are far enough apart
/// not to share work, and the figure is the median of them.
pub fn first_use(report: &mut Report) {
    let milliseconds = |id: &str| {
        let calendar = library::calendar(id);
        let (convert, info) = (library::dates_from_fixed(calendar), library::info(calendar));
        let last_year = gregorian_year(info.last).min(2100);
        let starts = (last_year - 195..last_year).step_by(8).map(|year| from_gregorian(year, 3, 1));
        let mut times: Vec<f64> = starts
            .filter(|&start| info.first <= start && start + 365 < info.last)
            .map(|start| {
                let (days, mut dates) =
                    (Vec::from_iter(start..start + 365), [epact_date::default(); 365]);
                let began = Instant::now();
                convert(&days, &mut dates);
                began.elapsed().as_secs_f64() * 1e3
            })
            .collect();
        times.sort_by(f64::total_cmp);
        times[times.len() / 2]
    };
    let all: Vec<(String, f64)> =
        library::ids_with_months().into_iter().map(|id| (id.clone(), milliseconds(&id))).collect();
    let chinese = all.iter().find(|(id, _)| id == "chinese").unwrap().1;
    report.limit("First use of a year, chinese", chinese, 0.3, "ms");
    let (id, slowest) = all.iter().max_by(|a, b| a.1.total_cmp(&b.1)).unwrap();
    report.limit(&format!("First use of a year, the slowest ({id})"), *slowest, 20.0, "ms");
}

pub fn bulk(report: &mut Report) {
    let days = days(16_000_000);
    let (mut dates, mut copy) = (vec![epact_date::default(); days.len()], vec![0; days.len()]);
    let convert = library::dates_from_fixed(library::calendar("gregorian"));
    let ours = time(days.len(), || convert(&days, &mut dates));
    let nanoseconds = time(days.len(), || black_box(&mut copy).copy_from_slice(black_box(&days)));
    let is_right =
        |(date, &day): (&epact_date, &i64)| from_gregorian(date.year, date.month, date.day) == day;
    assert!(dates.iter().zip(&copy).all(is_right));
    report.compare("16 million Gregorian dates", ours, Peer { name: "memcpy", nanoseconds }, 0.77);

    // Both columns are far too long for the cache, so that only their lengths differ.
    let long = days.repeat(10);
    let mut long_dates = vec![epact_date::default(); long.len()];
    let per_date = time(long.len(), || convert(&long, &mut long_dates));
    report.limit("A column ten times that long takes", 10.0 * per_date / ours, 12.0, "times");
}

pub fn threads(report: &mut Report) {
    // Long enough to hide the start of a thread, and short enough that some runs are undisturbed.
    const ROUNDS: usize = 200;
    let (days, handle) = (days(COUNT), library::calendar("chinese").expose_provenance());
    let per_date = |threads: usize| {
        let start = Barrier::new(threads);
        let work = || {
            let convert = library::dates_from_fixed(std::ptr::with_exposed_provenance(handle));
            let mut dates = vec![epact_date::default(); COUNT];
            start.wait();
            (0..ROUNDS).for_each(|_| convert(&days, &mut dates));
        };
        time(threads * ROUNDS * COUNT, || {
            std::thread::scope(|scope| (0..threads).for_each(|_| drop(scope.spawn(work))))
        })
    };
    // A shared host can slow one core for a second or more, so the two take turns for several.
    let (one, two) = (0..20)
        .fold((f64::MAX, f64::MAX), |(one, two), _| (one.min(per_date(1)), two.min(per_date(2))));
    let one = Peer { name: "one thread", nanoseconds: one };
    report.compare("Two threads on one Chinese handle", two, one, 1.8);
}

/// Every cache is a zeroed static, so together they can never outgrow the library's own mappings.
pub fn memory(report: &mut Report) {
    let headers = std::process::Command::new("size").arg(library::path()).output().unwrap().stdout;
    let zeroed: f64 = String::from_utf8(headers)
        .unwrap()
        .lines()
        .nth(1)
        .unwrap()
        .split_whitespace()
        .nth(2)
        .unwrap()
        .parse()
        .unwrap();
    report.limit("All caches, were every slot full", zeroed / 1e6, 64.0, "MB");

    // Nothing else grows: using a calendar across its whole range leaves the heap as it was.
    let (chinese, convert) =
        (library::calendar("chinese"), shared!(epact_date_from_fixed(_, _, _)));
    let heap = || unsafe { libc::mallinfo2() }.uordblks;
    let before = heap();
    for day in (SKY_DAYS.first..SKY_DAYS.last).step_by(300) {
        assert_eq!(unsafe { convert(chinese, day, &mut epact_date::default()) }, EPACT_OK);
    }
    assert_eq!(heap(), before);
}
