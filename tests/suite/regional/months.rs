//! Tables of months, and what becomes of a calendar where its table ends.

use crate::support::*;

/// How many rows of a table a calendar matches, and how many there are.
fn matches(file: &str, id: &str, basis: epact_basis) -> (usize, usize) {
    let calendar = Calendar::open(id);
    let rows = vectors_table::<i64>(&format!("months/{file}.tsv")).1;
    let is_matched = |row: &&Vec<i64>| {
        let [fixed, year, month, leap, days] = row[..] else { panic!("{row:?}") };
        let found = call!(epact_month_describe(calendar.0, year as i32, month as i32, leap as i32))
            .unwrap();
        assert_eq!(call!(epact_calendar_basis(calendar.0, fixed)), Ok(basis), "{id} {row:?}");
        assert!(found.span.first.abs_diff(fixed) <= 1, "{id} {row:?}");
        // An almanac's month that starts a day off also changes the length of the one before.
        found.span.first == fixed
            && (basis == EPACT_BASIS_ASTRONOMY || days == i64::from(found.days))
    };
    (rows.iter().filter(is_matched).count(), rows.len())
}

#[test]
#[ignore = "needs the reference vectors, in EPACT_VECTORS"]
fn records_and_rules_give_every_month_of_their_vectors() {
    let renamed = [
        ("chinese-qing", "chinese", EPACT_BASIS_RECORD),
        ("dangi-historical", "dangi", EPACT_BASIS_RECORD),
        ("nepali-predicted", "nepali", EPACT_BASIS_APPROXIMATION),
    ];
    let records =
        ["islamic-diyanet", "islamic-iran", "islamic-umalqura-printed", "kyureki", "thai-lunar"];
    let rules = [
        "bangladesh", "bhutanese", "islamic-misri", "khmer", "mongolian", "myanmar", "nanakshahi",
        "revised-julian",
    ];
    let records = records.map(|id| (id, id, EPACT_BASIS_RECORD));
    let rules = rules.map(|id| (id, id, EPACT_BASIS_RULE));
    for (file, id, basis) in renamed.into_iter().chain(records).chain(rules) {
        let (matched, all) = matches(file, id, basis);
        assert_eq!(matched, all, "{id}");
    }
}

#[test]
#[ignore = "needs the reference vectors, in EPACT_VECTORS"]
fn sankranti_rules_give_nearly_every_month_of_their_vectors() {
    for id in ["tamil", "malayalam", "bengali-india"] {
        let (matched, all) = matches(id, id, EPACT_BASIS_ASTRONOMY);
        assert!(1000 * matched >= 985 * all, "{id}: {matched} of {all}");
    }
}

#[test]
fn a_record_meets_what_continues_it_with_ordinary_months() {
    let (approximation, astronomy) = (EPACT_BASIS_APPROXIMATION, EPACT_BASIS_ASTRONOMY);
    // The first month of each record and the first after it, what lies outside, and the longest
    // month.
    let cases = [
        ("chinese", "1645-01-01", "2101-01-01", astronomy, 30),
        ("dangi", "1000-01-01", "2051-01-01", astronomy, 30),
        ("nepali", "1975-01-01", "2084-01-01", approximation, 32),
        ("thai-lunar", "1914-01-01", "2041-01-01", approximation, 30),
        ("islamic-iran", "1265-01-01", "1448-10-01", approximation, 30),
        ("islamic-diyanet", "1318-01-01", "1449-09-01", approximation, 30),
        ("islamic-umalqura-printed", "1343-01-01", "1451-01-01", approximation, 30),
    ];
    for (id, first, after, outside, longest) in cases {
        let calendar = Calendar::open(id);
        let (first, after) = (calendar.day(first), calendar.day(after));
        let bases = [first - 1, first, after - 1, after]
            .map(|fixed| call!(epact_calendar_basis(calendar.0, fixed)).unwrap());
        assert_eq!(bases, [outside, EPACT_BASIS_RECORD, EPACT_BASIS_RECORD, outside], "{id}");
        for fixed in (first - 1500..first).chain(after..after + 1500).step_by(28) {
            let days = calendar.part(fixed, EPACT_PART_DAYS_IN_MONTH).unwrap();
            assert!((29..=longest).contains(&days), "{id} {:?}", calendar.date(fixed));
        }
    }
}

#[test]
fn a_predicted_iranian_month_ends_after_thirty_days() {
    // These are the years in which the crescent comes late for several months running.
    let years = [
        -4591, -4307, -4172, -4171, -3177, -3041, -2985, -2905, -2101, -1965, -1218, -1082, -1026,
        105,
    ];
    let iran = Calendar::open("islamic-iran");
    for year in years {
        let months = |year| list!(epact_year_months(iran.0, year)).unwrap();
        for pair in [months(year - 1), months(year), months(year + 1)].concat().windows(2) {
            let days = pair[1].span.first - pair[0].span.first;
            assert!((29..=30).contains(&days) && days == i64::from(pair[0].days), "{pair:?}");
        }
    }
}

#[test]
fn the_myanmar_rules_of_every_period_meet() {
    let myanmar = Calendar::open("myanmar");
    let year = |number| call!(epact_year_describe(myanmar.0, number)).unwrap();
    for number in -40..1500 {
        assert_eq!(year(number).span.last + 1, year(number + 1).span.first, "{number}");
    }
}

#[test]
fn kyureki_ends_with_a_month_of_two_days() {
    let kyureki = Calendar::open("kyureki");
    let last = day(1872, 12, 31);
    assert_eq!(kyureki.date(last), Ok(date("1872-12-02")));
    assert_eq!(kyureki.part(last, EPACT_PART_DAYS_IN_MONTH), Ok(2));
    assert_eq!(kyureki.date(last + 1), Err(EPACT_ERROR_OUT_OF_RANGE));
    let eleventh = kyureki.day("1872-11-15");
    assert_eq!(kyureki.add(eleventh, 1, EPACT_UNIT_MONTHS, CLAMP), Ok(last));
    assert_eq!(kyureki.add(eleventh, 1, EPACT_UNIT_MONTHS, REJECT), Err(EPACT_ERROR_DAY));
    assert_eq!(kyureki.add(eleventh, 2, EPACT_UNIT_MONTHS, CLAMP), Err(EPACT_ERROR_OUT_OF_RANGE));
    assert_eq!(kyureki.diff(kyureki.day("445-01-01"), last, EPACT_UNIT_MONTHS), Ok(17_661));
}

#[test]
#[ignore = "needs the reference vectors, in EPACT_VECTORS"]
fn the_istanbul_rule_gives_nearly_every_turkish_month_of_its_vectors() {
    use epact::astronomy::{crescent, moon};
    let rows = vectors_table::<i64>("months/islamic-diyanet.tsv").1;
    let starts: Vec<i64> = rows.iter().filter(|row| row[1] >= 1438).map(|row| row[0]).collect();
    let predicted = |start| crescent::istanbul_month_start(moon::nearest_lunation(start as f64));
    let matched = starts.iter().filter(|&&start| predicted(start) == start).count();
    assert!(100 * matched >= 98 * starts.len(), "{matched} of {}", starts.len());
}
