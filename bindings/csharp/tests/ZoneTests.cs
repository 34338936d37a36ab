using System;
using System.Linq;
using System.Runtime.InteropServices;
using Epact;
using static Runner;

static class ZoneTests
{
    // .NET keeps its own copy of the environment, which native code does not see.
    [DllImport("libc")]
    static extern int setenv(string name, string value, int overwrite);

    public static void ARepeatedHour()
    {
        var zone = Zone.Open("america/los_angeles");
        var twice = LocalDateTime.FromDateTime(new DateTime(2017, 11, 5, 1, 0, 0));
        Instant earlier = At("2017-11-05T08:00Z"), later = At("2017-11-05T09:00Z");
        Equal(zone.Name, "America/Los_Angeles");
        Equal(zone.ToInstant(twice), earlier);
        Equal(zone.ToInstant(twice, Ambiguity.Later), later);
        Fails(Status.Ambiguous, () => zone.ToInstant(twice, Ambiguity.Reject));
        Equal(zone.ToLocal(later), twice);
        Equal(zone.GetOffset(earlier), TimeSpan.FromHours(-7));
        Equal(zone.GetDaylightSaving(earlier), TimeSpan.FromHours(1));
        Equal(zone.GetAbbreviation(later), "PST");
    }

    public static void ASkippedDay()
    {
        var apia = Zone.Open("Pacific/Apia");
        Instant start = apia.GetStartOfDay(Day("2011-12-29"));
        Equal(apia.Add(Open("gregorian"), start, new Period { Days = 1 }), At("2011-12-31T00:00+14:00"));
    }

    public static void Opening()
    {
        Equal(setenv("TZ", "Asia/Tokyo", 1), 0);
        Equal(Zone.OpenSystem().Name, "Asia/Tokyo");
        Equal(Zone.GetSystemOffset(), TimeSpan.FromHours(9));
        Equal(Zone.GetNames().Contains("Asia/Tehran"), true);
        Equal(Zone.GetDatabaseVersion(ZoneDatabase.Bundled).StartsWith("20"), true);
        Fails(Status.UnknownName, () => Zone.Open("Europe/Atlantis"));
    }

    public static void Rules()
    {
        Zone oslo = Zone.Open("Europe/Oslo", ZoneDatabase.Bundled), india = Zone.FromOffset(new TimeSpan(5, 30, 0));
        Instant spring = At("2024-03-31T01:00Z");
        Equal(oslo.GetNextTransition(At("2024-01-01T00:00Z")), spring);
        Equal(oslo.GetPreviousTransition(At("2024-07-01T00:00Z")), spring);
        Equal(india.GetNextTransition(spring), null);
        Equal(oslo.CountOccurrences(Local("2024-03-31T02:30")), 0);
        Equal(oslo.Add(Open("gregorian"), spring, -1, Unit.Days), At("2024-03-30T02:00Z"));
        Equal(india.Convert(Local("2024-01-01T12:00"), oslo), Local("2024-01-01T07:30"));
        Equal(Zone.Open("+12:00").Today > Zone.Open("-13:00").Today, true);
        Throws<ArgumentOutOfRangeException>(() => Zone.FromOffset(TimeSpan.FromMilliseconds(1)));
    }
}
