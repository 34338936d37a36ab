//! The calendars that follow a country's own record or almanac, and the facts of every calendar.

mod eras;
mod facts;
mod months;
mod options;

use crate::support::*;

#[test]
fn the_manual_has_every_calendar() {
    let page = include_str!("../../../docs/calendars.md");
    for calendar in Calendar::all() {
        let fields: Vec<String> =
            list!(epact_field_names(calendar.0)).unwrap().into_iter().map(string).collect();
        let range = match calendar.info().last {
            0x1_0000_0000 => "full |",
            last if last == day(10_010 - 400, 12, 31) + 146_097 => "sky |",
            _ => "",
        };
        let row = format!("\n| `{}` | {} | {range}", calendar.id(), fields.join(", "));
        assert!(page.contains(&row), "{row}");
    }
}
