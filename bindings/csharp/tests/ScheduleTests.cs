using System;
using System.Linq;
using Epact;
using static Runner;

static class ScheduleTests
{
    // The dates are the examples of RFC 5545 and RFC 7529.
    public static void Recurrences()
    {
        var fridays = new Recurrence("FREQ=MONTHLY;COUNT=3;BYDAY=1FR", Day("1997-09-05"));
        long[] all = { Day("1997-09-05"), Day("1997-10-03"), Day("1997-11-07") };
        Equal(fridays.GetDays(), all);
        Equal(fridays.EnumerateAfter(0).ToArray(), all);
        Equal(fridays.GetPrevious(all[0]), null);

        var newYear = new Recurrence(Open("chinese"), "FREQ=YEARLY", Day("2013-02-10"));
        Equal(newYear.GetDays(Day("2014-01-01"), Day("2015-02-19")), new[] { Day("2014-01-31") });
        Equal(newYear.EnumerateAfter(Day("2014-01-31")).First(), Day("2015-02-19"));
        Fails(Status.Unsupported, () => new Recurrence("FREQ=HOURLY", 1));
    }

    public static void WorkingDays()
    {
        var office = new Workdays(new[] { DayOfWeek.Saturday, DayOfWeek.Sunday }, new[] { Day("2011-01-17") });
        Equal(office.IsWorking(Day("2011-01-14")), true);
        Equal(office.Add(Day("2011-01-14"), 1), Day("2011-01-18"));
        Equal(office.Between(Day("2011-01-01"), Day("2011-02-01")), 20);
        Equal(office.Roll(Day("2011-01-16"), EpactLibrary.ParseRoll("backward")), Day("2011-01-14"));
        Equal(office.GetNthOfMonth(Open("gregorian"), 2011, 4, -1), Day("2011-04-29"));
        Fails(Status.Day, () => office.Add(Day("2011-01-15"), 1));
        Equal(new Workdays(new DayOfWeek[0]).Between(1, 8), 7);

        long[] friday = { Day("2011-01-14") }, tuesday = { Day("2011-01-18") }, one = { 1 };
        Equal(office.Add(friday, 1), tuesday);
        Equal(office.Add(friday, one), tuesday);
        Equal(office.Between(friday, tuesday), one);
        Equal(office.AddDate32(new[] { 14988 }, 1), new[] { 14992 });
        Equal(office.AddDate32(new[] { 14988 }, one), new[] { 14992 });
        Equal(office.BetweenDate32(new[] { 14988 }, new[] { 14992 }), one);
    }
}
