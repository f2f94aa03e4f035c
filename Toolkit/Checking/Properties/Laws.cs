using Kleene.Checking.Equivalence;
using Kleene.Core;
using Kleene.Languages;

namespace Kleene.Checking.Properties;

/// <summary>
/// The usual laws of translations and languages, as in <c>translation.PreservesAnswers().Assert()</c>.
/// </summary>
public static class Laws
{
    /// <summary>
    /// A text and its translation have the same answers by their reference semantics: on structures, or for Prolog and
    /// list functions on a few small calls.
    /// </summary>
    public static Law PreservesAnswers(this Translation translation)
    {
        if (!translation.From.Formalism.RunsOnStructures)
        {
            return OfResults(translation, (text, result, budget) =>
                Methods.All.Select(known => known.CompareQuickly(text, result, budget)).OfType<Trial>().FirstOrDefault()
                ?? AgreeOnCalls(text, result, budget));
        }

        Route[] routes =
        [
            Route.Reference with { Label = "the text" },
            new("its translation", [Route.By(translation)], Query.ReferenceEngine),
        ];
        return Law.OfInstances(
            translation.From,
            translation.NeedsTotalStructure,
            (instance, budget) => InstanceTests.RoutesAgree(routes, instance, budget));
    }

    /// <summary>Every result is written in a fragment: by default, the one that the translation promises.</summary>
    public static Law LandsIn(this Translation translation, Language? fragment = null)
    {
        var route = new Route(translation.Name, [Route.By(translation)], Query.ReferenceEngine);
        return Law.OfTexts(
            translation.From,
            (text, budget) => InstanceTests.LiesIn(route, fragment ?? translation.To, expected: true, text, budget));
    }

    /// <summary>Translating there and back gives a text with the same answers; or, exactly, the same text.</summary>
    public static Law RoundTrips<TFrom, TTo>(
        this Translation<TFrom, TTo> translation, Translation<TTo, TFrom> back, bool exactly = false)
        where TFrom : class
        where TTo : class => exactly
        ? OfResults(translation.Then(back), (text, result, _) =>
            $"{text}" == $"{result}" ? Trial.NonTrivial : Failed(text, result, "there and back", "another text"))
        : translation.Then(back).PreservesAnswers();

    /// <summary>The <see cref="Query.Size"/> of a result is at most a function of that of the text.</summary>
    public static Law GrowsAtMost(this Translation translation, Func<int, double> bound) =>
        OfResults(translation, (text, result, _) => result.Size <= bound(text.Size)
            ? Trial.NonTrivial
            : Failed(text, result, "size", $"from {text.Size} to {result.Size}, where {bound(text.Size)} is allowed"));

    /// <summary>The printed text of a syntax tree is read as that tree.</summary>
    public static Law ReadsBack<TSyntax>(this Language<TSyntax> language)
        where TSyntax : class => Law.OfTexts(language, (text, budget) =>
    {
        var again = language.Parse($"{text}", text.Goal, budget.Limits);
        return language.SyntaxOf(again).Equals(language.SyntaxOf(text))
            ? Trial.NonTrivial
            : Failed(text, again, "printed and read", "another tree");
    });

    private static Law OfResults(Translation translation, Func<Query, Query, Budget, Trial> test) =>
        Law.OfTexts(translation.From, (text, budget) => test(text, translation.Apply(text, budget), budget));

    private static Trial AgreeOnCalls(Query text, Query result, Budget budget)
    {
        const long StepsForOneText = 200_000;
        var options = new ComparisonOptions { Samples = 10, FindsDirection = false };
        var verdict = budget.Share(StepsForOneText, share => InputException.Require(diagnostics =>
            ComparisonTable.Compare(text, result, options, share, diagnostics)));
        return verdict.Counterexample is { } found
            ? Failed(text, result, string.Join(", ", found.At), $"{found.FirstAnswer} became {found.SecondAnswer}")
            : Trial.Passed(isNonTrivial: verdict.Kind != VerdictKind.Undecided);
    }

    private static Trial Failed(Query text, Query result, string label, string value) =>
        Trial.Failed([CaseFile.Of("text", text), CaseFile.Of("result", result)], new Finding(label, value));
}
