// The functions that list what the library knows: its calendars and its holidays.

#ifndef EPACT_SQL_LISTINGS_H
#define EPACT_SQL_LISTINGS_H

#include "cursor.h"

extern const sql_table sql_calendars_table;
extern const sql_table sql_holiday_list_table;

#endif
