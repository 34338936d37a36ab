// Converts between PostgreSQL's values and the shared ones.
//
// Any of these may raise an error, which jumps out of every function on the stack. That is safe
// because the library never calls back, and because a memory context owns every handle.

#ifndef EPACT_POSTGRES_CONVERT_H
#define EPACT_POSTGRES_CONVERT_H

#include <postgres.h>

#include <fmgr.h>

#include "site.h"

extern const sql_engine postgres_engine;

// Finds the types of a call's arguments, which differ between the overloads of a function.
void find_argument_types(FunctionCallInfo fcinfo, const sql_signature *signature, Oid *types);

// Whether a call has the same settings for every row.
bool has_constant_settings(FunctionCallInfo fcinfo, const sql_signature *signature);

// The functions are STRICT, so no argument is NULL.
sql_value read_argument(sql_type wanted, Oid type, Datum datum);
void read_arguments(FunctionCallInfo fcinfo, const sql_site *site, const Oid *types,
                    sql_value *out);

Datum to_datum(sql_type type, const sql_value *value, bool *is_null);

// Raises the site's latest failure.
__attribute__((noreturn)) void raise_failure(const sql_site *site);

#endif
