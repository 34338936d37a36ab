\echo Use "ALTER EXTENSION epact UPDATE" to load this file. \quit

-- A new installation runs epact--1.0.sql and then this.
--
-- Each function that takes a date gains a form for timestamptz. It goes by the session's zone, so
-- it is only STABLE. No call that worked changes its form: a date, a timestamp and text each have
-- an exact match, and an untyped value prefers text. For the same reason each new function has all
-- four forms. Without its own, a date would be taken for a timestamptz.

CREATE FUNCTION epact_part(calendar text, part text, date timestamptz)
    RETURNS bigint AS 'MODULE_PATHNAME', 'epact_pg_part'
    LANGUAGE C STABLE STRICT PARALLEL SAFE;
CREATE FUNCTION epact_text(calendar text, date timestamptz)
    RETURNS text AS 'MODULE_PATHNAME', 'epact_pg_text'
    LANGUAGE C STABLE STRICT PARALLEL SAFE;
CREATE FUNCTION epact_add(calendar text, date timestamptz, count bigint, unit text)
    RETURNS date AS 'MODULE_PATHNAME', 'epact_pg_add'
    LANGUAGE C STABLE STRICT PARALLEL SAFE;
CREATE FUNCTION epact_diff(calendar text, unit text, from_date timestamptz, to_date timestamptz)
    RETURNS bigint AS 'MODULE_PATHNAME', 'epact_pg_diff'
    LANGUAGE C STABLE STRICT PARALLEL SAFE;
CREATE FUNCTION epact_trunc(calendar text, unit text, date timestamptz)
    RETURNS date AS 'MODULE_PATHNAME', 'epact_pg_trunc'
    LANGUAGE C STABLE STRICT PARALLEL SAFE;
CREATE FUNCTION epact_last_day(calendar text, unit text, date timestamptz)
    RETURNS date AS 'MODULE_PATHNAME', 'epact_pg_last_day'
    LANGUAGE C STABLE STRICT PARALLEL SAFE;
CREATE FUNCTION epact_format(calendar text, date timestamptz, pattern text)
    RETURNS text AS 'MODULE_PATHNAME', 'epact_pg_format'
    LANGUAGE C STABLE STRICT PARALLEL SAFE;
CREATE FUNCTION epact_format(calendar text, date timestamptz, pattern text, locale text)
    RETURNS text AS 'MODULE_PATHNAME', 'epact_pg_format'
    LANGUAGE C STABLE STRICT PARALLEL SAFE;
CREATE FUNCTION epact_series(calendar text, unit text, from_date timestamptz, to_date timestamptz)
    RETURNS TABLE (date date) AS 'MODULE_PATHNAME', 'epact_pg_series'
    LANGUAGE C STABLE STRICT PARALLEL SAFE ROWS 100;

CREATE FUNCTION epact_read(calendar text, text text)
    RETURNS date AS 'MODULE_PATHNAME', 'epact_pg_read'
    LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION epact_read(calendar text, text text, locale text)
    RETURNS date AS 'MODULE_PATHNAME', 'epact_pg_read'
    LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION epact_try_read(calendar text, text text)
    RETURNS date AS 'MODULE_PATHNAME', 'epact_pg_try_read'
    LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION epact_try_read(calendar text, text text, locale text)
    RETURNS date AS 'MODULE_PATHNAME', 'epact_pg_try_read'
    LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;

CREATE FUNCTION epact_parse_timestamp(calendar text, text text, pattern text)
    RETURNS timestamp AS 'MODULE_PATHNAME', 'epact_pg_parse_timestamp'
    LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION epact_parse_timestamp(calendar text, text text, pattern text, locale text)
    RETURNS timestamp AS 'MODULE_PATHNAME', 'epact_pg_parse_timestamp'
    LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION epact_try_parse_timestamp(calendar text, text text, pattern text)
    RETURNS timestamp AS 'MODULE_PATHNAME', 'epact_pg_try_parse_timestamp'
    LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION epact_try_parse_timestamp(calendar text, text text, pattern text, locale text)
    RETURNS timestamp AS 'MODULE_PATHNAME', 'epact_pg_try_parse_timestamp'
    LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;

CREATE FUNCTION epact_style(calendar text, date date, style text, locale text DEFAULT 'en')
    RETURNS text AS 'MODULE_PATHNAME', 'epact_pg_style'
    LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION epact_style(calendar text, date timestamp, style text, locale text DEFAULT 'en')
    RETURNS text AS 'MODULE_PATHNAME', 'epact_pg_style'
    LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION epact_style(calendar text, date timestamptz, style text, locale text DEFAULT 'en')
    RETURNS text AS 'MODULE_PATHNAME', 'epact_pg_style'
    LANGUAGE C STABLE STRICT PARALLEL SAFE;
CREATE FUNCTION epact_style(calendar text, date text, style text, locale text DEFAULT 'en')
    RETURNS text AS 'MODULE_PATHNAME', 'epact_pg_style'
    LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;

-- A value with no zone is in UTC, so none of these depends on the session.
CREATE FUNCTION epact_local(instant date, zone text)
    RETURNS timestamp AS 'MODULE_PATHNAME', 'epact_pg_local'
    LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION epact_local(instant timestamp, zone text)
    RETURNS timestamp AS 'MODULE_PATHNAME', 'epact_pg_local'
    LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION epact_local(instant timestamptz, zone text)
    RETURNS timestamp AS 'MODULE_PATHNAME', 'epact_pg_local'
    LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION epact_local(instant text, zone text)
    RETURNS timestamp AS 'MODULE_PATHNAME', 'epact_pg_local'
    LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;

CREATE FUNCTION epact_add_timestamp(calendar text, "timestamp" date, count bigint, unit text)
    RETURNS timestamp AS 'MODULE_PATHNAME', 'epact_pg_add_timestamp'
    LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION epact_add_timestamp(calendar text, "timestamp" timestamp, count bigint, unit text)
    RETURNS timestamp AS 'MODULE_PATHNAME', 'epact_pg_add_timestamp'
    LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION epact_add_timestamp(calendar text, "timestamp" timestamptz, count bigint, unit text)
    RETURNS timestamptz AS 'MODULE_PATHNAME', 'epact_pg_add_timestamptz'
    LANGUAGE C STABLE STRICT PARALLEL SAFE;
CREATE FUNCTION epact_add_timestamp(calendar text, "timestamp" text, count bigint, unit text)
    RETURNS timestamp AS 'MODULE_PATHNAME', 'epact_pg_add_timestamp'
    LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;

CREATE FUNCTION epact_workdays_add(
    date date, count bigint, weekend text DEFAULT 'sat,sun', closed_days date[] DEFAULT '{}')
    RETURNS date AS 'MODULE_PATHNAME', 'epact_pg_workdays_add'
    LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION epact_workdays_add(
    date timestamp, count bigint, weekend text DEFAULT 'sat,sun', closed_days date[] DEFAULT '{}')
    RETURNS date AS 'MODULE_PATHNAME', 'epact_pg_workdays_add'
    LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION epact_workdays_add(
    date timestamptz, count bigint, weekend text DEFAULT 'sat,sun', closed_days date[] DEFAULT '{}')
    RETURNS date AS 'MODULE_PATHNAME', 'epact_pg_workdays_add'
    LANGUAGE C STABLE STRICT PARALLEL SAFE;
CREATE FUNCTION epact_workdays_add(
    date text, count bigint, weekend text DEFAULT 'sat,sun', closed_days date[] DEFAULT '{}')
    RETURNS date AS 'MODULE_PATHNAME', 'epact_pg_workdays_add'
    LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;

CREATE FUNCTION epact_workdays_add(
    date date, count bigint, weekend text, closed_days date[], roll text)
    RETURNS date AS 'MODULE_PATHNAME', 'epact_pg_workdays_add'
    LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION epact_workdays_add(
    date timestamp, count bigint, weekend text, closed_days date[], roll text)
    RETURNS date AS 'MODULE_PATHNAME', 'epact_pg_workdays_add'
    LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION epact_workdays_add(
    date timestamptz, count bigint, weekend text, closed_days date[], roll text)
    RETURNS date AS 'MODULE_PATHNAME', 'epact_pg_workdays_add'
    LANGUAGE C STABLE STRICT PARALLEL SAFE;
CREATE FUNCTION epact_workdays_add(
    date text, count bigint, weekend text, closed_days date[], roll text)
    RETURNS date AS 'MODULE_PATHNAME', 'epact_pg_workdays_add'
    LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;

CREATE FUNCTION epact_workdays_between(
    from_date date, to_date date, weekend text DEFAULT 'sat,sun', closed_days date[] DEFAULT '{}')
    RETURNS bigint AS 'MODULE_PATHNAME', 'epact_pg_workdays_between'
    LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION epact_workdays_between(
    from_date timestamp, to_date timestamp, weekend text DEFAULT 'sat,sun',
    closed_days date[] DEFAULT '{}')
    RETURNS bigint AS 'MODULE_PATHNAME', 'epact_pg_workdays_between'
    LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;
CREATE FUNCTION epact_workdays_between(
    from_date timestamptz, to_date timestamptz, weekend text DEFAULT 'sat,sun',
    closed_days date[] DEFAULT '{}')
    RETURNS bigint AS 'MODULE_PATHNAME', 'epact_pg_workdays_between'
    LANGUAGE C STABLE STRICT PARALLEL SAFE;
CREATE FUNCTION epact_workdays_between(
    from_date text, to_date text, weekend text DEFAULT 'sat,sun', closed_days date[] DEFAULT '{}')
    RETURNS bigint AS 'MODULE_PATHNAME', 'epact_pg_workdays_between'
    LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE;

CREATE FUNCTION epact_dates(calendar text, from_date date, to_date date, locale text DEFAULT 'en')
    RETURNS TABLE (date date, year bigint, quarter bigint, month bigint, leap_month bigint,
                   day bigint, week bigint, week_year bigint, weekday bigint, month_name text,
                   month_start date, quarter_start date, year_start date)
    AS 'MODULE_PATHNAME', 'epact_pg_dates'
    LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE ROWS 1000;
CREATE FUNCTION epact_dates(
    calendar text, from_date timestamp, to_date timestamp, locale text DEFAULT 'en')
    RETURNS TABLE (date date, year bigint, quarter bigint, month bigint, leap_month bigint,
                   day bigint, week bigint, week_year bigint, weekday bigint, month_name text,
                   month_start date, quarter_start date, year_start date)
    AS 'MODULE_PATHNAME', 'epact_pg_dates'
    LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE ROWS 1000;
CREATE FUNCTION epact_dates(
    calendar text, from_date timestamptz, to_date timestamptz, locale text DEFAULT 'en')
    RETURNS TABLE (date date, year bigint, quarter bigint, month bigint, leap_month bigint,
                   day bigint, week bigint, week_year bigint, weekday bigint, month_name text,
                   month_start date, quarter_start date, year_start date)
    AS 'MODULE_PATHNAME', 'epact_pg_dates'
    LANGUAGE C STABLE STRICT PARALLEL SAFE ROWS 1000;
CREATE FUNCTION epact_dates(calendar text, from_date text, to_date text, locale text DEFAULT 'en')
    RETURNS TABLE (date date, year bigint, quarter bigint, month bigint, leap_month bigint,
                   day bigint, week bigint, week_year bigint, weekday bigint, month_name text,
                   month_start date, quarter_start date, year_start date)
    AS 'MODULE_PATHNAME', 'epact_pg_dates'
    LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE ROWS 1000;

CREATE FUNCTION epact_recurrence(rule text, start_date date, from_date date, to_date date)
    RETURNS TABLE (date date) AS 'MODULE_PATHNAME', 'epact_pg_recurrence'
    LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE ROWS 100;
CREATE FUNCTION epact_recurrence(
    rule text, start_date timestamp, from_date timestamp, to_date timestamp)
    RETURNS TABLE (date date) AS 'MODULE_PATHNAME', 'epact_pg_recurrence'
    LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE ROWS 100;
CREATE FUNCTION epact_recurrence(
    rule text, start_date timestamptz, from_date timestamptz, to_date timestamptz)
    RETURNS TABLE (date date) AS 'MODULE_PATHNAME', 'epact_pg_recurrence'
    LANGUAGE C STABLE STRICT PARALLEL SAFE ROWS 100;
CREATE FUNCTION epact_recurrence(rule text, start_date text, from_date text, to_date text)
    RETURNS TABLE (date date) AS 'MODULE_PATHNAME', 'epact_pg_recurrence'
    LANGUAGE C IMMUTABLE STRICT PARALLEL SAFE ROWS 100;

-- Only STABLE, because the list grows from one release to the next.
CREATE FUNCTION epact_holiday_list()
    RETURNS TABLE (id text, name text, calendar text)
    AS 'MODULE_PATHNAME', 'epact_pg_holiday_list'
    LANGUAGE C STABLE STRICT PARALLEL SAFE ROWS 100;

-- Release 1.1 corrects some answers and reads more text, so what 1.0 stored may be out of date.
DO $$
DECLARE
    stored pg_catalog.text;
BEGIN
    SELECT pg_catalog.string_agg(DISTINCT name, E'\n' ORDER BY name) INTO stored
    FROM pg_catalog.pg_extension AS extension
    JOIN pg_catalog.pg_depend AS member
        ON member.refclassid = extension.tableoid AND member.refobjid = extension.oid
    JOIN pg_catalog.pg_depend AS dependent
        ON dependent.refclassid = member.classid AND dependent.refobjid = member.objid
    LEFT JOIN pg_catalog.pg_rewrite AS rule
        ON rule.tableoid = dependent.classid AND rule.oid = dependent.objid
    LEFT JOIN pg_catalog.pg_class AS view ON view.oid = rule.ev_class,
    pg_catalog.pg_describe_object(dependent.classid, dependent.objid, dependent.objsubid) AS name
    WHERE extension.extname = 'epact' AND member.deptype = 'e'
        AND view.relkind IS DISTINCT FROM 'v';
    IF stored IS NOT NULL THEN
        RAISE WARNING 'these may hold answers that Epact 1.1 has corrected'
            USING DETAIL = stored,
                  HINT = 'Rebuild them: see "Upgrading" in Epact''s docs/sql.md.';
    END IF;
END
$$;
