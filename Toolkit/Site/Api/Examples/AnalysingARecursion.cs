using Kleene.Languages;
using Kleene.Traversal;

namespace Kleene.Site.Api.Examples;

internal static class AnalysingARecursion
{
    public static void Run(TextWriter output)
    {
        var program = Language.Datalog.SyntaxOf("p(X2,X3) :- p(X1,X2), q(X1,X3).");
        LinearRule rule = LinearRecursion.Of(program).Rule;
        var analysis = new Analysis(rule);

        output.WriteLine($"the alpha-graph: {rule.Graph}");
        output.WriteLine($"rows in a block: {analysis.Blocking.Factor}");
        output.WriteLine(new Expansion(rule, lastRow: 2));
    }
}
