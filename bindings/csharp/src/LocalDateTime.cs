using System;

namespace Epact
{
    public partial struct LocalDateTime : IEquatable<LocalDateTime>, IComparable<LocalDateTime>
    {
        /// <summary>Joins a day and a time.</summary>
        public LocalDateTime(long day, TimeOfDay time)
        {
            Interop.Check(Native.epact_make_datetime(day, ref time, out this));
        }

        /// <summary>The time without the day.</summary>
        public TimeOfDay GetTimeOfDay()
        {
            TimeOfDay time;
            Interop.Check(Native.epact_datetime_to_time(ref this, out time));
            return time;
        }

        /// <summary>The day and time that a DateTime shows, whatever its kind.</summary>
        public static LocalDateTime FromDateTime(DateTime time) => new LocalDateTime
        {
            Fixed = FixedDay.FromDateTime(time),
            Hour = time.Hour,
            Minute = time.Minute,
            Second = time.Second,
            Nanosecond = (int)(time.Ticks % TimeSpan.TicksPerSecond) * Instant.NanosecondsPerTick,
        };

        /// <summary>The same day and time, of unspecified kind, rounded down to a tick.</summary>
        public DateTime ToDateTime()
        {
            Interop.Check(Native.epact_datetime_validate(ref this));
            return FixedDay.ToDateTime(Fixed).Add(new TimeSpan(Hour, Minute, Second))
                .AddTicks(Nanosecond / Instant.NanosecondsPerTick);
        }

        /// <summary>The instant at which a clock with an offset from UTC shows this.</summary>
        public Instant ToInstant(TimeSpan offset)
        {
            Instant instant;
            Interop.Check(Native.epact_instant_from_datetime(ref this, Interop.Seconds(offset), out instant));
            return instant;
        }

        /// <summary>From whole seconds since 0000-01-01T00:00, as Erlang and Elixir count them.</summary>
        public static LocalDateTime FromGregorianSeconds(long seconds) =>
            Interop.Ask((out LocalDateTime local) => Native.epact_datetime_from_gregorian_seconds(seconds, out local));

        /// <summary>The whole seconds since 0000-01-01T00:00.</summary>
        public long ToGregorianSeconds()
        {
            long seconds;
            Interop.Check(Native.epact_datetime_to_gregorian_seconds(ref this, out seconds));
            return seconds;
        }

        /// <summary>Rounds to a multiple of a step that divides a day.</summary>
        public LocalDateTime Round(Duration step, Rounding rounding = Rounding.Nearest)
        {
            LocalDateTime rounded;
            Interop.Check(Native.epact_datetime_round(ref this, ref step, rounding, out rounded));
            return rounded;
        }

        public static LocalDateTime operator +(LocalDateTime local, Duration elapsed) =>
            Interop.Ask((out LocalDateTime sum) => Native.epact_datetime_add(ref local, ref elapsed, out sum));

        public static Duration operator -(LocalDateTime to, LocalDateTime from) =>
            Interop.Ask((out Duration elapsed) => Native.epact_datetime_diff(ref from, ref to, out elapsed));

        public int CompareTo(LocalDateTime other)
        {
            int order;
            Interop.Check(Native.epact_datetime_compare(ref this, ref other, out order));
            return order;
        }

        public bool Equals(LocalDateTime other) => Fixed == other.Fixed && Hour == other.Hour &&
            Minute == other.Minute && Second == other.Second && Nanosecond == other.Nanosecond;

        public override bool Equals(object other) => other is LocalDateTime && Equals((LocalDateTime)other);

        public override int GetHashCode() =>
            (((Fixed * 24 + Hour) * 60 + Minute) * 60 + Second).GetHashCode() ^ Nanosecond;

        /// <summary>In ISO 8601.</summary>
        public override string ToString() => Timestamps.Describe(this, value => Timestamps.ToIso(value));

        public static bool operator ==(LocalDateTime a, LocalDateTime b) => a.Equals(b);

        public static bool operator !=(LocalDateTime a, LocalDateTime b) => !a.Equals(b);

        public static bool operator <(LocalDateTime a, LocalDateTime b) => a.CompareTo(b) < 0;

        public static bool operator <=(LocalDateTime a, LocalDateTime b) => a.CompareTo(b) <= 0;

        public static bool operator >(LocalDateTime a, LocalDateTime b) => a.CompareTo(b) > 0;

        public static bool operator >=(LocalDateTime a, LocalDateTime b) => a.CompareTo(b) >= 0;
    }
}
