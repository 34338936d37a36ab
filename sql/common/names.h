// Finds the constant that a word names, for the few words that only SQL has.

#ifndef EPACT_SQL_NAMES_H
#define EPACT_SQL_NAMES_H

#include "values.h"

// A list of these ends with a NULL name. Names are in lower case, with _ between words.
typedef struct {
    const char *name;
    int32_t constant;
} sql_name;

// The word may be in any letter case, and have - or a space for _. NULL means that it is unknown.
const sql_name *sql_find_name(const sql_name *names, sql_text word);

// Fails for a word that is no `kind` of thing, and offers the `choices`.
epact_status sql_refuse_name(const char *kind, sql_text word, const char *choices,
                             epact_error *error);

#endif
