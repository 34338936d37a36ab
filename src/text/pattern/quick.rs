//! Reading text that is just what a plain pattern of a year, a month and a day writes, which is how
//! a database's column usually holds it. Any other text, and any date that does not exist, gives
//! `None` and goes to the full reader, which alone reports errors.

use super::item::{Item, Name, Number, Padding, Pattern};
use super::quantity::{Moment, MonthSlot, Quantity, Reckoner, Role};
use crate::engine::{Date, DayNumber};
use crate::error::Result;
use crate::locales::Language;
use crate::memory;
use crate::text::words::fold::folded;

pub struct QuickPattern {
    steps: Vec<Step>,
    /// The fewest digits of a month or a day. It is 2 where numbers touch.
    fewest_digits: usize,
}

enum Step {
    Literal(String),
    Year,
    MonthNumber,
    /// The longest first, since "Adar" is the start of "Adar II".
    MonthName(Vec<(String, MonthSlot)>),
    Day,
}

impl QuickPattern {
    /// None unless the pattern has each of the three fields once, and no text has two readings.
    pub fn new(language: &Language, pattern: &Pattern) -> Result<Option<Self>> {
        let mut steps = Vec::new();
        let mut tells_leap_months = language.extent.leap_months == 0;
        let (mut numbers_touch, mut all_are_padded) = (false, true);
        for item in &pattern.items {
            let step = match item {
                Item::Literal(literal) if separates(literal.folded()) => {
                    Step::Literal(memory::string(&literal.text)?)
                }
                Item::Number(number) => {
                    let Some(step) = number_step(number) else { return Ok(None) };
                    // A name may end in a digit.
                    let follows_name = matches!(steps.last(), Some(Step::MonthName(_)));
                    numbers_touch |= number.digit_follows || follows_name;
                    all_are_padded &= number.width >= 2 && number.padding != Padding::Spaces;
                    step
                }
                // A mark beside the month's number. Text that has it is left to the full reader.
                Item::Name(name)
                    if name.quantity == Quantity::Month && is_blank(name, Role::Plain) =>
                {
                    tells_leap_months |= !is_blank(name, Role::Leap);
                    continue;
                }
                Item::Name(name) if name.quantity == Quantity::Month => {
                    (tells_leap_months, all_are_padded) = (true, false);
                    Step::MonthName(month_names(name)?)
                }
                _ => return Ok(None),
            };
            memory::push(&mut steps, step)?;
        }
        let has_one = |is_it: fn(&Step) -> bool| steps.iter().filter(|it| is_it(it)).count() == 1;
        let is_plain = has_one(|step| matches!(step, Step::Year))
            && has_one(|step| matches!(step, Step::MonthNumber | Step::MonthName(_)))
            && has_one(|step| matches!(step, Step::Day))
            && tells_leap_months
            && (all_are_padded || !numbers_touch)
            && !language.calendar.about.is_purnimanta;
        Ok(is_plain.then_some(Self { steps, fewest_digits: 1 + usize::from(numbers_touch) }))
    }

    #[inline]
    pub fn parse_date(&self, reckoner: &Reckoner, mut text: &[u8]) -> Option<i64> {
        let (mut year, mut month, mut day) = (0, None, 0);
        for step in &self.steps {
            match step {
                Step::Literal(literal) => text = after(literal, text)?,
                Step::Year => year = take_number(&mut text, 4, 4).filter(|&year| year >= 1000)?,
                Step::Day => day = take_number(&mut text, self.fewest_digits, 2)?,
                Step::MonthNumber => {
                    let number = take_number(&mut text, self.fewest_digits, 2)?;
                    month = MonthSlot::new(number.into(), Role::Plain);
                }
                Step::MonthName(names) => {
                    (text, month) = names
                        .iter()
                        .find_map(|(name, it)| Some((after(name, text)?, Some(*it))))?;
                }
            }
        }
        let month = month.filter(|_| text.is_empty())?;
        let date = Date::new(year, month.code(), DayNumber { number: day as u8, leap: false });
        let fixed = reckoner.calendar.fixed_inlined(date).ok()?;
        // Only a leap year has an Adar II.
        let written = reckoner.value(Quantity::Month, &Moment { fixed, date, ..Moment::default() });
        (written == Ok(month.value().into())).then_some(fixed)
    }
}

/// Whether a literal keeps the numbers on either side of it apart.
fn separates(folded: &str) -> bool {
    !folded.is_empty() && !folded.contains(char::is_numeric)
}

fn number_step(number: &Number) -> Option<Step> {
    match number.quantity {
        Quantity::Year if number.width <= 4 => Some(Step::Year),
        Quantity::MonthNumber if number.width <= 2 => Some(Step::MonthNumber),
        Quantity::Day if number.width <= 2 => Some(Step::Day),
        _ => None,
    }
}

/// Each month that a field writes something for.
fn written_months(name: &Name) -> impl Iterator<Item = (&str, MonthSlot)> {
    let written =
        |slot: MonthSlot| Some((name.by_value.get(usize::from(slot.value()))?.as_str(), slot));
    MonthSlot::all().filter_map(written).filter(|(text, _)| !text.is_empty())
}

fn is_blank(name: &Name, role: Role) -> bool {
    written_months(name).all(|(_, slot)| slot.role != role)
}

/// The names that can mean only one month. A narrow "J" is not among them.
fn month_names(name: &Name) -> Result<Vec<(String, MonthSlot)>> {
    let mut names = Vec::new();
    for (text, slot) in written_months(name) {
        let spelling = folded(text)?;
        let is_this_month =
            |value| MonthSlot::from_value(value).map(MonthSlot::code) == Some(slot.code());
        let found = name.spellings.matches(&spelling).last();
        if found.is_some_and(|it| name.spellings.meanings(it, |_| true).all(is_this_month)) {
            memory::push(&mut names, (memory::string(text)?, slot))?;
        }
    }
    names.sort_unstable_by_key(|(text, _)| usize::MAX - text.len());
    Ok(names)
}

/// Words are short and mostly differ at once, so this is quicker than a call to `memcmp`.
#[inline(always)]
fn after<'a>(word: &str, text: &'a [u8]) -> Option<&'a [u8]> {
    let (start, rest) = text.split_at_checked(word.len())?;
    word.bytes().zip(start).all(|(wanted, &found)| wanted == found).then_some(rest)
}

#[inline(always)]
fn take_number(text: &mut &[u8], fewest: usize, most: usize) -> Option<i32> {
    let (mut number, mut count) = (0, 0);
    while count < most
        && let [digit @ b'0'..=b'9', rest @ ..] = *text
    {
        (number, count, *text) = (10 * number + i32::from(digit - b'0'), count + 1, rest);
    }
    (count >= fewest).then_some(number)
}
