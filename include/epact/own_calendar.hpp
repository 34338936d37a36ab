// Part of epact.hpp: the types of the objects in epact::own.
// SPDX-License-Identifier: MIT OR Apache-2.0

#ifndef EPACT_OWN_CALENDAR_HPP
#define EPACT_OWN_CALENDAR_HPP

#include "days.hpp"

namespace epact {

// Converts days to and from a calendar's own struct, as in epact::own::hebrew.to_date(day).
template <class Date> struct own_calendar {
    epact_status (*c_from_fixed)(fixed_day, Date *);
    epact_status (*c_to_fixed)(const Date *, fixed_day *);

    Date to_date(fixed_day day) const { return detail::answer<Date>(c_from_fixed, day); }
    fixed_day to_fixed(const Date &d) const { return detail::answer<fixed_day>(c_to_fixed, &d); }
};

// Likewise for a cycle, in which a date names many days.
template <class Date> struct own_cycle {
    epact_status (*c_from_fixed)(fixed_day, Date *);
    epact_status (*c_on_or_before)(const Date *, fixed_day, fixed_day *);

    Date to_date(fixed_day day) const { return detail::answer<Date>(c_from_fixed, day); }
    // The latest day, not after the limit, that has a date.
    fixed_day on_or_before(const Date &d, fixed_day limit) const {
        return detail::answer<fixed_day>(c_on_or_before, &d, limit);
    }
};

} // namespace epact

#endif
