namespace Epact
{
    /// <summary>What the library knows that belongs to no calendar, zone or day.</summary>
    public static class EpactLibrary
    {
        /// <summary>As the digits for a fraction of a second, the fewest that lose nothing.</summary>
        public const int AutoDigits = (int)Native.EPACT_DIGITS_AUTO;

        /// <summary>The version of the native library that is loaded, such as "1.1.0".</summary>
        public static string Version => Interop.String(Native.epact_version());

        /// <summary>Reads a part's name, such as "day_of_year".</summary>
        public static Part ParsePart(string name) => Interop.Explained((out Part part, out Error error) =>
            Native.epact_part_from_name(Interop.Name(name), out part, out error));

        /// <summary>Reads a unit's name, such as "months".</summary>
        public static Unit ParseUnit(string name) => Interop.Explained((out Unit unit, out Error error) =>
            Native.epact_unit_from_name(Interop.Name(name), out unit, out error));

        /// <summary>Reads an interval's name, such as "month" or "tuesday".</summary>
        public static Interval ParseInterval(string name) =>
            Interop.Explained((out Interval interval, out Error error) =>
                Native.epact_interval_from_name(Interop.Name(name), out interval, out error));

        /// <summary>Reads a roll's name, such as "modified_following".</summary>
        public static Roll ParseRoll(string name) => Interop.Explained((out Roll roll, out Error error) =>
            Native.epact_roll_from_name(Interop.Name(name), out roll, out error));

        /// <summary>The English suffix of an ordinal number: "st" for 21.</summary>
        public static string GetOrdinalSuffix(long number) => Interop.String(Native.epact_ordinal_suffix(number));
    }
}
