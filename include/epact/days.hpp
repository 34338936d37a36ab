// Part of epact.hpp: fixed days, and the other ways to count days and years.
// SPDX-License-Identifier: MIT OR Apache-2.0

#ifndef EPACT_DAYS_HPP
#define EPACT_DAYS_HPP

#include "support.hpp"

#include <chrono>
#include <utility>

namespace epact {

// Rata Die: 1 is 0001-01-01 in the proleptic Gregorian calendar.
using fixed_day = std::int64_t;
inline constexpr fixed_day no_day = EPACT_FIXED_NONE;

// Days since 1970-01-01, as Arrow and DuckDB store a date.
using date32 = std::int32_t;
inline constexpr date32 no_date32 = EPACT_DATE32_NONE;

// A run of days, with both ends included.
using day_span = epact_span;

inline fixed_day today_utc() { return detail::answer<fixed_day>(epact_today_utc); }
inline fixed_day today_local() { return detail::answer<fixed_day>(epact_today_local); }
inline day_of_week weekday_of(fixed_day day) { return day_of_week{epact_weekday_from_fixed(day)}; }

// A weekend as epact_week_rule holds it.
inline std::int32_t weekend_bits(const std::vector<day_of_week> &weekend) {
    std::int32_t bits = 0;
    for (const day_of_week day : weekend) {
        if (day < day_of_week::monday || day > day_of_week::sunday) check(EPACT_ERROR_BAD_ARGUMENT);
        bits |= 1 << (detail::c(day) - EPACT_MONDAY);
    }
    return bits;
}

// Styles join, as in iso_style::week | iso_style::basic.
constexpr iso_style operator|(iso_style a, iso_style b) {
    return iso_style{detail::c(a) | detail::c(b)};
}

// A day in ISO 8601. Week and ordinal dates are read too.
inline std::string to_iso(fixed_day day, iso_style style) {
    return detail::text(epact_write_iso_date, day, detail::c(style));
}
inline std::string to_iso(fixed_day day) { return to_iso(day, iso_style::calendar); }
inline fixed_day parse_iso(std::string_view text) {
    return detail::parsed<fixed_day>(text, epact_parse_iso_date);
}

// The Julian Date of the midnight that starts a day. It ends in .5.
inline double to_julian_date(fixed_day day) {
    return detail::answer<double>(epact_julian_date_from_fixed, day);
}
inline fixed_day from_julian_date(double julian_date) {
    return detail::answer<fixed_day>(epact_julian_date_to_fixed, julian_date);
}

// The Julian Day Number: the Julian Date at the day's noon.
inline std::int64_t to_julian_day(fixed_day day) {
    return detail::answer<std::int64_t>(epact_julian_day_from_fixed, day);
}
inline fixed_day from_julian_day(std::int64_t number) {
    return detail::answer<fixed_day>(epact_julian_day_to_fixed, number);
}

// Days since 1858-11-17.
inline std::int64_t to_modified_julian_day(fixed_day day) {
    return detail::answer<std::int64_t>(epact_modified_julian_day_from_fixed, day);
}
inline fixed_day from_modified_julian_day(std::int64_t number) {
    return detail::answer<fixed_day>(epact_modified_julian_day_to_fixed, number);
}

// The Unix second at which a day starts in UTC, and the day in UTC that holds a second.
inline std::int64_t to_unix_seconds(fixed_day day) {
    return detail::answer<std::int64_t>(epact_unix_from_fixed, day);
}
inline fixed_day from_unix_seconds(std::int64_t seconds) {
    return detail::answer<fixed_day>(epact_unix_to_fixed, seconds);
}

inline date32 to_date32(fixed_day day) {
    return detail::answer<date32>(epact_date32_from_fixed, day);
}
inline fixed_day from_date32(date32 days) {
    return detail::answer<fixed_day>(epact_date32_to_fixed, days);
}

// Days since 0000-01-01, as Erlang and Elixir count them.
inline std::int64_t to_gregorian_days(fixed_day day) {
    return detail::answer<std::int64_t>(epact_gregorian_days_from_fixed, day);
}
inline fixed_day from_gregorian_days(std::int64_t days) {
    return detail::answer<fixed_day>(epact_gregorian_days_to_fixed, days);
}

// A spreadsheet's serial number, in which 1 is 1900-01-01, and that of the 1904 date system.
inline std::int64_t to_excel(fixed_day day) {
    return detail::answer<std::int64_t>(epact_excel_from_fixed, day);
}
inline fixed_day from_excel(std::int64_t serial) {
    return detail::answer<fixed_day>(epact_excel_to_fixed, serial);
}
inline std::int64_t to_excel_1904(fixed_day day) {
    return detail::answer<std::int64_t>(epact_excel_1904_from_fixed, day);
}
inline fixed_day from_excel_1904(std::int64_t serial) {
    return detail::answer<fixed_day>(epact_excel_1904_to_fixed, serial);
}

#ifdef EPACT_HPP_CXX20
inline fixed_day to_fixed(std::chrono::sys_days day) {
    const auto days = day.time_since_epoch().count();
    if (!std::in_range<std::int32_t>(days)) check(EPACT_ERROR_OUT_OF_RANGE);
    return from_date32(static_cast<std::int32_t>(days));
}
inline std::chrono::sys_days to_sys_days(fixed_day day) {
    return std::chrono::sys_days(std::chrono::days(to_date32(day)));
}
#endif

// Julian years, which have no year 0, as years of an Olympiad and from the founding of Rome.
inline epact_olympiad to_olympiad(std::int32_t julian_year) {
    return detail::answer<epact_olympiad>(epact_olympiad_from_julian_year, julian_year);
}
inline std::int32_t from_olympiad(const epact_olympiad &olympiad) {
    return detail::answer<std::int32_t>(epact_olympiad_to_julian_year, &olympiad);
}
inline std::int32_t to_auc(std::int32_t julian_year) {
    return detail::answer<std::int32_t>(epact_auc_from_julian_year, julian_year);
}
inline std::int32_t from_auc(std::int32_t auc_year) {
    return detail::answer<std::int32_t>(epact_auc_to_julian_year, auc_year);
}

// The name of a place, 1 to 60, in the cycle of stems and branches.
inline std::string sexagenary_name(std::int32_t place, spelling in = spelling::pinyin) {
    return detail::text(epact_sexagenary_name, place, detail::c(in));
}

} // namespace epact

#endif
