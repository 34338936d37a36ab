//! Reading text by a pattern.
//!
//! Where fields touch, text can be divided among them in more than one way. Each way is tried in a
//! pass of its own, so that text with two meanings is refused. There is a limit to the passes, which
//! keeps the time linear in the length of the text.

use super::Format;
use super::claims::{Claims, Values, Word};
use super::item::{Item, Literal, Name, Number, Padding, ShortYear, YearNumerals};
use super::numerals::read_hebrew_year;
use super::offset;
use super::parser::{Accept, Grammar, divisible};
use super::quantity::{GREGORIAN_PIVOT, Quantity, year_from};
use super::spelling;
use crate::error::{Error, Quoted, Result, Status, error};
use crate::text::scan::{self, Scanner};

const MOST_PASSES: usize = 64;

impl Grammar for Format {
    fn try_readings(&self, text: &[u8], accept: Accept) -> Result<(), Error> {
        let start = Scanner::new(text)?;
        let mut is_accepted = false;
        // A complaint about the meaning of the whole text, or else the one furthest into it.
        let mut complaint: Option<(u32, Error)> = None;
        // The usual pattern of a style reads years with their century too.
        for pattern in [Some(&self.usual), self.with_era.as_ref()].into_iter().flatten() {
            let mut path = Path::default();
            for passes in 1.. {
                let mut pass = Pass::new(start, &mut path);
                let outcome = match pass.read(&pattern.items) {
                    Ok(()) => accept(&pass.claims).map_err(|fault| (u32::MAX, fault)),
                    Err(fault) => Err((fault.offset, fault)),
                };
                match outcome {
                    Ok(()) => is_accepted = true,
                    Err((_, fault)) if fault.status == Status::Ambiguous => return Err(fault),
                    Err(new) if complaint.as_ref().is_some_and(|old| old.0 >= new.0) => {}
                    Err(new) => complaint = Some(new),
                }
                if path.is_too_long() || passes > MOST_PASSES {
                    return Err(divisible());
                }
                if !path.advance() {
                    break;
                }
            }
        }
        complaint.filter(|_| !is_accepted).map_or(Ok(()), |(_, fault)| Err(fault))
    }
}

/// The turn to take at each fork that a pass comes to: a place in a depth-first search.
#[derive(Default)]
struct Path {
    /// Bit `n` is set to take less text at fork `n`.
    turns: u64,
    forks: u32,
}

impl Path {
    fn takes_less(&mut self) -> bool {
        self.forks += 1;
        self.turns.checked_shr(self.forks - 1).is_some_and(|turns| turns & 1 == 1)
    }

    fn is_too_long(&self) -> bool {
        self.forks > u64::BITS
    }

    /// Moves to the next way of reading, if there is one.
    fn advance(&mut self) -> bool {
        let untried = (0..self.forks).rfind(|fork| self.turns >> fork & 1 == 0);
        let Some(fork) = untried else { return false };
        *self = Self { turns: self.turns & ((1 << fork) - 1) | 1 << fork, forks: 0 };
        true
    }
}

struct Pass<'a, 'p> {
    start: Scanner<'a>,
    scanner: Scanner<'a>,
    claims: Claims<'a>,
    path: &'p mut Path,
}

impl<'a, 'p> Pass<'a, 'p> {
    fn new(start: Scanner<'a>, path: &'p mut Path) -> Self {
        Self { start, scanner: start, claims: Claims::NONE, path }
    }

    fn read(&mut self, items: &[Item]) -> Result<(), Error> {
        for (index, item) in items.iter().enumerate() {
            match item {
                Item::Literal(literal) => self.literal(literal, items.get(index + 1))?,
                Item::Number(number) => self.number(number)?,
                Item::Name(name) => self.name(name, items.get(index + 1))?,
                Item::Fraction(number) => self.fraction(number)?,
                Item::Offset(_) => self.offset()?,
                Item::ZoneAbbreviation => self.abbreviation()?,
                Item::ZoneName => {
                    let is_in_name = |it: char| it.is_ascii_alphanumeric() || "/_+-".contains(it);
                    let has_sign = matches!(self.scanner.peek(), Some('+' | '-'));
                    let word = self.word(|it| is_in_name(it) || (has_sign && it == ':'))?;
                    agree(&mut self.claims.zone_name, word)?;
                }
            }
        }
        self.scanner.finish()
    }

    /// The last character read, folded.
    fn last_read(&self) -> Option<char> {
        let read = &self.start.rest()[..self.scanner.offset() - self.start.offset()];
        read.chars().rfind(|&character| !scan::is_invisible(character)).map(scan::fold)
    }

    fn follows_digit(&self) -> bool {
        self.last_read().is_some_and(|last| last.is_ascii_digit())
    }

    fn literal(&mut self, literal: &Literal, next: Option<&Item>) -> Result<(), Error> {
        let Literal { text, folded, decomposed } = literal;
        let end = folded.after(self.scanner).or_else(|at| {
            decomposed.after(self.scanner).map_err(|_| at.expected(Quoted(scan::trim(text))))
        })?;
        // Spaces can be left out, but not from the middle of a number.
        if end.offset() == self.scanner.offset()
            && !folded.is_empty()
            && end.peek().is_some_and(|next| next.is_ascii_digit())
            && self.follows_digit()
        {
            return Err(end.expected("a space"));
        }
        self.scanner = end;
        // Nor from before a hyphen, which would turn into a minus sign.
        if end.peek() == Some('-')
            && folded.ends_with_space()
            && matches!(next, Some(Item::Number(_)))
            && self.last_read().is_some_and(|last| spelling::fold(last) != ' ')
        {
            return Err(end.expected("a space"));
        }
        Ok(())
    }

    fn number(&mut self, number: &Number) -> Result<(), Error> {
        self.scanner.skip_space();
        let (at, mut quantity) = (self.scanner.offset(), number.quantity);
        let in_letters = match number.year_numerals {
            YearNumerals::Hebrew => read_hebrew_year(&mut self.scanner),
            _ => (quantity == Quantity::YearOfEra && self.scanner.eat('元')).then_some(1),
        };
        if let Some(year) = in_letters {
            return self.claims.add(quantity, Values::One(year), at);
        }
        let sign = if quantity.is_signed() { self.scanner.sign() } else { None };
        let count = self.digits_to_take(number, sign.is_some())?;
        let digits = (0..count).filter_map(|_| number.digits.read(&mut self.scanner));
        let mut size =
            digits.fold(0_i64, |size, it| size.saturating_mul(10).saturating_add(it.into()));
        if size >= 10_i64.pow(quantity.most_digits().max(8) as u32) {
            return Err(error!(Status::OutOfRange, "the {} is too large", quantity.noun()).at(at));
        }
        if count > 2 || sign.is_some() {
            quantity = quantity.with_century().unwrap_or(quantity);
        } else {
            match (number.short_year, count) {
                (None | Some(ShortYear::Literal), _) => {}
                (Some(ShortYear::Pivoted), 2) if quantity == Quantity::RelatedYear => {
                    size = year_from(GREGORIAN_PIVOT, size as i32).into();
                }
                (Some(ShortYear::Pivoted), 2) => quantity = Quantity::YearInCentury,
                _ => {
                    let advice = "the year needs its century, or zeros before it as in";
                    return Err(error!(Status::Syntax, "{advice} {size:04}").at(at));
                }
            }
        }
        self.claims.add(quantity, Values::One(size * sign.unwrap_or(1)), at)
    }

    /// A number takes all the digits there are. Only where numbers touch do their widths matter.
    fn digits_to_take(&mut self, number: &Number, has_sign: bool) -> Result<usize, Error> {
        let touches = number.digit_follows || self.follows_digit();
        let least = match number.padding {
            _ if touches && !has_sign && number.short_year.is_some() && number.width < 3 => 4,
            Padding::Zeros if touches => number.width,
            Padding::ZerosAndPlus(_) if touches => (number.width - usize::from(has_sign)).max(1),
            _ => 1,
        };
        let most =
            if touches { number.quantity.most_digits().max(number.width) } else { usize::MAX };
        let mut ahead = self.scanner;
        let mut count = (0..most).map_while(|_| number.digits.read(&mut ahead)).count();
        if count < least {
            let noun = number.quantity.noun();
            return Err(match count {
                0 => ahead.expected(format_args!("the {noun}")),
                _ => ahead.expected(format_args!("{least} digits for the {noun}")),
            });
        }
        while number.digit_follows && count > least && self.path.takes_less() {
            count -= 1;
        }
        Ok(count)
    }

    /// Digits past the ninth are finer than a nanosecond, and are passed over.
    fn fraction(&mut self, number: &Number) -> Result<(), Error> {
        let at = self.scanner.offset();
        let is_fixed = number.digit_follows || self.follows_digit();
        let (least, most) = if is_fixed { (number.width, number.width) } else { (1, usize::MAX) };
        let (mut nanosecond, mut place, mut count) = (0, 1_000_000_000, 0);
        while count < most
            && let Some(digit) = number.digits.read(&mut self.scanner)
        {
            (place, count) = (place / 10, count + 1);
            nanosecond += place * i64::from(digit);
        }
        if count < least {
            return Err(self.scanner.expected("a digit of the fraction of a second"));
        }
        self.claims.add(Quantity::Nanosecond, Values::One(nanosecond), at)
    }

    fn name(&mut self, name: &Name, next: Option<&Item>) -> Result<(), Error> {
        let mut from = self.scanner;
        let mut longest = name.spellings.longest(from, usize::MAX, |_| true);
        if longest.is_none() && from.skip_space() {
            longest = name.spellings.longest(from, usize::MAX, |_| true);
        }
        let Some((mut end, mut values)) = longest else {
            return Err(from.expected(format_args!("the {}", name.quantity.noun())));
        };
        // "Adar" may be the start of "Adar I", or all of the name.
        let can_go_on = |end: Scanner| match next {
            None => false,
            Some(Item::Literal(literal)) => literal.folded.begins_at(end),
            Some(_) => true,
        };
        while let Some(shorter) = name.spellings.longest(from, end.offset(), can_go_on)
            && self.path.takes_less()
        {
            (end, values) = shorter;
        }
        self.scanner = end;
        self.claims.add(name.quantity, Values::from_bits(values), from.offset())
    }

    fn offset(&mut self) -> Result<(), Error> {
        let at = self.scanner.offset();
        self.claims.is_in_utc |= matches!(self.scanner.peek(), Some('Z' | 'z'));
        let seconds = offset::read(&mut self.scanner)?.seconds();
        self.claims.add(Quantity::Offset, Values::One(seconds.into()), at)
    }

    /// "UTC" and "-03" are offsets. Letters such as "CST" mean something only in a given zone.
    fn abbreviation(&mut self) -> Result<(), Error> {
        let is_letter = |character: char| character.is_ascii_alphabetic();
        let mut ahead = self.scanner;
        if offset::read(&mut ahead).is_ok() && !ahead.peek().is_some_and(is_letter) {
            return self.offset();
        }
        let word = self.word(is_letter)?;
        agree(&mut self.claims.abbreviation, word)
    }

    fn word(&mut self, is_in_word: impl Fn(char) -> bool) -> Result<Word<'a>, Error> {
        let at = self.scanner.offset();
        match self.scanner.take_while(is_in_word) {
            "" => Err(self.scanner.expected("a time zone")),
            word => Ok((word, at)),
        }
    }
}

fn agree<'a>(known: &mut Option<Word<'a>>, (word, at): Word<'a>) -> Result<(), Error> {
    let (earlier, _) = *known.get_or_insert((word, at));
    if scan::same_word(earlier, word) {
        return Ok(());
    }
    Err(error!(Status::Mismatch, "the zone does not agree with the text before it").at(at))
}
