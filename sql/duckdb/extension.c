// The DuckDB extension's entry point.

#include "adapter.h"

DUCKDB_EXTENSION_ENTRYPOINT(duckdb_connection connection, duckdb_extension_info info,
                            struct duckdb_extension_access *access) {
    bool is_registered = true;
    for (int id = 0; id < SQL_SCALAR_COUNT; id++) {
        is_registered &= register_scalar(connection, &sql_scalars[id]);
    }
    for (int id = 0; id < SQL_TABLE_COUNT; id++) {
        const sql_table *table = sql_tables[id];
        is_registered &= register_table(connection, table);
        is_registered &= table->column_count > 1 || register_list(connection, table);
    }
    if (!is_registered) {
        access->set_error(info, "epact could not register its functions");
    }
    return is_registered;
}
