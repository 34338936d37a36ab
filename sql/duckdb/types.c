// How the functions are declared to DuckDB.

#include "adapter.h"

// The whole days either side of 1970 that a count of microseconds can reach.
#define TIMESTAMP_DAYS (INT64_MAX / (INT64_C(86400) * 1000000))

const sql_engine duckdb_engine = {
    .name = "DuckDB",
    .dates = {SQL_UNIX_EPOCH - (INT32_MAX - 1), SQL_UNIX_EPOCH + (INT32_MAX - 1)},
    .timestamps = {SQL_UNIX_EPOCH - TIMESTAMP_DAYS, SQL_UNIX_EPOCH + TIMESTAMP_DAYS - 1},
    .is_typed = true,
};

duckdb_logical_type parameter_type(sql_type type) {
    return duckdb_create_logical_type(sql_is_text(type) ? DUCKDB_TYPE_VARCHAR : DUCKDB_TYPE_ANY);
}

duckdb_logical_type result_type(sql_type type) {
    switch (type) {
    case SQL_TEXT: return duckdb_create_logical_type(DUCKDB_TYPE_VARCHAR);
    case SQL_DATE: return duckdb_create_logical_type(DUCKDB_TYPE_DATE);
    case SQL_TIMESTAMP: return duckdb_create_logical_type(DUCKDB_TYPE_TIMESTAMP);
    default: return duckdb_create_logical_type(DUCKDB_TYPE_BIGINT);
    }
}

duckdb_scalar_function declare_scalar(const sql_signature *signature, int count,
                                      duckdb_logical_type result) {
    duckdb_scalar_function scalar = duckdb_create_scalar_function();
    duckdb_scalar_function_set_name(scalar, signature->name);
    for (int position = 0; position < count; position++) {
        duckdb_logical_type type = parameter_type(signature->parameters[position].type);
        duckdb_scalar_function_add_parameter(scalar, type);
        duckdb_destroy_logical_type(&type);
    }
    duckdb_scalar_function_set_return_type(scalar, result);
    duckdb_destroy_logical_type(&result);
    declare_fallible(scalar);
    return scalar;
}
