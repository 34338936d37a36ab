// A loadable function cannot give rows, so it gives JSON, which JSON_TABLE turns into rows.

#include "adapter.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "iso_text.h"

// After its first failure, a writer writes nothing more.
typedef struct {
    sql_buffer *buffer;
    size_t length;
    epact_status status;
    epact_error *error;
} json_writer;

static void put_bytes(json_writer *json, const char *bytes, size_t length) {
    if (json->status != EPACT_OK) {
        return;
    }
    if (json->length + length > MAX_JSON_BYTES) {
        json->status = sql_fail(json->error, EPACT_ERROR_OUT_OF_RANGE,
                                "the rows take more than %d MiB as JSON; ask for fewer at a time",
                                MAX_JSON_BYTES >> 20);
    } else if (!sql_buffer_reserve(json->buffer, json->length + length)) {
        json->status = sql_fail_for_memory(json->error);
    } else {
        memcpy(json->buffer->bytes + json->length, bytes, length);
        json->length += length;
    }
}

static void put(json_writer *json, const char *text) { put_bytes(json, text, strlen(text)); }

static void put_string(json_writer *json, sql_text text) {
    put(json, "\"");
    for (const char *next = text.bytes; next < text.bytes + text.length; next++) {
        if (*next == '"' || *next == '\\' || (unsigned char)*next < ' ') {
            char escape[sizeof "\\u0022"];
            snprintf(escape, sizeof escape, "\\u%04x", (unsigned char)*next);
            put(json, escape);
        } else {
            put_bytes(json, next, 1);
        }
    }
    put(json, "\"");
}

static void put_value(json_writer *json, sql_type type, const sql_value *value) {
    sql_iso_buffer written;
    sql_text date;
    if (value->form == SQL_NULL) {
        put(json, "null");
    } else if (type == SQL_TEXT) {
        put_string(json, value->text);
    } else if (type == SQL_INTEGER) {
        snprintf(written.bytes, sizeof written.bytes, "%" PRId64, value->number);
        put(json, written.bytes);
    } else if (sql_write_iso(type, value, &written, &date, json->error) == EPACT_OK) {
        put_string(json, date);
    } else {
        json->status = json->error->status;
    }
}

static void put_row(json_writer *json, const sql_table *table, const sql_value *values) {
    if (table->column_count == 1) {
        put_value(json, table->columns[0].type, &values[0]);
        return;
    }
    for (int column = 0; column < table->column_count && json->status == EPACT_OK; column++) {
        put(json, column == 0 ? "{\"" : ",\"");
        put(json, table->columns[column].name);
        put(json, "\":");
        put_value(json, table->columns[column].type, &values[column]);
    }
    put(json, "}");
}

epact_status write_json(sql_cursor *cursor, sql_buffer *buffer, sql_text *out) {
    json_writer json = {buffer, 0, EPACT_OK, &cursor->site.error};
    put(&json, "[");
    while (json.status == EPACT_OK && sql_cursor_has_next(cursor)) {
        sql_value values[SQL_MAX_COLUMNS];
        json.status = sql_cursor_next(cursor, values);
        put(&json, cursor->index > 1 ? "," : "");
        if (json.status == EPACT_OK) {
            put_row(&json, cursor->table, values);
        }
    }
    put(&json, "]");
    *out = (sql_text){buffer->bytes, json.length};
    return json.status;
}
