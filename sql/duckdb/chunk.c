// Works out a scalar function for a chunk of rows, in the quickest way that its arguments allow.

#include "adapter.h"

typedef struct {
    const sql_scalar *function;
    sql_site *site;
    idx_t rows;
    input_column inputs[SQL_MAX_ARGUMENTS];
    output_column output;
    // Those of the current row.
    sql_value arguments[SQL_MAX_ARGUMENTS];
} chunk_call;

static bool call_with_varying_settings(chunk_call *call) {
    for (idx_t row = 0; row < call->rows; row++) {
        sql_value result;
        if (!read_arguments(call->inputs, call->site, row, call->arguments) ||
            sql_call(call->function, call->site, call->arguments, &result) != EPACT_OK) {
            return false;
        }
        write_row(&call->output, row, &result);
    }
    return true;
}

// False means that they vary, or that they are wrong, which is no error if every date is NULL.
static bool open_shared_settings(chunk_call *call) {
    for (int position = 0; position < call->site->argument_count; position++) {
        const input_column *input = &call->inputs[position];
        if (sql_is_setting(input->wanted) && !is_uniform(input, call->rows)) {
            return false;
        }
    }
    return read_arguments(call->inputs, call->site, 0, call->arguments) &&
           sql_site_open_settings(call->site, call->arguments) == EPACT_OK;
}

static bool call_for_row(chunk_call *call, idx_t row) {
    for (int index = 0; index < call->site->data_count; index++) {
        int position = call->site->data[index];
        call->arguments[position] = read_row(&call->inputs[position], row);
        if (call->arguments[position].form == SQL_NULL) {
            write_null(call->output.vector, row);
            return true;
        }
    }
    sql_value result;
    if (sql_call_again(call->function, call->site, call->arguments, &result) != EPACT_OK) {
        return false;
    }
    write_row(&call->output, row, &result);
    return true;
}

static bool call_by_rows(chunk_call *call, idx_t first, idx_t count) {
    for (idx_t row = first; row < first + count; row++) {
        if (!call_for_row(call, row)) {
            return false;
        }
    }
    return true;
}

// The next two loops serve the usual columns of a function that writes or reads text. Their rows
// need no conversion, so they go straight to the function. One that fails is done again in full.

static bool write_dates(chunk_call *call, int position) {
    const int32_t *days = call->inputs[position].data;
    sql_value *date = &call->arguments[position];
    *date = sql_number(0);
    for (idx_t row = 0; row < call->rows; row++) {
        sql_value text;
        date->number = SQL_UNIX_EPOCH + days[row];
        if (!is_null(&call->inputs[position], row) && is_finite_date(days[row]) &&
            call->function->row(call->site, call->arguments, &text) == EPACT_OK) {
            write_text(&call->output, row, text.text);
        } else if (call_for_row(call, row)) {
            *date = sql_number(0);
        } else {
            return false;
        }
    }
    return true;
}

static bool read_dates(chunk_call *call, int position) {
    const duckdb_string_t *strings = call->inputs[position].data;
    for (idx_t row = 0; row < call->rows; row++) {
        sql_value date;
        if (is_null(&call->inputs[position], row)) {
            write_null(call->output.vector, row);
            continue;
        }
        call->arguments[position].text = text_of(&strings[row]);
        if (call->function->row(call->site, call->arguments, &date) == EPACT_OK &&
            sql_span_holds(duckdb_engine.dates, date.number)) {
            ((int32_t *)call->output.data)[row] = (int32_t)(date.number - SQL_UNIX_EPOCH);
        } else if (!call_for_row(call, row)) {
            return false;
        }
    }
    return true;
}

// The usual size of a chunk.
enum { BLOCK_ROWS = 2048 };

// A run of rows, as the library's column functions take them.
typedef struct {
    sql_block arguments;
    idx_t first;
    // The rows that must be done singly, which finds out whether each is NULL, infinite, text or an
    // error. Meanwhile a harmless value stands in for each.
    bool has_odd_rows;
    bool is_odd[BLOCK_ROWS];
    int32_t dates[2][BLOCK_ROWS];
    int64_t counts[BLOCK_ROWS];
} row_block;

static void mark_odd(row_block *block, size_t index) {
    for (size_t other = 0; !block->has_odd_rows && other < block->arguments.rows; other++) {
        block->is_odd[other] = false;
    }
    block->has_odd_rows = block->is_odd[index] = true;
}

static bool are_finite(const int32_t *days, size_t count) {
    // With no branch in it, the loop is vectorized.
    int infinities = 0;
    for (size_t index = 0; index < count; index++) {
        infinities |= !is_finite_date(days[index]);
    }
    return infinities == 0;
}

static const int32_t *gather_dates(row_block *block, const input_column *column, int32_t *copy) {
    enum { DAY_IN_2020 = 18262 };
    if (column->type == DUCKDB_TYPE_DATE && column->validity == NULL) {
        const int32_t *stored = (const int32_t *)column->data + block->first;
        if (are_finite(stored, block->arguments.rows)) {
            return stored;
        }
    }
    for (size_t index = 0; index < block->arguments.rows; index++) {
        sql_value date = read_row(column, block->first + index);
        bool is_plain = date.form == SQL_NUMBER && date.clock != SQL_TIME_AND_OFFSET &&
                        !sql_is_infinite(date.number);
        copy[index] = is_plain ? (int32_t)(date.number - SQL_UNIX_EPOCH) : DAY_IN_2020;
        if (!is_plain) {
            mark_odd(block, index);
        }
    }
    return copy;
}

static void gather_counts(row_block *block, const input_column *column) {
    sql_value shared = read_row(column, 0);
    if (shared.form == SQL_NUMBER && is_uniform(column, block->first + block->arguments.rows)) {
        block->arguments.count = shared.number;
        return;
    }
    block->arguments.counts = block->counts;
    for (size_t index = 0; index < block->arguments.rows; index++) {
        sql_value count = read_row(column, block->first + index);
        block->counts[index] = count.number;
        if (count.form != SQL_NUMBER) {
            mark_odd(block, index);
        }
    }
}

static void gather(row_block *block, const chunk_call *call) {
    for (int index = 0, date = 0; index < call->site->data_count; index++) {
        const input_column *column = &call->inputs[call->site->data[index]];
        if (column->wanted == SQL_DATE) {
            block->arguments.dates[date] = gather_dates(block, column, block->dates[date]);
            date++;
        } else {
            gather_counts(block, column);
        }
    }
}

static bool call_for_block(chunk_call *call, idx_t first, size_t rows) {
    row_block block;
    block.arguments = (sql_block){.rows = rows};
    block.first = first;
    block.has_odd_rows = false;
    gather(&block, call);

    bool gives_dates = call->output.type == SQL_DATE;
    int32_t *dates = gives_dates ? (int32_t *)call->output.data + first : NULL;
    int64_t *numbers = gives_dates ? NULL : (int64_t *)call->output.data + first;
    size_t first_failed = SIZE_MAX;
    call->function->column(call->site->settings, &block.arguments,
                           gives_dates ? (void *)dates : numbers, &first_failed);
    if (first_failed == SIZE_MAX) {
        return call_by_rows(call, first, rows);
    }
    if (first_failed == rows && !block.has_odd_rows && (!gives_dates || are_finite(dates, rows))) {
        return true;
    }
    for (size_t index = 0; index < rows; index++) {
        bool is_answered =
            gives_dates ? is_finite_date(dates[index]) : numbers[index] != EPACT_FIXED_NONE;
        bool is_odd = block.has_odd_rows && block.is_odd[index];
        if ((is_odd || !is_answered) && !call_for_row(call, first + index)) {
            return false;
        }
    }
    return true;
}

static bool call_by_blocks(chunk_call *call) {
    for (idx_t first = 0; first < call->rows; first += BLOCK_ROWS) {
        idx_t left = call->rows - first;
        if (!call_for_block(call, first, left < BLOCK_ROWS ? left : BLOCK_ROWS)) {
            return false;
        }
    }
    return true;
}

bool call_for_rows(const sql_scalar *function, sql_site *site, duckdb_data_chunk input,
                   duckdb_vector output) {
    chunk_call call = {
        .function = function,
        .site = site,
        .rows = duckdb_data_chunk_get_size(input),
        .output = open_output(output, function->result),
    };
    open_inputs(input, site, call.inputs);
    if (call.rows < 2 || !open_shared_settings(&call)) {
        return call_with_varying_settings(&call);
    }
    if (function->column != NULL) {
        return call_by_blocks(&call);
    }
    const input_column *first = &call.inputs[site->data[0]];
    if (function->result == SQL_TEXT && site->data_count == 1 && first->type == DUCKDB_TYPE_DATE) {
        return write_dates(&call, site->data[0]);
    }
    if (function->result == SQL_DATE && site->data_count == 1 && first->wanted == SQL_TEXT) {
        return read_dates(&call, site->data[0]);
    }
    return call_by_rows(&call, 0, call.rows);
}
