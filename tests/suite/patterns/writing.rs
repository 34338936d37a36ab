//! Times, parts of dates, numerals, and the calendars with unusual years.

use super::*;

#[test]
fn times_and_dates_with_times_are_those_of_intl() {
    let evening = at(day(2024, 11, 5), 21, 5, 30);
    let mut faults = Faults::default();
    for row in include_str!("intl_times.tsv").lines().filter(|row| !row.starts_with('#')) {
        let cells: Vec<&str> = row.split('\t').collect();
        let styles = [(0, 1), (0, 2), (1, 1), (3, 1)];
        for ((date, time), &theirs) in styles.into_iter().zip(&cells[2..]) {
            let format = Format::styles(cells[1], date, time, cells[0]);
            let ours = format.datetime(evening).replace('\u{202F}', " ");
            // ICU4X has a later release of CLDR, in which these two have other words for PM.
            if !["en-IN", "ko"].contains(&cells[0]) {
                faults.compare(
                    ours.as_str(),
                    theirs,
                    &[cells[0], cells[1], &format!("{date} {time}")],
                );
            }
            let is_read = format.parse_time(theirs).is_ok_and(|it| (it.hour, it.minute) == (21, 5));
            faults.compare(is_read, true, &[cells[0], theirs]);
        }
    }
    faults.assert_none();
}

#[test]
fn a_month_with_its_year_or_its_day() {
    let rows = [
        ("gregorian", "", EPACT_DATE_STYLE_YEAR_MONTH_LONG, "November 2024"),
        ("gregorian", "en", EPACT_DATE_STYLE_YEAR_MONTH_SHORT, "11/2024"),
        ("gregorian", "en", EPACT_DATE_STYLE_MONTH_DAY_MEDIUM, "Nov 5"),
        ("gregorian", "es", EPACT_DATE_STYLE_YEAR_MONTH_LONG, "noviembre de 2024"),
        ("gregorian", "ru", EPACT_DATE_STYLE_MONTH_DAY_LONG, "5 ноября"),
        ("japanese", "ja", EPACT_DATE_STYLE_YEAR_MONTH_LONG, "令和6年11月"),
        ("persian", "fa", EPACT_DATE_STYLE_MONTH_DAY_LONG, "۱۵ آبان"),
        ("hebrew", "he", EPACT_DATE_STYLE_MONTH_DAY_LONG, "ד׳ בחשוון"),
    ];
    for (spec, locale, style, text) in rows {
        assert_eq!(Format::style(spec, style, locale).date(day(2024, 11, 5)), text);
    }
    let calendar = Calendar::open("gregorian");
    for (date, time) in [(0, 0), (14, 0), (5, 1), (1, 5)] {
        let outcome = explained!(epact_format_for_styles(calendar.0, date, time, null()));
        assert_eq!(cause(outcome).0, EPACT_ERROR_BAD_ARGUMENT);
    }
}

#[test]
fn numbering_systems() {
    let rows = [
        ("hebrew", "he-u-nu-hebr", "d בMMMM y", (2024, 1, 25), "ט״ו בשבט תשפ״ד"),
        ("chinese", "zh-u-nu-hanidays", "r年MMMMd", (2025, 1, 22), "2024年腊月廿三"),
        ("gregorian", "zh-u-nu-hanidec", "y年M月d日", (2024, 1, 25), "二〇二四年一月二五日"),
        ("japanese", "ja-u-nu-jpan", "Gy年M月d日", (2019, 4, 30), "平成三十一年四月三十日"),
        ("gregorian", "ja-u-nu-jpan", "y年M月d日", (2024, 10, 1), "二千二十四年十月一日"),
        ("gregorian", "hi-u-nu-native", "y-M-d", (2024, 1, 25), "२०२४-१-२५"),
        ("gregorian", "en-u-nu-native", "y-M-d", (2024, 1, 25), "2024-1-25"),
    ];
    for (spec, locale, pattern, (year, month, date), text) in rows {
        Format::new(spec, pattern, locale).assert_both_ways(day(year, month, date), text);
    }
}

#[test]
fn months_numbered_by_their_place() {
    // ICU4C, Intl and .NET give Nisan the number 8 in a leap year.
    let format = Format::new("hebrew:month_numbers=ordinal", "y-M-d", "en");
    format.assert_both_ways(day(2024, 4, 23), "5784-8-15");
    format.assert_both_ways(day(2024, 2, 23), "5784-6-14");
    format.assert_both_ways(day(2025, 4, 13), "5785-7-15");
}

#[test]
fn the_eras_and_leap_months_of_japan_s_old_calendar() {
    let fixed = Calendar::open("kyureki").day("1832-11L-01");
    Format::new("kyureki", "Gy年M月d日", "ja").assert_both_ways(fixed, "天保3年閏11月1日");
    Format::style("kyureki", EPACT_DATE_STYLE_LONG, "ja")
        .assert_both_ways(fixed, "天保3年閏11月1日");
}

#[test]
fn an_era_year_that_turns_in_mid_month() {
    // The Myanmar year 1389 begins on 11 Tagu, which is 17 April 2027.
    let format = Format::new("myanmar", "MMMM PPPP p, y", "");
    format.assert_both_ways(day(2027, 4, 17), "Tagu waxing 11, 1389");
    format.assert_both_ways(day(2027, 4, 16), "Late Tagu waxing 10, 1388");
}

#[test]
fn tibetan_has_its_own_language() {
    let text = Format::new("tibetan", "EEEE MMMM", "bo").date(day(2024, 2, 10));
    assert!(text.starts_with("གཟའ་སྤེན་པ་ ") && !text.contains(|it: char| it.is_ascii_alphabetic()));
}

#[cfg(feature = "zones")]
#[test]
fn an_offset_in_the_words_of_a_language() {
    let rows = [
        ("fr", 7200, "UTC+02:00"),
        ("fr", -18_000, "UTC−05:00"),
        ("fi", 19_800, "UTC+05.30"),
        ("fa", 12_600, "\u{200E}+۰۳:۳۰ گرینویچ"),
        ("ar-EG", 7200, "غرينتش+٠٢:٠٠"),
    ];
    for (locale, offset, text) in rows {
        let zone = call!(epact_zone_open_offset(offset)).unwrap();
        let epoch = epact_instant { seconds: 0, nanosecond: 0 };
        let write = |format: &Format| text!(epact_format_instant(format.0, zone, &epoch)).unwrap();
        assert_eq!(write(&Format::new("gregorian", "ZZZZ", locale)), text);
        let full =
            Format::styles("gregorian", EPACT_DATE_STYLE_LONG, EPACT_TIME_STYLE_FULL, locale);
        let text = write(&full);
        let read = explained!(epact_format_parse_instant(
            full.0,
            null(),
            text.as_ptr().cast(),
            text.len(),
            0
        ));
        assert_eq!(read, Ok(epoch), "{text}");
        unsafe { epact_zone_free(zone) };
    }
}
