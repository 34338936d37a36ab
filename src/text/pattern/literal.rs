//! The text between the fields of a pattern.

use crate::error::Result;
use crate::locales::texts::{joined, replaced};
use crate::memory;
use crate::text::scan::Scanner;
use crate::text::words::fold::{folded, is_accent};

/// What people also type for a part of a literal.
const ALTERNATIVES: [(&str, &str); 4] = [("日", "号"), ("日", "號"), (" ב", " "), (" ב", " ל")];

#[derive(Default)]
pub struct Literal {
    pub text: String,
    /// Folded and without accents: the text, and then its alternatives.
    forms: Vec<String>,
}

impl Literal {
    pub fn new(text: String) -> Result<Self> {
        let mut literal = Self { text, forms: Vec::new() };
        literal.prepare()?;
        Ok(literal)
    }

    /// Makes it ready to be matched, once its text is complete.
    pub fn prepare(&mut self) -> Result<()> {
        let plain = joined(folded(&self.text)?.split(is_accent))?;
        let others = ALTERNATIVES.iter().filter(|(usual, _)| plain.contains(usual));
        self.forms = memory::collect(others.map(|(usual, other)| replaced(&plain, usual, other)))?;
        memory::push(&mut self.forms, plain)?;
        self.forms.rotate_right(1);
        Ok(())
    }

    pub fn folded(&self) -> &str {
        self.forms.first().map_or("", String::as_str)
    }

    /// Whether it starts here, after any spaces. A space of its own must be there.
    pub fn begins_at(&self, mut scanner: Scanner) -> bool {
        let Some(first) = self.folded().chars().next() else { return true };
        scanner.eat(first) || scanner.skip_space() && scanner.eat(first)
    }

    /// The place after it, or where it stops matching.
    #[inline]
    pub fn after<'a>(&self, start: Scanner<'a>) -> Result<Scanner<'a>, Scanner<'a>> {
        let outcome = after(self.folded(), start);
        if outcome.is_ok() {
            return outcome;
        }
        let ends = self.forms.iter().skip(1).filter_map(|form| after(form, start).ok());
        ends.max_by_key(Scanner::offset).map_or(outcome, Ok)
    }
}

/// A space matches any number of them, and they can also come before any other character.
#[inline]
fn after<'a>(form: &str, mut scanner: Scanner<'a>) -> Result<Scanner<'a>, Scanner<'a>> {
    for wanted in form.chars() {
        if wanted == ' ' {
            scanner.skip_space();
            continue;
        }
        if !(scanner.eat(wanted) || scanner.skip_space() && scanner.eat(wanted)) {
            return Err(scanner);
        }
        while scanner.peek().is_some_and(is_accent) {
            scanner.bump();
        }
    }
    Ok(scanner)
}
