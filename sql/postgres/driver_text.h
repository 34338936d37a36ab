// Recognises a date or a timestamp that a driver has sent as untyped text.
//
// PgJDBC's setDate and setTimestamp leave the type to the server, which picks a function's form
// for text. What they send is the program's own clock and its offset:
//
//     2025-03-20 +03:30                2025-03-20 23:00:00.25+03:30
//     0044-03-15 BC +00                0044-03-15 12:00:00+00 BC

#ifndef EPACT_POSTGRES_DRIVER_TEXT_H
#define EPACT_POSTGRES_DRIVER_TEXT_H

#include "values.h"

typedef enum {
    NOT_FROM_A_DRIVER,
    DRIVER_DATE,
    DRIVER_TIMESTAMP,
} driver_form;

driver_form driver_form_of(sql_text text);

#endif
