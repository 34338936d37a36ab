#include "check.hpp"

#include <thread>

namespace {

static_assert(sizeof(date) == 8 && sizeof(status) == sizeof(epact_status));

void conversion() {
    const calendar chinese("Chinese"), gregorian("gregorian");
    const date leap_month{2033, 11, 1, 1, 0};
    CHECK(day("1970-01-01") == 719163 && epact::to_iso(719163) == "1970-01-01");
    CHECK(chinese.id() == "chinese" && contains(calendar::ids(), "persian"));
    CHECK(chinese.info().kind == EPACT_KIND_MONTHS);
    CHECK(chinese.to_date(day("2033-12-22")) == leap_month);
    CHECK(chinese.to_date(day("2033-11-22")) != leap_month);
    CHECK(chinese.to_fixed(leap_month) == day("2033-12-22"));
    CHECK(chinese.to_string(day("1987-07-26")) == "1987-06L-01");
    CHECK(chinese.parse("1987-06L-01") == day("1987-07-26"));
    CHECK(chinese.year(2033).leap_month == 11 && chinese.months(2033).size() == 13);
    CHECK(gregorian.to_fixed(2018, 2, 29, epact::overflow::clamp) == day("2018-02-28"));
    CHECK(gregorian.get_part(day("2024-12-31"), epact::part::week_year) == 2025);
    CHECK(calendar("hebrew").month_name({5778, 6, 0, 13, 0}) == "Adar");

    const calendar mayan("mayan-long-count");
    CHECK(mayan.field_names().front() == "baktun");
    CHECK(mayan.to_fields(day("2012-12-21")) == std::vector<std::int64_t>{13, 0, 0, 0, 0});
    CHECK(mayan.from_fields({13, 0, 0, 0, 0}) == day("2012-12-21"));
}

void errors() {
    const auto unknown = thrown([] { calendar("persain"); });
    CHECK(unknown.status() == status::unknown_name);
    CHECK(std::string(unknown.what()).find("persian") != std::string::npos);
    CHECK(thrown([] { day("2018-02-2x"); }).offset() >= 8);
    CHECK_THROWS(syntax, day({}));
    CHECK_THROWS(syntax, calendar(std::string("persian\0x", 9)));
    CHECK_THROWS(day, calendar("gregorian").to_fixed(2018, 2, 29));
    CHECK_THROWS(month, calendar("gregorian").to_fixed(2018, 257, 1));
    CHECK_THROWS(out_of_range, calendar("chinese").to_date(epact::no_day));
    CHECK_THROWS(unsupported, calendar("mayan-haab").to_date(1));
}

void handles() {
    epact_calendar *raw = nullptr;
    epact::check(epact_calendar_open("persian", &raw, nullptr));
    calendar first(epact::adopt, raw);
    const calendar copy = first, moved = std::move(first);
    CHECK(copy.get() == raw && moved.get() == raw);
    CHECK_THROWS(null_pointer, first.id());
    CHECK_THROWS(null_pointer, first.to_date(1));

    date answer{};
    std::thread([copy, &answer] { answer = copy.to_date(day("2025-03-20")); }).join();
    CHECK(answer == date{1403, 12, 0, 30, 0});
}

void arithmetic() {
    const calendar hebrew("hebrew"), gregorian("gregorian");
    const fixed_day purim = hebrew.parse("5783-06-14");
    CHECK(hebrew.to_string(hebrew.add(purim, 1, epact::unit::years)) == "5784-06-14");
    CHECK(hebrew.to_string(hebrew.add(purim, 12, epact::unit::months)) == "5784-05L-14");
    CHECK_THROWS(day, gregorian.add(day("2018-01-31"), {0, 1, 0, 0}, epact::overflow::reject));
    CHECK(gregorian.add(day("1970-01-29"), {1, 0, 0, 30}) == day("1971-02-28"));
    const epact::period between = gregorian.diff(day("1970-01-29"), day("1971-02-28"));
    CHECK(between.years == 1 && between.months == 0 && between.days == 30);

    const fixed_day from = day("1300-01-01"), to = day("2000-01-01"), in_may = day("2018-05-11");
    CHECK(gregorian.diff(from, to, epact::unit::months) == 8400);
    const days months = gregorian.series(from, to, epact::interval::month);
    CHECK(months.size() == 8400 && months.back() == day("1999-12-01"));
    CHECK(gregorian.floor(in_may, epact::interval::quarter) == day("2018-04-01"));
    CHECK(gregorian.ceiling(in_may, epact::interval::quarter) == day("2018-07-01"));
    CHECK(gregorian.last_day(in_may, epact::interval::quarter) == day("2018-06-30"));
}

void columns() {
    const calendar persian("persian");
    const days input = {day("2025-03-20"), day("2025-03-21")};
    const std::vector<date> dates = {{1403, 12, 0, 30, 0}, {1404, 1, 0, 1, 0}};
    CHECK(persian.to_dates(input) == dates && persian.to_days(dates) == input);
    CHECK(persian.date32_to_dates({20167, 20168}) == dates);
    CHECK(persian.to_dates({}).empty());
    CHECK(persian.get_parts(input, epact::part::day_of_year) == days{366, 1});
    CHECK(persian.floor_each(input, epact::interval::year) == days{day("2024-03-20"), input[1]});
    CHECK(persian.add_each(input, 1, epact::unit::weeks) == days{input[0] + 7, input[1] + 7});

    const auto bad = thrown<epact::column_error>([&] { persian.to_dates({1, epact::no_day}); });
    CHECK(bad.index() == 1 && bad.status() == status::out_of_range);
    CHECK_THROWS(bad_argument, persian.get_parts(input, epact::part{-1}));

    const days ends = {input[0], day("2025-04-20")};
    CHECK(persian.last_day_each(input, epact::interval::month) == ends);
    CHECK(persian.add_pairwise(input, {0, 30}, epact::unit::days) == ends);
    CHECK(persian.diff_each(input, ends, epact::unit::weeks) == days{0, 4});
    CHECK_THROWS(bad_argument, persian.diff_each(input, {1}, epact::unit::weeks));
}

void date32_columns() {
    const calendar persian("persian");
    const date32s input = {20167, 20168}, ends = {20167, 20198};
    CHECK(persian.dates_to_date32(persian.date32_to_dates(input)) == input);
    CHECK(persian.date32_get_parts(input, epact::part::day_of_year) == days{366, 1});
    CHECK(persian.date32_floor_each(input, epact::interval::month) == date32s{20138, 20168});
    CHECK(persian.date32_last_day_each(input, epact::interval::month) == ends);
    CHECK(persian.date32_add_each(input, 1, epact::unit::weeks) == date32s{20174, 20175});
    CHECK(persian.date32_add_pairwise(input, {0, 30}, epact::unit::days) == ends);
    CHECK(persian.date32_diff_each(input, ends, epact::unit::weeks) == days{0, 4});
}

void holidays() {
    CHECK(epact::holiday_dates("easter", 2024) == days{day("2024-03-31")});
    CHECK(epact::holiday_dates("mawlid", 2015).size() == 2);
    CHECK_THROWS(unknown_name, epact::holiday_dates("eastre", 2024));
    const auto all = epact::holidays();
    CHECK(std::any_of(all.begin(), all.end(),
                      [](auto holiday) { return holiday.id == std::string("diwali"); }));
    CHECK(calendar("julian").anniversaries({1, 12, 0, 25, 0}, 2024) == days{day("2024-01-07")});

    CHECK(epact::holiday_dates("eid-al-fitr", 2025) == days{day("2025-03-30")});
    CHECK(epact::holiday_dates("eid-al-fitr:calendar=islamic-civil", 2025) ==
          days{day("2025-03-31")});
    CHECK(epact::holidays_for(calendar("hebrew")).front().calendar == std::string("hebrew"));
    CHECK(epact::hebrew_birthday(day("2023-03-07"), 5784) == day("2024-03-24"));
    CHECK(epact::yahrzeit(day("2023-03-07"), 5784) == day("2024-02-23"));
}

void spans() {
#if __cplusplus >= 202002L
    const calendar gregorian("gregorian");
    const fixed_day input[] = {epact::no_day, 719163};
    const std::int32_t date32[] = {0, 31};
    date dates[2];
    fixed_day out[2];
    CHECK(thrown<epact::column_error>([&] { gregorian.to_dates(input, dates); }).index() == 0);
    CHECK(dates[0] == date{} && dates[1] == date{1970, 1, 0, 1, 0});
    CHECK_THROWS(bad_argument, gregorian.to_dates(input, std::span(dates).first(1)));

    gregorian.date32_to_dates(date32, dates);
    gregorian.to_days(dates, out);
    gregorian.add_each(out, out, 2, epact::unit::months);
    gregorian.floor_each(out, out, epact::interval::quarter);
    gregorian.get_parts(out, out, epact::part::month);
    CHECK(out[0] == 1 && out[1] == 4);

    const epact::date32 ends[] = {30, 58};
    epact::date32 moved[2];
    gregorian.date32_last_day_each(date32, moved, epact::interval::month);
    CHECK(std::ranges::equal(moved, ends));
    epact::workdays({day_of_week::sunday}).date32_between_each(date32, ends, out);
    CHECK(out[0] == 26 && out[1] == 23);
#endif
}

void day_counts() {
    const fixed_day y2k = day("2000-01-01");
    CHECK(epact::weekday_of(y2k) == day_of_week::saturday);
    CHECK(epact::to_julian_date(y2k) == 2451544.5 && epact::from_julian_date(2451545.4) == y2k);
    CHECK(epact::to_julian_day(y2k) == 2451545 && epact::from_julian_day(2451545) == y2k);
    CHECK(epact::to_modified_julian_day(y2k) == 51544);
    CHECK(epact::from_modified_julian_day(51544) == y2k);
    CHECK(epact::to_unix_seconds(y2k) == 946684800 && epact::from_unix_seconds(946684801) == y2k);
    CHECK(epact::to_date32(y2k) == 10957 && epact::from_date32(10957) == y2k);
    CHECK(epact::to_gregorian_days(y2k) == 730485 && epact::from_gregorian_days(730485) == y2k);
    CHECK(epact::to_excel(y2k) == 36526 && epact::from_excel(36526) == y2k);
    CHECK(epact::to_excel_1904(y2k) == 35064 && epact::from_excel_1904(35064) == y2k);
    CHECK(epact::to_iso(y2k, epact::iso_style::week | epact::iso_style::basic) == "1999W526");
    CHECK(std::abs(epact::today_utc() - epact::today_local()) <= 1);
    CHECK(epact::version().rfind("1.", 0) == 0);
}

void own_fields() {
    const epact_hebrew in_adar = epact::own::hebrew.to_date(day("2025-03-20"));
    CHECK(in_adar.year == 5785 && in_adar.month == 12 && in_adar.day == 20);
    CHECK(epact::own::persian.to_fixed({1404, 1, 1}) == day("2025-03-21"));
    CHECK_THROWS(day, epact::own::gregorian.to_fixed({2018, 2, 29}));

    const fixed_day four_ahau = day("2012-12-21");
    const calendar tzolkin("mayan-tzolkin");
    CHECK(epact::own::mayan_tzolkin.to_date(four_ahau).name == 20);
    CHECK(epact::own::mayan_tzolkin.on_or_before({4, 20}, four_ahau + 259) == four_ahau);
    CHECK(tzolkin.on_or_before({4, 20}, four_ahau + 259) == four_ahau);
    CHECK(tzolkin.field_index("name") == 1 && tzolkin.field_value_name("name", 20) == "Ahau");
    CHECK(calendar("mayan-long-count").convert_fields({13, 0, 0, 0, 0}, tzolkin) == days{4, 20});
}

void years_and_months() {
    const calendar gregorian("gregorian"), hebrew("hebrew");
    CHECK(gregorian.from_ordinal(2024, 60) == day("2024-02-29"));
    CHECK(gregorian.from_week(2020, 53, day_of_week::friday) == day("2021-01-01"));
    CHECK(gregorian.convert({2025, 3, 0, 20, 0}, hebrew) == date{5785, 6, 0, 20, 0});
    CHECK(hebrew.compare({5784, 5, 1, 1, 0}, {5784, 6, 0, 1, 0}) == -1);
    CHECK(hebrew.month(5784, {5, true}).span.first == day("2024-02-10"));
    CHECK(gregorian.month_lengths(2).fewest == 28 && gregorian.month_lengths(2).most == 29);
    CHECK(gregorian.occurrences({2023, 2, 0, 29, 0}) == 0);
    CHECK(gregorian.nth_weekday(2024, 11, 4, day_of_week::thursday) == day("2024-11-28"));
    CHECK(gregorian.quarter(2024, 2).last == day("2024-06-30"));
    CHECK(gregorian.week(2020, 53).first == day("2020-12-28"));
    CHECK(gregorian.week_of_month(day("2021-01-01")).week == 5);
    CHECK(gregorian.weekday_name(day_of_week::sunday) == "Sunday");
    CHECK(gregorian.basis_of(1) == epact::basis::rule);
}

void year_names() {
    const calendar japanese("japanese"), chinese("chinese");
    CHECK(japanese.era_code(6) == "reiwa" && japanese.year_from_era(6, 7) == 2025);
    CHECK(chinese.sexagenary(day("2024-06-01")).year == 41);
    CHECK(epact::sexagenary_name(41) == "jia-chen" && chinese.zodiac_animal(2024) == "Dragon");
    CHECK(epact::to_olympiad(1).cycle == 195 && epact::from_olympiad({1, 1}) == -776);
    CHECK(epact::to_auc(1) == 754 && epact::from_auc(1) == -753);
}

void variants() {
    const calendar announced = calendar("islamic-umalqura").with_month_starts(
        {{day("2025-03-02"), 1446, 9, 0}, {day("2025-03-31"), 1446, 10, 0}});
    CHECK(announced.to_string(day("2025-03-02")) == "1446-09-01");
    CHECK_THROWS(unsupported, calendar("gregorian").with_month_starts({{1, 1, 1, 0}}));

    const epact_week_rule rule{EPACT_SUNDAY, 1, epact::weekend_bits({day_of_week::friday})};
    const calendar from_sunday = calendar("gregorian").with_week_rule(rule);
    CHECK(from_sunday.week(2021, 1).first == day("2020-12-27"));
    CHECK(from_sunday.get_part(day("2021-01-01"), epact::part::weekend) == 1);
    CHECK(calendar::for_territory("IR").id() == "persian");

    const std::vector<epact::month_start> table = {{1, 1, 1, 0}, {21, 1, 2, 0}, {51, 2, 1, 0}};
    CHECK(calendar::define(table, true).to_date(71) == date{2, 2, 0, 1, 0});
    CHECK_THROWS(out_of_range, calendar::define(table).to_date(71));
}

void moving() {
    const calendar gregorian("gregorian");
    const fixed_day leap_day = day("2024-02-29");
    const auto month = epact::parse_interval("months");
    CHECK(gregorian.with_year(leap_day, 2023) == day("2023-02-28"));
    CHECK(gregorian.with_month(leap_day, 5) == day("2024-05-29"));
    CHECK(gregorian.with_day(leap_day, 3) == day("2024-02-03"));
    CHECK(gregorian.boundaries(leap_day, leap_day + 1, month) == 1);
    CHECK(gregorian.series_take(leap_day, month, 2, 3, 1) ==
          days{day("2024-06-01"), day("2024-09-01")});
    CHECK(gregorian.series_take(leap_day, month, 0).empty());
    CHECK(gregorian.series_nth(leap_day, month, 11) == day("2025-01-01"));
    CHECK(epact::parse_unit("Year") == epact::unit::years);
    CHECK(epact::parse_part("day_of_year") == epact::part::day_of_year);
}

// The dates are the examples of RFC 5545 and RFC 7529.
void recurrences() {
    const epact::recurrence fridays("FREQ=MONTHLY;COUNT=3;BYDAY=1FR", day("1997-09-05"));
    CHECK(fridays.dates() == days{day("1997-09-05"), day("1997-10-03"), day("1997-11-07")});
    CHECK(fridays.next(day("1997-09-05")) == day("1997-10-03"));
    CHECK(!fridays.next(day("1997-11-07")) && !fridays.previous(day("1997-09-05")));
    const epact::recurrence new_year(calendar("chinese"), "FREQ=YEARLY", day("2013-02-10"));
    CHECK(new_year.dates(day("2014-01-01"), day("2015-02-19")) == days{day("2014-01-31")});
    CHECK_THROWS(unsupported, epact::recurrence("FREQ=HOURLY", 1));
}

void working_days() {
    const epact::workdays office({day_of_week::saturday, day_of_week::sunday}, {day("2011-01-17")});
    CHECK(office.is_working(day("2011-01-14")) && !office.is_working(day("2011-01-17")));
    CHECK(office.add(day("2011-01-14"), 1) == day("2011-01-18"));
    CHECK(office.between(day("2011-01-01"), day("2011-02-01")) == 20);
    CHECK(office.rolled(day("2011-01-16"), epact::parse_roll("backward")) == day("2011-01-14"));
    CHECK(office.nth_of_month(calendar("gregorian"), 2011, 4, -1) == day("2011-04-29"));
    CHECK_THROWS(day, office.add(day("2011-01-15"), 1));
    CHECK(!epact::workdays(calendar::for_locale("fa")).is_working(day("2011-01-14")));

    const days friday = {day("2011-01-14")}, tuesday = {day("2011-01-18")}, one = {1};
    CHECK(office.add_each(friday, 1) == tuesday && office.add_pairwise(friday, one) == tuesday);
    CHECK(office.between_each(friday, tuesday) == one);
    CHECK(office.date32_add_each({14988}, 1) == date32s{14992});
    CHECK(office.date32_add_pairwise({14988}, one) == date32s{14992});
    CHECK(office.date32_between_each({14988}, {14992}) == one);
    CHECK(thrown<epact::column_error>([&] { office.add_each({1, 6}, 1); }).index() == 1);
}

} // namespace

void test_calendars() {
    for (auto test : {conversion, errors, handles, arithmetic, columns, holidays, spans, day_counts,
                      own_fields, years_and_months, year_names, variants, moving, recurrences,
                      working_days, date32_columns}) {
        test();
    }
}
