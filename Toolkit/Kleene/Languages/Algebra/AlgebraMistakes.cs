using Kleene.Core;

namespace Kleene.Languages;

internal sealed class AlgebraMistakes : UsualMistakes
{
    private static readonly string[] Comparators = ["=", "≠", "<", "≤", ">", "≥"];

    public override (string Name, string Tokens)[] Confusions =>
    [
        (Comparison, string.Join(' ', Comparators)),
        (Connective, "∧ ∨"),
        ("a wrong set operator", "∪ ∩ −"),
        ("the wrong kind of join", "⋈ × ⋉ ▷"),
    ];

    public override string Negation => "¬";

    public override string WrongName => "a wrong relation";

    public override bool HasImplications => false;

    public override bool HasArguments => false;

    public override string NameInData(string name) => Algebra.Notation.InData(name);

    public override bool IsVariable(TokenizedText words, int at) => false;

    public override IEnumerable<Edit> Exchanges(TokenizedText words, int at) =>
        words[at] == "−" ? ReversedOperands(words, at)
        : words[at] == "σ" && EndOfSubscript(words, at) is var end && end > at + 1
            ? [new Edit("a selection too many", words.Span(at, end), " ")]
        : words[at] == "⁺" ? [new Edit("a closure too many", words.All[at].Span, " ")]
        : Comparators.Contains(words[at]) ? DroppedCondition(words, at)
        : words.All[at].Kind == TokenKind.Name ? OtherNames(words, at)
        : [];

    private static int EndOfSubscript(TokenizedText words, int at) =>
        words[at + 1] is "[" or "{" ? Math.Min(words.Closer(at + 1) + 1, words.Count) : at + 1;

    /// <summary>
    /// An operand reaches to the bracket around it, the next operator that binds as little, or its line's end.
    /// </summary>
    private static IEnumerable<Edit> ReversedOperands(TokenizedText words, int at)
    {
        int from = at - Reach(-1);
        int to = at + Reach(+1) + 1;
        return from < at && at + 1 < to
            ? [Edit.Swap("reversed operands", words.Span(from, at), words.Span(at + 1, to))]
            : [];

        int Reach(int direction)
        {
            int length = 0;
            for (int depth = 0, next = at + direction; next >= 0 && next < words.Count; next += direction, length++)
            {
                bool isNewLine = length > 0 && words.All[next].Span.Line != words.All[next - direction].Span.Line;
                if (depth == 0 && (words[next] is "∪" or "−" or ":=" or ";" || isNewLine)
                    || (depth += direction * words.DepthChange(next)) < 0)
                {
                    break;
                }
            }

            return length;
        }
    }

    private static IEnumerable<Edit> DroppedCondition(TokenizedText words, int at)
    {
        int from = at - (words[at - 2] == "." ? 3 : 1);
        int to = at + (words[at + 2] == "." ? 4 : 2);
        return from < 0 || to >= words.Count ? []
            : words[to] is "∧" or "∨" ? [new Edit("a condition too many", words.Span(from, to + 1), " ")]
            : words[from - 1] is "∧" or "∨" ? [new Edit("a condition too many", words.Span(from - 1, to), " ")]
            : [];
    }

    /// <summary>The columns, and the qualifiers, that the text has elsewhere; and two neighbours exchanged.</summary>
    private static IEnumerable<Edit> OtherNames(TokenizedText words, int at)
    {
        if (!IsInSubscript(at))
        {
            return [];
        }

        var others =
            from place in Enumerable.Range(0, words.Count)
            where words.All[place].Kind == TokenKind.Name && IsInSubscript(place)
            where !Algebra.Notation.IsSame(words[place], words[at])
            where (words[place + 1] == ".") == (words[at + 1] == ".")
            select words[place];
        int start = words[at - 1] == "." ? at - 2 : at;
        int end = at + (words[at + 3] == "." ? 5 : 3);
        Edit[] swapped = words[at + 1] == "," && start > 0 && end < words.Count
            ? [Edit.Swap("columns in the wrong order", words.Span(start, at + 1), words.Span(at + 2, end))]
            : [];
        return swapped.Concat(others.Distinct().Select(other => new Edit("a wrong column", words.All[at].Span, other)));

        bool IsInSubscript(int place) => words[place - 1] is "[" or "{" or "," or "." or "∧" or "∨" or "→" or "π" or "σ"
            || Comparators.Contains(words[place - 1]) || Comparators.Contains(words[place + 1])
                || words[place + 1] == ".";
    }
}
