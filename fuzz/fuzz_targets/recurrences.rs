//! Any text as a recurrence rule. Its dates must be in order, and the same however they are asked for.

#![no_main]

use std::ptr::null_mut;

use epact_fuzz::*;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Some((&[choice, high, low], text)) = bytes.split_first_chunk() else { return };
    let (rule, start) = (c_text(text), 720_000 + i64::from(u16::from_be_bytes([high, low])));
    let made = explained(rule.count_bytes(), |out, error| unsafe {
        match choice {
            0 => epact_recurrence_new(rule.as_ptr(), start, out, error),
            _ => {
                epact_recurrence_for_calendar(calendar(choice).0, rule.as_ptr(), start, out, error)
            }
        }
    });
    let Ok(recurrence) = made.map(|handle| Handle(handle, epact_recurrence_free)) else { return };
    let mut days = [0; 1500];
    let dates_in = |from, to, out, capacity| {
        output(|count| unsafe {
            epact_recurrence_dates(recurrence.0, from, to, out, capacity, count)
        })
    };
    let end = start + days.len() as i64;
    let Ok(count) = dates_in(i64::MIN, end, days.as_mut_ptr(), days.len()) else { return };
    let mut previous = start - 1;
    for &date in days[..count].iter().take(40) {
        let next = output(|out| unsafe { epact_recurrence_next(recurrence.0, previous, out) });
        let back = output(|out| unsafe { epact_recurrence_previous(recurrence.0, date + 1, out) });
        assert!(previous < date && date < end && next == Ok(date) && back == Ok(date));
        assert_eq!(dates_in(previous + 1, date, null_mut(), 0), Ok(0));
        previous = date;
    }
});
