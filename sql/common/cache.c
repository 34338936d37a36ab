#include "cache.h"

#include <stdlib.h>
#include <string.h>

// A copy of one setting, and the argument that it came from.
typedef struct {
    int position;
    sql_form form;
    char *text;
    size_t length;
} key;

struct sql_cache_entry {
    sql_settings settings;
    int key_count;
    key keys[SQL_MAX_ARGUMENTS];
};

static void free_entry(sql_cache_entry *entry) {
    if (entry == NULL) {
        return;
    }
    sql_settings_close(&entry->settings);
    for (int index = 0; index < entry->key_count; index++) {
        free(entry->keys[index].text);
    }
    free(entry);
}

static inline bool matches(const sql_cache_entry *entry, const sql_value *arguments) {
    if (entry == NULL) {
        return false;
    }
    for (const key *known = entry->keys; known < entry->keys + entry->key_count; known++) {
        const sql_value *given = &arguments[known->position];
        if (given->form != known->form || given->text.length != known->length ||
            (known->length > 0 && memcmp(given->text.bytes, known->text, known->length) != 0)) {
            return false;
        }
    }
    return true;
}

// Adds a copy of a setting, with a NUL after it, to the entry's keys, and points `given` at that.
static epact_status add_key(sql_cache_entry *entry, int position, const sql_field *parameter,
                            sql_value *given, epact_error *error) {
    size_t length = given->text.length;
    if (sql_is_text(parameter->type) && length > EPACT_MAX_TEXT) {
        return sql_fail(error, EPACT_ERROR_TOO_LONG, "%s is longer than %d bytes", parameter->name,
                        EPACT_MAX_TEXT);
    }
    if (given->form == SQL_STRING && memchr(given->text.bytes, '\0', length) != NULL) {
        return sql_fail(error, EPACT_ERROR_SYNTAX, "%s must not hold a NUL byte", parameter->name);
    }
    char *text = calloc(length + 1, 1);
    if (text == NULL) {
        return sql_fail_for_memory(error);
    }
    entry->keys[entry->key_count++] = (key){position, given->form, text, length};
    given->text.bytes = length == 0 ? text : memcpy(text, given->text.bytes, length);
    return EPACT_OK;
}

static epact_status open_entry(sql_cache_entry *entry, const sql_signature *signature,
                               const sql_value *arguments, int count, epact_error *error) {
    sql_value given[SQL_TYPE_COUNT] = {0};
    for (int position = 0; position < count; position++) {
        const sql_field *parameter = &signature->parameters[position];
        if (!sql_is_setting(parameter->type)) {
            continue;
        }
        given[parameter->type] = arguments[position];
        if (add_key(entry, position, parameter, &given[parameter->type], error) != EPACT_OK) {
            return error->status;
        }
    }
    return sql_settings_open(signature, given, &entry->settings, error);
}

// Out of line, to keep the path of a repeated setting short.
__attribute__((noinline)) static const sql_cache_entry *
find_or_open(sql_cache *cache, const sql_signature *signature, const sql_value *arguments,
             int count, epact_error *error) {
    for (size_t slot = 0; slot < SQL_CACHE_SIZE; slot++) {
        if (matches(cache->entries[slot], arguments)) {
            return cache->entries[slot];
        }
    }
    sql_cache_entry *entry = calloc(1, sizeof *entry);
    if (entry == NULL) {
        sql_fail_for_memory(error);
        return NULL;
    }
    if (open_entry(entry, signature, arguments, count, error) != EPACT_OK) {
        free_entry(entry);
        return NULL;
    }
    free_entry(cache->entries[cache->next_slot]);
    cache->entries[cache->next_slot] = entry;
    cache->next_slot = (cache->next_slot + 1) % SQL_CACHE_SIZE;
    return entry;
}

const sql_settings *sql_cache_find(sql_cache *cache, const sql_signature *signature,
                                   const sql_value *arguments, int count, epact_error *error) {
    if (!matches(cache->latest, arguments)) {
        cache->latest = find_or_open(cache, signature, arguments, count, error);
    }
    return cache->latest == NULL ? NULL : &cache->latest->settings;
}

void sql_cache_clear(sql_cache *cache) {
    for (size_t slot = 0; slot < SQL_CACHE_SIZE; slot++) {
        free_entry(cache->entries[slot]);
    }
    *cache = (sql_cache){0};
}
