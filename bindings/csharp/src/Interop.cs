using System;
using System.Text;

namespace Epact
{
    /// <summary>The C struct that a struct mirrors.</summary>
    [AttributeUsage(AttributeTargets.Struct)]
    internal sealed class CNameAttribute : Attribute
    {
        public CNameAttribute(string name) { Name = name; }

        public string Name { get; }
    }

    // Each of these is a native function with only its last arguments left to supply.
    internal delegate Status Query<T>(out T answer);

    internal delegate Status ExplainedQuery<T>(out T answer, out Error error);

    internal delegate Status Parser<T>(byte[] text, UIntPtr length, out T value, out Error error);

    internal delegate Status ListWriter<T>(T[] items, UIntPtr capacity, out UIntPtr count);

    internal delegate Status Column<T>(UIntPtr count, T[] results, ref UIntPtr failed);

    /// <summary>The C library's conventions for errors, text and lists.</summary>
    internal static class Interop
    {
        // The default encoding would replace half a surrogate pair without a word.
        private static readonly Encoding Utf8 = new UTF8Encoding(false, true);

        internal static void Check(Status status)
        {
            if (status != Status.Ok)
                throw Failure(status);
        }

        internal static void Check(Status status, ref Error error)
        {
            if (status != Status.Ok)
                throw Failure(error);
        }

        internal static EpactException Failure(Status status) =>
            new EpactException(status, String(Native.epact_status_message(status)));

        internal static unsafe EpactException Failure(Error error) =>
            new EpactException(error.Status, String((IntPtr)error.Message), (int)error.Offset);

        internal static T Ask<T>(Query<T> query)
        {
            T answer;
            Check(query(out answer));
            return answer;
        }

        /// <summary>Gives null where the question has no answer.</summary>
        internal static T? Find<T>(Query<T> query) where T : struct
        {
            T answer;
            Status status = query(out answer);
            if (status == Status.NotFound)
                return null;
            Check(status);
            return answer;
        }

        internal static T Explained<T>(ExplainedQuery<T> query)
        {
            T answer;
            Error error;
            Check(query(out answer, out error), ref error);
            return answer;
        }

        internal static T Parse<T>(string text, Parser<T> parse)
        {
            T value;
            Error error;
            byte[] bytes = Terminated(Required(text, nameof(text)));
            Check(parse(bytes, (UIntPtr)(bytes.Length - 1), out value, out error), ref error);
            return value;
        }

        internal static T Required<T>(T argument, string name) where T : class
        {
            if (argument == null)
                throw new ArgumentNullException(name);
            return argument;
        }

        internal static UIntPtr Count(Array array) => (UIntPtr)Required(array, nameof(array)).Length;

        /// <summary>Gives the second array back, unless C would read past its end or stop short of it.</summary>
        internal static T[] AsLongAs<T>(Array first, T[] second)
        {
            if (Count(first) != Count(second))
                throw new ArgumentException("The arrays differ in length.");
            return second;
        }

        internal static int Flag(bool isSet) => isSet ? 1 : 0;

        /// <summary>A NUL-terminated name. C would stop reading at a NUL inside it.</summary>
        internal static byte[] Name(string name)
        {
            byte[] bytes = Terminated(Required(name, nameof(name)));
            int nul = Array.IndexOf(bytes, (byte)0);
            if (nul < bytes.Length - 1)
                throw new EpactException(Status.Syntax, "a name cannot hold a NUL", nul);
            return bytes;
        }

        internal static byte[] OptionalName(string name) => name == null ? null : Name(name);

        /// <summary>An offset from UTC, as C takes it.</summary>
        internal static int Seconds(TimeSpan offset)
        {
            if (offset.Ticks % TimeSpan.TicksPerSecond != 0 || offset.Days != 0)
                throw new ArgumentOutOfRangeException(
                    nameof(offset), offset, "An offset is whole seconds, under a day.");
            return (int)offset.TotalSeconds;
        }

        internal static unsafe string String(IntPtr text)
        {
            var start = (byte*)text;
            int length = 0;
            while (start[length] != 0)
                length++;
            return Utf8.GetString(start, length);
        }

        /// <summary>Calls a function that gives a list, and again if it needs more room.</summary>
        internal static T[] List<T>(ListWriter<T> write, Action<Status> check = null)
        {
            UIntPtr count;
            var items = new T[64];
            Status status = write(items, (UIntPtr)items.Length, out count);
            if (status == Status.BufferTooSmall)
            {
                // The length of text leaves out its NUL.
                items = new T[checked((int)(ulong)count + 1)];
                status = write(items, (UIntPtr)items.Length, out count);
            }
            (check ?? Check)(status);
            Array.Resize(ref items, (int)count);
            return items;
        }

        internal static string Text(ListWriter<byte> write, Action<Status> check = null) =>
            Utf8.GetString(List(write, check));

        internal static string[] Names(ListWriter<IntPtr> write, Action<Status> check = null) =>
            Array.ConvertAll(List(write, check), String);

        /// <summary>Calls a function that gives a result for each element of an array.</summary>
        internal static T[] Map<T>(Array input, Column<T> column, Func<Status, EpactException> explain)
        {
            UIntPtr count = Count(input), failed = count;
            var results = new T[input.Length];
            Status status = column(count, results, ref failed);
            if (failed != count)
                throw new ColumnException(explain(status), (int)failed, results);
            if (status != Status.Ok)
                throw explain(status);
            return results;
        }

        private static byte[] Terminated(string text) => Utf8.GetBytes(text + '\0');
    }
}
