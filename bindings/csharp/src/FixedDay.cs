using System;

namespace Epact
{
    /// <summary>
    /// Every calendar meets every other at a fixed day (Rata Die), held in a long. Day 1 is
    /// 0001-01-01 in the proleptic Gregorian calendar.
    /// </summary>
    public static class FixedDay
    {
        /// <summary>Stands in an array for an element that failed.</summary>
        public const long None = Native.EPACT_FIXED_NONE;

        /// <summary>Likewise, in an array of days since 1970.</summary>
        public const int NoDate32 = (int)Native.EPACT_DATE32_NONE;

        /// <summary>The day that a DateTime shows, whatever its kind.</summary>
        public static long FromDateTime(DateTime time) => time.Ticks / TimeSpan.TicksPerDay + 1;

        /// <summary>The midnight that starts a day, of unspecified kind.</summary>
        public static DateTime ToDateTime(long day)
        {
            if (day < FromDateTime(DateTime.MinValue) || day > FromDateTime(DateTime.MaxValue))
                throw new ArgumentOutOfRangeException(nameof(day), day, "DateTime has no such day.");
            return new DateTime((day - 1) * TimeSpan.TicksPerDay);
        }

        /// <summary>Today in the system's zone.</summary>
        public static long Today => Interop.Ask<long>(Native.epact_today_local);

        /// <summary>Today in UTC.</summary>
        public static long UtcToday => Interop.Ask<long>(Native.epact_today_utc);

        /// <summary>The day of the week of any day.</summary>
        public static DayOfWeek GetDayOfWeek(long day) => Weekdays.FromC(Native.epact_weekday_from_fixed(day));

        /// <summary>Reads an ISO 8601 calendar, week or ordinal date.</summary>
        public static long Parse(string text) => Interop.Parse<long>(text, Native.epact_parse_iso_date);

        /// <summary>Writes a day in ISO 8601.</summary>
        public static string ToString(long day, IsoStyle style = IsoStyle.Calendar) =>
            Interop.Text((byte[] text, UIntPtr room, out UIntPtr length) =>
                Native.epact_write_iso_date(day, style, text, room, out length));

        /// <summary>The Julian Date of the midnight that starts a day. It ends in .5.</summary>
        public static double ToJulianDate(long day) =>
            Interop.Ask((out double date) => Native.epact_julian_date_from_fixed(day, out date));

        /// <summary>The day, from midnight to midnight, in which a Julian Date falls.</summary>
        public static long FromJulianDate(double date) =>
            Interop.Ask((out long day) => Native.epact_julian_date_to_fixed(date, out day));

        /// <summary>The Julian Day Number: the Julian Date at the day's noon.</summary>
        public static long ToJulianDay(long day) =>
            Interop.Ask((out long number) => Native.epact_julian_day_from_fixed(day, out number));

        /// <summary>The day of a Julian Day Number.</summary>
        public static long FromJulianDay(long number) =>
            Interop.Ask((out long day) => Native.epact_julian_day_to_fixed(number, out day));

        /// <summary>The days since 1858-11-17.</summary>
        public static long ToModifiedJulianDay(long day) =>
            Interop.Ask((out long days) => Native.epact_modified_julian_day_from_fixed(day, out days));

        /// <summary>The day that is so many days after 1858-11-17.</summary>
        public static long FromModifiedJulianDay(long days) =>
            Interop.Ask((out long day) => Native.epact_modified_julian_day_to_fixed(days, out day));

        /// <summary>The Unix second at which a day starts in UTC.</summary>
        public static long ToUnixSeconds(long day) =>
            Interop.Ask((out long seconds) => Native.epact_unix_from_fixed(day, out seconds));

        /// <summary>The day in UTC that holds a Unix second.</summary>
        public static long FromUnixSeconds(long seconds) =>
            Interop.Ask((out long day) => Native.epact_unix_to_fixed(seconds, out day));

        /// <summary>The days since 1970-01-01, as Arrow and DuckDB store a date.</summary>
        public static int ToDate32(long day) =>
            Interop.Ask((out int days) => Native.epact_date32_from_fixed(day, out days));

        /// <summary>The day that is so many days after 1970-01-01.</summary>
        public static long FromDate32(int days) =>
            Interop.Ask((out long day) => Native.epact_date32_to_fixed(days, out day));

        /// <summary>The days since 0000-01-01, as Erlang and Elixir count them.</summary>
        public static long ToGregorianDays(long day) =>
            Interop.Ask((out long days) => Native.epact_gregorian_days_from_fixed(day, out days));

        /// <summary>The day that is so many days after 0000-01-01.</summary>
        public static long FromGregorianDays(long days) =>
            Interop.Ask((out long day) => Native.epact_gregorian_days_to_fixed(days, out day));

        /// <summary>A spreadsheet's serial number, in which 1 is 1900-01-01.</summary>
        public static long ToExcel(long day) =>
            Interop.Ask((out long serial) => Native.epact_excel_from_fixed(day, out serial));

        /// <summary>The day of a serial number. Serial 60 throws: 1900-02-29 never was.</summary>
        public static long FromExcel(long serial) =>
            Interop.Ask((out long day) => Native.epact_excel_to_fixed(serial, out day));

        /// <summary>The serial number in a workbook that uses the 1904 date system.</summary>
        public static long ToExcel1904(long day) =>
            Interop.Ask((out long serial) => Native.epact_excel_1904_from_fixed(day, out serial));

        /// <summary>The day of such a serial number.</summary>
        public static long FromExcel1904(long serial) =>
            Interop.Ask((out long day) => Native.epact_excel_1904_to_fixed(serial, out day));
    }
}
