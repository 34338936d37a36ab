//! Reading the system's zone database, all at once.
//!
//! Its files are replaced when the system is updated. Reading each on first use would give a
//! long-running process some zones of one release and some of the next.

use std::fs;
use std::path::{Path, PathBuf};

use super::files::{self, check_spare_memory, if_present, joined};
use crate::error::{Error, Result, Status, error};
use crate::memory;

/// Copies of the tree and links out of it, which are not zone names.
const NOT_ZONES: [&str; 4] = ["posix", "right", "posixrules", "localtime"];

/// The deepest names are like America/Argentina/Salta. The limit also ends a loop of links.
const MOST_LEVELS: usize = 3;

pub struct Snapshot {
    pub directory: PathBuf,
    pub version: Option<String>,
    /// Each zone's name, and the contents of its file.
    pub zones: Vec<(String, Vec<u8>)>,
}

impl Snapshot {
    /// `None` if the system has no database.
    pub fn take() -> Result<Option<Self>, Error> {
        for directory in files::directories()? {
            let (version, mut zones) = (version_in(&directory)?, Vec::new());
            read_folder(&directory, "", MOST_LEVELS, &mut zones)?;
            if version_in(&directory)? != version {
                let place = directory.display();
                return Err(error!(Status::Io, "{place} was updated while it was being read"));
            } else if !zones.is_empty() {
                return Ok(Some(Self { directory, version, zones }));
            }
        }
        Ok(None)
    }
}

fn read_folder(
    folder: &Path,
    prefix: &str,
    levels: usize,
    zones: &mut Vec<(String, Vec<u8>)>,
) -> Result<(), Error> {
    for name in names_in(folder)? {
        check_spare_memory(0)?;
        let path = folder.join(&name);
        if let Some(bytes) = files::read_zone_file(&path)? {
            memory::push(zones, (joined([prefix, &name])?, bytes))?;
        } else if levels > 1 {
            read_folder(&path, &joined([prefix, &name, "/"])?, levels - 1, zones)?;
        }
    }
    Ok(())
}

/// Lists a folder before anything in it is opened, so that one file descriptor is enough.
fn names_in(folder: &Path) -> Result<Vec<String>, Error> {
    let mut names = Vec::new();
    check_spare_memory(0)?;
    for entry in if_present(folder, fs::read_dir(folder))?.into_iter().flatten() {
        let name = if_present(folder, entry)?.map(|entry| entry.file_name().into_string());
        if let Some(Ok(name)) = name
            && !NOT_ZONES.contains(&name.as_str())
        {
            memory::push(&mut names, name)?;
        }
        check_spare_memory(0)?;
    }
    Ok(names)
}

fn version_in(directory: &Path) -> Result<Option<String>, Error> {
    for (file, label) in [("tzdata.zi", "# version "), ("+VERSION", "")] {
        check_spare_memory(0)?;
        if let Some(start) = files::read_start(&directory.join(file), 64)?
            && let Some(line) = start.split(|&byte| byte == b'\n').next()
            && let Some(version) = str::from_utf8(line).ok().and_then(|it| it.strip_prefix(label))
        {
            return Ok(Some(memory::string(version.trim())?));
        }
    }
    Ok(None)
}
