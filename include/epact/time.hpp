// Part of epact.hpp: times of day, datetimes and instants.
// SPDX-License-Identifier: MIT OR Apache-2.0

#ifndef EPACT_TIME_HPP
#define EPACT_TIME_HPP

#include "days.hpp"

#include <ctime>
#include <type_traits>

namespace epact {

using time_of_day = epact_time;
using datetime = epact_datetime;
using instant = epact_instant;
// Both parts carry its sign.
using elapsed_time = epact_duration;
using period = epact_period;

// Each throws unless the value exists.
inline void validate(const time_of_day &time) { check(epact_time_validate(&time)); }
inline void validate(const datetime &local) { check(epact_datetime_validate(&local)); }

// A time of day moves round the clock: 23:00 plus two hours is 01:00.
inline time_of_day add(const time_of_day &time, const elapsed_time &amount) {
    return detail::answer<time_of_day>(epact_time_add, &time, &amount);
}
inline datetime add(const datetime &local, const elapsed_time &amount) {
    return detail::answer<datetime>(epact_datetime_add, &local, &amount);
}
inline instant add(const instant &at, const elapsed_time &amount) {
    return detail::answer<instant>(epact_instant_add, &at, &amount);
}

// Each is negative if `to` is the earlier.
inline elapsed_time diff(const time_of_day &from, const time_of_day &to) {
    return detail::answer<elapsed_time>(epact_time_diff, &from, &to);
}
inline elapsed_time diff(const datetime &from, const datetime &to) {
    return detail::answer<elapsed_time>(epact_datetime_diff, &from, &to);
}
inline elapsed_time diff(const instant &from, const instant &to) {
    return detail::answer<elapsed_time>(epact_instant_diff, &from, &to);
}

// -1, 0 or 1, as `a` is before, the same as or after `b`.
inline std::int32_t compare(const time_of_day &a, const time_of_day &b) {
    return detail::answer<std::int32_t>(epact_time_compare, &a, &b);
}
inline std::int32_t compare(const datetime &a, const datetime &b) {
    return detail::answer<std::int32_t>(epact_datetime_compare, &a, &b);
}
inline std::int32_t compare(const instant &a, const instant &b) {
    return detail::answer<std::int32_t>(epact_instant_compare, &a, &b);
}

// A datetime's step must divide a day. An instant's is counted from 1970.
inline datetime round_to(const datetime &local, const elapsed_time &step,
                         rounding way = rounding::nearest) {
    return detail::answer<datetime>(epact_datetime_round, &local, &step, detail::c(way));
}
inline instant round_to(const instant &at, const elapsed_time &step,
                        rounding way = rounding::nearest) {
    return detail::answer<instant>(epact_instant_round, &at, &step, detail::c(way));
}

// How many whole parts of the day have passed, if it has so many, and the reverse.
inline std::int64_t to_day_fraction(const time_of_day &time, std::int64_t parts_per_day) {
    return detail::answer<std::int64_t>(epact_time_to_day_fraction, &time, parts_per_day);
}
inline time_of_day from_day_fraction(std::int64_t parts, std::int64_t parts_per_day) {
    return detail::answer<time_of_day>(epact_time_from_day_fraction, parts, parts_per_day);
}

inline datetime make_datetime(fixed_day day, const time_of_day &time) {
    return detail::answer<datetime>(epact_make_datetime, day, &time);
}
inline time_of_day time_of(const datetime &local) {
    return detail::answer<time_of_day>(epact_datetime_to_time, &local);
}

// Whole seconds since 0000-01-01T00:00, as Erlang and Elixir count them.
inline std::int64_t to_gregorian_seconds(const datetime &local) {
    return detail::answer<std::int64_t>(epact_datetime_to_gregorian_seconds, &local);
}
inline datetime from_gregorian_seconds(std::int64_t seconds) {
    return detail::answer<datetime>(epact_datetime_from_gregorian_seconds, seconds);
}

inline instant now() { return detail::answer<instant>(epact_instant_now); }

// Between an instant and what a clock shows that is so many seconds ahead of UTC.
inline instant to_instant(const datetime &local, std::int32_t offset_seconds) {
    return detail::answer<instant>(epact_instant_from_datetime, &local, offset_seconds);
}
inline datetime to_datetime(const instant &at, std::int32_t offset_seconds) {
    return detail::answer<datetime>(epact_instant_to_datetime, &at, offset_seconds);
}

// Ticks since 1970, rounded toward the past.
inline instant instant_from_unix(std::int64_t ticks, resolution of) {
    return detail::answer<instant>(epact_instant_from_unix, ticks, detail::c(of));
}
inline std::int64_t to_unix(const instant &at, resolution of) {
    return detail::answer<std::int64_t>(epact_instant_to_unix, &at, detail::c(of));
}

inline instant instant_from_julian_date(double julian_date) {
    return detail::answer<instant>(epact_instant_from_julian_date, julian_date);
}
inline double to_julian_date(const instant &at) {
    return detail::answer<double>(epact_instant_to_julian_date, &at);
}

// An instant's std::tm is in UTC.
inline datetime to_datetime(const std::tm &fields) {
    return detail::answer<datetime>(epact_datetime_from_tm, &fields);
}
inline instant to_instant(const std::tm &fields) {
    return detail::answer<instant>(epact_instant_from_tm, &fields);
}
inline instant to_instant(const ::timespec &time) {
    return detail::answer<instant>(epact_instant_from_timespec, &time);
}
inline std::tm to_tm(const datetime &local) {
    return detail::answer<std::tm>(epact_datetime_to_tm, &local);
}
inline std::tm to_tm(const instant &at) {
    return detail::answer<std::tm>(epact_instant_to_tm, &at);
}
inline ::timespec to_timespec(const instant &at) {
    return detail::answer<::timespec>(epact_instant_to_timespec, &at);
}

template <class Duration>
instant to_instant(std::chrono::time_point<std::chrono::system_clock, Duration> time) {
    using namespace std::chrono;
    // Truncating first keeps the earliest time point from overflowing.
    const auto whole = duration_cast<seconds>(time.time_since_epoch());
    const auto rest = floor<nanoseconds>(time.time_since_epoch() - whole);
    const auto carry = floor<seconds>(rest);
    return {(whole + carry).count(), static_cast<std::int32_t>((rest - carry).count())};
}

// Rounds down to the Duration, which is seconds or finer. Nanoseconds reach only from 1678 to 2262.
template <class Duration = std::chrono::system_clock::duration>
std::chrono::time_point<std::chrono::system_clock, Duration> to_time_point(const instant &time) {
    using namespace std::chrono;
    constexpr auto limit = duration_cast<seconds>(Duration::max()).count();
    if (time.seconds <= -limit || time.seconds >= limit) check(EPACT_ERROR_OUT_OF_RANGE);
    return time_point<system_clock, Duration>(seconds(time.seconds)) +
           floor<Duration>(nanoseconds(time.nanosecond));
}

// From a duration of whole ticks, such as 90min. What is finer than a nanosecond is dropped.
template <class Rep, class Ratio> elapsed_time to_elapsed(std::chrono::duration<Rep, Ratio> time) {
    static_assert(std::is_integral_v<Rep>, "round the duration first, with std::chrono::round");
    using namespace std::chrono;
    const auto whole = duration_cast<seconds>(time);
    const auto rest = duration_cast<nanoseconds>(time - whole);
    return {whole.count(), static_cast<std::int32_t>(rest.count())};
}

// Rounds toward zero to the Duration, which is seconds or finer.
template <class Duration = std::chrono::nanoseconds> Duration to_chrono(const elapsed_time &time) {
    using namespace std::chrono;
    constexpr auto limit = duration_cast<seconds>(Duration::max()).count();
    if (time.seconds <= -limit || time.seconds >= limit) check(EPACT_ERROR_OUT_OF_RANGE);
    return Duration(seconds(time.seconds)) + duration_cast<Duration>(nanoseconds(time.nanoseconds));
}

namespace detail {
template <class T>
using if_ordered = std::enable_if_t<
    std::is_same_v<T, time_of_day> || std::is_same_v<T, datetime> || std::is_same_v<T, instant>,
    bool>;
} // namespace detail

} // namespace epact

// These are outside the namespace because the structs are. Being templates, they give way to any
// operators that a program defines for itself.
template <class T> epact::detail::if_ordered<T> operator==(const T &a, const T &b) {
    return epact::compare(a, b) == 0;
}
template <class T> epact::detail::if_ordered<T> operator!=(const T &a, const T &b) {
    return epact::compare(a, b) != 0;
}
template <class T> epact::detail::if_ordered<T> operator<(const T &a, const T &b) {
    return epact::compare(a, b) < 0;
}
template <class T> epact::detail::if_ordered<T> operator<=(const T &a, const T &b) {
    return epact::compare(a, b) <= 0;
}
template <class T> epact::detail::if_ordered<T> operator>(const T &a, const T &b) {
    return epact::compare(a, b) > 0;
}
template <class T> epact::detail::if_ordered<T> operator>=(const T &a, const T &b) {
    return epact::compare(a, b) >= 0;
}

#endif
