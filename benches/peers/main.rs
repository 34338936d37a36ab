//! Epact, through its shared library, beside ICU4C, icu_calendar and jiff. Run `scripts/bench`.
//!
//! Arguments choose suites by name.

#![allow(unsafe_code)]

mod arithmetic;
mod conversion;
mod harness;
mod icu4c;
mod iso_text;
mod library;
mod patterns;
mod recurrences;
mod resources;

use harness::Report;

type Suite = fn(&mut Report);

/// `cold` comes first, while no cache has been touched.
const SUITES: &[(&str, Suite)] = &[
    ("cold", resources::first_use),
    ("conversion", conversion::run),
    ("arithmetic", arithmetic::run),
    ("iso", iso_text::run),
    ("bulk", resources::bulk),
    ("patterns", patterns::run),
    ("recurrences", recurrences::run),
    ("threads", resources::threads),
    ("memory", resources::memory),
];

fn main() {
    let arguments: Vec<String> =
        std::env::args().skip(1).filter(|word| word != "--bench").collect();
    if let Some(unknown) = arguments.iter().find(|word| SUITES.iter().all(|(name, _)| name != word))
    {
        panic!(
            "unknown suite {unknown}: there are {:?}",
            SUITES.iter().map(|suite| suite.0).collect::<Vec<_>>()
        );
    }
    let mut report = Report::start();
    for (name, suite) in SUITES {
        if arguments.is_empty() || arguments.iter().any(|word| word == name) {
            suite(&mut report);
        }
    }
}
