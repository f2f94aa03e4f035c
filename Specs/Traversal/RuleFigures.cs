using Kleene.Checking.Traversal;
using Kleene.Core;
using Kleene.Datalog;
using Kleene.Drawing;
using Kleene.Traversal;

namespace Kleene.Specs.Traversal;

/// <summary>The chapter's pictures, which are those that <c>kleene classify --draw</c> makes.</summary>
internal static class RuleFigures
{
    public static Dictionary<string, Func<string>> All { get; } = new()
    {
        ["alpha-graph.svg"] = () => SvgWriter.Write(RecursionPictures.AlphaGraphOf(RuleOf(Examples.First))),
        ["table-of-variables.svg"] = () => TableWriter.Write(Blocked(Examples.First, lastRow: 4)),
        ["table-of-rule-w.svg"] = () => TableWriter.Write(Blocked(Examples.W, lastRow: 3)),
        ["blocks-with-a-gap.svg"] = () =>
            RecursionPictures.Write([Blocked(Examples.Gap, lastRow: 7)], Dialect.Prolog),
        ["blocks-with-a-cycle.svg"] = () =>
            RecursionPictures.Write([Blocked(Examples.Swap, lastRow: 3)], Dialect.Prolog),
    };

    private static LinearRule RuleOf(string rule) => LinearSpaces.RecursionOf(Examples.Parse(rule)).Rule;

    private static BlockedExpansion Blocked(string rule, int lastRow)
    {
        var budget = new Budget(Limits.Default);
        return BlockedExpansion.Of(new Analysis(RuleOf(rule), budget), lastRow, budget);
    }
}
