// What depends on the platform: the C library's structs, the clock, zone files and long numbers.

#define _POSIX_C_SOURCE 200809L

#include <time.h>

#include "check.h"

static const int64_t JANUARY_2040 = 2208988800;

static void timespec_keeps_its_value(int64_t seconds) {
    const epact_instant instant = {seconds, 999999999};
    struct timespec time;
    memset(&time, 0xFF, sizeof time);
    epact_status status = epact_instant_to_timespec(&instant, &time);
    if ((time_t)seconds != seconds) {
        CHECK(status == EPACT_ERROR_OUT_OF_RANGE);
        return;
    }
    CHECK(status == EPACT_OK && time.tv_sec == seconds && time.tv_nsec == 999999999);

    // The padding may hold anything.
    memset(&time, 0xFF, sizeof time);
    time.tv_sec = (time_t)seconds;
    time.tv_nsec = 5;
    epact_instant back;
    CHECK_OK(epact_instant_from_timespec(&time, &back));
    CHECK(back.seconds == seconds && back.nanosecond == 5);
}

static void tm_is_the_c_library_s(void) {
    const time_t seconds = 1000000000;
    const epact_instant instant = {1000000000, 0};
    epact_instant back;
    struct tm ours, *theirs = gmtime(&seconds);
    CHECK_OK(epact_instant_from_tm(theirs, &back));
    CHECK_OK(epact_instant_to_tm(&instant, &ours));
    CHECK(back.seconds == instant.seconds && ours.tm_year == theirs->tm_year);
    CHECK(ours.tm_yday == theirs->tm_yday && ours.tm_wday == theirs->tm_wday);
}

static int64_t c_today(void) {
    const time_t now = time(NULL);
    epact_datetime local;
    CHECK_OK(epact_datetime_from_tm(localtime(&now), &local));
    return local.fixed;
}

static void today_is_the_c_library_s(void) {
    int64_t before = c_today(), today;
    CHECK_OK(epact_today_local(&today));
    CHECK(before <= today && today <= c_today());
}

static void zones_open(void) {
    epact_zone *zone;
    if (!HAS_ZONES) {
        CHECK(epact_zone_open("Asia/Kathmandu", &zone, NULL) == EPACT_ERROR_UNSUPPORTED);
        return;
    }
    const epact_instant instant = {JANUARY_2040, 0};
    char text[64];
    size_t length;
    CHECK_OK(epact_zone_open("Asia/Kathmandu", &zone, NULL));
    CHECK_OK(epact_write_rfc9557(zone, NULL, &instant, 0, text, sizeof text, &length));
    CHECK(strcmp(text, "2040-01-01T05:45:00+05:45[Asia/Kathmandu]") == 0);
    epact_zone_free(zone);
    CHECK_OK(epact_zone_open_system(&zone, NULL));
    epact_zone_free(zone);
}

int main(void) {
    timespec_keeps_its_value(-1);
    timespec_keeps_its_value(INT32_MAX);
    timespec_keeps_its_value(JANUARY_2040);
    tm_is_the_c_library_s();
    today_is_the_c_library_s();
    zones_open();
    return EXIT_SUCCESS;
}
