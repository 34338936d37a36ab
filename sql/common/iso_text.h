// Dates and timestamps as ISO text, in which "infinity" and "-infinity" are dates too.

#ifndef EPACT_SQL_ISO_TEXT_H
#define EPACT_SQL_ISO_TEXT_H

#include "values.h"

// Reads a date, perhaps with a time, and then perhaps with an offset.
epact_status sql_read_iso(sql_text text, sql_value *out, epact_error *error);

// Room for any date or timestamp.
typedef struct {
    char bytes[48];
} sql_iso_buffer;

// Writes an SQL_DATE as 2025-03-21, or an SQL_TIMESTAMP as 2025-03-21 00:30:00.
epact_status sql_write_iso(sql_type type, const sql_value *value, sql_iso_buffer *buffer,
                           sql_text *out, epact_error *error);

#endif
