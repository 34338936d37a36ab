//! Ethiopic numerals, which count in hundreds: ፳፻፲፯ is 20 hundreds and 17.

/// The number below 10,000 that a text starts with, and the bytes that it takes.
#[inline]
pub fn read(text: &str) -> Option<(i64, usize)> {
    let (high, rest) = below_hundred(text);
    let (value, rest) = match rest.strip_prefix('፻').map(below_hundred) {
        Some((low, rest)) => (100 * high.max(1) + low, rest),
        None => (high, rest),
    };
    (value > 0).then_some((value, text.len() - rest.len()))
}

#[inline]
fn below_hundred(text: &str) -> (i64, &str) {
    let (tens, rest) = one_of_nine(text, '፲');
    let (units, rest) = one_of_nine(rest, '፩');
    (10 * tens + units, rest)
}

/// The place of the next character among the nine from `first`, or 0 if it is not one of them.
#[inline]
fn one_of_nine(text: &str, first: char) -> (i64, &str) {
    let mut characters = text.chars();
    match characters.next().map(|next| next as i64 - first as i64) {
        Some(index @ 0..9) => (index + 1, characters.as_str()),
        _ => (0, text),
    }
}
