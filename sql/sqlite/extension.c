// The SQLite extension's entry point, and its scalar functions.

#include "adapter.h"

SQLITE_EXTENSION_INIT1

// One function, with one number of arguments, on one connection. SQLite never runs two calls on a
// connection at once, so they can all share a site.
typedef struct {
    const sql_scalar *function;
    sql_site site;
} registration;

static void call(sqlite3_context *context, int count, sqlite3_value **values) {
    (void)count;
    registration *self = sqlite3_user_data(context);
    sql_value arguments[SQL_MAX_ARGUMENTS];
    sql_value result;
    if (!read_arguments(&self->site, values, arguments)) {
        sqlite3_result_error_nomem(context);
    } else if (sql_call(self->function, &self->site, arguments, &result) == EPACT_OK) {
        give_value(context, &self->site, self->function->result, &result);
    } else {
        give_error(context, &self->site);
    }
}

static void unregister(void *data) {
    registration *self = data;
    sql_site_clear(&self->site);
    sqlite3_free(self);
}

static int register_scalar(sqlite3 *database, const sql_scalar *function) {
    const sql_signature *signature = &function->signature;
    int code = SQLITE_OK;
    for (int count = signature->fewest; count <= signature->most && code == SQLITE_OK; count++) {
        registration *self = sqlite3_malloc(sizeof *self);
        if (self == NULL) {
            return SQLITE_NOMEM;
        }
        self->function = function;
        sql_site_init(&self->site, &sqlite_engine, signature, count);
        code = sqlite3_create_function_v2(database, signature->name, count,
                                          SQLITE_UTF8 | SQLITE_DETERMINISTIC | SQLITE_INNOCUOUS,
                                          self, call, NULL, NULL, unregister);
    }
    return code;
}

int sqlite3_epact_init(sqlite3 *database, char **message, const sqlite3_api_routines *api) {
    SQLITE_EXTENSION_INIT2(api);
    if (sqlite3_libversion_number() < 3031000) {
        *message = sqlite3_mprintf("epact needs SQLite 3.31 or later");
        return SQLITE_ERROR;
    }
    int code = SQLITE_OK;
    for (int id = 0; id < SQL_SCALAR_COUNT && code == SQLITE_OK; id++) {
        code = register_scalar(database, &sql_scalars[id]);
    }
    for (int id = 0; id < SQL_TABLE_COUNT && code == SQLITE_OK; id++) {
        code = register_table(database, sql_tables[id]);
    }
    if (code != SQLITE_OK) {
        *message = sqlite3_mprintf("%s", sqlite3_errmsg(database));
    }
    return code;
}
