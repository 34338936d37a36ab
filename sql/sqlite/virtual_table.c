// The functions that give rows, as virtual tables. Their arguments are hidden columns, which
// follow the visible ones.

#include "adapter.h"

typedef struct {
    sqlite3_vtab base;
    const sql_table *table;
} virtual_table;

typedef struct {
    sqlite3_vtab_cursor base;
    sql_cursor rows;
    bool is_done;
    sql_value columns[SQL_MAX_COLUMNS];
    sqlite3_value *arguments[SQL_MAX_ARGUMENTS];
} virtual_cursor;

// After the arguments come more hidden columns. The first catches an argument too many, and the
// others number the rows of a scan. None is called oid, which would clash with a joined table's.
static int surplus_column(const sql_table *table) {
    return table->column_count + table->signature.most;
}

// SQLite tells by their keys whether two scans, as for the two sides of an OR, gave the same row.
// No rowid could tell that, since the arguments do not fit in one.
static char *schema_of(const sql_table *table) {
    const sql_signature *signature = &table->signature;
    sqlite3_str *schema = sqlite3_str_new(NULL);
    sqlite3_str_appendall(schema, "CREATE TABLE x(");
    for (int column = 0; column < table->column_count; column++) {
        sqlite3_str_appendf(schema, "%s %s, ", table->columns[column].name,
                            table->columns[column].type == SQL_INTEGER ? "INTEGER" : "TEXT");
    }
    // The prefix keeps a hidden column from clashing with a column of the user's in a join.
    for (int position = 0; position < signature->most; position++) {
        sqlite3_str_appendf(schema, "epact_%s HIDDEN, ", signature->parameters[position].name);
    }
    sqlite3_str_appendall(schema, "epact_surplus HIDDEN, rowid INTEGER HIDDEN, ");
    sqlite3_str_appendf(schema, "_rowid_ INTEGER HIDDEN, PRIMARY KEY (%s", table->columns[0].name);
    for (int position = 0; position < signature->most; position++) {
        sqlite3_str_appendf(schema, ", epact_%s", signature->parameters[position].name);
    }
    sqlite3_str_appendall(schema, ")) WITHOUT ROWID");
    return sqlite3_str_finish(schema);
}

static int connect_table(sqlite3 *database, void *table, int count, const char *const *words,
                         sqlite3_vtab **out, char **message) {
    (void)count, (void)words, (void)message;
    char *schema = schema_of(table);
    int code = schema == NULL ? SQLITE_NOMEM : sqlite3_declare_vtab(database, schema);
    sqlite3_free(schema);
    if (code != SQLITE_OK) {
        return code;
    }
    virtual_table *self = sqlite3_malloc(sizeof *self);
    if (self == NULL) {
        return SQLITE_NOMEM;
    }
    *self = (virtual_table){.table = table};
    *out = &self->base;
    sqlite3_vtab_config(database, SQLITE_VTAB_INNOCUOUS);
    return SQLITE_OK;
}

static int disconnect_table(sqlite3_vtab *self) {
    sqlite3_free(self);
    return SQLITE_OK;
}

enum { NOT_GIVEN = -1, NOT_YET_KNOWN = -2 };

// The constraint that gives a hidden column its value.
static int find_argument(const sqlite3_index_info *plan, int column) {
    int found = NOT_GIVEN;
    for (int index = 0; index < plan->nConstraint; index++) {
        const struct sqlite3_index_constraint *constraint = &plan->aConstraint[index];
        if (constraint->iColumn == column && constraint->op == SQLITE_INDEX_CONSTRAINT_EQ) {
            if (constraint->usable) {
                return index;
            }
            found = NOT_YET_KNOWN;
        }
    }
    return found;
}

static int plan_scan(sqlite3_vtab *base, sqlite3_index_info *plan) {
    const sql_table *table = ((virtual_table *)base)->table;
    int given = 0;
    for (; given <= table->signature.most; given++) {
        int index = find_argument(plan, table->column_count + given);
        if (index == NOT_YET_KNOWN) {
            return SQLITE_CONSTRAINT;
        }
        if (index == NOT_GIVEN) {
            break;
        }
        plan->aConstraintUsage[index].argvIndex = given + 1;
        plan->aConstraintUsage[index].omit = true;
    }
    // SQLite also asks about parts of a query, so a plan that lacks arguments fails only if run.
    if (given >= table->signature.fewest) {
        plan->estimatedCost = table->usual_rows;
        plan->estimatedRows = table->usual_rows;
    }
    return SQLITE_OK;
}

static int open_cursor(sqlite3_vtab *base, sqlite3_vtab_cursor **out) {
    virtual_cursor *self = sqlite3_malloc(sizeof *self);
    if (self == NULL) {
        return SQLITE_NOMEM;
    }
    *self = (virtual_cursor){.is_done = true};
    sql_cursor_init(&self->rows, &sqlite_engine, ((virtual_table *)base)->table, 0);
    *out = &self->base;
    return SQLITE_OK;
}

static int close_cursor(sqlite3_vtab_cursor *base) {
    virtual_cursor *self = (virtual_cursor *)base;
    for (int position = 0; position < SQL_MAX_ARGUMENTS; position++) {
        sqlite3_value_free(self->arguments[position]);
    }
    sql_cursor_clear(&self->rows);
    sqlite3_free(self);
    return SQLITE_OK;
}

static int report_failure(virtual_cursor *self) {
    sql_message message = sql_site_message(&self->rows.site);
    sqlite3_free(self->base.pVtab->zErrMsg);
    self->base.pVtab->zErrMsg = sqlite3_mprintf("%s", message.text);
    return SQLITE_ERROR;
}

static int next_row(sqlite3_vtab_cursor *base) {
    virtual_cursor *self = (virtual_cursor *)base;
    self->is_done = !sql_cursor_has_next(&self->rows);
    if (self->is_done || sql_cursor_next(&self->rows, self->columns) == EPACT_OK) {
        return SQLITE_OK;
    }
    return report_failure(self);
}

static int start_scan(sqlite3_vtab_cursor *base, int plan_number, const char *plan_text, int count,
                      sqlite3_value **values) {
    (void)plan_number, (void)plan_text;
    virtual_cursor *self = (virtual_cursor *)base;
    sql_site *site = &self->rows.site;
    if (sql_check_argument_count(site->signature, count, &site->error) != EPACT_OK) {
        return report_failure(self);
    }
    // Settings that were opened for other arguments would match on those that they share.
    if (count != site->argument_count) {
        sql_site_reset(site, count);
    }
    for (int position = 0; position < count; position++) {
        sqlite3_value_free(self->arguments[position]);
        self->arguments[position] = sqlite3_value_dup(values[position]);
        if (self->arguments[position] == NULL) {
            return SQLITE_NOMEM;
        }
    }
    sql_value arguments[SQL_MAX_ARGUMENTS];
    if (!read_arguments(site, values, arguments)) {
        return SQLITE_NOMEM;
    }
    return sql_cursor_start(&self->rows, arguments) == EPACT_OK ? next_row(base)
                                                                : report_failure(self);
}

static int is_done(sqlite3_vtab_cursor *base) { return ((virtual_cursor *)base)->is_done; }

static int read_column(sqlite3_vtab_cursor *base, sqlite3_context *context, int column) {
    virtual_cursor *self = (virtual_cursor *)base;
    const sql_table *table = self->rows.table;
    if (column < table->column_count) {
        give_value(context, &self->rows.site, table->columns[column].type, &self->columns[column]);
    } else if (column < table->column_count + self->rows.site.argument_count) {
        sqlite3_result_value(context, self->arguments[column - table->column_count]);
    } else if (column > surplus_column(table)) {
        sqlite3_result_int64(context, (sqlite3_int64)self->rows.index);
    }
    return SQLITE_OK;
}

int register_table(sqlite3 *database, const sql_table *table) {
    static const sqlite3_module module = {
        .xConnect = connect_table,
        .xBestIndex = plan_scan,
        .xDisconnect = disconnect_table,
        .xOpen = open_cursor,
        .xClose = close_cursor,
        .xFilter = start_scan,
        .xNext = next_row,
        .xEof = is_done,
        .xColumn = read_column,
    };
    return sqlite3_create_module(database, table->signature.name, &module, (void *)table);
}
