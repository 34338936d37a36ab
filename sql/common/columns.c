#include "columns.h"

void sql_part_column(const sql_settings *with, const sql_block *block, void *out, size_t *failed) {
    epact_get_part_column_date32(with->calendar, block->dates[0], block->rows, with->part, out,
                                 failed);
}

void sql_add_column(const sql_settings *with, const sql_block *block, void *out, size_t *failed) {
    if (block->counts == NULL) {
        epact_add_column_date32(with->calendar, block->dates[0], block->rows, block->count,
                                with->unit, EPACT_OVERFLOW_CLAMP, out, failed);
    } else {
        epact_add_each_column_date32(with->calendar, block->dates[0], block->counts, block->rows,
                                     with->unit, EPACT_OVERFLOW_CLAMP, out, failed);
    }
}

void sql_diff_column(const sql_settings *with, const sql_block *block, void *out, size_t *failed) {
    epact_diff_column_date32(with->calendar, block->dates[0], block->dates[1], block->rows,
                             with->unit, out, failed);
}

void sql_first_day_column(const sql_settings *with, const sql_block *block, void *out,
                          size_t *failed) {
    epact_floor_column_date32(with->calendar, block->dates[0], block->rows, with->interval, out,
                              failed);
}

void sql_last_day_column(const sql_settings *with, const sql_block *block, void *out,
                         size_t *failed) {
    epact_last_day_column_date32(with->calendar, block->dates[0], block->rows, with->interval, out,
                                 failed);
}
