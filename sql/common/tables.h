// The SQL functions that give rows.

#ifndef EPACT_SQL_TABLES_H
#define EPACT_SQL_TABLES_H

#include "cursor.h"

typedef enum {
    SQL_EPACT_SERIES,
    SQL_EPACT_DATES,
    SQL_EPACT_RECURRENCE,
    SQL_EPACT_HOLIDAYS,
    SQL_EPACT_HOLIDAY_LIST,
    SQL_EPACT_CALENDARS,
    SQL_TABLE_COUNT,
} sql_table_id;

extern const sql_table *const sql_tables[SQL_TABLE_COUNT];

#endif
