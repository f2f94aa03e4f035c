using Kleene.Checking.Equivalence;
using Kleene.Core;
using Kleene.Languages;
using Kleene.Rll.Values;

namespace Kleene.Courseware.Grading;

/// <summary>Something to run a text on: a structure, or the arguments of a list function.</summary>
/// <param name="ResultOf">What a text gives, as it is printed.</param>
internal sealed record Case(Func<Query, Budget, string> ResultOf)
{
    /// <summary>Null for a counterexample of another kind.</summary>
    public static Case? Of(Counterexample example, ComparisonOptions options) => example switch
    {
        { Structure: { } structure } => Of(structure, options),
        { Arguments: { } arguments } => Of(arguments),
        _ => null,
    };

    public static Case Of(Structure structure, ComparisonOptions options) => new((text, budget) =>
    {
        var answer = ComparisonTable.SideOf(text).Evaluate(structure, budget);
        return options.IsThreeValued ? answer.ToString() : answer.Tuples.ToString();
    });

    public static Case Of(Value[] arguments) =>
        new((text, budget) => ((ListQuery)text).Apply(arguments, budget).Result.ToString());
}
