// Part of epact.hpp: time zones.
// SPDX-License-Identifier: MIT OR Apache-2.0

#ifndef EPACT_ZONE_HPP
#define EPACT_ZONE_HPP

#include "calendar.hpp"

namespace epact {

class zone : public detail::handle<epact_zone, epact_zone_free> {
public:
    // From an IANA name, or an offset such as "+05:30".
    explicit zone(const std::string &id)
        : handle(detail::explained<epact_zone *>(epact_zone_open, detail::name(id))) {}
    zone(const std::string &id, database from)
        : handle(detail::explained<epact_zone *>(epact_zone_open_in, detail::c(from),
                                                 detail::name(id))) {}
    zone(adopt_t, epact_zone *owned) : handle(owned) {}
    static zone system() {
        return {adopt, detail::explained<epact_zone *>(epact_zone_open_system)};
    }
    static zone with_offset(std::int32_t seconds) {
        return {adopt, detail::answer<epact_zone *>(epact_zone_open_offset, seconds)};
    }
    // The offset of the system's zone at this moment.
    static std::int32_t system_offset() {
        return detail::answer<std::int32_t>(epact_zone_system_offset);
    }
    static std::vector<std::string> names(database in = database::system) {
        return detail::names(epact_zone_names, detail::c(in));
    }
    // A database's release, such as "2025b".
    static std::string database_version(database of = database::system) {
        return detail::answer<const char *>(epact_zone_database_version, detail::c(of));
    }

    std::string name() const { return detail::present(epact_zone_name(get())); }
    epact_zone_info info(const instant &at) const {
        return detail::answer<epact_zone_info>(epact_zone_describe, get(), &at);
    }
    std::int32_t offset(const instant &at) const {
        return detail::answer<std::int32_t>(epact_zone_offset, get(), &at);
    }
    datetime to_local(const instant &at) const {
        return detail::answer<datetime>(epact_zone_to_local, get(), &at);
    }
    instant to_instant(const datetime &local, ambiguity rule = ambiguity::compatible) const {
        return detail::answer<instant>(epact_zone_to_instant, get(), &local, detail::c(rule));
    }
    // What another zone's clocks show when this one's show a datetime.
    datetime convert(const datetime &local, const zone &to,
                     ambiguity rule = ambiguity::compatible) const {
        return detail::answer<datetime>(epact_zone_convert, get(), to.get(), &local,
                                        detail::c(rule));
    }
    // How many times the clocks show a datetime: 0 in a gap and 2 in an overlap.
    std::int32_t occurrences(const datetime &local) const {
        return detail::answer<std::int32_t>(epact_zone_occurrences, get(), &local);
    }
    // The nearest change of offset, if there is one.
    std::optional<instant> next_transition(const instant &after) const {
        return detail::if_found<instant>(epact_zone_next_transition, get(), &after);
    }
    std::optional<instant> previous_transition(const instant &before) const {
        return detail::if_found<instant>(epact_zone_previous_transition, get(), &before);
    }
    instant start_of_day(fixed_day day) const {
        return detail::answer<instant>(epact_zone_start_of_day, get(), day);
    }
    fixed_day today() const { return detail::answer<fixed_day>(epact_zone_today, get()); }
    // Moves the local date in a calendar, and keeps the local time.
    instant add(const calendar &in, const instant &at, const period &amount,
                overflow day_rule = overflow::clamp, ambiguity rule = ambiguity::compatible) const {
        return detail::answer<instant>(epact_zone_add_period, get(), in.get(), &at, &amount,
                                       detail::c(day_rule), detail::c(rule));
    }
    instant add(const calendar &in, const instant &at, std::int64_t count, unit of,
                overflow day_rule = overflow::clamp, ambiguity rule = ambiguity::compatible) const {
        return detail::answer<instant>(epact_zone_add, get(), in.get(), &at, count, detail::c(of),
                                       detail::c(day_rule), detail::c(rule));
    }
};

} // namespace epact

#endif
