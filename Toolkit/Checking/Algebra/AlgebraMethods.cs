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

    private static TextClass Among(string name, string larger, params string[] fragments) => new(
        name,
        options => QuerySpaces.Of(larger, options).Where(
            $"that are {string.Join(" and ", fragments)}",
            text => fragments.All(fragment => text.MembershipOf(fragment)?.Holds == true)));
}
