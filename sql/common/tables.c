#include "tables.h"

#include <inttypes.h>

#include "listings.h"

#define CALENDAR {"calendar", SQL_CALENDAR}
#define FROM_AND_TO {"from_date", SQL_DATE}, {"to_date", SQL_DATE}
#define ONLY_DATES .column_count = 1, .columns = {{"date", SQL_DATE}}

static epact_status explained(sql_cursor *cursor, epact_status status) {
    return sql_explain(cursor->site.settings->calendar, status, &cursor->site.error);
}

static epact_status count_intervals(sql_cursor *cursor, epact_interval interval, int64_t from,
                                    int64_t to) {
    // Like generate_series, it is empty if it ends before it begins.
    if (to < from) {
        return EPACT_OK;
    }
    cursor->page.from = from;
    epact_status status = epact_series(cursor->site.settings->calendar, from, to, interval, 1, NULL,
                                       0, &cursor->count);
    return status == EPACT_ERROR_BUFFER_TOO_SMALL ? EPACT_OK : explained(cursor, status);
}

static epact_status start_series(sql_cursor *cursor, const sql_value *arguments) {
    return count_intervals(cursor, cursor->site.settings->interval, arguments[2].number,
                           arguments[3].number);
}

static epact_status series_row(sql_cursor *cursor, sql_value *columns) {
    const sql_settings *with = cursor->site.settings;
    int64_t fixed;
    epact_status status = epact_ceiling(with->calendar, cursor->page.from, with->interval, &fixed);
    if (status != EPACT_OK) {
        return explained(cursor, status);
    }
    cursor->page.from = fixed + 1;
    return sql_give_date(cursor, fixed, columns);
}

static const sql_table series_table = {
    {"epact_series", 4, 4, {CALENDAR, {"unit", SQL_INTERVAL}, FROM_AND_TO}},
    ONLY_DATES, .usual_rows = 100, .start = start_series, .row = series_row,
};

static epact_status start_dates(sql_cursor *cursor, const sql_value *arguments) {
    return count_intervals(cursor, EPACT_INTERVAL_DAY, arguments[1].number, arguments[2].number);
}

static epact_status dates_row(sql_cursor *cursor, sql_value *columns) {
    static const epact_part PARTS[] = {
        EPACT_PART_YEAR, EPACT_PART_QUARTER, EPACT_PART_MONTH,     EPACT_PART_LEAP_MONTH,
        EPACT_PART_DAY,  EPACT_PART_WEEK,    EPACT_PART_WEEK_YEAR, EPACT_PART_WEEKDAY,
    };
    static const epact_interval STARTS[] = {EPACT_INTERVAL_MONTH, EPACT_INTERVAL_QUARTER,
                                            EPACT_INTERVAL_YEAR};
    const epact_calendar *calendar = cursor->site.settings->calendar;
    int64_t fixed = cursor->page.from++;
    int64_t number = 0;
    sql_value *next = columns;
    epact_status status = sql_give_date(cursor, fixed, next++);
    for (size_t index = 0; status == EPACT_OK && index < SQL_LENGTH(PARTS); index++) {
        status = explained(cursor, epact_get_part(calendar, fixed, PARTS[index], &number));
        *next++ = sql_number(number);
    }
    if (status == EPACT_OK) {
        status = sql_site_write(&cursor->site, &columns[0], next++);
    }
    for (size_t index = 0; status == EPACT_OK && index < SQL_LENGTH(STARTS); index++) {
        status = explained(cursor, epact_floor(calendar, fixed, STARTS[index], &number));
        status = status == EPACT_OK ? sql_give_date(cursor, number, next++) : status;
    }
    return status;
}

static const sql_table dates_table = {
    {"epact_dates", 3, 4, {CALENDAR, FROM_AND_TO, {"locale", SQL_MONTH_NAME_LOCALE}}},
    .column_count = 13,
    .columns = {{"date", SQL_DATE}, {"year", SQL_INTEGER}, {"quarter", SQL_INTEGER},
                {"month", SQL_INTEGER}, {"leap_month", SQL_INTEGER}, {"day", SQL_INTEGER},
                {"week", SQL_INTEGER}, {"week_year", SQL_INTEGER}, {"weekday", SQL_INTEGER},
                {"month_name", SQL_TEXT}, {"month_start", SQL_DATE}, {"quarter_start", SQL_DATE},
                {"year_start", SQL_DATE}},
    .usual_rows = 1000, .start = start_dates, .row = dates_row,
};

// Lists the next dates of a recurrence, so that one of any length takes little memory and can be
// cancelled. The stride settles on the days that about fill a page.
static epact_status turn_page(sql_cursor *cursor) {
    sql_date_page *page = &cursor->page;
    const size_t room = SQL_LENGTH(page->dates);
    page->first_index = cursor->count;
    while (page->from < page->to && cursor->count == page->first_index) {
        int64_t to = page->to - page->from < page->stride ? page->to : page->from + page->stride;
        size_t count;
        epact_status status =
            epact_recurrence_dates(cursor->recurrence, page->from, to, page->dates, room, &count);
        if (status == EPACT_ERROR_BUFFER_TOO_SMALL) {
            page->stride = (to - page->from) / 2;
        } else if (status == EPACT_ERROR_OUT_OF_RANGE) {
            return sql_fail(&cursor->site.error, status,
                            "out of range: the dates run past those of the rule's calendar");
        } else if (status != EPACT_OK) {
            return sql_fail_plainly(&cursor->site.error, status);
        } else {
            page->stride = (to - page->from) * (count < room / 2 ? 2 : 1);
            page->from = to;
            cursor->count += count;
        }
    }
    return EPACT_OK;
}

static epact_status start_recurrence(sql_cursor *cursor, const sql_value *arguments) {
    epact_recurrence_free(cursor->recurrence);
    cursor->recurrence = NULL;
    if (epact_recurrence_new(cursor->site.settings->rule, arguments[1].number, &cursor->recurrence,
                             &cursor->site.error) != EPACT_OK) {
        return cursor->site.error.status;
    }
    cursor->page.from = arguments[2].number;
    cursor->page.to = arguments[3].number;
    cursor->page.stride = SQL_LENGTH(cursor->page.dates);
    return turn_page(cursor);
}

static epact_status recurrence_row(sql_cursor *cursor, sql_value *columns) {
    int64_t fixed = cursor->page.dates[cursor->index - cursor->page.first_index];
    epact_status status = sql_give_date(cursor, fixed, columns);
    return status == EPACT_OK && cursor->index + 1 == cursor->count ? turn_page(cursor) : status;
}

static const sql_table recurrence_table = {
    {"epact_recurrence", 4, 4, {{"rule", SQL_RULE}, {"start_date", SQL_DATE}, FROM_AND_TO}},
    ONLY_DATES, .usual_rows = 100, .start = start_recurrence, .row = recurrence_row,
};

static bool is_beyond(const char *holiday, int32_t year) {
    size_t count;
    return epact_holiday_dates(holiday, year, NULL, 0, &count) == EPACT_ERROR_OUT_OF_RANGE;
}

// Names the end of a holiday's range that a year lies beyond. That of its calendar will not do: a
// rule that rests on astronomy may end sooner.
static epact_status refuse_year(const char *holiday, int32_t year, epact_error *error) {
    int64_t within = 2000;
    int64_t beyond = year;
    if (is_beyond(holiday, (int32_t)within)) {
        return sql_fail(error, EPACT_ERROR_OUT_OF_RANGE,
                        "gregorian_year %" PRId32 " is out of range for %s", year, holiday);
    }
    while (imaxabs(beyond - within) > 1) {
        int32_t middle = (int32_t)((within + beyond) / 2);
        if (is_beyond(holiday, middle)) {
            beyond = middle;
        } else {
            within = middle;
        }
    }
    return sql_fail(error, EPACT_ERROR_OUT_OF_RANGE,
                    "gregorian_year %" PRId32 " is out of range: the %s for %s is %" PRId64, year,
                    year < within ? "first" : "last", holiday, within);
}

static epact_status start_holidays(sql_cursor *cursor, const sql_value *arguments) {
    const char *holiday = cursor->site.settings->holiday;
    epact_error *error = &cursor->site.error;
    if (sql_check_int32("gregorian_year", arguments[1].number, error) != EPACT_OK) {
        return error->status;
    }
    int32_t year = (int32_t)arguments[1].number;
    epact_status status = epact_holiday_dates(holiday, year, cursor->page.dates,
                                              SQL_LENGTH(cursor->page.dates), &cursor->count);
    if (status == EPACT_ERROR_OUT_OF_RANGE) {
        return refuse_year(holiday, year, error);
    }
    return sql_check(status, error);
}

static epact_status holidays_row(sql_cursor *cursor, sql_value *columns) {
    return sql_give_date(cursor, cursor->page.dates[cursor->index], columns);
}

static const sql_table holidays_table = {
    {"epact_holidays", 2, 2, {{"holiday", SQL_HOLIDAY}, {"gregorian_year", SQL_INTEGER}}},
    ONLY_DATES, .usual_rows = 1, .start = start_holidays, .row = holidays_row,
};

const sql_table *const sql_tables[SQL_TABLE_COUNT] = {
    [SQL_EPACT_SERIES] = &series_table,
    [SQL_EPACT_DATES] = &dates_table,
    [SQL_EPACT_RECURRENCE] = &recurrence_table,
    [SQL_EPACT_HOLIDAYS] = &holidays_table,
    [SQL_EPACT_HOLIDAY_LIST] = &sql_holiday_list_table,
    [SQL_EPACT_CALENDARS] = &sql_calendars_table,
};
