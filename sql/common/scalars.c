#include "scalars.h"

// The rows. Each reads its arguments by their positions in the table below.

static epact_status explained(sql_site *site, epact_status status) {
    return sql_explain(site->settings->calendar, status, &site->error);
}

static epact_status part(sql_site *site, const sql_value *arguments, sql_value *out) {
    const sql_settings *with = site->settings;
    return explained(site,
                     epact_get_part(with->calendar, arguments[2].number, with->part, &out->number));
}

static epact_status make_date(sql_site *site, const sql_value *arguments, sql_value *out) {
    enum { YEAR = 1, MONTH, DAY, LEAP_MONTH, LEAP_DAY };
    int32_t numbers[SQL_MAX_ARGUMENTS] = {0};
    for (int position = YEAR; position < site->argument_count; position++) {
        const char *name = site->signature->parameters[position].name;
        if (sql_check_int32(name, arguments[position].number, &site->error) != EPACT_OK) {
            return site->error.status;
        }
        numbers[position] = (int32_t)arguments[position].number;
    }
    return epact_make_date(site->settings->calendar, numbers[YEAR], numbers[MONTH],
                           numbers[LEAP_MONTH], numbers[DAY], numbers[LEAP_DAY],
                           EPACT_OVERFLOW_REJECT, &out->number, &site->error);
}

static epact_status to_text(sql_site *site, const sql_value *arguments, sql_value *out) {
    return sql_site_write(site, &arguments[1], out);
}

static epact_status from_text(sql_site *site, const sql_value *arguments, sql_value *out) {
    sql_text text = arguments[1].text;
    return epact_parse_plain_date(site->settings->calendar, text.bytes, text.length, &out->number,
                                  &site->error);
}

static epact_status parse(sql_site *site, const sql_value *arguments, sql_value *out) {
    sql_text text = arguments[1].text;
    return epact_format_parse_date(site->settings->format, text.bytes, text.length, &out->number,
                                   &site->error);
}

static epact_status parse_timestamp(sql_site *site, const sql_value *arguments, sql_value *out) {
    if (site->settings->is_date_only) {
        *out = sql_number(0);
        return parse(site, arguments, out);
    }
    sql_text text = arguments[1].text;
    epact_datetime datetime;
    epact_status status = epact_format_parse_datetime(site->settings->format, text.bytes,
                                                      text.length, &datetime, &site->error);
    if (status == EPACT_OK) {
        *out = sql_from_datetime(&datetime);
    }
    return status;
}

static epact_status local(sql_site *site, const sql_value *arguments, sql_value *out) {
    epact_instant instant;
    epact_datetime datetime;
    if (sql_instant_of(&arguments[0], &instant) != EPACT_OK ||
        epact_zone_to_local(site->settings->zone, &instant, &datetime) != EPACT_OK) {
        return sql_fail(&site->error, EPACT_ERROR_OUT_OF_RANGE,
                        "out of range: time zones cover the years -9999 to 9999");
    }
    *out = sql_from_datetime(&datetime);
    return EPACT_OK;
}

static epact_status add(sql_site *site, const sql_value *arguments, sql_value *out) {
    const sql_settings *with = site->settings;
    return explained(site, epact_add(with->calendar, arguments[1].number, arguments[2].number,
                                     with->unit, EPACT_OVERFLOW_CLAMP, &out->number));
}

static epact_status add_timestamp(sql_site *site, const sql_value *arguments, sql_value *out) {
    out->nanosecond_of_day = arguments[1].nanosecond_of_day;
    return add(site, arguments, out);
}

static epact_status diff(sql_site *site, const sql_value *arguments, sql_value *out) {
    const sql_settings *with = site->settings;
    return explained(site, epact_diff(with->calendar, arguments[2].number, arguments[3].number,
                                      with->unit, &out->number));
}

static epact_status first_day(sql_site *site, const sql_value *arguments, sql_value *out) {
    const sql_settings *with = site->settings;
    return explained(
        site, epact_floor(with->calendar, arguments[2].number, with->interval, &out->number));
}

static epact_status last_day(sql_site *site, const sql_value *arguments, sql_value *out) {
    const sql_settings *with = site->settings;
    return explained(
        site, epact_last_day(with->calendar, arguments[2].number, with->interval, &out->number));
}

static epact_status workdays_add(sql_site *site, const sql_value *arguments, sql_value *out) {
    enum { ROLL = 4 };
    int64_t count = arguments[1].number;
    // With no roll named, the answer is the nth working day after the date, or before it. So the
    // count starts from the working day on the other side.
    epact_roll roll = site->argument_count > ROLL ? site->settings->roll
                      : count > 0                 ? EPACT_ROLL_PRECEDING
                                                  : EPACT_ROLL_FOLLOWING;
    epact_status status = epact_workdays_add(site->settings->workdays, arguments[0].number, count,
                                             roll, &out->number);
    if (status == EPACT_ERROR_DAY) {
        return sql_fail(&site->error, status, "the date is not a working day");
    }
    return sql_check(status, &site->error);
}

static epact_status workdays_between(sql_site *site, const sql_value *arguments, sql_value *out) {
    return sql_check(epact_workdays_between(site->settings->workdays, arguments[0].number,
                                            arguments[1].number, &out->number),
                     &site->error);
}

#define CALENDAR {"calendar", SQL_CALENDAR}
#define DATE {"date", SQL_DATE}
#define TEXT {"text", SQL_TEXT}
#define UNIT {"unit", SQL_UNIT}
#define INTERVAL {"unit", SQL_INTERVAL}
#define LOCALE {"locale", SQL_LOCALE}
#define COUNT {"count", SQL_INTEGER}
#define FROM_AND_TO {"from_date", SQL_DATE}, {"to_date", SQL_DATE}
#define DATE_PATTERN {"pattern", SQL_DATE_PATTERN}
#define TIMESTAMP_PATTERN {"pattern", SQL_TIMESTAMP_PATTERN}
#define DAYS_OFF {"weekend", SQL_WEEKEND}, {"closed_days", SQL_CLOSED_DAYS}
#define DATE_NUMBERS                                                                               \
    {"year", SQL_INTEGER}, {"month", SQL_INTEGER}, {"day", SQL_INTEGER}, {"leap_month", SQL_FLAG}, \
        {"leap_day", SQL_FLAG}

const sql_scalar sql_scalars[SQL_SCALAR_COUNT] = {
    [SQL_EPACT_PART] = {
        {"epact_part", 3, 3, {CALENDAR, {"part", SQL_PART}, DATE}},
        .result = SQL_INTEGER, .row = part, .column = sql_part_column},
    [SQL_EPACT_MAKE_DATE] = {
        {"epact_make_date", 4, 6, {CALENDAR, DATE_NUMBERS}},
        .result = SQL_DATE, .row = make_date},
    [SQL_EPACT_TRY_MAKE_DATE] = {
        {"epact_try_make_date", 4, 6, {CALENDAR, DATE_NUMBERS}},
        .result = SQL_DATE, .row = make_date, .is_lenient = true},
    [SQL_EPACT_TEXT] = {
        {"epact_text", 2, 2, {CALENDAR, DATE}},
        .result = SQL_TEXT, .row = to_text},
    [SQL_EPACT_FROM_TEXT] = {
        {"epact_from_text", 2, 2, {CALENDAR, TEXT}},
        .result = SQL_DATE, .row = from_text},
    [SQL_EPACT_TRY_FROM_TEXT] = {
        {"epact_try_from_text", 2, 2, {CALENDAR, TEXT}},
        .result = SQL_DATE, .row = from_text, .is_lenient = true},
    [SQL_EPACT_ADD] = {
        {"epact_add", 4, 4, {CALENDAR, DATE, COUNT, UNIT}},
        .result = SQL_DATE, .row = add, .column = sql_add_column},
    [SQL_EPACT_DIFF] = {
        {"epact_diff", 4, 4, {CALENDAR, UNIT, FROM_AND_TO}},
        .result = SQL_INTEGER, .row = diff, .column = sql_diff_column},
    [SQL_EPACT_TRUNC] = {
        {"epact_trunc", 3, 3, {CALENDAR, INTERVAL, DATE}},
        .result = SQL_DATE, .row = first_day, .column = sql_first_day_column},
    [SQL_EPACT_LAST_DAY] = {
        {"epact_last_day", 3, 3, {CALENDAR, INTERVAL, DATE}},
        .result = SQL_DATE, .row = last_day, .column = sql_last_day_column},
    [SQL_EPACT_FORMAT] = {
        {"epact_format", 3, 4, {CALENDAR, DATE, {"pattern", SQL_WRITING_PATTERN}, LOCALE}},
        .result = SQL_TEXT, .row = to_text},
    [SQL_EPACT_PARSE] = {
        {"epact_parse", 3, 4, {CALENDAR, TEXT, DATE_PATTERN, LOCALE}},
        .result = SQL_DATE, .row = parse},
    [SQL_EPACT_TRY_PARSE] = {
        {"epact_try_parse", 3, 4, {CALENDAR, TEXT, DATE_PATTERN, LOCALE}},
        .result = SQL_DATE, .row = parse, .is_lenient = true},
    [SQL_EPACT_PARSE_TIMESTAMP] = {
        {"epact_parse_timestamp", 3, 4, {CALENDAR, TEXT, TIMESTAMP_PATTERN, LOCALE}},
        .result = SQL_TIMESTAMP, .row = parse_timestamp},
    [SQL_EPACT_TRY_PARSE_TIMESTAMP] = {
        {"epact_try_parse_timestamp", 3, 4, {CALENDAR, TEXT, TIMESTAMP_PATTERN, LOCALE}},
        .result = SQL_TIMESTAMP, .row = parse_timestamp, .is_lenient = true},
    [SQL_EPACT_READ] = {
        {"epact_read", 2, 3, {CALENDAR, TEXT, {"locale", SQL_READER_LOCALE}}},
        .result = SQL_DATE, .row = parse},
    [SQL_EPACT_TRY_READ] = {
        {"epact_try_read", 2, 3, {CALENDAR, TEXT, {"locale", SQL_READER_LOCALE}}},
        .result = SQL_DATE, .row = parse, .is_lenient = true},
    [SQL_EPACT_STYLE] = {
        {"epact_style", 3, 4, {CALENDAR, DATE, {"style", SQL_STYLE}, LOCALE}},
        .result = SQL_TEXT, .row = to_text},
    [SQL_EPACT_LOCAL] = {
        {"epact_local", 2, 2, {{"instant", SQL_TIMESTAMP}, {"zone", SQL_ZONE}}},
        .result = SQL_TIMESTAMP, .row = local},
    [SQL_EPACT_ADD_TIMESTAMP] = {
        {"epact_add_timestamp", 4, 4, {CALENDAR, {"timestamp", SQL_DATE}, COUNT, UNIT}},
        .result = SQL_TIMESTAMP, .row = add_timestamp},
    [SQL_EPACT_WORKDAYS_ADD] = {
        {"epact_workdays_add", 2, 5, {DATE, COUNT, DAYS_OFF, {"roll", SQL_ROLL}}},
        .result = SQL_DATE, .row = workdays_add},
    [SQL_EPACT_WORKDAYS_BETWEEN] = {
        {"epact_workdays_between", 2, 4, {FROM_AND_TO, DAYS_OFF}},
        .result = SQL_INTEGER, .row = workdays_between},
};

// Whether the row is to blame for a failure. If not, as when the calendar has no months, no row
// could have succeeded.
static bool is_dirty_data(epact_status status) {
    return status != EPACT_ERROR_UNSUPPORTED && status != EPACT_ERROR_BAD_ARGUMENT &&
           status != EPACT_ERROR_NULL_POINTER && status != EPACT_ERROR_INTERNAL &&
           status != EPACT_ERROR_NO_MEMORY && status != EPACT_ERROR_IO;
}

static epact_status work_out(const sql_scalar *function, sql_site *site, sql_value *arguments,
                             sql_value *out) {
    int64_t infinity;
    epact_status status = sql_site_read_data(site, arguments, &infinity);
    if (status != EPACT_OK) {
        return status;
    }
    bool is_temporal = sql_is_temporal(function->result);
    if (infinity != 0) {
        *out = is_temporal ? sql_number(infinity) : sql_null();
        return EPACT_OK;
    }
    out->form = SQL_NUMBER;
    status = function->row(site, arguments, out);
    if (status == EPACT_OK && is_temporal) {
        return sql_check_day(site->engine, function->result, out->number, &site->error);
    }
    return status;
}

epact_status sql_call_again(const sql_scalar *function, sql_site *site, sql_value *arguments,
                            sql_value *out) {
    epact_status status = work_out(function, site, arguments, out);
    if (status != EPACT_OK && function->is_lenient && is_dirty_data(status)) {
        *out = sql_null();
        return EPACT_OK;
    }
    return status;
}

epact_status sql_call(const sql_scalar *function, sql_site *site, sql_value *arguments,
                      sql_value *out) {
    if (sql_site_has_null(site, arguments)) {
        *out = sql_null();
        return EPACT_OK;
    }
    epact_status status = sql_site_open_settings(site, arguments);
    return status == EPACT_OK ? sql_call_again(function, site, arguments, out) : status;
}
