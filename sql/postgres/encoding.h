// Converts text between the database's encoding and UTF-8.

#ifndef EPACT_POSTGRES_ENCODING_H
#define EPACT_POSTGRES_ENCODING_H

#include <postgres.h>

#include "values.h"

sql_text read_text(sql_type wanted, Datum datum);

// A character that the database's encoding lacks is an error in a result, and ? in a message.
Datum text_datum(sql_text utf8);
const char *message_text(const char *utf8);

#endif
