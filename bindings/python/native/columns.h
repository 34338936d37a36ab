// The loops that the Python package needs around the library's column functions, so that no Python
// runs for a row. The package's build reads the signatures from this file, as it does from epact.h.
//
// Days are counted from 1970, as in Arrow's date32. A `valid` bitmap is Arrow's too: bit i % 8 of
// byte i / 8 is set unless row i is null. A function that returns a status converts every row, as
// the library's column functions do, and marks one that fails as they do.

#ifndef EPACT_PY_COLUMNS_H
#define EPACT_PY_COLUMNS_H

#include <epact.h>

// =================================================================================================
// Buffers and nulls
// =================================================================================================

// Room for `count` elements, aligned as Arrow prefers, or NULL.
void *epact_py_allocate(size_t count, size_t width);
void epact_py_free(void *buffer);

// Stores `count` copies of an element of 4 or 8 bytes.
void epact_py_fill(int64_t value, size_t width, size_t count, void *out);

// Makes null each row that is null in another bitmap, whose first row is bit `offset`.
void epact_py_merge_nulls(uint8_t *valid, size_t count, const uint8_t *other, size_t offset);
size_t epact_py_count_nulls(const uint8_t *valid, size_t count);

// Makes each row that failed null, and its value 0. Returns the first that was not null before, or
// else `count`.
size_t epact_py_null_failures(void *values, size_t width, size_t count, uint8_t *valid);

// =================================================================================================
// Numbers and days
// =================================================================================================

// A day that 32 bits cannot hold fails.
epact_status epact_py_narrow(const int64_t *days, size_t count, int32_t *out);

// A number with a fraction fails.
epact_status epact_py_whole_numbers(const double *numbers, size_t count, int64_t *out);

// These call the library for each row, since it has no column function that serves.
epact_status epact_py_ceiling(const epact_calendar *calendar, const int32_t *days, size_t count,
                              epact_interval interval, int32_t *out);
epact_status epact_py_add_period(const epact_calendar *calendar, const int32_t *days, size_t count,
                                 const epact_period *period, epact_overflow overflow, int32_t *out);
epact_status epact_py_make_dates(const epact_calendar *calendar, const int64_t *years,
                                 const int64_t *months, const int64_t *days,
                                 const int64_t *leap_months, const int64_t *leap_days, size_t count,
                                 epact_overflow overflow, int32_t *out);
epact_status epact_py_are_workdays(const epact_workdays *workdays, const int32_t *days,
                                   size_t count, int64_t *out);

// `forward_roll` is for a positive amount.
epact_status epact_py_add_workdays(const epact_workdays *workdays, const int32_t *days,
                                   const int64_t *amounts, size_t count, epact_roll forward_roll,
                                   epact_roll other_roll, int32_t *out);

// =================================================================================================
// Timestamps
// =================================================================================================

// How a column counts time since 1970.
typedef struct epact_py_clock {
    // NULL if the ticks are those of a wall clock.
    const epact_zone *zone;
    int64_t ticks_per_second;
} epact_py_clock;

// The local day of each timestamp and, unless `times` is NULL, the nanoseconds since its midnight.
epact_status epact_py_split(const epact_py_clock *clock, const int64_t *ticks, size_t count,
                            int64_t *times, int32_t *out);

// The reverse. If `times` is NULL, it gives the first moment of each day.
epact_status epact_py_join(const epact_py_clock *clock, const int32_t *days, const int64_t *times,
                           size_t count, int64_t *out);

// Restores the timestamp of each row whose day did not move. The second 01:30 of a night on which
// the clocks go back would otherwise become the first.
void epact_py_keep_unmoved(const int32_t *before, const int32_t *after, const int64_t *ticks,
                           size_t count, int64_t *out);

// Each day, or the next if its timestamp is later than the day's start.
void epact_py_round_up(const int32_t *days, const int64_t *ticks, const int64_t *starts,
                       size_t count, int32_t *out);

// Each last day, moved one toward the first if the time of day has not come round again on it.
void epact_py_whole_days(const int32_t *first_days, const int64_t *first_times,
                         const int32_t *last_days, const int64_t *last_times, size_t count,
                         int32_t *out);

// =================================================================================================
// Text
// =================================================================================================

// Arrow's three ways to store strings.
typedef int32_t epact_py_layout;
#define EPACT_PY_LAYOUT_OFFSETS32 0
#define EPACT_PY_LAYOUT_OFFSETS64 1
#define EPACT_PY_LAYOUT_VIEWS 2

// A column of strings.
typedef struct epact_py_texts {
    // The offsets or the views, and then the buffers of bytes.
    const void *const *buffers;
    size_t offset;
    epact_py_layout layout;
} epact_py_texts;

// The bytes of a row that is not null.
const void *epact_py_text(const epact_py_texts *texts, size_t row, size_t *length);

// epact_format_parse_date for each row.
epact_status epact_py_read_days(const epact_format *format, const epact_py_texts *texts,
                                const uint8_t *valid, size_t count, int32_t *out);

// Reads microseconds since 1970, of instants or else on a wall clock. A wall clock would lose an
// offset, so it then stops at text that has one, with EPACT_ERROR_BAD_ARGUMENT.
epact_status epact_py_read_timestamps(const epact_format *format, const epact_zone *zone,
                                      int32_t as_instants, const epact_py_texts *texts,
                                      const uint8_t *valid, size_t count, int64_t *out);

// What to write: instants if the clock has a zone, or else the days, with their times if any.
typedef struct epact_py_moments {
    const int32_t *days;
    const int64_t *times;
    const int64_t *ticks;
    epact_py_clock clock;
} epact_py_moments;

// Writes each row, as a plain date if the format is NULL. `offsets` receives `count` + 1 positions
// in `*bytes`, a new buffer. A row that fails is left empty, and marked in `outcomes`.
epact_status epact_py_write(const epact_calendar *calendar, const epact_format *format,
                            const epact_py_moments *moments, const uint8_t *valid, size_t count,
                            int64_t *offsets, char **bytes, int32_t *outcomes);

// =================================================================================================
// The Arrow C data interface
// =================================================================================================

// An Arrow array with its type. Its buffers live until epact_py_array_free.
typedef struct epact_py_array {
    void *schema;
    void *array;
    const char *format;
    const void *const *buffers;
    size_t buffer_count;
    size_t length;
    size_t offset;
} epact_py_array;

// Takes the first chunk of an ArrowArrayStream. A stream without one gives no rows. Returns NULL
// on failure.
epact_py_array *epact_py_import(void *stream);

// Wraps up to three buffers from epact_py_allocate, and takes charge of them unless it returns
// NULL. A consumer may move `schema` and `array` out of the result.
epact_py_array *epact_py_export(const char *format, size_t length, size_t nulls,
                                void *const *buffers, size_t buffer_count);
void epact_py_array_free(epact_py_array *array);

#endif
