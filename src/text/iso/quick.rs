//! Clean, valid text in the usual layout, read eight bytes at a time. Anything else, and 29
//! February, gives `None` and goes to the full reader, which alone reports errors.

use crate::fixed::from_usual_gregorian;
use crate::time::{DateTime, Instant, Offset, Time};

/// Matches eight bytes against a layout in which `0` is any digit. Byte `n` of the result is the
/// two-digit number that starts at byte `n`.
#[inline(always)]
pub(in crate::text) fn pairs(bytes: &[u8], layout: &[u8; 8]) -> Option<[u8; 8]> {
    // Adding this sets a byte's top bit if a digit is over 9, or if a separator differs at all.
    let limits = u64::from_le_bytes(layout.map(|byte| if byte == b'0' { 0x76 } else { 0x7F }));
    let values = u64::from_le_bytes(*bytes.first_chunk()?) ^ u64::from_le_bytes(*layout);
    let matches = (values | values.wrapping_add(limits)) & 0x8080_8080_8080_8080 == 0;
    matches.then(|| (values.wrapping_mul(10) + (values >> 8)).to_le_bytes())
}

#[inline(always)]
pub fn date(bytes: &[u8]) -> Option<i64> {
    let bytes: &[u8; 10] = bytes.try_into().ok()?;
    let [century, ..] = pairs(bytes, b"0000-00-")?;
    let [year, _, _, month, _, _, day, _] = pairs(&bytes[2..], b"00-00-00")?;
    from_usual_gregorian(i32::from(century) * 100 + i32::from(year), month.into(), day.into())
}

#[inline(always)]
pub fn datetime(bytes: &[u8]) -> Option<DateTime> {
    leading_datetime(bytes).and_then(|(datetime, rest)| rest.is_empty().then_some(datetime))
}

/// Also gives the bytes that follow.
#[inline(always)]
fn leading_datetime(bytes: &[u8]) -> Option<(DateTime, &[u8])> {
    let (start, mut rest) = bytes.split_first_chunk::<19>()?;
    let fixed = date(&start[..10]).filter(|_| matches!(start[10], b'T' | b' '))?;
    let [hour, _, _, minute, _, _, second, _] = pairs(&start[11..], b"00:00:00")?;
    let mut nanosecond = 0;
    if let [b'.', fraction @ ..] = rest {
        let mut count = 0;
        while count < 9
            && let Some(digit @ b'0'..=b'9') = fraction.get(count)
        {
            nanosecond = nanosecond * 10 + i32::from(digit - b'0');
            count += 1;
        }
        nanosecond *= super::read::NANOS_PER_LAST_DIGIT.get(count.checked_sub(1)?)?;
        rest = &fraction[count..];
    }
    let time = Time::new(hour.into(), minute.into(), second.into(), nanosecond).ok()?;
    Some((DateTime { fixed, time }, rest))
}

#[inline(always)]
pub fn instant(bytes: &[u8]) -> Option<(Instant, Offset)> {
    let (local, rest) = leading_datetime(bytes)?;
    let offset = match *rest {
        [b'Z'] => Offset::UTC,
        [sign @ (b'+' | b'-'), a, b, c, d, e] => {
            let [hours, _, _, minutes, ..] = pairs(&[a, b, c, d, e, 0, 0, 0], b"00:00\0\0\0")?;
            let size = (minutes < 60).then(|| i32::from(hours) * 3600 + i32::from(minutes) * 60)?;
            Offset::new(if sign == b'-' { -size } else { size }).ok()?
        }
        _ => return None,
    };
    Some((local.to_instant(offset).ok()?, offset))
}
