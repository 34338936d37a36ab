#include "cursor.h"

void sql_cursor_init(sql_cursor *cursor, const sql_engine *engine, const sql_table *table,
                     int argument_count) {
    *cursor = (sql_cursor){.table = table};
    sql_site_init(&cursor->site, engine, &table->signature, argument_count);
}

void sql_cursor_clear(sql_cursor *cursor) {
    sql_site_clear(&cursor->site);
    sql_buffer_clear(&cursor->listing);
    epact_recurrence_free(cursor->recurrence);
    cursor->recurrence = NULL;
}

epact_status sql_cursor_start(sql_cursor *cursor, sql_value *arguments) {
    sql_site *site = &cursor->site;
    cursor->index = cursor->count = 0;
    if (sql_site_has_null(site, arguments)) {
        return EPACT_OK;
    }
    int64_t infinity;
    if (sql_site_open_settings(site, arguments) != EPACT_OK ||
        sql_site_read_data(site, arguments, &infinity) != EPACT_OK) {
        return site->error.status;
    }
    if (infinity != 0) {
        return sql_fail(&site->error, EPACT_ERROR_OUT_OF_RANGE, "its bounds must be finite");
    }
    return cursor->table->start(cursor, arguments);
}

epact_status sql_cursor_next(sql_cursor *cursor, sql_value *columns) {
    epact_status status = cursor->table->row(cursor, columns);
    cursor->index++;
    return status;
}
