using System;

namespace Epact
{
    /// <summary>A time zone. It is immutable, and many threads may use it at once.</summary>
    public sealed class Zone : IDisposable
    {
        internal readonly ZoneHandle Handle;

        internal Zone(ZoneHandle handle)
        {
            Handle = handle;
            // The C string dies with the handle, so it is read before anyone can dispose of that.
            Name = Interop.String(Native.epact_zone_name(handle));
        }

        /// <summary>Opens a zone by its IANA name, or by an offset such as "+05:30".</summary>
        public static Zone Open(string name) => new Zone(Interop.Explained((out ZoneHandle handle, out Error error) =>
            Native.epact_zone_open(Interop.Name(name), out handle, out error)));

        /// <summary>Likewise, in the database that you choose.</summary>
        public static Zone Open(string name, ZoneDatabase database) =>
            new Zone(Interop.Explained((out ZoneHandle handle, out Error error) =>
                Native.epact_zone_open_in(database, Interop.Name(name), out handle, out error)));

        /// <summary>Opens a zone whose offset east of UTC never changes.</summary>
        public static Zone FromOffset(TimeSpan offset) => new Zone(
            Interop.Ask((out ZoneHandle handle) => Native.epact_zone_open_offset(Interop.Seconds(offset), out handle)));

        /// <summary>Opens the zone that TZ, or else the system's setting, names.</summary>
        public static Zone OpenSystem() => new Zone(Interop.Explained<ZoneHandle>(Native.epact_zone_open_system));

        /// <summary>The offset of the system's zone at this moment.</summary>
        public static TimeSpan GetSystemOffset() =>
            TimeSpan.FromSeconds(Interop.Ask<int>(Native.epact_zone_system_offset));

        /// <summary>The names in a database, in alphabetical order.</summary>
        public static string[] GetNames(ZoneDatabase database = ZoneDatabase.System) =>
            Interop.Names((IntPtr[] names, UIntPtr room, out UIntPtr count) =>
                Native.epact_zone_names(database, names, room, out count));

        /// <summary>A database's release, such as "2025b".</summary>
        public static string GetDatabaseVersion(ZoneDatabase database = ZoneDatabase.System) =>
            Interop.String(Interop.Ask((out IntPtr version) =>
                Native.epact_zone_database_version(database, out version)));

        /// <summary>Frees the zone. Calls that are under way finish first.</summary>
        public void Dispose() => Handle.Dispose();

        /// <summary>Its name, as the database spells it.</summary>
        public string Name { get; }

        /// <summary>Today's fixed day in the zone.</summary>
        public long Today => Interop.Ask((out long day) => Native.epact_zone_today(Handle, out day));

        /// <summary>The offset east of UTC at an instant.</summary>
        public TimeSpan GetOffset(Instant instant) =>
            TimeSpan.FromSeconds(Interop.Ask((out int seconds) =>
                Native.epact_zone_offset(Handle, ref instant, out seconds)));

        /// <summary>The part of that offset which is daylight saving.</summary>
        public TimeSpan GetDaylightSaving(Instant instant) => TimeSpan.FromSeconds(Describe(instant).DaylightSaving);

        /// <summary>The abbreviation at an instant, such as "CEST".</summary>
        public unsafe string GetAbbreviation(Instant instant)
        {
            ZoneInfo info = Describe(instant);
            return Interop.String((IntPtr)info.Abbreviation);
        }

        /// <summary>What the zone's clocks show at an instant.</summary>
        public LocalDateTime ToLocal(Instant instant)
        {
            LocalDateTime local;
            Interop.Check(Native.epact_zone_to_local(Handle, ref instant, out local));
            return local;
        }

        /// <summary>The instant at which the zone's clocks show a day and time.</summary>
        public Instant ToInstant(LocalDateTime local, Ambiguity ambiguity = Ambiguity.Compatible)
        {
            Instant instant;
            Interop.Check(Native.epact_zone_to_instant(Handle, ref local, ambiguity, out instant));
            return instant;
        }

        /// <summary>What another zone's clocks show when this one's show a day and time.</summary>
        public LocalDateTime Convert(LocalDateTime local, Zone to, Ambiguity ambiguity = Ambiguity.Compatible) =>
            Interop.Ask((out LocalDateTime there) =>
                Native.epact_zone_convert(Handle, HandleOf(to), ref local, ambiguity, out there));

        /// <summary>How many times the clocks show a day and time: 0 in a gap and 2 in an overlap.</summary>
        public int CountOccurrences(LocalDateTime local) =>
            Interop.Ask((out int count) => Native.epact_zone_occurrences(Handle, ref local, out count));

        /// <summary>The first change of offset after an instant, if there is one.</summary>
        public Instant? GetNextTransition(Instant after) =>
            Interop.Find((out Instant change) => Native.epact_zone_next_transition(Handle, ref after, out change));

        /// <summary>The last change of offset before an instant, if there is one.</summary>
        public Instant? GetPreviousTransition(Instant before) =>
            Interop.Find((out Instant change) => Native.epact_zone_previous_transition(Handle, ref before, out change));

        /// <summary>The first instant of a local day, which need not be midnight.</summary>
        public Instant GetStartOfDay(long day) =>
            Interop.Ask((out Instant start) => Native.epact_zone_start_of_day(Handle, day, out start));

        /// <summary>Moves the local date by a period of a calendar, and keeps the local time.</summary>
        public Instant Add(CalendarSystem calendar, Instant instant, Period period,
            Overflow overflow = Overflow.Clamp, Ambiguity ambiguity = Ambiguity.Compatible) =>
            Interop.Ask((out Instant sum) => Native.epact_zone_add_period(
                Handle, CalendarSystem.HandleOf(calendar), ref instant, ref period, overflow, ambiguity, out sum));

        /// <summary>Likewise, by a count of one unit.</summary>
        public Instant Add(CalendarSystem calendar, Instant instant, long count, Unit unit,
            Overflow overflow = Overflow.Clamp, Ambiguity ambiguity = Ambiguity.Compatible) =>
            Interop.Ask((out Instant sum) => Native.epact_zone_add(
                Handle, CalendarSystem.HandleOf(calendar), ref instant, count, unit, overflow, ambiguity, out sum));

        internal static ZoneHandle HandleOf(Zone zone) => Interop.Required(zone, nameof(zone)).Handle;

        private ZoneInfo Describe(Instant instant) =>
            Interop.Ask((out ZoneInfo info) => Native.epact_zone_describe(Handle, ref instant, out info));
    }
}
