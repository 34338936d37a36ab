// What the files of the SQLite extension share.

#ifndef EPACT_SQLITE_ADAPTER_H
#define EPACT_SQLITE_ADAPTER_H

#include <sqlite3ext.h>

#include "scalars.h"
#include "tables.h"

SQLITE_EXTENSION_INIT3

extern const sql_engine sqlite_engine;

// Reads the arguments of a call. False means that memory ran out.
bool read_arguments(const sql_site *site, sqlite3_value **values, sql_value *out);

// Makes a value, or the site's latest failure, the result of a function or column.
void give_value(sqlite3_context *context, sql_site *site, sql_type type, const sql_value *value);
void give_error(sqlite3_context *context, const sql_site *site);

int register_table(sqlite3 *database, const sql_table *table);

#endif
