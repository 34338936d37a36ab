// How a function gives rows. They are made one at a time, as they are asked for.

#ifndef EPACT_SQL_CURSOR_H
#define EPACT_SQL_CURSOR_H

#include "site.h"

#define SQL_MAX_COLUMNS 13

typedef struct sql_cursor sql_cursor;

typedef struct {
    sql_signature signature;
    // The first column differs between any two rows of one call.
    int column_count;
    sql_field columns[SQL_MAX_COLUMNS];
    // A guess for the query planner.
    int usual_rows;
    // Sets the cursor's count. The settings are open, and the dates are finite fixed days.
    epact_status (*start)(sql_cursor *cursor, const sql_value *arguments);
    // Makes the row at the cursor's index.
    epact_status (*row)(sql_cursor *cursor, sql_value *columns);
} sql_table;

// Dates that the library has listed, and the days in which it has yet to look.
typedef struct {
    int64_t dates[512];
    // The row of the first of them.
    size_t first_index;
    int64_t from;
    int64_t to;
    // How many days to look through next.
    int64_t stride;
} sql_date_page;

// A place in a function's rows. It can be started again and again.
struct sql_cursor {
    const sql_table *table;
    sql_site site;
    size_t index;
    // The rows found so far. That is all of them, except for a recurrence, which finds more by the
    // time that these have been given.
    size_t count;
    sql_date_page page;
    epact_recurrence *recurrence;
    // The calendars or holidays that are being listed.
    sql_buffer listing;
};

void sql_cursor_init(sql_cursor *cursor, const sql_engine *engine, const sql_table *table,
                     int argument_count);

// Frees what a cursor holds.
void sql_cursor_clear(sql_cursor *cursor);

// Goes to before the first row, and may change the arguments. A NULL among them gives no rows.
epact_status sql_cursor_start(sql_cursor *cursor, sql_value *arguments);

static inline bool sql_cursor_has_next(const sql_cursor *cursor) {
    return cursor->index < cursor->count;
}

// Gives the next row. Its dates are ones that the database can hold, and its text lasts until the
// row after it.
epact_status sql_cursor_next(sql_cursor *cursor, sql_value *columns);

// Makes a column of a date, if the database can hold it.
static inline epact_status sql_give_date(sql_cursor *cursor, int64_t fixed, sql_value *column) {
    *column = sql_number(fixed);
    return sql_check_day(cursor->site.engine, SQL_DATE, fixed, &cursor->site.error);
}

#endif
