//! Holidays and anniversaries. The dates of 2001 are from the manual of the Elixir package
//! Calendars, and those of 2024 from the Umm al-Qura and Hong Kong Observatory tables.

use crate::support::*;

fn dates(id: &str, year: i32) -> Answer<Vec<i64>> {
    list!(epact_holiday_dates(c(id).as_ptr(), year))
}

#[test]
fn known_dates() {
    let cases = [
        ("orthodox-christmas", 2001, 1, 7),
        ("orthodox-easter", 2001, 4, 15),
        ("mawlid", 2001, 6, 4),
        ("chinese-new-year", 2001, 1, 24),
        ("chinese-new-year", 2027, 2, 6),
        ("qingming", 2001, 4, 5),
        ("dragon-festival", 2001, 6, 25),
        ("losar", 2001, 2, 24),
        ("bahai-new-year", 2001, 3, 21),
        ("naw-ruz", 2001, 3, 20),
        ("feast-of-ridvan", 2001, 4, 20),
        ("birth-of-the-bab", 2001, 10, 18),
        ("mid-autumn", 2024, 9, 17),
        ("ramadan", 2024, 3, 11),
        ("Eid_al_Fitr", 2024, 4, 10),
        ("eid-al-adha", 2024, 6, 16),
    ];
    for (id, year, month, date) in cases {
        assert_eq!(dates(id, year), Ok(vec![day(year, month, date)]), "{id}");
    }
}

#[test]
fn a_year_can_have_two_dates_or_none() {
    assert_eq!(dates("mawlid", 2015), Ok(vec![day(2015, 1, 3), day(2015, 12, 24)]));
    // Julian Christmas slid from 31 December into January as the calendars drew apart.
    assert_eq!(
        [1099, 1100, 1101].map(|year| dates("orthodox-christmas", year)),
        [vec![day(1099, 12, 31)], vec![], vec![day(1101, 1, 1)]].map(Ok)
    );
}

#[test]
fn every_holiday_is_listed_and_covers_the_promised_years() {
    for holiday in list!(epact_holiday_list()).unwrap() {
        let id = string(holiday.id);
        let found = explained!(epact_holiday_describe(holiday.id)).unwrap();
        assert_eq!(
            (string(found.name), string(found.calendar)),
            (string(holiday.name), Calendar::open(&string(holiday.calendar)).id())
        );
        for first_year in [-2999, -2, 2020, 9990] {
            let mut count = 0;
            for year in first_year..first_year + 10 {
                let found = dates(&id, year).unwrap();
                assert!(
                    found.len() <= 2
                        && found
                            .iter()
                            .all(|date| (day(year, 1, 1)..=day(year, 12, 31)).contains(date))
                );
                count += found.len();
            }
            assert!((9..=11).contains(&count), "{id} from {first_year}");
        }
        assert_eq!(
            [i32::MIN, i32::MAX].map(|year| dates(&id, year)),
            [const { Err(EPACT_ERROR_OUT_OF_RANGE) }; 2]
        );
    }
    let is_covered =
        [-4001, -4000, 10_010, 10_011].map(|year| dates("astronomical-easter", year).is_ok());
    assert_eq!(is_covered, [false, true, true, false]);
    assert_eq!(dates("eastre", 2024), Err(EPACT_ERROR_UNKNOWN_NAME));
    assert!(
        explained!(epact_holiday_describe(c"eastre".as_ptr()))
            .unwrap_err()
            .message
            .contains("\"easter\"")
    );
}

#[test]
fn any_month_and_day_can_be_found_in_a_gregorian_year() {
    let find = |id, [month, leap, date]: [i32; 3], year, overflow| {
        let calendar = Calendar::open(id);
        list!(epact_anniversary_dates(calendar.0, month, leap, date, year, overflow))
    };
    assert_eq!(find("islamic-civil", [3, 0, 12], 2015, REJECT), dates("mawlid", 2015));
    assert_eq!(find("chinese", [6, 1, 1], 1987, REJECT), Ok(vec![day(1987, 7, 26)]));
    assert_eq!(
        [REJECT, CLAMP].map(|overflow| find("gregorian", [2, 0, 29], 2023, overflow)),
        [Ok(vec![]), Ok(vec![day(2023, 2, 28)])]
    );
    assert_eq!(
        [REJECT, CLAMP].map(|overflow| find("hebrew", [5, 1, 13], 2018, overflow)),
        [Ok(vec![]), Ok(vec![day(2018, 2, 28)])]
    );
    let impossible =
        [[2, 0, 30], [13, 0, 1], [2, 1, 1]].map(|numbers| find("gregorian", numbers, 2024, CLAMP));
    assert_eq!(impossible, [EPACT_ERROR_DAY, EPACT_ERROR_MONTH, EPACT_ERROR_LEAP].map(Err));
}

#[test]
fn the_manual_has_every_holiday() {
    let page = include_str!("../../docs/calendars.md");
    for holiday in list!(epact_holiday_list()).unwrap() {
        let (id, row) =
            (format!("`{}`", string(holiday.id)), format!("| `{}` | `", string(holiday.calendar)));
        assert!(page.lines().any(|line| line.starts_with(&row) && line.contains(&id)), "{id}");
    }
}
