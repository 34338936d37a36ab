//! Month starts that the caller supplies, and the Hijri `shift` option.

use crate::support::*;

fn with_starts(spec: &str, starts: &[(i32, i32, i64)]) -> Result<Calendar, Refusal> {
    let starts: Vec<_> = starts
        .iter()
        .map(|&(year, month, fixed)| epact_month_start { fixed, year, month, leap_month: 0 })
        .collect();
    // The base is freed before the new handle is used.
    let base = Calendar::open(spec);
    explained!(epact_calendar_with_month_starts(base.0, starts.as_ptr(), starts.len()))
        .map(Calendar)
}

#[test]
fn a_shift_gives_each_day_a_neighbour_s_date() {
    for (id, shift) in
        [("islamic-civil", -1), ("islamic-umalqura", 2), ("islamic-observational", 1)]
    {
        let (plain, shifted) =
            (Calendar::open(id), Calendar::open(&format!("{id}:shift={shift:+}")));
        for fixed in day(2024, 1, 1)..day(2025, 2, 1) {
            assert_eq!(shifted.date(fixed), plain.date(fixed + shift));
        }
    }
}

#[test]
fn announced_hijri_months_replace_the_table_s() {
    // Umm al-Qura began Ramadan 1446 on 1 March 2025, and Shawwal on the 30th. Here both are a day later.
    let late = with_starts(
        "islamic-umalqura",
        &[(1446, 10, day(2025, 3, 31)), (1446, 9, day(2025, 3, 2))],
    )
    .unwrap();
    let dates =
        [(3, 1), (3, 2), (3, 31), (4, 29)].map(|(month, date)| late.date(day(2025, month, date)));
    assert_eq!(
        dates,
        ["1446-08-30", "1446-09-01", "1446-10-01", "1446-11-01"].map(|text| Ok(date(text)))
    );
    assert_eq!(late.add(late.day("1446-08-01"), 1, EPACT_UNIT_MONTHS, REJECT), Ok(day(2025, 3, 2)));

    // A new year moves the end of the year before.
    let civil = with_starts("islamic-civil", &[(1447, 1, day(2025, 6, 28))]).unwrap();
    assert_eq!(civil.date(day(2025, 6, 27)), Ok(date("1446-12-30")));
    let basis = [27, 28].map(|date| call!(epact_calendar_basis(civil.0, day(2025, 6, date))));
    assert_eq!(basis, [Ok(EPACT_BASIS_RULE), Ok(EPACT_BASIS_RECORD)]);
}

#[test]
fn impossible_starts_are_refused() {
    let march = |date| day(2025, 3, date);
    let cases: [(&str, &[_], epact_status, &str); 8] = [
        (
            "islamic-umalqura",
            &[(1446, 9, march(2))],
            EPACT_ERROR_BAD_ARGUMENT,
            "1446-09 would have 28 days",
        ),
        (
            "islamic-umalqura",
            &[(1446, 9, march(3))],
            EPACT_ERROR_BAD_ARGUMENT,
            "1446-08 would have 31 days",
        ),
        (
            "islamic-umalqura",
            &[(1446, 9, march(1)), (1446, 9, march(2))],
            EPACT_ERROR_BAD_ARGUMENT,
            "two starts",
        ),
        ("islamic-umalqura", &[(1446, 9, i64::MIN)], EPACT_ERROR_BAD_ARGUMENT, "days from"),
        ("islamic-umalqura", &[(1446, 13, march(1))], EPACT_ERROR_MONTH, "no such month"),
        ("islamic-umalqura", &[(i32::MAX, 1, march(1))], EPACT_ERROR_OUT_OF_RANGE, "out of range"),
        ("gregorian", &[(2025, 3, march(2))], EPACT_ERROR_UNSUPPORTED, "cannot be moved"),
        (
            "nepali:years=announced",
            &[(2084, 2, day(2027, 5, 15))],
            EPACT_ERROR_BAD_ARGUMENT,
            "2084-03 is missing",
        ),
    ];
    for (id, starts, status, sentence) in cases {
        let refusal = with_starts(id, starts).err().unwrap();
        assert!(refusal.status == status && refusal.message.contains(sentence), "{refusal:?}");
    }
}

#[test]
fn a_year_can_be_added_to_the_nepali_table() {
    let mut starts = vec![(2084, 1, day(2027, 4, 14))];
    for (month, days) in (1..).zip([31, 31, 32, 31, 31, 30, 30, 30, 29, 30, 30, 30]) {
        starts.push((2084 + month / 12, month % 12 + 1, starts.last().unwrap().2 + days));
    }
    let nepali = with_starts("nepali:years=announced", &starts).unwrap();
    for &(year, month, fixed) in &starts[..12] {
        assert_eq!(nepali.date(fixed), Ok(date(&format!("{year}-{month}-1"))));
    }
    assert_eq!(nepali.date(day(2027, 4, 13)), Ok(date("2083-12-30")));
    assert_eq!(
        (nepali.info().last, nepali.date(starts[12].2)),
        (starts[12].2 - 1, Err(EPACT_ERROR_OUT_OF_RANGE))
    );
    assert_eq!(nepali.fixed(date("2085-01-01")), Err(EPACT_ERROR_OUT_OF_RANGE));
    assert!(
        with_starts("nepali:years=announced", &starts[..12])
            .err()
            .unwrap()
            .message
            .contains("2085-01 is missing")
    );
}

#[test]
fn predicted_nepali_months_make_way_for_supplied_years() {
    // Sixteen years of 365 days end four days before the prediction does.
    let lengths = [31, 31, 32, 31, 31, 30, 30, 30, 29, 30, 30, 30].repeat(16);
    let mut starts = vec![(2084, 1, day(2027, 4, 14))];
    for (month, days) in (1..).zip(lengths) {
        starts.push((2084 + month / 12, month % 12 + 1, starts.last().unwrap().2 + days));
    }
    let (nepali, predicted) = (with_starts("nepali", &starts).unwrap(), Calendar::open("nepali"));
    let basis = |fixed| call!(epact_calendar_basis(nepali.0, fixed)).unwrap();
    for &(year, month, fixed) in &starts {
        assert_eq!(nepali.date(fixed), Ok(date(&format!("{year}-{month}-1"))));
        assert_eq!(basis(fixed), EPACT_BASIS_RECORD);
    }
    for month in 2..=12 {
        let first = nepali.day(&format!("2100-{month}-1"));
        assert!((29..=32).contains(&nepali.part(first - 1, EPACT_PART_DAYS_IN_MONTH).unwrap()));
        assert_eq!(basis(first), EPACT_BASIS_APPROXIMATION);
    }
    assert_eq!(nepali.day("2101-01-01"), predicted.day("2101-01-01"));
}
