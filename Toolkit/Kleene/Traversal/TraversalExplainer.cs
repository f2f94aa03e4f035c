using Kleene.Core;
using Kleene.Datalog;
using Kleene.Datalog.Engines.Storage;
using Kleene.Traversal.Engines;

namespace Kleene.Traversal;

/// <summary>Shows a fact of a linear recursion as a small expansion, or as a path in the derived graph.</summary>
internal sealed class TraversalExplainer
{
    private const int StepsPerReason = 500;

    private readonly Atom question;
    private readonly Database database;
    private readonly Analysis analysis;
    private readonly Blocking blocking;
    private readonly Demand demand;
    private readonly Evaluation evaluation;

    private TraversalExplainer(Atom question, Evaluation evaluation, Database database)
    {
        (this.question, this.evaluation, this.database) = (question, evaluation, database);
        (analysis, blocking, demand) = (evaluation.Analysis, evaluation.Blocking, evaluation.Demand);
    }

    /// <summary>
    /// The program must be stratified, and the fact ground. The result is null where there is no path to show: the fact
    /// is false, or needs no recursive rule.
    /// </summary>
    public static Explanation? Explain(
        PreparedProgram program, Structure structure, Atom fact, string engineName, Budget budget)
    {
        var engine = new TraversalEngine(engineName, fact);
        Reason? root = null;
        DatalogEngines.Evaluate(program, structure, DatalogEngines.SemiNaive, budget, [], (stratum, database) =>
        {
            if (!stratum.Predicates.Contains(fact.Predicate))
            {
                return engine.TryEvaluate(stratum, database);
            }

            if (LinearRecursion.Of(stratum) is { } recursion
                && engine.DemandOf(recursion.Rule, database) is { } demand)
            {
                var evaluation = engine.Begin(recursion, new Analysis(recursion.Rule, budget), demand, database);
                root = new TraversalExplainer(fact, evaluation, database).Explain();
            }

            return true;
        });
        return root is null ? null : new Explanation(true, root);
    }

    private Reason? Explain() =>
        evaluation.Exits.Contains(demand.Values) ? null
        : BySmallExpansion() ?? (analysis.Contradiction is null ? ByPath() : null);

    private Reason? BySmallExpansion()
    {
        for (int lastRow = 0; lastRow < evaluation.SmallExpansions; lastRow++)
        {
            var block = new Expansion(analysis.Rule, lastRow, database.Budget).ToBlock();
            if (FromExit(block, demand.Values) is var (exit, literals))
            {
                return Answer(
                    $"by the expansion R_{lastRow}, which is too short to be a path", [exit, Say(literals, "Q")]);
            }
        }

        return null;
    }

    private Reason? ByPath()
    {
        var blocks = new Decomposition(analysis, blocking, database.Budget);
        if (new BlockSearch(blocks, evaluation.Exits, demand, database).RouteTo(demand.Values) is not { } route)
        {
            return null;
        }

        var (residue, (exit, start)) = (
            from entry in blocks.H.Index()
            let found = FromExit(entry.Item, [.. route.Overlaps[0], .. route.Carried])
            where found is not null
            select (entry.Index, found.Value)).First();
        string carried = route.Carried.Length == 0 ? "" : $", and carries {Print(route.Carried)}";
        List<Reason> steps = [exit, Say(start, $"H{residue} passes on {Print(route.Overlaps[0])}{carried}")];

        var node = new BlockFunction(blocks.B, database);
        int length = route.Overlaps.Count - 1;
        for (int place = 1; place <= length; place++)
        {
            var literals = node.Witness(route.Overlaps[place - 1], route.Overlaps[place]) ?? [];
            steps.Add(Say(literals, $"node {place} passes on {Print(route.Overlaps[place])}"));
        }

        int[] computed = [.. blocks.ComputedPositions.Select(position => demand.Values[position])];
        steps.Add(Say(new BlockFunction(blocks.J, database).Witness(route.Overlaps[^1], computed) ?? [], "J"));
        string expansion = $"R_{blocking.LastRow(length, residue)}";
        return Answer($"by {expansion}: a path of {Plural.Of(length, "node")} in the derived graph", steps);
    }

    /// <summary>The first fact of P0 from which a block gives some outputs, and how it does.</summary>
    private (Reason Exit, IReadOnlyList<Literal> Literals)? FromExit(Block block, int[] outputs)
    {
        var function = new BlockFunction(block, database);
        foreach (int[] exit in evaluation.Exits.Tuples)
        {
            if (function.Witness(exit, outputs) is { } literals)
            {
                var fact = question with { Arguments = [.. exit.Select(Name)] };
                return (Say([fact], "P0: needs no recursion"), literals);
            }
        }

        return null;
    }

    private Reason Answer(string note, IReadOnlyList<Reason> steps) =>
        Say([question], note) with { Span = analysis.Rule.Source.Span, Premises = steps };

    private Reason Say(IReadOnlyList<Literal> literals, string note)
    {
        database.Budget.Spend(StepsPerReason * (literals.Count + 1));
        var printed = literals.Select(literal => DatalogPrinter.Print(literal, database.Universe.Dialect));
        return new Reason(string.Join(", ", printed.DefaultIfEmpty("true")), note, default, []);
    }

    private string Print(int[] values) => values.Length == 0
        ? "nothing"
        : string.Join(", ", values.Select(value => DatalogPrinter.Print(Name(value), database.Universe.Dialect)));

    private Constant Name(int element) => new(database.Universe.NameOf(element));
}
