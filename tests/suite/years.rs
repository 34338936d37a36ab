//! Years, months, weeks, eras and names. The figures are from the manuals of the Elixir packages
//! Calendars, ex_cldr_calendars and Calendar.ISO, and of Elm's elm-time.

use crate::support::*;

fn year(id: &str, number: i32) -> epact_year_info {
    let calendar = Calendar::open(id);
    call!(epact_year_describe(calendar.0, number)).unwrap()
}

#[test]
fn leap_years_and_lengths() {
    let leap =
        |id, years: &[i32]| years.iter().map(|&number| year(id, number).leap).collect::<Vec<_>>();
    assert_eq!(leap("gregorian", &[2016, 2018, 400, 500, 504]), [1, 0, 1, 0, 1]);
    assert_eq!(leap("julian", &[2000, 2001, 1900]), [1, 0, 1]);
    assert_eq!(leap("islamic-civil", &[1421, 1422, 1423, 1424]), [0, 0, 1, 0]);
    assert_eq!(leap("iso-week", &[2020, 2021]), [1, 0]);
    assert_eq!(leap("egyptian", &[2020, 2021, 2022, 2023]), [0; 4]);
    assert_eq!(
        [2020, 2021]
            .map(|number| (year("iso-week", number).weeks, year("gregorian", number).weeks)),
        [(53, 53), (52, 52)]
    );
    assert_eq!((year("julian", 2000).days, year("islamic-civil", 1422).days), (366, 354));
    assert_eq!(year("julian", 2001).span, epact_span { first: 730_499, last: 730_863 });
    assert_eq!(year("bahai", 6).span.first, day(1849, 3, 21));
    let leap_months =
        [("chinese", 2025), ("chinese", 2026), ("hebrew", 5784), ("tibetan", 2146), ("bahai", 158)];
    assert_eq!(
        leap_months.map(|(id, number)| year(id, number)).map(|info| (info.leap_month, info.months)),
        [(6, 13), (0, 12), (5, 13), (1, 13), (18, 20)]
    );
}

#[test]
fn months_with_and_without_a_year() {
    let [gregorian, hebrew, nrf, tibetan] =
        ["gregorian", "hebrew", "nrf", "tibetan"].map(Calendar::open);
    assert_eq!(
        [2016, 2018].map(|year| call!(epact_month_describe(gregorian.0, year, 2, 0)).unwrap().days),
        [29, 28]
    );
    let lengths = |calendar: &Calendar, month, leap| {
        call!(epact_month_length_range(calendar.0, month, leap))
            .map(|found| (found.fewest, found.most))
    };
    assert_eq!(
        [1, 2, 13].map(|month| lengths(&gregorian, month, 0)),
        [Ok((31, 31)), Ok((28, 29)), Err(EPACT_ERROR_MONTH)]
    );
    assert_eq!([2, 12].map(|month| lengths(&nrf, month, 0)), [Ok((35, 35)), Ok((28, 35))]);
    assert_eq!(
        [5, 6].map(|month| lengths(&hebrew, month, 1)),
        [Ok((30, 30)), Err(EPACT_ERROR_LEAP)]
    );

    let civil = Calendar::open("islamic-civil");
    assert_eq!(
        [1, 2, 12].map(|month| lengths(&civil, month, 0)),
        [Ok((30, 30)), Ok((29, 29)), Ok((29, 30))]
    );

    // CALENDRICA has this short month too.
    let babylonian = Calendar::open("babylonian");
    assert_eq!(call!(epact_month_describe(babylonian.0, 4703, 6, 0)).unwrap().days, 28);
    assert_eq!(lengths(&babylonian, 6, 0), Ok((28, 31)));
    assert_eq!(
        [6, 3].map(|month| lengths(&babylonian, month, 1)),
        [Ok((28, 31)), Err(EPACT_ERROR_LEAP)]
    );

    let months = list!(epact_year_months(tibetan.0, 2146)).unwrap();
    assert_eq!(
        [0, 1].map(|at| (months[at].month, months[at].leap_month, months[at].ordinal)),
        [(1, 1, 1), (1, 0, 2)]
    );
    let count =
        |year, month, day| call!(epact_month_day_occurrences(tibetan.0, year, month, 0, day));
    assert_eq!([count(2104, 1, 1), count(2128, 7, 23), count(2155, 5, 21)], [Ok(0), Ok(1), Ok(2)]);
}

#[test]
fn the_parts_of_a_day() {
    let (julian, gregorian) = (Calendar::open("julian"), Calendar::open("gregorian"));
    let parts = [
        (EPACT_PART_DAY, 29),
        (EPACT_PART_WEEKDAY, 2),
        (EPACT_PART_POSITION_IN_WEEK, 2),
        (EPACT_PART_WEEKEND, 0),
        (EPACT_PART_DAY_OF_YEAR, 241),
        (EPACT_PART_DAYS_IN_MONTH, 31),
        (EPACT_PART_DAYS_REMAINING_IN_MONTH, 2),
        (EPACT_PART_DAYS_REMAINING_IN_YEAR, 124),
        (EPACT_PART_QUARTER, 3),
        (EPACT_PART_WEEKS_IN_YEAR, 52),
        (EPACT_PART_EXTENDED_YEAR, 2001),
        (EPACT_PART_CYCLIC_YEAR, 2001),
    ];
    for (part, value) in parts {
        assert_eq!(julian.part(730_739, part), Ok(value), "part {part}");
    }
    let eras = [
        ("0-01-01", [0, 1, 366]),
        ("1-01-01", [1, 1, 1]),
        ("0-12-30", [0, 1, 2]),
        ("-1-12-31", [0, 2, 367]),
    ];
    for (text, expected) in eras {
        let parts = [EPACT_PART_ERA, EPACT_PART_YEAR_OF_ERA, EPACT_PART_DAY_OF_ERA];
        assert_eq!(parts.map(|part| gregorian.part(gregorian.day(text), part).unwrap()), expected);
    }
    let cases = [
        ("japanese", day(2019, 5, 2), EPACT_PART_DAY_OF_ERA, Ok(2)),
        (
            "japanese",
            day(1873, 1, 1),
            EPACT_PART_DAY_OF_ERA,
            Ok(day(1873, 1, 1) - day(1868, 10, 22)),
        ),
        ("nepali:years=announced", day(2027, 4, 13), EPACT_PART_WEEK_OF_MONTH, Ok(1)),
        ("islamic-civil", 227_015, EPACT_PART_DAY_OF_ERA, Ok(1)),
        ("hebrew", day(2025, 3, 1), EPACT_PART_ERA, Ok(1)),
        ("hebrew", day(2025, 3, 1), EPACT_PART_RELATED_GREGORIAN_YEAR, Ok(2024)),
        ("iso-week", day(2020, 6, 1), EPACT_PART_RELATED_GREGORIAN_YEAR, Ok(2020)),
        ("chinese", day(2025, 3, 1), EPACT_PART_ERA, Err(EPACT_ERROR_UNSUPPORTED)),
        ("coptic", day(2025, 9, 8), EPACT_PART_QUARTER, Ok(4)),
        ("bahai", day(2025, 6, 23), EPACT_PART_QUARTER, Ok(1)),
        ("unix", day(2025, 3, 1), EPACT_PART_WEEKDAY, Ok(6)),
        ("unix", day(2025, 3, 1), EPACT_PART_MONTH, Err(EPACT_ERROR_UNSUPPORTED)),
    ];
    for (id, fixed, part, expected) in cases {
        assert_eq!(Calendar::open(id).part(fixed, part), expected, "{id} part {part}");
    }
    let japanese = Calendar::open("japanese");
    assert_eq!(
        [31, 32, 0].map(|year| call!(epact_era_to_year(japanese.0, 5, year))),
        [Ok(2019), Err(EPACT_ERROR_YEAR), Err(EPACT_ERROR_YEAR)]
    );
}

#[test]
fn weeks_follow_the_handle_s_rule() {
    let (iso, american) =
        (Calendar::open("gregorian"), Calendar::open("gregorian:week_start=sun,min_days=1"));
    let week = |calendar: &Calendar, fixed| {
        [EPACT_PART_WEEK_YEAR, EPACT_PART_WEEK, EPACT_PART_POSITION_IN_WEEK]
            .map(|part| calendar.part(fixed, part).unwrap())
    };
    assert_eq!(week(&iso, day(2024, 12, 31)), [2025, 1, 2]);
    assert_eq!(
        (week(&iso, day(2021, 1, 1)), week(&american, day(2021, 1, 1))),
        ([2020, 53, 5], [2021, 1, 6])
    );
    assert_eq!(
        call!(epact_week_span(american.0, 2021, 1)),
        Ok(epact_span { first: day(2020, 12, 27), last: day(2021, 1, 2) })
    );
    assert_eq!(call!(epact_week_span(iso.0, 2021, 53)), Err(EPACT_ERROR_WEEK));
    assert_eq!(
        call!(epact_week_of_month(iso.0, day(2021, 1, 1))),
        Ok(epact_month_week { year: 2020, month: 12, leap_month: 0, week: 5 })
    );
    assert_eq!(american.part(day(2021, 1, 3), EPACT_PART_WEEK_OF_MONTH), Ok(2));

    let rule = epact_week_rule { first_weekday: EPACT_SATURDAY, min_days: 1, weekend: 1 << 4 };
    let iranian = Calendar(call!(epact_calendar_with_week_rule(iso.0, &rule)).unwrap());
    assert_eq!(call!(epact_calendar_week_rule(iranian.0)), Ok(rule));
    assert_eq!(
        [1, 2].map(|date| iranian.part(day(2021, 1, date), EPACT_PART_WEEKEND)),
        [Ok(1), Ok(0)]
    );
    assert_eq!(
        call!(epact_calendar_with_week_rule(iso.0, &epact_week_rule { min_days: 0, ..rule })),
        Err(EPACT_ERROR_BAD_ARGUMENT)
    );
    let nrf = Calendar::open("nrf");
    assert_eq!(call!(epact_calendar_with_week_rule(nrf.0, &rule)), Err(EPACT_ERROR_UNSUPPORTED));
}

#[test]
fn months_and_weekdays_have_english_names() {
    let cases = [
        ("julian", [2001, 4, 0], "April"),
        ("islamic-civil", [1422, 9, 0], "Ramadan"),
        ("hebrew", [5778, 6, 0], "Adar"),
        ("hebrew", [5784, 5, 1], "Adar I"),
        ("hebrew", [5784, 6, 0], "Adar II"),
        ("chinese", [2025, 6, 1], "Leap Sixth Month"),
        ("bahai", [158, 18, 1], "Ayyám-i-Há"),
        ("nrf", [2023, 12, 0], "January"),
        ("fiscal-months:starts=10", [2025, 1, 0], "October"),
    ];
    for (id, [year, month, leap], name) in cases {
        let calendar = Calendar::open(id);
        assert_eq!(text!(epact_month_name(calendar.0, year, month, leap)).unwrap(), name);
    }
    let (hebrew, islamic) = (Calendar::open("hebrew"), Calendar::open("islamic"));
    assert_eq!(text!(epact_month_name(hebrew.0, 5778, 5, 1)), Err(EPACT_ERROR_LEAP));
    assert_eq!(
        [&hebrew, &islamic]
            .map(|calendar| text!(epact_weekday_name(calendar.0, EPACT_SUNDAY)).unwrap()),
        ["Sunday", "al-ahad"]
    );
}

/// The names of 2024-02-20 are from the Python package lunar_python.
#[test]
fn sexagenary_names_and_animals() {
    let [chinese, vietnamese, hebrew] = ["chinese", "vietnamese", "hebrew"].map(Calendar::open);
    let places = call!(epact_sexagenary_from_fixed(chinese.0, day(2024, 2, 20))).unwrap();
    let names = [places.year, places.month, places.day]
        .map(|place| text!(epact_sexagenary_name(place, EPACT_SPELLING_HAN)).unwrap());
    assert_eq!(names, ["甲辰", "丙寅", "甲寅"]);
    assert_eq!(text!(epact_sexagenary_name(60, EPACT_SPELLING_PINYIN)).unwrap(), "gui-hai");
    assert_eq!(
        text!(epact_sexagenary_name(61, EPACT_SPELLING_PINYIN)),
        Err(EPACT_ERROR_BAD_ARGUMENT)
    );
    assert_eq!(
        [&chinese, &vietnamese]
            .map(|calendar| text!(epact_zodiac_animal(calendar.0, 2023)).unwrap()),
        ["Rabbit", "Cat"]
    );
    assert_eq!(text!(epact_zodiac_animal(hebrew.0, 2023)), Err(EPACT_ERROR_UNSUPPORTED));
}

#[test]
fn olympiads_and_years_of_rome() {
    for (julian, auc, cycle, year) in
        [(-776, -23, 1, 1), (-754, -1, 6, 3), (-753, 1, 6, 4), (-1, 753, 194, 4), (1, 754, 195, 1)]
    {
        let olympiad = epact_olympiad { cycle, year };
        assert_eq!(
            (call!(epact_auc_from_julian_year(julian)), call!(epact_auc_to_julian_year(auc))),
            (Ok(auc), Ok(julian))
        );
        assert_eq!(call!(epact_olympiad_from_julian_year(julian)), Ok(olympiad));
        assert_eq!(call!(epact_olympiad_to_julian_year(&olympiad)), Ok(julian));
    }
    assert_eq!(
        [0, i32::MAX].map(|year| call!(epact_auc_from_julian_year(year))),
        [Err(EPACT_ERROR_YEAR), Err(EPACT_ERROR_OUT_OF_RANGE)]
    );
}
