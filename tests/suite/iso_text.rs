//! ISO 8601 and plain text. Dates of 2015 and 2017 are from the manual of Elixir's Calendar.ISO.

use crate::support::*;
use crate::time_support::*;

const WEEK: epact_iso_style = EPACT_ISO_STYLE_WEEK;
const ORDINAL: epact_iso_style = EPACT_ISO_STYLE_ORDINAL;

fn parse_plain(calendar: &Calendar, text: &str) -> Result<i64, Refusal> {
    explained!(epact_parse_plain_date(calendar.0, text.as_ptr().cast(), text.len()))
}

#[test]
fn dates_are_written_and_read_in_every_style() {
    for (fixed, style, extended, basic) in [
        (day(2015, 2, 28), EXTENDED, "2015-02-28", "20150228"),
        (day(-99, 1, 31), EXTENDED, "-0099-01-31", "-00990131"),
        (day(0, 1, 1), EXTENDED, "0000-01-01", "00000101"),
        (day(9999, 12, 31) + 1, EXTENDED, "+10000-01-01", "+100000101"),
        (day(2018, 9, 26), WEEK, "2018-W39-3", "2018W393"),
        (day(2024, 12, 31), WEEK, "2025-W01-2", "2025W012"),
        (day(2021, 1, 3), WEEK, "2020-W53-7", "2020W537"),
        (day(0, 1, 1), WEEK, "-0001-W52-6", "-0001W526"),
        (day(2018, 9, 26), ORDINAL, "2018-269", "2018269"),
        (day(-4, 12, 31), ORDINAL, "-0004-366", "-0004366"),
        // The last date of Arrow's date32.
        (719_163 + i64::from(i32::MAX), EXTENDED, "+5881580-07-11", "+58815800711"),
    ] {
        for (style, text) in [(style, extended), (style | BASIC, basic)] {
            assert_eq!(text!(epact_write_iso_date(fixed, style)).unwrap(), text);
            assert_eq!(parsed!(epact_parse_iso_date, text), Ok(fixed));
        }
    }
    assert_eq!(parsed!(epact_parse_iso_date, "-1000-02-03"), Ok(-365_574));
    assert_eq!(parsed!(epact_parse_iso_date, "+002018-09-26"), Ok(day(2018, 9, 26)));
    assert_eq!(parsed!(epact_parse_iso_date, "10000-01-01"), Ok(day(9999, 12, 31) + 1));
}

#[test]
fn dates_agree_with_jiff_for_400_years() {
    for date in jiff::civil::date(1800, 1, 1).series(jiff::Span::new().days(1)).take(146_097) {
        let fixed = wall_of(date.into()).fixed;
        for (style, pattern) in [(EXTENDED, "%F"), (WEEK, "%G-W%V-%u"), (ORDINAL, "%Y-%j")] {
            let text = date.strftime(pattern).to_string();
            assert_eq!(text!(epact_write_iso_date(fixed, style)).unwrap(), text);
            assert_eq!(parsed!(epact_parse_iso_date, text), Ok(fixed));
        }
    }
}

#[test]
fn dates_read_back_over_the_whole_range() {
    let mut random = Random(8601);
    let days = (0..5000).map(|index| random.between(FIRST_DAY, LAST_DAY) >> (index % 16));
    for fixed in days.chain([FIRST_DAY, LAST_DAY]) {
        for style in [EXTENDED, WEEK, ORDINAL, BASIC, WEEK | BASIC] {
            let text = text!(epact_write_iso_date(fixed, style)).unwrap();
            assert_eq!(parsed!(epact_parse_iso_date, text), Ok(fixed), "{text}");
        }
    }
    for (fixed, style) in [(FIRST_DAY - 1, EXTENDED), (i64::MAX, WEEK), (LAST_DAY, ORDINAL | BASIC)]
    {
        assert_eq!(text!(epact_write_iso_date(fixed, style)), Err(EPACT_ERROR_OUT_OF_RANGE));
    }
}

#[test]
fn every_date_with_a_four_digit_year_is_written_as_jiff_writes_it() {
    let mut date = jiff::civil::date(-1, 12, 31);
    for fixed in day(0, 1, 1)..=day(9999, 12, 31) {
        date = date.tomorrow().unwrap();
        assert_eq!(text!(epact_write_iso_date(fixed, EXTENDED)).unwrap(), date.to_string());
    }
}

#[test]
fn a_bad_date_has_a_status_an_offset_and_a_sentence() {
    for (text, status, offset, sentence) in [
        ("2018-02-29", EPACT_ERROR_DAY, 8, "2018-02-29: February 2018 has 28 days"),
        ("2015-01-32", EPACT_ERROR_DAY, 8, "January 2015 has 31 days"),
        ("20180100", EPACT_ERROR_DAY, 6, "days count from 1"),
        (" 2000-13-01", EPACT_ERROR_MONTH, 6, "2000 has no month 13"),
        ("2018-W53-1", EPACT_ERROR_WEEK, 6, "2018 has weeks 1 to 52"),
        ("2018-W01-8", EPACT_ERROR_DAY, 9, "weekdays are 1 to 7"),
        ("2018-366", EPACT_ERROR_DAY, 5, "2018 has days 1 to 365"),
        ("+20000000-01-01", EPACT_ERROR_OUT_OF_RANGE, 0, "out of range"),
        ("+20000000-W01-1", EPACT_ERROR_OUT_OF_RANGE, 0, "out of range"),
        ("-99999999999999999999999-001", EPACT_ERROR_OUT_OF_RANGE, 0, "out of range"),
        ("2015:01:23", EPACT_ERROR_SYNTAX, 4, "expected \"-\", but found \":\""),
        ("", EPACT_ERROR_SYNTAX, 0, "expected a year"),
        ("26-09-2018", EPACT_ERROR_SYNTAX, 2, "a year of four or more digits"),
        ("2018-9-26", EPACT_ERROR_SYNTAX, 6, "a month of two digits"),
        ("2018-09", EPACT_ERROR_SYNTAX, 7, "the text ends"),
        ("2018-0926", EPACT_ERROR_SYNTAX, 7, "expected \"-\""),
        ("2018\u{2013}09-26", EPACT_ERROR_SYNTAX, 4, "found \"\u{2013}\" (U+2013)"),
        ("2018-09-ח", EPACT_ERROR_SYNTAX, 8, "found \"ח\" (U+05D7)"),
        ("1537920000", EPACT_ERROR_SYNTAX, 8, "two digits"),
        ("-0000-01-01", EPACT_ERROR_SYNTAX, 0, "year 0 has no minus sign"),
        ("2018-09-26T12:00", EPACT_ERROR_SYNTAX, 10, "expected the end of the text"),
        ("2018-09-26\0", EPACT_ERROR_SYNTAX, 10, "found U+0000"),
    ] {
        let refusal = parsed!(epact_parse_iso_date, text).unwrap_err();
        assert_eq!((refusal.status, refusal.offset), (status, offset), "{text}");
        assert!(refusal.message.contains(sentence), "{text}: {}", refusal.message);
    }
}

#[test]
fn times_have_the_fraction_digits_asked_for() {
    for (nanosecond, style, digits, text) in [
        (2000, EXTENDED, 6, "02:02:02.000002"),
        (2000, EXTENDED, 2, "02:02:02.00"),
        (2000, EXTENDED, 0, "02:02:02"),
        (2000, BASIC, 6, "020202.000002"),
        (999_999_999, EXTENDED, 3, "02:02:02.999"),
        (123_456_789, EXTENDED, 9, "02:02:02.123456789"),
        (250_000_000, EXTENDED, AUTO, "02:02:02.25"),
        (0, EXTENDED, AUTO, "02:02:02"),
    ] {
        let time = time(2, 2, 2, nanosecond);
        assert_eq!(text!(epact_write_iso_time(&time, style, digits)).unwrap(), text);
    }
}

#[test]
fn times_are_read() {
    for (text, expected) in [
        ("15:21:12.532985", time(15, 21, 12, 532_985_000)),
        ("T152112,5", time(15, 21, 12, 500_000_000)),
        ("14:30", time(14, 30, 0, 0)),
        ("T14", time(14, 0, 0, 0)),
        ("23:59:60.5", time(23, 59, 59, 500_000_000)),
        ("00:00:00.123456789000", time(0, 0, 0, 123_456_789)),
    ] {
        assert_eq!(parsed!(epact_parse_iso_time, text), Ok(expected));
    }
    for (text, status, offset) in [
        ("24:00", EPACT_ERROR_TIME, 0),
        ("17:70:20", EPACT_ERROR_TIME, 3),
        ("17:00:61", EPACT_ERROR_TIME, 6),
        ("12:00:00.", EPACT_ERROR_SYNTAX, 9),
        ("12:00:00.1234567891", EPACT_ERROR_SYNTAX, 18),
        ("12:30.5", EPACT_ERROR_SYNTAX, 5),
        ("12:3000", EPACT_ERROR_SYNTAX, 5),
        ("12:00Z", EPACT_ERROR_SYNTAX, 5),
    ] {
        assert_eq!(cause(parsed!(epact_parse_iso_time, text)), Some((status, offset)), "{text}");
    }
}

#[test]
fn datetimes_are_written_and_read() {
    let datetime = wall("2015-02-28T01:02:03.000004");
    for (style, text) in [
        (EXTENDED, "2015-02-28T01:02:03.000004"),
        (SPACE, "2015-02-28 01:02:03.000004"),
        (SPACE | BASIC, "20150228 010203.000004"),
        (WEEK, "2015-W09-6T01:02:03.000004"),
        (ORDINAL | BASIC, "2015059T010203.000004"),
    ] {
        assert_eq!(text!(epact_write_iso_datetime(&datetime, style, 6)).unwrap(), text);
        assert_eq!(parsed!(epact_parse_iso_datetime, text), Ok(datetime));
    }
    let five_digits = text!(epact_write_iso_datetime(&datetime, SPACE, 5));
    assert_eq!(five_digits.unwrap(), "2015-02-28 01:02:03.00000");
    for (text, sentence) in [
        ("2015-02-28T24:00:00", "24:00 is not accepted"),
        ("2015-02-28T01:02:03+01:00", "no offset"),
        ("2015-02-28", "expected \"T\" and a time"),
    ] {
        let message = parsed!(epact_parse_iso_datetime, text).unwrap_err().message;
        assert!(message.contains(sentence), "{message}");
    }
}

#[test]
fn instants_are_written_and_read_with_their_offset() {
    for (instant, offset, style, digits, text) in [
        ("2014-10-05T02:44:32Z", -10_800, BASIC, 0, "20141004T234432-0300"),
        ("2014-10-04T23:44:32Z", 0, BASIC, 0, "20141004T234432Z"),
        ("2017-08-01T00:02:03Z", 3600, SPACE, 5, "2017-08-01 01:02:03.00000+01:00"),
        ("2017-08-01T00:02:03Z", 3600, SPACE | BASIC, 5, "20170801 010203.00000+0100"),
        ("2015-02-28T08:02:03Z", -25_200, SPACE, 5, "2015-02-28 01:02:03.00000-07:00"),
        ("1970-06-17T08:23:51Z", -2670, BASIC, 0, "19700617T073921-004430"),
    ] {
        let instant = at(instant);
        assert_eq!(text!(epact_write_iso_instant(&instant, offset, style, digits)).unwrap(), text);
        assert_eq!(parsed_with_offset!(epact_parse_iso_instant, text), Ok((instant, offset)));
    }
    // As PostgreSQL, Git and ISO's reduced precision have it.
    for text in ["2018-09-26 12:00:00+02", "2018-09-26 12:00:00 +0200", "2018-W39-3T12+02:00"] {
        let answer = parsed_with_offset!(epact_parse_iso_instant, text);
        assert_eq!(answer, Ok((at("2018-09-26T10:00Z"), 7200)));
    }
}

#[test]
fn instants_read_back_over_the_whole_range() {
    let mut random = Random(3339);
    for index in 0..10_000 {
        let most = (4_000_000_000 * 86_400) >> (index % 20);
        let instant = random_instant(&mut random, -most, most);
        let offset = random.between(-86_399, 86_399) as i32;
        let style = [EXTENDED, WEEK | SPACE, ORDINAL, BASIC, WEEK | BASIC][index / 20 % 5];
        let text = text!(epact_write_iso_instant(&instant, offset, style, AUTO)).unwrap();
        assert_eq!(parsed_with_offset!(epact_parse_iso_instant, text), Ok((instant, offset)));
    }
}

#[test]
fn plain_text_is_each_calendars_own_numbers() {
    for (id, fixed, text) in [
        ("persian", day(2025, 3, 20), "1403-12-30"),
        ("chinese", day(2025, 7, 25), "2025-06L-01"),
        ("hebrew", day(2018, 2, 28), "5778-06-13"),
        // Passover of a leap year, whose month .NET numbers 8.
        ("hebrew:month_numbers=ordinal", day(2024, 4, 23), "5784-08-15"),
        ("gregorian", -365_574, "-1000-02-03"),
    ] {
        let calendar = Calendar::open(id);
        assert_eq!(text!(epact_write_plain_date(calendar.0, fixed)).unwrap(), text);
        assert_eq!(parse_plain(&calendar, text), Ok(fixed));
    }
    let (persian, chinese) = (Calendar::open("persian"), Calendar::open("chinese"));
    assert_eq!(parse_plain(&persian, "\u{200F}۱۴۰۴-۱-۱\n"), Ok(day(2025, 3, 21)));
    assert_eq!(parse_plain(&chinese, "2025-06l-01"), Ok(day(2025, 7, 25)));
    assert_eq!(cause(parse_plain(&persian, "1404-12-30")), Some((EPACT_ERROR_DAY, 8)));
    assert_eq!(cause(parse_plain(&persian, "30-12-03")), Some((EPACT_ERROR_SYNTAX, 2)));
    assert_eq!(cause(parse_plain(&chinese, "2026-06L-01")), Some((EPACT_ERROR_LEAP, 5)));
    assert_eq!(cause(parse_plain(&chinese, "2026-06-01L")), Some((EPACT_ERROR_LEAP, 8)));
    let no_months = parse_plain(&Calendar::open("julian-day"), "2026-06-01");
    assert_eq!(cause(no_months), Some((EPACT_ERROR_UNSUPPORTED, 0)));
}

#[test]
fn plain_text_has_any_usual_separator_or_none() {
    for (id, texts) in [
        ("persian", &["1403/12/30", "1403.12.30", "14031230", " ۱۴۰۳/۱۲/۳۰", "۱۴۰۳۱۲۳۰\n"][..]),
        ("persian", &["۱۴۰۳٫۱۲٫۳۰", "1403 / 12 / 30", "1403\u{2013}12\u{2013}30"]),
        ("islamic-umalqura", &["١٤٤٦\u{200F}/٩\u{200F}/٢٠", "١٤٤٦؍٩؍٢٠"]),
        ("nepali", &["२०८१/१२/७", "२०८१.१२.०७", "२०८११२०७"]),
        ("gregorian", &["2025. 3. 20.", "2025.03.20.", "２０２５／３／２０", "20250320"]),
        ("roc", &["114/3/20", "01140320"]),
    ] {
        for text in texts {
            assert_eq!(parse_plain(&Calendar::open(id), text), Ok(day(2025, 3, 20)), "{text}");
        }
    }
    assert_eq!(parse_plain(&Calendar::open("chinese"), "2025/6L/1"), Ok(day(2025, 7, 25)));
    let gregorian = Calendar::open("gregorian");
    let far_off = parse_plain(&gregorian, "10000000-01-01").unwrap();
    assert_eq!(gregorian.date(far_off), Ok(date("10000000-01-01")));
}

#[test]
fn plain_text_that_could_mean_another_day_is_refused() {
    for (text, status, offset) in [
        ("30/12/1403", EPACT_ERROR_SYNTAX, 2),
        ("03/12/30", EPACT_ERROR_SYNTAX, 2),
        ("30121403", EPACT_ERROR_MONTH, 4),
        ("1403112", EPACT_ERROR_SYNTAX, 7),
        ("140301021", EPACT_ERROR_SYNTAX, 9),
        ("1403/03-05", EPACT_ERROR_SYNTAX, 7),
        ("1403/12", EPACT_ERROR_SYNTAX, 7),
        ("1403/12/301", EPACT_ERROR_SYNTAX, 10),
        ("1403.12.30.5", EPACT_ERROR_SYNTAX, 11),
        ("14041230", EPACT_ERROR_DAY, 6),
    ] {
        let answer = parse_plain(&Calendar::open("persian"), text);
        assert_eq!(cause(answer), Some((status, offset)), "{text}");
    }
}

#[test]
fn plain_text_reads_back_in_every_calendar() {
    for calendar in Calendar::all().iter().filter(|calendar| calendar.has_months()) {
        let info = calendar.info();
        // Some calendars have ended.
        let end = day(2023, 10, 1).min(info.last);
        for fixed in (end - 92..end).chain([info.first, info.last]) {
            let text = text!(epact_write_plain_date(calendar.0, fixed)).unwrap();
            assert_eq!(Ok(date(&text)), calendar.date(fixed), "{} {text}", calendar.id());
            // The space sends the text to the full reader.
            for text in [format!("{text} "), text] {
                assert_eq!(parse_plain(calendar, &text), Ok(fixed), "{} {text}", calendar.id());
            }
        }
    }
}
