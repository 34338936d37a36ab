// Columns of numbers and days.

#include "rows.h"

epact_status epact_py_narrow(const int64_t *days, size_t count, int32_t *out) {
    epact_status first = EPACT_OK;
    for (size_t row = 0; row < count; row++) {
        store_day(EPACT_OK, days[row], &out[row], &first);
    }
    return first;
}

epact_status epact_py_whole_numbers(const double *numbers, size_t count, int64_t *out) {
    epact_status first = EPACT_OK;
    for (size_t row = 0; row < count; row++) {
        double number = numbers[row];
        int64_t whole = number > -0x1p63 && number < 0x1p63 ? (int64_t)number : 0;
        store_number((double)whole == number ? EPACT_OK : EPACT_ERROR_SYNTAX, whole, &out[row],
                     &first);
    }
    return first;
}

epact_status epact_py_ceiling(const epact_calendar *calendar, const int32_t *days, size_t count,
                              epact_interval interval, int32_t *out) {
    epact_status first = EPACT_OK;
    for (size_t row = 0; row < count; row++) {
        int64_t fixed = 0;
        epact_status status =
            epact_ceiling(calendar, (int64_t)days[row] + UNIX_EPOCH, interval, &fixed);
        store_day(status, fixed - UNIX_EPOCH, &out[row], &first);
    }
    return first;
}

epact_status epact_py_add_period(const epact_calendar *calendar, const int32_t *days, size_t count,
                                 const epact_period *period, epact_overflow overflow,
                                 int32_t *out) {
    epact_status first = EPACT_OK;
    for (size_t row = 0; row < count; row++) {
        int64_t fixed = 0;
        epact_status status =
            epact_add_period(calendar, (int64_t)days[row] + UNIX_EPOCH, period, overflow, &fixed);
        store_day(status, fixed - UNIX_EPOCH, &out[row], &first);
    }
    return first;
}

epact_status epact_py_make_dates(const epact_calendar *calendar, const int64_t *years,
                                 const int64_t *months, const int64_t *days,
                                 const int64_t *leap_months, const int64_t *leap_days, size_t count,
                                 epact_overflow overflow, int32_t *out) {
    epact_status first = EPACT_OK;
    for (size_t row = 0; row < count; row++) {
        int64_t fixed = 0;
        epact_status status = EPACT_ERROR_OUT_OF_RANGE;
        if (fits_32_bits(years[row]) && fits_32_bits(months[row]) && fits_32_bits(days[row]) &&
            fits_32_bits(leap_months[row]) && fits_32_bits(leap_days[row])) {
            status = epact_make_date(calendar, (int32_t)years[row], (int32_t)months[row],
                                     (int32_t)leap_months[row], (int32_t)days[row],
                                     (int32_t)leap_days[row], overflow, &fixed, NULL);
        }
        store_day(status, fixed - UNIX_EPOCH, &out[row], &first);
    }
    return first;
}

epact_status epact_py_are_workdays(const epact_workdays *workdays, const int32_t *days,
                                   size_t count, int64_t *out) {
    epact_status first = EPACT_OK;
    for (size_t row = 0; row < count; row++) {
        int32_t is_working = 0;
        epact_status status =
            epact_workdays_is_working(workdays, (int64_t)days[row] + UNIX_EPOCH, &is_working);
        store_number(status, is_working, &out[row], &first);
    }
    return first;
}

epact_status epact_py_add_workdays(const epact_workdays *workdays, const int32_t *days,
                                   const int64_t *amounts, size_t count, epact_roll forward_roll,
                                   epact_roll other_roll, int32_t *out) {
    epact_status first = EPACT_OK;
    for (size_t row = 0; row < count; row++) {
        int64_t fixed = 0;
        epact_status status =
            epact_workdays_add(workdays, (int64_t)days[row] + UNIX_EPOCH, amounts[row],
                               amounts[row] > 0 ? forward_roll : other_roll, &fixed);
        store_day(status, fixed - UNIX_EPOCH, &out[row], &first);
    }
    return first;
}
