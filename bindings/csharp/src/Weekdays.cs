using System;
using System.Collections.Generic;
using System.Linq;

namespace Epact
{
    public partial struct WeekRule
    {
        /// <summary>A rule from .NET's days of the week.</summary>
        public WeekRule(DayOfWeek firstWeekday, int minDays, params DayOfWeek[] weekend)
        {
            FirstWeekday = Weekdays.ToC(firstWeekday);
            MinDays = minDays;
            Weekend = Weekdays.ToBits(weekend);
        }

        /// <summary>The days of the weekend, from Monday on.</summary>
        public DayOfWeek[] GetWeekendDays() => Weekdays.FromBits(Weekend);
    }

    /// <summary>Sunday is 7 in C and 0 in .NET. In a set of weekdays, bit 0 is Monday.</summary>
    internal static class Weekdays
    {
        internal static Weekday ToC(DayOfWeek day)
        {
            if (day < DayOfWeek.Sunday || day > DayOfWeek.Saturday)
                throw new ArgumentOutOfRangeException(nameof(day), day, "There is no such day of the week.");
            return day == DayOfWeek.Sunday ? Weekday.Sunday : (Weekday)day;
        }

        internal static DayOfWeek FromC(Weekday day) => (DayOfWeek)((int)day % 7);

        internal static int ToBits(IEnumerable<DayOfWeek> weekend) => Interop.Required(weekend, nameof(weekend))
            .Aggregate(0, (bits, day) => bits | 1 << (ToC(day) - Weekday.Monday));

        internal static DayOfWeek[] FromBits(int bits) => Enumerable.Range(0, 7)
            .Where(bit => (bits >> bit & 1) != 0).Select(bit => FromC(Weekday.Monday + bit)).ToArray();
    }
}
