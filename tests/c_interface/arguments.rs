//! Valid arguments for the exports, from the tables in `arguments/`.
//!
//! A row has a kind, a part of a function's name (`*` for any, and `$` for its end), a parameter
//! and perhaps a C expression. The row with the longest part that fits is used.
//!
//! | Kind | Meaning |
//! |---|---|
//! | `value` | The parameter's value, where the usual one for its type will not do. |
//! | `array` | The array, among the inputs of `bad_arguments.h`, that the pointer is to. |
//! | `optional` | The pointer may be NULL. |
//! | `open` | The `calendar` or `pattern` that must be open. |
//! | `empty` | With these arguments, the list `out` is empty. |

use std::sync::LazyLock;

use crate::toolchain::root;

static TABLES: LazyLock<String> = LazyLock::new(|| {
    let files = std::fs::read_dir(root().join("tests/c_interface/arguments")).unwrap();
    files.map(|file| std::fs::read_to_string(file.unwrap().path()).unwrap()).collect()
});

pub fn find(kind: &str, function: &str, parameter: &str) -> Option<&'static str> {
    let function = format!("*{function}$");
    let rows = TABLES.lines().map(|line| line.split('\t').collect::<Vec<_>>());
    rows.filter(|row| row[0] == kind && function.contains(row[1]) && row[2] == parameter)
        .max_by_key(|row| row[1].len())
        .map(|row| row.get(3).copied().unwrap_or_default())
}
