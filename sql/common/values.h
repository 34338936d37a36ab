// The values that pass between a database and the functions that all databases share.

#ifndef EPACT_SQL_VALUES_H
#define EPACT_SQL_VALUES_H

#include <stdbool.h>

#include <epact.h>

#define SQL_MAX_ARGUMENTS 6
#define SQL_LENGTH(array) (sizeof(array) / sizeof((array)[0]))

// The fixed day of 1970-01-01.
#define SQL_UNIX_EPOCH INT64_C(719163)

// The two infinite dates, as fixed days. No calendar reaches them.
#define SQL_INFINITY INT64_MAX
#define SQL_MINUS_INFINITY (-INT64_MAX)

// What a parameter, result or column holds.
typedef enum {
    // As a parameter, it may have a time of day too.
    SQL_DATE,
    // As a parameter, it is an instant, and in UTC unless it has an offset. As a result, it is what
    // a wall clock shows.
    SQL_TIMESTAMP,
    SQL_INTEGER,
    // 0 or 1, or a boolean.
    SQL_FLAG,
    SQL_TEXT,
    // The rest are settings, which are opened once and kept for later rows.
    SQL_CALENDAR,
    SQL_PART,
    SQL_UNIT,
    SQL_INTERVAL,
    SQL_WRITING_PATTERN,
    // Two patterns for reading.
    SQL_DATE_PATTERN,
    SQL_TIMESTAMP_PATTERN,
    SQL_STYLE,
    // That of the pattern or the style.
    SQL_LOCALE,
    // Two locales that each stand for a format, also when they are left out.
    SQL_READER_LOCALE,
    SQL_MONTH_NAME_LOCALE,
    SQL_HOLIDAY,
    SQL_RULE,
    SQL_ZONE,
    SQL_WEEKEND,
    SQL_ROLL,
    // The only one that need not be text.
    SQL_CLOSED_DAYS,
    SQL_TYPE_COUNT,
} sql_type;

static inline bool sql_is_temporal(sql_type type) { return type <= SQL_TIMESTAMP; }
static inline bool sql_is_setting(sql_type type) { return type >= SQL_CALENDAR; }
static inline bool sql_is_text(sql_type type) { return SQL_TEXT <= type && type < SQL_CLOSED_DAYS; }

// A parameter or a column.
typedef struct {
    const char *name;
    sql_type type;
} sql_field;

typedef struct {
    const char *name;
    // It takes from `fewest` to `most` arguments.
    int fewest;
    int most;
    sql_field parameters[SQL_MAX_ARGUMENTS];
} sql_signature;

// UTF-8, with no NUL at its end.
typedef struct {
    const char *bytes;
    size_t length;
} sql_text;

typedef enum {
    SQL_NULL,
    // An integer, or a date as a fixed day.
    SQL_NUMBER,
    // Text, which may be a date in ISO form.
    SQL_STRING,
    // A list of dates. `text` holds each as an int32_t, counted from the fixed day `number`.
    SQL_DAYS,
    // A number or text that should hold an integer, and does not.
    SQL_DIRTY,
    // A value of a type that the parameter cannot take.
    SQL_UNUSABLE,
} sql_form;

// What came with a date.
typedef enum {
    SQL_NO_TIME,
    SQL_TIME,
    SQL_TIME_AND_OFFSET,
} sql_clock;

// With a union, padding or a partial initializer, GCC would build each value on the stack and copy
// it, which costs as much as the calendar does.
typedef struct {
    sql_form form;
    sql_clock clock;
    int64_t number;
    int64_t nanosecond_of_day;
    // The seconds by which the day and the time are ahead of UTC.
    int64_t offset;
    sql_text text;
} sql_value;

static inline sql_value sql_bare_value(sql_form form, int64_t number, sql_text text) {
    return (sql_value){form, SQL_NO_TIME, number, 0, 0, text};
}

#define SQL_NO_TEXT ((sql_text){NULL, 0})

static inline sql_value sql_null(void) { return sql_bare_value(SQL_NULL, 0, SQL_NO_TEXT); }
static inline sql_value sql_dirty(void) { return sql_bare_value(SQL_DIRTY, 0, SQL_NO_TEXT); }
static inline sql_value sql_unusable(void) { return sql_bare_value(SQL_UNUSABLE, 0, SQL_NO_TEXT); }

static inline sql_value sql_number(int64_t number) {
    return sql_bare_value(SQL_NUMBER, number, SQL_NO_TEXT);
}

static inline sql_value sql_string(const char *bytes, size_t length) {
    return sql_bare_value(SQL_STRING, 0, (sql_text){bytes, length});
}

static inline sql_value sql_days(const int32_t *days, size_t count, int64_t epoch) {
    return sql_bare_value(SQL_DAYS, epoch, (sql_text){(const char *)days, count * sizeof *days});
}

static inline bool sql_is_refused(sql_form form) { return form >= SQL_DIRTY; }

static inline bool sql_is_infinite(int64_t fixed) {
    return fixed == SQL_INFINITY || fixed == SQL_MINUS_INFINITY;
}

#define SQL_NANOSECONDS_PER_SECOND INT64_C(1000000000)

// A date and time, counted in ticks from the start of the fixed day `epoch`.
static inline sql_value sql_timestamp(int64_t ticks, int64_t ticks_per_second, int64_t epoch) {
    int64_t ticks_per_day = 86400 * ticks_per_second;
    int64_t rest = ticks % ticks_per_day;
    bool borrows = rest < 0;
    int64_t fixed = epoch + ticks / ticks_per_day - borrows;
    int64_t nanosecond_of_day =
        (rest + borrows * ticks_per_day) * (SQL_NANOSECONDS_PER_SECOND / ticks_per_second);
    return (sql_value){SQL_NUMBER, SQL_TIME, fixed, nanosecond_of_day, 0, SQL_NO_TEXT};
}

// The inverse, in whole microseconds.
static inline int64_t sql_microseconds_of(const sql_value *timestamp, int64_t epoch) {
    return (timestamp->number - epoch) * 86400 * 1000000 + timestamp->nanosecond_of_day / 1000;
}

static inline sql_value sql_with_offset(sql_value timestamp, int64_t offset) {
    timestamp.clock = SQL_TIME_AND_OFFSET;
    timestamp.offset = offset;
    return timestamp;
}

// Between a value and the library's form. A date that has no time is at midnight.
sql_value sql_from_datetime(const epact_datetime *datetime);
epact_datetime sql_datetime_of(const sql_value *timestamp);
epact_status sql_instant_of(const sql_value *timestamp, epact_instant *out);

// What the shared functions need to know about a database.
typedef struct {
    const char *name;
    // The fixed days that its dates can hold, and those that its timestamps can.
    epact_span dates;
    epact_span timestamps;
    // Whether its columns have types. If so, a value of the wrong type is a fault in the query,
    // and otherwise it is dirty data.
    bool is_typed;
    // Whether its adapter puts an instant on the session's clock, so that it has a day.
    bool has_session_zone;
} sql_engine;

static inline bool sql_span_holds(epact_span span, int64_t fixed) {
    return span.first <= fixed && fixed <= span.last;
}

// Fills in an error, and returns its status.
__attribute__((format(printf, 3, 4))) epact_status sql_fail(epact_error *error, epact_status status,
                                                            const char *format, ...);
epact_status sql_fail_plainly(epact_error *error, epact_status status);
epact_status sql_fail_for_memory(epact_error *error);

// Gives a status its usual phrase, if it is a failure, and returns it.
static inline epact_status sql_check(epact_status status, epact_error *error) {
    return status == EPACT_OK ? EPACT_OK : sql_fail_plainly(error, status);
}

// Likewise, in the words of the calendar that gave it.
static inline epact_status sql_explain(const epact_calendar *calendar, epact_status status,
                                       epact_error *error) {
    return status == EPACT_OK ? EPACT_OK : epact_calendar_explain(calendar, status, error);
}

// Fails unless the database can hold a day as an SQL_DATE, or as an SQL_TIMESTAMP.
static inline epact_status sql_check_day(const sql_engine *engine, sql_type type, int64_t fixed,
                                         epact_error *error) {
    if (sql_span_holds(type == SQL_DATE ? engine->dates : engine->timestamps, fixed)) {
        return EPACT_OK;
    }
    return sql_fail(error, EPACT_ERROR_OUT_OF_RANGE, "the result is out of range for a %s in %s",
                    type == SQL_DATE ? "date" : "timestamp", engine->name);
}

epact_status sql_check_argument_count(const sql_signature *signature, int count,
                                      epact_error *error);

// Fails unless an integer fits in 32 bits.
epact_status sql_check_int32(const char *name, int64_t number, epact_error *error);

#endif
