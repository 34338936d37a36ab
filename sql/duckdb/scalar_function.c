// Registers the scalar functions, and lends each call a site.

#include "adapter.h"

#include <pthread.h>
#include <stdlib.h>

typedef struct registration registration;

typedef struct pooled_site {
    sql_site site;
    registration *owner;
    struct pooled_site *next;
} pooled_site;

// One function with one number of arguments. This version of DuckDB's API has no state for a query
// or a thread, so a thread borrows a site for each chunk. There are never more sites than threads.
struct registration {
    const sql_scalar *function;
    int argument_count;
    pthread_mutex_t lock;
    pooled_site *idle;
};

static pooled_site *borrow_site(registration *self) {
    pthread_mutex_lock(&self->lock);
    pooled_site *pooled = self->idle;
    if (pooled != NULL) {
        self->idle = pooled->next;
    }
    pthread_mutex_unlock(&self->lock);
    if (pooled == NULL && (pooled = malloc(sizeof *pooled)) != NULL) {
        sql_site_init(&pooled->site, &duckdb_engine, &self->function->signature,
                      self->argument_count);
        pooled->owner = self;
    }
    return pooled;
}

static void return_site(pooled_site **borrowed) {
    pooled_site *pooled = *borrowed;
    if (pooled != NULL) {
        pthread_mutex_lock(&pooled->owner->lock);
        pooled->next = pooled->owner->idle;
        pooled->owner->idle = pooled;
        pthread_mutex_unlock(&pooled->owner->lock);
    }
}

static void unregister(void *data) {
    registration *self = data;
    while (self->idle != NULL) {
        pooled_site *pooled = self->idle;
        self->idle = pooled->next;
        sql_site_clear(&pooled->site);
        free(pooled);
    }
    pthread_mutex_destroy(&self->lock);
    free(self);
}

static void call_for_chunk(duckdb_function_info info, duckdb_data_chunk input,
                           duckdb_vector output) {
    registration *self = duckdb_scalar_function_get_extra_info(info);
    __attribute__((cleanup(return_site))) pooled_site *pooled = borrow_site(self);
    if (pooled == NULL) {
        duckdb_scalar_function_set_error(info, OUT_OF_MEMORY);
        return;
    }
    if (!call_for_rows(self->function, &pooled->site, input, output)) {
        duckdb_scalar_function_set_error(info, sql_site_message(&pooled->site).text);
    }
}

static bool add_overload(duckdb_scalar_function_set set, const sql_scalar *function, int count) {
    registration *self = malloc(sizeof *self);
    if (self == NULL) {
        return false;
    }
    *self = (registration){.function = function, .argument_count = count};
    pthread_mutex_init(&self->lock, NULL);
    duckdb_scalar_function scalar =
        declare_scalar(&function->signature, count, result_type(function->result));
    duckdb_scalar_function_set_extra_info(scalar, self, unregister);
    duckdb_scalar_function_set_function(scalar, call_for_chunk);
    bool is_added = duckdb_add_scalar_function_to_set(set, scalar) == DuckDBSuccess;
    duckdb_destroy_scalar_function(&scalar);
    return is_added;
}

bool register_scalar(duckdb_connection connection, const sql_scalar *function) {
    const sql_signature *signature = &function->signature;
    duckdb_scalar_function_set set = duckdb_create_scalar_function_set(signature->name);
    bool is_whole = true;
    for (int count = signature->fewest; count <= signature->most; count++) {
        is_whole &= add_overload(set, function, count);
    }
    bool is_registered =
        is_whole && duckdb_register_scalar_function_set(connection, set) == DuckDBSuccess;
    duckdb_destroy_scalar_function_set(&set);
    return is_registered;
}
