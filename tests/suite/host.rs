//! What the library does to the process that loads it.

use std::env;
#[cfg(feature = "zones")]
use std::{fs, path::Path, path::PathBuf};

pub const CHILD: &str = "EPACT_TEST_CHILD";

/// Runs the current test alone in a new process, where nothing has been looked up yet.
pub fn run_alone(label: &str, variables: &[(&str, &str)]) {
    let test = std::thread::current().name().unwrap().to_owned();
    let mut command = std::process::Command::new(env::current_exe().unwrap());
    command.args(["--exact", &test, "--test-threads=2"]).env(CHILD, label);
    let output = command.envs(variables.iter().copied()).output().unwrap();
    let report = String::from_utf8_lossy(&output.stdout);
    assert!(report.contains("1 passed"), "{variables:?}: {report}");
}

/// A zone file with one offset and no transitions, as RFC 8536 lays it out.
#[cfg(feature = "zones")]
pub fn write_zone_file(path: &Path, offset: i32) {
    let counts = [0_u32, 0, 0, 0, 1, 4].map(u32::to_be_bytes).concat();
    fs::create_dir_all(path.parent().unwrap()).unwrap();
    fs::write(path, [b"TZif", &[0; 16][..], &counts, &offset.to_be_bytes(), b"\0\0XYZ\0"].concat())
        .unwrap();
}

#[cfg(feature = "zones")]
pub fn scratch(name: &str) -> PathBuf {
    Path::new(env!("CARGO_TARGET_TMPDIR")).join(name)
}

#[cfg(target_os = "linux")]
mod local_time;
#[cfg(all(unix, feature = "zones"))]
mod zone_files;
