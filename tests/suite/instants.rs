//! Instants. Dates of 2014 to 2016 are from the manual of the Elixir package Calendar.

use std::time::{SystemTime, UNIX_EPOCH};

use crate::support::*;
use crate::time_support::*;

#[test]
fn now_is_the_system_clock() {
    let clock = || SystemTime::now().duration_since(UNIX_EPOCH).unwrap().as_secs() as i64;
    let (before, now, after) = (clock(), call!(epact_instant_now()).unwrap(), clock());
    assert!((before..=after).contains(&now.seconds));
}

#[test]
fn unix_counts_go_both_ways() {
    for (text, resolution, ticks) in [
        ("2015-12-31T14:30:26Z", EPACT_RESOLUTION_SECONDS, 1_451_572_226),
        ("2014-10-04T23:44:32-03:00", EPACT_RESOLUTION_MILLISECONDS, 1_412_477_072_000),
        ("2016-03-10T20:18:21.04803Z", EPACT_RESOLUTION_MICROSECONDS, 1_457_641_101_048_030),
        ("1969-12-31T23:59:59.999Z", EPACT_RESOLUTION_MILLISECONDS, -1),
        ("2262-04-11T23:47:16.854775807Z", EPACT_RESOLUTION_NANOSECONDS, i64::MAX),
        ("1677-09-21T00:12:43.145224192Z", EPACT_RESOLUTION_NANOSECONDS, i64::MIN),
    ] {
        assert_eq!(call!(epact_instant_to_unix(&at(text), resolution)), Ok(ticks));
        assert_eq!(call!(epact_instant_from_unix(ticks, resolution)), Ok(at(text)));
    }
    let to_unix = |text, resolution| call!(epact_instant_to_unix(&at(text), resolution));
    assert_eq!(to_unix("1969-12-31T23:59:59.5Z", EPACT_RESOLUTION_SECONDS), Ok(-1));
    let too_late = to_unix("2263-01-01T00:00Z", EPACT_RESOLUTION_NANOSECONDS);
    assert_eq!(too_late, Err(EPACT_ERROR_OUT_OF_RANGE));
}

#[test]
fn julian_dates_have_a_fraction() {
    for (text, julian_date) in [
        ("2000-01-01T12:00Z", 2_451_545.0),
        ("1970-01-01T06:00Z", 2_440_587.75),
        ("-004713-11-24T06:00Z", -0.25),
    ] {
        assert_eq!(call!(epact_instant_to_julian_date(&at(text))), Ok(julian_date));
        assert_eq!(call!(epact_instant_from_julian_date(julian_date)), Ok(at(text)));
    }
    assert_eq!(call!(epact_instant_from_julian_date(f64::NAN)), Err(EPACT_ERROR_BAD_ARGUMENT));
    for far in [f64::INFINITY, f64::NEG_INFINITY, f64::MAX, -1e15] {
        assert_eq!(call!(epact_instant_from_julian_date(far)), Err(EPACT_ERROR_OUT_OF_RANGE));
    }
}

#[test]
fn a_known_offset_joins_datetimes_and_instants() {
    let (local, instant) = (wall("2014-10-15T02:37:22"), at("2014-10-15T01:37:22Z"));
    assert_eq!(call!(epact_instant_from_datetime(&local, 3600)), Ok(instant));
    assert_eq!(call!(epact_instant_from_datetime(&local, 0)), Ok(at("2014-10-15T02:37:22Z")));
    assert_eq!(call!(epact_instant_to_datetime(&instant, 3600)), Ok(local));
    for offset in [86_400, i32::MAX, i32::MIN] {
        let answer = call!(epact_instant_from_datetime(&local, offset));
        assert_eq!(answer, Err(EPACT_ERROR_OUT_OF_RANGE));
    }
}

#[test]
fn instants_add_subtract_compare_and_round() {
    let (before, after) = (at("1969-12-31T23:59:58.75Z"), at("1970-01-01T00:00:00.25Z"));
    assert_eq!(call!(epact_instant_diff(&after, &before)), Ok(duration(-1, -500_000_000)));
    assert_eq!(call!(epact_instant_add(&after, &duration(-1, -500_000_000))), Ok(before));
    assert_eq!(call!(epact_instant_compare(&before, &after)), Ok(-1));
    let round = |way| call!(epact_instant_round(&before, &duration(7, 0), way));
    assert_eq!(round(EPACT_ROUNDING_FLOOR), Ok(unix(-7)));
    assert_eq!(round(EPACT_ROUNDING_NEAREST), Ok(unix(0)));
}

#[cfg(unix)]
#[test]
fn struct_tm_agrees_with_the_c_library() {
    let fields = |t: libc::tm| {
        [t.tm_year, t.tm_mon, t.tm_mday, t.tm_hour, t.tm_min, t.tm_sec, t.tm_wday, t.tm_yday]
    };
    let mut random = Random(4);
    for _ in 0..2000 {
        let instant = unix(random.between(-1 << 40, 1 << 40));
        let mut theirs: libc::tm = unsafe { std::mem::zeroed() };
        assert!(!unsafe { libc::gmtime_r(&instant.seconds, &mut theirs) }.is_null());
        let ours = call!(epact_instant_to_tm(&instant)).unwrap();
        assert_eq!((fields(ours), ours.tm_isdst), (fields(theirs), 0));
        assert_eq!(call!(epact_instant_from_tm(&theirs)), Ok(instant));
        let local = call!(epact_datetime_from_tm(&theirs)).unwrap();
        let ours = call!(epact_datetime_to_tm(&local)).unwrap();
        assert_eq!((fields(ours), ours.tm_isdst), (fields(theirs), -1));
    }
}

#[test]
fn struct_tm_is_checked_and_not_normalised() {
    let valid = call!(epact_instant_to_tm(&at("2018-02-28T23:59:59Z"))).unwrap();
    for (fields, answer) in [
        (libc::tm { tm_sec: 60, ..valid }, Ok(at("2018-02-28T23:59:59Z"))),
        (libc::tm { tm_sec: 61, ..valid }, Err(EPACT_ERROR_TIME)),
        (libc::tm { tm_mday: 29, ..valid }, Err(EPACT_ERROR_DAY)),
        (libc::tm { tm_mday: 257, ..valid }, Err(EPACT_ERROR_DAY)),
        (libc::tm { tm_mon: 12, ..valid }, Err(EPACT_ERROR_MONTH)),
        (libc::tm { tm_mon: i32::MAX, ..valid }, Err(EPACT_ERROR_MONTH)),
        (libc::tm { tm_year: i32::MAX, ..valid }, Err(EPACT_ERROR_OUT_OF_RANGE)),
        (libc::tm { tm_year: i32::MIN, ..valid }, Err(EPACT_ERROR_OUT_OF_RANGE)),
    ] {
        assert_eq!(call!(epact_instant_from_tm(&fields)), answer);
    }
}

#[test]
fn struct_timespec_goes_both_ways() {
    let instant = at("1969-12-31T23:59:59.25Z");
    let mut time = call!(epact_instant_to_timespec(&instant)).unwrap();
    assert_eq!((time.tv_sec, time.tv_nsec), (-1, 250_000_000));
    assert_eq!(call!(epact_instant_from_timespec(&time)), Ok(instant));
    time.tv_nsec = 1_000_000_000;
    assert_eq!(call!(epact_instant_from_timespec(&time)), Err(EPACT_ERROR_BAD_ARGUMENT));
}

#[test]
fn a_bad_nanosecond_has_one_status_everywhere() {
    for nanosecond in [-1, 1_000_000_000] {
        let instant = epact_instant { seconds: 0, nanosecond };
        let statuses = [
            call!(epact_instant_to_julian_date(&instant)).err(),
            call!(epact_solar_longitude(&instant)).err(),
            call!(epact_moon_phase_angle(&instant)).err(),
            call!(epact_moon_next_phase(&instant, EPACT_MOON_PHASE_NEW)).err(),
        ];
        assert_eq!(statuses, [Some(EPACT_ERROR_BAD_ARGUMENT); 4]);
    }
}
