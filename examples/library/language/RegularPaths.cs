using Kleene.Checking;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Pairs = System.Collections.Generic.HashSet<(int From, int To)>;

namespace OwnLanguage;

internal sealed class RegularPaths()
    : RelationFormalism<PathExpression>("rpq", "regular path queries", ".rpq", PathParser.Symbols)
{
    protected override PathExpression? Parse(SourceText source, DiagnosticBag diagnostics, Limits limits) =>
        new PathParser(source, diagnostics, limits).Parse();

    protected override string Print(PathExpression syntax) => syntax.ToString();

    protected override int ArityOf(PathExpression syntax) => 2;

    protected override Signature InputsOf(PathExpression syntax) =>
        Signature.Of(syntax.Subtrees().OfType<Edge>().Select(edge => (edge.Relation, 2)));

    protected override IEnumerable<int[]> Evaluate(PathExpression syntax, Structure structure, Budget budget)
    {
        return Meaning(syntax).Select(pair => new[] { pair.From, pair.To });

        Pairs Meaning(PathExpression path) => path switch
        {
            Choice(var left, var right) => [.. Meaning(left), .. Meaning(right)],
            Sequence(var first, var second) => Compose(Meaning(first), Meaning(second)),
            Inverse(var operand) => [.. Meaning(operand).Select(pair => (pair.To, pair.From))],
            Star(var operand) => Close(Meaning(operand)),
            _ => [.. structure.Relations[((Edge)path).Relation].Tuples.Select(tuple => (tuple[0], tuple[1]))],
        };

        Pairs Compose(Pairs first, Pairs second)
        {
            budget.Spend(1 + ((long)first.Count * second.Count));
            return [.. from one in first join next in second on one.To equals next.From select (one.From, next.To)];
        }

        Pairs Close(Pairs steps)
        {
            Pairs reached = [.. Enumerable.Range(0, structure.Size).Select(element => (element, element))];
            for (var latest = reached; latest.Count > 0; reached.UnionWith(latest))
            {
                latest = [.. Compose(latest, steps).Where(pair => !reached.Contains(pair))];
            }

            return reached;
        }
    }

    protected override Space<PathExpression> Texts(TextOptions options)
    {
        var relations = (options.Signature ?? Signature.Of(("a", 2), ("b", 2))).Symbols.Where(one => one.Arity == 2);
        var any = new Edge("a");
        return TreeSpace.Of<PathExpression>(
            [
                .. relations.Select(symbol => new Edge(symbol.Name)),
                new Inverse(any), new Star(any), new Sequence(any, any), new Choice(any, any),
            ],
            options.Size);
    }
}
