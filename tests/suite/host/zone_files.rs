//! The system's zone files may be out of reach for a while, or be replaced.

use std::env;
use std::fs::{self, File};

use super::{CHILD, run_alone, scratch, write_zone_file};
use crate::support::*;
use crate::time_support::*;

#[test]
fn running_out_of_file_descriptors_is_reported_and_then_forgotten() {
    if env::var(CHILD).is_err() {
        return run_alone("", &[("TZ", "/usr/share/zoneinfo/Asia/Tokyo")]);
    }
    let limit = libc::rlimit { rlim_cur: 64, rlim_max: 64 };
    assert_eq!(unsafe { libc::setrlimit(libc::RLIMIT_NOFILE, &limit) }, 0);
    let mut hoard: Vec<File> = std::iter::from_fn(|| File::open("/dev/null").ok()).collect();

    let refusal = Zone::system("Europe/Oslo").err().unwrap();
    assert_eq!(refusal.status, EPACT_ERROR_IO);
    assert!(refusal.message.contains("Too many open files"), "{}", refusal.message);
    assert_eq!(list!(epact_zone_names(EPACT_DATABASE_SYSTEM)), Err(EPACT_ERROR_IO));
    assert_eq!(call!(epact_zone_database_version(EPACT_DATABASE_SYSTEM)), Err(EPACT_ERROR_IO));
    assert_eq!(call!(epact_zone_system_offset()), Err(EPACT_ERROR_IO));
    assert_eq!(call!(epact_today_local()), Err(EPACT_ERROR_IO));

    hoard.pop();
    assert_eq!(call!(epact_zone_system_offset()), Ok(32_400));
    assert_eq!(Zone::system("America/Argentina/Salta").unwrap().state(unix(0)).0, -10_800);
    assert!(Zone::names(EPACT_DATABASE_SYSTEM).len() > 300);
}

#[test]
fn a_process_keeps_one_release_when_the_system_is_updated() {
    let root = scratch("updated/zoneinfo");
    let install = |version: &str, offset| {
        write_zone_file(&root.join("Europe/Oslo"), offset);
        write_zone_file(&root.join("Asia/Tokyo"), offset);
        fs::write(root.join("tzdata.zi"), format!("# version {version}\n")).unwrap();
    };
    if env::var(CHILD).is_err() {
        install("2001a", 60);
        let tokyo = root.join("Asia/Tokyo");
        return run_alone(
            "",
            &[("TZDIR", root.to_str().unwrap()), ("TZ", tokyo.to_str().unwrap())],
        );
    }
    assert_eq!(Zone::system("Europe/Oslo").unwrap().state(unix(0)).0, 60);
    install("2002b", 120);
    assert_eq!(string(call!(epact_zone_database_version(EPACT_DATABASE_SYSTEM)).unwrap()), "2001a");
    assert_eq!(Zone::system("Asia/Tokyo").unwrap().state(unix(0)).0, 60);
    let local = Zone(explained!(epact_zone_open_system()).unwrap());
    assert_eq!((local.name().as_str(), local.state(unix(0)).0), ("Asia/Tokyo", 60));
}
