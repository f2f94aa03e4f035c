using CsCheck;
using Kleene.Checking.Equivalence;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Courseware.Grading;
using Kleene.Languages;

namespace Kleene.Benchmarks.Proofs;

/// <summary>
/// Pairs of texts for the provers. The second is the first in other words or in another language, or a slip away from
/// that; or it is unrelated. A quarter of the pairs come with an assumption.
/// </summary>
internal static class ProofPairs
{
    public const string Resolution = "resolution";
    public const string Induction = "induction";

    private const string Families = "families";

    private static readonly string[][] Confusions =
    [
        ["&", "|", "->"], ["forall ", "exists "], ["<- forall", "<- exists"], ["lfp", "gfp"], ["~", ""], ["not ", ""],
        [" = ", " != "], ["(x", "(y"], ["y)", "x)", "z)"], ["accept", "reject"], ["<>", "[]"], ["p(", "q("],
        ["X,Y", "Y,X"], ["Y,Z", "Z,Y", "X,Z"], ["(X)", "(Y)"], [":- ", ":- p(X), "], ["e(", "r("],
    ];

    private static readonly string[] Classes = ["transitive", "symmetric", "reflexive", "total", "acyclic"];

    /// <summary>The programs of one row mean the same.</summary>
    public static IReadOnlyList<string[]> Recursions { get; } =
    [
        [
            "t(X,Y) :- e(X,Y). t(X,Z) :- t(X,Y), e(Y,Z).",
            "t(X,Y) :- e(X,Y). t(X,Z) :- e(X,Y), t(Y,Z).",
            "t(X,Y) :- e(X,Y). t(X,Z) :- t(X,Y), t(Y,Z).",
            "s(X,X) :- domain(X). s(X,Z) :- s(X,Y), e(Y,Z). t(X,Z) :- e(X,Y), s(Y,Z).",
            "t(X,Y) :- e(X,Y). t(X,Z) :- e(X,Y), e(Y,Z). t(X,W) :- e(X,Y), t(Y,Z), e(Z,W).",
        ],
        [
            "t(X,X) :- domain(X). t(X,W) :- e(Y,X), t(Y,Z), e(Z,W).",
            "t(X,X) :- domain(X). t(X,W) :- e(Y,X), t(Z,Y), e(Z,W).",
            "h(X,Z) :- e(Y,X), t(Y,Z). t(X,X) :- domain(X). t(X,W) :- h(X,Z), e(Z,W).",
            "s(X,Z) :- e(Y,X), e(Y,Z). s(X,W) :- e(Y,X), s(Y,Z), e(Z,W). t(X,Y) :- s(X,Y). t(X,X) :- domain(X).",
        ],
        [
            "t(X,Y) :- e(X,Y). t(X,W) :- t(X,Y), e(Y,Z), e(Z,W).",
            "t(X,Y) :- e(X,Y). t(X,W) :- e(X,Y), e(Y,Z), t(Z,W).",
            "s(X,X) :- domain(X). s(X,Z) :- t(X,Y), e(Y,Z). t(X,Z) :- s(X,Y), e(Y,Z).",
            "t(X,Y) :- e(X,Y). t(X,W) :- t(X,Y), t(Y,Z), t(Z,W).",
            "s(X,Z) :- t(X,Y), t(Y,Z). s(X,Z) :- s(X,Y), s(Y,Z). t(X,Y) :- e(X,Y). t(X,Z) :- s(X,Y), t(Y,Z).",
        ],
        [
            "t(X) :- p(X). t(Y) :- t(X), e(X,Y), not q(Y).",
            "s(X,Y) :- e(X,Y), not q(Y). s(X,Z) :- s(X,Y), s(Y,Z). t(X) :- p(X). t(Y) :- p(X), s(X,Y).",
            "s(Y) :- p(X), e(X,Y). s(Y) :- s(X), not q(X), e(X,Y). t(X) :- p(X). t(X) :- s(X), not q(X).",
        ],
        [
            "t(X) :- e(X,Y), forall(e(Y,Z), t(Z)).",
            "s(X) :- forall(e(X,Y), t(Y)). t(X) :- e(X,Y), s(Y).",
            "h(X) :- e(X,Y), s(Y). s(X) :- forall(e(X,Y), h(Y)). t(X) :- e(X,Y), s(Y).",
        ],
        [
            "t(X,Y) :- e(X,Y), X != Y. t(X,Z) :- t(X,Y), e(Y,Z), X != Z.",
            "s(X,Y) :- e(X,Y). s(X,Z) :- e(X,Y), s(Y,Z). t(X,Y) :- s(X,Y), X != Y.",
        ],
    ];

    public static IEnumerable<Setting> Of(string method, PCG random)
    {
        string[] sources = method == Resolution
            ? ["first-order", "first-order", "first-order", "guarded", "modal", "non-recursive-lite", "loop-free-ind"]
            : [Families, Families, "stratified", "lite", "fo", "alternation-free-guarded-fixpoint", "ind"];
        while (true)
        {
            string source = Pick(sources, random);
            string[] family = Pick(Recursions, random);
            var first = Draw(source, family, random);
            var second = random.Next(8) == 0 || source == Families
                ? Draw(source, family, random)
                : Reworded(first, random);
            second = random.Next(2) == 0 || second is null
                ? second
                : PairGenerator.Edits(second, Confusions, random).FirstOrDefault();
            var options = new ComparisonOptions
            {
                Classes = random.Next(4) == 0 ? [$"{Pick(Classes, random)}(e)"] : [],
                IsThreeValued = random.Next(3) == 0,
            };
            if (second is not null && $"{first}" != $"{second}"
                && Setting.Of(first, second, options, new()) is { } setting)
            {
                yield return setting;
            }
        }
    }

    private static T Pick<T>(IReadOnlyList<T> choices, PCG random) => choices[(int)random.Next((uint)choices.Count)];

    private static Query Draw(string source, string[] family, PCG random)
    {
        if (source == Families)
        {
            return Language.Named("datalog").Parse(Pick(family, random), "t");
        }

        var drawn = QuerySpaces.Of(source).Sample(random, 1).First();
        return drawn is LogicQuery { Formula: var formula } && random.Next(2) == 0
            ? new LogicQuery(Language.Named("fo"), formula with { Body = Rewritings.WithTerms(formula.Body, random) })
            : drawn;
    }

    private static Query? Reworded(Query text, PCG random)
    {
        var logic = Language.Named("fo");
        if (Translated(text, logic) is not LogicQuery { Formula: var formula })
        {
            return null;
        }

        var reworded = new LogicQuery(logic, formula with { Body = Rewritings.Reworded(formula.Body, random) });
        return random.Next(4) switch
        {
            0 => Translated(reworded, Language.Named("stratified")),
            1 => Translated(reworded, Language.Named("ind")),
            _ => reworded,
        };

        // What is much longer than an exercise is left out.
        static Query? Translated(Query query, Language target)
        {
            const int MostCharacters = 1_000;
            var result = Attempt.Of(() => Translator.To(query, target, new Budget(), new()));
            return result?.ToString().Length <= MostCharacters ? result : null;
        }
    }
}
