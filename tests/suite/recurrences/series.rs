//! Pages and single dates of a series with no end.

use crate::support::*;

fn take(calendar: &Calendar, series: (i64, epact_interval, i64), skip: i64) -> Answer<[i64; 3]> {
    let ((from, interval, step), mut out) = (series, [7; 3]);
    match unsafe { epact_series_take(calendar.0, from, interval, step, skip, 3, out.as_mut_ptr()) }
    {
        EPACT_OK => Ok(out),
        status => {
            assert_eq!(out, [7; 3]);
            Err(status)
        }
    }
}

#[test]
fn pages_are_parts_of_the_whole_series() {
    let from = day(2020, 5, 17);
    for calendar in ["gregorian", "hebrew", "chinese", "nrf"].map(Calendar::open) {
        for interval in (EPACT_INTERVAL_DAY..=EPACT_INTERVAL_YEAR).chain([EPACT_INTERVAL_FRIDAY]) {
            for step in [1, 2, -1, -2] {
                let to = from + 3000 * step;
                let whole = list!(epact_series(calendar.0, from, to, interval, step)).unwrap();
                let series = (from, interval, step);
                assert_eq!(take(&calendar, series, 0).unwrap(), whole[..3]);
                assert_eq!(take(&calendar, series, 4).unwrap(), whole[4..7]);
                assert_eq!(
                    call!(epact_series_nth(calendar.0, from, interval, step, 6)),
                    Ok(whole[5])
                );
            }
        }
    }
}

#[test]
fn a_distant_date_is_reached_and_one_out_of_range_is_refused() {
    let (calendar, from) = (Calendar::open("gregorian"), day(2000, 1, 1));
    let nth =
        |step, nth| call!(epact_series_nth(calendar.0, from, EPACT_INTERVAL_MONTH, step, nth));
    assert_eq!(nth(1, 1 + 4800 * 20_000), Ok(from + 146_097 * 20_000));
    assert_eq!([nth(0, 1), nth(1, 0), nth(1, i64::MIN)], [Err(EPACT_ERROR_BAD_ARGUMENT); 3]);
    assert_eq!([nth(1, i64::MAX), nth(i64::MIN, 2)], [Err(EPACT_ERROR_OUT_OF_RANGE); 2]);
    let last_days = ((1 << 32) - 2, EPACT_INTERVAL_DAY, 1);
    let pages = [-1, 0, 1].map(|skip| take(&calendar, last_days, skip).map(|page| page[2]));
    assert_eq!(pages, [Err(EPACT_ERROR_BAD_ARGUMENT), Ok(1 << 32), Err(EPACT_ERROR_OUT_OF_RANGE)]);
}
