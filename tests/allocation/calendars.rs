//! Conversion and arithmetic do not allocate, even to fill a cache or to explain a refusal.

use std::ptr::null_mut;

use epact::ffi::*;

use crate::ALLOCATIONS;

#[test]
fn conversion_and_arithmetic_allocate_nothing() {
    let mut error = epact_error { status: 0, offset: 0, message: [0; 248] };
    let mut dates = [epact_date::default(); 2];
    let (mut day, mut period, mut count) = (0, epact_period::default(), 0);
    for registered in epact::calendars::ALL.iter().filter(|calendar| calendar.rule().is_ok()) {
        // Some calendars have ended.
        let last = registered.about.range.last.min(739_000);
        let (days, mut calendar) = ([last - 9000, last], null_mut());
        unsafe {
            epact_calendar_open(registered.about.id.as_ptr(), &mut calendar, null_mut());
            let before = ALLOCATIONS.get();
            let statuses = [
                epact_dates_from_fixed(calendar, days.as_ptr(), 2, dates.as_mut_ptr(), null_mut()),
                epact_date_to_fixed(calendar, &dates[0], &mut day),
                epact_add(calendar, day, 40, EPACT_UNIT_MONTHS, EPACT_OVERFLOW_CLAMP, &mut day),
                epact_diff_period(calendar, day, days[1], &mut period),
                epact_holiday_dates(c"diwali".as_ptr(), 2024, &mut day, 1, &mut count),
            ];
            let refusal = epact_make_date(
                calendar, dates[0].year, 1, 0, 99, 0, EPACT_OVERFLOW_REJECT, &mut day, &mut error,
            );
            assert_eq!(
                (statuses, refusal, ALLOCATIONS.get()),
                ([EPACT_OK; 5], EPACT_ERROR_DAY, before)
            );
            epact_calendar_free(calendar);
        }
    }
}
