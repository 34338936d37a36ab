// What the files of the MariaDB extension share.

#ifndef EPACT_MARIADB_ADAPTER_H
#define EPACT_MARIADB_ADAPTER_H

#include <mysql.h>

#include "scalars.h"
#include "tables.h"

extern const sql_engine mariadb_engine;

// Asks the server for each argument in the form that read_arguments takes.
void request_types(const sql_signature *signature, UDF_ARGS *given);
void read_arguments(const sql_site *site, const UDF_ARGS *given, sql_value *out);

// The most bytes that a function's rows may take as JSON.
#define MAX_JSON_BYTES (64 << 20)

// Writes the rest of a cursor's rows as a JSON array: of dates if that is all that they have, and
// otherwise of objects. The text is in `buffer`, and a failure is in the cursor's site.
epact_status write_json(sql_cursor *cursor, sql_buffer *buffer, sql_text *out);

#endif
