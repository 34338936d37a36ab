using System;
using System.Collections.Generic;

namespace Epact
{
    /// <summary>
    /// An iCalendar RRULE, such as "FREQ=MONTHLY;BYDAY=-1FR", and the day from which it runs. It is
    /// immutable, and many threads may use it at once.
    /// </summary>
    public sealed class Recurrence : IDisposable
    {
        private readonly RecurrenceHandle handle;

        /// <summary>Reads a rule of RFC 5545, which may have RFC 7529's RSCALE and SKIP.</summary>
        public Recurrence(string rule, long start)
        {
            Error error;
            Interop.Check(Native.epact_recurrence_new(Interop.Name(rule), start, out handle, out error), ref error);
        }

        /// <summary>Reads a rule that counts a calendar's years and months.</summary>
        public Recurrence(CalendarSystem calendar, string rule, long start)
        {
            Error error;
            Interop.Check(Native.epact_recurrence_for_calendar(
                CalendarSystem.HandleOf(calendar), Interop.Name(rule), start, out handle, out error), ref error);
        }

        /// <summary>Frees the rule. Calls that are under way finish first.</summary>
        public void Dispose() => handle.Dispose();

        /// <summary>
        /// The dates from one day up to but not including another. Without those, all the dates of a
        /// rule that has COUNT or UNTIL.
        /// </summary>
        public long[] GetDays(long from = long.MinValue, long to = long.MaxValue) =>
            Interop.List((long[] days, UIntPtr room, out UIntPtr count) =>
                Native.epact_recurrence_dates(handle, from, to, days, room, out count));

        /// <summary>The first date after a day, if there is one.</summary>
        public long? GetNext(long after) =>
            Interop.Find((out long day) => Native.epact_recurrence_next(handle, after, out day));

        /// <summary>The last date before a day, if there is one.</summary>
        public long? GetPrevious(long before) =>
            Interop.Find((out long day) => Native.epact_recurrence_previous(handle, before, out day));

        /// <summary>The dates after a day, each found only when it is asked for.</summary>
        public IEnumerable<long> EnumerateAfter(long day)
        {
            for (long? next = GetNext(day); next.HasValue; next = GetNext(next.Value))
                yield return next.Value;
        }
    }
}
