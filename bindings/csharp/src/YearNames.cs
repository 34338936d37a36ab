using System;

namespace Epact
{
    /// <summary>Other ways to name a year. A Julian year has no year 0: -1 is 1 BC.</summary>
    public static class YearNames
    {
        /// <summary>The Olympiad of a Julian year.</summary>
        public static Olympiad ToOlympiad(int julianYear) =>
            Interop.Ask((out Olympiad olympiad) => Native.epact_olympiad_from_julian_year(julianYear, out olympiad));

        /// <summary>The Julian year of an Olympiad's year.</summary>
        public static int FromOlympiad(Olympiad olympiad) =>
            Interop.Ask((out int year) => Native.epact_olympiad_to_julian_year(ref olympiad, out year));

        /// <summary>A Julian year as a year from the founding of Rome.</summary>
        public static int ToAuc(int julianYear) =>
            Interop.Ask((out int year) => Native.epact_auc_from_julian_year(julianYear, out year));

        /// <summary>The Julian year of a year from the founding of Rome.</summary>
        public static int FromAuc(int aucYear) =>
            Interop.Ask((out int year) => Native.epact_auc_to_julian_year(aucYear, out year));

        /// <summary>The name of a place, 1 to 60, in the cycle of stems and branches.</summary>
        public static string GetSexagenaryName(int place, Spelling spelling = Spelling.Pinyin) =>
            Interop.Text((byte[] text, UIntPtr room, out UIntPtr length) =>
                Native.epact_sexagenary_name(place, spelling, text, room, out length));
    }
}
