namespace Kleene.Languages;

/// <summary>Edits of quantifiers, connectives, temporal operators and their like.</summary>
internal static class OperatorEdits
{
    public static IEnumerable<Edit> Exchanged(TokenizedText words)
    {
        var single =
            from confusion in words.Mistakes.Confusions
            let members = confusion.Tokens.Split(' ')
            from word in words.All
            where members.Contains(word.Text)
            from other in members
            where other != word.Text
            select new Edit(confusion.Name, word.Span, words.Mistakes.Written(other));
        return single.Concat(Places(words).SelectMany(at => words.Mistakes.Exchanges(words, at)));
    }

    public static IEnumerable<Edit> Reordered(TokenizedText words)
    {
        foreach (int at in Places(words))
        {
            if (words[at] is "->" or "U" or "W" or "V" && words.Mistakes.HasImplications)
            {
                string name = words[at] == "->" ? "an implication the wrong way round" : "reversed operands";
                var (from, to) = BracketEdits.Operands(words, at);
                if (from < at && at + 1 < to)
                {
                    yield return Edit.Swap(name, words.Span(from, at), words.Span(at + 1, to));
                }
            }

            int middle = words.Mistakes.EndOfPrefix(words, at);
            int end = words.Mistakes.EndOfPrefix(words, middle);
            if (at < middle && middle < end)
            {
                string name = words[at] is "!" or "~" || words[middle] is "!" or "~" ? "a misplaced negation"
                    : words.Mistakes.WrongOrder;
                var (first, second) = (words.Span(at, middle), words.Span(middle, end));
                yield return new Edit(name, first.Through(second), $" {second.Text} {first.Text} ");
            }
        }
    }

    public static IEnumerable<Edit> Removed(TokenizedText words)
    {
        bool hasOptionalPrefixes = words.Mistakes.OptionalPrefixes(words).Length > 0;
        foreach (int at in Places(words))
        {
            if (words[at] == words.Mistakes.Negation)
            {
                yield return new Edit("a negation too many", words.All[at].Span, " ");
            }
            else if (hasOptionalPrefixes && words.Mistakes.EndOfPrefix(words, at) is var end && end > at)
            {
                yield return new Edit("an operator too many", words.Span(at, end), " ");
            }
        }
    }

    public static IEnumerable<Edit> Missing(TokenizedText words)
    {
        string[] prefixes = words.Mistakes.OptionalPrefixes(words);
        int[] starts = [.. Places(words).Where(at => BracketEdits.BeginsOperand(words, at))];
        string negation = words.Mistakes.Written(words.Mistakes.Negation);
        var negations = starts.Select(at => Edit.Before("a missing negation", words.All[at].Span, negation));
        var inner =
            from at in starts
            from prefix in prefixes
            select Edit.Before("a missing operator", words.All[at].Span, $" {prefix} ");
        var whole = words.Span(0, words.Count);
        var outer = prefixes.Select(prefix => new Edit("a missing operator", whole, $"{prefix} ({whole.Text})"));
        return negations.Concat(outer).Concat(inner);
    }

    private static IEnumerable<int> Places(TokenizedText words) => Enumerable.Range(0, words.Count);
}
