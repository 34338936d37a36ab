//! Which of a date's parts is the year, the month and the day.
//!
//! The text decides where it can, and otherwise the locale. Whether the day exists plays no part, so
//! that a slip such as 31/02 is reported, and never read as some other day.

use super::findings::Field::{self, Day, Month, Year};
use super::findings::{Findings, Mark, Part};
use super::habits::{DMY, Habits, MDY, Order, YMD};
use super::year::claim_year;
use crate::error::{Error, Result, Status, error};
use crate::text::pattern::claims::{Claims, Values};
use crate::text::pattern::forks::Failure;
use crate::text::pattern::parser::Goal;
use crate::text::pattern::quantity::{MonthSlot, Quantity, Role};

const USUAL_ORDERS: [Order; 3] = [YMD, DMY, MDY];
const RARE_ORDERS: [Order; 3] = [[Year, Day, Month], [Month, Year, Day], [Day, Year, Month]];

/// `end` is the length of the text.
pub fn claim_date(
    habits: &Habits,
    findings: &Findings,
    goal: Goal,
    end: usize,
    claims: &mut Claims,
) -> Result<(), Failure> {
    let fields = match (goal, findings.parts()) {
        (Goal::Time, []) => return Ok(()),
        (Goal::Month, parts @ [_, _]) if !has_more_than_month(findings, claims) => {
            order_of_month(habits, parts).map_err(Failure::Refused)?
        }
        (Goal::Month, [_, _, ..]) => {
            let fault = error!(Status::Syntax, "the text gives more than a year and a month");
            return Err(Failure::Misread(fault.at(end)));
        }
        (_, parts) => {
            let missing = |_| Failure::Misread(incomplete(habits, findings).at(end));
            let parts = parts.try_into().map_err(missing)?;
            order_of_date(habits, findings, parts).map_err(Failure::Refused)?
        }
    };
    let part = |field| findings.parts().iter().zip(fields).find(|it| it.1 == field).map(|it| *it.0);
    let (Some(year), Some(month)) = (part(Year), part(Month)) else {
        return Err(Failure::Misread(Status::Internal.into()));
    };
    claim_month(habits, findings, month, claims).map_err(Failure::Misread)?;
    part(Day).map_or(Ok(()), |day| claim_day(findings, day, claims)).map_err(Failure::Refused)?;
    claim_year(habits, findings, year, claims)
}

fn has_more_than_month(findings: &Findings, claims: &Claims) -> bool {
    findings.has(Day) || claims.between(Quantity::Fortnight, Quantity::Weekday).next().is_some()
}

#[cold]
fn incomplete(habits: &Habits, findings: &Findings) -> Error {
    let parts = findings.parts();
    let missing = match parts {
        [] => "date",
        _ if !parts.iter().any(|part| is_surely_year(habits, part)) => "year",
        [_] => "month",
        _ if findings.has(Day) => "month",
        _ => "day",
    };
    let status = if parts.is_empty() { Status::Syntax } else { Status::Ambiguous };
    error!(status, "the text does not give the {missing}")
}

#[inline]
fn is_surely_year(habits: &Habits, part: &Part) -> bool {
    part.field.map_or(part.digits > 2 || part.value > habits.highest_day, |field| field == Year)
}

/// Whether a part is written as a field could be, whatever its value.
#[inline]
fn has_shape_of(part: &Part, field: Field) -> bool {
    match (part.field, field) {
        (Some(own), _) => own == field,
        (None, Year) => part.mark.is_none(),
        (None, _) => part.digits <= 2,
    }
}

#[inline]
fn can_be(habits: &Habits, findings: &Findings, part: &Part, field: Field) -> bool {
    has_shape_of(part, field)
        && match field {
            _ if part.field.is_some() => true,
            Year => {
                part.digits > 1 || findings.has_era || !habits.has_long_years || habits.has_reigns
            }
            Month => (1..=habits.highest_month).contains(&part.value),
            Day => (1..=habits.highest_day).contains(&part.value),
        }
}

/// The last field is not used.
fn order_of_month(habits: &Habits, parts: &[Part]) -> Result<Order, Error> {
    let year_place = parts.iter().position(|part| is_surely_year(habits, part));
    match year_place {
        Some(0) if has_shape_of(&parts[1], Month) => Ok(YMD),
        Some(1) if has_shape_of(&parts[0], Month) => Ok([Month, Year, Day]),
        Some(_) => Err(error!(Status::Syntax, "the text does not give the month")),
        None => Err(error!(Status::Ambiguous, "the year needs its century, or it could be a day")),
    }
}

#[inline]
fn order_of_date(habits: &Habits, findings: &Findings, parts: &[Part; 3]) -> Result<Order, Error> {
    if let [Some(first), Some(second), Some(third)] = parts.each_ref().map(|part| part.field) {
        return Ok([first, second, third]);
    }
    let is_named = findings.has(Month);
    let has_year = parts.iter().any(|part| is_surely_year(habits, part));
    let preferred = if is_named { habits.named_order } else { habits.numeric_order };
    // Where the year comes first, nobody writes the month first with a short year.
    let is_foreign = |order| order == MDY && !has_year && !is_named && preferred == Some(YMD);
    let is_settled = is_named && has_year;
    let rare = RARE_ORDERS.into_iter().filter(|&order| is_settled || preferred == Some(order));
    let orders = USUAL_ORDERS.into_iter().filter(|&order| !is_foreign(order)).chain(rare);

    let mut fitting = orders.clone().filter(|order| {
        parts.iter().zip(order).all(|(part, &field)| can_be(habits, findings, part, field))
    });
    let Some(first) = fitting.next() else {
        // The likeliest order gives the best account of what is wrong.
        let is_shaped =
            |order: &Order| parts.iter().zip(order).all(|(it, &field)| has_shape_of(it, field));
        let is_near =
            |order: &Order| !has_year || is_surely_year(habits, part_for(parts, *order, Year));
        let mut likely =
            preferred.into_iter().chain(orders).filter(|it| is_shaped(it) && is_near(it));
        return likely.next().ok_or_else(|| {
            error!(Status::Syntax, "these numbers are not a year, a month and a day")
                .at(parts[0].at)
        });
    };
    // 5L/5 and 5/5L differ, although their numbers do not.
    let values = |order| {
        [Year, Month, Day]
            .map(|field| part_for(parts, order, field))
            .map(|part| (part.value, part.mark))
    };
    let order = match fitting.clone().find(|&other| values(other) != values(first)) {
        None => first,
        Some(other) => {
            let fits = |wanted: Order| wanted == first || fitting.clone().any(|it| it == wanted);
            by_locale(habits, is_named, has_year, fits)
                .ok_or_else(|| several_orders(habits, [first, other]).at(parts[0].at))?
        }
    };
    check_joints(habits, parts, order, is_named).map(|()| order)
}

#[inline]
fn part_for(parts: &[Part; 3], order: Order, field: Field) -> &Part {
    &parts[order.iter().position(|&it| it == field).unwrap_or(0)]
}

fn by_locale(
    habits: &Habits,
    is_named: bool,
    has_year: bool,
    fits: impl Fn(Order) -> bool,
) -> Option<Order> {
    let is_year_last = |order: &Order| order[2] == Year;
    match habits.numeric_order {
        // 04-MAR-24 has its year last. Where the locale's comes first, that cannot be assumed.
        _ if is_named => {
            habits.named_order.filter(is_year_last).and(Some(DMY)).filter(|&it| fits(it))
        }
        Some(order) if fits(order) => Some(order),
        // Iran writes 1403/12/05, but also 5 Esfand 1403, and so 05/12/1403.
        Some(YMD) if has_year => habits.named_order.filter(|&order| order == DMY && fits(order)),
        _ => None,
    }
}

#[cold]
fn several_orders(habits: &Habits, orders: [Order; 2]) -> Error {
    let [[a, b, c], [d, e, f]] = orders.map(|order| order.map(Field::noun));
    let advice = match habits.numeric_order {
        None => "give a locale, or a pattern",
        Some(_) => "the locale uses neither, so give a pattern",
    };
    error!(Status::Ambiguous, "the order can be {a}-{b}-{c} or {d}-{e}-{f}: {advice}")
}

/// "March 15-17" and "3/4 10" have three parts, but no year.
#[inline]
fn check_joints(
    habits: &Habits,
    parts: &[Part; 3],
    order: Order,
    is_named: bool,
) -> Result<(), Error> {
    let [first, second, year] = parts;
    let is_doubtful = order[2] == Year && year.field.is_none() && year.digits <= 3;
    let is_apart = is_named && (year.joint == ' ' || year.joint == ',' && year.digits < 3);
    let is_plain = !is_named && is_surely_year(habits, year) && year.joint != ',';
    // After 1月15日, a year would have its unit too.
    let lacks_unit = [first, second].iter().all(|it| it.field.is_some() && !it.is_name());
    if is_doubtful && (lacks_unit || second.joint != year.joint && !is_apart && !is_plain) {
        let why = "this number is not joined to the date as a year would be";
        return Err(error!(Status::Ambiguous, "{why}").at(year.at));
    }
    Ok(())
}

#[inline]
fn claim_month(
    habits: &Habits,
    findings: &Findings,
    month: Part,
    claims: &mut Claims,
) -> Result<(), Error> {
    let leap_word = findings.leap_word.map(|_| Mark { role: Role::Leap, takes_next_number: false });
    let no_such = || error!(Status::Leap, "no such leap month").at(month.at);
    match (month.mark.or(leap_word), month.is_name()) {
        (None, true) => Ok(()),
        (None, false) if habits.calendar.about.numbers_months_by_place => {
            claims.add(Quantity::MonthPlace, Values::One(month.value), month.at)
        }
        (None, false) => claims.add(Quantity::MonthNumber, Values::One(month.value), month.at),
        (Some(_), true) => {
            let named = claims.take(Quantity::Month).ok_or(Status::Internal)?.values.named();
            let leap = named
                .filter_map(MonthSlot::from_value)
                .map(|it| MonthSlot { role: Role::Leap, ..it });
            claims.add(Quantity::Month, Values::of(leap.map(MonthSlot::value)), month.at)
        }
        (Some(Mark { role, takes_next_number }), false) => {
            let number = month.value - i64::from(takes_next_number);
            let slot = MonthSlot::new(number, role).ok_or_else(no_such)?;
            claims.add(Quantity::Month, Values::One(slot.value().into()), month.at)?;
            claims.add(Quantity::MonthNumber, Values::One(number), month.at)
        }
    }
}

#[inline]
fn claim_day(findings: &Findings, day: Part, claims: &mut Claims) -> Result<(), Error> {
    let has_fortnight = claims.get(Quantity::Fortnight).is_some();
    if let Some(at) = findings.needs_fortnight.filter(|_| !has_fortnight) {
        return Err(error!(Status::Ambiguous, "the text does not give the fortnight").at(at));
    }
    match day.mark {
        Some(Mark { role: Role::Leap, takes_next_number: false }) => {
            claims.add(Quantity::LeapDay, Values::One(1), day.at)?;
        }
        Some(_) => return Err(error!(Status::Syntax, "only a month can have this mark").at(day.at)),
        None => {}
    }
    // Almanacs number the new moon 30, and not 15 of the dark fortnight.
    let is_of_fortnight = has_fortnight && day.value != 30;
    let quantity = if is_of_fortnight { Quantity::DayOfFortnight } else { Quantity::Day };
    claims.add(quantity, Values::One(day.value), day.at)
}
