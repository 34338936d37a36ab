#include "workdays.h"

#include <string.h>

#include "buffer.h"
#include "iso_text.h"
#include "names.h"

static bool is_among(char letter, const char *letters) {
    return letter != '\0' && strchr(letters, letter) != NULL;
}

static sql_text trim(sql_text text) {
    const char *spaces = " \t\r\n";
    for (; text.length > 0 && is_among(text.bytes[0], spaces); text.length--) {
        text.bytes++;
    }
    while (text.length > 0 && is_among(text.bytes[text.length - 1], spaces)) {
        text.length--;
    }
    return text;
}

// Takes the text before the next separator, which may be empty.
static sql_text take_item(sql_text *rest, const char *separators) {
    size_t length = 0;
    while (length < rest->length && !is_among(rest->bytes[length], separators)) {
        length++;
    }
    sql_text item = {rest->bytes, length};
    size_t taken = length + (length < rest->length);
    *rest = (sql_text){rest->bytes + taken, rest->length - taken};
    return trim(item);
}

// Removes a pair of marks from around text. False means that they are not both there.
static bool unwrap(sql_text *text, const char pair[2]) {
    bool is_wrapped =
        text->length >= 2 && text->bytes[0] == pair[0] && text->bytes[text->length - 1] == pair[1];
    if (is_wrapped) {
        *text = trim((sql_text){text->bytes + 1, text->length - 2});
    }
    return is_wrapped;
}

static epact_status read_weekend(const char *names, int32_t *out, epact_error *error) {
    static const sql_name WEEKDAYS[] = {
        {"mon", EPACT_MONDAY},    {"monday", EPACT_MONDAY},
        {"tue", EPACT_TUESDAY},   {"tuesday", EPACT_TUESDAY},
        {"wed", EPACT_WEDNESDAY}, {"wednesday", EPACT_WEDNESDAY},
        {"thu", EPACT_THURSDAY},  {"thursday", EPACT_THURSDAY},
        {"fri", EPACT_FRIDAY},    {"friday", EPACT_FRIDAY},
        {"sat", EPACT_SATURDAY},  {"saturday", EPACT_SATURDAY},
        {"sun", EPACT_SUNDAY},    {"sunday", EPACT_SUNDAY},
        {NULL, 0},
    };
    *out = 0;
    for (sql_text rest = {names, strlen(names)}; rest.length > 0;) {
        sql_text word = take_item(&rest, ", ");
        const sql_name *weekday = sql_find_name(WEEKDAYS, word);
        if (weekday != NULL) {
            *out |= 1 << (weekday->constant - EPACT_MONDAY);
        } else if (word.length > 0) {
            return sql_refuse_name("weekday", word, "a weekend such as 'fri' or 'sat,sun'", error);
        }
    }
    return EPACT_OK;
}

typedef struct {
    sql_buffer buffer;
    size_t count;
} day_list;

static epact_status append(day_list *list, int64_t fixed, epact_error *error) {
    if (!sql_buffer_reserve(&list->buffer, (list->count + 1) * sizeof fixed)) {
        return sql_fail_for_memory(error);
    }
    ((int64_t *)list->buffer.bytes)[list->count++] = fixed;
    return EPACT_OK;
}

static epact_status append_days(day_list *list, const sql_value *closed, epact_error *error) {
    const int32_t *days = (const int32_t *)closed->text.bytes;
    for (size_t index = 0; index < closed->text.length / sizeof *days; index++) {
        // The databases keep the ends of the type for their infinities.
        bool is_finite = -INT32_MAX < days[index] && days[index] < INT32_MAX;
        if (is_finite && append(list, closed->number + days[index], error) != EPACT_OK) {
            return error->status;
        }
    }
    return EPACT_OK;
}

static epact_status append_item(day_list *list, sql_text item, epact_error *error) {
    static const sql_name NOTHING[] = {{"null", 0}, {NULL, 0}};
    if (sql_find_name(NOTHING, item) != NULL) {
        return EPACT_OK;
    }
    unwrap(&item, "\"\"");
    sql_value day;
    if (sql_read_iso(item, &day, error) != EPACT_OK) {
        epact_error cause = *error;
        return sql_fail(error, cause.status, "in closed_days: %s", cause.message);
    }
    if (day.clock == SQL_TIME_AND_OFFSET) {
        return sql_fail(error, EPACT_ERROR_SYNTAX, "in closed_days: a date has no offset");
    }
    return sql_is_infinite(day.number) ? EPACT_OK : append(list, day.number, error);
}

// The text is a JSON array, or has braces as an array of PostgreSQL's does.
static epact_status append_closed(day_list *list, const sql_value *closed, epact_error *error) {
    if (closed->form == SQL_NULL || closed->form == SQL_DAYS) {
        return append_days(list, closed, error);
    }
    sql_text rest = trim(closed->text);
    if (closed->form != SQL_STRING || !(unwrap(&rest, "[]") || unwrap(&rest, "{}"))) {
        return sql_fail(error, EPACT_ERROR_BAD_ARGUMENT,
                        "closed_days must be a list of dates, such as [\"2025-03-21\"]");
    }
    while (rest.length > 0) {
        if (append_item(list, take_item(&rest, ","), error) != EPACT_OK) {
            return error->status;
        }
    }
    return EPACT_OK;
}

epact_status sql_open_workdays(const char *weekend, const sql_value *closed, epact_workdays **out,
                               epact_error *error) {
    int32_t weekdays;
    day_list list = {{NULL, 0}, 0};
    epact_status status = read_weekend(weekend == NULL ? "sat,sun" : weekend, &weekdays, error);
    if (status == EPACT_OK && (status = append_closed(&list, closed, error)) == EPACT_OK) {
        status = epact_workdays_new(weekdays, (int64_t *)list.buffer.bytes, list.count, out, error);
    }
    sql_buffer_clear(&list.buffer);
    return status;
}
