// Opens the calendar, unit, pattern and so on that a call names.

#ifndef EPACT_SQL_SETTINGS_H
#define EPACT_SQL_SETTINGS_H

#include "values.h"

// The settings of one call, opened. Those that the function does not take are zero.
typedef struct {
    epact_calendar *calendar;
    epact_format *format;
    // Whether the pattern for a timestamp has no time in it.
    bool is_date_only;
    epact_zone *zone;
    epact_workdays *workdays;
    epact_part part;
    epact_unit unit;
    epact_interval interval;
    epact_roll roll;
    // With its options.
    const char *holiday;
    // It cannot be opened without its start, which is data.
    const char *rule;
} sql_settings;

// `given` has a value for each type, which is SQL_NULL if the call has no such argument. Their text
// ends in a NUL, and must last as long as the settings. `out` must be closed even on failure.
epact_status sql_settings_open(const sql_signature *signature,
                               const sql_value given[SQL_TYPE_COUNT], sql_settings *out,
                               epact_error *error);

void sql_settings_close(sql_settings *settings);

#endif
