//! Turns fields into items, fetching from the language the names that they need.

use super::item::{Item, Literal, Name, Needs, Number, Padding, Pattern, ShortYear, YearNumerals};
use super::numerals::{Digits, small_number};
use super::quantity::{MonthSlot, Quantity, Role, Source, has_long_years};
use super::spelling::{Folded, Spellings};
use super::{uts35, variants};
use crate::engine::{DayNumbering, LeapPlace};
use crate::error::{Error, Result, Status};
use crate::locales::{
    Form, Language, LeapMark, NameKind, Numerals, StylePattern, Width, decomposed,
};

/// How to write a number.
#[derive(Clone, Copy, Debug)]
pub struct Layout {
    pub width: usize,
    pub padding: Padding,
    pub digits: Digits,
    /// In place of the digits.
    pub numerals: Option<Numerals>,
}

/// The text for some values of a quantity.
pub type Texts = Vec<(i64, String)>;

pub struct Builder<'a> {
    pub language: &'a Language,
    pub native_digits: Digits,
    /// If set, "yy" is not cut to two digits, and has at least this many.
    pub whole_year_digits: Option<usize>,
    /// Whether the fields are a locale's choice, so that people cannot know how long its years are.
    pub is_style: bool,
    items: Vec<Item>,
    needs: Needs,
}

impl<'a> Builder<'a> {
    pub fn new(language: &'a Language) -> Self {
        let native_digits = Digits::from_names(&language.names(NameKind::Digit, Form::WIDE));
        Self {
            language,
            native_digits,
            whole_year_digits: None,
            is_style: false,
            items: Vec::new(),
            needs: Needs::default(),
        }
    }

    pub fn style(
        &mut self,
        pattern: &StylePattern,
        whole_year_digits: Option<usize>,
    ) -> Result<(), Error> {
        (self.is_style, self.whole_year_digits) = (true, whole_year_digits);
        let outcome = uts35::compile(self, &pattern.text, &pattern.numerals);
        (self.is_style, self.whole_year_digits) = (false, None);
        outcome
    }

    pub fn literal(&mut self, character: char) {
        match self.items.last_mut() {
            Some(Item::Literal(literal)) => literal.text.push(character),
            _ => {
                let literal = Literal { text: character.into(), ..Literal::default() };
                self.items.push(Item::Literal(literal));
            }
        }
    }

    /// An offset, or a zone's name or abbreviation.
    pub fn zone(&mut self, item: Item) {
        self.needs.add(Source::Zone);
        self.items.push(item);
    }

    pub fn number(&mut self, quantity: Quantity, layout: Layout) -> Result<(), Error> {
        self.need(quantity)?;
        let Layout { width, padding, mut digits, numerals } = layout;
        let mut year_numerals = YearNumerals::Digits;
        match numerals {
            Some(numerals) if !quantity.is_signed() => {
                let written = (1..40).map(|it| (it.into(), small_number(numerals, it))).collect();
                let in_digits = (1..40).map(|it| (it, it.to_string())).collect();
                self.texts(quantity, written, &[in_digits]);
                return Ok(());
            }
            Some(Numerals::HanDigits) => digits = Digits::HAN,
            Some(Numerals::Hebrew) => year_numerals = YearNumerals::Hebrew,
            _ => {}
        }
        let short_year = self.short_year(quantity, layout);
        let number = Number {
            quantity,
            width,
            padding,
            digits,
            year_numerals,
            short_year,
            digit_follows: false,
        };
        let is_fraction = quantity == Quantity::Nanosecond;
        self.items.push(if is_fraction { Item::Fraction(number) } else { Item::Number(number) });
        Ok(())
    }

    fn short_year(&self, quantity: Quantity, layout: Layout) -> Option<ShortYear> {
        use Quantity::*;
        let is_whole_year = matches!(quantity, Year | YearOfEra | WeekYear | IsoWeekYear);
        let is_long =
            quantity == RelatedYear || is_whole_year && has_long_years(&self.language.calendar);
        is_long.then_some(match layout.padding {
            _ if self.is_style => ShortYear::Pivoted,
            Padding::Zeros | Padding::ZerosAndPlus(_) if layout.width > 2 => ShortYear::Refused,
            _ => ShortYear::Literal,
        })
    }

    /// A month's number, with the marks for a leap month and for the month after one.
    pub fn month_number(&mut self, layout: Layout, marks: &[LeapMark; 2]) -> Result<(), Error> {
        if self.language.names(NameKind::LeapMonth, Form::WIDE).is_empty() {
            return self.number(Quantity::MonthNumber, layout);
        }
        let is_paired = marks[0].takes_next_number;
        self.month_mark(marks.each_ref().map(|mark| mark.before.as_str()));
        let quantity = if is_paired { Quantity::PairedMonthNumber } else { Quantity::MonthNumber };
        self.number(quantity, layout)?;
        self.month_mark(marks.each_ref().map(|mark| mark.after.as_str()));
        Ok(())
    }

    fn month_mark(&mut self, [leap, after_leap]: [&str; 2]) {
        if leap.is_empty() && after_leap.is_empty() {
            return;
        }
        let marks = ["", leap, after_leap];
        let marked = |slot: MonthSlot| (slot.value(), marks[slot.role as usize].into());
        self.texts(Quantity::Month, MonthSlot::all().map(marked).collect(), &[]);
    }

    /// A day of the month, perhaps with its suffix. The second of two with one number ends in L.
    pub fn day(&mut self, layout: Layout, has_suffix: bool) -> Result<(), Error> {
        self.number(Quantity::Day, layout)?;
        if has_suffix {
            let suffixes = self.language.names(NameKind::DaySuffix, Form::WIDE);
            let last = suffixes.last().ok_or_else(|| self.language.lacks(NameKind::DaySuffix))?;
            let for_ever = suffixes.iter().chain(std::iter::repeat(last)).cloned();
            let written: Texts = (1..64).zip(for_ever).collect();
            let left_out = (1..64).map(|day| (day, String::new())).collect();
            let accepted = [written.clone(), left_out].concat();
            self.texts_read_as(Quantity::Day, written, &[accepted]);
        }
        if self.language.calendar.about.day_numbering == DayNumbering::SkippingAndRepeating {
            self.texts(Quantity::LeapDay, vec![(0, String::new()), (1, "L".into())], &[]);
        }
        Ok(())
    }

    /// A name in one form, changed by `restyle`. Reading takes the other forms too, but for narrow.
    pub fn name(
        &mut self,
        kind: NameKind,
        form: Form,
        restyle: &dyn Fn(&str) -> String,
    ) -> Result<(), Error> {
        let (quantity, first) = match kind {
            NameKind::Era => (Quantity::Era, 0),
            NameKind::DayPeriod => (Quantity::DayPeriod, 0),
            NameKind::Weekday => (Quantity::Weekday, 1),
            NameKind::Quarter => (Quantity::Quarter, 1),
            NameKind::CyclicYear => (Quantity::CyclicYear, 1),
            _ => (Quantity::Month, 1),
        };
        self.need(quantity)?;
        let in_form = |form| match quantity {
            Quantity::Month => self.month_names(form),
            _ => (first..).zip(self.language.names(kind, form)).collect(),
        };
        let own = in_form(form);
        if own.is_empty() {
            return Err(self.language.lacks(kind));
        }
        let written = own.iter().rev().map(|(value, name)| (*value, restyle(name))).collect();
        let others = Form::all().filter(|other| other.width != Width::Narrow && *other != form);
        let mut accepted = vec![own, others.flat_map(in_form).collect()];
        variants::add(kind, &mut accepted);
        self.texts_read_as(quantity, written, &accepted);
        Ok(())
    }

    /// A slot can come twice. Its first name is the one to write.
    fn month_names(&self, form: Form) -> Texts {
        let calendar = &self.language.calendar;
        let lists = [NameKind::Month, NameKind::LeapMonth, NameKind::MonthAfterLeap]
            .map(|kind| self.language.names(kind, form));
        let name = |slot: MonthSlot| {
            let list = &lists[slot.role as usize];
            let number = calendar.named_code(slot.code()).number;
            let exists = usize::from(slot.number) <= list.len();
            list.get(usize::from(number) - 1).filter(|name| exists && !name.is_empty())
        };
        let named = |slot: MonthSlot| Some((slot.value(), name(slot)?.clone()));
        let mut texts: Texts = MonthSlot::all().filter_map(named).collect();
        // Plain Adar is read as Adar II in a leap year, unless the leap month has taken that name.
        if let LeapPlace::PairedWithNext { after } = calendar.about.leap_place
            && let Some(plain) = name(MonthSlot { number: after + 1, role: Role::Plain })
            && name(MonthSlot { number: after, role: Role::Leap }) != Some(plain)
        {
            let second = MonthSlot { number: after + 1, role: Role::AfterLeap };
            texts.push((second.value(), plain.clone()));
        }
        texts
    }

    /// An item that reads what it writes, and failing that some other texts.
    fn texts(&mut self, quantity: Quantity, written: Texts, others: &[Texts]) {
        let accepted = [std::slice::from_ref(&written), others].concat();
        self.texts_read_as(quantity, written, &accepted);
    }

    /// Where two groups of `accepted` have the same text, the earlier says what it means.
    fn texts_read_as(&mut self, quantity: Quantity, written: Texts, accepted: &[Texts]) {
        let mut spellings = Spellings::default();
        for group in accepted {
            spellings.extend(group.iter().map(|(value, text)| (text.as_str(), 1 << value)));
        }
        let mut by_value = vec![String::new(); 64];
        for (value, text) in written {
            by_value[value as usize] = text;
        }
        self.items.push(Item::Name(Name { quantity, by_value, spellings }));
    }

    fn need(&mut self, quantity: Quantity) -> Result<(), Error> {
        let calendar = &self.language.calendar;
        if quantity.source() == Source::Date && calendar.rule().is_err() {
            return Err(calendar.explain(Status::Unsupported));
        }
        self.needs.add(quantity.source());
        Ok(())
    }

    /// Settles what depends on an item's neighbours.
    pub fn finish(mut self) -> Pattern {
        let eras = self.language.calendar.about.eras;
        let has_reigns = eras.iter().any(|era| era.first_day.is_some());
        let is_era = |item: &Item| item.quantity() == Some(Quantity::Era);
        // With no era to tell them apart, 44 BC must not look like AD 44: it is year -43.
        let counts_by_era = has_reigns || self.items.iter().any(is_era);

        let (mut digit_follows, mut nen_follows) = (false, false);
        for item in self.items.iter_mut().rev() {
            match item {
                Item::Literal(literal) => {
                    literal.folded = Folded::new(&literal.text);
                    literal.decomposed = Folded::new(&decomposed(&literal.text));
                }
                Item::Number(number) | Item::Fraction(number) => {
                    number.digit_follows = digit_follows;
                    if counts_by_era && number.quantity == Quantity::YearOfEra {
                        number.short_year = None;
                    }
                    match number.quantity {
                        Quantity::YearOfEra if has_reigns && nen_follows => {
                            number.year_numerals = YearNumerals::Gannen;
                        }
                        _ if counts_by_era => {}
                        Quantity::YearOfEra => number.quantity = Quantity::Year,
                        Quantity::YearOfEraInCentury => number.quantity = Quantity::YearInCentury,
                        _ => {}
                    }
                }
                _ => {}
            }
            digit_follows = item.can_start_with_digit(digit_follows);
            nen_follows = matches!(item, Item::Literal(literal) if literal.text.starts_with('年'));
        }
        Pattern { items: self.items, needs: self.needs }
    }
}
