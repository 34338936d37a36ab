// The loadable functions of MariaDB. Each call in a statement keeps its state in `UDF_INIT.ptr`.

#define _GNU_SOURCE

#include "adapter.h"

#include <dlfcn.h>
#include <mysqld_error.h>
#include <stdio.h>

#include "iso_text.h"

// The interface has no way to fail with a message: its error flag only makes this row, and every
// later one, NULL. So the failure is raised as MariaDB's plugins raise theirs. In a server that
// lacks that function, the one row is NULL.
static void raise_failure(const sql_site *site, char *is_null) {
    void (*raise)(unsigned code, const char *format, unsigned long flags, ...) =
        dlsym(RTLD_DEFAULT, "my_printf_error");
    if (raise != NULL) {
        raise(ER_WRONG_ARGUMENTS, "%s", 0, sql_site_message(site).text);
    }
    *is_null = true;
}

// Allocates the state of a call. NULL means that `message` says why it cannot go ahead.
static void *begin_call(const sql_signature *signature, size_t size, UDF_INIT *call,
                        UDF_ARGS *given, char *message) {
    epact_error error;
    call->ptr = NULL;
    if (sql_check_argument_count(signature, (int)given->arg_count, &error) == EPACT_OK) {
        request_types(signature, given);
        call->maybe_null = true;
        if ((call->ptr = calloc(1, size)) == NULL) {
            sql_fail_for_memory(&error);
        }
    }
    if (call->ptr == NULL) {
        snprintf(message, MYSQL_ERRMSG_SIZE, "%s", error.message);
    }
    return call->ptr;
}

typedef struct {
    const sql_scalar *function;
    sql_site site;
    size_t longest;
    sql_iso_buffer date;
} scalar_call;

// The server cuts a result to this length when it stores one, as it does for GROUP BY. Above 512
// bytes it stores it on disk, so only a long pattern is given more.
static size_t longest_result(const sql_scalar *function, const UDF_ARGS *given) {
    enum { PATTERN = 2, SHORT_PATTERN = 40, SHORT_TEXT = 512, LONG_TEXT = (1 << 24) - 1 };
    switch (function->result) {
    case SQL_DATE: return sizeof "2025-03-20" - 1;
    case SQL_TIMESTAMP: return sizeof "2025-03-20 23:59:59.999999999" - 1;
    case SQL_INTEGER: return sizeof "-9223372036854775808" - 1;
    default: break;
    }
    bool has_long_pattern = function->signature.parameters[PATTERN].type == SQL_WRITING_PATTERN &&
                            given->lengths[PATTERN] > SHORT_PATTERN;
    return has_long_pattern ? LONG_TEXT : SHORT_TEXT;
}

// True means failure, here and in begin_table.
static bool begin_scalar(sql_scalar_id id, UDF_INIT *call, UDF_ARGS *given, char *message) {
    const sql_scalar *function = &sql_scalars[id];
    scalar_call *self = begin_call(&function->signature, sizeof *self, call, given, message);
    if (self == NULL) {
        return true;
    }
    self->function = function;
    call->max_length = self->longest = longest_result(function, given);
    sql_site_init(&self->site, &mariadb_engine, &function->signature, (int)given->arg_count);
    return false;
}

static void end_scalar(UDF_INIT *call) {
    sql_site_clear(&((scalar_call *)call->ptr)->site);
    free(call->ptr);
}

// False means that the result is NULL.
static bool work_out(scalar_call *self, const UDF_ARGS *given, sql_value *out, char *is_null) {
    sql_value arguments[SQL_MAX_ARGUMENTS];
    read_arguments(&self->site, given, arguments);
    if (sql_call(self->function, &self->site, arguments, out) != EPACT_OK) {
        raise_failure(&self->site, is_null);
    } else {
        *is_null = out->form == SQL_NULL;
    }
    return !*is_null;
}

static long long give_integer(UDF_INIT *call, const UDF_ARGS *given, char *is_null) {
    sql_value result;
    return work_out((scalar_call *)call->ptr, given, &result, is_null) ? result.number : 0;
}

static const char *give_scalar(UDF_INIT *call, const UDF_ARGS *given, unsigned long *length,
                               char *is_null) {
    scalar_call *self = (scalar_call *)call->ptr;
    epact_error *error = &self->site.error;
    sql_value result;
    if (!work_out(self, given, &result, is_null)) {
        return NULL;
    }
    sql_text text = result.text;
    epact_status status = EPACT_OK;
    if (result.form == SQL_NUMBER) {
        status = sql_write_iso(self->function->result, &result, &self->date, &text, error);
    } else if (text.length > self->longest) {
        status = sql_fail(error, EPACT_ERROR_TOO_LONG, "the result is longer than %zu bytes",
                          self->longest);
    }
    if (status != EPACT_OK) {
        raise_failure(&self->site, is_null);
        return NULL;
    }
    *length = text.length;
    return text.bytes;
}

typedef struct {
    sql_cursor cursor;
    sql_buffer json;
} table_call;

static bool begin_table(sql_table_id id, UDF_INIT *call, UDF_ARGS *given, char *message) {
    const sql_table *table = sql_tables[id];
    table_call *self = begin_call(&table->signature, sizeof *self, call, given, message);
    if (self == NULL) {
        return true;
    }
    call->max_length = MAX_JSON_BYTES;
    sql_cursor_init(&self->cursor, &mariadb_engine, table, (int)given->arg_count);
    return false;
}

static void end_table(UDF_INIT *call) {
    table_call *self = (table_call *)call->ptr;
    sql_cursor_clear(&self->cursor);
    sql_buffer_clear(&self->json);
    free(self);
}

static const char *give_table(UDF_INIT *call, const UDF_ARGS *given, unsigned long *length,
                              char *is_null) {
    table_call *self = (table_call *)call->ptr;
    sql_value arguments[SQL_MAX_ARGUMENTS];
    sql_text json;
    read_arguments(&self->cursor.site, given, arguments);
    *is_null = sql_site_has_null(&self->cursor.site, arguments);
    if (*is_null) {
        return NULL;
    }
    if (sql_cursor_start(&self->cursor, arguments) != EPACT_OK ||
        write_json(&self->cursor, &self->json, &json) != EPACT_OK) {
        raise_failure(&self->cursor.site, is_null);
        return NULL;
    }
    *length = json.length;
    return json.bytes;
}

// The server looks for symbols that are spelled as in CREATE FUNCTION, but a query may use any
// letter case. They are in capitals because the library has an epact_add and an epact_diff itself.
#define EXPORT_LIFETIME(NAME, kind)                                     \
    bool NAME##_init(UDF_INIT *call, UDF_ARGS *given, char *message) {  \
        return begin_##kind(SQL_##NAME, call, given, message);          \
    }                                                                   \
    void NAME##_deinit(UDF_INIT *call) { end_##kind(call); }

#define EXPORT_INTEGER(NAME)                                                          \
    EXPORT_LIFETIME(NAME, scalar)                                                     \
    long long NAME(UDF_INIT *call, UDF_ARGS *given, char *is_null, char *has_error) { \
        (void)has_error;                                                              \
        return give_integer(call, given, is_null);                                    \
    }

#define EXPORT_STRING(NAME, kind)                                                        \
    EXPORT_LIFETIME(NAME, kind)                                                          \
    const char *NAME(UDF_INIT *call, UDF_ARGS *given, char *room, unsigned long *length, \
                     char *is_null, char *has_error) {                                   \
        (void)room, (void)has_error;                                                     \
        return give_##kind(call, given, length, is_null);                                \
    }

EXPORT_INTEGER(EPACT_PART)
EXPORT_INTEGER(EPACT_DIFF)
EXPORT_INTEGER(EPACT_WORKDAYS_BETWEEN)
EXPORT_STRING(EPACT_MAKE_DATE, scalar)
EXPORT_STRING(EPACT_TRY_MAKE_DATE, scalar)
EXPORT_STRING(EPACT_TEXT, scalar)
EXPORT_STRING(EPACT_FROM_TEXT, scalar)
EXPORT_STRING(EPACT_TRY_FROM_TEXT, scalar)
EXPORT_STRING(EPACT_ADD, scalar)
EXPORT_STRING(EPACT_TRUNC, scalar)
EXPORT_STRING(EPACT_LAST_DAY, scalar)
EXPORT_STRING(EPACT_FORMAT, scalar)
EXPORT_STRING(EPACT_PARSE, scalar)
EXPORT_STRING(EPACT_TRY_PARSE, scalar)
EXPORT_STRING(EPACT_PARSE_TIMESTAMP, scalar)
EXPORT_STRING(EPACT_TRY_PARSE_TIMESTAMP, scalar)
EXPORT_STRING(EPACT_READ, scalar)
EXPORT_STRING(EPACT_TRY_READ, scalar)
EXPORT_STRING(EPACT_STYLE, scalar)
EXPORT_STRING(EPACT_LOCAL, scalar)
EXPORT_STRING(EPACT_ADD_TIMESTAMP, scalar)
EXPORT_STRING(EPACT_WORKDAYS_ADD, scalar)
EXPORT_STRING(EPACT_SERIES, table)
EXPORT_STRING(EPACT_DATES, table)
EXPORT_STRING(EPACT_RECURRENCE, table)
EXPORT_STRING(EPACT_HOLIDAYS, table)
EXPORT_STRING(EPACT_HOLIDAY_LIST, table)
EXPORT_STRING(EPACT_CALENDARS, table)
