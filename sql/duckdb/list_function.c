// The functions that give rows of dates, as scalar functions that give lists.

#include "adapter.h"

// A chunk's lists are held whole, and DuckDB's memory limit may not count them.
#define MAX_DATES_IN_CHUNK 100000000

// Appends the rows that the cursor has found so far.
static epact_status append_found(sql_cursor *cursor, duckdb_vector lists) {
    idx_t size = duckdb_list_vector_get_size(lists);
    size_t found = cursor->count - cursor->index;
    if (found > MAX_DATES_IN_CHUNK - size) {
        return sql_fail(&cursor->site.error, EPACT_ERROR_OUT_OF_RANGE,
                        "too many dates for a list; use it as a table, after FROM");
    }
    if (duckdb_list_vector_reserve(lists, size + found) != DuckDBSuccess ||
        duckdb_list_vector_set_size(lists, size + found) != DuckDBSuccess) {
        return sql_fail_for_memory(&cursor->site.error);
    }
    output_column dates = open_output(duckdb_list_vector_get_child(lists), SQL_DATE);
    for (idx_t item = size; item < size + found; item++) {
        sql_value date;
        if (sql_cursor_next(cursor, &date) != EPACT_OK) {
            return cursor->site.error.status;
        }
        write_row(&dates, item, &date);
    }
    return EPACT_OK;
}

static bool write_list(sql_cursor *cursor, const input_column *inputs, duckdb_vector lists,
                       idx_t row) {
    sql_value arguments[SQL_MAX_ARGUMENTS];
    if (!read_arguments(inputs, &cursor->site, row, arguments)) {
        return false;
    }
    if (sql_site_has_null(&cursor->site, arguments)) {
        write_null(lists, row);
        return true;
    }
    idx_t offset = duckdb_list_vector_get_size(lists);
    epact_status status = sql_cursor_start(cursor, arguments);
    while (status == EPACT_OK && sql_cursor_has_next(cursor)) {
        status = append_found(cursor, lists);
    }
    ((duckdb_list_entry *)duckdb_vector_get_data(lists))[row] =
        (duckdb_list_entry){offset, cursor->index};
    return status == EPACT_OK;
}

static void call_for_chunk(duckdb_function_info info, duckdb_data_chunk input,
                           duckdb_vector output) {
    const sql_table *table = duckdb_scalar_function_get_extra_info(info);
    __attribute__((cleanup(sql_cursor_clear))) sql_cursor cursor;
    sql_cursor_init(&cursor, &duckdb_engine, table, table->signature.most);
    input_column inputs[SQL_MAX_ARGUMENTS];
    open_inputs(input, &cursor.site, inputs);
    for (idx_t row = 0, rows = duckdb_data_chunk_get_size(input); row < rows; row++) {
        if (!write_list(&cursor, inputs, output, row)) {
            duckdb_scalar_function_set_error(info, sql_site_message(&cursor.site).text);
            return;
        }
    }
}

bool register_list(duckdb_connection connection, const sql_table *table) {
    duckdb_logical_type date = result_type(SQL_DATE);
    duckdb_scalar_function scalar =
        declare_scalar(&table->signature, table->signature.most, duckdb_create_list_type(date));
    duckdb_destroy_logical_type(&date);
    duckdb_scalar_function_set_extra_info(scalar, (void *)table, NULL);
    duckdb_scalar_function_set_function(scalar, call_for_chunk);
    bool is_registered = duckdb_register_scalar_function(connection, scalar) == DuckDBSuccess;
    duckdb_destroy_scalar_function(&scalar);
    return is_registered;
}
