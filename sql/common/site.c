#include "site.h"

#include <stdio.h>

#include "iso_text.h"

void sql_site_init(sql_site *site, const sql_engine *engine, const sql_signature *signature,
                   int argument_count) {
    *site = (sql_site){.engine = engine, .signature = signature, .argument_count = argument_count};
    for (int position = 0; position < argument_count; position++) {
        if (!sql_is_setting(signature->parameters[position].type)) {
            site->data[site->data_count++] = position;
        }
    }
}

void sql_site_reset(sql_site *site, int argument_count) {
    sql_cache_clear(&site->cache);
    sql_buffer_clear(&site->buffer);
    sql_site_init(site, site->engine, site->signature, argument_count);
}

void sql_site_clear(sql_site *site) { sql_site_reset(site, site->argument_count); }

static const char *wanted_for(const sql_site *site, sql_type type) {
    bool is_typed = site->engine->is_typed;
    switch (type) {
    case SQL_FLAG: return "0, 1 or a boolean";
    case SQL_DATE:
        return is_typed ? "a DATE, a TIMESTAMP without a time zone, or ISO text"
                        : "ISO text, such as '2025-03-20'";
    case SQL_TIMESTAMP:
        return is_typed ? "a TIMESTAMP with or without a time zone, or ISO text"
                        : "ISO text, such as '2025-03-20 21:00:00Z'";
    default: return "an integer of at most 64 bits";
    }
}

static epact_status refuse(sql_site *site, const sql_field *parameter, sql_form form) {
    bool blames_query = site->engine->is_typed && form == SQL_UNUSABLE;
    return sql_fail(&site->error, blames_query ? EPACT_ERROR_BAD_ARGUMENT : EPACT_ERROR_SYNTAX,
                    "%s must be %s", parameter->name, wanted_for(site, parameter->type));
}

static epact_status refuse_instant(sql_site *site, const sql_field *parameter) {
    return sql_fail(&site->error, EPACT_ERROR_SYNTAX,
                    "%s must be %s, which has no offset. An instant's day depends on the place, so "
                    "write epact_local(value, 'Asia/Tehran') with your own zone",
                    parameter->name, wanted_for(site, SQL_DATE));
}

static epact_status read_temporal(sql_site *site, const sql_field *parameter, sql_value *argument) {
    bool is_text = argument->form == SQL_STRING;
    if (is_text && sql_read_iso(argument->text, argument, &site->error) != EPACT_OK) {
        return site->error.status;
    }
    bool lacks_day =
        argument->clock == SQL_TIME_AND_OFFSET && (is_text || !site->engine->has_session_zone);
    return lacks_day && parameter->type == SQL_DATE ? refuse_instant(site, parameter) : EPACT_OK;
}

epact_status sql_site_read_data(sql_site *site, sql_value *arguments, int64_t *infinity) {
    *infinity = 0;
    for (int index = 0; index < site->data_count; index++) {
        const sql_field *parameter = &site->signature->parameters[site->data[index]];
        sql_value *argument = &arguments[site->data[index]];
        if (sql_is_refused(argument->form)) {
            return refuse(site, parameter, argument->form);
        }
        if (!sql_is_temporal(parameter->type)) {
            continue;
        }
        if (read_temporal(site, parameter, argument) != EPACT_OK) {
            return site->error.status;
        }
        if (sql_is_infinite(argument->number)) {
            *infinity = argument->number;
        }
    }
    return EPACT_OK;
}

static epact_status write_with_offset(sql_site *site, const sql_value *date, size_t *length) {
    epact_instant instant;
    epact_zone *zone;
    epact_status status = sql_instant_of(date, &instant);
    if (status != EPACT_OK ||
        (status = epact_zone_open_offset((int32_t)date->offset, &zone)) != EPACT_OK) {
        return status;
    }
    status = epact_format_instant(site->settings->format, zone, &instant, site->buffer.bytes,
                                  site->buffer.capacity, length);
    epact_zone_free(zone);
    return status;
}

static epact_status write_into_buffer(sql_site *site, const sql_value *date, size_t *length) {
    const sql_settings *with = site->settings;
    char *bytes = site->buffer.bytes;
    size_t capacity = site->buffer.capacity;
    if (with->format == NULL) {
        return epact_write_plain_date(with->calendar, date->number, bytes, capacity, length);
    }
    if (date->clock == SQL_NO_TIME) {
        return epact_format_date(with->format, date->number, bytes, capacity, length);
    }
    epact_datetime datetime = sql_datetime_of(date);
    epact_status status = epact_format_datetime(with->format, &datetime, bytes, capacity, length);
    // Few patterns ask for the offset, so a zone is opened only for those.
    bool needs_zone = status == EPACT_ERROR_BAD_ARGUMENT && date->clock == SQL_TIME_AND_OFFSET;
    return needs_zone ? write_with_offset(site, date, length) : status;
}

epact_status sql_site_write(sql_site *site, const sql_value *date, sql_value *out) {
    size_t length = 0;
    epact_status status;
    while ((status = write_into_buffer(site, date, &length)) == EPACT_ERROR_BUFFER_TOO_SMALL) {
        if (!sql_buffer_reserve(&site->buffer, length + 1)) {
            return sql_fail_for_memory(&site->error);
        }
    }
    if (status == EPACT_ERROR_BAD_ARGUMENT) {
        return sql_fail(&site->error, status, "the pattern asks for a %s, which the value lacks",
                        date->clock == SQL_NO_TIME ? "time of day or a zone" : "time zone");
    }
    *out = sql_string(site->buffer.bytes, length);
    return sql_explain(site->settings->calendar, status, &site->error);
}

sql_message sql_site_message(const sql_site *site) {
    sql_message message;
    snprintf(message.text, sizeof message.text, "%s: %s", site->signature->name,
             site->error.message);
    return message;
}
