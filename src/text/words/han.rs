//! The numerals of China, Japan and Korea: 二〇二五, 二千二十五, 初一 and 廿三.

use crate::locales::HAN_DIGITS;

#[derive(Clone, Copy, Debug)]
pub struct Numeral {
    pub value: i64,
    /// How many decimal digits it stands for: 〇五 has two.
    pub digits: usize,
    /// The bytes that it takes.
    pub length: usize,
    /// It starts with 初, as only the first ten days of a month do.
    pub is_day: bool,
}

/// The plain digits, and those for cheques and contracts.
fn digit(character: char) -> Option<i64> {
    Some(match character {
        '〇' | '零' => 0,
        '一' | '壹' | '壱' => 1,
        '二' | '贰' | '貳' | '弐' | '两' | '兩' => 2,
        '三' | '叁' | '參' | '参' | '叄' => 3,
        '四' | '肆' => 4,
        '五' | '伍' => 5,
        '六' | '陆' | '陸' => 6,
        '七' | '柒' => 7,
        '八' | '捌' => 8,
        '九' | '玖' => 9,
        _ => return None,
    })
}

/// A power of ten, and how many of it the character itself says.
fn unit(character: char) -> Option<(i64, Option<i64>)> {
    Some(match character {
        '十' | '拾' => (10, None),
        '廿' | '卄' | '念' => (10, Some(2)),
        '卅' | '丗' => (10, Some(3)),
        '百' | '佰' => (100, None),
        '千' | '仟' => (1000, None),
        _ => return None,
    })
}

/// The number that a folded text starts with.
#[inline]
pub fn read(text: &str) -> Option<Numeral> {
    let first = text.chars().next().filter(|&first| first >= '〇')?;
    if first == '初' {
        let day =
            read_plain(&text[first.len_utf8()..]).filter(|day| (1..=10).contains(&day.value))?;
        return Some(Numeral { is_day: true, length: day.length + first.len_utf8(), ..day });
    }
    read_plain(text)
}

fn read_plain(text: &str) -> Option<Numeral> {
    // Keyboards lack 〇, so people put a Latin O or a digit 0 between the others.
    let digit_or_oh = |it| digit(it).or(matches!(it, 'O' | 'o' | '0').then_some(0));
    text.chars().next().filter(|&first| digit(first).is_some() || unit(first).is_some())?;
    let end = text.find(|it| digit_or_oh(it).is_none() && unit(it).is_none());
    let run = &text[..end.unwrap_or(text.len())];
    let (value, digits) = if run.contains(|it| unit(it).is_some()) {
        let value = sum_of_units(run)?;
        (value, value.ilog10() as usize + 1)
    } else {
        let count = Some(run.chars().count()).filter(|&count| count <= 8)?;
        (run.chars().filter_map(digit_or_oh).fold(0, |value, digit| 10 * value + digit), count)
    };
    Some(Numeral { value, digits, length: run.len(), is_day: false })
}

/// Units must get smaller, and each has at most one digit before it.
fn sum_of_units(run: &str) -> Option<i64> {
    let (mut sum, mut last_unit, mut pending) = (0, i64::MAX, None);
    for character in run.chars() {
        match (unit(character), digit(character)) {
            (Some((unit, own)), _) if unit < last_unit && own.and(pending).is_none() => {
                sum += unit * own.or(pending.take()).unwrap_or(1);
                last_unit = unit;
            }
            (_, Some(digit)) if pending.is_none() => pending = Some(digit).filter(|&it| it > 0),
            _ => return None,
        }
    }
    Some(sum + pending.unwrap_or(0))
}

/// Writes 1 to 9999 as in Japan, with no 一 before a unit and no zeros.
pub fn write_with_units(number: i64, mut push: impl FnMut(char)) {
    for (size, unit) in [(1000, Some('千')), (100, Some('百')), (10, Some('十')), (1, None)] {
        let digit = (number / size % 10) as usize;
        if digit > usize::from(unit.is_some()) {
            push(HAN_DIGITS[digit]);
        }
        unit.filter(|_| digit > 0).map(&mut push);
    }
}

/// Writes a day of a lunar month, 1 to 39.
pub fn write_day(day: i64, push: impl FnMut(char)) {
    let (tens, units) = ((day / 10) as usize, (day % 10) as usize);
    let characters = match units {
        0 => [['初', '二', '三'][tens - 1], '十'],
        _ => [['初', '十', '廿', '丗'][tens], HAN_DIGITS[units]],
    };
    characters.into_iter().for_each(push);
}
