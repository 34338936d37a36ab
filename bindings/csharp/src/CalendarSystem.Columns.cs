using System;

namespace Epact
{
    // Each method makes one native call for a whole array. If an element fails, it throws a
    // ColumnException.
    public sealed partial class CalendarSystem
    {
        /// <summary>Each day's date.</summary>
        public Date[] ToDates(long[] days) => Map(days, (UIntPtr count, Date[] dates, ref UIntPtr failed) =>
            Native.epact_dates_from_fixed(Handle, days, count, dates, ref failed));

        /// <summary>Each date's day.</summary>
        public long[] ToFixed(Date[] dates) => Map(dates, (UIntPtr count, long[] days, ref UIntPtr failed) =>
            Native.epact_dates_to_fixed(Handle, dates, count, days, ref failed));

        /// <summary>One number of each day.</summary>
        public long[] GetPart(long[] days, Part part) => Map(days, (UIntPtr count, long[] parts, ref UIntPtr failed) =>
            Native.epact_get_part_column(Handle, days, count, part, parts, ref failed));

        /// <summary>The first day of the interval that holds each day.</summary>
        public long[] Floor(long[] days, Interval interval) =>
            Map(days, (UIntPtr count, long[] starts, ref UIntPtr failed) =>
                Native.epact_floor_column(Handle, days, count, interval, starts, ref failed));

        /// <summary>Adds an amount to each day.</summary>
        public long[] Add(long[] days, long amount, Unit unit, Overflow overflow = Overflow.Clamp) =>
            Map(days, (UIntPtr count, long[] sums, ref UIntPtr failed) =>
                Native.epact_add_column(Handle, days, count, amount, unit, overflow, sums, ref failed));

        /// <summary>The last day of the interval that holds each day.</summary>
        public long[] LastDay(long[] days, Interval interval) =>
            Map(days, (UIntPtr count, long[] results, ref UIntPtr failed) =>
                Native.epact_last_day_column(Handle, days, count, interval, results, ref failed));

        /// <summary>Adds to each day the amount beside it.</summary>
        public long[] Add(long[] days, long[] amounts, Unit unit, Overflow overflow = Overflow.Clamp) =>
            Map(days, (UIntPtr count, long[] results, ref UIntPtr failed) =>
                Native.epact_add_each_column(
                    Handle, days, Interop.AsLongAs(days, amounts), count, unit, overflow, results, ref failed));

        /// <summary>The whole units between each pair of days.</summary>
        public long[] Diff(long[] from, long[] to, Unit unit) =>
            Map(from, (UIntPtr count, long[] results, ref UIntPtr failed) =>
                Native.epact_diff_column(Handle, from, Interop.AsLongAs(from, to), count, unit, results, ref failed));

        private T[] Map<T>(Array input, Column<T> column) => Interop.Map(input, column, Explain);
    }

    // The same for days since 1970, as Arrow, Parquet and DuckDB store them.
    public sealed partial class CalendarSystem
    {
        /// <summary>Each day's date, with days as date32.</summary>
        public Date[] ToDatesFromDate32(int[] days) => Map(days, (UIntPtr count, Date[] dates, ref UIntPtr failed) =>
            Native.epact_dates_from_date32(Handle, days, count, dates, ref failed));

        /// <summary>Each date's day, with days as date32.</summary>
        public int[] ToDate32(Date[] dates) =>
            Map(dates, (UIntPtr count, int[] results, ref UIntPtr failed) =>
                Native.epact_dates_to_date32(Handle, dates, count, results, ref failed));

        /// <summary>One number of each day, with days as date32.</summary>
        public long[] GetPartDate32(int[] days, Part part) =>
            Map(days, (UIntPtr count, long[] results, ref UIntPtr failed) =>
                Native.epact_get_part_column_date32(Handle, days, count, part, results, ref failed));

        /// <summary>The first day of the interval that holds each day, with days as date32.</summary>
        public int[] FloorDate32(int[] days, Interval interval) =>
            Map(days, (UIntPtr count, int[] results, ref UIntPtr failed) =>
                Native.epact_floor_column_date32(Handle, days, count, interval, results, ref failed));

        /// <summary>Adds an amount to each day, with days as date32.</summary>
        public int[] AddDate32(int[] days, long amount, Unit unit, Overflow overflow = Overflow.Clamp) =>
            Map(days, (UIntPtr count, int[] results, ref UIntPtr failed) =>
                Native.epact_add_column_date32(Handle, days, count, amount, unit, overflow, results, ref failed));

        /// <summary>The last day of the interval that holds each day, with days as date32.</summary>
        public int[] LastDayDate32(int[] days, Interval interval) =>
            Map(days, (UIntPtr count, int[] results, ref UIntPtr failed) =>
                Native.epact_last_day_column_date32(Handle, days, count, interval, results, ref failed));

        /// <summary>Adds to each day the amount beside it, with days as date32.</summary>
        public int[] AddDate32(int[] days, long[] amounts, Unit unit, Overflow overflow = Overflow.Clamp) =>
            Map(days, (UIntPtr count, int[] results, ref UIntPtr failed) =>
                Native.epact_add_each_column_date32(
                    Handle, days, Interop.AsLongAs(days, amounts), count, unit, overflow, results, ref failed));

        /// <summary>The whole units between each pair of days, with days as date32.</summary>
        public long[] DiffDate32(int[] from, int[] to, Unit unit) =>
            Map(from, (UIntPtr count, long[] results, ref UIntPtr failed) =>
                Native.epact_diff_column_date32(
                    Handle, from, Interop.AsLongAs(from, to), count, unit, results, ref failed));
    }
}
