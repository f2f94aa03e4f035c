namespace Kleene.Core;

internal static class Plural
{
    /// <summary>A number with its noun: "1 state", "2,048 states".</summary>
    public static string Of(long number, string one, string? many = null) =>
        $"{number:N0} {(number == 1 ? one : many ?? one + "s")}";
}
