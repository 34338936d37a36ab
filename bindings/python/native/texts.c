// Columns of text, read and written.

#include <string.h>

#include "rows.h"

// A string in Arrow's view layout. A short one is stored in the view itself, after its length.
typedef struct {
    int32_t length;
    char prefix[4];
    int32_t buffer;
    int32_t offset;
} view;
enum { LONGEST_INLINE = 12 };

const void *epact_py_text(const epact_py_texts *texts, size_t row, size_t *length) {
    size_t at = texts->offset + row;
    if (texts->layout == EPACT_PY_LAYOUT_VIEWS) {
        const view *found = (const view *)texts->buffers[0] + at;
        *length = (size_t)found->length;
        if (found->length <= LONGEST_INLINE) {
            return (const char *)found + sizeof found->length;
        }
        return (const char *)texts->buffers[1 + found->buffer] + found->offset;
    }
    const int32_t *narrow = texts->buffers[0];
    const int64_t *wide = texts->buffers[0];
    bool is_wide = texts->layout == EPACT_PY_LAYOUT_OFFSETS64;
    int64_t start = is_wide ? wide[at] : narrow[at];
    *length = (size_t)((is_wide ? wide[at + 1] : narrow[at + 1]) - start);
    // A column of empty strings need not have any bytes.
    return *length == 0 ? "" : (const char *)texts->buffers[1] + start;
}

epact_status epact_py_read_days(const epact_format *format, const epact_py_texts *texts,
                                const uint8_t *valid, size_t count, int32_t *out) {
    epact_status first = EPACT_OK;
    for (size_t row = 0; row < count; row++) {
        int64_t fixed = UNIX_EPOCH;
        epact_status status = EPACT_OK;
        if (is_valid(valid, row)) {
            size_t length;
            const char *text = epact_py_text(texts, row, &length);
            status = epact_format_parse_date(format, text, length, &fixed, NULL);
        }
        store_day(status, fixed - UNIX_EPOCH, &out[row], &first);
    }
    return first;
}

static epact_status read_timestamp(const epact_format *format, const epact_zone *zone,
                                   bool as_instant, const char *text, size_t length, int64_t *out) {
    epact_instant instant;
    epact_status status = epact_format_parse_instant(format, zone, text, length,
                                                     EPACT_AMBIGUITY_COMPATIBLE, &instant, NULL);
    if (!as_instant) {
        if (status == EPACT_OK) {
            return EPACT_ERROR_BAD_ARGUMENT;
        }
        epact_datetime local;
        status = epact_format_parse_datetime(format, text, length, &local, NULL);
        status = status ? status : epact_instant_from_datetime(&local, 0, &instant);
    }
    return status ? status : epact_instant_to_unix(&instant, EPACT_RESOLUTION_MICROSECONDS, out);
}

epact_status epact_py_read_timestamps(const epact_format *format, const epact_zone *zone,
                                      int32_t as_instants, const epact_py_texts *texts,
                                      const uint8_t *valid, size_t count, int64_t *out) {
    epact_status first = EPACT_OK;
    for (size_t row = 0; row < count; row++) {
        int64_t ticks = 0;
        epact_status status = EPACT_OK;
        if (is_valid(valid, row)) {
            size_t length;
            const char *text = epact_py_text(texts, row, &length);
            status = read_timestamp(format, zone, as_instants, text, length, &ticks);
        }
        if (status == EPACT_ERROR_BAD_ARGUMENT && !as_instants) {
            return status;
        }
        store_number(status, ticks, &out[row], &first);
    }
    return first;
}

// Bytes that grow.
typedef struct {
    char *bytes;
    size_t used;
    size_t capacity;
} page;

static bool make_room(page *text, size_t wanted) {
    if (wanted <= text->capacity - text->used) {
        return true;
    }
    char *larger = epact_py_allocate(text->used + wanted, 2);
    if (larger == NULL) {
        return false;
    }
    if (text->bytes != NULL) {
        memcpy(larger, text->bytes, text->used);
    }
    epact_py_free(text->bytes);
    *text = (page){larger, text->used, 2 * (text->used + wanted)};
    return true;
}

static epact_status write_row(const epact_calendar *calendar, const epact_format *format,
                              const epact_py_moments *moments, size_t row, const page *text,
                              size_t *length) {
    char *end = text->bytes + text->used;
    size_t room = text->capacity - text->used;
    int64_t fixed = (int64_t)moments->days[row] + UNIX_EPOCH;
    if (format == NULL) {
        return epact_write_plain_date(calendar, fixed, end, room, length);
    }
    if (moments->clock.zone != NULL) {
        epact_instant instant = instant_of(moments->ticks[row], moments->clock.ticks_per_second);
        return epact_format_instant(format, moments->clock.zone, &instant, end, room, length);
    }
    if (moments->times != NULL) {
        epact_datetime local = datetime_of(moments->days[row], moments->times[row]);
        return epact_format_datetime(format, &local, end, room, length);
    }
    return epact_format_date(format, fixed, end, room, length);
}

epact_status epact_py_write(const epact_calendar *calendar, const epact_format *format,
                            const epact_py_moments *moments, const uint8_t *valid, size_t count,
                            int64_t *offsets, char **bytes, int32_t *outcomes) {
    enum { USUAL_LENGTH = 8 };
    page text = {NULL, 0, 0};
    bool has_room = make_room(&text, count * USUAL_LENGTH + 1);
    epact_status first = EPACT_OK;
    offsets[0] = 0;
    for (size_t row = 0; has_room && row < count; row++) {
        size_t length = 0;
        epact_status status = EPACT_OK;
        if (is_valid(valid, row)) {
            do {
                status = write_row(calendar, format, moments, row, &text, &length);
            } while (status == EPACT_ERROR_BUFFER_TOO_SMALL && make_room(&text, length + 1));
        }
        store_day(status, 0, &outcomes[row], &first);
        text.used += status == EPACT_OK ? length : 0;
        has_room = status != EPACT_ERROR_BUFFER_TOO_SMALL;
        offsets[row + 1] = (int64_t)text.used;
    }
    *bytes = text.bytes;
    return has_room ? first : EPACT_ERROR_NO_MEMORY;
}
