//! Writing a value by a pattern. Nothing here allocates.

use super::format::Format;
use super::item::{Item, Number, Padding, Pattern, ShortYear};
use super::numerals::write_in;
use super::quantity::{Moment, Quantity, Source};
use crate::error::{Result, Status};
use crate::sink::Sink;
use crate::time::{DateTime, Instant, Time, Zone};

impl Format {
    #[inline]
    pub fn write_date(&self, sink: &mut Sink, fixed: i64) -> Result<()> {
        self.refuse(&[Source::Time, Source::Zone])?;
        self.write(sink, &self.day(fixed)?, None)
    }

    pub fn write_time(&self, sink: &mut Sink, time: Time) -> Result<()> {
        self.refuse(&[Source::Date, Source::Weekday, Source::Zone])?;
        self.write(sink, &Moment { time, ..Moment::default() }, None)
    }

    pub fn write_datetime(
        &self,
        sink: &mut Sink,
        DateTime { fixed, time }: DateTime,
    ) -> Result<()> {
        self.refuse(&[Source::Zone])?;
        self.write(sink, &Moment { time, ..self.day(fixed)? }, None)
    }

    pub fn write_instant(&self, sink: &mut Sink, zone: &Zone, instant: Instant) -> Result<()> {
        let offset = zone.offset(instant)?;
        let DateTime { fixed, time } = instant.to_datetime(offset)?;
        let moment = Moment { time, offset, unix_seconds: instant.seconds, ..self.day(fixed)? };
        self.write(sink, &moment, Some(zone))
    }

    /// Fails if the pattern asks for a part that the value lacks.
    #[inline(always)]
    fn refuse(&self, lacking: &[Source]) -> Result<()> {
        let asks = lacking.iter().any(|&source| self.usual.needs.has(source));
        if asks { Err(Status::BadArgument) } else { Ok(()) }
    }

    #[inline(always)]
    fn day(&self, fixed: i64) -> Result<Moment> {
        if self.usual.needs.has(Source::Date) {
            self.reckoner.day(fixed)
        } else {
            Ok(Moment { fixed: self.reckoner.calendar.check(fixed)?, ..Moment::default() })
        }
    }

    fn write(&self, sink: &mut Sink, moment: &Moment, zone: Option<&Zone>) -> Result<()> {
        let zone = || zone.ok_or(Status::BadArgument);
        for item in &self.pattern_for(moment)?.items {
            match item {
                Item::Literal(literal) => match *literal.text.as_bytes() {
                    [only] => sink.push_bytes(&[only]),
                    [first, second] => sink.push_bytes(&[first, second]),
                    ref bytes => sink.push_bytes(bytes),
                },
                Item::Number(number) => {
                    let value = self.reckoner.value(number.quantity, moment)?;
                    write_number(sink, number, value, moment.date.year);
                }
                Item::Name(name) => {
                    let value = self.reckoner.value(name.quantity, moment)?;
                    sink.push(name.by_value.get(value as usize).ok_or(Status::Internal)?);
                }
                Item::Fraction(Number { width, digits, .. }) => {
                    let known = (*width).min(9);
                    let truncated = moment.time.nanosecond / 10_u32.pow(9 - known as u32);
                    digits.write(sink, truncated.into(), known);
                    if *width > known {
                        digits.write(sink, 0, width - known);
                    }
                }
                Item::Offset(style) => style.write(sink, moment.offset),
                Item::LocalOffset(words) => words[0].write(sink, moment.offset),
                Item::ZoneAbbreviation => {
                    let instant = Instant { seconds: moment.unix_seconds, nanosecond: 0 };
                    sink.push(zone()?.abbreviation(instant)?.as_str());
                }
                Item::ZoneName => match zone()?.name() {
                    "" => return Err(Status::NotFound),
                    name => sink.push(name),
                },
            }
        }
        Ok(())
    }

    /// A style shows the era or the century whenever reading would otherwise give another year.
    #[inline(always)]
    fn pattern_for(&self, moment: &Moment) -> Result<&Pattern> {
        let year = moment.date.year;
        if let Some(with_era) = &self.with_era {
            // As in ICU4X, Gregorian years that are short enough to look cut get an era too.
            let is_gregorian = self.reckoner.calendar.about.cldr == Some("gregorian");
            if year < if is_gregorian { 1000 } else { 1 } {
                return Ok(with_era);
            }
        }
        if let Some(with_century) = &self.with_century
            && !(0..100).contains(&(year - self.reckoner.pivot_year()?))
        {
            return Ok(with_century);
        }
        Ok(&self.usual)
    }
}

#[inline(always)]
fn write_number(sink: &mut Sink, number: &Number, value: i64, year: i32) {
    match (number.numerals, number.padding, value) {
        (None, Padding::Zeros | Padding::ZerosAfterSign, 0..)
            if value >= 100 || number.short_year.is_none() && !number.has_gannen =>
        {
            number.digits.write(sink, value.unsigned_abs(), number.width);
        }
        _ => write_unusual_number(sink, number, value, year),
    }
}

fn write_unusual_number(sink: &mut Sink, number: &Number, value: i64, year: i32) {
    if number.has_gannen && value == 1 {
        return sink.push("元");
    }
    // A year counted backward has an era that shows it to be whole.
    let is_backward = number.quantity == Quantity::YearOfEra && year < 1 && value > 0;
    let looks_cut = matches!(number.short_year, Some(ShortYear::Pivoted | ShortYear::Cyclic))
        && (0..100).contains(&value)
        && !is_backward;
    if let Some(numerals) = number.numerals.filter(|_| !looks_cut)
        && write_in(sink, numerals, value, number.quantity.is_signed())
    {
        return;
    }
    let size = value.unsigned_abs();
    let length = size.checked_ilog10().unwrap_or(0) as usize + 1;
    let mut sign = if value < 0 { "-" } else { "" };
    let width = match number.padding {
        _ if looks_cut => 4,
        Padding::Zeros => number.width,
        Padding::ZerosAfterSign => number.width - sign.len(),
        Padding::Spaces => {
            (length + sign.len()..number.width).for_each(|_| sink.push(" "));
            1
        }
        Padding::ZerosAndPlus(usual) => {
            let is_long = number.quantity.is_signed() && length.max(number.width) > usual.into();
            if is_long && value >= 0 {
                sign = "+";
            }
            number.width - sign.len()
        }
    };
    sink.push(sign);
    number.digits.write(sink, size, width);
}
