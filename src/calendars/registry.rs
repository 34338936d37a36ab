//! Every calendar that can be opened by id.

use super::*;
use crate::engine::Calendar;
use crate::error::{Error, Quoted, Result, Status, error};
use crate::lookup::{same_name, unknown_name};

pub static ALL: &[&Calendar] = &[
    &gregorian::GREGORIAN,
    &gregorian::ORDINAL,
    &week_years::ISO_WEEK,
    &julian::JULIAN,
    &julian_gregorian::JULIAN_GREGORIAN,
    &revised_julian::REVISED_JULIAN,
    &roman::ROMAN,
    &gregorian::BUDDHIST,
    &gregorian::ROC,
    &japanese::JAPANESE,
    &kyureki::KYUREKI,
    &week_years::NRF,
    &week_years::FISCAL_WEEKS,
    &fiscal_months::FISCAL_MONTHS,
    &islamic::CIVIL,
    &islamic::TBLA,
    &islamic::MISRI,
    &islamic::UMALQURA,
    &islamic_recorded::UMALQURA_PRINTED,
    &islamic_recorded::IRAN,
    &islamic_recorded::DIYANET,
    &islamic::OBSERVATIONAL,
    &islamic::SAUDI,
    &hebrew::HEBREW,
    &hebrew_sighted::OBSERVATIONAL,
    &hebrew_sighted::SAMARITAN,
    &babylonian::BABYLONIAN,
    &persian::PERSIAN,
    &persian::ARITHMETIC,
    &bahai::BAHAI,
    &bahai::ASTRONOMICAL,
    &chinese::CHINESE,
    &chinese::DANGI,
    &chinese::VIETNAMESE,
    &tibetan::TIBETAN,
    &tibetan::MONGOLIAN,
    &tibetan::BHUTANESE,
    &myanmar::MYANMAR,
    &chulasakarat::THAI_LUNAR,
    &chulasakarat::KHMER,
    &indian::INDIAN,
    &nepali::NEPALI,
    &bangladesh::BANGLADESH,
    &nanakshahi::NANAKSHAHI,
    &sankranti::TAMIL,
    &sankranti::MALAYALAM,
    &sankranti::BENGALI_INDIA,
    &hindu::SOLAR,
    &hindu::LUNAR,
    &hindu::ASTRONOMICAL_SOLAR,
    &hindu::ASTRONOMICAL_LUNAR,
    &hindu_old::SOLAR,
    &hindu_old::LUNAR,
    &coptic::COPTIC,
    &coptic::ETHIOPIC,
    &coptic::ETHIOAA,
    &egyptian::EGYPTIAN,
    &egyptian::ARMENIAN,
    &french::FRENCH,
    &french::ARITHMETIC,
    &icelandic::ICELANDIC,
    &mayan::LONG_COUNT,
    &mayan::HAAB,
    &mayan::TZOLKIN,
    &aztec::XIHUITL,
    &aztec::TONALPOHUALLI,
    &aztec::XIUHMOLPILLI,
    &pawukon::PAWUKON,
    &akan::AKAN,
    &day_counts::RATA_DIE,
    &day_counts::JULIAN_DAY,
    &day_counts::MODIFIED_JULIAN_DAY,
    &day_counts::UNIX,
    &day_counts::DATE32,
    &day_counts::GREGORIAN_DAYS,
    &day_counts::EXCEL,
    &day_counts::EXCEL_1904,
];

/// The other names that people use, and CLDR's older ids.
static ALIASES: &[(&Calendar, &[&str])] = &[
    (&gregorian::GREGORIAN, &["gregory", "iso8601", "iso-8601", "iso", "western", "miladi"]),
    (&week_years::ISO_WEEK, &["iso-weeks", "isoweek", "iso-week-date"]),
    (&revised_julian::REVISED_JULIAN, &["milankovic", "new-julian"]),
    (&gregorian::BUDDHIST, &["thai", "thai-buddhist", "thai-solar"]),
    (&gregorian::ROC, &["minguo", "taiwan", "taiwanese", "republic-of-china"]),
    (&japanese::JAPANESE, &["wareki", "japanese-imperial"]),
    (&kyureki::KYUREKI, &["japanese-lunisolar", "japanese-lunar", "kyuureki"]),
    (&week_years::NRF, &["4-5-4", "454", "retail", "nrf-4-5-4", "nrf-454"]),
    (&islamic::CIVIL, &["islamic", "islamicc", "hijri-civil"]),
    (&islamic::TBLA, &["hijri-tbla"]),
    (&islamic::MISRI, &["misri", "hijri-misri", "fatimid", "bohra", "dawoodi-bohra"]),
    (
        &islamic::UMALQURA,
        &[
            "umalqura", "ummalqura", "umm-al-qura", "um-al-qura", "ummulqura", "umm-ul-qura",
            "hijri-umalqura", "hijrah-umalqura", "islamic-umm-al-qura",
        ],
    ),
    (&islamic_recorded::UMALQURA_PRINTED, &["umalqura-printed"]),
    (&islamic_recorded::IRAN, &["hijri-iran"]),
    (&islamic_recorded::DIYANET, &["diyanet", "hijri-diyanet", "islamic-turkey"]),
    (&islamic::SAUDI, &["islamic-rgsa"]),
    (&hebrew::HEBREW, &["jewish"]),
    (
        &persian::PERSIAN,
        &[
            "jalali", "jalaali", "shamsi", "solar-hijri", "hijri-shamsi", "hijri-solar", "iranian",
            "khorshidi", "farsi",
        ],
    ),
    (&bahai::BAHAI, &["baha'i"]),
    (&bahai::ASTRONOMICAL, &["badi"]),
    (&chinese::CHINESE, &["nongli", "chinese-lunar", "chinese-lunisolar"]),
    (&chinese::DANGI, &["korean", "korean-lunar", "korean-lunisolar"]),
    (&chinese::VIETNAMESE, &["am-lich", "vietnamese-lunar"]),
    (&tibetan::TIBETAN, &["phugpa"]),
    (&myanmar::MYANMAR, &["burmese"]),
    (&chulasakarat::THAI_LUNAR, &["chantarakati"]),
    (&chulasakarat::KHMER, &["cambodian", "chhankitek", "khmer-lunar"]),
    (&indian::INDIAN, &["saka", "shaka", "indian-national"]),
    (&nepali::NEPALI, &["bikram-sambat", "bikram-samvat", "bikram", "bs", "nepalese"]),
    (&bangladesh::BANGLADESH, &["bangladeshi", "bengali-bangladesh"]),
    (&nanakshahi::NANAKSHAHI, &["sikh"]),
    (&sankranti::MALAYALAM, &["kollam", "kollavarsham"]),
    (&coptic::COPTIC, &["alexandrian"]),
    (&coptic::ETHIOPIC, &["ethiopian", "eritrean", "geez", "ge'ez"]),
    (&coptic::ETHIOAA, &["ethiopic-amete-alem", "ethiopian-amete-alem"]),
    (&french::FRENCH, &["french-republican", "french-revolutionary"]),
    (&mayan::LONG_COUNT, &["long-count"]),
    (&mayan::HAAB, &["haab"]),
    (&mayan::TZOLKIN, &["tzolkin"]),
    (&pawukon::PAWUKON, &["balinese-pawukon"]),
    (&day_counts::RATA_DIE, &["rd", "fixed"]),
    (&day_counts::JULIAN_DAY, &["jd", "jdn", "julian-day-number"]),
    (&day_counts::MODIFIED_JULIAN_DAY, &["mjd"]),
    (&day_counts::UNIX, &["unix-time", "posix"]),
    (&day_counts::EXCEL, &["excel-1900"]),
];

/// The names that could mean several calendars, each with the end of a sentence that lists them.
static SHARED_NAMES: &[(&[&str], &str)] = &[
    (
        &["hijri", "hijrah", "hijra", "hegira", "muslim", "arabic", "qamari", "lunar-hijri"],
        "islamic-umalqura (Saudi Arabia), islamic-iran, islamic-diyanet (Turkey), islamic-civil, \
         islamic-tbla or islamic-misri (tabular), or persian (Solar Hijri)",
    ),
    (
        &["lunar", "lunisolar"],
        "chinese, dangi (Korea), vietnamese, islamic-umalqura, hebrew, hindu-lunar, tibetan, \
         mongolian, thai-lunar, khmer, myanmar or kyureki (Japan)",
    ),
    (&["solar"], "gregorian, persian, buddhist (Thailand), hindu-solar, tamil or malayalam"),
    (
        &["hindu", "panchang", "panchanga"],
        "hindu-astronomical-lunar (as in most almanacs), hindu-lunar, hindu-solar, tamil, \
         malayalam, bengali-india or indian (the national calendar)",
    ),
    (
        &["vikram", "vikram-samvat", "vikrama", "vikrami"],
        "nepali (solar), or hindu-astronomical-lunar or hindu-lunar (India)",
    ),
    (&["gujarati"], "hindu-astronomical-lunar:new_year=kartika or hindu-lunar:new_year=kartika"),
    (&["bengali", "bangla", "bangabda"], "bangladesh or bengali-india"),
    (&["saudi"], "islamic-umalqura (official), islamic-umalqura-printed or islamic-saudi (a rule)"),
    (&["tabular", "islamic-tabular"], "islamic-civil, islamic-tbla or islamic-misri"),
    (&["orthodox"], "julian or revised-julian"),
    (&["fiscal"], "fiscal-months, fiscal-weeks or nrf"),
    (
        &["4-4-5", "445"],
        "iso-week, or fiscal-weeks:pattern=445 with the options that say when your year ends",
    ),
    (&["mayan", "maya"], "mayan-long-count, mayan-haab or mayan-tzolkin"),
    (&["aztec"], "aztec-xihuitl, aztec-tonalpohualli or aztec-xiuhmolpilli"),
];

/// The calendar with an id or alias, in any letter case.
pub fn find(id: &str) -> Result<&'static Calendar, Error> {
    let is_among = |names: &[&str]| names.iter().any(|name| same_name(id, name));
    let by_id = ALL.iter().find(|calendar| same_name(id, calendar.id()));
    let by_alias = || ALIASES.iter().find(|(_, names)| is_among(names)).map(|(found, _)| found);
    if let Some(calendar) = by_id.or_else(by_alias) {
        return Ok(calendar);
    }
    if let Some((_, meanings)) = SHARED_NAMES.iter().find(|(names, _)| is_among(names)) {
        return Err(error!(
            Status::UnknownName,
            "calendar {} could be {meanings}",
            Quoted(id.trim())
        ));
    }
    let aliases = ALIASES.iter().flat_map(|(_, names)| names.iter().copied());
    Err(unknown_name("calendar", id, ALL.iter().map(|calendar| calendar.id()).chain(aliases)))
}
