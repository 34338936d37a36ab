using System;

namespace Epact
{
    // A calendar's own fields, which counts and cycles have too.
    public sealed partial class CalendarSystem
    {
        /// <summary>The names of the calendar's own fields.</summary>
        public string[] GetFieldNames() => Interop.Names((IntPtr[] names, UIntPtr room, out UIntPtr count) =>
            Native.epact_field_names(Handle, names, room, out count), Check);

        /// <summary>The index, from 0, of the field with a name.</summary>
        public int GetFieldIndex(string field) => (int)Interop.Explained((out UIntPtr index, out Error error) =>
            Native.epact_field_index(Handle, Interop.Name(field), out index, out error));

        /// <summary>The name of a value of a field: "Ahau" for the tzolkin's "name" 20.</summary>
        public string GetFieldValueName(string field, long value) =>
            Interop.Text((byte[] text, UIntPtr room, out UIntPtr length) =>
                Native.epact_field_value_name(
                    Handle, (UIntPtr)GetFieldIndex(field), value, text, room, out length), Check);

        /// <summary>A day in the calendar's own fields.</summary>
        public long[] ToFields(long day)
        {
            var fields = new long[info.FieldCount];
            Check(Native.epact_fields_from_fixed(Handle, day, fields, Interop.Count(fields)));
            return fields;
        }

        /// <summary>The day that the calendar's own fields name.</summary>
        public long FromFields(params long[] fields) =>
            Ask((out long day) => Native.epact_fields_to_fixed(Handle, fields, Interop.Count(fields), out day));

        /// <summary>The latest day, not after the limit, to which a cycle gives these fields.</summary>
        public long OnOrBefore(long[] fields, long limit) =>
            Ask((out long day) =>
                Native.epact_fields_on_or_before(Handle, fields, Interop.Count(fields), limit, out day));

        /// <summary>The fields of this calendar as those of another.</summary>
        public long[] ConvertFields(long[] fields, CalendarSystem to)
        {
            var converted = new long[Interop.Required(to, nameof(to)).info.FieldCount];
            Interop.Check(Native.epact_fields_convert(
                Handle, to.Handle, fields, Interop.Count(fields), converted, Interop.Count(converted)));
            return converted;
        }
    }
}
