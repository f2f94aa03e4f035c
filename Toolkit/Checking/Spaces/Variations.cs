using CsCheck;
using Kleene.Core;
using Kleene.Languages;

namespace Kleene.Checking.Spaces;

/// <summary>Adds to a generator the features that its paper does without, such as constants.</summary>
internal static class Variations
{
    /// <summary>Every generated structure has an element of this name.</summary>
    public const string Element = "s0";

    private const int PercentVaried = 30;

    /// <summary>
    /// Changes a share of the generated texts in one place, where that leaves a text of the language.
    /// </summary>
    public static Space<Query> Varied<TSyntax>(
        this Space<Query> texts, Language<TSyntax> language, Func<TSyntax, IEnumerable<TSyntax>> variations)
        where TSyntax : class
    {
        return texts with
        {
            Random = texts.Random?.SelectMany(text => Gen.Select(
                Generators.Chance(PercentVaried), Gen.Int[0, 1_000], (varies, at) => varies ? Vary(text, at) : text)),
        };

        Query Vary(Query text, int at) =>
            variations(language.SyntaxOf(text)).ToList() is [_, ..] all
            && language.Check(all[at % all.Count], Limits.Default, new DiagnosticBag()) is { } varied
            && language.Contains(varied)
            && varied.Arity == text.Arity
                ? varied
                : text;
    }
}
