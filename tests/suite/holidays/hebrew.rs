//! Hebrew birthdays and yahrzeits.

use crate::support::*;

fn yahrzeit_and_birthday(fixed: i64, year: i32) -> [Answer<i64>; 2] {
    [call!(epact_hebrew_yahrzeit(fixed, year)), call!(epact_hebrew_birthday(fixed, year))]
}

#[test]
fn each_custom_gives_its_known_day() {
    for row in table::<i64>(include_str!("hebrew_anniversaries.tsv")).1 {
        assert_eq!(
            yahrzeit_and_birthday(row[0], row[1] as i32),
            [Ok(row[2]), Ok(row[3])],
            "{row:?}"
        );
    }
}

#[test]
#[ignore = "needs the reference vectors, in EPACT_VECTORS"]
fn anniversaries_match_their_vectors() {
    for row in vectors_table::<i64>("hebrew-anniversaries.tsv").1 {
        assert_eq!(
            yahrzeit_and_birthday(row[0], row[1] as i32),
            [Ok(row[2]), Ok(row[3])],
            "{row:?}"
        );
    }
}

#[test]
fn there_is_no_anniversary_before_the_event() {
    let (fixed, none) = (day(2024, 1, 1), Err(EPACT_ERROR_NOT_FOUND));
    assert_eq!(yahrzeit_and_birthday(fixed, 5784), [none, Ok(fixed)]);
    assert_eq!(yahrzeit_and_birthday(fixed, 2030), [none; 2]);
    assert_eq!(yahrzeit_and_birthday(fixed, i32::MAX), [Err(EPACT_ERROR_OUT_OF_RANGE); 2]);
}
