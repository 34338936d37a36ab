// What the loops share.

#ifndef EPACT_PY_ROWS_H
#define EPACT_PY_ROWS_H

#include <stdbool.h>

#include "columns.h"

enum { UNIX_EPOCH = 719163, SECONDS_PER_DAY = 86400, NANOSECONDS_PER_SECOND = 1000000000 };

static inline bool is_valid(const uint8_t *valid, size_t row) {
    return valid[row / 8] >> (row % 8) & 1;
}

static inline bool fits_32_bits(int64_t number) {
    return number > INT32_MIN && number <= INT32_MAX;
}

// Stores a row's number or its failure, and keeps the status of the first failure in `*first`.
static inline void store_number(epact_status status, int64_t number, int64_t *out,
                                epact_status *first) {
    *out = status == EPACT_OK ? number : EPACT_FIXED_NONE;
    *first = *first == EPACT_OK ? status : *first;
}

// Likewise for days since 1970.
static inline void store_day(epact_status status, int64_t day, int32_t *out, epact_status *first) {
    if (status == EPACT_OK && !fits_32_bits(day)) {
        status = EPACT_ERROR_OUT_OF_RANGE;
    }
    *out = status == EPACT_OK ? (int32_t)day : EPACT_DATE32_NONE;
    *first = *first == EPACT_OK ? status : *first;
}

// What a wall clock shows, a number of nanoseconds after a day's midnight.
static inline epact_datetime datetime_of(int32_t day, int64_t time) {
    int32_t seconds = (int32_t)(time / NANOSECONDS_PER_SECOND);
    return (epact_datetime){(int64_t)day + UNIX_EPOCH, seconds / 3600, seconds / 60 % 60,
                            seconds % 60, (int32_t)(time % NANOSECONDS_PER_SECOND)};
}

static inline int64_t floor_divide(int64_t number, int64_t divisor) {
    return number / divisor - (number % divisor < 0);
}

static inline epact_instant divide_ticks(int64_t ticks, int64_t per_second) {
    int64_t rest = ticks % per_second + (ticks % per_second < 0 ? per_second : 0);
    return (epact_instant){floor_divide(ticks, per_second),
                           (int32_t)(rest * (NANOSECONDS_PER_SECOND / per_second))};
}

// The cases are written out because dividing by a constant is several times quicker.
static inline epact_instant instant_of(int64_t ticks, int64_t per_second) {
    switch (per_second) {
    case 1:
        return divide_ticks(ticks, 1);
    case 1000:
        return divide_ticks(ticks, 1000);
    case 1000000:
        return divide_ticks(ticks, 1000000);
    default:
        return divide_ticks(ticks, NANOSECONDS_PER_SECOND);
    }
}

#endif
