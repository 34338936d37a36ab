// Reads MariaDB's arguments as the shared values. A DATE or a DATETIME arrives as ISO text.

#include "adapter.h"

#include <string.h>

#include "integers.h"

// The fixed days of 0001-01-01 and 9999-12-31.
#define YEARS_1_TO_9999 {1, 3652059}

const sql_engine mariadb_engine = {
    .name = "MariaDB",
    .dates = YEARS_1_TO_9999,
    .timestamps = YEARS_1_TO_9999,
};

void request_types(const sql_signature *signature, UDF_ARGS *given) {
    for (unsigned position = 0; position < given->arg_count; position++) {
        sql_type wanted = signature->parameters[position].type;
        // As text, a fraction is not rounded and a large unsigned number does not wrap. But a flag
        // may be a BIT, whose text is no digit, and a number must not pass for a date.
        bool keeps_type = sql_is_temporal(wanted) ||
                          (wanted == SQL_FLAG && given->arg_type[position] == INT_RESULT);
        if (!keeps_type) {
            given->arg_type[position] = STRING_RESULT;
        }
    }
}

// It stands for no date, and MariaDB's own functions give NULL for it.
static bool is_zero_date(sql_text text) {
    static const char ZERO[] = "0000-00-00 00:00:00.000000";
    return text.length >= sizeof "0000-00-00" - 1 && text.length < sizeof ZERO &&
           memcmp(text.bytes, ZERO, text.length) == 0;
}

static sql_value read_argument(sql_type wanted, enum Item_result type, sql_text stored) {
    if (stored.bytes == NULL) {
        return sql_null();
    }
    if (type != STRING_RESULT) {
        return wanted == SQL_FLAG ? sql_number(*(const long long *)stored.bytes) : sql_unusable();
    }
    if (wanted == SQL_INTEGER || wanted == SQL_FLAG) {
        return sql_integer_from_text(stored);
    }
    bool is_null = sql_is_temporal(wanted) && is_zero_date(stored);
    return is_null ? sql_null() : sql_string(stored.bytes, stored.length);
}

void read_arguments(const sql_site *site, const UDF_ARGS *given, sql_value *out) {
    for (int position = 0; position < site->argument_count; position++) {
        out[position] =
            read_argument(site->signature->parameters[position].type, given->arg_type[position],
                          (sql_text){given->args[position], given->lengths[position]});
    }
}
