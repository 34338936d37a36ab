//! Rules in every calendar, and what SKIP does with dates that are missing.

use super::{Recurrence, check};
use crate::support::*;

/// A spec for every calendar with months, that reaches our own years.
fn with_months() -> impl Iterator<Item = String> {
    let calendars = Calendar::all().into_iter().filter(Calendar::has_months);
    calendars.map(|calendar| calendar.id().replace("kyureki", "kyureki:continued=yes"))
}

#[test]
fn plain_rules_agree_with_adding_in_every_calendar() {
    let mut random = Random(7529);
    for spec in with_months() {
        let calendar = Calendar::open(&spec);
        for _ in 0..12 {
            let anywhere = random.between(day(2015, 1, 1), day(2020, 1, 1));
            let last_day = call!(epact_last_day(calendar.0, anywhere, EPACT_INTERVAL_MONTH));
            let start = last_day.unwrap() - random.between(0, 2);
            let (interval, end) = (random.between(1, 3), start + 2000);
            for (frequency, unit) in [("MONTHLY", EPACT_UNIT_MONTHS), ("YEARLY", EPACT_UNIT_YEARS)]
            {
                let rule = format!("RSCALE={spec};FREQ={frequency};INTERVAL={interval}");
                let steps = (0..).map(|step| step * interval);
                let is_near = |&count: &i64| calendar.add(start, count, unit, CLAMP).unwrap() < end;
                let added = steps
                    .take_while(is_near)
                    .filter_map(|count| calendar.add(start, count, unit, REJECT).ok());
                // Adding wants the second day of a number, where a rule makes do with the first.
                if calendar.date(start).unwrap().leap_day == 0 {
                    let found = Recurrence::new(&rule, start).dates(start, end);
                    assert_eq!(found, Ok(added.collect()), "{rule} from {start}");
                }
            }
        }
    }
}

#[test]
fn any_span_and_any_step_see_the_same_dates() {
    let (start, mut random) = (day(2019, 3, 1), Random(5545));
    let rules = [
        "FREQ=MONTHLY;BYMONTHDAY=1,30,31,-31;SKIP=FORWARD",
        "FREQ=MONTHLY;BYMONTHDAY=-1,-30,-31;SKIP=BACKWARD;COUNT=70",
        "FREQ=MONTHLY;INTERVAL=2;BYMONTHDAY=-31;SKIP=BACKWARD",
        "FREQ=MONTHLY;INTERVAL=3;BYMONTHDAY=31;SKIP=FORWARD",
        "FREQ=YEARLY;BYYEARDAY=1,366;SKIP=FORWARD",
        "FREQ=YEARLY;BYWEEKNO=1,-1;BYDAY=MO,SU",
        "FREQ=WEEKLY;BYMONTH=1,12;BYDAY=MO,FR;BYSETPOS=-1",
        "FREQ=DAILY;INTERVAL=5;BYMONTHDAY=1,2,3,-1",
    ];
    for (calendar, rule) in with_months().flat_map(|one| rules.map(|rule| (one.clone(), rule))) {
        let recurrence = Recurrence::new(&format!("RSCALE={calendar};{rule}"), start);
        let all = recurrence.dates(start, start + 1500).unwrap();
        assert!(all.len() > 3, "{calendar} {rule}");
        for pair in all.windows(2) {
            let steps = (recurrence.next(pair[0]), recurrence.previous(pair[1]));
            assert_eq!(steps, (Ok(pair[1]), Ok(pair[0])), "{calendar} {rule}");
        }
        for _ in 0..8 {
            let from = all[random.between(0, all.len() as i64 - 1) as usize];
            let to = random.between(from, start + 1500);
            let part = all.iter().copied().filter(|date| (from..to).contains(date));
            assert_eq!(recurrence.dates(from, to), Ok(part.collect()), "{calendar} {rule}");
        }
    }
}

#[test]
fn skip_moves_a_missing_day_and_lists_it_once() {
    let monthly = |rest| format!("RSCALE=GREGORIAN;FREQ=MONTHLY;COUNT=4;{rest}");
    check("20230131", &monthly("SKIP=OMIT"), "20230131 20230331 20230531 20230731");
    check("20230131", &monthly("SKIP=BACKWARD"), "20230131 20230228 20230331 20230430");
    check("20230131", &monthly("SKIP=FORWARD"), "20230131 20230301 20230331 20230501");
    let twice = "20230201 20230301 20230330 20230331";
    check("20230201", &monthly("BYMONTHDAY=1,30,31;SKIP=FORWARD"), twice);
    check(
        "20230101",
        &monthly("BYMONTHDAY=-31;SKIP=BACKWARD"),
        "20230101 20230131 20230301 20230331",
    );
    // BYDAY looks at the day to which SKIP has moved: 1 March 2023 was a Wednesday.
    let wednesday = "RSCALE=GREGORIAN;FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=29;BYDAY=WE;SKIP=FORWARD";
    check("20200101", &format!("{wednesday};COUNT=1"), "20230301");
}

#[test]
fn skip_moves_a_missing_month_to_its_neighbour() {
    let dates = |id, rule: &str, start: &str, expected: &[&str]| {
        let calendar = Calendar::open(id);
        let rule = format!("FREQ=YEARLY;COUNT={};{rule}", expected.len());
        let found = Recurrence::in_calendar(&calendar, &rule, calendar.day(start)).unwrap().all();
        assert_eq!(found, Ok(expected.iter().map(|date| calendar.day(date)).collect()), "{rule}");
    };
    dates("chinese", "SKIP=BACKWARD", "2025-06L-01", &["2025-06L-01", "2026-06-01"]);
    dates("chinese", "SKIP=FORWARD", "2025-06L-01", &["2025-06L-01", "2026-07-01"]);
    dates("chinese", "SKIP=OMIT", "2025-06L-01", &["2025-06L-01", "2036-06L-01"]);
    dates("chinese", "BYMONTH=12L;SKIP=FORWARD", "2024-01-05", &["2025-01-05", "2026-01-05"]);
    dates("hebrew", "SKIP=BACKWARD", "5784-05L-30", &["5784-05L-30", "5785-05-30"]);
    dates("hebrew", "SKIP=FORWARD", "5784-05L-30", &["5784-05L-30", "5785-07-01"]);
    // Here a leap month comes before its namesake.
    dates("hindu-lunar", "SKIP=FORWARD", "2080-05L-10", &["2080-05L-10", "2081-05-10"]);
}

#[test]
fn the_days_that_a_reform_dropped_are_missing_days() {
    let rule = |skip| format!("RSCALE=julian-gregorian;FREQ=MONTHLY;COUNT=2;SKIP={skip}");
    // 10 September 1582, Julian. October went from the 4th to the 15th.
    check("15820920", &rule("OMIT"), "15820920 15821110");
    check("15820920", &rule("BACKWARD"), "15820920 15821014");
    check("15820920", &rule("FORWARD"), "15820920 15821015");
}

#[test]
fn a_start_on_a_repeated_day_is_its_first_date() {
    let calendar = Calendar::open("tibetan");
    let start = (739_000..).find(|&day| calendar.date(day).unwrap().leap_day == 1).unwrap();
    let monthly = Recurrence::in_calendar(&calendar, "FREQ=MONTHLY", start).unwrap();
    assert_eq!(monthly.next(0), Ok(start));
}

/// The National Retail Federation's year 2023 ran from 29 January 2023 to 3 February 2024.
#[test]
fn fiscal_rules_count_fiscal_periods_and_weeks() {
    check("20230129", "RSCALE=NRF;FREQ=YEARLY;BYYEARDAY=371;COUNT=1", "20240203");
    check("20230129", "RSCALE=NRF;FREQ=YEARLY;BYWEEKNO=53;COUNT=1", "20240128");
    check("20230129", "RSCALE=NRF;FREQ=MONTHLY;BYMONTHDAY=35;COUNT=2", "20230401 20230701");
    let year_end = "RSCALE=fiscal-months:starts=10,named_by=end;FREQ=YEARLY;BYYEARDAY=-1;COUNT=2";
    check("20240101", year_end, "20240930 20250930");
}

/// Years of 999 days in eighteen months, and of 28 days in one, by turns.
#[test]
fn a_callers_calendar_may_have_very_long_and_very_short_years() {
    let start = |fixed, year, month| epact_month_start { fixed, year, month, leap_month: 0 };
    let mut starts: Vec<_> =
        (0..18).map(|index| start(1000 + 56 * i64::from(index), 1, index + 1)).collect();
    starts.extend([start(1999, 2, 1), start(2027, 3, 1)]);
    let calendar =
        Calendar(explained!(epact_calendar_define(starts.as_ptr(), starts.len(), 1)).unwrap());
    let all = |rule| Recurrence::in_calendar(&calendar, rule, 1000).unwrap().all();
    assert_eq!(all("FREQ=YEARLY;BYYEARDAY=-1;COUNT=3"), Ok(vec![1998, 2026, 3025]));
    assert_eq!(all("FREQ=YEARLY;BYYEARDAY=999;COUNT=2"), Ok(vec![1998, 3025]));
    assert_eq!(
        all("FREQ=YEARLY;BYMONTH=18;BYMONTHDAY=1;SKIP=FORWARD;COUNT=2"),
        Ok(vec![1952, 2027])
    );
    assert_eq!(
        all("FREQ=MONTHLY;INTERVAL=9;BYMONTHDAY=56;SKIP=BACKWARD;COUNT=3"),
        Ok(vec![1055, 1559, 2026])
    );
}
