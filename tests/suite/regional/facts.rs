//! What is known of each calendar from outside: some dates, its epoch, its first use and its names.

use crate::support::*;

#[test]
fn every_calendar_has_known_dates_and_gives_them() {
    let mut untested: Vec<String> = Calendar::all().iter().map(Calendar::id).collect();
    for row in table::<String>(include_str!("known_dates.tsv")).1 {
        let [spec, gregorian, value, source] = &row[..] else { panic!("{row:?}") };
        assert!(!source.is_empty(), "{row:?}");
        let (calendar, gregorian) = (Calendar::open(spec), date(gregorian));
        let fixed = day(gregorian.year, gregorian.month, gregorian.day);
        if let Ok(fields) = value.split(' ').map(str::parse).collect() {
            assert_eq!(calendar.fields(fixed), Ok(fields), "{row:?}");
        } else {
            assert_eq!(calendar.date(fixed), Ok(date(value)), "{row:?}");
        }
        untested.retain(|id| *id != calendar.id());
    }
    assert!(untested.is_empty(), "known_dates.tsv has no date for {untested:?}");
}

#[test]
fn an_epoch_is_the_first_day_of_the_calendar_s_count() {
    let mut calendars = Calendar::all();
    calendars.push(Calendar::open("hindu-lunar:new_year=kartika"));
    for calendar in calendars.into_iter().filter(Calendar::has_months) {
        let (id, epoch) = (calendar.id(), calendar.info().epoch);
        let first_year = match &*id {
            // Their eras count elapsed years, which begin in mid-month.
            "myanmar" | "thai-lunar" | "khmer" => {
                let years =
                    [epoch - 1, epoch].map(|day| calendar.part(day, EPACT_PART_YEAR_OF_ERA));
                assert_eq!(years, [Ok(-1), Ok(0)], "{id}");
                continue;
            }
            // The Kali Yuga began with the regular Chaitra, which a leap one precedes in this year.
            "hindu-old-solar" | "hindu-old-lunar" => {
                assert_eq!(calendar.date(epoch), Ok(date("0-01-01")), "{id}");
                continue;
            }
            "chinese" | "dangi" | "vietnamese" => -2636,
            "kyureki" => 445,
            _ => 1,
        };
        let year = call!(epact_year_describe(calendar.0, first_year)).unwrap();
        assert_eq!(year.span.first, epoch, "{id}");
    }
}

#[test]
fn a_first_use_is_the_date_that_history_gives() {
    let cases = [
        ("gregorian", "1582-10-15"),
        // 45 BC.
        ("julian", "-44-01-01"),
        ("roman", "-44-01-01"),
        ("revised-julian", "1924-03-23"),
        ("islamic-umalqura-printed", "1343-01-01"),
        ("persian", "1304-01-11"),
        ("french", "2-01-15"),
        ("indian", "1879-01-01"),
        ("nanakshahi", "535-02-01"),
    ];
    for (id, first) in cases {
        let calendar = Calendar::open(id);
        assert_eq!(calendar.date(calendar.info().first_use), Ok(date(first)), "{id}");
    }
    assert_eq!(Calendar::open("islamic-umalqura").info().first_use, day(1924, 8, 1));
    for id in ["islamic-saudi", "persian-arithmetic", "french-arithmetic"] {
        assert_eq!(Calendar::open(id).info().first_use, EPACT_FIXED_NONE, "{id}");
    }
}

#[test]
fn calendars_answer_to_the_names_that_people_use() {
    let cases = [
        ("jalali", "persian"),
        ("Shamsi", "persian"),
        ("Solar Hijri", "persian"),
        ("jewish", "hebrew"),
        ("bikram_sambat", "nepali"),
        ("thai", "buddhist"),
        ("minguo", "roc"),
        ("ethiopian", "ethiopic"),
        ("korean", "dangi"),
        ("Umm al-Qura", "islamic-umalqura"),
        ("umalqura:shift=1", "islamic-umalqura"),
        ("saka", "indian"),
        ("4-5-4", "nrf"),
        ("burmese", "myanmar"),
    ];
    for (name, id) in cases {
        assert_eq!(Calendar::open(name).id(), id);
    }
}

#[test]
fn a_name_with_several_meanings_lists_them() {
    let cases = [
        ("Hijri", ["islamic-umalqura", "islamic-civil", "persian (Solar Hijri)"]),
        ("lunar", ["chinese", "hebrew", "kyureki (Japan)"]),
        ("bengali", ["bengali", "bangladesh", "bengali-india"]),
        ("hindu", ["hindu-lunar", "tamil", "indian (the national calendar)"]),
    ];
    for (name, meanings) in cases {
        let refusal = Calendar::try_open(name).err().unwrap();
        assert_eq!(refusal.status, EPACT_ERROR_UNKNOWN_NAME);
        assert!(meanings.iter().all(|meaning| refusal.message.contains(meaning)), "{refusal:?}");
    }
}

#[test]
fn spreadsheet_serials_skip_the_day_that_never_was() {
    let serials = [(10, day(1900, 1, 10)), (59, day(1900, 2, 28)), (61, day(1900, 3, 1))];
    for (serial, fixed) in serials.into_iter().chain([(45_306, day(2024, 1, 15))]) {
        assert_eq!(call!(epact_excel_to_fixed(serial)), Ok(fixed));
        assert_eq!(call!(epact_excel_from_fixed(fixed)), Ok(serial));
    }
    assert_eq!(call!(epact_excel_to_fixed(60)), Err(EPACT_ERROR_DAY));
    assert_eq!(call!(epact_excel_to_fixed(0)), Ok(day(1899, 12, 31)));
    assert_eq!(call!(epact_excel_to_fixed(i64::MAX)), Err(EPACT_ERROR_OUT_OF_RANGE));
    assert_eq!(call!(epact_excel_1904_to_fixed(0)), Ok(day(1904, 1, 1)));
    assert_eq!(call!(epact_excel_1904_from_fixed(day(2024, 1, 15))), Ok(45_306 - 1462));
}
