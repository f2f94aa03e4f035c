using System.Text.RegularExpressions;

namespace Kleene.Courseware.Grading.Predictions;

/// <summary>A piece of a prediction that cannot be read. That is a matter of form, and never makes it wrong.</summary>
internal sealed class UnreadableException(string piece, string cause, string remedy) : Exception(cause)
{
    public string Piece => piece;

    public string Remedy => remedy;
}

/// <summary>Reads what follows the name of one part of a prediction, as students write it.</summary>
internal abstract partial class ItemReader
{
    private static readonly string[] Nothing =
    [
        "", "∅", "ø", "\\emptyset", "-", "none", "no", "false", "fail", "fails", "nothing", "empty", "emptyset",
        "theemptyset", "nostates", "nostate", "noanswers", "noanswer", "nosolution", "nosolutions",
    ];

    public virtual bool ReadsSets => true;

    /// <summary>The items, each in the one spelling in which items are compared.</summary>
    /// <exception cref="UnreadableException">The text has no one meaning, or names something unknown.</exception>
    public abstract IEnumerable<string> Read(string text);

    /// <summary>An item as feedback shows it.</summary>
    public virtual string Shown(string item) => item;

    /// <exception cref="UnreadableException">A bracket has no partner.</exception>
    public static void CheckBrackets(string text)
    {
        Stack<int> open = [];
        foreach (var (at, letter) in Unquoted(text).Index())
        {
            if ("([{".Contains(letter))
            {
                open.Push(at);
            }
            else if (")]}".IndexOf(letter) is >= 0 and var kind
                && (!open.TryPop(out int last) || text[last] != "([{"[kind]))
            {
                throw new UnreadableException(
                    text[at..], $"this '{letter}' closes no '{"([{"[kind]}'", "Check the brackets.");
            }
        }

        if (open.TryPop(out int unclosed))
        {
            throw new UnreadableException(
                text[unclosed..], $"this '{text[unclosed]}' is never closed", "Check the brackets.");
        }
    }

    /// <summary>The text with underscores for all that stands in quotes or brackets, which keeps every place.</summary>
    protected static string Outline(string text)
    {
        int depth = 0;
        return string.Concat(Unquoted(text).Select(letter =>
            "([{".Contains(letter) ? depth++ == 0 ? letter : '_'
            : ")]}".Contains(letter) ? --depth == 0 ? letter : '_'
            : depth == 0 ? letter : '_'));
    }

    /// <summary>The stretches between the separators that stand outside all quotes and brackets.</summary>
    protected static List<string> Split(string text, Regex separator)
    {
        List<string> pieces = [];
        int start = 0;
        foreach (Match gap in separator.Matches(Outline(text)))
        {
            pieces.Add(text[start..gap.Index].Trim());
            start = gap.Index + gap.Length;
        }

        return [.. pieces.Append(text[start..].Trim()).Where(piece => piece.Length > 0)];
    }

    /// <summary>What is within, if the whole text is one pair of brackets of the given kinds.</summary>
    protected static string? Inside(string text, string openers) =>
        text.Length >= 2 && openers.Contains(text[0]) && Outline(text)[1..^1].All(letter => letter == '_')
            ? text[1..^1].Trim()
            : null;

    /// <summary>
    /// The text without a last full stop, and without a label such as <c>Sat(φ) =</c> or "The states are".
    /// </summary>
    protected static string Unlabelled(string text)
    {
        text = text.Trim().TrimEnd('.').Trim();
        return Label().Match(Outline(text)) is { Success: true } label ? text[label.Length..].Trim() : text;
    }

    protected static bool SaysNothing(string text) =>
        Nothing.Contains(Vocabulary.KeyOf(Inside(text, "{") ?? text)) || Denial().IsMatch(text);

    /// <summary>The members of one set in braces, of a union of such sets, or of a bare list.</summary>
    protected static IEnumerable<string> Members(string text, Regex separator) => Split(text, Union())
        .Where(set => set is not ("∅" or "Ø"))
        .SelectMany(set => Split(Inside(set, "{") ?? set, separator));

    /// <summary>Commas, semicolons, line ends, full stops, "and", and spaces between two items.</summary>
    [GeneratedRegex(@"[,;\n]|\.(?!\d)|\band\b|(?<=[)\]])\s+(?=[\w(\[])|(?<=\w)[ \t]+(?=\w)")]
    protected static partial Regex ItemGap();

    /// <summary>The same where an item may have operators and spaces in it.</summary>
    [GeneratedRegex(@"[,;\n]|\.(?=\s|\z)|\sand\s|(?<=\))[ \t]+(?=\w+\()")]
    protected static partial Regex TermGap();

    /// <summary>Such as "no state satisfies it".</summary>
    [GeneratedRegex(
        @"\A(?:there (?:is|are) )?(?:no (?:state|element|answer|solution|new)s?|none|nothing)"
        + @"(?:(?! but| except) \p{L}+)*\z",
        RegexOptions.IgnoreCase)]
    private static partial Regex Denial();

    [GeneratedRegex(",")]
    protected static partial Regex Comma();

    private static string Unquoted(string text) => Quotation().Replace(text, found => new string('_', found.Length));

    [GeneratedRegex(@"(?<!\w)'[^'\n]*'|""[^""\n]*""")]
    private static partial Regex Quotation();

    [GeneratedRegex(@"\A(?:[^,;=]*(?:[=:](?![-=.<>\\])|\b(?:is|are)\b(?=\s*[{∅])))+")]
    private static partial Regex Label();

    [GeneratedRegex(@"∪|\\cup|(?<=[}∅])\s*[+Uu]\s*(?=[{∅])")]
    private static partial Regex Union();
}
