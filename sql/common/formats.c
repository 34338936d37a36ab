#include "formats.h"

#include <string.h>

#include "names.h"

static epact_syntax syntax_of(const char *pattern) {
    for (bool is_quoted = false; *pattern != '\0'; pattern++) {
        is_quoted ^= *pattern == '\'';
        if (*pattern == '%' && !is_quoted) {
            return EPACT_SYNTAX_STRFTIME;
        }
    }
    return EPACT_SYNTAX_UTS35;
}

epact_status sql_open_pattern(const epact_calendar *calendar, const char *pattern,
                              const char *locale, epact_format **out, epact_error *error) {
    return epact_format_new(calendar, pattern, syntax_of(pattern), locale, out, error);
}

#define YEAR_2001 INT64_C(978307200)

bool sql_is_date_only(const epact_format *format) {
    size_t length;
    return epact_format_date(format, SQL_UNIX_EPOCH + YEAR_2001 / 86400, NULL, 0, &length) !=
           EPACT_ERROR_BAD_ARGUMENT;
}

typedef struct {
    char bytes[EPACT_MAX_TEXT + 1];
    size_t length;
} sample_text;

// Opens a zone only for a pattern that shows one, since the library may have been built without.
static epact_status write_sample(const epact_format *format, int64_t seconds, sample_text *out) {
    epact_instant instant = {.seconds = seconds};
    epact_datetime datetime;
    epact_zone *utc;
    const size_t room = sizeof out->bytes;
    epact_instant_to_datetime(&instant, 0, &datetime);
    epact_status status = epact_format_datetime(format, &datetime, out->bytes, room, &out->length);
    bool needs_zone = status == EPACT_ERROR_BAD_ARGUMENT;
    if (needs_zone && (status = epact_zone_open_offset(0, &utc)) == EPACT_OK) {
        status = epact_format_instant(format, utc, &instant, out->bytes, room, &out->length);
        epact_zone_free(utc);
    }
    return status;
}

static epact_status read_sample(const epact_format *format, bool with_time,
                                const sample_text *text) {
    epact_datetime read;
    return with_time
               ? epact_format_parse_datetime(format, text->bytes, text->length, &read, NULL)
               : epact_format_parse_date(format, text->bytes, text->length, &read.fixed, NULL);
}

// Fails unless the pattern can read back something that it writes.
static epact_status check_readable(const epact_format *format, bool with_time, epact_error *error) {
    enum { SAMPLES = 24, SECONDS_APART = 17 * 86400 };
    for (int sample = 0; sample < SAMPLES; sample++) {
        sample_text text;
        epact_status status = write_sample(format, YEAR_2001 + sample * SECONDS_APART, &text);
        if (status == EPACT_ERROR_NO_MEMORY) {
            return sql_fail_for_memory(error);
        }
        // A build without zones can read an offset that it cannot write.
        if (status == EPACT_ERROR_UNSUPPORTED ||
            (status == EPACT_OK && read_sample(format, with_time, &text) == EPACT_OK)) {
            return EPACT_OK;
        }
    }
    return sql_fail(error, EPACT_ERROR_AMBIGUOUS, "the pattern cannot name one %s would",
                    with_time ? "time of day, as HH:mm or h:mm a"
                              : "day, as a year, a month and a day");
}

epact_status sql_open_reading_pattern(const epact_calendar *calendar, const char *pattern,
                                      const char *locale, sql_type result, epact_format **out,
                                      epact_error *error) {
    epact_format *by_system_zones;
    if (sql_open_pattern(calendar, pattern, locale, &by_system_zones, error) != EPACT_OK) {
        return error->status;
    }
    epact_status status = epact_format_with_database(by_system_zones, EPACT_DATABASE_BUNDLED, out);
    epact_format_free(by_system_zones);
    if (sql_check(status, error) != EPACT_OK || check_readable(*out, false, error) != EPACT_OK) {
        return error->status;
    }
    bool reads_time = result == SQL_TIMESTAMP && !sql_is_date_only(*out);
    return reads_time ? check_readable(*out, true, error) : EPACT_OK;
}

epact_status sql_open_style(const epact_calendar *calendar, const char *style, const char *locale,
                            epact_format **out, epact_error *error) {
    static const sql_name STYLES[] = {
        {"short", EPACT_DATE_STYLE_SHORT},
        {"medium", EPACT_DATE_STYLE_MEDIUM},
        {"long", EPACT_DATE_STYLE_LONG},
        {"full", EPACT_DATE_STYLE_FULL},
        {"year_month", EPACT_DATE_STYLE_YEAR_MONTH_LONG},
        {"month_year", EPACT_DATE_STYLE_YEAR_MONTH_LONG},
        {"year_month_short", EPACT_DATE_STYLE_YEAR_MONTH_SHORT},
        {"year_month_medium", EPACT_DATE_STYLE_YEAR_MONTH_MEDIUM},
        {"year_month_long", EPACT_DATE_STYLE_YEAR_MONTH_LONG},
        {"month_day", EPACT_DATE_STYLE_MONTH_DAY_LONG},
        {"month_day_short", EPACT_DATE_STYLE_MONTH_DAY_SHORT},
        {"month_day_medium", EPACT_DATE_STYLE_MONTH_DAY_MEDIUM},
        {"month_day_long", EPACT_DATE_STYLE_MONTH_DAY_LONG},
        {NULL, 0},
    };
    sql_text word = {style, strlen(style)};
    const sql_name *found = sql_find_name(STYLES, word);
    if (found == NULL) {
        return sql_refuse_name("style", word, "short, medium, long, full, year_month or month_day",
                               error);
    }
    return epact_format_for_style(calendar, found->constant, locale, out, error);
}
