// Converts between SQLite's values and the shared ones. A date is ISO text.

#include "adapter.h"

#include "integers.h"
#include "iso_text.h"

const sql_engine sqlite_engine = {
    .name = "SQLite",
    .dates = {INT64_MIN, INT64_MAX},
    .timestamps = {INT64_MIN, INT64_MAX},
};

static bool read_text(sqlite3_value *value, int type, sql_value *out) {
    const char *bytes = (const char *)sqlite3_value_text(value);
    size_t length = (size_t)sqlite3_value_bytes(value);
    *out = sql_string(bytes == NULL ? "" : bytes, length);
    return bytes != NULL || (type == SQLITE_BLOB && length == 0);
}

static bool read_integer(sqlite3_value *value, int type, sql_value *out) {
    switch (type) {
    case SQLITE_INTEGER: *out = sql_number(sqlite3_value_int64(value)); return true;
    case SQLITE_FLOAT: *out = sql_integer_from_real(sqlite3_value_double(value)); return true;
    case SQLITE_TEXT: break;
    default: *out = sql_unusable(); return true;
    }
    if (!read_text(value, type, out)) {
        return false;
    }
    *out = sql_integer_from_text(out->text);
    return true;
}

static bool read_argument(sql_type wanted, sqlite3_value *value, sql_value *out) {
    int type = sqlite3_value_type(value);
    if (type == SQLITE_NULL) {
        *out = sql_null();
        return true;
    }
    // A number could be a Julian day or Unix time, and nothing tells which.
    if (sql_is_temporal(wanted) && type != SQLITE_TEXT) {
        *out = sql_unusable();
        return true;
    }
    bool is_integer = wanted == SQL_INTEGER || wanted == SQL_FLAG;
    return is_integer ? read_integer(value, type, out) : read_text(value, type, out);
}

bool read_arguments(const sql_site *site, sqlite3_value **values, sql_value *out) {
    for (int position = 0; position < site->argument_count; position++) {
        sql_type wanted = site->signature->parameters[position].type;
        if (!read_argument(wanted, values[position], &out[position])) {
            return false;
        }
    }
    return true;
}

static void give_text(sqlite3_context *context, sql_text text) {
    sqlite3_result_text64(context, text.bytes, text.length, SQLITE_TRANSIENT, SQLITE_UTF8);
}

void give_value(sqlite3_context *context, sql_site *site, sql_type type, const sql_value *value) {
    sql_iso_buffer buffer;
    sql_text date;
    if (value->form == SQL_NULL) {
        sqlite3_result_null(context);
    } else if (value->form == SQL_STRING) {
        give_text(context, value->text);
    } else if (!sql_is_temporal(type)) {
        sqlite3_result_int64(context, value->number);
    } else if (sql_write_iso(type, value, &buffer, &date, &site->error) == EPACT_OK) {
        give_text(context, date);
    } else {
        give_error(context, site);
    }
}

void give_error(sqlite3_context *context, const sql_site *site) {
    sql_message message = sql_site_message(site);
    sqlite3_result_error(context, message.text, -1);
}
