// What the files of the DuckDB extension share.

#ifndef EPACT_DUCKDB_ADAPTER_H
#define EPACT_DUCKDB_ADAPTER_H

#define DUCKDB_EXTENSION_NAME epact
#include <duckdb_extension.h>

#include "scalars.h"
#include "tables.h"

DUCKDB_EXTENSION_EXTERN

#define OUT_OF_MEMORY "epact: out of memory"

// ---- types.c

extern const sql_engine duckdb_engine;

// The type that a parameter is declared with. All but text are ANY, and are checked as they are
// read. DuckDB would round '1.5' to fit a BIGINT. With an overload for each type, a bare
// '2025-03-20' would fit several equally, and a table function can have only one.
duckdb_logical_type parameter_type(sql_type type);
duckdb_logical_type result_type(sql_type type);

// Makes a scalar function that takes the first `count` of a signature's parameters, and destroys
// `result`.
duckdb_scalar_function declare_scalar(const sql_signature *signature, int count,
                                      duckdb_logical_type result);

// ---- fallible.c

// Keeps DuckDB from calling a function on rows that the query excludes.
void declare_fallible(duckdb_scalar_function function);

// ---- input.c

// DuckDB counts days from 1970, and keeps plus and minus INT32_MAX for the infinities.
static inline bool is_finite_date(int32_t days) { return -INT32_MAX < days && days < INT32_MAX; }

// One argument, for each row of a chunk.
typedef struct {
    sql_type wanted;
    duckdb_vector vector;
    // A DECIMAL has the type of the integer that stores it, and `scale` digits after its point.
    duckdb_type type;
    uint8_t scale;
    const void *data;
    // A bit for each row that is not NULL. It is itself NULL if there are none that are.
    const uint64_t *validity;
} input_column;

static inline bool is_null(const input_column *column, idx_t row) {
    return column->validity != NULL && !(column->validity[row / 64] >> row % 64 & 1);
}

static inline sql_text text_of(const duckdb_string_t *string) {
    uint32_t length = string->value.inlined.length;
    bool is_inlined = length <= sizeof string->value.inlined.inlined;
    return (sql_text){is_inlined ? string->value.inlined.inlined : string->value.pointer.ptr,
                      length};
}

void open_inputs(duckdb_data_chunk chunk, const sql_site *site, input_column *out);

// Reads any argument but a list.
sql_value read_row(const input_column *column, idx_t row);

// Reads every argument. False means a failure, which is in the site.
bool read_arguments(const input_column *columns, sql_site *site, idx_t row, sql_value *out);

// Whether the first `count` rows certainly have one value, which is not NULL.
bool is_uniform(const input_column *column, idx_t count);

// The bytes in each row of a type that text or an integer can be read from, and otherwise 0.
size_t row_size(duckdb_type type);

// ---- constant.c

// Reads a table function's argument. Its text is in `*text`, which the caller frees.
sql_value read_constant(duckdb_value value, sql_type wanted, char **text);

// ---- output.c

// A result, for each row of a chunk.
typedef struct {
    sql_type type;
    duckdb_vector vector;
    void *data;
} output_column;

output_column open_output(duckdb_vector vector, sql_type type);
void write_null(duckdb_vector vector, idx_t row);
void write_text(const output_column *column, idx_t row, sql_text text);
void write_row(const output_column *column, idx_t row, const sql_value *value);

// ---- chunk.c

// Calls a function for every row of a chunk. False means a failure, which is in the site.
bool call_for_rows(const sql_scalar *function, sql_site *site, duckdb_data_chunk input,
                   duckdb_vector output);

// ---- scalar_function.c, table_function.c and list_function.c

bool register_scalar(duckdb_connection connection, const sql_scalar *function);
bool register_table(duckdb_connection connection, const sql_table *table);

// Registers a table function of dates as a scalar that gives a list, as DuckDB does with `range`.
// Only that form can take its arguments from columns.
bool register_list(duckdb_connection connection, const sql_table *table);

#endif
