#include "listings.h"

#include <inttypes.h>
#include <string.h>

static sql_value static_text(const char *text) {
    return text == NULL ? sql_null() : sql_string(text, strlen(text));
}

static const char *kind_name(epact_kind kind) {
    switch (kind) {
    case EPACT_KIND_MONTHS: return "months";
    case EPACT_KIND_WEEKS: return "weeks";
    case EPACT_KIND_COUNT: return "count";
    case EPACT_KIND_CYCLE: return "cycle";
    default: return NULL;
    }
}

static const char *day_start_name(epact_day_start day_start) {
    switch (day_start) {
    case EPACT_DAY_START_MIDNIGHT: return "midnight";
    case EPACT_DAY_START_SUNRISE: return "sunrise";
    case EPACT_DAY_START_NOON: return "noon";
    case EPACT_DAY_START_SUNSET: return "sunset";
    default: return NULL;
    }
}

// An end of a calendar's range, or NULL if it is over a million years away.
static sql_value range_end(const sql_engine *engine, int64_t fixed) {
    enum { DAYS_IN_MILLION_YEARS = 365242500 };
    bool is_near = imaxabs(fixed) <= DAYS_IN_MILLION_YEARS;
    return is_near && sql_span_holds(engine->dates, fixed) ? sql_number(fixed) : sql_null();
}

static epact_status start_calendars(sql_cursor *cursor, const sql_value *arguments) {
    (void)arguments;
    size_t count = 0;
    epact_calendar_ids(NULL, 0, &count);
    if (!sql_buffer_reserve(&cursor->listing, count * sizeof(const char *))) {
        return sql_fail_for_memory(&cursor->site.error);
    }
    const char **ids = (const char **)cursor->listing.bytes;
    return sql_check(epact_calendar_ids(ids, count, &cursor->count), &cursor->site.error);
}

static epact_status calendars_row(sql_cursor *cursor, sql_value *columns) {
    const char *id = ((const char **)cursor->listing.bytes)[cursor->index];
    epact_error *error = &cursor->site.error;
    epact_calendar *calendar;
    if (epact_calendar_open(id, &calendar, error) != EPACT_OK) {
        return error->status;
    }
    epact_calendar_info info;
    epact_status status = sql_explain(calendar, epact_calendar_describe(calendar, &info), error);
    epact_calendar_free(calendar);
    if (status != EPACT_OK) {
        return status;
    }
    columns[0] = static_text(id);
    columns[1] = static_text(info.name);
    columns[2] = static_text(kind_name(info.kind));
    columns[3] = static_text(day_start_name(info.day_start));
    columns[4] = range_end(cursor->site.engine, info.first);
    columns[5] = range_end(cursor->site.engine, info.last);
    return EPACT_OK;
}

const sql_table sql_calendars_table = {
    {.name = "epact_calendars"},
    .column_count = 6,
    .columns = {{"id", SQL_TEXT}, {"name", SQL_TEXT}, {"kind", SQL_TEXT}, {"day_start", SQL_TEXT},
                {"first_date", SQL_DATE}, {"last_date", SQL_DATE}},
    .usual_rows = 60, .start = start_calendars, .row = calendars_row,
};

static epact_status start_holiday_list(sql_cursor *cursor, const sql_value *arguments) {
    (void)arguments;
    size_t count = 0;
    epact_holiday_list(NULL, 0, &count);
    if (!sql_buffer_reserve(&cursor->listing, count * sizeof(epact_holiday_info))) {
        return sql_fail_for_memory(&cursor->site.error);
    }
    epact_holiday_info *holidays = (epact_holiday_info *)cursor->listing.bytes;
    return sql_check(epact_holiday_list(holidays, count, &cursor->count), &cursor->site.error);
}

static epact_status holiday_list_row(sql_cursor *cursor, sql_value *columns) {
    const epact_holiday_info *holiday = (epact_holiday_info *)cursor->listing.bytes + cursor->index;
    columns[0] = static_text(holiday->id);
    columns[1] = static_text(holiday->name);
    columns[2] = static_text(holiday->calendar);
    return EPACT_OK;
}

const sql_table sql_holiday_list_table = {
    {.name = "epact_holiday_list"},
    .column_count = 3,
    .columns = {{"id", SQL_TEXT}, {"name", SQL_TEXT}, {"calendar", SQL_TEXT}},
    .usual_rows = 100, .start = start_holiday_list, .row = holiday_list_row,
};
