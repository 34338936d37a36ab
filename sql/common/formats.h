// Opens formats. Each takes a locale that may be NULL. After a failure, `*out` must still be freed.

#ifndef EPACT_SQL_FORMATS_H
#define EPACT_SQL_FORMATS_H

#include "values.h"

// A pattern is strftime's if it has a percent sign outside quotes, and otherwise UTS 35's.
epact_status sql_open_pattern(const epact_calendar *calendar, const char *pattern,
                              const char *locale, epact_format **out, epact_error *error);

// Likewise, for reading an SQL_DATE or an SQL_TIMESTAMP. It fails if the pattern could never name
// one, as when it has no year: the try_ functions must not blame each row for that. Names of zones
// are those of the bundled database, because the system's differ between machines.
epact_status sql_open_reading_pattern(const epact_calendar *calendar, const char *pattern,
                                      const char *locale, sql_type result, epact_format **out,
                                      epact_error *error);

// Whether a format has neither a time nor a zone.
bool sql_is_date_only(const epact_format *format);

epact_status sql_open_style(const epact_calendar *calendar, const char *style, const char *locale,
                            epact_format **out, epact_error *error);

#endif
