//! ISO 8601 durations, and the length of a fraction.

use std::ptr::{null, null_mut};

use crate::support::*;
use crate::time_support::*;

/// The years, months, weeks and days, the elapsed time, and the digits of its fraction.
fn parse(text: &str) -> Result<([i64; 4], epact_duration, i32), Refusal> {
    let (start, mut elapsed, mut digits) = (text.as_ptr().cast(), duration(7, 7), -1);
    let epact_period { years, months, weeks, days } = output_explained(|period, error| unsafe {
        epact_parse_iso_duration(start, text.len(), period, &mut elapsed, &mut digits, error)
    })?;
    Ok(([years, months, weeks, days], elapsed, digits))
}

fn write([years, months, weeks, days]: [i64; 4], elapsed: epact_duration, digits: i32) -> String {
    let period = epact_period { years, months, weeks, days };
    text!(epact_write_iso_duration(&period, &elapsed, digits)).unwrap()
}

#[test]
fn durations_are_written_back_as_they_came() {
    for (text, period, elapsed, digits) in [
        ("P3Y6M4DT12H30M5S", [3, 6, 0, 4], duration(45_005, 0), 0),
        ("P2W", [0, 0, 2, 0], duration(0, 0), 0),
        ("P1W2D", [0, 0, 1, 2], duration(0, 0), 0),
        ("PT36H", [0; 4], duration(129_600, 0), 0),
        ("P1M", [0, 1, 0, 0], duration(0, 0), 0),
        ("PT1M", [0; 4], duration(60, 0), 0),
        ("-P1D", [0, 0, 0, -1], duration(0, 0), 0),
        ("PT0S", [0; 4], duration(0, 0), 0),
        ("PT0.500S", [0; 4], duration(0, 500_000_000), 3),
        ("P1DT0.000S", [0, 0, 0, 1], duration(0, 0), 3),
        ("-PT1H0.000000001S", [0; 4], duration(-3600, -1), 9),
        // As PostgreSQL's manual shows an interval of mixed signs.
        ("P-1Y-2M3DT-4H-5M-6S", [-1, -2, 0, 3], duration(-14_706, 0), 0),
        ("P1DT-0.5S", [0, 0, 0, 1], duration(0, -500_000_000), 1),
        ("-P9223372036854775808D", [0, 0, 0, i64::MIN], duration(0, 0), 0),
        ("PT2562047788015215H30M7.999999999S", [0; 4], duration(i64::MAX, 999_999_999), 9),
    ] {
        assert_eq!(parse(text), Ok((period, elapsed, digits)), "{text}");
        assert_eq!(write(period, elapsed, digits), text);
    }
}

#[test]
fn other_spellings_of_a_duration_are_read() {
    for (typed, clean) in [
        ("\u{FEFF} p1y2m3dt4h\n", "P1Y2M3DT4H"),
        ("\u{2212}P۱۲D", "-P12D"),
        ("+P0Y0M1DT0H0M0S", "P1D"),
        ("P0D", "PT0S"),
        ("P1.0D", "P1D"),
        ("PT90M", "PT1H30M"),
        ("PT1,5H", "PT1H30M"),
        ("PT0.0001H", "PT0.36S"),
        // Two examples of java.time.Duration.parse.
        ("PT-6H+3M", "-PT5H57M"),
        ("-PT-6H+3M", "PT5H57M"),
    ] {
        let (period, elapsed, digits) = parse(typed).unwrap();
        assert_eq!(write(period, elapsed, digits), clean, "{typed}");
    }
}

#[test]
fn a_malformed_duration_is_refused_at_its_cause() {
    for (text, status, offset) in [
        ("", EPACT_ERROR_SYNTAX, 0),
        ("1D", EPACT_ERROR_SYNTAX, 0),
        ("P", EPACT_ERROR_SYNTAX, 1),
        ("PT", EPACT_ERROR_SYNTAX, 2),
        ("P1DT", EPACT_ERROR_SYNTAX, 4),
        ("P1", EPACT_ERROR_SYNTAX, 2),
        ("P1H", EPACT_ERROR_SYNTAX, 2),
        ("P1M1Y", EPACT_ERROR_SYNTAX, 4),
        ("P1D1D", EPACT_ERROR_SYNTAX, 3),
        ("PT1D", EPACT_ERROR_SYNTAX, 3),
        ("PT1.5H30M", EPACT_ERROR_SYNTAX, 6),
        ("PT.5S", EPACT_ERROR_SYNTAX, 2),
        ("PT0.0000000001S", EPACT_ERROR_SYNTAX, 13),
        ("P1Y0.5M", EPACT_ERROR_UNSUPPORTED, 3),
        ("P9223372036854775808D", EPACT_ERROR_OUT_OF_RANGE, 1),
        ("PT2562047788015216H", EPACT_ERROR_OUT_OF_RANGE, 2),
        ("PT99999999999999999999S", EPACT_ERROR_OUT_OF_RANGE, 2),
    ] {
        assert_eq!(cause(parse(text)), Some((status, offset)), "{text}");
    }
}

#[test]
fn a_written_duration_is_cut_and_may_lack_either_part() {
    assert_eq!(write([0; 4], duration(-1, -999_000_000), 1), "-PT1.9S");
    assert_eq!(write([0; 4], duration(0, -999_000_000), 0), "PT0S");
    assert_eq!(text!(epact_write_iso_duration(null(), &duration(61, 0), AUTO)).unwrap(), "PT1M1S");
    let period = epact_period { years: 0, months: 1, weeks: 0, days: -1 };
    assert_eq!(text!(epact_write_iso_duration(&period, null(), AUTO)).unwrap(), "P1M-1D");
    let opposite_signs = text!(epact_write_iso_duration(null(), &duration(1, -1), AUTO));
    assert_eq!(opposite_signs, Err(EPACT_ERROR_BAD_ARGUMENT));
}

#[test]
fn jiff_reads_the_durations_that_we_write() {
    let mut random = Random(8601);
    for _ in 0..2000 {
        let sign = random.between(0, 1) * 2 - 1;
        let mut count = |most: i64| sign * random.between(-most, most).max(0);
        let period = [count(9999), count(99), count(99), count(999)];
        let elapsed = duration(count(9_999_999), count(999_999_999) as i32);
        let text = write(period, elapsed, AUTO);

        let span: jiff::Span = text.parse().unwrap();
        let counts =
            [span.get_years().into(), span.get_months(), span.get_weeks(), span.get_days()];
        assert_eq!(counts.map(i64::from), period, "{text}");
        let time =
            jiff::SignedDuration::try_from(span.years(0).months(0).weeks(0).days(0)).unwrap();
        assert_eq!(duration(time.as_secs(), time.subsec_nanos()), elapsed, "{text}");
        let (our_period, our_elapsed, _) = parse(&span.to_string()).unwrap();
        assert_eq!((our_period, our_elapsed), (period, elapsed), "{span}");
    }
}

/// Calls a `_with_digits` parser: the arguments before its output, and those after it.
macro_rules! with_digits {
    ($function:ident, $text:expr, [$($before:expr),*], [$($after:expr),*]) => {{
        let (text, mut digits): (&str, _) = (&$text, -1);
        let start = text.as_ptr().cast();
        let answer = output_explained(|out, error| unsafe {
            $function(start, text.len(), $($before,)* out, $($after,)* &mut digits, error)
        });
        (answer.ok(), digits)
    }};
}

#[test]
fn every_time_parser_reports_the_length_of_the_fraction() {
    for (fraction, digits) in
        [("", 0), (".0", 1), (".500", 3), (",۵۰", 2), (".123456789", 9), (".123456789000", 9)]
    {
        let (time, local) =
            (format!("14:30:00{fraction}"), format!("2018-W39-3 14:30:00{fraction}"));
        let stamp = format!("2018-09-26T14:30:00{fraction}+02:00");
        let counts = [
            with_digits!(epact_parse_iso_time_with_digits, time, [], []).1,
            with_digits!(epact_parse_iso_datetime_with_digits, local, [], []).1,
            with_digits!(epact_parse_iso_instant_with_digits, stamp, [], [null_mut()]).1,
            with_digits!(epact_parse_rfc3339_with_digits, stamp, [], [null_mut()]).1,
        ];
        assert_eq!(counts, [digits; 4], "{fraction}");
        if cfg!(feature = "zones") {
            let (rfc9557, zoned) = (format!("{stamp}[CET]"), format!("{stamp} 1.5 Europe/Oslo"));
            let counts = [
                with_digits!(
                    epact_parse_rfc9557_with_digits,
                    rfc9557,
                    [0],
                    [null_mut(), null_mut()]
                )
                .1,
                with_digits!(epact_parse_zoned_with_digits, zoned, [], [null_mut()]).1,
            ];
            assert_eq!(counts, [digits; 2], "{fraction}");
        }
    }
    let (time, digits) = with_digits!(epact_parse_iso_time_with_digits, "14:30:00.500", [], []);
    assert_eq!(
        text!(epact_write_iso_time(&time.unwrap(), EXTENDED, digits)).unwrap(),
        "14:30:00.500"
    );
    assert_eq!(with_digits!(epact_parse_iso_time_with_digits, "25:30:00.500", [], []), (None, -1));
}
