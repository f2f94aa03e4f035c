using Kleene.Algebra;
using Kleene.Checking.Equivalence;
using Kleene.Checking.Spaces;
using Kleene.Languages;
using Kleene.Logic;

namespace Kleene.Checking.Algebra;

internal sealed class AlgebraMethods : Methods
{
    /// <summary>The algebra, and the two classes that Codd's theorem sets beside it.</summary>
    public override IEnumerable<TextClass> Classes =>
    [
        new(AlgebraFragments.Whole, options => AlgebraSpace.Of(AlgebraFragments.Whole, options)),
        new(AlgebraFragments.Basic, options => AlgebraSpace.Of(AlgebraFragments.Basic, options)),
        Among(SafeRange.Name, "first-order", SafeRange.Name),
        Among("safe-non-recursive", "stratified", "safe", "non-recursive"),
    ];

    public override Side? SideOf(Query query) => query is AlgebraQuery expression ? new AlgebraSide(expression) : null;

    /// <summary>
    /// Few of the small texts of a larger class are safe, so small expressions are translated to add more.
    /// </summary>
    private static TextClass Among(string name, string larger, params string[] fragments) => new(name, options =>
    {
        var texts = QuerySpaces.Of(larger, options);
        var translated = AlgebraSpace.Of(AlgebraFragments.Basic, options).Small
            .Select(text => Translator.To(text, Language.Named(larger)));
        var more = texts with
        {
            SmallCases = $"{texts.SmallCases}, and translated expressions of one operator,",
            Small = texts.Small.Concat(translated),
        };
        return more.Where(
            $"that are {string.Join(" and ", fragments)}",
            text => fragments.All(fragment => text.MembershipOf(fragment)?.Holds == true));
    });
}
