//! strftime, against the C library's and the examples of Elixir's Calendar by Lau Taarnskov.

use super::*;

#[test]
fn the_examples_of_calendar() {
    let format = Format::english("%a %d.%m.%y");
    format.assert_both_ways(day(2014, 9, 6), "Sat 06.09.14");
    assert_eq!(format.datetime(at(day(2014, 9, 6), 12, 13, 34)), "Sat 06.09.14");
    assert_eq!(
        text!(epact_format_time(format.0, &time(12, 30, 59))),
        Err(EPACT_ERROR_BAD_ARGUMENT)
    );

    let changed = at(day(2015, 12, 31), 14, 30, 26);
    assert_eq!(Format::english("%H:%M:%S").datetime(changed), "14:30:26");
    assert_eq!(Format::english("%c").datetime(changed), "Thu Dec 31 14:30:26 2015");
    assert_eq!(Format::english("%A").date(changed.fixed), "Thursday");
    let parsed = Format::english("%c").parse_datetime("Wed Apr  9 07:53:03 2003");
    assert_eq!(parsed, Ok(at(day(2003, 4, 9), 7, 53, 3)));
}

#[cfg(target_env = "gnu")]
#[test]
fn every_conversion_and_flag_agrees_with_glibc() {
    let mut patterns: Vec<String> =
        "aAbBcCdDeFgGhHIjklmMnpPrRStTuUVwWxXyY%".chars().map(|it| format!("%{it}")).collect();
    for flags in ["-", "_", "0", "5", "_5", "05", "O"] {
        let letters = "CdegGHIjklmMSuUVwWyY".chars().filter(|&it| flags != "O" || it != 'Y');
        patterns.extend(letters.map(|letter| format!("%{flags}{letter}")));
    }
    let others = "%^a %^B %^p %12A %OB %Ec %EC %Ex %EX %Ey %EY %12F";
    patterns.extend(others.split(' ').map(|it| it.replace("%12F", "%_12F")));

    let mut random = Random(5);
    for pattern in patterns {
        let format = Format::english(&pattern);
        for _ in 0..400 {
            let seconds = random.between(-30_000_000_000, 250_000_000_000);
            let (mut fields, mut theirs) = (unsafe { std::mem::zeroed() }, [0; 64]);
            unsafe {
                libc::gmtime_r(&seconds, &mut fields);
                libc::strftime(theirs.as_mut_ptr(), theirs.len(), c(&pattern).as_ptr(), &fields);
            }
            let fixed = day(1970, 1, 1) + seconds.div_euclid(86_400);
            let ours = format.datetime(at(fixed, fields.tm_hour, fields.tm_min, fields.tm_sec));
            assert_eq!(ours, string(theirs.as_ptr()), "{pattern} at {seconds}");
        }
    }
}

#[test]
fn years_are_padded_as_posix_says() {
    let rows = [
        ("%Y-%m-%d", 27, "27-01-02"),
        ("%F", 27, "0027-01-02"),
        ("%+4Y-%m-%d", 270, "0270-01-02"),
        ("%+5Y-%m-%d", 270, "+0270-01-02"),
        ("%+3C%y-%m-%d", 270, "+0270-01-02"),
        ("%+12F", 1970, "+01970-01-02"),
    ];
    for (pattern, year, text) in rows {
        Format::english(pattern).assert_both_ways(day(year, 1, 2), text);
    }
}

#[test]
fn fractions_and_eras() {
    let moment = epact_datetime { nanosecond: 123_456_789, ..at(1, 0, 0, 0) };
    assert_eq!(Format::english("%N %3N %f").datetime(moment), "123456789 123 123456");
    Format::new("japanese", "%EC %Ey/%m/%d", "").assert_both_ways(day(2024, 3, 5), "Reiwa 6/03/05");
    Format::new("japanese", "%j %EY", "").assert_both_ways(day(2024, 1, 5), "005 6 Reiwa");
}

#[test]
fn iso_weeks_do_not_follow_the_handle() {
    let format = Format::new("gregorian:week_start=sun,min_days=1", "%G-W%V-%u", "");
    format.assert_both_ways(day(2021, 1, 1), "2020-W53-5");
}

#[test]
fn an_unknown_conversion_is_refused() {
    for pattern in ["a %", "a %J", "a %é", "a %-", "a %:d", "a %Ed", "a %999d", "a %5T", "a %:::z"]
    {
        let outcome = Format::try_new("gregorian", pattern, "");
        assert_eq!(cause(outcome), (EPACT_ERROR_SYNTAX, 2), "{pattern}");
    }
}

#[test]
fn a_sign_counts_in_the_width() {
    for (pattern, text) in [("%05Y", "-0043"), ("%4Y", "-043"), ("%011F", "-0043-03-15")] {
        assert_eq!(Format::english(pattern).date(day(-43, 3, 15)), text);
    }
    Format::english("%05Y%m%d").assert_both_ways(day(-43, 3, 15), "-00430315");
    Format::english("%F").assert_both_ways(day(-43, 3, 15), "-0043-03-15");
}
