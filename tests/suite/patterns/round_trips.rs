//! Whatever is written is read back, in every calendar with months.

use super::*;

#[cfg(feature = "locales")]
const LOCALES: &[&str] = &[
    "", "ar-EG", "fa", "he", "hi", "ne", "zh", "ja", "ko", "th", "am", "ru", "el", "vi", "my", "fr",
];
#[cfg(not(feature = "locales"))]
const LOCALES: &[&str] = &[""];

/// The leap months and repeated days of three years, some other days, and the ends of the range.
fn telling_days(calendar: &Calendar) -> Vec<i64> {
    let end = day(2025, 1, 1).min(calendar.info().last);
    let recent = end - 1096..end;
    let marked = |flag: fn(epact_date) -> u8| {
        recent.clone().filter(move |&fixed| flag(calendar.date(fixed).unwrap()) == 1)
    };
    let (info, mut random) = (calendar.info(), Random(5));
    let mut days: Vec<i64> = recent.clone().step_by(47).collect();
    days.extend(marked(|date| date.leap_month).step_by(9));
    days.extend(marked(|date| date.leap_day).take(3).flat_map(|fixed| [fixed - 1, fixed]));
    days.extend((0..6).map(|_| random.between(day(-2900, 1, 1), day(3000, 1, 1))));
    days.extend([info.epoch - 1, info.epoch, info.epoch + 9000, info.first + 400, info.last - 400]);
    days.retain(|&fixed| calendar.date(fixed).is_ok());
    days
}

impl Faults {
    fn read_back(&mut self, format: &Format, days: &[i64], case: [&str; 3]) {
        let [spec, pattern, _] = case;
        for &fixed in days {
            // A table's first days can belong to a week of the year before it.
            let text = match text!(epact_format_date(format.0, fixed)) {
                Err(EPACT_ERROR_OUT_OF_RANGE) if pattern.contains(['w', 'V']) => continue,
                text => text.unwrap(),
            };
            let outcome = format.parse_date(&text);
            // Some of CLDR's styles give no more of a year than its place in the cycle of sixty.
            let is_cyclic_style = STYLE_NAMES.contains(&pattern)
                && ["chinese", "dangi", "vietnamese"].contains(&spec);
            if !(is_cyclic_style
                && outcome.as_ref().is_err_and(|it| it.message.ends_with("give the year")))
            {
                self.compare((&text, outcome), (&text, Ok(fixed)), &case);
            }
        }
    }

    fn read_back_styles(&mut self, spec: &str, locales: &[&str], days: &[i64]) {
        for locale in locales {
            for (style, name) in STYLES.into_iter().zip(STYLE_NAMES) {
                self.read_back(&Format::style(spec, style, locale), days, [spec, name, locale]);
            }
        }
    }
}

#[test]
fn every_calendar_in_a_spread_of_scripts() {
    let mut faults = Faults::default();
    let configured = ["fiscal-months:starts=4", "fiscal-weeks:month=8"].map(String::from);
    let with_months = Calendar::all().into_iter().filter(Calendar::has_months);
    for spec in with_months.map(|calendar| calendar.id()).chain(configured) {
        let calendar = Calendar::open(&spec);
        let days = telling_days(&calendar);
        let has_eras = calendar.part(days[0], EPACT_PART_ERA).is_ok();
        let with_era = if has_eras { "EEEE d MMMM y G" } else { "EEEE d MMMM y" };
        let anywhere = [with_era, "u-M-d", "uuuuMMdd", "d/LLL/u QQQQ", "%e %b %Y"];
        let in_english = ["%F", "u D", "Y w e", "%G %V %u", "%Y %U %a", "u M F E", "dMMMM u"];
        let cases = LOCALES.iter().flat_map(|&locale| anywhere.map(|pattern| (pattern, locale)));
        for (pattern, locale) in cases.chain(in_english.map(|pattern| (pattern, ""))) {
            faults.read_back(&Format::new(&spec, pattern, locale), &days, [&spec, pattern, locale]);
        }
        faults.read_back_styles(&spec, LOCALES, &days);
    }
    faults.assert_none();
}

#[cfg(feature = "locales")]
#[test]
fn every_style_in_every_language() {
    let specs = [
        "gregorian", "buddhist", "chinese", "coptic", "dangi", "ethiopic", "hebrew", "indian",
        "islamic-civil", "japanese", "persian", "roc",
    ];
    let (mut faults, locales) = (Faults::default(), many_locales());
    for spec in specs {
        faults.read_back_styles(spec, &locales, &telling_days(&Calendar::open(spec)));
    }
    faults.assert_none();
}

#[cfg(feature = "locales")]
#[test]
fn every_language_in_either_letter_case() {
    let mut faults = Faults::default();
    for locale in many_locales() {
        let format = Format::new("gregorian", "EEEE d MMMM y", locale);
        for fixed in (day(2024, 1, 1)..day(2025, 1, 1)).step_by(29) {
            for typed in [str::to_uppercase, str::to_lowercase].map(|it| it(&format.date(fixed))) {
                faults.compare(format.parse_date(&typed), Ok(fixed), &[locale, &typed]);
            }
        }
    }
    faults.assert_none();
}
