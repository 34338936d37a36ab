//! Trigonometry in degrees. The sine and cosine have so many callers that they are kept out of
//! line.

/// An angle given in degrees, minutes and seconds.
pub const fn dms(degrees: f64, minutes: f64, seconds: f64) -> f64 {
    degrees + (minutes + seconds / 60.0) / 60.0
}

/// The same direction in [0, 360).
pub fn normal(degrees: f64) -> f64 {
    let reduced = degrees - 360.0 * libm::floor(degrees / 360.0);
    // Rounding can push an angle just short of a whole turn to either side of the interval.
    if (0.0..360.0).contains(&reduced) { reduced } else { 0.0 }
}

/// The same direction in [-180, 180).
pub fn signed(degrees: f64) -> f64 {
    normal(degrees + 180.0) - 180.0
}

#[inline(never)]
pub fn sin(degrees: f64) -> f64 {
    libm::sin(normal(degrees).to_radians())
}

#[inline(never)]
pub fn cos(degrees: f64) -> f64 {
    libm::cos(normal(degrees).to_radians())
}

pub fn tan(degrees: f64) -> f64 {
    libm::tan(normal(degrees).to_radians())
}

pub fn asin(sine: f64) -> f64 {
    libm::asin(sine).to_degrees()
}

pub fn acos(cosine: f64) -> f64 {
    libm::acos(cosine).to_degrees()
}

pub fn atan2(y: f64, x: f64) -> f64 {
    libm::atan2(y, x).to_degrees()
}
