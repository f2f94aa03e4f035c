using Kleene.Core;
using Kleene.Languages;

namespace Kleene.Courseware.Exercises;

/// <summary>What an answer must look like, whatever it means.</summary>
internal sealed record FormLimits
{
    private static readonly (string Name, string Fragment)[] ShortNames =
        [("loop-free", "loop-free-ind"), ("level-1", "rll"), ("safe", "safe-rll"), ("safe", "safe-range")];

    public IReadOnlyList<string> Required { get; init; } = [];

    public IReadOnlyList<string> Forbidden { get; init; } = [];

    public int? MostSize { get; init; }

    public int? MostRules { get; init; }

    public int? MostChanges { get; init; }

    /// <summary>The names that <c>require</c> takes for a formalism.</summary>
    public static IEnumerable<string> ClassesOf(Query query)
    {
        string[] listed = [.. query.Classify().Select(entry => entry.Fragment)];
        return listed.Concat(ShortNames.Where(pair => listed.Contains(pair.Fragment)).Select(pair => pair.Name));
    }

    /// <summary>Reports each limit that a formula or program breaks. A prelude counts for the classes only.</summary>
    public void Check(Query query, TokenizedText words, DiagnosticBag diagnostics)
    {
        foreach (string name in Required)
        {
            var meant =
                query.Classify().Where(entry => entry.Fragment == name || ShortNames.Contains((name, entry.Fragment)));
            if (meant.FirstOrDefault()?.Obstacle is { } obstacle)
            {
                diagnostics.NotOfClass(name, obstacle);
            }
        }

        CheckForbidden(words, query.Language, diagnostics);
        if (words.Size > MostSize)
        {
            diagnostics.OverLimit(words.Source, Plural.Of(words.Size, "symbol"), MostSize.Value);
        }

        if (query.CountRules(words) is { } rules && rules > MostRules)
        {
            diagnostics.OverLimit(words.Source, Plural.Of(rules, "rule"), MostRules.Value);
        }
    }

    public void CheckForbidden(TokenizedText words, Language language, DiagnosticBag diagnostics)
    {
        foreach (string forbidden in Forbidden)
        {
            if (Spellings(forbidden, language).Select(words.Find)
                .FirstOrDefault(found => found is not null) is { } place)
            {
                diagnostics.ForbiddenWord(place, forbidden);
            }
        }
    }

    /// <summary>
    /// Reports a text that is too far from the starter: by edit distance on lines, without layout and comments.
    /// </summary>
    public void CheckChanges(TokenizedText starter, TokenizedText answer, DiagnosticBag diagnostics)
    {
        if (MostChanges is not { } most)
        {
            return;
        }

        string[] before = [.. starter.Lines()];
        int[] cost = [.. Enumerable.Range(0, before.Length + 1)];
        foreach (string line in answer.Lines())
        {
            int diagonal = cost[0]++;
            for (int at = 1; at < cost.Length; at++)
            {
                int replacing = diagonal + (before[at - 1] == line ? 0 : 1);
                (diagonal, cost[at]) = (cost[at], Math.Min(replacing, Math.Min(cost[at], cost[at - 1]) + 1));
            }
        }

        if (cost[^1] > most)
        {
            diagnostics.OverLimit(answer.Source, Plural.Of(cost[^1], "changed line"), most);
        }
    }

    private static IEnumerable<TokenizedText> Spellings(string word, Language language) => language.Formalism
        .OtherSpellings(word, language)
        .Prepend(word)
        .Select(text => TokenizedText.Of(new SourceText("forbid", text), language));
}
