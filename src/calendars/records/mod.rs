//! The published tables of months. Each file names its source.

use super::month_table::{MonthTable, rows};

macro_rules! tables {
    ($($name:ident: $years:literal years in $file:literal;)*) => {
        $(pub static $name: MonthTable =
            MonthTable::new(&const { rows::<$years>(include_str!($file)) });)*
    };
}

tables! {
    CHINESE: 255 years in "chinese.txt";
    DANGI: 900 years in "dangi.txt";
    DIYANET: 132 years in "islamic_diyanet.txt";
    IRAN: 184 years in "islamic_iran.txt";
    KYUREKI: 1428 years in "kyureki.txt";
    NEPALI: 109 years in "nepali.txt";
    THAI_LUNAR: 127 years in "thai_lunar.txt";
    UMALQURA: 301 years in "islamic_umalqura.txt";
    UMALQURA_PRINTED: 77 years in "islamic_umalqura_printed.txt";
}
