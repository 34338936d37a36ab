namespace Epact
{
    internal delegate Status FromFixed<T>(long day, out T date);

    internal delegate Status ToFixed<T>(ref T date, out long day);

    internal delegate Status OnOrBefore<T>(ref T date, long limit, out long day);

    /// <summary>Converts days to and from a calendar's own struct. See <see cref="OwnCalendars"/>.</summary>
    public sealed class OwnCalendar<TDate> where TDate : struct
    {
        private readonly FromFixed<TDate> fromFixed;
        private readonly ToFixed<TDate> toFixed;

        internal OwnCalendar(FromFixed<TDate> fromFixed, ToFixed<TDate> toFixed)
        {
            this.fromFixed = fromFixed;
            this.toFixed = toFixed;
        }

        /// <summary>A day's date.</summary>
        public TDate ToDate(long day) => Interop.Ask((out TDate date) => fromFixed(day, out date));

        /// <summary>A date's day. An impossible date throws.</summary>
        public long ToFixed(TDate date) => Interop.Ask((out long day) => toFixed(ref date, out day));
    }

    /// <summary>Likewise for a cycle, in which a date names many days.</summary>
    public sealed class OwnCycle<TDate> where TDate : struct
    {
        private readonly FromFixed<TDate> fromFixed;
        private readonly OnOrBefore<TDate> onOrBefore;

        internal OwnCycle(FromFixed<TDate> fromFixed, OnOrBefore<TDate> onOrBefore)
        {
            this.fromFixed = fromFixed;
            this.onOrBefore = onOrBefore;
        }

        /// <summary>A day's date.</summary>
        public TDate ToDate(long day) => Interop.Ask((out TDate date) => fromFixed(day, out date));

        /// <summary>The latest day, not after the limit, that has a date.</summary>
        public long OnOrBefore(TDate date, long limit) =>
            Interop.Ask((out long day) => onOrBefore(ref date, limit, out day));
    }
}
