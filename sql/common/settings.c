#include "settings.h"

#include "formats.h"
#include "workdays.h"

static bool takes(const sql_signature *signature, sql_type type) {
    for (int position = 0; position < signature->most; position++) {
        if (signature->parameters[position].type == type) {
            return true;
        }
    }
    return false;
}

static epact_status open_format(const sql_signature *signature,
                                const sql_value given[SQL_TYPE_COUNT], sql_settings *out,
                                epact_error *error) {
    const char *locale = given[SQL_LOCALE].text.bytes;
    const char *text;
    if ((text = given[SQL_WRITING_PATTERN].text.bytes)) {
        return sql_open_pattern(out->calendar, text, locale, &out->format, error);
    }
    if ((text = given[SQL_DATE_PATTERN].text.bytes)) {
        return sql_open_reading_pattern(out->calendar, text, locale, SQL_DATE, &out->format, error);
    }
    if ((text = given[SQL_TIMESTAMP_PATTERN].text.bytes)) {
        epact_status status = sql_open_reading_pattern(out->calendar, text, locale, SQL_TIMESTAMP,
                                                       &out->format, error);
        out->is_date_only = status == EPACT_OK && sql_is_date_only(out->format);
        return status;
    }
    if ((text = given[SQL_STYLE].text.bytes)) {
        return sql_open_style(out->calendar, text, locale, &out->format, error);
    }
    if (takes(signature, SQL_READER_LOCALE)) {
        locale = given[SQL_READER_LOCALE].text.bytes;
        return epact_format_for_reading(out->calendar, locale, &out->format, error);
    }
    if (takes(signature, SQL_MONTH_NAME_LOCALE)) {
        locale = given[SQL_MONTH_NAME_LOCALE].text.bytes;
        return sql_open_pattern(out->calendar, "LLLL", locale, &out->format, error);
    }
    return EPACT_OK;
}

epact_status sql_settings_open(const sql_signature *signature,
                               const sql_value given[SQL_TYPE_COUNT], sql_settings *out,
                               epact_error *error) {
    epact_holiday_info holiday;
    const char *text;
    out->rule = given[SQL_RULE].text.bytes;
    bool has_failed =
        ((text = given[SQL_CALENDAR].text.bytes) &&
         epact_calendar_open(text, &out->calendar, error)) ||
        ((text = given[SQL_PART].text.bytes) && epact_part_from_name(text, &out->part, error)) ||
        ((text = given[SQL_UNIT].text.bytes) && epact_unit_from_name(text, &out->unit, error)) ||
        ((text = given[SQL_INTERVAL].text.bytes) &&
         epact_interval_from_name(text, &out->interval, error)) ||
        ((out->holiday = given[SQL_HOLIDAY].text.bytes) &&
         epact_holiday_describe(out->holiday, &holiday, error)) ||
        // The system's zones differ between machines, and an index must not.
        ((text = given[SQL_ZONE].text.bytes) &&
         epact_zone_open_in(EPACT_DATABASE_BUNDLED, text, &out->zone, error)) ||
        ((text = given[SQL_ROLL].text.bytes) && epact_roll_from_name(text, &out->roll, error)) ||
        (takes(signature, SQL_WEEKEND) &&
         sql_open_workdays(given[SQL_WEEKEND].text.bytes, &given[SQL_CLOSED_DAYS], &out->workdays,
                           error)) ||
        open_format(signature, given, out, error);
    return has_failed ? error->status : EPACT_OK;
}

void sql_settings_close(sql_settings *settings) {
    epact_calendar_free(settings->calendar);
    epact_format_free(settings->format);
    epact_zone_free(settings->zone);
    epact_workdays_free(settings->workdays);
}
