// Columns of timestamps, taken apart into days and times and put together again.

#include "rows.h"

epact_status epact_py_split(const epact_py_clock *clock, const int64_t *ticks, size_t count,
                            int64_t *times, int32_t *out) {
    const epact_py_clock own = *clock;
    epact_status first = EPACT_OK;
    for (size_t row = 0; row < count; row++) {
        epact_instant instant = instant_of(ticks[row], own.ticks_per_second);
        int32_t offset = 0;
        epact_status status = own.zone ? epact_zone_offset(own.zone, &instant, &offset) : EPACT_OK;
        int64_t seconds = instant.seconds + offset;
        store_day(status, floor_divide(seconds, SECONDS_PER_DAY), &out[row], &first);
        if (times != NULL) {
            int64_t second_of_day = (seconds % SECONDS_PER_DAY + SECONDS_PER_DAY) % SECONDS_PER_DAY;
            times[row] = second_of_day * NANOSECONDS_PER_SECOND + instant.nanosecond;
        }
    }
    return first;
}

static epact_status find_instant(const epact_zone *zone, int32_t day, const int64_t *time,
                                 epact_instant *out) {
    if (zone == NULL) {
        *out = instant_of(time ? *time : 0, NANOSECONDS_PER_SECOND);
        out->seconds += (int64_t)day * SECONDS_PER_DAY;
        return EPACT_OK;
    }
    if (time == NULL) {
        return epact_zone_start_of_day(zone, (int64_t)day + UNIX_EPOCH, out);
    }
    epact_datetime local = datetime_of(day, *time);
    return epact_zone_to_instant(zone, &local, EPACT_AMBIGUITY_COMPATIBLE, out);
}

static epact_status count_ticks(epact_instant instant, int64_t per_second, int64_t *out) {
    int64_t rest = instant.nanosecond * per_second / NANOSECONDS_PER_SECOND;
    // The whole seconds of the earliest timestamps overflow by themselves.
    if (instant.seconds < 0) {
        instant.seconds += 1;
        rest -= per_second;
    }
    bool overflows = __builtin_mul_overflow(instant.seconds, per_second, out) ||
                     __builtin_add_overflow(*out, rest, out) || *out == INT64_MIN;
    return overflows ? EPACT_ERROR_OUT_OF_RANGE : EPACT_OK;
}

epact_status epact_py_join(const epact_py_clock *clock, const int32_t *days, const int64_t *times,
                           size_t count, int64_t *out) {
    const epact_py_clock own = *clock;
    epact_status first = EPACT_OK;
    for (size_t row = 0; row < count; row++) {
        epact_instant instant;
        int64_t ticks = 0;
        epact_status status =
            find_instant(own.zone, days[row], times ? &times[row] : NULL, &instant);
        if (status == EPACT_OK) {
            status = count_ticks(instant, own.ticks_per_second, &ticks);
        }
        store_number(status, ticks, &out[row], &first);
    }
    return first;
}

void epact_py_keep_unmoved(const int32_t *before, const int32_t *after, const int64_t *ticks,
                           size_t count, int64_t *out) {
    for (size_t row = 0; row < count; row++) {
        if (before[row] == after[row]) {
            out[row] = ticks[row];
        }
    }
}

void epact_py_round_up(const int32_t *days, const int64_t *ticks, const int64_t *starts,
                       size_t count, int32_t *out) {
    for (size_t row = 0; row < count; row++) {
        out[row] = days[row] + (ticks[row] > starts[row] && days[row] < INT32_MAX);
    }
}

void epact_py_whole_days(const int32_t *first_days, const int64_t *first_times,
                         const int32_t *last_days, const int64_t *last_times, size_t count,
                         int32_t *out) {
    for (size_t row = 0; row < count; row++) {
        bool stops_short = last_days[row] > first_days[row] && last_times[row] < first_times[row];
        bool stops_short_backward =
            last_days[row] < first_days[row] && last_times[row] > first_times[row];
        out[row] = last_days[row] - stops_short + stops_short_backward;
    }
}
