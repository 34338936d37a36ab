// A place from which one function is called, row after row, by one thread at a time.

#ifndef EPACT_SQL_SITE_H
#define EPACT_SQL_SITE_H

#include "buffer.h"
#include "cache.h"

typedef struct {
    const sql_engine *engine;
    const sql_signature *signature;
    int argument_count;
    // The positions of the arguments that are not settings.
    int data[SQL_MAX_ARGUMENTS];
    int data_count;
    // Those of the current call.
    const sql_settings *settings;
    sql_cache cache;
    // Holds the latest text result, or the latest list of closed days.
    sql_buffer buffer;
    // Why the latest call failed.
    epact_error error;
} sql_site;

void sql_site_init(sql_site *site, const sql_engine *engine, const sql_signature *signature,
                   int argument_count);

// Empties a site, for calls with another number of arguments.
void sql_site_reset(sql_site *site, int argument_count);

// Frees what a site holds.
void sql_site_clear(sql_site *site);

// The three steps that begin a call, in order.

static inline bool sql_site_has_null(const sql_site *site, const sql_value *arguments) {
    for (int position = 0; position < site->argument_count; position++) {
        if (arguments[position].form == SQL_NULL) {
            return true;
        }
    }
    return false;
}

// Sets `site->settings`.
static inline epact_status sql_site_open_settings(sql_site *site, const sql_value *arguments) {
    site->settings = sql_cache_find(&site->cache, site->signature, arguments, site->argument_count,
                                    &site->error);
    return site->settings == NULL ? site->error.status : EPACT_OK;
}

// Refuses dirty and unusable arguments, and turns dates that are text into fixed days. `*infinity`
// receives a date that is infinite, or else 0.
epact_status sql_site_read_data(sql_site *site, sql_value *arguments, int64_t *infinity);

// Writes a date by the settings' format, or plainly if they have none. The text is in the buffer.
epact_status sql_site_write(sql_site *site, const sql_value *date, sql_value *out);

// The latest failure as the database should report it, after the function's name.
typedef struct {
    char text[32 + sizeof(epact_error)];
} sql_message;

sql_message sql_site_message(const sql_site *site);

#endif
