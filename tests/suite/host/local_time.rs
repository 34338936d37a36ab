//! Local time agrees with the C library's, and does not share its lock.

use std::env;
use std::sync::atomic::{AtomicBool, Ordering};

use super::{CHILD, run_alone};
use crate::support::*;

/// The first two are never on the same day.
const SETTINGS: [&str; 12] = [
    "Pacific/Kiritimati",
    "Etc/GMT+12",
    ":Australia/Sydney",
    "posix/Europe/Oslo",
    "/usr/share/zoneinfo/America/St_Johns",
    "CET-1CEST",
    "AST4ADT",
    "AAA3BBB1",
    "NZST-12NZDT,M9.5.0,M4.1.0/3",
    "<+0545>-5:45",
    "GMT+8",
    "",
];

fn c_local_time(seconds: i64) -> libc::tm {
    let mut local = unsafe { std::mem::zeroed() };
    assert!(!unsafe { libc::localtime_r(&seconds, &mut local) }.is_null());
    local
}

fn c_today() -> i64 {
    let local = c_local_time(jiff::Timestamp::now().as_second());
    day(local.tm_year + 1900, local.tm_mon as u8 + 1, local.tm_mday as u8)
}

#[test]
fn today_is_the_c_library_s_today() {
    if env::var(CHILD).is_err() {
        for setting in SETTINGS.into_iter().chain(["Mars/Olympus"]) {
            run_alone("", &[("TZ", setting)]);
        }
        return;
    }
    let (before, today) = (c_today(), call!(epact_today_local()).unwrap());
    assert!((before..=c_today()).contains(&today));
}

#[test]
#[cfg(all(feature = "zones", target_env = "gnu"))]
fn tz_means_what_it_does_to_glibc() {
    use crate::time_support::{Zone, at};
    let Ok(setting) = env::var("TZ").and_then(|setting| env::var(CHILD).map(|_| setting)) else {
        return SETTINGS.into_iter().for_each(|setting| run_alone("", &[("TZ", setting)]));
    };
    // Newer systems leave out this copy of the database.
    if setting.starts_with("posix/") && !std::fs::exists("/usr/share/zoneinfo/posix").unwrap() {
        return assert!(explained!(epact_zone_open_system()).is_err());
    }
    let zone = Zone(explained!(epact_zone_open_system()).unwrap());
    for week in 0..104 {
        let mut instant = at("2024-01-03T12:00Z");
        instant.seconds += week * 7 * 86_400;
        let offset = call!(epact_zone_offset(zone.0, &instant)).map(i64::from);
        assert_eq!(offset, Ok(c_local_time(instant.seconds).tm_gmtoff), "week {week}");
    }
}

#[test]
fn a_child_forked_while_a_thread_asks_for_local_time_does_not_hang() {
    static IS_DONE: AtomicBool = AtomicBool::new(false);
    if env::var(CHILD).is_err() {
        return run_alone("", &[]);
    }
    let askers: [fn() -> i64; 2] = [|| call!(epact_today_local()).unwrap(), c_today];
    let threads = askers.map(|ask| {
        std::thread::spawn(move || {
            while !IS_DONE.load(Ordering::Relaxed) {
                ask();
            }
        })
    });
    for _ in 0..32 {
        let child = unsafe { libc::fork() };
        if child == 0 {
            unsafe { libc::alarm(30) };
            unsafe { libc::_exit(call!(epact_today_local()).is_err().into()) };
        }
        let mut status = -1;
        assert_eq!((unsafe { libc::waitpid(child, &mut status, 0) }, status), (child, 0));
    }
    IS_DONE.store(true, Ordering::Relaxed);
    threads.into_iter().for_each(|thread| thread.join().unwrap());
}
