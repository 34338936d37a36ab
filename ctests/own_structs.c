// Each calendar's own struct holds the same fields as its handle gives.

#include "check.h"

static size_t calendars_checked;

// Days over a year near the present, where variants of a calendar may agree, then distant days.
#define STEPS 100

static int64_t day_at(int step) {
    return step < 80 ? 738800 + 5 * step : 150001 * (int64_t)(step - 80);
}

// Whether the struct function gave a date. It must give what the handle does, or fail as it does.
static int agrees(const epact_calendar *calendar, int64_t fixed, epact_status status,
                  const void *date, size_t size) {
    int32_t own[EPACT_MAX_FIELDS] = {0};
    int64_t fields[EPACT_MAX_FIELDS];
    epact_calendar_info info;
    CHECK_OK(epact_calendar_describe(calendar, &info));
    CHECK(size == info.field_count * sizeof *own);
    CHECK(epact_fields_from_fixed(calendar, fixed, fields, EPACT_MAX_FIELDS) == status);
    if (status != EPACT_OK) return 0;
    memcpy(own, date, size);
    for (int32_t i = 0; i < info.field_count; i++) CHECK(own[i] == fields[i]);
    return 1;
}

#define WALK(id, type, way_back)                                         \
    do {                                                                 \
        epact_calendar *calendar = open_calendar(#id);                   \
        for (int step = 0; step < STEPS; step++) {                       \
            type date;                                                   \
            int64_t fixed = day_at(step), back;                          \
            epact_status status = epact_##id##_from_fixed(fixed, &date); \
            if (agrees(calendar, fixed, status, &date, sizeof date))     \
                CHECK((way_back) && back == fixed);                      \
        }                                                                \
        epact_calendar_free(calendar);                                   \
        calendars_checked++;                                             \
    } while (0)

#define CALENDAR(id, type) WALK(id, type, epact_##id##_to_fixed(&date, &back) == EPACT_OK)

#define CYCLE(id)                                                          \
    WALK(id, epact_##id,                                                   \
         epact_##id##_to_fixed(&date, &back) == EPACT_ERROR_UNSUPPORTED && \
             epact_##id##_on_or_before(&date, fixed, &back) == EPACT_OK)

int main(void) {
    CALENDAR(gregorian, epact_gregorian);
    CALENDAR(ordinal, epact_ordinal);
    CALENDAR(iso_week, epact_iso_week);
    CALENDAR(nrf, epact_nrf);
    CALENDAR(julian, epact_julian);
    CALENDAR(julian_gregorian, epact_julian);
    CALENDAR(roman, epact_roman);
    CALENDAR(buddhist, epact_buddhist);
    CALENDAR(roc, epact_roc);
    CALENDAR(japanese, epact_japanese);
    CALENDAR(islamic_civil, epact_islamic);
    CALENDAR(islamic_tbla, epact_islamic);
    CALENDAR(islamic_umalqura, epact_islamic);
    CALENDAR(islamic_observational, epact_islamic);
    CALENDAR(islamic_saudi, epact_islamic);
    CALENDAR(hebrew, epact_hebrew);
    CALENDAR(hebrew_observational, epact_hebrew);
    CALENDAR(samaritan, epact_hebrew);
    CALENDAR(babylonian, epact_babylonian);
    CALENDAR(chinese, epact_chinese);
    CALENDAR(dangi, epact_chinese);
    CALENDAR(vietnamese, epact_chinese);
    CALENDAR(tibetan, epact_tibetan);
    CALENDAR(hindu_lunar, epact_hindu_lunar);
    CALENDAR(hindu_astronomical_lunar, epact_hindu_lunar);
    CALENDAR(hindu_old_lunar, epact_hindu_old_lunar);
    CALENDAR(persian, epact_persian);
    CALENDAR(persian_arithmetic, epact_persian);
    CALENDAR(bahai, epact_bahai);
    CALENDAR(bahai_astronomical, epact_bahai);
    CALENDAR(indian, epact_indian);
    CALENDAR(nepali, epact_nepali);
    CALENDAR(hindu_solar, epact_hindu_solar);
    CALENDAR(hindu_astronomical_solar, epact_hindu_solar);
    CALENDAR(hindu_old_solar, epact_hindu_solar);
    CALENDAR(kyureki, epact_kyureki);
    CALENDAR(mongolian, epact_mongolian);
    CALENDAR(myanmar, epact_myanmar);
    CALENDAR(thai_lunar, epact_thai_lunar);
    CALENDAR(khmer, epact_khmer);
    CALENDAR(bangladesh, epact_bengali);
    CALENDAR(bengali_india, epact_bengali);
    CALENDAR(tamil, epact_tamil);
    CALENDAR(malayalam, epact_malayalam);
    CALENDAR(nanakshahi, epact_nanakshahi);
    CALENDAR(bhutanese, epact_bhutanese);
    CALENDAR(islamic_misri, epact_islamic);
    CALENDAR(islamic_umalqura_printed, epact_islamic);
    CALENDAR(islamic_iran, epact_islamic);
    CALENDAR(islamic_diyanet, epact_islamic);
    CALENDAR(revised_julian, epact_revised_julian);
    CALENDAR(coptic, epact_coptic);
    CALENDAR(ethiopic, epact_ethiopic);
    CALENDAR(ethioaa, epact_ethiopic);
    CALENDAR(egyptian, epact_egyptian);
    CALENDAR(armenian, epact_armenian);
    CALENDAR(french, epact_french);
    CALENDAR(french_arithmetic, epact_french);
    CALENDAR(icelandic, epact_icelandic);
    CALENDAR(mayan_long_count, epact_mayan_long_count);
    CYCLE(mayan_haab);
    CYCLE(mayan_tzolkin);
    CYCLE(aztec_xihuitl);
    CYCLE(aztec_tonalpohualli);
    CYCLE(aztec_xiuhmolpilli);
    CYCLE(pawukon);
    CYCLE(akan);

    // The rest are the eight day counts and the two fiscal calendars that take options.
    size_t all;
    CHECK(epact_calendar_ids(NULL, 0, &all) == EPACT_ERROR_BUFFER_TOO_SMALL);
    CHECK(calendars_checked + 10 == all);
    return EXIT_SUCCESS;
}
