// Reads the arguments of a table function, which DuckDB gives as values and not as vectors.

#include "adapter.h"

#include <string.h>

#include "integers.h"

static char *list_text(duckdb_value item, idx_t count) {
    duckdb_value items[] = {item, item};
    duckdb_value list = duckdb_create_list_value(duckdb_get_value_type(item), items, count);
    char *text = duckdb_get_varchar(list);
    duckdb_destroy_value(&list);
    return text;
}

// DuckDB gives a constant's text without its length, so a NUL inside would silently cut it short.
// It shows by cutting a list of one and a list of two at the same place.
static bool holds_nul(duckdb_value value) {
    char *once = list_text(value, 1);
    char *twice = list_text(value, 2);
    bool is_cut = once == NULL || twice == NULL || strcmp(once, twice) == 0;
    duckdb_free(once);
    duckdb_free(twice);
    return is_cut;
}

static sql_value constant_text(duckdb_value value, char **text) {
    *text = duckdb_get_varchar(value);
    return *text == NULL ? sql_unusable() : sql_string(*text, strlen(*text) + holds_nul(value));
}

// A number of any type is read from its text, because duckdb_get_int64 would round.
static sql_value constant_integer(duckdb_value value, duckdb_type type, char **text) {
    if (type == DUCKDB_TYPE_BOOLEAN) {
        return sql_number(duckdb_get_bool(value));
    }
    if (type != DUCKDB_TYPE_DECIMAL && row_size(type) == 0) {
        return sql_unusable();
    }
    sql_value written = constant_text(value, text);
    return written.form == SQL_STRING ? sql_integer_from_text(written.text) : written;
}

sql_value read_constant(duckdb_value value, sql_type wanted, char **text) {
    *text = NULL;
    if (duckdb_is_null_value(value)) {
        return sql_null();
    }
    duckdb_type type = duckdb_get_type_id(duckdb_get_value_type(value));
    if (wanted == SQL_INTEGER) {
        return constant_integer(value, type, text);
    }
    int32_t days;
    int64_t ticks;
    input_column stored = {.wanted = wanted, .type = type, .data = &ticks};
    switch (type) {
    case DUCKDB_TYPE_VARCHAR: return constant_text(value, text);
    case DUCKDB_TYPE_DATE:
        days = duckdb_get_date(value).days;
        stored.data = &days;
        break;
    case DUCKDB_TYPE_TIMESTAMP_S: ticks = duckdb_get_timestamp_s(value).seconds; break;
    case DUCKDB_TYPE_TIMESTAMP_MS: ticks = duckdb_get_timestamp_ms(value).millis; break;
    case DUCKDB_TYPE_TIMESTAMP: ticks = duckdb_get_timestamp(value).micros; break;
    case DUCKDB_TYPE_TIMESTAMP_NS: ticks = duckdb_get_timestamp_ns(value).nanos; break;
    case DUCKDB_TYPE_TIMESTAMP_TZ: ticks = duckdb_get_timestamp_tz(value).micros; break;
    default: return sql_unusable();
    }
    return read_row(&stored, 0);
}
