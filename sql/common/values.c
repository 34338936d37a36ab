#include "values.h"

#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>

epact_status sql_fail(epact_error *error, epact_status status, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(error->message, sizeof error->message, format, arguments);
    va_end(arguments);
    error->offset = 0;
    return error->status = status;
}

epact_status sql_fail_plainly(epact_error *error, epact_status status) {
    return sql_fail(error, status, "%s", epact_status_message(status));
}

epact_status sql_fail_for_memory(epact_error *error) {
    return sql_fail(error, EPACT_ERROR_NO_MEMORY, "out of memory");
}

epact_status sql_check_argument_count(const sql_signature *signature, int count,
                                      epact_error *error) {
    if (signature->fewest <= count && count <= signature->most) {
        return EPACT_OK;
    }
    if (signature->fewest == signature->most) {
        return sql_fail(error, EPACT_ERROR_BAD_ARGUMENT, "it takes %d arguments", signature->most);
    }
    return sql_fail(error, EPACT_ERROR_BAD_ARGUMENT, "it takes %d to %d arguments",
                    signature->fewest, signature->most);
}

epact_status sql_check_int32(const char *name, int64_t number, epact_error *error) {
    if (INT32_MIN <= number && number <= INT32_MAX) {
        return EPACT_OK;
    }
    return sql_fail(error, EPACT_ERROR_OUT_OF_RANGE, "%s %" PRId64 " is out of range", name,
                    number);
}

sql_value sql_from_datetime(const epact_datetime *datetime) {
    int64_t seconds = (datetime->hour * 60 + datetime->minute) * 60 + datetime->second;
    return sql_timestamp(seconds * SQL_NANOSECONDS_PER_SECOND + datetime->nanosecond,
                         SQL_NANOSECONDS_PER_SECOND, datetime->fixed);
}

epact_datetime sql_datetime_of(const sql_value *timestamp) {
    int32_t seconds = (int32_t)(timestamp->nanosecond_of_day / SQL_NANOSECONDS_PER_SECOND);
    return (epact_datetime){timestamp->number, seconds / 3600, seconds / 60 % 60, seconds % 60,
                            (int32_t)(timestamp->nanosecond_of_day % SQL_NANOSECONDS_PER_SECOND)};
}

epact_status sql_instant_of(const sql_value *timestamp, epact_instant *out) {
    epact_datetime datetime = sql_datetime_of(timestamp);
    return epact_instant_from_datetime(&datetime, (int32_t)timestamp->offset, out);
}
