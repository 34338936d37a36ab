//! Seeded properties of arithmetic, in every calendar with months.

use crate::invariants::{calendars_with_months, random_day};
use crate::support::*;

const INTERVALS: [epact_interval; 6] = [
    EPACT_INTERVAL_DAY, EPACT_INTERVAL_WEEK, EPACT_INTERVAL_MONTH, EPACT_INTERVAL_QUARTER,
    EPACT_INTERVAL_YEAR, EPACT_INTERVAL_THURSDAY,
];

/// Calls `check` with pairs of days up to four years apart, well inside each calendar's range.
fn for_pairs(seed: u64, check: impl Fn(&Calendar, i64, i64)) {
    let mut random = Random(seed);
    for calendar in calendars_with_months() {
        let info = calendar.info();
        for round in 0..6 {
            let centre = match round {
                0 if calendar.id() == "julian-gregorian" => day(1752, 9, 14),
                _ => random_day(&calendar, &mut random).clamp(info.first + 3000, info.last - 3000),
            };
            for _ in 0..120 {
                let from = centre + random.between(-400, 400);
                let years = (random.between(-3, 3) as f64 * info.mean_year) as i64;
                let spread = [8, 40, 200][random.between(0, 2) as usize];
                check(&calendar, from, from + years + random.between(-spread, spread));
            }
        }
    }
}

#[test]
fn a_day_lies_between_its_floor_and_its_ceiling() {
    for_pairs(6, |calendar, day, _| {
        for interval in INTERVALS {
            let floor = |day| call!(epact_floor(calendar.0, day, interval)).unwrap();
            let last = call!(epact_last_day(calendar.0, day, interval)).unwrap();
            let ceiling = call!(epact_ceiling(calendar.0, day, interval)).unwrap();
            let holds = (floor(day)..=last).contains(&day)
                && (floor(last), floor(last + 1)) == (floor(day), last + 1)
                && ceiling == if floor(day) == day { day } else { last + 1 };
            assert!(holds, "{} {day} interval {interval}", calendar.id());
        }
    });
}

#[test]
fn from_plus_the_period_is_to() {
    for_pairs(7, |calendar, from, to| {
        let period = call!(epact_diff_period(calendar.0, from, to)).unwrap();
        let case = format!(
            "{} {:?} {:?} {period:?}",
            calendar.id(),
            calendar.date(from),
            calendar.date(to)
        );
        assert_eq!(call!(epact_add_period(calendar.0, from, &period, CLAMP)), Ok(to), "{case}");
        let parts = [period.years, period.months, period.days];
        assert!(
            parts.iter().all(|part| part * (to - from) >= 0) && period.days.abs() < 50,
            "{case}"
        );
    });
}

#[test]
fn a_difference_is_the_most_units_that_fit() {
    for_pairs(8, |calendar, from, to| {
        let direction = if to < from { -1 } else { 1 };
        for unit in EPACT_UNIT_DAYS..=EPACT_UNIT_MEAN_YEARS {
            let count = calendar.diff(from, to, unit).unwrap();
            let beyond = |count, overflow| {
                calendar.add(from, count, unit, overflow).map(|day| (day - to) * direction)
            };
            let case = format!(
                "{} {:?} {:?} unit {unit}",
                calendar.id(),
                calendar.date(from),
                calendar.date(to)
            );
            assert!(beyond(count, CLAMP).unwrap() <= 0, "{case}");
            // Where one more unit needs clamping, the unclamped date is what passed `to`.
            assert!(beyond(count + direction, REJECT).unwrap_or(1) > 0, "{case}");
        }
    });
}

#[test]
fn series_and_boundaries_match_a_walk() {
    for_pairs(9, |calendar, from, to| {
        let to = if from % 8 == 0 { to } else { from + (to - from) % 20 };
        let interval = INTERVALS[from.rem_euclid(6) as usize];
        let is_start = |&day: &i64| call!(epact_floor(calendar.0, day, interval)) == Ok(day);
        let (low, high, direction) = (from.min(to), from.max(to), if to < from { -1 } else { 1 });
        let mut starts: Vec<i64> = (low..=high).filter(is_start).collect();
        let crossed = starts.iter().filter(|&&day| day != low).count() as i64;
        assert_eq!(
            call!(epact_diff_boundaries(calendar.0, from, to, interval)),
            Ok(direction * crossed)
        );
        starts.retain(|&day| day != to);
        starts.sort_by_key(|day| day * direction);
        for step in [1, 3] {
            let expected = starts.iter().copied().step_by(step as usize).collect();
            let found = list!(epact_series(calendar.0, from, to, interval, step * direction));
            assert_eq!(found, Ok(expected), "{} {from} {to} interval {interval}", calendar.id());
        }
    });
}

#[test]
fn a_day_is_rebuilt_from_its_parts() {
    for_pairs(10, |calendar, day, _| {
        let part = |part| calendar.part(day, part).unwrap() as i32;
        let (year, week_year, week) =
            (part(EPACT_PART_YEAR), part(EPACT_PART_WEEK_YEAR), part(EPACT_PART_WEEK));
        assert_eq!(
            call!(epact_make_ordinal_date(calendar.0, year, part(EPACT_PART_DAY_OF_YEAR), REJECT)),
            Ok(day)
        );
        assert_eq!(
            call!(epact_make_week_date(
                calendar.0,
                week_year,
                week,
                part(EPACT_PART_WEEKDAY),
                REJECT
            )),
            Ok(day)
        );
        let span = call!(epact_week_span(calendar.0, week_year, week)).unwrap();
        assert_eq!(span.first + i64::from(part(EPACT_PART_POSITION_IN_WEEK)) - 1, day);
        let quarter =
            call!(epact_quarter_span(calendar.0, year, part(EPACT_PART_QUARTER))).unwrap();
        assert_eq!(call!(epact_floor(calendar.0, day, EPACT_INTERVAL_QUARTER)), Ok(quarter.first));
        let in_month = call!(epact_week_of_month(calendar.0, day)).unwrap();
        let month = call!(epact_month_describe(
            calendar.0, in_month.year, in_month.month, in_month.leap_month
        ));
        assert!((1..=month.unwrap().weeks).contains(&in_month.week), "{} {day}", calendar.id());
    });
}

#[test]
fn huge_counts_are_exact_or_out_of_range() {
    for calendar in calendars_with_months() {
        let start = day(2001, 9, 11).min(calendar.info().last);
        let id = calendar.id();
        for unit in EPACT_UNIT_DAYS..=EPACT_UNIT_MEAN_YEARS {
            for count in [i64::MIN, i64::MIN / 7, -(1 << 33), 1 << 33, i64::MAX / 3, i64::MAX] {
                assert_eq!(
                    calendar.add(start, count, unit, CLAMP),
                    Err(EPACT_ERROR_OUT_OF_RANGE),
                    "{id}"
                );
            }
        }
        // Starting on a day that every month has leaves nothing to clamp but skipped days.
        let start = call!(epact_floor(calendar.0, start, EPACT_INTERVAL_YEAR)).unwrap();
        let most = if calendar.info().last == 1 << 32 { 100_000_000 } else { 20_000 };
        for count in [-most, most].into_iter().filter(|_| id != "kyureki") {
            let far = calendar.add(start, count, EPACT_UNIT_MONTHS, CLAMP).unwrap();
            assert_eq!(
                call!(epact_diff_boundaries(calendar.0, start, far, EPACT_INTERVAL_MONTH)),
                Ok(count),
                "{id}"
            );
        }
    }
}

/// Months are counted by the mean lunation, so check that against counting them one by one.
#[test]
fn lunar_months_are_counted_exactly() {
    for id in ["hebrew", "chinese", "tibetan", "hindu-old-lunar", "samaritan"] {
        let calendar = Calendar::open(id);
        let year = |number| call!(epact_year_describe(calendar.0, number)).unwrap();
        let months: i32 = (0..3000).map(|number| year(number).months).sum();
        let (first, last) = (year(0).span.first, year(3000).span.first);
        assert_eq!(
            call!(epact_diff_boundaries(calendar.0, first, last, EPACT_INTERVAL_MONTH)),
            Ok(months.into()),
            "{id}"
        );
    }
}
