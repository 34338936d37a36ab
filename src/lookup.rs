//! Matching the names that people type against the names we know.

use crate::error::{Error, Quoted, Status, error};

/// Whether two names are the same but for letter case, surrounding space and word separators.
#[inline(never)]
pub fn same_name(typed: &str, known: &str) -> bool {
    let typed = typed.trim();
    typed.len() == known.len() && typed.bytes().map(fold).eq(known.bytes().map(fold))
}

/// Like [`same_name`], but `typed` may also end in a plural s.
#[inline(never)]
pub fn same_noun(typed: &str, known: &str) -> bool {
    let singular = typed.trim().strip_suffix(['s', 'S']);
    same_name(typed, known) || singular.is_some_and(|singular| same_name(singular, known))
}

/// The error for a name that matched nothing, offering a known one if that is near.
pub fn unknown_name<'a>(
    kind: &str,
    typed: &str,
    known: impl IntoIterator<Item = &'a str>,
) -> Error {
    unknown_among(kind, typed, &mut known.into_iter())
}

/// Not generic, so that it is compiled once.
#[cold]
#[inline(never)]
fn unknown_among(kind: &str, typed: &str, known: &mut dyn Iterator<Item = &str>) -> Error {
    let word = typed.trim();
    // "Oslo" is nearer to "Europe/Oslo", and "umalqura" to "islamic-umalqura", than edits would say.
    let distance = |name: &str| match name.rsplit(['/', '-']).next() {
        Some(last_part) if same_name(word, last_part) => 0,
        _ if word.len() > 3 && name.get(..word.len()).is_some_and(|it| same_name(word, it)) => 1,
        _ => edit_distance(word, name),
    };
    // About one slip in four letters. More would make another word: "jalali" is not "bahai".
    let is_near = |name: &&str| distance(name) <= ((word.len() + 1) / 4).min(3);
    match known.min_by_key(|name| distance(name)).filter(is_near) {
        Some(name) => {
            error!(
                Status::UnknownName,
                "unknown {kind} {}; the nearest is \"{name}\"",
                Quoted(typed)
            )
        }
        None => error!(Status::UnknownName, "unknown {kind} {}", Quoted(typed)),
    }
}

fn fold(byte: u8) -> u8 {
    match byte {
        b'_' | b' ' => b'-',
        _ => byte.to_ascii_lowercase(),
    }
}

/// The first bytes of a name are all that a hint needs.
const MOST_COMPARED: usize = 40;

/// How many letters must be added, dropped, changed or swapped with their neighbours.
fn edit_distance(typed: &str, known: &str) -> usize {
    let [typed, known] = [typed, known].map(|it| &it.as_bytes()[..it.len().min(MOST_COMPARED)]);
    let is_same = |row: usize, column: usize| fold(typed[row]) == fold(known[column]);
    let mut costs: [usize; MOST_COMPARED + 1] = std::array::from_fn(|column| column);
    let mut above = costs;
    for row in 0..typed.len() {
        let two_above = std::mem::replace(&mut above, costs);
        costs[0] = row + 1;
        for column in 0..known.len() {
            let changed = above[column] + usize::from(!is_same(row, column));
            let mut cost = changed.min(above[column + 1] + 1).min(costs[column] + 1);
            if row > 0 && column > 0 && is_same(row, column - 1) && is_same(row - 1, column) {
                cost = cost.min(two_above[column - 1] + 1);
            }
            costs[column + 1] = cost;
        }
    }
    costs[known.len()]
}
