//! Allocation that reports failure. Rust's own aborts the process, which may be a database server.

use std::fmt::{self, Write};

use crate::error::{Result, Status};

/// A value that several handles keep alive.
pub type Shared<T> = triomphe::Arc<T>;

pub fn shared<T>(value: T) -> Result<Shared<T>> {
    Shared::try_new(value).map_err(|_| Status::NoMemory)
}

/// A box, as an array of one: stable Rust can make no other kind without aborting on failure.
pub fn boxed<T>(value: T) -> Result<Box<[T; 1]>> {
    let mut list = with_capacity(1)?;
    list.push(value);
    list.try_into().map_err(|_| Status::Internal)
}

pub fn with_capacity<T>(capacity: usize) -> Result<Vec<T>> {
    let mut list = Vec::new();
    list.try_reserve_exact(capacity)?;
    Ok(list)
}

pub fn push<T>(list: &mut Vec<T>, item: T) -> Result<()> {
    list.try_reserve(1)?;
    list.push(item);
    Ok(())
}

/// Collects items, stopping at the first that is an error.
pub fn collect<T, E: From<Status>>(
    items: impl IntoIterator<Item = Result<T, E>>,
) -> Result<Vec<T>, E> {
    let mut items = items.into_iter();
    let mut list = with_capacity(items.size_hint().0)?;
    items.try_for_each(|item| Ok::<(), E>(push(&mut list, item?)?))?;
    Ok(list)
}

pub fn string(text: &str) -> Result<String> {
    let mut copy = String::new();
    copy.try_reserve_exact(text.len())?;
    copy.push_str(text);
    Ok(copy)
}

/// Like `format!`.
pub fn formatted(arguments: fmt::Arguments) -> Result<String> {
    let mut text = String::new();
    append(&mut text, arguments).map(|()| text)
}

pub fn append(text: &mut String, more: impl fmt::Display) -> Result<()> {
    struct Growing<'a>(&'a mut String);
    impl Write for Growing<'_> {
        fn write_str(&mut self, piece: &str) -> fmt::Result {
            self.0.try_reserve(piece.len()).map_err(|_| fmt::Error)?;
            self.0.push_str(piece);
            Ok(())
        }
    }
    write!(Growing(text), "{more}").map_err(|_| Status::NoMemory)
}
