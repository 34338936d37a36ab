//! The shape of the source.

use std::path::{Path, PathBuf};

/// A module may import only from those after it.
const LAYERS: [&str; 17] = [
    "ffi", "text", "locales", "time", "recurrence", "workdays", "holidays", "columns",
    "arithmetic", "calendars", "engine", "astronomy", "fixed", "lookup", "memory", "sink", "error",
];

fn sources(path: PathBuf) -> Vec<PathBuf> {
    match std::fs::read_dir(&path) {
        Ok(entries) => entries.flat_map(|entry| sources(entry.unwrap().path())).collect(),
        Err(_) => vec![path],
    }
}

#[test]
fn imports_point_one_way() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let layer = |name: &str| {
        LAYERS
            .iter()
            .position(|&layer| layer == name)
            .unwrap_or_else(|| panic!("{name} has no layer"))
    };
    for file in sources(root.clone()).into_iter().filter(|file| !file.ends_with("lib.rs")) {
        let module = Path::new(file.strip_prefix(&root).unwrap().iter().next().unwrap())
            .file_stem()
            .unwrap();
        for path in std::fs::read_to_string(&file).unwrap().split("crate::").skip(1) {
            let imported = path.split(|c: char| !c.is_alphabetic()).next().unwrap();
            assert!(
                layer(imported) >= layer(module.to_str().unwrap()),
                "{} imports {imported}",
                file.display()
            );
        }
    }
}
