// Reads DuckDB's vectors as the shared values.

#include "adapter.h"

#include <string.h>

#include "integers.h"
#include "iso_text.h"

static int64_t from_date(int32_t days) {
    return days == INT32_MAX    ? SQL_INFINITY
           : days == -INT32_MAX ? SQL_MINUS_INFINITY
                                : SQL_UNIX_EPOCH + days;
}

static sql_value from_timestamp(const int64_t *ticks, int64_t ticks_per_second) {
    // DuckDB's infinite timestamps are the same two numbers as our infinite days.
    if (sql_is_infinite(*ticks)) {
        return sql_number(*ticks);
    }
    return sql_timestamp(*ticks, ticks_per_second, SQL_UNIX_EPOCH);
}

static sql_value from_instant(const int64_t *microseconds) {
    sql_value utc = from_timestamp(microseconds, 1000000);
    return sql_is_infinite(utc.number) ? utc : sql_with_offset(utc, 0);
}

static sql_value read_string(const duckdb_string_t *string) {
    return sql_bare_value(SQL_STRING, 0, text_of(string));
}

static sql_value read_date(duckdb_type type, const void *data, idx_t row) {
    switch (type) {
    case DUCKDB_TYPE_DATE: return sql_number(from_date(((const int32_t *)data)[row]));
    case DUCKDB_TYPE_TIMESTAMP_S: return from_timestamp((const int64_t *)data + row, 1);
    case DUCKDB_TYPE_TIMESTAMP_MS: return from_timestamp((const int64_t *)data + row, 1000);
    case DUCKDB_TYPE_TIMESTAMP: return from_timestamp((const int64_t *)data + row, 1000000);
    case DUCKDB_TYPE_TIMESTAMP_NS: return from_timestamp((const int64_t *)data + row, 1000000000);
    case DUCKDB_TYPE_TIMESTAMP_TZ: return from_instant((const int64_t *)data + row);
    case DUCKDB_TYPE_VARCHAR: return read_string((const duckdb_string_t *)data + row);
    default: return sql_unusable();
    }
}

static sql_value from_scaled(int64_t number, uint8_t scale) {
    for (; scale > 0; scale--, number /= 10) {
        if (number % 10 != 0) {
            return sql_dirty();
        }
    }
    return sql_number(number);
}

// Long division, since 32-bit targets have no 128-bit type. False means that it left a remainder.
static bool divide_by_ten(duckdb_hugeint *number) {
    uint64_t carried = (uint64_t)(number->upper % 10 + 10) % 10;
    uint64_t high = carried << 32 | number->lower >> 32;
    uint64_t low = high % 10 << 32 | (number->lower & UINT32_MAX);
    number->upper = number->upper / 10 - (number->upper % 10 < 0);
    number->lower = high / 10 << 32 | low / 10;
    return low % 10 == 0;
}

static sql_value from_wide(duckdb_hugeint number, uint8_t scale) {
    for (; scale > 0; scale--) {
        if (!divide_by_ten(&number)) {
            return sql_dirty();
        }
    }
    bool fits = number.upper == (number.lower > INT64_MAX ? -1 : 0);
    return fits ? sql_number((int64_t)number.lower) : sql_dirty();
}

static sql_value from_unsigned(uint64_t number) {
    return number <= INT64_MAX ? sql_number((int64_t)number) : sql_dirty();
}

static sql_value from_unsigned_wide(duckdb_uhugeint number) {
    return number.upper == 0 ? from_unsigned(number.lower) : sql_dirty();
}

static sql_value read_integer(const input_column *column, idx_t row) {
    const void *data = column->data;
    switch (column->type) {
    case DUCKDB_TYPE_BOOLEAN: return sql_number(((const bool *)data)[row]);
    case DUCKDB_TYPE_TINYINT: return sql_number(((const int8_t *)data)[row]);
    case DUCKDB_TYPE_SMALLINT: return from_scaled(((const int16_t *)data)[row], column->scale);
    case DUCKDB_TYPE_INTEGER: return from_scaled(((const int32_t *)data)[row], column->scale);
    case DUCKDB_TYPE_BIGINT: return from_scaled(((const int64_t *)data)[row], column->scale);
    case DUCKDB_TYPE_HUGEINT: return from_wide(((const duckdb_hugeint *)data)[row], column->scale);
    case DUCKDB_TYPE_UTINYINT: return sql_number(((const uint8_t *)data)[row]);
    case DUCKDB_TYPE_USMALLINT: return sql_number(((const uint16_t *)data)[row]);
    case DUCKDB_TYPE_UINTEGER: return sql_number(((const uint32_t *)data)[row]);
    case DUCKDB_TYPE_UBIGINT: return from_unsigned(((const uint64_t *)data)[row]);
    case DUCKDB_TYPE_UHUGEINT: return from_unsigned_wide(((const duckdb_uhugeint *)data)[row]);
    case DUCKDB_TYPE_FLOAT: return sql_integer_from_real(((const float *)data)[row]);
    case DUCKDB_TYPE_DOUBLE: return sql_integer_from_real(((const double *)data)[row]);
    case DUCKDB_TYPE_VARCHAR:
        return sql_integer_from_text(read_string((const duckdb_string_t *)data + row).text);
    default: return sql_unusable();
    }
}

static input_column open_input(duckdb_vector vector, sql_type wanted) {
    duckdb_logical_type type = duckdb_vector_get_column_type(vector);
    bool is_decimal = duckdb_get_type_id(type) == DUCKDB_TYPE_DECIMAL;
    input_column column = {
        .wanted = wanted,
        .vector = vector,
        .type = is_decimal ? duckdb_decimal_internal_type(type) : duckdb_get_type_id(type),
        .scale = is_decimal ? duckdb_decimal_scale(type) : 0,
        .data = duckdb_vector_get_data(vector),
        .validity = duckdb_vector_get_validity(vector),
    };
    duckdb_destroy_logical_type(&type);
    return column;
}

void open_inputs(duckdb_data_chunk chunk, const sql_site *site, input_column *out) {
    for (int position = 0; position < site->argument_count; position++) {
        out[position] = open_input(duckdb_data_chunk_get_vector(chunk, position),
                                   site->signature->parameters[position].type);
    }
}

sql_value read_row(const input_column *column, idx_t row) {
    if (is_null(column, row)) {
        return sql_null();
    }
    if (sql_is_temporal(column->wanted)) {
        return read_date(column->type, column->data, row);
    }
    if (column->wanted == SQL_INTEGER || column->wanted == SQL_FLAG) {
        return read_integer(column, row);
    }
    return column->type == DUCKDB_TYPE_VARCHAR
               ? read_string((const duckdb_string_t *)column->data + row)
               : sql_unusable();
}

// Copies a list's dates into the site's buffer, leaving out NULLs and infinities.
static bool read_list(const input_column *column, sql_site *site, idx_t row, sql_value *out) {
    duckdb_list_entry list = ((const duckdb_list_entry *)column->data)[row];
    input_column items = open_input(duckdb_list_vector_get_child(column->vector), SQL_DATE);
    if (!sql_buffer_reserve(&site->buffer, list.length * sizeof(int32_t))) {
        sql_fail_for_memory(&site->error);
        return false;
    }
    int32_t *days = (int32_t *)site->buffer.bytes;
    size_t count = 0;
    for (idx_t index = list.offset; index < list.offset + list.length; index++) {
        sql_value day = read_row(&items, index);
        if (day.form == SQL_STRING && sql_read_iso(day.text, &day, &site->error) != EPACT_OK) {
            return false;
        }
        if (day.form == SQL_NULL || sql_is_infinite(day.number)) {
            continue;
        }
        if (day.form != SQL_NUMBER || day.clock == SQL_TIME_AND_OFFSET ||
            !sql_span_holds(duckdb_engine.dates, day.number)) {
            *out = sql_unusable();
            return true;
        }
        days[count++] = (int32_t)(day.number - SQL_UNIX_EPOCH);
    }
    *out = sql_days(days, count, SQL_UNIX_EPOCH);
    return true;
}

bool read_arguments(const input_column *columns, sql_site *site, idx_t row, sql_value *out) {
    for (int position = 0; position < site->argument_count; position++) {
        const input_column *column = &columns[position];
        bool is_list = column->wanted == SQL_CLOSED_DAYS && column->type == DUCKDB_TYPE_LIST;
        if (!is_list || is_null(column, row)) {
            out[position] = read_row(column, row);
        } else if (!read_list(column, site, row, &out[position])) {
            return false;
        }
    }
    return true;
}

size_t row_size(duckdb_type type) {
    switch (type) {
    case DUCKDB_TYPE_BOOLEAN:
    case DUCKDB_TYPE_TINYINT:
    case DUCKDB_TYPE_UTINYINT: return sizeof(int8_t);
    case DUCKDB_TYPE_SMALLINT:
    case DUCKDB_TYPE_USMALLINT: return sizeof(int16_t);
    case DUCKDB_TYPE_INTEGER:
    case DUCKDB_TYPE_UINTEGER:
    case DUCKDB_TYPE_FLOAT: return sizeof(int32_t);
    case DUCKDB_TYPE_BIGINT:
    case DUCKDB_TYPE_UBIGINT:
    case DUCKDB_TYPE_DOUBLE: return sizeof(int64_t);
    case DUCKDB_TYPE_HUGEINT:
    case DUCKDB_TYPE_UHUGEINT: return sizeof(duckdb_hugeint);
    case DUCKDB_TYPE_VARCHAR: return sizeof(duckdb_string_t);
    default: return 0;
    }
}

// DuckDB spreads a constant over every row before it calls a function.
bool is_uniform(const input_column *column, idx_t count) {
    for (idx_t row = 0; column->validity != NULL && row < count; row++) {
        if (is_null(column, row)) {
            return false;
        }
    }
    size_t size =
        column->type == DUCKDB_TYPE_LIST ? sizeof(duckdb_list_entry) : row_size(column->type);
    return size > 0 &&
           memcmp(column->data, (const char *)column->data + size, (count - 1) * size) == 0;
}
