//! Japan's old eras, and the era years of South-East Asia, which turn in mid-month.

use crate::support::*;

fn era_and_year(calendar: &Calendar, fixed: i64) -> (String, i64) {
    let era = calendar.part(fixed, EPACT_PART_ERA).unwrap() as i32;
    let code = string(call!(epact_era_code(calendar.0, era)).unwrap());
    (code, calendar.part(fixed, EPACT_PART_YEAR_OF_ERA).unwrap())
}

#[test]
fn a_japanese_date_has_the_era_of_its_court() {
    let cases = [
        ("kyureki", "645-06-18", "ce", 645),
        ("kyureki", "645-06-19", "taika", 1),
        ("kyureki", "654-12-01", "hakuchi", 5),
        ("kyureki", "655-01-01", "ce", 655),
        ("kyureki", "700-01-01", "ce", 700),
        ("kyureki", "749-05-01", "tenpyo-kanpo", 1),
        ("kyureki", "1332-01-01", "genko-1331", 2),
        ("kyureki:court=north", "1332-01-01", "gentoku", 4),
        ("kyureki:court=north", "1337-01-01", "kenmu", 4),
        ("kyureki", "1392-10L-04", "genchu", 9),
        ("kyureki", "1392-10L-05", "meitoku", 3),
        ("kyureki:court=north", "1391-01-01", "meitoku", 2),
        ("kyureki", "1832-11L-01", "tenpo", 3),
        ("kyureki", "1868-09-07", "keio", 4),
        ("kyureki", "1868-09-08", "meiji", 1),
        ("kyureki:continued=yes", "2025-06L-01", "reiwa", 7),
    ];
    for (spec, text, code, year) in cases {
        let calendar = Calendar::open(spec);
        let fixed = calendar.day(text);
        assert_eq!(era_and_year(&calendar, fixed), (code.to_owned(), year), "{spec} {text}");
        let era = calendar.part(fixed, EPACT_PART_ERA).unwrap() as i32;
        assert_eq!(call!(epact_era_to_year(calendar.0, era, year as i32)), Ok(date(text).year));
    }
    let meiji = epact_kyureki { era: 245, year: 5, month: 12, leap_month: 0, day: 2 };
    assert_eq!(call!(epact_kyureki_to_fixed(&meiji)), Ok(day(1872, 12, 31)));
    let too_early = epact_kyureki { year: 1, month: 9, day: 7, ..meiji };
    assert_eq!(call!(epact_kyureki_to_fixed(&too_early)), Err(EPACT_ERROR_YEAR));
}

#[test]
#[ignore = "needs the reference vectors, in EPACT_VECTORS"]
fn every_japanese_era_begins_on_the_day_in_its_vectors() {
    let [south, north] = ["kyureki", "kyureki:court=north"].map(Calendar::open);
    for (row, era) in vectors_table::<String>("months/kyureki-eras.tsv").1.iter().zip(2..) {
        let number = |column: usize| row[column].parse::<i64>().unwrap();
        let calendar = if row[6] == "north" { &north } else { &south };
        let expected = vec![era, 1, number(2), number(3), number(4)];
        assert_eq!(calendar.fields(number(0)), Ok(expected), "{row:?}");
        assert!(calendar.part(number(0) - 1, EPACT_PART_ERA).unwrap() < era, "{row:?}");
    }
}

#[test]
fn an_era_year_can_turn_in_mid_month() {
    // New Year's Day in Myanmar, Loeng Sak, the day after Visak Bochea, and Thailand's 1 January.
    let cases = [
        ("myanmar", day(2027, 4, 17), 1389),
        ("thai-lunar", day(2024, 4, 16), 1386),
        ("khmer", day(2024, 4, 16), 1386),
        ("khmer:era=buddhist", day(2024, 5, 23), 2568),
        ("thai-lunar:era=buddhist", day(2025, 1, 1), 2568),
    ];
    for (spec, first, year) in cases {
        let calendar = Calendar::open(spec);
        for (fixed, year) in [(first - 1, year - 1), (first, year)] {
            assert_eq!(calendar.part(fixed, EPACT_PART_YEAR_OF_ERA), Ok(year), "{spec}");
            assert_eq!(calendar.fields(fixed).unwrap()[0], year, "{spec}");
        }
        assert_eq!(
            calendar.part(first - 1, EPACT_PART_YEAR),
            calendar.part(first, EPACT_PART_YEAR)
        );
    }
}

#[test]
fn a_date_that_comes_twice_in_an_era_year_is_late_the_second_time() {
    let late_tagu = epact_myanmar { year: 1388, month: 1, leap_month: 0, day: 10, late: 1 };
    assert_eq!(call!(epact_myanmar_from_fixed(day(2027, 4, 16))), Ok(late_tagu));

    // Year 1386 began on day 8 of month 5, and 1387 on day 19.
    let khmer = Calendar::open("khmer");
    assert_eq!(khmer.fixed_from_fields(&[1386, 5, 0, 8, 0]), Ok(day(2024, 4, 16)));
    assert_eq!(khmer.fixed_from_fields(&[1386, 5, 0, 8, 1]), Ok(day(2025, 4, 5)));
    assert_eq!(khmer.fixed_from_fields(&[1386, 5, 0, 7, 0]), Ok(day(2025, 4, 4)));
    assert_eq!(khmer.fixed_from_fields(&[1386, 6, 0, 1, 1]), Err(EPACT_ERROR_LEAP));
}

#[test]
fn a_full_moon_ends_the_waxing_fortnight() {
    // Thadingyut, Visakha Bucha and Visak Bochea.
    let full_moons = [
        ("myanmar", day(2024, 10, 17)),
        ("thai-lunar", day(2024, 5, 22)),
        ("khmer", day(2024, 5, 22)),
    ];
    for (id, full_moon) in full_moons {
        let calendar = Calendar::open(id);
        let parts = |fixed| {
            [EPACT_PART_FORTNIGHT, EPACT_PART_DAY_OF_FORTNIGHT]
                .map(|part| calendar.part(fixed, part).unwrap())
        };
        assert_eq!([parts(full_moon), parts(full_moon + 1)], [[1, 15], [2, 1]], "{id}");
    }
}
