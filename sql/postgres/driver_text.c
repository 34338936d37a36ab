#include "driver_text.h"

// Takes text of a shape, in which 9 stands for any digit.
static bool take(sql_text *rest, const char *shape) {
    size_t at = 0;
    for (; shape[at] != '\0'; at++) {
        char next = at < rest->length ? rest->bytes[at] : '\0';
        if (shape[at] == '9' ? next < '0' || next > '9' : next != shape[at]) {
            return false;
        }
    }
    *rest = (sql_text){rest->bytes + at, rest->length - at};
    return true;
}

static void take_all(sql_text *rest, const char *shape) {
    while (take(rest, shape)) {
    }
}

static bool take_offset(sql_text *rest) {
    bool has_hours = take(rest, "+99") || take(rest, "-99");
    take_all(rest, ":99");
    return has_hours;
}

driver_form driver_form_of(sql_text text) {
    if (text.length < sizeof "2025-03-20 +00" - 1 || !take(&text, "9999")) {
        return NOT_FROM_A_DRIVER;
    }
    take_all(&text, "9");
    if (!take(&text, "-99-99 ")) {
        return NOT_FROM_A_DRIVER;
    }
    bool has_time = take(&text, "99:99:99");
    if (has_time && take(&text, ".9")) {
        take_all(&text, "9");
    } else if (!has_time) {
        take(&text, "BC ");
    }
    if (!take_offset(&text)) {
        return NOT_FROM_A_DRIVER;
    }
    take(&text, " BC");
    return text.length > 0 ? NOT_FROM_A_DRIVER : has_time ? DRIVER_TIMESTAMP : DRIVER_DATE;
}
