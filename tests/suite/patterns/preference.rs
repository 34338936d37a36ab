//! The calendar and the weeks of a locale or a territory. The first examples are Calendrical's.

use super::*;

const SATURDAY_AND_SUNDAY: i32 = 0b110_0000;
const FRIDAY: i32 = 0b1_0000;

fn for_locale(locale: &str) -> Result<Calendar, Refusal> {
    explained!(epact_calendar_for_locale(c(locale).as_ptr())).map(Calendar)
}

fn for_territory(code: &str) -> Result<Calendar, Refusal> {
    explained!(epact_calendar_for_territory(c(code).as_ptr())).map(Calendar)
}

fn summary(calendar: Result<Calendar, Refusal>) -> (String, epact_weekday, i32, i32) {
    let calendar = calendar.unwrap();
    let rule = call!(epact_calendar_week_rule(calendar.0)).unwrap();
    (calendar.id(), rule.first_weekday, rule.min_days, rule.weekend)
}

#[test]
fn territories() {
    let rows = [
        ("US", "gregorian", EPACT_SUNDAY, 1, SATURDAY_AND_SUNDAY),
        ("ir", "persian", EPACT_SATURDAY, 1, FRIDAY),
        ("DE", "gregorian", EPACT_MONDAY, 4, SATURDAY_AND_SUNDAY),
        ("TH", "buddhist", EPACT_SUNDAY, 1, SATURDAY_AND_SUNDAY),
        ("IL", "gregorian", EPACT_SUNDAY, 1, 0b11_0000),
    ];
    for (code, id, first, min_days, weekend) in rows {
        assert_eq!(summary(for_territory(code)), (id.into(), first, min_days, weekend));
    }
    for code in ["YY", "ZZ", "", "USA", "#"] {
        assert_eq!(cause(for_territory(code)).0, EPACT_ERROR_UNKNOWN_NAME, "{code}");
    }
}

#[test]
fn ranked_lists() {
    let ranked = |code| -> Answer<Vec<String>> {
        Ok(list!(epact_territory_calendars(c(code).as_ptr()))?.into_iter().map(string).collect())
    };
    assert_eq!(ranked("JP").unwrap(), ["gregorian", "japanese"]);
    assert_eq!(ranked("TW").unwrap(), ["gregorian", "roc", "chinese"]);
    assert_eq!(ranked("IR").unwrap(), ["persian", "gregorian", "islamic-civil", "islamic-tbla"]);
    assert_eq!(
        ranked("SA").unwrap(),
        ["gregorian", "islamic-umalqura", "islamic-civil", "islamic-saudi"]
    );
    assert_eq!(ranked("YY"), Err(EPACT_ERROR_UNKNOWN_NAME));
}

#[test]
fn english_needs_no_locale_data() {
    for locale in ["en", "en_US.UTF-8", "C", "C.UTF-8", "POSIX"] {
        let american = ("gregorian".into(), EPACT_SUNDAY, 1, SATURDAY_AND_SUNDAY);
        assert_eq!(summary(for_locale(locale)), american);
    }
}

#[cfg(not(feature = "locales"))]
#[test]
fn other_locales_are_unsupported() {
    assert_eq!(cause(for_locale("fa")).0, EPACT_ERROR_UNSUPPORTED);
    assert_eq!(cause(Format::try_new("gregorian", "y", "fr")).0, EPACT_ERROR_UNSUPPORTED);
}

#[cfg(feature = "locales")]
#[test]
fn locales() {
    let rows = [
        ("en-GB", "gregorian", EPACT_MONDAY, 4, SATURDAY_AND_SUNDAY),
        ("en-GB-u-ca-gregory", "gregorian", EPACT_MONDAY, 4, SATURDAY_AND_SUNDAY),
        ("en-u-ca-iso8601", "gregorian", EPACT_MONDAY, 4, SATURDAY_AND_SUNDAY),
        ("en-u-fw-mon", "gregorian", EPACT_MONDAY, 1, SATURDAY_AND_SUNDAY),
        ("fa-IR", "persian", EPACT_SATURDAY, 1, FRIDAY),
        ("fa-IR-u-ca-gregory", "gregorian", EPACT_SATURDAY, 1, FRIDAY),
        ("fa", "persian", EPACT_SATURDAY, 1, FRIDAY),
        ("fa_IR.UTF-8", "persian", EPACT_SATURDAY, 1, FRIDAY),
        ("sa", "gregorian", EPACT_SUNDAY, 1, 0b100_0000),
        ("en-US-u-rg-gbzzzz", "gregorian", EPACT_MONDAY, 4, SATURDAY_AND_SUNDAY),
        ("en-u-rg-irzzzz", "persian", EPACT_SATURDAY, 1, FRIDAY),
        ("ru-u-ca-julian", "julian", EPACT_MONDAY, 4, SATURDAY_AND_SUNDAY),
        ("EN-U-CA-ISLAMIC-UMALQURA", "islamic-umalqura", EPACT_SUNDAY, 1, SATURDAY_AND_SUNDAY),
        ("en-u-ca-ethiopic-amete-alem", "ethioaa", EPACT_SUNDAY, 1, SATURDAY_AND_SUNDAY),
        ("de-u-ca-nrf", "nrf", EPACT_SUNDAY, 4, SATURDAY_AND_SUNDAY),
        ("de_DE@euro", "gregorian", EPACT_MONDAY, 4, SATURDAY_AND_SUNDAY),
        ("zh-Hant", "gregorian", EPACT_SUNDAY, 1, SATURDAY_AND_SUNDAY),
        ("es-419", "gregorian", EPACT_MONDAY, 1, SATURDAY_AND_SUNDAY),
        ("und", "gregorian", EPACT_MONDAY, 1, SATURDAY_AND_SUNDAY),
    ];
    for (locale, id, first, min_days, weekend) in rows {
        assert_eq!(summary(for_locale(locale)), (id.into(), first, min_days, weekend), "{locale}");
    }
}

#[cfg(feature = "locales")]
#[test]
fn a_bad_locale_is_refused() {
    let rows = [
        ("en-YY", EPACT_ERROR_UNKNOWN_NAME, 3),
        ("en-u-ca-martian", EPACT_ERROR_UNKNOWN_NAME, 8),
        ("en-u-ca", EPACT_ERROR_UNKNOWN_NAME, 3),
        ("en-u-fw-xyz", EPACT_ERROR_UNKNOWN_NAME, 8),
        ("en-u-rg-yyzzzz", EPACT_ERROR_UNKNOWN_NAME, 8),
        ("xx", EPACT_ERROR_UNKNOWN_NAME, 0),
        ("", EPACT_ERROR_SYNTAX, 0),
        ("en--US", EPACT_ERROR_SYNTAX, 0),
        ("not a locale", EPACT_ERROR_SYNTAX, 0),
        ("th@calendar=buddhist", EPACT_ERROR_SYNTAX, 3),
    ];
    for (locale, status, offset) in rows {
        assert_eq!(cause(for_locale(locale)), (status, offset), "{locale}");
    }
}

#[test]
fn a_name_is_offered_only_when_it_is_near() {
    let message = |spec| Calendar::try_open(spec).err().unwrap().message;
    for (typed, near) in [("julain", "julian"), ("babylon", "babylonian"), ("ethiopc", "ethiopic")]
    {
        assert!(message(typed).contains(&format!("the nearest is \"{near}")), "{}", message(typed));
    }
    for typed in ["martian", "banana", "xyz"] {
        assert!(!message(typed).contains("nearest"), "{}", message(typed));
    }
}
