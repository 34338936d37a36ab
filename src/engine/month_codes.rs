//! What a calendar's properties say of a month code.

use super::{About, LeapPlace, MonthCode};

impl About {
    /// 1 to 4. A leap month is in its namesake's quarter, and a thirteenth month in the last.
    pub fn quarter_of(&self, code: MonthCode) -> u8 {
        ((code.number - 1) / self.months_per_quarter + 1).min(4)
    }

    /// The number and flag by which people know the month at a position in its year.
    pub fn shown_code(&self, code: MonthCode, position: usize) -> MonthCode {
        if self.numbers_months_by_place { MonthCode::plain(position as u8 + 1) } else { code }
    }

    /// The number of the plain month that takes a month's dates in a year that lacks it.
    #[inline(always)]
    pub fn stand_in_number(&self, code: MonthCode) -> u8 {
        let is_paired =
            code.leap && self.leap_place == LeapPlace::PairedWithNext { after: code.number };
        code.number + u8::from(is_paired)
    }
}
