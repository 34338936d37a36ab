//! A rule that is refused says where and why.

use super::Recurrence;
use crate::support::*;

#[test]
fn each_fault_has_its_status_place_and_cause() {
    const SYNTAX: epact_status = EPACT_ERROR_SYNTAX;
    const BAD: epact_status = EPACT_ERROR_BAD_ARGUMENT;
    const UNSUPPORTED: epact_status = EPACT_ERROR_UNSUPPORTED;
    // A caret marks the offset.
    let cases = [
        ("^", SYNTAX, "no FREQ"),
        ("COUNT=3^", SYNTAX, "no FREQ"),
        ("RRULE:FREQ=^FORTNIGHTLY", SYNTAX, "DAILY, WEEKLY, MONTHLY or YEARLY"),
        ("FREQ=DAILY;^COUNT", SYNTAX, "NAME=VALUE"),
        ("FREQ=DAILY;^;COUNT=1", SYNTAX, "NAME=VALUE"),
        ("FREQ=DAILY;^BYMONTHDAYS=1", SYNTAX, "nearest is \"BYMONTHDAY\""),
        ("^DTSTART:20240101\nRRULE:FREQ=DAILY", SYNTAX, "only the RRULE"),
        ("FREQ=DAILY;COUNT=^-1", SYNTAX, "from 1 to"),
        ("FREQ=DAILY;UNTIL=^2024-01-01", SYNTAX, "like 20251231"),
        ("FREQ=DAILY;UNTIL=^20230229", EPACT_ERROR_DAY, "exists"),
        ("FREQ=DAILY;UNTIL=^20231301", EPACT_ERROR_MONTH, "exists"),
        ("FREQ=DAILY;UNTIL=^20231201T240000", EPACT_ERROR_TIME, "exists"),
        ("FREQ=WEEKLY;BYDAY=MO,^TUE", SYNTAX, "MO, TU"),
        ("FREQ=MONTHLY;BYDAY=MO,1^É", SYNTAX, "MO, TU"),
        ("FREQ=MONTHLY;BYMONTHDAY=1,^", SYNTAX, "from 1 to 31"),
        ("FREQ=DAILY;^FREQ=DAILY", BAD, "twice"),
        ("FREQ=DAILY;INTERVAL=^0", BAD, "from 1 to"),
        ("FREQ=DAILY;COUNT=^99999999999999999999", BAD, "from 1 to"),
        ("FREQ=MONTHLY;BYMONTHDAY=1,^32", BAD, "from 1 to 31"),
        ("FREQ=MONTHLY;BYMONTHDAY=^0", BAD, "from -1 to -31"),
        ("FREQ=MONTHLY;BYDAY=^0MO", BAD, "from 1 to 53"),
        ("FREQ=YEARLY;BYYEARDAY=^-367", BAD, "from 1 to 366"),
        ("FREQ=YEARLY;BYWEEKNO=^54", BAD, "from 1 to 53"),
        ("FREQ=YEARLY;BYMONTH=^13", BAD, "from 1 to 12"),
        ("FREQ=YEARLY;BYMONTH=^5L", BAD, "a month that gregorian has"),
        ("RSCALE=HEBREW;FREQ=YEARLY;BYMONTH=^6L", BAD, "a month that hebrew has"),
        ("RSCALE=HEBREW;FREQ=YEARLY;BYYEARDAY=^386", BAD, "from 1 to 385"),
        ("FREQ=DAILY;COUNT=1;^UNTIL=20250101", BAD, "not both"),
        ("FREQ=DAILY;UNTIL=20250101;^COUNT=1", BAD, "not both"),
        ("FREQ=MONTHLY;^BYWEEKNO=1", BAD, "FREQ=YEARLY"),
        ("FREQ=DAILY;^BYYEARDAY=1", BAD, "FREQ=YEARLY"),
        ("^BYMONTHDAY=1;FREQ=WEEKLY", BAD, "FREQ=WEEKLY"),
        ("FREQ=WEEKLY;^BYDAY=1MO", BAD, "with a number"),
        ("FREQ=YEARLY;BYWEEKNO=1;^BYDAY=1MO", BAD, "BYWEEKNO"),
        ("FREQ=YEARLY;^BYSETPOS=1", BAD, "another BY part"),
        ("FREQ=YEARLY;^SKIP=OMIT", BAD, "needs RSCALE"),
        ("FREQ=^HOURLY", UNSUPPORTED, "finer than a day"),
        ("FREQ=DAILY;^byhour=9", UNSUPPORTED, "finer than a day"),
        ("FREQ=DAILY;RSCALE=^MAYAN-HAAB", UNSUPPORTED, "no years or months"),
        ("FREQ=DAILY;RSCALE=^HEBRW", EPACT_ERROR_UNKNOWN_NAME, "\"hebrew\""),
        ("FREQ=DAILY;RSCALE=fiscal-months:^start=4", BAD, "unknown option"),
    ];
    for (marked, status, cause) in cases {
        let refusal = Recurrence::try_new(&marked.replace('^', ""), day(2024, 1, 1)).err().unwrap();
        let place = marked.find('^').unwrap() as u32;
        assert_eq!((refusal.status, refusal.offset), (status, place), "{marked}: {refusal:?}");
        assert!(refusal.message.contains(cause), "{marked}: {refusal:?}");
    }
}

#[test]
fn the_start_and_the_calendar_are_checked() {
    let status = |made: Result<Recurrence, Refusal>| made.err().map(|refusal| refusal.status);
    let too_late = Recurrence::try_new("RSCALE=CHINESE;FREQ=YEARLY", day(9999, 1, 1) * 2);
    assert_eq!(status(too_late), Some(EPACT_ERROR_OUT_OF_RANGE));
    let with = |id, rule| status(Recurrence::in_calendar(&Calendar::open(id), rule, 739_000));
    assert_eq!(with("gregorian", "RSCALE=GREGORY;FREQ=YEARLY"), None);
    assert_eq!(with("gregorian", "FREQ=YEARLY;SKIP=FORWARD"), None);
    assert_eq!(with("persian", "RSCALE=HEBREW;FREQ=YEARLY"), Some(EPACT_ERROR_MISMATCH));
    assert_eq!(with("akan", "FREQ=DAILY"), Some(EPACT_ERROR_UNSUPPORTED));
}
