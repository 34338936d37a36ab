// Arrays that come from and go to another library, without a copy.

#include <stdlib.h>
#include <string.h>

#include "columns.h"

// The three structs of Apache Arrow's C data interface and C stream interface, whose specification
// has every implementation declare them for itself.
struct ArrowSchema {
    const char *format, *name, *metadata;
    int64_t flags, n_children;
    struct ArrowSchema **children, *dictionary;
    void (*release)(struct ArrowSchema *);
    void *private_data;
};

struct ArrowArray {
    int64_t length, null_count, offset, n_buffers, n_children;
    const void **buffers;
    struct ArrowArray **children, *dictionary;
    void (*release)(struct ArrowArray *);
    void *private_data;
};

struct ArrowArrayStream {
    int (*get_schema)(struct ArrowArrayStream *, struct ArrowSchema *out);
    int (*get_next)(struct ArrowArrayStream *, struct ArrowArray *out);
    const char *(*get_last_error)(struct ArrowArrayStream *);
    void (*release)(struct ArrowArrayStream *);
    void *private_data;
};

enum { ARROW_FLAG_NULLABLE = 2, MOST_BUFFERS = 3 };

typedef struct {
    epact_py_array summary;
    struct ArrowSchema schema;
    struct ArrowArray array;
} holder;

static epact_py_array *summarize(holder *held) {
    held->summary = (epact_py_array){
        .schema = &held->schema,
        .array = &held->array,
        .format = held->schema.format,
        .buffers = held->array.buffers,
        .buffer_count = (size_t)held->array.n_buffers,
        .length = (size_t)held->array.length,
        .offset = (size_t)held->array.offset,
    };
    return &held->summary;
}

void epact_py_array_free(epact_py_array *array) {
    holder *held = (holder *)array;
    if (held->array.release != NULL) {
        held->array.release(&held->array);
    }
    if (held->schema.release != NULL) {
        held->schema.release(&held->schema);
    }
    free(held);
}

epact_py_array *epact_py_import(void *stream) {
    struct ArrowArrayStream *source = stream;
    holder *held = calloc(1, sizeof *held);
    if (held == NULL) {
        return NULL;
    }
    if (source->get_schema(source, &held->schema) || source->get_next(source, &held->array)) {
        epact_py_array_free(&held->summary);
        return NULL;
    }
    if (held->array.release == NULL) {
        held->array = (struct ArrowArray){0};
    }
    return summarize(held);
}

static void release_schema(struct ArrowSchema *schema) {
    free(schema->private_data);
    schema->release = NULL;
}

static void release_array(struct ArrowArray *array) {
    void **buffers = array->private_data;
    for (int at = 0; at < MOST_BUFFERS; at++) {
        epact_py_free(buffers[at]);
    }
    free(buffers);
    array->release = NULL;
}

epact_py_array *epact_py_export(const char *format, size_t length, size_t nulls,
                                void *const *buffers, size_t buffer_count) {
    holder *held = malloc(sizeof *held);
    char *own_format = malloc(strlen(format) + 1);
    void **own_buffers = calloc(MOST_BUFFERS, sizeof *own_buffers);
    if (held == NULL || own_format == NULL || own_buffers == NULL) {
        free(held);
        free(own_format);
        free(own_buffers);
        return NULL;
    }
    held->schema = (struct ArrowSchema){
        .format = strcpy(own_format, format),
        .name = "",
        .flags = ARROW_FLAG_NULLABLE,
        .release = release_schema,
        .private_data = own_format,
    };
    held->array = (struct ArrowArray){
        .length = (int64_t)length,
        .null_count = (int64_t)nulls,
        .n_buffers = (int64_t)buffer_count,
        .buffers = memcpy(own_buffers, buffers, buffer_count * sizeof *buffers),
        .release = release_array,
        .private_data = own_buffers,
    };
    return summarize(held);
}
