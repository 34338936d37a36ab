//! What the fuzz targets share. They call the C interface, and fail on a panic or on text that does
//! not read back as the value it was written from.

use std::ffi::{CString, c_char};
use std::mem::MaybeUninit;
use std::ptr::null_mut;

pub use epact::ffi::*;

/// The bytes up to the first NUL, as C would read them.
pub fn c_text(bytes: &[u8]) -> CString {
    CString::new(bytes.split(|&byte| byte == 0).next().unwrap()).unwrap()
}

/// Calls an export that ends with its output.
pub fn output<T>(export: impl FnOnce(*mut T) -> epact_status) -> Result<T, epact_status> {
    let mut out = MaybeUninit::uninit();
    match export(out.as_mut_ptr()) {
        EPACT_OK => Ok(unsafe { out.assume_init() }),
        EPACT_ERROR_INTERNAL => panic!("internal error"),
        status => Err(status),
    }
}

/// Calls an export that reads `length` bytes, and checks what it says of a failure.
pub fn explained<T>(
    length: usize,
    export: impl FnOnce(*mut T, *mut epact_error) -> epact_status,
) -> Result<T, epact_status> {
    let mut error = epact_error { status: -1, offset: 0, message: [1; 248] };
    let answer = output(|out| export(out, &mut error));
    let message = unsafe { std::ffi::CStr::from_ptr(error.message.as_ptr()) }.to_str().unwrap();
    assert!(
        error.offset as usize <= length && message.is_empty() == answer.is_ok(),
        "{message} at {}",
        error.offset
    );
    answer
}

pub fn written(export: impl Fn(*mut c_char, usize, *mut usize) -> epact_status) -> Option<Vec<u8>> {
    let mut needed = 0;
    if output::<()>(|_| export(null_mut(), 0, &mut needed)) != Err(EPACT_ERROR_BUFFER_TOO_SMALL) {
        return None;
    }
    let mut buffer = vec![0u8; needed + 1];
    assert_eq!(output(|length| export(buffer.as_mut_ptr().cast(), needed + 1, length)), Ok(needed));
    buffer.pop();
    assert!(str::from_utf8(&buffer).is_ok());
    Some(buffer)
}

/// A handle, freed when dropped.
pub struct Handle<T>(pub *mut T, pub unsafe extern "C" fn(*mut T));

impl<T> Drop for Handle<T> {
    fn drop(&mut self) {
        unsafe { (self.1)(self.0) }
    }
}

pub fn open(spec: &[u8]) -> Option<Handle<epact_calendar>> {
    let spec = c_text(spec);
    let handle = explained(spec.count_bytes(), |out, error| unsafe {
        epact_calendar_open(spec.as_ptr(), out, error)
    });
    Some(Handle(handle.ok()?, epact_calendar_free))
}

pub fn calendar(choice: u8) -> Handle<epact_calendar> {
    open(epact::calendars::ALL[usize::from(choice) % epact::calendars::ALL.len()].id().as_bytes())
        .unwrap()
}

/// One of some locales, or NULL.
pub fn locale(choice: u8) -> *const c_char {
    let locales = [
        c"en", c"fa", c"ar-EG", c"zh", c"ja", c"he", c"ru", c"hi", c"fr", c"th", c"ko", c"am",
        c"ne",
    ];
    locales.get(usize::from(choice % 16)).map_or(std::ptr::null(), |tag| tag.as_ptr())
}

pub fn format(
    calendar: &Handle<epact_calendar>,
    pattern: &[u8],
    syntax: epact_syntax,
    locale_choice: u8,
) -> Option<Handle<epact_format>> {
    let pattern = c_text(pattern);
    let compile = |out, error| unsafe {
        epact_format_new(calendar.0, pattern.as_ptr(), syntax, locale(locale_choice), out, error)
    };
    Some(Handle(explained(pattern.count_bytes(), compile).ok()?, epact_format_free))
}

pub fn parse_date(format: &Handle<epact_format>, text: &[u8]) -> Result<i64, epact_status> {
    explained(text.len(), |out, error| unsafe {
        epact_format_parse_date(format.0, text.as_ptr().cast(), text.len(), out, error)
    })
}

pub fn format_date(format: &Handle<epact_format>, fixed: i64) -> Option<Vec<u8>> {
    written(|buffer, capacity, length| unsafe {
        epact_format_date(format.0, fixed, buffer, capacity, length)
    })
}
