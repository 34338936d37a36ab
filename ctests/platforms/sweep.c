// Prints a digest of many answers in every calendar. It must be the same on every platform, because
// databases build indexes on these answers. scripts/test --platforms compares it with x86-64's.

#include <inttypes.h>

#include "../check.h"

#define RUN_DAYS 400

// Each starts a run of consecutive days. An astronomical calendar works out whole years to answer
// for them, so every month start of those years depends on the platform's floating point.
static const int64_t RUN_STARTS[] = {
    -1000000,    // 2739 BC
    227000,      // 622, the first Islamic year
    700000,      // 1917
    739250,      // 2024
    740000,      // 2027, whose Chinese New Year is a close call
    3651000,     // 9997
    4294960000,  // past 32 bits
    -4294960000,
};

// Fowler, Noll and Vo's hash, FNV-1a, over 64-bit numbers.
#define EMPTY_DIGEST 0xCBF29CE484222325
static uint64_t digest = EMPTY_DIGEST;
static long successes;

static void note(int64_t number) {
    for (int shift = 0; shift < 64; shift += 8) {
        digest = (digest ^ ((uint64_t)number >> shift & 0xFF)) * 0x100000001B3;
    }
}

static int succeeded(epact_status status) {
    CHECK(status != EPACT_ERROR_INTERNAL);
    note(status);
    successes += status == EPACT_OK;
    return status == EPACT_OK;
}

static void report(const char *topic) {
    CHECK(successes > 0);
    printf("%s: %ld answers, %016" PRIx64 "\n", topic, successes, digest);
    digest = EMPTY_DIGEST;
    successes = 0;
}

static void note_column(epact_status status, const int64_t *column) {
    if (succeeded(status)) {
        for (int row = 0; row < RUN_DAYS; row++) note(column[row]);
    }
}

static void sweep_run(const epact_calendar *calendar, int32_t field_count, int64_t start) {
    int64_t days[RUN_DAYS], out[RUN_DAYS], fields[EPACT_MAX_FIELDS];
    for (int row = 0; row < RUN_DAYS; row++) {
        days[row] = start + row;
        if (row % 10 == 0 &&
            succeeded(epact_fields_from_fixed(calendar, days[row], fields, EPACT_MAX_FIELDS))) {
            for (int32_t field = 0; field < field_count; field++) note(fields[field]);
        }
    }

    epact_date dates[RUN_DAYS];
    if (!succeeded(epact_dates_from_fixed(calendar, days, RUN_DAYS, dates, NULL))) return;
    for (const epact_date *date = dates; date < dates + RUN_DAYS; date++) {
        note(date->year);
        note(date->month << 24 | date->leap_month << 16 | date->day << 8 | date->leap_day);
    }
    note_column(epact_dates_to_fixed(calendar, dates, RUN_DAYS, out, NULL), out);
    note_column(epact_floor_column(calendar, days, RUN_DAYS, EPACT_INTERVAL_MONTH, out, NULL), out);
    note_column(epact_add_column(calendar, days, RUN_DAYS, 1, EPACT_UNIT_MONTHS,
                                 EPACT_OVERFLOW_CLAMP, out, NULL),
                out);
}

static void sweep_calendar(const char *id) {
    epact_calendar *calendar = open_calendar(id);
    epact_calendar_info info;
    CHECK_OK(epact_calendar_describe(calendar, &info));
    for (size_t run = 0; run < COUNT(RUN_STARTS); run++) {
        sweep_run(calendar, info.field_count, RUN_STARTS[run]);
    }

    epact_format *format;
    char text[200];
    size_t length;
    if (succeeded(epact_format_new(calendar, "EEEE d MMMM y G", EPACT_SYNTAX_UTS35, "fa", &format,
                                   NULL))) {
        if (succeeded(epact_format_date(format, 739330, text, sizeof text, &length))) {
            for (size_t at = 0; at < length; at++) note((unsigned char)text[at]);
        }
        epact_format_free(format);
    }
    epact_calendar_free(calendar);
    report(id);
}

static void note_angle(epact_status status, const double *angle) {
    int64_t bits;
    if (succeeded(status)) note(*(int64_t *)memcpy(&bits, angle, sizeof bits));
}

// A difference in the last bit would change a date only once in centuries, so the bits themselves
// are compared.
static void sweep_sky(void) {
    for (int64_t step = -500; step < 500; step++) {
        const epact_instant instant = {step * 300000007, 0};
        const epact_place place = {(double)step / 8, (double)step / 3, 0};
        epact_instant sunset;
        double angle;
        note_angle(epact_solar_longitude(&instant, &angle), &angle);
        note_angle(epact_moon_phase_angle(&instant, &angle), &angle);
        if (succeeded(epact_sunset(&place, 730000 + step * 1009, &sunset))) note(sunset.seconds);
    }
    report("the sun and the moon");
}

int main(void) {
    const char *ids[256];
    size_t count;
    CHECK_OK(epact_calendar_ids(ids, COUNT(ids), &count));
    for (size_t id = 0; id < count; id++) sweep_calendar(ids[id]);
    sweep_sky();
    return EXIT_SUCCESS;
}
