using System;

namespace Epact
{
    /// <summary>A value that was read, and what else its text said.</summary>
    public sealed class Parsed<T>
    {
        internal Parsed() { }

        /// <summary>The value itself.</summary>
        public T Value { get; internal set; }

        /// <summary>The length of the fraction of a second. Pass it to a writer to keep ".500" so.</summary>
        public int Digits { get; internal set; }

        /// <summary>The offset from UTC, where the value is an instant.</summary>
        public TimeSpan Offset { get; internal set; }

        /// <summary>A new zone, for you to dispose of, from the forms that can name one. Otherwise null.</summary>
        public Zone Zone { get; internal set; }

        /// <summary>The calendar that the text named, or else "gregorian".</summary>
        public string CalendarId { get; internal set; } = "gregorian";
    }

    /// <summary>
    /// Writes and reads ISO 8601, and the timestamps of the Internet. An offset left out is UTC's. For
    /// an ISO date alone, see <see cref="FixedDay"/>.
    /// </summary>
    public static class Timestamps
    {
        private const int Auto = EpactLibrary.AutoDigits;

        private delegate Status DigitsParser<T>(
            byte[] text, UIntPtr length, out T value, out int digits, out Error error);

        private delegate Status OffsetParser(
            byte[] text, UIntPtr length, out Instant instant, out int offset, out int digits, out Error error);

        /// <summary>Writes 14:30:00.250.</summary>
        public static string ToIso(TimeOfDay time, IsoStyle style = IsoStyle.Calendar, int digits = Auto) =>
            Interop.Text((byte[] text, UIntPtr room, out UIntPtr length) =>
                Native.epact_write_iso_time(ref time, style, digits, text, room, out length));

        /// <summary>Reads a time without an offset.</summary>
        public static Parsed<TimeOfDay> ParseIsoTime(string text) =>
            WithDigits<TimeOfDay>(text, Native.epact_parse_iso_time_with_digits);

        /// <summary>Writes 2018-09-26T14:30:00.</summary>
        public static string ToIso(LocalDateTime local, IsoStyle style = IsoStyle.Calendar, int digits = Auto) =>
            Interop.Text((byte[] text, UIntPtr room, out UIntPtr length) =>
                Native.epact_write_iso_datetime(ref local, style, digits, text, room, out length));

        /// <summary>Reads a date and a time. An offset is refused.</summary>
        public static Parsed<LocalDateTime> ParseIsoDateTime(string text) =>
            WithDigits<LocalDateTime>(text, Native.epact_parse_iso_datetime_with_digits);

        /// <summary>Writes an instant as a clock with an offset shows it.</summary>
        public static string ToIso(
            Instant instant, TimeSpan offset = default(TimeSpan), IsoStyle style = IsoStyle.Calendar,
            int digits = Auto) =>
            Interop.Text((byte[] text, UIntPtr room, out UIntPtr length) =>
                Native.epact_write_iso_instant(
                    ref instant, Interop.Seconds(offset), style, digits, text, room, out length));

        /// <summary>Reads any ISO datetime that has an offset.</summary>
        public static Parsed<Instant> ParseIsoInstant(string text) =>
            WithOffset(text, Native.epact_parse_iso_instant_with_digits);

        /// <summary>Writes calendar time and clock time, as in P3Y6M4DT12H30M5S.</summary>
        public static string ToIso(Period period, Duration clock = default(Duration), int digits = Auto) =>
            Interop.Text((byte[] text, UIntPtr room, out UIntPtr length) =>
                Native.epact_write_iso_duration(ref period, ref clock, digits, text, room, out length));

        /// <summary>Reads that text.</summary>
        public static Parsed<PeriodAndTime> ParseIsoDuration(string text)
        {
            var time = default(Duration);
            Parsed<Period> read = WithDigits(text, (byte[] bytes, UIntPtr length, out Period period, out int digits,
                out Error error) => Native.epact_parse_iso_duration(
                    bytes, length, out period, out time, out digits, out error));
            return new Parsed<PeriodAndTime> { Value = new PeriodAndTime(read.Value, time), Digits = read.Digits };
        }

        /// <summary>Writes 2014-10-04T23:44:32-03:00.</summary>
        public static string ToRfc3339(Instant instant, TimeSpan offset = default(TimeSpan), int digits = Auto) =>
            Interop.Text((byte[] text, UIntPtr room, out UIntPtr length) =>
                Native.epact_write_rfc3339(ref instant, Interop.Seconds(offset), digits, text, room, out length));

        /// <summary>Reads that form only.</summary>
        public static Parsed<Instant> ParseRfc3339(string text) =>
            WithOffset(text, Native.epact_parse_rfc3339_with_digits);

        /// <summary>Writes 2024-07-01T12:00:00+02:00[Europe/Oslo][u-ca=hebrew].</summary>
        public static string ToRfc9557(Instant instant, Zone zone, CalendarSystem calendar = null, int digits = Auto) =>
            Interop.Text((byte[] text, UIntPtr room, out UIntPtr length) => Native.epact_write_rfc9557(
                Zone.HandleOf(zone), Optional(calendar), ref instant, digits, text, room, out length));

        /// <summary>Reads a datetime with an offset, a zone in brackets, or both.</summary>
        public static Parsed<Instant> ParseRfc9557(string text, Ambiguity ambiguity = Ambiguity.Compatible)
        {
            ZoneHandle zone = null;
            IntPtr id = IntPtr.Zero;
            Parsed<Instant> read = WithDigits(text, (byte[] bytes, UIntPtr length, out Instant instant, out int digits,
                out Error error) => Native.epact_parse_rfc9557_with_digits(
                    bytes, length, ambiguity, out instant, out zone, out id, out digits, out error));
            read.CalendarId = Interop.String(id);
            return InZone(read, zone);
        }

        /// <summary>Writes a day as JavaScript's Temporal does: 2000-05-02[u-ca=hebrew].</summary>
        public static string ToRfc9557(long day, CalendarSystem calendar = null) =>
            Interop.Text((byte[] text, UIntPtr room, out UIntPtr length) =>
                Native.epact_write_rfc9557_date(Optional(calendar), day, text, room, out length));

        /// <summary>Reads that text.</summary>
        public static Parsed<long> ParseRfc9557Day(string text)
        {
            IntPtr id = IntPtr.Zero;
            long value = Interop.Parse(text, (byte[] bytes, UIntPtr length, out long day, out Error error) =>
                Native.epact_parse_rfc9557_date(bytes, length, out day, out id, out error));
            return new Parsed<long> { Value = value, CalendarId = Interop.String(id) };
        }

        /// <summary>Writes 2000-05-02T12:00:00[u-ca=hebrew].</summary>
        public static string ToRfc9557(LocalDateTime local, CalendarSystem calendar = null, int digits = Auto) =>
            Interop.Text((byte[] text, UIntPtr room, out UIntPtr length) =>
                Native.epact_write_rfc9557_datetime(Optional(calendar), ref local, digits, text, room, out length));

        /// <summary>Reads that text. An offset or a zone is refused.</summary>
        public static Parsed<LocalDateTime> ParseRfc9557DateTime(string text)
        {
            IntPtr id = IntPtr.Zero;
            Parsed<LocalDateTime> read = WithDigits(text, (byte[] bytes, UIntPtr length, out LocalDateTime local,
                out int digits, out Error error) =>
                    Native.epact_parse_rfc9557_datetime(bytes, length, out local, out id, out digits, out error));
            read.CalendarId = Interop.String(id);
            return read;
        }

        /// <summary>Writes 2017-08-01 01:02:03+02:00 CEST Europe/Berlin.</summary>
        public static string ToZoned(Instant instant, Zone zone, IsoStyle style = IsoStyle.Space, int digits = Auto) =>
            Interop.Text((byte[] text, UIntPtr room, out UIntPtr length) =>
                Native.epact_write_zoned(Zone.HandleOf(zone), ref instant, style, digits, text, room, out length));

        /// <summary>Reads that text.</summary>
        public static Parsed<Instant> ParseZoned(string text)
        {
            ZoneHandle zone = null;
            Parsed<Instant> read = WithDigits(text, (byte[] bytes, UIntPtr length, out Instant instant, out int digits,
                out Error error) =>
                    Native.epact_parse_zoned_with_digits(bytes, length, out instant, out zone, out digits, out error));
            return InZone(read, zone);
        }

        /// <summary>Writes an e-mail date: Sat, 04 Oct 2014 23:44:32 -0300.</summary>
        public static string ToRfc2822(Instant instant, TimeSpan offset = default(TimeSpan)) =>
            Interop.Text((byte[] text, UIntPtr room, out UIntPtr length) =>
                Native.epact_write_rfc2822(ref instant, Interop.Seconds(offset), text, room, out length));

        /// <summary>Reads one, with the RFC's comments, two-digit years and zone names.</summary>
        public static Parsed<Instant> ParseRfc2822(string text)
        {
            int offset = 0;
            Instant value = Interop.Parse(text, (byte[] bytes, UIntPtr length, out Instant instant, out Error error) =>
                Native.epact_parse_rfc2822(bytes, length, out instant, out offset, out error));
            return new Parsed<Instant> { Value = value, Offset = TimeSpan.FromSeconds(offset) };
        }

        /// <summary>Writes Sun, 06 Nov 1994 08:49:37 GMT.</summary>
        public static string ToHttpDate(Instant instant) =>
            Interop.Text((byte[] text, UIntPtr room, out UIntPtr length) =>
                Native.epact_write_http_date(ref instant, text, room, out length));

        /// <summary>Reads each of the three forms in RFC 9110.</summary>
        public static Instant ParseHttpDate(string text) => Interop.Parse<Instant>(text, Native.epact_parse_http_date);

        /// <summary>Writes Wed Apr  9 07:53:03 2003.</summary>
        public static string ToAsctime(LocalDateTime local) =>
            Interop.Text((byte[] text, UIntPtr room, out UIntPtr length) =>
                Native.epact_write_asctime(ref local, text, room, out length));

        /// <summary>Reads that text.</summary>
        public static LocalDateTime ParseAsctime(string text) =>
            Interop.Parse<LocalDateTime>(text, Native.epact_parse_asctime);

        /// <summary>For ToString, which must not throw although a struct's fields may hold anything.</summary>
        internal static string Describe<T>(T value, Func<T, string> write)
        {
            try
            {
                return write(value);
            }
            catch (EpactException failure)
            {
                return $"{typeof(T).Name} ({failure.Message})";
            }
        }

        private static CalendarHandle Optional(CalendarSystem calendar) => calendar?.Handle ?? CalendarHandle.None;

        private static Parsed<T> WithDigits<T>(string text, DigitsParser<T> parse)
        {
            int digits = 0;
            T read = Interop.Parse(text, (byte[] bytes, UIntPtr length, out T value, out Error error) =>
                parse(bytes, length, out value, out digits, out error));
            return new Parsed<T> { Value = read, Digits = digits };
        }

        private static Parsed<Instant> WithOffset(string text, OffsetParser parse)
        {
            int offset = 0;
            Parsed<Instant> read = WithDigits(text, (byte[] bytes, UIntPtr length, out Instant instant, out int digits,
                out Error error) => parse(bytes, length, out instant, out offset, out digits, out error));
            read.Offset = TimeSpan.FromSeconds(offset);
            return read;
        }

        private static Parsed<Instant> InZone(Parsed<Instant> read, ZoneHandle zone)
        {
            read.Zone = new Zone(zone);
            read.Offset = read.Zone.GetOffset(read.Value);
            return read;
        }
    }
}
