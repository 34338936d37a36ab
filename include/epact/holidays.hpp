// Part of epact.hpp: holidays.
// SPDX-License-Identifier: MIT OR Apache-2.0

#ifndef EPACT_HOLIDAYS_HPP
#define EPACT_HOLIDAYS_HPP

#include "calendar.hpp"

namespace epact {

inline std::vector<epact_holiday_info> holidays() {
    return detail::list<epact_holiday_info>(epact_holiday_list);
}

// Those that can be reckoned in a calendar: for any Hijri calendar, all the Hijri holidays.
inline std::vector<epact_holiday_info> holidays_for(const calendar &in) {
    return detail::list<epact_holiday_info>(epact_holiday_list_for_calendar, in.get());
}

// Here and below, an id may have options, as in "eid-al-fitr:calendar=islamic-civil".
inline epact_holiday_info describe_holiday(const std::string &id) {
    return detail::explained<epact_holiday_info>(epact_holiday_describe, detail::name(id));
}

// The days, none, one or two, on which a holiday falls in a Gregorian year.
inline std::vector<fixed_day> holiday_dates(const std::string &id, std::int32_t gregorian_year) {
    // Only this call puts a bad id into words.
    describe_holiday(id);
    return detail::list<fixed_day>(epact_holiday_dates, id.c_str(), gregorian_year);
}

// Anniversaries by Jewish custom. For a birth or a death after sunset, pass the next day.
inline fixed_day hebrew_birthday(fixed_day born, std::int32_t hebrew_year) {
    return detail::answer<fixed_day>(epact_hebrew_birthday, born, hebrew_year);
}
inline fixed_day yahrzeit(fixed_day died, std::int32_t hebrew_year) {
    return detail::answer<fixed_day>(epact_hebrew_yahrzeit, died, hebrew_year);
}

} // namespace epact

#endif
