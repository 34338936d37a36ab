//! RFC 3339, RFC 2822, HTTP dates and asctime. The examples are from the RFCs and from the manual
//! of the Elixir package Calendar.

use crate::support::*;
use crate::time_support::*;

#[test]
fn rfc3339_is_written_and_read() {
    for (instant, offset, text) in [
        (unix(1_412_477_072), -10_800, "2014-10-04T23:44:32-03:00"),
        (at("2014-10-04T23:44:32.4999Z"), 0, "2014-10-04T23:44:32.4999Z"),
        (at("1937-01-01T11:40:27.87Z"), 1200, "1937-01-01T12:00:27.87+00:20"),
        (unix(14_459_031), -2670, "1970-06-17T07:39:21-00:44:30"),
        (unix(253_402_300_799), 0, "9999-12-31T23:59:59Z"),
    ] {
        assert_eq!(text!(epact_write_rfc3339(&instant, offset, AUTO)).unwrap(), text);
        assert_eq!(parsed_with_offset!(epact_parse_rfc3339, text), Ok((instant, offset)));
    }
    let leap_second = parsed_with_offset!(epact_parse_rfc3339, "1990-12-31T15:59:60-08:00");
    assert_eq!(leap_second, Ok((at("1990-12-31T23:59:59Z"), -28_800)));
    let year_10000 = text!(epact_write_rfc3339(&unix(253_402_300_799), 60, 0));
    assert_eq!(year_10000, Err(EPACT_ERROR_OUT_OF_RANGE));
}

#[test]
fn rfc3339_refuses_the_rest_of_iso_8601() {
    for (text, status, offset) in [
        ("2014-10-04T23:44:32", EPACT_ERROR_SYNTAX, 19),
        ("2014-10-04T23:44Z", EPACT_ERROR_SYNTAX, 16),
        ("20141004T234432Z", EPACT_ERROR_SYNTAX, 4),
        ("2014-10-04T23:44:32+02", EPACT_ERROR_SYNTAX, 22),
        ("2014-10-04T23:44:32Z[UTC]", EPACT_ERROR_SYNTAX, 20),
        ("2014-10-04T23:44:32+24:00", EPACT_ERROR_OUT_OF_RANGE, 20),
        ("2014-10-04T23:44:32+01:60", EPACT_ERROR_OUT_OF_RANGE, 23),
        ("2014-10-04T24:00:00Z", EPACT_ERROR_TIME, 11),
        ("2014-09-31T00:00:00Z", EPACT_ERROR_DAY, 8),
    ] {
        let answer = parsed_with_offset!(epact_parse_rfc3339, text);
        assert_eq!(cause(answer), Some((status, offset)), "{text}");
    }
}

#[test]
fn rfc2822_is_read_with_its_obsolete_forms() {
    for (text, instant, offset) in [
        ("Fri, 21 Nov 1997 09:55:06 -0600", "1997-11-21T15:55:06Z", -21_600),
        ("Tue, 1 Jul 2003 10:52:37 +0200 (CEST)", "2003-07-01T08:52:37Z", 7200),
        ("21 Nov 97 09:55:06 GMT", "1997-11-21T09:55:06Z", 0),
        ("1 jul 03 10:52 edt", "2003-07-01T14:52Z", -14_400),
        ("1 Jul 103 10:52 A", "2003-07-01T10:52Z", 0),
        (
            "Thu,\r\n 13\r\n Feb\r\n 1969\r\n 23:32\r\n -0330 (a (b\\)) c)",
            "1969-02-14T03:02Z",
            -12_600,
        ),
        ("Fri, 21 Nov 1997 09(comment):   55  :  06 -0600", "1997-11-21T15:55:06Z", -21_600),
    ] {
        assert_eq!(parsed_with_offset!(epact_parse_rfc2822, text), Ok((at(instant), offset)));
    }
    for (text, status, offset) in [
        ("Sat, 21 Nov 1997 09:55:06 -0600", EPACT_ERROR_MISMATCH, 0),
        ("31 Nov 1997 09:55:06 -0600", EPACT_ERROR_DAY, 0),
        ("21 Nov 1997 09:55:06 IST", EPACT_ERROR_UNKNOWN_NAME, 21),
        ("21 Nov 1997 09:55:06", EPACT_ERROR_SYNTAX, 20),
        ("21 Okt 1997 09:55:06 GMT", EPACT_ERROR_SYNTAX, 3),
        ("21 Nov 1997 09:55 GMT (open", EPACT_ERROR_SYNTAX, 27),
    ] {
        let answer = parsed_with_offset!(epact_parse_rfc2822, text);
        assert_eq!(cause(answer), Some((status, offset)), "{text}");
    }
    assert_eq!(text!(epact_write_rfc2822(&unix(0), -2670)), Err(EPACT_ERROR_BAD_ARGUMENT));
}

#[test]
fn http_dates_are_read_in_three_forms() {
    let written = text!(epact_write_http_date(&at("2015-01-01T00:00Z")));
    assert_eq!(written.unwrap(), "Thu, 01 Jan 2015 00:00:00 GMT");
    for text in ["Sun, 06 Nov 1994 08:49:37 GMT", "Sun Nov  6 08:49:37 1994"] {
        assert_eq!(parsed!(epact_parse_http_date, text), Ok(unix(784_111_777)));
    }
    let not_gmt = parsed!(epact_parse_http_date, "Sun, 06 Nov 1994 08:49:37 PST");
    assert_eq!(cause(not_gmt), Some((EPACT_ERROR_SYNTAX, 26)));
}

#[test]
fn a_two_digit_http_year_is_at_most_fifty_years_from_this_moment() {
    use jiff::ToSpan;
    let now = jiff::tz::Offset::UTC.to_datetime(jiff::Timestamp::now());
    let now = now.with().subsec_nanosecond(0).build().unwrap();
    // Two days is enough to clear a leap day. The weekday in the text confirms the century.
    for utc in [now, now + 50.years() - 2.days(), now - 50.years() + 2.days(), now - 48.years()] {
        let text = utc.strftime("%A, %d-%b-%y %T GMT").to_string();
        assert_eq!(parsed!(epact_parse_http_date, text), Ok(at(&format!("{utc}Z"))), "{text}");
    }
}

#[test]
fn asctime_is_written_and_read() {
    for (local, text) in [
        ("2003-04-09T07:53:03", "Wed Apr  9 07:53:03 2003"),
        ("2015-12-31T14:30:26", "Thu Dec 31 14:30:26 2015"),
    ] {
        assert_eq!(text!(epact_write_asctime(&wall(local))).unwrap(), text);
        assert_eq!(parsed!(epact_parse_asctime, text), Ok(wall(local)));
    }
    let refusal = parsed!(epact_parse_asctime, "Tue Apr  9 07:53:03 2003").unwrap_err();
    assert_eq!(refusal.message, "2003-04-09 is a Wednesday, not a Tuesday");
}

#[test]
fn each_format_agrees_with_jiff_and_reads_back() {
    let mut random = Random(2822);
    for _ in 0..5000 {
        let instant = random_instant(&mut random, -62_000_000_000, 253_000_000_000);
        let (whole, offset) = (unix(instant.seconds), 60 * random.between(1, 1439) as i32);
        let offset = if instant.seconds % 2 == 0 { offset } else { -offset };
        let stamp = jiff::Timestamp::new(instant.seconds, instant.nanosecond).unwrap();
        let zoned =
            stamp.to_zoned_datetime(jiff::tz::Offset::from_seconds(offset).unwrap().to_time_zone());

        let text = zoned.strftime("%FT%T%.f%:z").to_string();
        assert_eq!(text!(epact_write_rfc3339(&instant, offset, AUTO)).unwrap(), text);
        assert_eq!(parsed_with_offset!(epact_parse_rfc3339, text), Ok((instant, offset)));

        let text = zoned.strftime("%a, %d %b %Y %T %z").to_string();
        assert_eq!(text!(epact_write_rfc2822(&instant, offset)).unwrap(), text);
        assert_eq!(parsed_with_offset!(epact_parse_rfc2822, text), Ok((whole, offset)));

        let text = stamp.strftime("%a, %d %b %Y %T GMT").to_string();
        assert_eq!(text!(epact_write_http_date(&instant)).unwrap(), text);
        assert_eq!(parsed!(epact_parse_http_date, text), Ok(whole));

        let text = zoned.strftime("%a %b %e %T %Y").to_string();
        let local = epact_datetime { nanosecond: 0, ..wall_of(zoned.datetime()) };
        assert_eq!(text!(epact_write_asctime(&local)).unwrap(), text);
        assert_eq!(parsed!(epact_parse_asctime, text), Ok(local));
    }
}
