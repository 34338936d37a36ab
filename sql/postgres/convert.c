#include "convert.h"

#include <catalog/pg_type.h>
#include <nodes/primnodes.h>
#include <utils/array.h>
#include <utils/builtins.h>
#include <utils/date.h>
#include <utils/lsyscache.h>
#include <utils/timestamp.h>

#include "driver_text.h"
#include "encoding.h"

// The fixed day of 2000-01-01, from which PostgreSQL counts.
#define EPOCH (SQL_UNIX_EPOCH + POSTGRES_EPOCH_JDATE - UNIX_EPOCH_JDATE)
#define FIXED_OF(julian_day) (EPOCH + (julian_day) - POSTGRES_EPOCH_JDATE)

const sql_engine postgres_engine = {
    .name = "PostgreSQL",
    .dates = {FIXED_OF(DATETIME_MIN_JULIAN), FIXED_OF(DATE_END_JULIAN - 1)},
    .timestamps = {FIXED_OF(DATETIME_MIN_JULIAN), FIXED_OF(TIMESTAMP_END_JULIAN - 1)},
    .is_typed = true,
    .has_session_zone = true,
};

static int64_t from_date(DateADT date) {
    if (DATE_NOT_FINITE(date)) {
        return DATE_IS_NOBEGIN(date) ? SQL_MINUS_INFINITY : SQL_INFINITY;
    }
    return EPOCH + date;
}

static sql_value from_timestamp(Timestamp timestamp) {
    if (TIMESTAMP_NOT_FINITE(timestamp)) {
        return sql_number(TIMESTAMP_IS_NOBEGIN(timestamp) ? SQL_MINUS_INFINITY : SQL_INFINITY);
    }
    return sql_timestamp(timestamp, USECS_PER_SEC, EPOCH);
}

// An instant, as a clock that shows `local` has it.
static sql_value from_instant(Datum instant, Datum local) {
    sql_value shown = from_timestamp(DatumGetTimestamp(local));
    if (sql_is_infinite(shown.number)) {
        return shown;
    }
    int64_t ahead = DatumGetTimestamp(local) - DatumGetTimestampTz(instant);
    return sql_with_offset(shown, ahead / USECS_PER_SEC);
}

static Datum parse_with(PGFunction input, sql_text text) {
    return DirectFunctionCall3(input, CStringGetDatum(pnstrdup(text.bytes, text.length)),
                               ObjectIdGetDatum(InvalidOid), Int32GetDatum(-1));
}

// A driver's text is on its program's clock, as PostgreSQL's own casts to date and timestamp take
// it. The offset is written out, so no setting of the session's has a say.
static sql_value read_temporal_text(sql_text text) {
    driver_form form = driver_form_of(text);
    if (form == NOT_FROM_A_DRIVER) {
        return sql_string(text.bytes, text.length);
    }
    sql_value value =
        from_instant(parse_with(timestamptz_in, text), parse_with(timestamp_in, text));
    value.clock = form == DRIVER_DATE ? SQL_NO_TIME : value.clock;
    return value;
}

static sql_value read_temporal(sql_type wanted, Oid type, Datum datum) {
    switch (type) {
    case DATEOID: return sql_number(from_date(DatumGetDateADT(datum)));
    case TIMESTAMPOID: return from_timestamp(DatumGetTimestamp(datum));
    case TIMESTAMPTZOID:
        // Only a day needs the session's zone.
        return from_instant(
            datum, wanted == SQL_DATE ? DirectFunctionCall1(timestamptz_timestamp, datum) : datum);
    case TEXTOID: return read_temporal_text(read_text(wanted, datum));
    default: return sql_unusable();
    }
}

static sql_value read_integer(Oid type, Datum datum) {
    switch (type) {
    case BOOLOID: return sql_number(DatumGetBool(datum));
    case INT2OID: return sql_number(DatumGetInt16(datum));
    case INT4OID: return sql_number(DatumGetInt32(datum));
    case INT8OID: return sql_number(DatumGetInt64(datum));
    default: return sql_unusable();
    }
}

// An array stores nothing for a NULL, so its data is just the dates that it has.
static sql_value read_dates(Datum datum) {
    ArrayType *array = DatumGetArrayTypeP(datum);
    size_t count = (ARR_SIZE(array) - ARR_DATA_OFFSET(array)) / sizeof(DateADT);
    return sql_days((const DateADT *)ARR_DATA_PTR(array), count, EPOCH);
}

sql_value read_argument(sql_type wanted, Oid type, Datum datum) {
    if (sql_is_temporal(wanted)) {
        return read_temporal(wanted, type, datum);
    }
    if (wanted == SQL_INTEGER || wanted == SQL_FLAG) {
        return read_integer(type, datum);
    }
    if (type == TEXTOID) {
        sql_text utf8 = read_text(wanted, datum);
        return sql_string(utf8.bytes, utf8.length);
    }
    if (type != DATEARRAYOID || wanted != SQL_CLOSED_DAYS) {
        elog(ERROR, "an epact function is declared with the wrong types");
    }
    return read_dates(datum);
}

void read_arguments(FunctionCallInfo fcinfo, const sql_site *site, const Oid *types,
                    sql_value *out) {
    for (int position = 0; position < site->argument_count; position++) {
        out[position] = read_argument(site->signature->parameters[position].type, types[position],
                                      PG_GETARG_DATUM(position));
    }
}

void find_argument_types(FunctionCallInfo fcinfo, const sql_signature *signature, Oid *types) {
    Oid *declared;
    int count;
    get_func_signature(fcinfo->flinfo->fn_oid, &declared, &count);
    if (count < signature->fewest || count > signature->most) {
        elog(ERROR, "%s is declared with the wrong number of arguments", signature->name);
    }
    for (int position = 0; position < count; position++) {
        types[position] = declared[position] == ANYOID
                              ? getBaseType(get_fn_expr_argtype(fcinfo->flinfo, position))
                              : declared[position];
    }
}

// get_fn_expr_arg_stable would also pass a PL/pgSQL variable, which can change between calls.
bool has_constant_settings(FunctionCallInfo fcinfo, const sql_signature *signature) {
    const Node *call = fcinfo->flinfo->fn_expr;
    if (call == NULL || !IsA(call, FuncExpr) ||
        list_length(((const FuncExpr *)call)->args) != PG_NARGS()) {
        return false;
    }
    for (int position = 0; position < PG_NARGS(); position++) {
        if (sql_is_setting(signature->parameters[position].type) &&
            !IsA(list_nth(((const FuncExpr *)call)->args, position), Const)) {
            return false;
        }
    }
    return true;
}

static Datum date_datum(int64_t fixed) {
    if (sql_is_infinite(fixed)) {
        return DateADTGetDatum(fixed < 0 ? DATEVAL_NOBEGIN : DATEVAL_NOEND);
    }
    return DateADTGetDatum((DateADT)(fixed - EPOCH));
}

static Datum timestamp_datum(const sql_value *value) {
    if (sql_is_infinite(value->number)) {
        return TimestampGetDatum(value->number < 0 ? DT_NOBEGIN : DT_NOEND);
    }
    return TimestampGetDatum(sql_microseconds_of(value, EPOCH));
}

Datum to_datum(sql_type type, const sql_value *value, bool *is_null) {
    *is_null = value->form == SQL_NULL;
    if (*is_null) {
        return (Datum)0;
    }
    switch (type) {
    case SQL_TEXT: return text_datum(value->text);
    case SQL_DATE: return date_datum(value->number);
    case SQL_TIMESTAMP: return timestamp_datum(value);
    default: return Int64GetDatum(value->number);
    }
}

static int sqlstate_of(epact_status status) {
    switch (status) {
    case EPACT_ERROR_YEAR:
    case EPACT_ERROR_MONTH:
    case EPACT_ERROR_WEEK:
    case EPACT_ERROR_DAY:
    case EPACT_ERROR_LEAP:
    case EPACT_ERROR_TIME:
    case EPACT_ERROR_OUT_OF_RANGE: return ERRCODE_DATETIME_FIELD_OVERFLOW;
    case EPACT_ERROR_SYNTAX:
    case EPACT_ERROR_MISMATCH: return ERRCODE_INVALID_DATETIME_FORMAT;
    case EPACT_ERROR_NO_MEMORY: return ERRCODE_OUT_OF_MEMORY;
    case EPACT_ERROR_INTERNAL: return ERRCODE_INTERNAL_ERROR;
    default: return ERRCODE_INVALID_PARAMETER_VALUE;
    }
}

void raise_failure(const sql_site *site) {
    sql_message message = sql_site_message(site);
    const char *words = message_text(message.text);
    ereport(ERROR, errcode(sqlstate_of(site->error.status)), errmsg("%s", words));
}
