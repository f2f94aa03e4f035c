using Kleene.Logic;
using Kleene.Logic.Dynamic;

namespace Kleene.Specs.Ind;

/// <summary>The measure of a formula of dynamic logic that bounds the time of SATIS.</summary>
internal static class Heights
{
    /// <summary>
    /// The height h of section 6 of Harel and Kozen. A seq is one higher than its highest test, a program one higher
    /// than its highest seq, and the highest of nothing is 0.
    /// </summary>
    public static int Height(Formula formula) => 1 + (formula is Modality(_, var command, var body)
        ? Math.Max(Height(body), HighestTest(command) + 2 ?? 1)
        : formula.Children().Select(Height).DefaultIfEmpty(0).Max());

    /// <summary>Null if the command has no seq at all.</summary>
    private static int? HighestTest(Command command) => command switch
    {
        Test(var condition) => Height(condition),
        Sequence(var steps) => steps.Select(HighestTest).ToList() is var all && all.Contains(null)
            ? null
            : all.Max() ?? 0,
        Union(var options) => options.Max(HighestTest),
        Star(var body) => HighestTest(body) ?? 0,
        _ => 0,
    };
}
