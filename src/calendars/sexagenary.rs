//! The cycle of sixty names, each a celestial stem and an earthly branch, and the twelve animals.
//!
//! The rules are those of Reingold and Dershowitz, chapter 19.

use crate::engine::Calendar;
use crate::error::{Result, Status};

pub const CHINESE_ANIMALS: [&str; 12] = [
    "Rat", "Ox", "Tiger", "Rabbit", "Dragon", "Snake", "Horse", "Goat", "Monkey", "Rooster", "Dog",
    "Pig",
];

pub const VIETNAMESE_ANIMALS: [&str; 12] = [
    "Rat", "Buffalo", "Tiger", "Cat", "Dragon", "Snake", "Horse", "Goat", "Monkey", "Rooster",
    "Dog", "Pig",
];

pub const JAPANESE_ANIMALS: [&str; 12] = [
    "Rat", "Ox", "Tiger", "Rabbit", "Dragon", "Snake", "Horse", "Sheep", "Monkey", "Rooster",
    "Dog", "Boar",
];

/// One way of writing the names.
pub struct Spelling {
    stems: [&'static str; 10],
    joint: &'static str,
    branches: [&'static str; 12],
}

pub const PINYIN: Spelling = Spelling {
    stems: ["jia", "yi", "bing", "ding", "wu", "ji", "geng", "xin", "ren", "gui"],
    joint: "-",
    branches: ["zi", "chou", "yin", "mao", "chen", "si", "wu", "wei", "shen", "you", "xu", "hai"],
};

pub const HAN: Spelling = Spelling {
    stems: ["甲", "乙", "丙", "丁", "戊", "己", "庚", "辛", "壬", "癸"],
    joint: "",
    branches: ["子", "丑", "寅", "卯", "辰", "巳", "午", "未", "申", "酉", "戌", "亥"],
};

impl Spelling {
    /// The pieces of the name at a position, 1 to 60.
    pub fn name(&self, position: i32) -> Result<[&'static str; 3]> {
        if !(1..=60).contains(&position) {
            return Err(Status::BadArgument);
        }
        let index = position as usize - 1;
        Ok([self.stems[index % 10], self.joint, self.branches[index % 12]])
    }
}

/// A year's position in the cycle, 1 to 60. The year 4 was a first one.
pub fn year_position(year: i32) -> i32 {
    position(i64::from(year) - 4)
}

/// The positions of a day's year, month and day. A leap month shares its namesake's.
pub fn positions(calendar: &Calendar, fixed: i64) -> Result<[i32; 3]> {
    calendar.about.zodiac.ok_or(Status::Unsupported)?;
    let date = calendar.date(fixed)?;
    let months = 12 * (i64::from(date.year) - 4) + i64::from(date.month) + 1;
    Ok([year_position(date.year), position(months), position(fixed - 46)])
}

pub fn animal(calendar: &Calendar, year: i32) -> Result<&'static str> {
    let animals = calendar.about.zodiac.ok_or(Status::Unsupported)?;
    Ok(animals[(year_position(year) as usize - 1) % 12])
}

fn position(elapsed: i64) -> i32 {
    elapsed.rem_euclid(60) as i32 + 1
}
