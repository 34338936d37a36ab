// The SQL functions that give one value.

#ifndef EPACT_SQL_SCALARS_H
#define EPACT_SQL_SCALARS_H

#include "columns.h"
#include "site.h"

typedef struct {
    sql_signature signature;
    sql_type result;
    // Works out one row. Its settings are open, and its dates are finite fixed days.
    epact_status (*row)(sql_site *site, const sql_value *arguments, sql_value *out);
    // Works out many rows that share their settings. It is NULL where the library cannot.
    sql_column_function *column;
    // Whether dirty data gives NULL rather than an error.
    bool is_lenient;
} sql_scalar;

typedef enum {
    SQL_EPACT_PART,
    SQL_EPACT_MAKE_DATE,
    SQL_EPACT_TRY_MAKE_DATE,
    SQL_EPACT_TEXT,
    SQL_EPACT_FROM_TEXT,
    SQL_EPACT_TRY_FROM_TEXT,
    SQL_EPACT_ADD,
    SQL_EPACT_DIFF,
    SQL_EPACT_TRUNC,
    SQL_EPACT_LAST_DAY,
    SQL_EPACT_FORMAT,
    SQL_EPACT_PARSE,
    SQL_EPACT_TRY_PARSE,
    SQL_EPACT_PARSE_TIMESTAMP,
    SQL_EPACT_TRY_PARSE_TIMESTAMP,
    SQL_EPACT_READ,
    SQL_EPACT_TRY_READ,
    SQL_EPACT_STYLE,
    SQL_EPACT_LOCAL,
    SQL_EPACT_ADD_TIMESTAMP,
    SQL_EPACT_WORKDAYS_ADD,
    SQL_EPACT_WORKDAYS_BETWEEN,
    SQL_SCALAR_COUNT,
} sql_scalar_id;

extern const sql_scalar sql_scalars[SQL_SCALAR_COUNT];

// Calls a function for one row, and may change the arguments. A date in `*out` is infinite or one
// that the database can hold, and text lasts until the next call. A failure is in `site->error`.
epact_status sql_call(const sql_scalar *function, sql_site *site, sql_value *arguments,
                      sql_value *out);

// Likewise, when the site's open settings are known to be this row's, and no argument is NULL.
epact_status sql_call_again(const sql_scalar *function, sql_site *site, sql_value *arguments,
                            sql_value *out);

#endif
