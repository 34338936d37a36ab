using System;
using System.Collections;
using System.Linq;
using System.Reflection;
using Epact;

// Runs every public static method of the classes whose names end in Tests.
static class Runner
{
    static int Main()
    {
        MethodInfo[] tests = typeof(Runner).Assembly.GetTypes()
            .Where(type => type.Name.EndsWith("Tests", StringComparison.Ordinal))
            .SelectMany(type => type.GetMethods(BindingFlags.Public | BindingFlags.Static))
            .ToArray();
        int passed = tests.Count(Passes);
        Console.WriteLine($"{passed} passed, {tests.Length - passed} failed");
        return passed > 0 && passed == tests.Length ? 0 : 1;
    }

    static bool Passes(MethodInfo test)
    {
        try
        {
            test.Invoke(null, null);
            return true;
        }
        catch (TargetInvocationException failure)
        {
            Console.WriteLine($"{test.Name}: {failure.InnerException}");
            return false;
        }
    }

    public static long Day(string iso) => FixedDay.Parse(iso);

    public static Instant At(string text) => Instant.FromDateTimeOffset(DateTimeOffset.Parse(text));

    public static LocalDateTime Local(string text) => LocalDateTime.FromDateTime(DateTime.Parse(text));

    public static CalendarSystem Open(string spec) => CalendarSystem.Open(spec);

    public static void Equal<T>(T got, T want, string context = "")
    {
        if (!StructuralComparisons.StructuralEqualityComparer.Equals(got, want))
            throw new Exception($"got {Show(got)}, want {Show(want)} {context}");
    }

    static string Show(object value) =>
        value is Array ? string.Join(", ", ((Array)value).Cast<object>()) : $"{value}";

    public static T Throws<T>(Func<object> action) where T : Exception
    {
        try
        {
            action();
        }
        catch (T failure)
        {
            return failure;
        }
        throw new Exception($"no {typeof(T).Name} was thrown");
    }

    public static void Fails(Status status, Func<object> action) =>
        Equal(Throws<EpactException>(action).Status, status);
}
