// Part of epact.hpp: ISO 8601 times, and the timestamps of the Internet.
// SPDX-License-Identifier: MIT OR Apache-2.0

#ifndef EPACT_TIMESTAMPS_HPP
#define EPACT_TIMESTAMPS_HPP

#include "zone.hpp"

namespace epact {

// As the number of digits for a fraction of a second, the fewest that lose nothing.
// Where a parser takes `digits`, it stores how many the text had.
inline constexpr std::int32_t auto_digits = EPACT_DIGITS_AUTO;

// An instant, and the seconds by which its text's clock was ahead of UTC.
struct offset_instant {
    instant at;
    std::int32_t offset_seconds;
};

// An instant, and the zone and the calendar that its text named.
struct zoned_instant {
    instant at;
    epact::zone zone;
    std::string calendar_id;
};

// A day or a datetime, and the calendar that its text named.
template <class T> struct with_calendar {
    T value;
    std::string calendar_id;
};

namespace detail {
// Calls a parser with all its outputs, since some of them may be NULL.
template <class Function, class... Arguments>
void read(std::string_view text, Function function, Arguments... arguments) {
    epact_error e;
    if (function(start(text), text.size(), arguments..., &e) != EPACT_OK) throw failure(e);
}
} // namespace detail

inline std::string to_iso_time(const time_of_day &time, iso_style style = iso_style::calendar,
                               std::int32_t digits = auto_digits) {
    return detail::text(epact_write_iso_time, &time, detail::c(style), digits);
}
inline time_of_day parse_iso_time(std::string_view text, std::int32_t *digits = nullptr) {
    time_of_day out{};
    detail::read(text, epact_parse_iso_time_with_digits, &out, digits);
    return out;
}

inline std::string to_iso_datetime(const datetime &local, iso_style style = iso_style::calendar,
                                   std::int32_t digits = auto_digits) {
    return detail::text(epact_write_iso_datetime, &local, detail::c(style), digits);
}
inline datetime parse_iso_datetime(std::string_view text, std::int32_t *digits = nullptr) {
    datetime out{};
    detail::read(text, epact_parse_iso_datetime_with_digits, &out, digits);
    return out;
}

inline std::string to_iso_instant(const instant &at, std::int32_t offset_seconds = 0,
                                  iso_style style = iso_style::calendar,
                                  std::int32_t digits = auto_digits) {
    return detail::text(epact_write_iso_instant, &at, offset_seconds, detail::c(style), digits);
}
inline offset_instant parse_iso_instant(std::string_view text, std::int32_t *digits = nullptr) {
    offset_instant out{};
    detail::read(text, epact_parse_iso_instant_with_digits, &out.at, &out.offset_seconds, digits);
    return out;
}

// P3Y6M4DT12H30M5S
inline std::string to_iso_duration(const period_and_time &of, std::int32_t digits = auto_digits) {
    return detail::text(epact_write_iso_duration, &of.period, &of.time, digits);
}
inline period_and_time parse_iso_duration(std::string_view text, std::int32_t *digits = nullptr) {
    period_and_time out{};
    detail::read(text, epact_parse_iso_duration, &out.period, &out.time, digits);
    return out;
}

// 2014-10-04T23:44:32-03:00
inline std::string to_rfc3339(const instant &at, std::int32_t offset_seconds = 0,
                              std::int32_t digits = auto_digits) {
    return detail::text(epact_write_rfc3339, &at, offset_seconds, digits);
}
inline offset_instant parse_rfc3339(std::string_view text, std::int32_t *digits = nullptr) {
    offset_instant out{};
    detail::read(text, epact_parse_rfc3339_with_digits, &out.at, &out.offset_seconds, digits);
    return out;
}

// 2024-07-01T12:00:00+02:00[Europe/Oslo][u-ca=hebrew]
inline std::string to_rfc9557(const instant &at, const zone &in, const calendar *named = nullptr,
                              std::int32_t digits = auto_digits) {
    return detail::text(epact_write_rfc9557, in.get(), named ? named->get() : nullptr, &at, digits);
}
inline zoned_instant parse_rfc9557(std::string_view text, ambiguity rule = ambiguity::compatible,
                                   std::int32_t *digits = nullptr) {
    instant at{};
    epact_zone *in = nullptr;
    const char *id = nullptr;
    detail::read(text, epact_parse_rfc9557_with_digits, detail::c(rule), &at, &in, &id, digits);
    return {at, zone(adopt, in), id};
}

// 2000-05-02[u-ca=hebrew]
inline std::string to_rfc9557_date(fixed_day day, const calendar *named = nullptr) {
    return detail::text(epact_write_rfc9557_date, named ? named->get() : nullptr, day);
}
inline with_calendar<fixed_day> parse_rfc9557_date(std::string_view text) {
    fixed_day day = 0;
    const char *id = nullptr;
    detail::read(text, epact_parse_rfc9557_date, &day, &id);
    return {day, id};
}

// 2000-05-02T12:00:00[u-ca=hebrew]
inline std::string to_rfc9557_datetime(const datetime &local, const calendar *named = nullptr,
                                       std::int32_t digits = auto_digits) {
    const epact_calendar *handle = named ? named->get() : nullptr;
    return detail::text(epact_write_rfc9557_datetime, handle, &local, digits);
}
inline with_calendar<datetime> parse_rfc9557_datetime(std::string_view text,
                                                      std::int32_t *digits = nullptr) {
    datetime local{};
    const char *id = nullptr;
    detail::read(text, epact_parse_rfc9557_datetime, &local, &id, digits);
    return {local, id};
}

// 2017-08-01 01:02:03+02:00 CEST Europe/Berlin
inline std::string to_zoned(const instant &at, const zone &in, iso_style style = iso_style::space,
                            std::int32_t digits = auto_digits) {
    return detail::text(epact_write_zoned, in.get(), &at, detail::c(style), digits);
}
inline zoned_instant parse_zoned(std::string_view text, std::int32_t *digits = nullptr) {
    instant at{};
    epact_zone *in = nullptr;
    detail::read(text, epact_parse_zoned_with_digits, &at, &in, digits);
    return {at, zone(adopt, in), "gregorian"};
}

// Sat, 04 Oct 2014 23:44:32 -0300
inline std::string to_rfc2822(const instant &at, std::int32_t offset_seconds = 0) {
    return detail::text(epact_write_rfc2822, &at, offset_seconds);
}
inline offset_instant parse_rfc2822(std::string_view text) {
    offset_instant out{};
    detail::read(text, epact_parse_rfc2822, &out.at, &out.offset_seconds);
    return out;
}

// Sun, 06 Nov 1994 08:49:37 GMT
inline std::string to_http_date(const instant &at) {
    return detail::text(epact_write_http_date, &at);
}
inline instant parse_http_date(std::string_view text) {
    return detail::parsed<instant>(text, epact_parse_http_date);
}

// Wed Apr  9 07:53:03 2003
inline std::string to_asctime(const datetime &local) {
    return detail::text(epact_write_asctime, &local);
}
inline datetime parse_asctime(std::string_view text) {
    return detail::parsed<datetime>(text, epact_parse_asctime);
}

} // namespace epact

#endif
