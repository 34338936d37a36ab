//! The solar calendars of Tamil Nadu, Kerala and Bengal.
//!
//! A month is the real sun's stay in one sign of Lahiri's zodiac. Its entry is a *sankranti*, and
//! each region has its own rule for the day on which the month then begins. The limits are the
//! traditional ones, checked against the almanac months in dra8an/hindu-calendar.

use std::ffi::CStr;

use super::bangladesh::{self, BANGABDA};
use super::hindu::{self, INDIAN_TIME, REAL_YEAR};
use super::indian::SAKA;
use super::twelve_months::year_of_twelve;
use crate::astronomy::place::{Crossing, Place};
use crate::astronomy::{day_of, moon, next_crossing, sun};
use crate::engine::cache::{cached, index};
use crate::engine::{About, Basis, Calendar, Era, MonthCode, Names, NativeNames, Pace, Rule, Year};
use crate::fixed::from_gregorian;

#[rustfmt::skip]
const TAMIL_MONTHS: [&str; 12] = [
    "சித்திரை", "வைகாசி", "ஆனி", "ஆடி", "ஆவணி", "புரட்டாசி",
    "ஐப்பசி", "கார்த்திகை", "மார்கழி", "தை", "மாசி", "பங்குனி",
];

const TAMIL_NAMES: Names = Names {
    native: &[NativeNames {
        eras: &["சக ஆண்டு"], ..NativeNames::of("ta", &TAMIL_MONTHS)
    }],
    ..Names::of(&[
        "Chithirai", "Vaikasi", "Aani", "Aadi", "Avani", "Purattasi", "Aippasi", "Karthigai",
        "Margazhi", "Thai", "Maasi", "Panguni",
    ])
};

#[rustfmt::skip]
const MALAYALAM_MONTHS: [&str; 12] = [
    "ചിങ്ങം", "കന്നി", "തുലാം", "വൃശ്ചികം", "ധനു", "മകരം",
    "കുംഭം", "മീനം", "മേടം", "ഇടവം", "മിഥുനം", "കർക്കടകം",
];

const MALAYALAM_NAMES: Names = Names {
    native: &[NativeNames {
        eras: &["കൊല്ലവർഷം"], ..NativeNames::of("ml", &MALAYALAM_MONTHS)
    }],
    ..Names::of(&[
        "Chingam", "Kanni", "Thulam", "Vrischikam", "Dhanu", "Makaram", "Kumbham", "Meenam",
        "Medam", "Edavam", "Mithunam", "Karkidakam",
    ])
};

const fn about(id: &'static CStr, name: &'static CStr, region: &Region) -> About {
    hindu::solar(id, name, region.epoch)
}

pub static TAMIL: Calendar = Calendar::new(
    About { names: &TAMIL_NAMES, eras: &[SAKA], ..about(c"tamil", c"Tamil", &TAMIL_NADU) },
    &cached!(TAMIL_NADU),
    index!(12 months),
);

pub static MALAYALAM: Calendar = Calendar::new(
    About {
        names: &MALAYALAM_NAMES,
        eras: &[Era::new(c"kollam", "Kollam Era", "ME")],
        ..about(c"malayalam", c"Malayalam", &KERALA)
    },
    &cached!(KERALA),
    index!(12 months),
);

pub static BENGALI_INDIA: Calendar = Calendar::new(
    About {
        names: &bangladesh::NAMES,
        eras: &[BANGABDA],
        ..about(c"bengali-india", c"Bengali (India)", &BENGAL)
    },
    &cached!(BENGAL),
    index!(12 months),
);

struct Region {
    epoch: i64,
    /// The sign of the year's first month, from 0 for Mesha.
    first_sign: u8,
    /// The first day of a month, from the moment of its sankranti and its sign.
    first_day: fn(f64, u8) -> i64,
}

const CHENNAI: Place = Place::new(13.08, 80.27, 0.0);
const THIRUVANANTHAPURAM: Place = Place::new(8.52, 76.94, 0.0);
const KOLKATA: Place = Place::new(22.57, 88.36, 0.0);

/// The day of the sankranti if that comes before sunset, and otherwise the next.
const TAMIL_NADU: Region = Region {
    epoch: from_gregorian(79, 3, 18),
    first_sign: 0,
    first_day: |sankranti, _| {
        let day = civil_day(sankranti);
        day + i64::from(sankranti >= sun_on_horizon(CHENNAI, day, Crossing::Setting))
    },
};

/// Likewise, but the limit is three fifths of the way from sunrise to sunset.
const KERALA: Region = Region {
    epoch: from_gregorian(825, 7, 31),
    first_sign: 4,
    first_day: |sankranti, _| {
        let day = civil_day(sankranti);
        let [sunrise, sunset] = [Crossing::Rising, Crossing::Setting]
            .map(|crossing| sun_on_horizon(THIRUVANANTHAPURAM, day, crossing));
        day + i64::from(sankranti >= sunrise + 0.6 * (sunset - sunrise))
    },
};

/// The day after that of the sankranti.
const BENGAL: Region = Region {
    epoch: from_gregorian(594, 3, 26),
    first_sign: 0,
    first_day: |sankranti, sign| bengali_day_of(sankranti, sign) + 1,
};

/// In the first ghatika after midnight, the sign or the moon decides to which day a sankranti
/// belongs.
fn bengali_day_of(sankranti: f64, sign: u8) -> i64 {
    const GHATIKA: f64 = 1.0 / 60.0;
    const KARKA: u8 = 3;
    const MAKARA: u8 = 9;
    let (earlier, later) = (civil_day(sankranti - GHATIKA), civil_day(sankranti));
    let lunar_day = |moment| (moon::phase(moment) / 12.0) as u8;
    let is_earlier = earlier == later
        || match sign {
            KARKA => true,
            MAKARA => false,
            _ => {
                lunar_day(sun_on_horizon(KOLKATA, earlier, Crossing::Rising))
                    == lunar_day(sankranti)
            }
        };
    if is_earlier { earlier } else { later }
}

fn civil_day(moment: f64) -> i64 {
    day_of(moment + INDIAN_TIME)
}

/// Indian almanacs take the sun's centre, without refraction.
fn sun_on_horizon(place: Place, day: i64, crossing: Crossing) -> f64 {
    // The sun rises and sets every day at these latitudes.
    place.sun_at_depression(day, 0.0, crossing).unwrap_or(day as f64)
}

impl Rule for Region {
    fn pace(&self) -> Pace {
        Pace::regular(self.epoch, REAL_YEAR, 12)
    }

    fn year(&self, number: i32) -> Year {
        let new_year = self.pace().estimate_start(number);
        year_of_twelve(number, |months| {
            let sign = (self.first_sign + months) % 12;
            let before = (new_year + 30 * i64::from(months) - 15) as f64;
            let longitude = 30.0 * f64::from(sign);
            let sankranti =
                next_crossing(sun::sidereal_longitude, REAL_YEAR.length(), longitude, before);
            (self.first_day)(sankranti, sign)
        })
    }

    fn basis(&self, _: i32, _: MonthCode) -> Basis {
        Basis::Astronomy
    }
}
