//! What stands in for the zone databases when the `zones` feature is off. No index can be made.

use std::ffi::CStr;

use super::rules::Rules;
use crate::error::{Error, Result, Status, error};

pub enum Index {}

impl Index {
    pub fn system() -> Result<&'static Self, Error> {
        Err(error!(Status::Unsupported, "this build has no time zones"))
    }

    pub fn bundled() -> Result<&'static Self, Error> {
        Self::system()
    }

    pub fn names(&self) -> std::iter::Empty<&CStr> {
        match *self {}
    }

    pub fn version(&self) -> Option<&CStr> {
        match *self {}
    }

    pub fn open(&self, _: &str) -> Result<Rules, Error> {
        match *self {}
    }

    pub fn local(&self) -> Result<Rules, Error> {
        match *self {}
    }
}
