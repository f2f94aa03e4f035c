using Kleene.Core;

namespace Kleene.Languages;

/// <summary>Edits that change how a formula is grouped, or drop one operand of it.</summary>
internal static class BracketEdits
{
    private const string Name = "a misplaced or missing bracket";

    /// <summary>
    /// Each pair is removed, each bracket is moved, and a pair is put round each stretch with an operator.
    /// </summary>
    public static IEnumerable<Edit> Of(TokenizedText words)
    {
        int[] starts = [.. Enumerable.Range(0, words.Count).Where(at => BeginsOperand(words, at))];
        int[] ends = [.. Enumerable.Range(1, words.Count).Where(at => EndsOperand(words, at))];
        int[] infixes = [.. Enumerable.Range(0, words.Count).Where(at => IsInfix(words[at]))];
        var moved =
            from open in starts
            let close = words.Closer(open)
            where words[open] == "(" && close < words.Count
            from pair in ends.Select(end => (From: open, To: end))
                .Concat(starts.Select(start => (From: start, To: close)))
            where pair.From < pair.To
            where infixes.Any(at => IsBetween(at, pair.From, open) || IsBetween(at, pair.To, close) || pair.From < open)
            select Regroup(words, [(open, ""), (close, "")], pair.From, pair.To);
        var added =
            from start in starts
            from end in ends
            where infixes.Any(at => start < at && at < end) && IsBalanced(words, start, end)
            select Regroup(words, [], start, end);
        var removed =
            from open in starts
            where words[open] == "(" && words.Closer(open) < words.Count && words.Closer(open) > open + 1
            select new Edit(
                Name, words.Span(open, words.Closer(open) + 1), $" {words.Span(open + 1, words.Closer(open)).Text} ");
        var dropped = infixes.Where(at => words[at] is "&" or "|").SelectMany(at => Dropped(words, at));
        return removed.Concat(added).Concat(moved).Concat(dropped);
    }

    public static bool BeginsOperand(TokenizedText words, int at) => words.HasRules
        ? words[at - 1] is ":-" or "," && words[at + 1] == "("
        : !IsInfix(words[at])
            && words.DepthChange(at) >= 0
            && (IsInfix(words[at - 1]) || words.Mistakes.FollowsOpening(words, at));

    /// <summary>
    /// The stretch round an operator that reaches to the nearest brackets, or operators that bind no tighter.
    /// </summary>
    public static (int From, int To) Operands(TokenizedText words, int infix)
    {
        bool isLoose = words[infix] == "->" || words.All.Any(word => word.Text is "A" or "E")
            && words[infix] is not ("&" or "|");
        var (from, to) = (infix, infix + 1);
        for (int depth = 0; from > 0 && (depth -= words.DepthChange(from - 1)) >= 0 && !Stops(from - 1, depth);)
        {
            from--;
        }

        for (int depth = 0; to < words.Count && (depth += words.DepthChange(to)) >= 0 && !Stops(to, depth);)
        {
            to++;
        }

        return (from, to);

        bool Stops(int at, int depth) => depth == 0
            && (words[at] is "->" or "<->" or "." or ":" or ":=" or "if" or "then" || (!isLoose && IsInfix(words[at])));
    }

    private static bool IsInfix(string word) => word is "&" or "|" or "->" or "<->" or "U" or "W" or "V";

    private static bool IsBetween(int at, int one, int other) =>
        Math.Min(one, other) <= at && at <= Math.Max(one, other);

    private static bool EndsOperand(TokenizedText words, int at) => at == words.Count || IsInfix(words[at])
        || (words.DepthChange(at) < 0 && (!words.Mistakes.HasArguments || words.DepthChange(at - 1) < 0));

    private static bool IsBalanced(TokenizedText words, int from, int to)
    {
        int depth = 0;
        return Enumerable.Range(from, to - from).All(at => (depth += words.DepthChange(at)) >= 0) && depth == 0;
    }

    private static IEnumerable<Edit> Dropped(TokenizedText words, int infix)
    {
        const string Surplus = "a condition too many";
        var (from, to) = Operands(words, infix);
        return from < infix && infix + 1 < to
            ? [new(Surplus, words.Span(infix, to), " "), new(Surplus, words.Span(from, infix + 1), " ")]
            : [];
    }

    /// <summary>Puts brackets round a stretch, and replaces some tokens. The place covers all that changes.</summary>
    private static Edit Regroup(TokenizedText words, (int At, string Text)[] replaced, int from, int to)
    {
        (int Start, int Length, string Text)[] changes =
        [
            (words.All[from].Span.Start, 0, " ("),
            (words.All[to - 1].Span.End, 0, ") "),
            .. replaced.Select(one => (words.All[one.At].Span.Start, words.All[one.At].Span.Length, $" {one.Text}")),
        ];
        int start = changes.Min(change => change.Start);
        var span = new SourceSpan(words.Source, start, changes.Max(change => change.Start + change.Length) - start);
        string text = changes.OrderByDescending(change => (change.Start, change.Length)).Aggregate(
            span.Text, (soFar, one) => soFar.Remove(one.Start - start, one.Length).Insert(one.Start - start, one.Text));
        return new Edit(Name, span, text);
    }
}
