using System;

namespace Epact
{
    public partial struct TimeOfDay : IEquatable<TimeOfDay>, IComparable<TimeOfDay>
    {
        /// <summary>A time from its numbers. One that does not exist throws.</summary>
        public TimeOfDay(int hour, int minute, int second = 0, int nanosecond = 0)
        {
            Hour = hour;
            Minute = minute;
            Second = second;
            Nanosecond = nanosecond;
            Interop.Check(Native.epact_time_validate(ref this));
        }

        /// <summary>The time at a fraction of the day: 13 parts of 24 is 13:00.</summary>
        public static TimeOfDay FromDayFraction(long parts, long partsPerDay) =>
            Interop.Ask((out TimeOfDay time) => Native.epact_time_from_day_fraction(parts, partsPerDay, out time));

        /// <summary>How many whole parts of the day have passed, if it has so many.</summary>
        public long ToDayFraction(long partsPerDay)
        {
            long parts;
            Interop.Check(Native.epact_time_to_day_fraction(ref this, partsPerDay, out parts));
            return parts;
        }

        /// <summary>The time that is so long after midnight.</summary>
        public static TimeOfDay FromTimeSpan(TimeSpan sinceMidnight) =>
            FromDayFraction(sinceMidnight.Ticks, TimeSpan.TicksPerDay);

        /// <summary>The time since midnight, rounded down to a tick.</summary>
        public TimeSpan ToTimeSpan() => new TimeSpan(ToDayFraction(TimeSpan.TicksPerDay));

        /// <summary>Moves a time round the clock: 23:00 plus two hours is 01:00.</summary>
        public static TimeOfDay operator +(TimeOfDay time, Duration elapsed) =>
            Interop.Ask((out TimeOfDay sum) => Native.epact_time_add(ref time, ref elapsed, out sum));

        public static Duration operator -(TimeOfDay to, TimeOfDay from) =>
            Interop.Ask((out Duration elapsed) => Native.epact_time_diff(ref from, ref to, out elapsed));

        public int CompareTo(TimeOfDay other)
        {
            int order;
            Interop.Check(Native.epact_time_compare(ref this, ref other, out order));
            return order;
        }

        public bool Equals(TimeOfDay other) =>
            Hour == other.Hour && Minute == other.Minute && Second == other.Second && Nanosecond == other.Nanosecond;

        public override bool Equals(object other) => other is TimeOfDay && Equals((TimeOfDay)other);

        public override int GetHashCode() => ((Hour * 60 + Minute) * 60 + Second) ^ Nanosecond;

        /// <summary>In ISO 8601.</summary>
        public override string ToString() => Timestamps.Describe(this, value => Timestamps.ToIso(value));

        public static bool operator ==(TimeOfDay a, TimeOfDay b) => a.Equals(b);

        public static bool operator !=(TimeOfDay a, TimeOfDay b) => !a.Equals(b);

        public static bool operator <(TimeOfDay a, TimeOfDay b) => a.CompareTo(b) < 0;

        public static bool operator <=(TimeOfDay a, TimeOfDay b) => a.CompareTo(b) <= 0;

        public static bool operator >(TimeOfDay a, TimeOfDay b) => a.CompareTo(b) > 0;

        public static bool operator >=(TimeOfDay a, TimeOfDay b) => a.CompareTo(b) >= 0;
    }
}
