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

    /// The number of the leap month, if any, whose dates go to the next month in a year that lacks it.
    /// Those of any other go to its namesake.
    #[inline(always)]
    pub fn paired_leap_month(&self) -> Option<u8> {
        match self.leap_place {
            LeapPlace::PairedWithNext { after } => Some(after),
            LeapPlace::AfterNamesake | LeapPlace::BeforeNamesake => None,
        }
    }
}
