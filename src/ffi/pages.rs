//! Zeroed memory for the index of a handle, which costs nothing until it is touched.

use std::ptr::NonNull;
use std::sync::atomic::AtomicU32;

use crate::engine::index::Pages;
use crate::error::{Result, Status};
use crate::memory;

struct Zeroed(NonNull<[AtomicU32]>);

// SAFETY: it owns its words, and they are atomic.
unsafe impl Send for Zeroed {}
unsafe impl Sync for Zeroed {}

pub fn zeroed(words: usize) -> Result<Box<dyn Pages>> {
    let start = NonNull::new(unsafe { system::map(4 * words) }).ok_or(Status::NoMemory)?;
    Ok(memory::boxed(Zeroed(NonNull::slice_from_raw_parts(start.cast(), words)))?)
}

impl Pages for [Zeroed; 1] {
    fn words(&self) -> &[AtomicU32] {
        // SAFETY: the words were zeroed, and stay mapped until this is dropped.
        unsafe { self[0].0.as_ref() }
    }
}

impl Drop for Zeroed {
    fn drop(&mut self) {
        unsafe { system::unmap(self.0.as_ptr().cast(), 4 * self.0.len()) }
    }
}

/// `calloc` would soon serve blocks of this size from its heap, and clear them by writing.
#[cfg(unix)]
mod system {
    use std::ptr::null_mut;

    pub unsafe fn map(bytes: usize) -> *mut u8 {
        let (access, kind) =
            (libc::PROT_READ | libc::PROT_WRITE, libc::MAP_PRIVATE | libc::MAP_ANON);
        let start = unsafe { libc::mmap(null_mut(), bytes, access, kind, -1, 0) };
        if start == libc::MAP_FAILED {
            return null_mut();
        }
        // Otherwise the first touch of a handle could cost two megabytes. It is only advice.
        #[cfg(target_os = "linux")]
        unsafe {
            libc::madvise(start, bytes, libc::MADV_NOHUGEPAGE)
        };
        start.cast()
    }

    pub unsafe fn unmap(start: *mut u8, bytes: usize) {
        unsafe { libc::munmap(start.cast(), bytes) };
    }
}

#[cfg(not(unix))]
mod system {
    use std::alloc::{Layout, alloc_zeroed, dealloc};

    pub unsafe fn map(bytes: usize) -> *mut u8 {
        Layout::from_size_align(bytes, 4)
            .map_or(std::ptr::null_mut(), |layout| unsafe { alloc_zeroed(layout) })
    }

    pub unsafe fn unmap(start: *mut u8, bytes: usize) {
        unsafe { dealloc(start, Layout::from_size_align_unchecked(bytes, 4)) }
    }
}
