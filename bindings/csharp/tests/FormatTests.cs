using System;
using Epact;
using static Runner;

static class FormatTests
{
    static readonly CalendarSystem Gregorian = Open("gregorian");

    public static void Patterns()
    {
        var written = Format.FromPattern(Gregorian, "EEEE, d MMMM y");
        Equal(written.ToString(Day("2018-09-26")), "Wednesday, 26 September 2018");
        Equal(written.ParseDay("wed, 26 sep 2018"), Day("2018-09-26"));
        Fails(Status.Mismatch, () => written.ParseDay("Monday, 26 September 2018"));
        Fails(Status.Syntax, () => Format.FromPattern(Gregorian, "'open"));
        foreach (int length in new[] { 0, 63, 64, 500 })
            Equal(Format.FromPattern(Gregorian, new string('-', length)).ToString(1), new string('-', length));
    }

    public static void PatternsWithTimes()
    {
        var clock = Format.FromPattern(Gregorian, "%Y-%m-%d %H:%M", syntax: Syntax.Strftime);
        var oslo = Zone.Open("Europe/Oslo");
        var local = new DateTime(2001, 9, 9, 3, 46, 0);
        var instant = Instant.FromDateTimeOffset(new DateTimeOffset(local, TimeSpan.FromHours(2)));
        Equal(clock.ToString(local), "2001-09-09 03:46");
        Equal(clock.ParseDateTime("2001-9-9 3:46").ToDateTime(), local);
        Equal(clock.ToString(instant, oslo), "2001-09-09 03:46");
        Equal(clock.ParseInstant("2001-09-09 03:46", oslo), instant);
        Equal(Format.FromPattern(Gregorian, "y-MM-dd HH:mm xx").ParseInstant("2001-09-09 03:46 +0200"), instant);
    }

    public static void TimesOfDay()
    {
        var hours = Format.FromPattern(Gregorian, "h:mm a").WithDatabase(ZoneDatabase.Bundled);
        Equal(hours.ParseTime("3:46 pm"), new TimeOfDay(15, 46));
        Equal(hours.ToString(new TimeOfDay(15, 46)), "3:46 PM");
    }

    public static void ReadingAndStyles()
    {
        var reader = Format.ForReading(Open("persian"));
        Equal(reader.ParseDay("Esfand 30th, 1403"), Day("2025-03-20"));
        Equal(reader.ParseMonth("1403/12").First, Day("2025-02-19"));
        Fails(Status.Ambiguous, () => reader.ParseDay("30 Esfand"));

        var german = Format.FromStyles(Gregorian, DateStyle.Medium, TimeStyle.Short, "de");
        Equal(german.ToString(new DateTime(2018, 3, 26, 14, 30, 0)), "26.03.2018, 14:30");
    }

    public static void Locales()
    {
        Equal(CalendarSystem.ForLocale("fa").Id, "persian");
        Equal(CalendarSystem.ForLocale("en-US").WeekRule.FirstWeekday, Weekday.Sunday);
        Equal(CalendarSystem.GetIds("TH"), new[] { "buddhist", "gregorian" });
        Equal(Format.FromStyle(Gregorian, DateStyle.Long, "de").ToString(Day("2018-03-26")), "26. März 2018");
    }

    public static void Languages()
    {
        var french = new Language(Gregorian, "fr", new OwnNames(NameKind.DaySuffix, "er", ""));
        Equal(french.GetName(NameKind.Month, 8), "août");
        Equal(Format.FromPattern(french, "ddd MMMM").ToString(Day("2018-08-01")), "1er août");
        Equal(new Language(Gregorian, null).GetName(NameKind.Weekday, 2, Width.Abbreviated), "Tue");
    }
}
