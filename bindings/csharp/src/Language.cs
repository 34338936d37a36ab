using System;
using System.Collections.Generic;
using System.Runtime.InteropServices;

namespace Epact
{
    /// <summary>
    /// Your own names of one kind, in order from the lowest number. They also serve for the widths
    /// and contexts that you leave out.
    /// </summary>
    public sealed class OwnNames
    {
        public OwnNames(NameKind kind, params string[] names)
        {
            Kind = kind;
            Names = Interop.Required(names, nameof(names));
        }

        public NameKind Kind { get; }

        public string[] Names { get; }

        public Width Width { get; set; } = Width.Wide;

        public NameContext Context { get; set; } = NameContext.Format;
    }

    /// <summary>The names that one calendar's months, weekdays and so on have in one language.</summary>
    public sealed class Language : IDisposable
    {
        internal readonly LanguageHandle Handle;

        /// <summary>Fetches a locale's names, or English for null, and puts your own in their place.</summary>
        public Language(CalendarSystem calendar, string locale, params OwnNames[] own)
        {
            var pins = new List<GCHandle>();
            try
            {
                NameList[] lists = Array.ConvertAll(own, list => new NameList
                {
                    Names = Pin(pins, Array.ConvertAll(list.Names, name => Pin(pins, Interop.Name(name)))),
                    Count = (UIntPtr)list.Names.Length,
                    Kind = list.Kind,
                    Width = list.Width,
                    Context = list.Context,
                });
                Error error;
                Interop.Check(Native.epact_language_new(CalendarSystem.HandleOf(calendar),
                    Interop.OptionalName(locale), lists, Interop.Count(lists), out Handle, out error), ref error);
            }
            finally
            {
                pins.ForEach(pin => pin.Free());
            }
        }

        /// <summary>Frees the names. Calls that are under way finish first.</summary>
        public void Dispose() => Handle.Dispose();

        /// <summary>Looks up a name, such as that of month 8.</summary>
        public string GetName(
            NameKind kind, int number, Width width = Width.Wide, NameContext context = NameContext.Format) =>
            Interop.Text((byte[] text, UIntPtr room, out UIntPtr length) =>
                Native.epact_language_name(Handle, kind, number, width, context, text, room, out length));

        private static IntPtr Pin(List<GCHandle> pins, Array array)
        {
            GCHandle pin = GCHandle.Alloc(array, GCHandleType.Pinned);
            pins.Add(pin);
            return pin.AddrOfPinnedObject();
        }
    }
}
