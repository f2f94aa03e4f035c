using System.Globalization;

namespace Kleene.Core;

/// <summary>The names of elements, some of which are integers.</summary>
public static class Elements
{
    /// <summary>
    /// The order in which answers are listed: integers by value, then other names, with s2 before s10.
    /// </summary>
    public static IComparer<string> DisplayOrder { get; } = Comparer<string>.Create(CompareForDisplay);

    /// <summary>The order of <c>&lt;</c>: integers by value, then other names by their characters.</summary>
    internal static IComparer<string> ValueOrder { get; } = Comparer<string>.Create((left, right) =>
        (AsInteger(left) ?? AsInteger(right)) is null
            ? string.CompareOrdinal(left, right)
            : CompareForDisplay(left, right));

    /// <summary>Only the plain spelling is an integer: <c>007</c>, <c>+7</c> and <c>-0</c> are names.</summary>
    public static long? AsInteger(ReadOnlySpan<char> name)
    {
        var digits = name.StartsWith('-') ? name[1..] : name;
        bool isPlain = name is "0" || (digits.Length > 0 && digits[0] is >= '1' and <= '9');
        return
            isPlain && long.TryParse(name, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out long value)
            ? value
            : null;
    }

    internal static string NameOf(long integer) => integer.ToString(CultureInfo.InvariantCulture);

    /// <summary>A name without the digits at its end.</summary>
    internal static ReadOnlySpan<char> Stem(string name) =>
        name.AsSpan(0, name.AsSpan().LastIndexOfAnyExceptInRange('0', '9') + 1);

    private static int CompareForDisplay(string left, string right)
    {
        switch (AsInteger(left), AsInteger(right))
        {
            case ({ } a, { } b):
                return a.CompareTo(b);
            case (not null, null):
                return -1;
            case (null, not null):
                return 1;
        }

        int byStem = Stem(left).SequenceCompareTo(Stem(right));
        int byLength = left.Length.CompareTo(right.Length);
        return byStem != 0 ? byStem : byLength != 0 ? byLength : string.CompareOrdinal(left, right);
    }
}
