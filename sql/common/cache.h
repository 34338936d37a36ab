// Keeps opened settings for later rows.

#ifndef EPACT_SQL_CACHE_H
#define EPACT_SQL_CACHE_H

#include "settings.h"

// Enough for a column that names every calendar.
#define SQL_CACHE_SIZE 64

typedef struct sql_cache_entry sql_cache_entry;

// The settings that one function has been called with. When it is full, the oldest make way. A
// zeroed cache is empty.
typedef struct {
    sql_cache_entry *entries[SQL_CACHE_SIZE];
    const sql_cache_entry *latest;
    size_t next_slot;
} sql_cache;

// Finds or opens the settings among `count` arguments, none of which is SQL_NULL. They last until
// the cache is next used. NULL means failure.
const sql_settings *sql_cache_find(sql_cache *cache, const sql_signature *signature,
                                   const sql_value *arguments, int count, epact_error *error);

void sql_cache_clear(sql_cache *cache);

#endif
