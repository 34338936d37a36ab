#include "names.h"

// Not tolower, which depends on the host's locale.
static char fold(char letter) {
    if (letter == '-' || letter == ' ') {
        return '_';
    }
    return 'A' <= letter && letter <= 'Z' ? (char)(letter - 'A' + 'a') : letter;
}

static bool is_named(const char *name, sql_text word) {
    size_t at = 0;
    while (at < word.length && name[at] != '\0' && name[at] == fold(word.bytes[at])) {
        at++;
    }
    return at == word.length && name[at] == '\0';
}

const sql_name *sql_find_name(const sql_name *names, sql_text word) {
    while (names->name != NULL && !is_named(names->name, word)) {
        names++;
    }
    return names->name == NULL ? NULL : names;
}

epact_status sql_refuse_name(const char *kind, sql_text word, const char *choices,
                             epact_error *error) {
    // A message must be UTF-8, and the word need not be, so only its plain start is shown.
    enum { MOST_SHOWN = 40 };
    int shown = 0;
    while ((size_t)shown < word.length && shown < MOST_SHOWN && ' ' <= word.bytes[shown] &&
           word.bytes[shown] <= '~') {
        shown++;
    }
    return sql_fail(error, EPACT_ERROR_UNKNOWN_NAME, "unknown %s \"%.*s%s\"; use %s", kind, shown,
                    word.bytes, (size_t)shown < word.length ? "..." : "", choices);
}
