//! The zone that this process is set to, found as glibc's `tzset` finds it but without its lock,
//! which a child of `fork` may inherit held.

use std::path::{Path, PathBuf};

use super::files::{self, joined};
use super::offset::Offset;
use super::rules::Rules;
use crate::error::{Error, Result};
use crate::memory;

pub const DEFAULT_FILE: &str = "/etc/localtime";

/// POSIX leaves open when saving time runs if `TZ` does not say, as in `CET-1CEST`. glibc and the
/// tz database's own code take the dates of the United States.
const DEFAULT_SAVING_DATES: &str = ",M3.2.0,M11.1.0";

pub enum Setting {
    Utc,
    /// A zone file and its contents.
    File(#[cfg_attr(not(feature = "zones"), expect(dead_code))] PathBuf, Vec<u8>),
    /// A POSIX rule, such as `EST5EDT,M3.2.0,M11.1.0`.
    Rule(Rules),
    Unknown,
}

/// What `TZ` holds, without the colon that may start it.
pub fn variable() -> Result<Option<String>> {
    files::check_spare_memory(0)?;
    let value = std::env::var_os("TZ");
    let value = value.as_ref().map(|value| value.to_string_lossy());
    value.map(|value| memory::string(value.strip_prefix(':').unwrap_or(&value))).transpose()
}

impl Setting {
    /// Takes what [`variable`] gave.
    pub fn of(variable: Option<&str>) -> Result<Self, Error> {
        let Some(value) = variable else {
            let path = Path::new(DEFAULT_FILE);
            // A system without the file keeps UTC, as many containers do.
            let otherwise = if path.exists() { Self::Unknown } else { Self::Utc };
            return Ok(Self::file(path.into())?.unwrap_or(otherwise));
        };
        if value.is_empty() {
            return Ok(Self::Utc);
        }
        for directory in files::directories()? {
            // Joining leaves an absolute path as it is.
            if let Some(file) = Self::file(directory.join(value))? {
                return Ok(file);
            }
        }
        let rules = match Rules::from_posix(value)? {
            None => Rules::from_posix(&joined([value, DEFAULT_SAVING_DATES])?)?,
            complete => complete,
        };
        Ok(rules.map_or(Self::Unknown, Self::Rule))
    }

    fn file(path: PathBuf) -> Result<Option<Self>, Error> {
        Ok(files::read_zone_file(&path)?.map(|bytes| Self::File(path, bytes)))
    }

    /// The rules, without a name, unless the setting makes no sense.
    pub fn rules(self) -> Result<Option<Rules>> {
        match self {
            Self::Utc => Rules::fixed(Offset::UTC).map(Some),
            Self::File(_, bytes) => Rules::from_tzif(&bytes),
            Self::Rule(rules) => Ok(Some(rules)),
            Self::Unknown => Ok(None),
        }
    }
}
