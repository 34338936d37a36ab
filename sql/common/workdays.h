// Opens the settings of the functions that count working days.

#ifndef EPACT_SQL_WORKDAYS_H
#define EPACT_SQL_WORKDAYS_H

#include "values.h"

// `weekend` names weekdays, as in "thu,fri", and if it is NULL they are Saturday and Sunday.
// `closed` is SQL_DAYS, text that lists ISO dates as a JSON array does, or SQL_NULL for none.
epact_status sql_open_workdays(const char *weekend, const sql_value *closed, epact_workdays **out,
                               epact_error *error);

#endif
