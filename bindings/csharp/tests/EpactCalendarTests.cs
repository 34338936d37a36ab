using System;
using System.Collections.Generic;
using System.Globalization;
using System.Linq;
using Epact;
using static Runner;

static class EpactCalendarTests
{
    static IEnumerable<DateTime> Sample(int firstYear, int lastYear, int step)
    {
        for (var time = new DateTime(firstYear, 1, 1, 14, 30, 5, 7); time.Year <= lastYear; time = time.AddDays(step))
            yield return time;
    }

    static object[] Describe(Calendar calendar, DateTime time)
    {
        int year = calendar.GetYear(time), month = calendar.GetMonth(time), day = calendar.GetDayOfMonth(time);
        return new object[]
        {
            year, month, day, calendar.GetDayOfYear(time), calendar.GetDayOfWeek(time),
            calendar.GetDaysInMonth(year, month), calendar.GetDaysInYear(year), calendar.GetMonthsInYear(year),
            calendar.IsLeapYear(year), calendar.AddMonths(time, 14),
            calendar.GetWeekOfYear(time, CalendarWeekRule.FirstFourDayWeek, DayOfWeek.Monday),
        };
    }

    static object[] DescribeLeaps(Calendar calendar, DateTime time)
    {
        int year = calendar.GetYear(time), month = calendar.GetMonth(time);
        return new object[]
        {
            calendar.GetLeapMonth(year), calendar.IsLeapMonth(year, month), calendar.AddYears(time, 3),
            calendar.IsLeapDay(year, month, calendar.GetDaysInMonth(year, month)),
        };
    }

    static void Agree(string spec, Calendar theirs, Func<Calendar, DateTime, object[]> describe)
    {
        var ours = new EpactCalendar(spec);
        foreach (DateTime time in Sample(1950, 2025, 29))
            Equal(describe(ours, time), describe(theirs, time), $"in {spec} on {time:s}");
    }

    public static void AgreesWithTheFramework()
    {
        var solarAndLunar = new Dictionary<string, Calendar>
        {
            ["gregorian"] = new GregorianCalendar(),
            ["julian"] = new JulianCalendar(),
            ["persian"] = new PersianCalendar(),
            ["buddhist"] = new ThaiBuddhistCalendar(),
            ["roc"] = new TaiwanCalendar(),
            ["islamic-tbla"] = new HijriCalendar(),
        };
        foreach (var pair in solarAndLunar)
        {
            Agree(pair.Key, pair.Value, Describe);
            Agree(pair.Key, pair.Value, DescribeLeaps);
        }
        Agree("hebrew", new HebrewCalendar(), Describe);
        Agree("chinese", new ChineseLunisolarCalendar(), Describe);
    }

    public static void LeapMonthsCountByPlace()
    {
        var chinese = new EpactCalendar("chinese");
        Equal(chinese.GetLeapMonth(2033), new ChineseLunisolarCalendar().GetLeapMonth(2033));
        Equal(new DateTime(2033, 12, 1, chinese), new DateTime(2033, 12, 22));
        Equal(chinese.IsLeapDay(2033, 12, 1), true);
        Equal(chinese.IsLeapDay(2033, 11, 30), false);
        Equal(new EpactCalendar("hebrew").GetLeapMonth(5784), 6);
    }

    public static void TheAlgorithmTypeIsKnown()
    {
        var expected = new Dictionary<CalendarAlgorithmType, string>
        {
            [CalendarAlgorithmType.SolarCalendar] = "gregorian julian persian coptic bahai nepali nrf hindu-solar",
            [CalendarAlgorithmType.LunarCalendar] = "islamic-civil islamic-umalqura islamic-observational",
            [CalendarAlgorithmType.LunisolarCalendar] = "hebrew chinese dangi tibetan hindu-lunar babylonian",
        };
        foreach (var pair in expected)
        {
            foreach (string spec in pair.Value.Split(' '))
                Equal(new EpactCalendar(spec).AlgorithmType, pair.Key, $"in {spec}");
        }
    }

    // The manual gives this example.
    public static void AddingYearsKeepsTheMonthAndNotItsPlace()
    {
        var passover = new DateTime(2023, 4, 6);
        Equal(new EpactCalendar("hebrew").AddYears(passover, 1), new DateTime(2024, 4, 23));
        Equal(new HebrewCalendar().AddYears(passover, 1), new DateTime(2024, 3, 25));
    }

    public static void YearsBelongToEras()
    {
        var japanese = new EpactCalendar("japanese");
        var lastOfHeisei = new DateTime(2019, 4, 30);
        Equal(japanese.Eras, new[] { 6, 5, 4, 3, 2, 1 });
        Equal(japanese.GetYear(lastOfHeisei), 31);
        Equal(japanese.ToDateTime(31, 4, 30, 0, 0, 0, 0, japanese.GetEra(lastOfHeisei)), lastOfHeisei);
        Equal(new DateTime(1, 5, 1, japanese), lastOfHeisei.AddDays(1));
        Equal(new EpactCalendar("persian").ToFourDigitYear(3), 1403);
        Equal(new EpactCalendar("roc").MinSupportedDateTime, new TaiwanCalendar().MinSupportedDateTime);
    }

    public static void EveryCalendarWithMonthsRoundTrips()
    {
        foreach (CalendarSystem system in CalendarSystem.GetIds().Select(Open))
        {
            if (system.Kind == Kind.Count || system.Kind == Kind.Cycle)
            {
                Throws<ArgumentException>(() => new EpactCalendar(system));
                continue;
            }
            var calendar = new EpactCalendar(system);
            Equal(calendar.AlgorithmType != CalendarAlgorithmType.Unknown, true, $"in {system.Id}");
            DateTime[] ends = { calendar.MinSupportedDateTime, calendar.MaxSupportedDateTime.Date };
            int lastYear = Math.Min(2024, ends[1].Year - 1);
            foreach (DateTime time in Sample(lastYear - 1, lastYear, 11).Concat(ends))
            {
                DateTime back = calendar.ToDateTime(calendar.GetYear(time), calendar.GetMonth(time),
                    calendar.GetDayOfMonth(time), time.Hour, time.Minute, time.Second, time.Millisecond,
                    calendar.GetEra(time));
                Equal(back.AddDays(system.ToDate(time).LeapDay), time, $"in {system.Id}");
            }
        }
    }

    public static void BadArgumentsAreOutOfRange()
    {
        var persian = new EpactCalendar("persian");
        Func<object>[] calls =
        {
            () => persian.GetYear(DateTime.MinValue),
            () => persian.GetDaysInYear(0),
            () => persian.GetDaysInYear(1403, 2),
            () => persian.GetDaysInMonth(1403, 13),
            () => persian.ToDateTime(1404, 12, 30, 0, 0, 0, 0),
            () => persian.ToDateTime(1404, 1, 1, 24, 0, 0, 0),
            () => persian.AddYears(new DateTime(2025, 1, 1), -1500),
            () => persian.AddYears(new DateTime(2025, 1, 1), int.MaxValue),
        };
        foreach (Func<object> call in calls)
            Throws<ArgumentOutOfRangeException>(call);
    }
}
