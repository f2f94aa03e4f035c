using Kleene.Datalog;
using Kleene.Drawing;
using Kleene.Languages;
using Kleene.Traversal;
using static Kleene.Specs.Traversal.Examples;

namespace Kleene.Tests.Specs;

/// <summary>The chapter's pictures, which are those that <c>kleene classify --draw</c> makes.</summary>
internal static class RuleFigures
{
    public static Dictionary<string, Func<string>> All { get; } = new()
    {
        ["alpha-graph.svg"] = () => SvgWriter.Write(RecursionPictures.AlphaGraphOf(RuleOf(First))),
        ["table-of-variables.svg"] = () => TableWriter.Write(Blocked(First, lastRow: 4)),
        ["table-of-rule-w.svg"] = () => TableWriter.Write(Blocked(W, lastRow: 3)),
        ["blocks-with-a-gap.svg"] = () =>
            RecursionPictures.Write([Blocked(Gap, lastRow: 7)], Dialect.Prolog),
        ["blocks-with-a-cycle.svg"] = () =>
            RecursionPictures.Write([Blocked(Swap, lastRow: 3)], Dialect.Prolog),
    };

    private static LinearRule RuleOf(string rule) => LinearRecursion.Of(Language.Datalog.SyntaxOf(Parse(rule))).Rule;

    private static BlockedExpansion Blocked(string rule, int lastRow)
    {
        var budget = new Budget(Limits.Default);
        return BlockedExpansion.Of(new Analysis(RuleOf(rule), budget), lastRow, budget);
    }
}
