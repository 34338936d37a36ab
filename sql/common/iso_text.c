#include "iso_text.h"

#include <string.h>

static const sql_text INFINITY_TEXT = {"infinity", 8};
static const sql_text MINUS_INFINITY_TEXT = {"-infinity", 9};

static bool is_word(sql_text text, sql_text word) {
    return text.length == word.length && memcmp(text.bytes, word.bytes, word.length) == 0;
}

// `error` may be NULL.
static epact_status read_timestamp(sql_text text, sql_value *out, epact_error *error) {
    epact_datetime datetime;
    epact_status status = epact_parse_iso_datetime(text.bytes, text.length, &datetime, error);
    if (status == EPACT_OK) {
        *out = sql_from_datetime(&datetime);
        return EPACT_OK;
    }
    epact_instant instant;
    int32_t offset;
    epact_error with_offset;
    if (epact_parse_iso_instant(text.bytes, text.length, &instant, &offset, &with_offset) ==
            EPACT_OK &&
        epact_instant_to_datetime(&instant, offset, &datetime) == EPACT_OK) {
        *out = sql_with_offset(sql_from_datetime(&datetime), offset);
        return EPACT_OK;
    }
    // The reading that got further has the better explanation.
    if (error != NULL && with_offset.status != EPACT_OK &&
        (with_offset.status != EPACT_ERROR_SYNTAX || with_offset.offset > error->offset)) {
        *error = with_offset;
    }
    return status;
}

epact_status sql_read_iso(sql_text text, sql_value *out, epact_error *error) {
    if (is_word(text, INFINITY_TEXT) || is_word(text, MINUS_INFINITY_TEXT)) {
        *out = sql_number(text.bytes[0] == '-' ? SQL_MINUS_INFINITY : SQL_INFINITY);
        return EPACT_OK;
    }
    // A colon saves trying it as a date, but a time may also lack one: 20250320T2359.
    bool has_colon = text.length > sizeof "2025-03-20" && memchr(text.bytes, ':', text.length);
    if (!has_colon) {
        int64_t fixed;
        epact_status status = epact_parse_iso_date(text.bytes, text.length, &fixed, error);
        if (status == EPACT_OK) {
            *out = sql_number(fixed);
        }
        if (status != EPACT_ERROR_SYNTAX) {
            return status;
        }
    }
    return read_timestamp(text, out, has_colon ? error : NULL) == EPACT_OK ? EPACT_OK
                                                                           : error->status;
}

epact_status sql_write_iso(sql_type type, const sql_value *value, sql_iso_buffer *buffer,
                           sql_text *out, epact_error *error) {
    if (sql_is_infinite(value->number)) {
        *out = value->number < 0 ? MINUS_INFINITY_TEXT : INFINITY_TEXT;
        return EPACT_OK;
    }
    out->bytes = buffer->bytes;
    if (type == SQL_DATE) {
        return sql_check(epact_write_iso_date(value->number, EPACT_ISO_STYLE_CALENDAR,
                                              buffer->bytes, sizeof buffer->bytes, &out->length),
                         error);
    }
    epact_datetime datetime = sql_datetime_of(value);
    return sql_check(epact_write_iso_datetime(&datetime, EPACT_ISO_STYLE_SPACE, EPACT_DIGITS_AUTO,
                                              buffer->bytes, sizeof buffer->bytes, &out->length),
                     error);
}
