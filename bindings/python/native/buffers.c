// Buffers, and the bitmaps that mark nulls.

#define _DEFAULT_SOURCE

#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

#include "rows.h"

enum { ARROW_ALIGNMENT = 64, HUGE_PAGE = 2 << 20 };

void *epact_py_allocate(size_t count, size_t width) {
    size_t size;
    if (__builtin_mul_overflow(count, width, &size) || size > SIZE_MAX / 2) {
        return NULL;
    }
    bool is_large = size >= 2 * HUGE_PAGE;
    void *buffer;
    // An empty column still needs an address.
    if (posix_memalign(&buffer, is_large ? HUGE_PAGE : ARROW_ALIGNMENT, size + ARROW_ALIGNMENT)) {
        return NULL;
    }
#ifdef MADV_HUGEPAGE
    // Touching small pages for the first time would take longer than the conversion does.
    if (is_large) {
        madvise(buffer, size, MADV_HUGEPAGE);
    }
#endif
    return buffer;
}

void epact_py_free(void *buffer) {
    free(buffer);
}

void epact_py_fill(int64_t value, size_t width, size_t count, void *out) {
    for (size_t row = 0; row < count; row++) {
        if (width == sizeof(int32_t)) {
            ((int32_t *)out)[row] = (int32_t)value;
        } else {
            ((int64_t *)out)[row] = value;
        }
    }
}

static void make_null(uint8_t *valid, size_t row) {
    valid[row / 8] &= (uint8_t) ~(1u << row % 8);
}

void epact_py_merge_nulls(uint8_t *valid, size_t count, const uint8_t *other, size_t offset) {
    const uint8_t *bytes = other + offset / 8;
    unsigned shift = offset % 8;
    for (size_t at = 0; at < count / 8; at++) {
        // Without a shift, the next byte may lie past the end of the bitmap.
        unsigned next = shift == 0 ? 0 : bytes[at + 1];
        valid[at] &= (uint8_t)((bytes[at] | next << 8) >> shift);
    }
    for (size_t row = count - count % 8; row < count; row++) {
        if (!is_valid(other, offset + row)) {
            make_null(valid, row);
        }
    }
}

size_t epact_py_count_nulls(const uint8_t *valid, size_t count) {
    size_t nulls = 0, row = 0;
    for (; row + 64 <= count; row += 64) {
        uint64_t word;
        memcpy(&word, valid + row / 8, sizeof word);
        nulls += word == UINT64_MAX ? 0 : (size_t)__builtin_popcountll(~word);
    }
    for (; row < count; row++) {
        nulls += !is_valid(valid, row);
    }
    return nulls;
}

// Says whether a row holds the mark of failure, and clears the mark.
static bool take_failure(void *values, size_t width, size_t row) {
    if (width == sizeof(int32_t) && ((int32_t *)values)[row] == EPACT_DATE32_NONE) {
        ((int32_t *)values)[row] = 0;
        return true;
    }
    if (width == sizeof(int64_t) && ((int64_t *)values)[row] == EPACT_FIXED_NONE) {
        ((int64_t *)values)[row] = 0;
        return true;
    }
    return false;
}

size_t epact_py_null_failures(void *values, size_t width, size_t count, uint8_t *valid) {
    size_t first = count;
    for (size_t row = 0; row < count; row++) {
        if (take_failure(values, width, row) && is_valid(valid, row)) {
            first = first < row ? first : row;
            make_null(valid, row);
        }
    }
    return first;
}
