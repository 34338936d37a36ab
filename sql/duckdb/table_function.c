// The functions that give rows. Binding starts a cursor, and each scan walks a copy of it.

#include "adapter.h"

#include <stdlib.h>

static void free_started_cursor(void *cursor) {
    sql_cursor_clear(cursor);
    free(cursor);
}

// A table function can have only one number of arguments, so an optional one is given by its name.
// NULL means that it was left out.
static duckdb_value get_argument(duckdb_bind_info info, const sql_signature *signature,
                                 int position) {
    return position < signature->fewest
               ? duckdb_bind_get_parameter(info, position)
               : duckdb_bind_get_named_parameter(info, signature->parameters[position].name);
}

static epact_status start_cursor(duckdb_bind_info info, sql_cursor *cursor) {
    const sql_signature *signature = cursor->site.signature;
    sql_value arguments[SQL_MAX_ARGUMENTS];
    char *texts[SQL_MAX_ARGUMENTS];
    int count = 0;
    duckdb_value value;
    for (; count < signature->most && (value = get_argument(info, signature, count)); count++) {
        arguments[count] = read_constant(value, signature->parameters[count].type, &texts[count]);
        duckdb_destroy_value(&value);
    }
    sql_site_reset(&cursor->site, count);
    epact_status status = sql_cursor_start(cursor, arguments);
    for (int position = 0; position < count; position++) {
        duckdb_free(texts[position]);
    }
    return status;
}

static void bind_arguments(duckdb_bind_info info) {
    const sql_table *table = duckdb_bind_get_extra_info(info);
    for (int column = 0; column < table->column_count; column++) {
        duckdb_logical_type type = result_type(table->columns[column].type);
        duckdb_bind_add_result_column(info, table->columns[column].name, type);
        duckdb_destroy_logical_type(&type);
    }
    sql_cursor *cursor = malloc(sizeof *cursor);
    if (cursor == NULL) {
        duckdb_bind_set_error(info, OUT_OF_MEMORY);
        return;
    }
    sql_cursor_init(cursor, &duckdb_engine, table, 0);
    duckdb_bind_set_bind_data(info, cursor, free_started_cursor);
    if (start_cursor(info, cursor) == EPACT_OK) {
        duckdb_bind_set_cardinality(info, cursor->count, cursor->recurrence == NULL);
    } else {
        duckdb_bind_set_error(info, sql_site_message(&cursor->site).text);
    }
}

// A scan owns only the text that it writes. It borrows the rest from the bound cursor, which
// outlives it.
static void free_scan(void *cursor) {
    sql_buffer_clear(&((sql_cursor *)cursor)->site.buffer);
    free(cursor);
}

static void start_scan(duckdb_init_info info) {
    sql_cursor *cursor = malloc(sizeof *cursor);
    if (cursor == NULL) {
        duckdb_init_set_error(info, OUT_OF_MEMORY);
        return;
    }
    *cursor = *(const sql_cursor *)duckdb_init_get_bind_data(info);
    duckdb_init_set_init_data(info, cursor, free_scan);
}

static void fill_chunk(duckdb_function_info info, duckdb_data_chunk chunk) {
    sql_cursor *cursor = duckdb_function_get_init_data(info);
    const sql_table *table = cursor->table;
    output_column outputs[SQL_MAX_COLUMNS];
    for (int column = 0; column < table->column_count; column++) {
        outputs[column] =
            open_output(duckdb_data_chunk_get_vector(chunk, column), table->columns[column].type);
    }
    idx_t rows = 0;
    for (idx_t room = duckdb_vector_size(); rows < room && sql_cursor_has_next(cursor); rows++) {
        sql_value values[SQL_MAX_COLUMNS];
        if (sql_cursor_next(cursor, values) != EPACT_OK) {
            duckdb_function_set_error(info, sql_site_message(&cursor->site).text);
            return;
        }
        for (int column = 0; column < table->column_count; column++) {
            write_row(&outputs[column], rows, &values[column]);
        }
    }
    duckdb_data_chunk_set_size(chunk, rows);
}

bool register_table(duckdb_connection connection, const sql_table *table) {
    duckdb_table_function function = duckdb_create_table_function();
    duckdb_table_function_set_name(function, table->signature.name);
    for (int position = 0; position < table->signature.most; position++) {
        const sql_field *parameter = &table->signature.parameters[position];
        duckdb_logical_type type = parameter_type(parameter->type);
        if (position < table->signature.fewest) {
            duckdb_table_function_add_parameter(function, type);
        } else {
            duckdb_table_function_add_named_parameter(function, parameter->name, type);
        }
        duckdb_destroy_logical_type(&type);
    }
    duckdb_table_function_set_extra_info(function, (void *)table, NULL);
    duckdb_table_function_set_bind(function, bind_arguments);
    duckdb_table_function_set_init(function, start_scan);
    duckdb_table_function_set_function(function, fill_chunk);
    bool is_registered = duckdb_register_table_function(connection, function) == DuckDBSuccess;
    duckdb_destroy_table_function(&function);
    return is_registered;
}
