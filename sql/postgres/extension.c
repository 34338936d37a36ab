// The PostgreSQL extension's functions. Each call in a query keeps a site in `fn_extra`.

#include "convert.h"

#include <access/htup_details.h>
#include <executor/executor.h>
#include <funcapi.h>
#include <miscadmin.h>
#include <utils/builtins.h>
#include <utils/timestamp.h>

#include "scalars.h"
#include "tables.h"

PG_MODULE_MAGIC;

typedef struct {
    sql_site site;
    Oid types[SQL_MAX_ARGUMENTS];
    bool has_constant_settings;
    // Those of the latest row.
    sql_value arguments[SQL_MAX_ARGUMENTS];
} scalar_call;

typedef struct {
    sql_cursor cursor;
    Oid types[SQL_MAX_ARGUMENTS];
    // NULL if a row is a single value.
    TupleDesc row_type;
    bool is_running;
} table_call;

static void clear_site(void *site) { sql_site_clear(site); }
static void clear_cursor(void *cursor) { sql_cursor_clear(cursor); }

// Frees a call's handles when the query ends, however it ends.
static void clear_with_query(FunctionCallInfo fcinfo, MemoryContextCallbackFunction clear,
                             void *holder) {
    MemoryContext query = fcinfo->flinfo->fn_mcxt;
    MemoryContextCallback *callback = MemoryContextAlloc(query, sizeof *callback);
    *callback = (MemoryContextCallback){.func = clear, .arg = holder};
    MemoryContextRegisterResetCallback(query, callback);
}

static scalar_call *new_scalar_call(FunctionCallInfo fcinfo, const sql_scalar *function) {
    scalar_call *call = MemoryContextAlloc(fcinfo->flinfo->fn_mcxt, sizeof *call);
    find_argument_types(fcinfo, &function->signature, call->types);
    call->has_constant_settings = has_constant_settings(fcinfo, &function->signature);
    sql_site_init(&call->site, &postgres_engine, &function->signature, PG_NARGS());
    clear_with_query(fcinfo, clear_site, &call->site);
    return call;
}

static epact_status work_out(FunctionCallInfo fcinfo, const sql_scalar *function, scalar_call *call,
                             sql_value *out) {
    if (!call->has_constant_settings || call->site.settings == NULL) {
        read_arguments(fcinfo, &call->site, call->types, call->arguments);
        return sql_call(function, &call->site, call->arguments, out);
    }
    for (int index = 0; index < call->site.data_count; index++) {
        int position = call->site.data[index];
        call->arguments[position] = read_argument(function->signature.parameters[position].type,
                                                  call->types[position], PG_GETARG_DATUM(position));
    }
    return sql_call_again(function, &call->site, call->arguments, out);
}

static Datum call_scalar(FunctionCallInfo fcinfo, sql_scalar_id id) {
    const sql_scalar *function = &sql_scalars[id];
    if (fcinfo->flinfo->fn_extra == NULL) {
        fcinfo->flinfo->fn_extra = new_scalar_call(fcinfo, function);
    }
    scalar_call *call = fcinfo->flinfo->fn_extra;
    sql_value result;
    if (work_out(fcinfo, function, call, &result) != EPACT_OK) {
        raise_failure(&call->site);
    }
    return to_datum(function->result, &result, &fcinfo->isnull);
}

// Moves an instant by the session's clock, as adding an interval to a timestamptz does.
static Datum add_to_instant(FunctionCallInfo fcinfo, sql_scalar_id id) {
    enum { INSTANT = 1, COUNT };
    Datum local = call_scalar(fcinfo, id);
    // A time that the clocks showed twice must not change for the other.
    return PG_GETARG_INT64(COUNT) == 0 ? PG_GETARG_DATUM(INSTANT)
                                       : DirectFunctionCall1(timestamp_timestamptz, local);
}

static table_call *new_table_call(FunctionCallInfo fcinfo, const sql_table *table) {
    MemoryContext caller = MemoryContextSwitchTo(fcinfo->flinfo->fn_mcxt);
    table_call *call = palloc0(sizeof *call);
    find_argument_types(fcinfo, &table->signature, call->types);
    if (get_call_result_type(fcinfo, NULL, &call->row_type) == TYPEFUNC_COMPOSITE) {
        call->row_type = BlessTupleDesc(call->row_type);
    }
    if ((call->row_type == NULL ? 1 : call->row_type->natts) != table->column_count) {
        elog(ERROR, "%s is declared with the wrong number of columns", table->signature.name);
    }
    sql_cursor_init(&call->cursor, &postgres_engine, table, PG_NARGS());
    clear_with_query(fcinfo, clear_cursor, &call->cursor);
    MemoryContextSwitchTo(caller);
    return call;
}

// Called when the executor abandons a scan, as it does under LIMIT.
static void stop_scan(Datum call) { ((table_call *)DatumGetPointer(call))->is_running = false; }

static void start_scan(FunctionCallInfo fcinfo, table_call *call, ExprContext *scan) {
    sql_value arguments[SQL_MAX_ARGUMENTS];
    read_arguments(fcinfo, &call->cursor.site, call->types, arguments);
    if (sql_cursor_start(&call->cursor, arguments) != EPACT_OK) {
        raise_failure(&call->cursor.site);
    }
    RegisterExprContextCallback(scan, stop_scan, PointerGetDatum(call));
    call->is_running = true;
}

static Datum next_row(table_call *call, bool *is_null) {
    const sql_table *table = call->cursor.table;
    sql_value columns[SQL_MAX_COLUMNS];
    if (sql_cursor_next(&call->cursor, columns) != EPACT_OK) {
        raise_failure(&call->cursor.site);
    }
    if (call->row_type == NULL) {
        return to_datum(table->columns[0].type, &columns[0], is_null);
    }
    Datum datums[SQL_MAX_COLUMNS];
    bool nulls[SQL_MAX_COLUMNS];
    for (int column = 0; column < table->column_count; column++) {
        datums[column] = to_datum(table->columns[column].type, &columns[column], &nulls[column]);
    }
    return HeapTupleGetDatum(heap_form_tuple(call->row_type, datums, nulls));
}

// Gives a row for each call. PostgreSQL's SRF_ macros would drop `fn_extra` after every scan, and
// so open the calendar again for each row of a lateral join.
static Datum call_table(FunctionCallInfo fcinfo, sql_table_id id) {
    ReturnSetInfo *set = (ReturnSetInfo *)fcinfo->resultinfo;
    if (set == NULL || !IsA(set, ReturnSetInfo)) {
        ereport(ERROR, errcode(ERRCODE_FEATURE_NOT_SUPPORTED),
                errmsg("set-valued function called in context that cannot accept a set"));
    }
    CHECK_FOR_INTERRUPTS();
    if (fcinfo->flinfo->fn_extra == NULL) {
        fcinfo->flinfo->fn_extra = new_table_call(fcinfo, sql_tables[id]);
    }
    table_call *call = fcinfo->flinfo->fn_extra;
    if (!call->is_running) {
        start_scan(fcinfo, call, set->econtext);
    }
    if (sql_cursor_has_next(&call->cursor)) {
        set->isDone = ExprMultipleResult;
        return next_row(call, &fcinfo->isnull);
    }
    UnregisterExprContextCallback(set->econtext, stop_scan, PointerGetDatum(call));
    call->is_running = false;
    set->isDone = ExprEndResult;
    PG_RETURN_NULL();
}

#define EXPORT(symbol, call, id) \
    PG_FUNCTION_INFO_V1(symbol); \
    Datum symbol(PG_FUNCTION_ARGS) { return call(fcinfo, id); }

EXPORT(epact_pg_part, call_scalar, SQL_EPACT_PART)
EXPORT(epact_pg_make_date, call_scalar, SQL_EPACT_MAKE_DATE)
EXPORT(epact_pg_try_make_date, call_scalar, SQL_EPACT_TRY_MAKE_DATE)
EXPORT(epact_pg_text, call_scalar, SQL_EPACT_TEXT)
EXPORT(epact_pg_from_text, call_scalar, SQL_EPACT_FROM_TEXT)
EXPORT(epact_pg_try_from_text, call_scalar, SQL_EPACT_TRY_FROM_TEXT)
EXPORT(epact_pg_add, call_scalar, SQL_EPACT_ADD)
EXPORT(epact_pg_diff, call_scalar, SQL_EPACT_DIFF)
EXPORT(epact_pg_trunc, call_scalar, SQL_EPACT_TRUNC)
EXPORT(epact_pg_last_day, call_scalar, SQL_EPACT_LAST_DAY)
EXPORT(epact_pg_format, call_scalar, SQL_EPACT_FORMAT)
EXPORT(epact_pg_parse, call_scalar, SQL_EPACT_PARSE)
EXPORT(epact_pg_try_parse, call_scalar, SQL_EPACT_TRY_PARSE)
EXPORT(epact_pg_parse_timestamp, call_scalar, SQL_EPACT_PARSE_TIMESTAMP)
EXPORT(epact_pg_try_parse_timestamp, call_scalar, SQL_EPACT_TRY_PARSE_TIMESTAMP)
EXPORT(epact_pg_read, call_scalar, SQL_EPACT_READ)
EXPORT(epact_pg_try_read, call_scalar, SQL_EPACT_TRY_READ)
EXPORT(epact_pg_style, call_scalar, SQL_EPACT_STYLE)
EXPORT(epact_pg_local, call_scalar, SQL_EPACT_LOCAL)
EXPORT(epact_pg_add_timestamp, call_scalar, SQL_EPACT_ADD_TIMESTAMP)
EXPORT(epact_pg_add_timestamptz, add_to_instant, SQL_EPACT_ADD_TIMESTAMP)
EXPORT(epact_pg_workdays_add, call_scalar, SQL_EPACT_WORKDAYS_ADD)
EXPORT(epact_pg_workdays_between, call_scalar, SQL_EPACT_WORKDAYS_BETWEEN)
EXPORT(epact_pg_series, call_table, SQL_EPACT_SERIES)
EXPORT(epact_pg_holidays, call_table, SQL_EPACT_HOLIDAYS)
EXPORT(epact_pg_dates, call_table, SQL_EPACT_DATES)
EXPORT(epact_pg_recurrence, call_table, SQL_EPACT_RECURRENCE)
EXPORT(epact_pg_holiday_list, call_table, SQL_EPACT_HOLIDAY_LIST)
EXPORT(epact_pg_calendars, call_table, SQL_EPACT_CALENDARS)
