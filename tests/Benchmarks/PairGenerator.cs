using CsCheck;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Datalog;
using Kleene.Languages;

namespace Kleene.Benchmarks;

/// <summary>
/// Pairs of texts: a quarter unrelated, and the rest near-equal, the second being an edit of the first.
/// </summary>
internal static class PairGenerator
{
    private static readonly string[][] Confusions =
    [
        ["&", "|"], ["AF", "EF", "AG", "EG", "AX", "EX"], ["A [", "E ["], ["F ", "G ", "X ", "F G ", "G F "],
        [" U ", " W ", " V ", " S "], ["mu ", "nu "], ["<>", "[]", "<><>"], ["<a>", "[a]"], ["*", "+"], ["!", ""],
        ["p", "q"], ["X,Y", "Y,X"], ["not ", ""], ["(X)", "(Y)"], [", ", ", p(X), "], ["h1", "h2", "goal"],
    ];

    public static IEnumerable<(Query First, Query Second)> Of(string language, PCG random)
    {
        var space = QuerySpaces.Of(language == "positive" ? "stratified" : language);
        while (true)
        {
            var first = Draw();
            Query?[] candidates = random.Next(4) switch
            {
                0 => [Draw()],
                1 when first is not null => [.. space.Shrink(first).Take(30)],
                _ when first is not null =>
                    [.. Confused(first, Confusions, random).Select(text => Read(text, first)).Take(3)],
                _ => [],
            };
            var second = candidates.Length == 0 ? null : candidates[random.Next((uint)candidates.Length)];
            if (first is not null && second?.Arity == first.Arity && !first.Inputs.Union(second.Inputs).Clashes().Any()
                && IsAlone(first, second) && IsAlone(second, first))
            {
                yield return (first, second);
            }
        }

        Query? Draw()
        {
            var drawn = space.Sample(random, 1).First();
            return language == "positive"
                ? Read(DatalogPrinter.Print(Positive(((DatalogQuery)drawn).Program)), drawn)
                : drawn;
        }
    }

    /// <summary>The texts that differ from one by a single confusion, in random order.</summary>
    public static IEnumerable<Query> Edits(Query query, string[][] confusions, PCG random) =>
        Confused(query, confusions, random).Select(text => Read(text, query)).OfType<Query>();

    /// <summary>Whether a text reads no helper of the other, at whatever arity.</summary>
    private static bool IsAlone(Query text, Query other) => other is not DatalogQuery datalog
        || datalog.Program.Derived().All(symbol => (text.Inputs.ArityOf(symbol.Name) ?? symbol.Arity) == symbol.Arity);

    private static DatalogProgram Positive(DatalogProgram program) => new(
    [
        .. program.Rules.Select(rule => rule with
        {
            Body = [.. rule.Body.Select(literal => literal.Occurrences().ToList() is [var one, ..] ? one.Atom : literal)],
        }),
    ]);

    /// <summary>The text with one piece put in the place of another that it is easily mistaken for.</summary>
    private static IEnumerable<string> Confused(Query query, string[][] confusions, PCG random)
    {
        string text = query.Print();
        return
            from confusion in confusions
            from old in confusion
            from at in Enumerable.Range(0, text.Length)
            where old.Length > 0 && text.AsSpan(at).StartsWith(old)
            from replacement in confusion
            where replacement != old
            orderby random.Next()
            select text[..at] + replacement + text[(at + old.Length)..];
    }

    private static Query? Read(string text, Query like)
    {
        var goal = like.Goal is null ? null : new SourceText("goal", like.Goal);
        return like.Language.Read(
            new SourceText("edit", text), new ReadOptions(Limits.Default, goal), new DiagnosticBag());
    }
}
