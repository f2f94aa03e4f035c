using System.Globalization;
using System.Text;
using System.Text.Unicode;
using Kleene.Core;

namespace Kleene.Datalog.Functors;

/// <summary>
/// What Soufflé's operations on symbols and floats make of the names of their operands. Null stands for no value. As in
/// Soufflé, lengths and positions count the bytes of UTF-8.
/// </summary>
internal sealed class TextFunctors(Budget budget)
{
    private const int StepsPerCall = 20;
    private const int StepsPerFloatOperation = 100;

    private readonly Dictionary<string, TextPattern?> patterns = [];

    public string? Apply(Operation operation, string left, string right)
    {
        budget.Spend((long)StepsPerCall + left.Length + right.Length);
        if (operation.Kind == ValueKind.Float)
        {
            budget.Spend(StepsPerFloatOperation);
            return (Floats.Parse(left), Floats.Parse(right)) is ({ } a, { } b)
                ? Floats.Apply(operation.Operator, a, b)
                : null;
        }

        return operation.Operator switch
        {
            Operator.Add or Operator.Concatenate => left + right,
            Operator.Minimum => string.CompareOrdinal(left, right) <= 0 ? left : right,
            Operator.Maximum => string.CompareOrdinal(left, right) >= 0 ? left : right,
            Operator.Length => Elements.NameOf(Encoding.UTF8.GetByteCount(left)),
            Operator.Skip or Operator.Take => Cut(left, Elements.AsInteger(right), operation.Operator),
            Operator.Contains => NameOf(right.Contains(left, StringComparison.Ordinal)),
            Operator.Matches => PatternOf(left) is { } pattern ? NameOf(pattern.Matches(right)) : null,
            Operator.ToNumber => LeadingInteger(left) is { } integer ? Elements.NameOf(integer) : null,
            Operator.ToFloat => Floats.NameOf(Floats.Parse(left)),
            Operator.ToText => left,
            _ => null,
        };
    }

    private static string NameOf(bool truth) => truth ? "1" : "0";

    /// <summary>A place outside the text, a negative one too, is its end. None lies inside a character.</summary>
    private static string? Cut(string text, long? count, Operator meaning)
    {
        var bytes = Encoding.UTF8.GetBytes(text).AsSpan();
        int place = count is >= 0 && count < bytes.Length ? (int)count : bytes.Length;
        var part = meaning == Operator.Take ? bytes[..place] : bytes[place..];
        return count is not null && Utf8.IsValid(part) ? Encoding.UTF8.GetString(part) : null;
    }

    /// <summary>As C reads a number: whatever follows the digits is ignored.</summary>
    private static long? LeadingInteger(string text)
    {
        string trimmed = text.TrimStart();
        var (digits, alphabet, style) = (trimmed is ['-' or '+', .. var unsigned] ? unsigned : trimmed) switch
        {
            ['0', 'x', .. var rest] => (rest, "0123456789abcdefABCDEF", NumberStyles.AllowHexSpecifier),
            ['0', 'b', .. var rest] => (rest, "01", NumberStyles.AllowBinarySpecifier),
            var all => (all, "0123456789", NumberStyles.None),
        };
        int end = digits.AsSpan().IndexOfAnyExcept(alphabet);
        bool isNumeral = uint.TryParse(end < 0 ? digits : digits[..end], style, null, out uint magnitude);
        long value = trimmed.StartsWith('-') ? -magnitude : magnitude;
        return isNumeral && value is >= int.MinValue and <= int.MaxValue ? value : null;
    }

    private TextPattern? PatternOf(string text) =>
        patterns.TryGetValue(text, out var known) ? known : patterns[text] = TextPattern.Parse(text, budget);
}
