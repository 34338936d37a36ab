// Writes the shared values into DuckDB's vectors.

#include "adapter.h"

#include <string.h>

output_column open_output(duckdb_vector vector, sql_type type) {
    return (output_column){type, vector, duckdb_vector_get_data(vector)};
}

void write_null(duckdb_vector vector, idx_t row) {
    duckdb_vector_ensure_validity_writable(vector);
    duckdb_validity_set_row_invalid(duckdb_vector_get_validity(vector), row);
}

void write_text(const output_column *column, idx_t row, sql_text text) {
    duckdb_string_t *string = (duckdb_string_t *)column->data + row;
    if (text.length > sizeof string->value.inlined.inlined) {
        duckdb_vector_assign_string_element_len(column->vector, row, text.bytes, text.length);
        return;
    }
    // A short string lies in the row itself, padded with zeros.
    *string = (duckdb_string_t){.value.inlined.length = (uint32_t)text.length};
    memcpy(string->value.inlined.inlined, text.bytes, text.length);
}

static int32_t to_date(int64_t fixed) {
    if (sql_is_infinite(fixed)) {
        return fixed < 0 ? -INT32_MAX : INT32_MAX;
    }
    return (int32_t)(fixed - SQL_UNIX_EPOCH);
}

// DuckDB's infinite timestamps are the same two numbers as our infinite days.
static int64_t to_timestamp(const sql_value *value) {
    return sql_is_infinite(value->number) ? value->number
                                          : sql_microseconds_of(value, SQL_UNIX_EPOCH);
}

void write_row(const output_column *column, idx_t row, const sql_value *value) {
    if (value->form == SQL_NULL) {
        write_null(column->vector, row);
        return;
    }
    switch (column->type) {
    case SQL_TEXT: write_text(column, row, value->text); break;
    case SQL_DATE: ((int32_t *)column->data)[row] = to_date(value->number); break;
    case SQL_TIMESTAMP: ((int64_t *)column->data)[row] = to_timestamp(value); break;
    default: ((int64_t *)column->data)[row] = value->number;
    }
}
