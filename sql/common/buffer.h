// Memory that grows as it is needed. A zeroed buffer is empty.

#ifndef EPACT_SQL_BUFFER_H
#define EPACT_SQL_BUFFER_H

#include <stdbool.h>
#include <stdlib.h>

typedef struct {
    char *bytes;
    size_t capacity;
} sql_buffer;

// Makes room for `size` bytes, and keeps those that it holds. False means that memory ran out.
static inline bool sql_buffer_reserve(sql_buffer *buffer, size_t size) {
    if (size <= buffer->capacity) {
        return true;
    }
    size_t capacity = size > 2 * buffer->capacity ? size : 2 * buffer->capacity;
    char *bytes = realloc(buffer->bytes, capacity);
    if (bytes != NULL) {
        *buffer = (sql_buffer){bytes, capacity};
    }
    return bytes != NULL;
}

static inline void sql_buffer_clear(sql_buffer *buffer) {
    free(buffer->bytes);
    *buffer = (sql_buffer){NULL, 0};
}

#endif
