using System;
using System.Globalization;
using System.Linq;

namespace Epact
{
    /// <summary>
    /// Any Epact calendar that has years and months, as a System.Globalization.Calendar. It keeps
    /// that class's conventions: a month is its place in the year, counting leap months; a year is a
    /// year of an era, from 1; and a bad argument throws ArgumentOutOfRangeException.
    /// </summary>
    public sealed class EpactCalendar : Calendar
    {
        // The year that the framework's Gregorian calendar reads "49" as.
        private static readonly DateTime TwoDigitLimit = new DateTime(2049, 1, 1);

        private readonly CalendarSystem system;
        private readonly bool hasEras;
        private readonly int firstEra, lastEra;

        /// <summary>Opens a spec, such as "coptic". The garbage collector frees it.</summary>
        public EpactCalendar(string spec) : this(CalendarSystem.Open(spec)) { }

        /// <summary>Wraps a calendar, which must not be disposed while this is in use.</summary>
        public EpactCalendar(CalendarSystem system)
        {
            this.system = Interop.Required(system, nameof(system));
            if (system.Kind != Kind.Months && system.Kind != Kind.Weeks)
                throw new ArgumentException($"{system.Id} has no months.", nameof(system));

            long first = Math.Max(system.Range.First, FixedDay.FromDateTime(DateTime.MinValue));
            long last = Math.Min(system.Range.Last, FixedDay.FromDateTime(DateTime.MaxValue));
            if (system.ToDate(first).Year < 1)
                first = system.GetYear(1).Span.First;
            MinSupportedDateTime = FixedDay.ToDateTime(first);
            MaxSupportedDateTime = FixedDay.ToDateTime(last).AddTicks(TimeSpan.TicksPerDay - 1);

            hasEras = HasEras(system, last);
            firstEra = GetEra(MinSupportedDateTime);
            lastEra = GetEra(MaxSupportedDateTime);
            TwoDigitYearMax = Math.Max(99, GetYear(ReferenceTime));
        }

        public override DateTime MinSupportedDateTime { get; }

        public override DateTime MaxSupportedDateTime { get; }

        /// <summary>Whether its months follow the moon, and whether its years follow the sun.</summary>
        public override CalendarAlgorithmType AlgorithmType
        {
            get
            {
                // A lunar month averages 29.53 days, and no year's own average strays far from that.
                YearInfo year = system.GetYear(system.ToDate(ReferenceTime).Year);
                bool followsMoon = Math.Abs((double)year.Days / year.Months - 29.53) < 0.25;
                bool followsSun = Math.Abs(system.MeanYear - 365.24) < 2;
                if (followsMoon)
                    return followsSun ? CalendarAlgorithmType.LunisolarCalendar : CalendarAlgorithmType.LunarCalendar;
                return followsSun ? CalendarAlgorithmType.SolarCalendar : CalendarAlgorithmType.Unknown;
            }
        }

        /// <summary>The latest first, numbered as by <see cref="Part.Era"/>. With none, just 1.</summary>
        public override int[] Eras => Enumerable.Range(firstEra, lastEra - firstEra + 1).Reverse().ToArray();

        public override int GetEra(DateTime time) => hasEras ? GetPart(time, Part.Era) : Supported(time, 1);

        public override int GetYear(DateTime time) => GetPart(time, CountsByEra ? Part.YearOfEra : Part.Year);

        public override int GetMonth(DateTime time) => GetPart(time, Part.OrdinalMonth);

        public override int GetDayOfMonth(DateTime time) => GetPart(time, Part.Day);

        public override int GetDayOfYear(DateTime time) => GetPart(time, Part.DayOfYear);

        public override DayOfWeek GetDayOfWeek(DateTime time) => Supported(time, time.DayOfWeek);

        public override DateTime AddMonths(DateTime time, int months) => Add(time, months, Unit.Months);

        /// <summary>
        /// Keeps the month itself, so that Nisan stays Nisan. .NET's own lunisolar calendars keep its
        /// place in the year instead, which is another month when only one of the years has a leap month.
        /// </summary>
        public override DateTime AddYears(DateTime time, int years) => Add(time, years, Unit.Years);

        public override int GetDaysInYear(int year, int era) => Year(year, era).Days;

        public override int GetMonthsInYear(int year, int era) => Year(year, era).Months;

        public override bool IsLeapYear(int year, int era) => Year(year, era).Leap != 0;

        public override int GetDaysInMonth(int year, int month, int era) => Month(year, month, era).Days;

        public override bool IsLeapMonth(int year, int month, int era) =>
            Month(year, month, era).LeapMonth != 0;

        public override int GetLeapMonth(int year, int era) =>
            Months(year, era).FirstOrDefault(month => month.LeapMonth != 0).Ordinal;

        /// <summary>
        /// True in a leap month, for a repeated day number, and for a day that a leap year adds to
        /// the one month in which it differs from the common year beside it, such as 29 February.
        /// </summary>
        public override bool IsLeapDay(int year, int month, int day, int era)
        {
            long fixedDay = ToFixed(year, month, day, era);
            MonthInfo[] months = Months(year, era);
            MonthInfo held = months[month - 1];
            if (held.LeapMonth != 0 || (fixedDay < held.Span.Last && system.ToDate(fixedDay + 1).LeapDay != 0))
                return true;

            int number = YearNumber(year, era);
            return IsLeapYear(year, era) && new[] { number - 1, number + 1 }
                .Where(other => Reaches(other) && system.GetYear(other).Leap == 0)
                .Select(system.GetMonths)
                .Any(common => common.Length == months.Length && day > common[month - 1].LastDay &&
                    common.Count(each => each.LastDay != months[each.Ordinal - 1].LastDay) == 1);
        }

        /// <summary>A day number that is repeated gives the first of its two days.</summary>
        public override DateTime ToDateTime(
            int year, int month, int day, int hour, int minute, int second, int millisecond, int era)
        {
            TimeSpan timeOfDay = new DateTime(1, 1, 1, hour, minute, second, millisecond).TimeOfDay;
            DateTime time = FixedDay.ToDateTime(ToFixed(year, month, day, era)) + timeOfDay;
            return Supported(time, time);
        }

        protected override int DaysInYearBeforeMinSupportedYear => (int)system.MeanYear;

        // With one era the plain year serves, and unlike the year of Myanmar's era it starts with month 1.
        private bool CountsByEra => firstEra != lastEra;

        // The supported time that is nearest to the limit of two-digit years.
        private DateTime ReferenceTime =>
            TwoDigitLimit < MinSupportedDateTime ? MinSupportedDateTime :
            TwoDigitLimit > MaxSupportedDateTime ? MaxSupportedDateTime : TwoDigitLimit;

        private static bool HasEras(CalendarSystem system, long day)
        {
            try
            {
                system.GetPart(day, Part.Era);
                return true;
            }
            catch (EpactException failure) when (failure.Status == Status.Unsupported)
            {
                return false;
            }
        }

        private static T InRange<T>(Func<T> answer)
        {
            try
            {
                return answer();
            }
            catch (EpactException failure) when (failure.Status != Status.Internal)
            {
                throw new ArgumentOutOfRangeException(failure.Message, failure);
            }
        }

        private T Supported<T>(DateTime time, T answer)
        {
            if (time < MinSupportedDateTime || time > MaxSupportedDateTime)
                throw new ArgumentOutOfRangeException(nameof(time), time, "The calendar does not reach that day.");
            return answer;
        }

        private long Day(DateTime time) => Supported(time, FixedDay.FromDateTime(time));

        private int GetPart(DateTime time, Part part) => (int)system.GetPart(Day(time), part);

        private DateTime Add(DateTime time, int count, Unit unit)
        {
            DateTime sum = FixedDay.ToDateTime(InRange(() => system.Add(Day(time), count, unit))) + time.TimeOfDay;
            return Supported(sum, sum);
        }

        private bool Reaches(int year) =>
            year >= system.ToDate(MinSupportedDateTime).Year && year <= system.ToDate(MaxSupportedDateTime).Year;

        private int YearNumber(int year, int era)
        {
            if (era != CurrentEra && (era < firstEra || era > lastEra))
                throw new ArgumentOutOfRangeException(nameof(era), era, "The calendar has no such era.");
            int named = era == CurrentEra ? lastEra : era;
            int number = CountsByEra ? InRange(() => system.GetYearFromEra(named, year)) : year;
            if (!Reaches(number))
                throw new ArgumentOutOfRangeException(nameof(year), year, "The calendar does not reach that year.");
            return number;
        }

        private YearInfo Year(int year, int era) => system.GetYear(YearNumber(year, era));

        private MonthInfo[] Months(int year, int era) => system.GetMonths(YearNumber(year, era));

        private MonthInfo Month(int year, int month, int era)
        {
            MonthInfo[] months = Months(year, era);
            if (month < 1 || month > months.Length)
                throw new ArgumentOutOfRangeException(nameof(month), month, $"The year has {months.Length} months.");
            return months[month - 1];
        }

        private long ToFixed(int year, int month, int day, int era)
        {
            MonthInfo held = Month(year, month, era);
            var date = new Date(YearNumber(year, era), held.Month, day, held.LeapMonth != 0);
            return InRange(() => system.ToFixed(date));
        }
    }
}
