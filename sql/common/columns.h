// The scalar functions that the library can work out for many rows at once.

#ifndef EPACT_SQL_COLUMNS_H
#define EPACT_SQL_COLUMNS_H

#include "settings.h"

// The arguments, other than settings, of a run of rows.
typedef struct {
    size_t rows;
    // The function's first date and its second, as days since 1970.
    const int32_t *dates[2];
    // Each row's count. If it is NULL, `count` serves for all.
    const int64_t *counts;
    int64_t count;
} sql_block;

// `out` receives an int32_t of days since 1970 for each date, or an int64_t for each integer. A row
// that fails becomes EPACT_DATE32_NONE or EPACT_FIXED_NONE. `*first_failed` is the first such row,
// or `rows` if there is none. It is left alone if the call fails as a whole and writes nothing.
typedef void sql_column_function(const sql_settings *settings, const sql_block *block, void *out,
                                 size_t *first_failed);

sql_column_function sql_part_column, sql_add_column, sql_diff_column, sql_first_day_column,
    sql_last_day_column;

#endif
