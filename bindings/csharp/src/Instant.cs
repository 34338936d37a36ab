using System;

namespace Epact
{
    public partial struct Instant : IEquatable<Instant>, IComparable<Instant>
    {
        internal const int NanosecondsPerTick = 100;

        /// <summary>The time now, by the system's clock.</summary>
        public static Instant Now => Interop.Ask<Instant>(Native.epact_instant_now);

        /// <summary>The same point in time.</summary>
        public static Instant FromDateTimeOffset(DateTimeOffset time) => new Instant
        {
            Seconds = time.ToUnixTimeSeconds(),
            Nanosecond = (int)(time.UtcTicks % TimeSpan.TicksPerSecond) * NanosecondsPerTick,
        };

        /// <summary>The same point in time, in UTC, rounded down to a tick.</summary>
        public DateTimeOffset ToDateTimeOffset()
        {
            if (Nanosecond < 0 || Nanosecond / NanosecondsPerTick >= TimeSpan.TicksPerSecond)
                throw new ArgumentOutOfRangeException(nameof(Nanosecond));
            return DateTimeOffset.FromUnixTimeSeconds(Seconds).AddTicks(Nanosecond / NanosecondsPerTick);
        }

        /// <summary>What a clock with an offset from UTC shows.</summary>
        public LocalDateTime ToLocal(TimeSpan offset)
        {
            LocalDateTime local;
            Interop.Check(Native.epact_instant_to_datetime(ref this, Interop.Seconds(offset), out local));
            return local;
        }

        /// <summary>The instant of a count of seconds, milliseconds or the like since 1970.</summary>
        public static Instant FromUnixTime(long count, Resolution resolution) =>
            Interop.Ask((out Instant instant) => Native.epact_instant_from_unix(count, resolution, out instant));

        /// <summary>That count, rounded toward the past.</summary>
        public long ToUnixTime(Resolution resolution)
        {
            long count;
            Interop.Check(Native.epact_instant_to_unix(ref this, resolution, out count));
            return count;
        }

        /// <summary>The instant of a Julian Date in UTC.</summary>
        public static Instant FromJulianDate(double julianDate) =>
            Interop.Ask((out Instant instant) => Native.epact_instant_from_julian_date(julianDate, out instant));

        /// <summary>Its Julian Date in UTC.</summary>
        public double ToJulianDate()
        {
            double julianDate;
            Interop.Check(Native.epact_instant_to_julian_date(ref this, out julianDate));
            return julianDate;
        }

        /// <summary>Rounds to a multiple of any positive step, counted from 1970.</summary>
        public Instant Round(Duration step, Rounding rounding = Rounding.Nearest)
        {
            Instant rounded;
            Interop.Check(Native.epact_instant_round(ref this, ref step, rounding, out rounded));
            return rounded;
        }

        public static Instant operator +(Instant instant, Duration elapsed) =>
            Interop.Ask((out Instant sum) => Native.epact_instant_add(ref instant, ref elapsed, out sum));

        public static Duration operator -(Instant to, Instant from) =>
            Interop.Ask((out Duration elapsed) => Native.epact_instant_diff(ref from, ref to, out elapsed));

        public int CompareTo(Instant other)
        {
            int order;
            Interop.Check(Native.epact_instant_compare(ref this, ref other, out order));
            return order;
        }

        public bool Equals(Instant other) => Seconds == other.Seconds && Nanosecond == other.Nanosecond;

        public override bool Equals(object other) => other is Instant && Equals((Instant)other);

        public override int GetHashCode() => Seconds.GetHashCode() ^ Nanosecond;

        /// <summary>In ISO 8601.</summary>
        public override string ToString() => Timestamps.Describe(this, value => Timestamps.ToIso(value));

        public static bool operator ==(Instant a, Instant b) => a.Equals(b);

        public static bool operator !=(Instant a, Instant b) => !a.Equals(b);

        public static bool operator <(Instant a, Instant b) => a.CompareTo(b) < 0;

        public static bool operator <=(Instant a, Instant b) => a.CompareTo(b) <= 0;

        public static bool operator >(Instant a, Instant b) => a.CompareTo(b) > 0;

        public static bool operator >=(Instant a, Instant b) => a.CompareTo(b) >= 0;
    }

    public partial struct Duration
    {
        /// <summary>A TimeSpan serves wherever a Duration is wanted.</summary>
        public static implicit operator Duration(TimeSpan time) => new Duration
        {
            Seconds = time.Ticks / TimeSpan.TicksPerSecond,
            Nanoseconds = (int)(time.Ticks % TimeSpan.TicksPerSecond) * Instant.NanosecondsPerTick,
        };

        /// <summary>Rounds toward zero to a tick. More than a TimeSpan holds throws OverflowException.</summary>
        public TimeSpan ToTimeSpan() =>
            new TimeSpan(checked(Seconds * TimeSpan.TicksPerSecond + Nanoseconds / Instant.NanosecondsPerTick));
    }
}
