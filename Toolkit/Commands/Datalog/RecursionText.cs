using Kleene.Core;
using Kleene.Datalog;
using Kleene.Traversal;

namespace Kleene.Commands.Datalog;

/// <summary>Shows the analysis of each linear recursion, with one expansion as a table.</summary>
internal sealed class RecursionText(Invocation invocation, Dialect dialect)
{
    public void Show(RecursionReport report)
    {
        if (report is RefusedRecursion(var predicate, var (span, reason)))
        {
            invocation.WriteLine($"\nno traversal: {predicate}");
            invocation.WriteLine($"  {span}: {reason}");
            invocation.Write(DiagnosticPrinter.Excerpt(span));
        }
        else if (report is AnalysedRecursion analysed)
        {
            invocation.WriteLine($"\ntraversal: {DatalogPrinter.Print(analysed.Analysis.Rule.ToRule(), dialect)}");
            invocation.WriteColumns([.. Findings(analysed.Analysis)], margin: "  ");
            Show(analysed.Blocked);
        }
    }

    private static string Arcs(AlphaGraph graph)
    {
        var joined = graph.Antecedent.Union(graph.Consequent);
        var arcs = graph.Arcs.Select(arc => $"{graph.Names[arc.From]} -> {graph.Names[arc.To]}");
        return List(arcs.Concat(graph.Nodes.Except(joined).Select(node => graph.Names[node])));
    }

    private static string Path(IReadOnlyList<(int Node, int Level)> path, AlphaGraph graph) =>
        graph.Names[path[0].Node] + string.Concat(path.Zip(path.Skip(1), (from, to) =>
            (to.Level > from.Level ? " -> " : " <- ") + graph.Names[to.Node]));

    private static string List(IEnumerable<string> items) => string.Join(", ", items.DefaultIfEmpty("none"));

    private static string Names(IEnumerable<Variable> variables) => List(variables.Select(variable => variable.Name));

    private IEnumerable<string[]> Findings(Analysis analysis)
    {
        var graph = analysis.Rule.Graph;
        yield return ["alpha-graph", Arcs(graph)];
        yield return ["in Q", List(graph.BaseNodes.Select(node => graph.Names[node]))];
        yield return ["attic", Values("N", "N'")];
        yield return ["cellar", Values("L", "L'")];
        yield return ["G_N", Arcs(analysis.AtticGraph)];
        yield return ["G_L", Arcs(analysis.CellarGraph)];
        yield return ["G≡", Arcs(analysis.FullGraph)];
        foreach (var path in analysis.EquivalencePaths(invocation.Budget))
        {
            yield return ["n-k-l path", Path(path, graph)];
        }

        yield return ["gaps", Values("p", "h0", "j0")];
        yield return ["blocks", Values("h", "j", "M", "m0")];
        foreach (var cycle in analysis.Cycles)
        {
            var names = cycle.Nodes.Append(cycle.Nodes[0]).Select(node => analysis.FullGraph.Names[node]);
            string kind = cycle.IsBaseFree ? "Q-free" : "meets Q";
            yield return ["cycle", $"{string.Join(" -> ", names)}: period {cycle.Period}, {kind}"];
        }

        if (analysis.CarriedPositions is [_, ..] carried)
        {
            string noun = carried.Count == 1 ? "argument" : "arguments";
            var period = analysis.CounterPeriod(analysis.Blocking);
            string counter = period == 1
                ? "distance does not matter"
                : $"count nodes modulo {period}, or take p = {period * analysis.Blocking.Factor}";
            yield return ["carried", $"{noun} {List(carried.Select(position => $"{position + 1}"))}; {counter}"];
        }

        if (analysis.Rule.ConstantNodes.Count > 0)
        {
            yield return ["constants", analysis.Contradiction is { } bound
                ? $"bound the recursion: R_{bound} equates two, so no derivation uses the rule more than "
                    + Plural.Of(bound, "time")
                : "only select"];
        }

        string Values(params string[] names) =>
            List(names.Select(name => $"{name} = {analysis.Parameters.First(known => known.Name == name).Value}"));
    }

    private void Show(BlockedExpansion blocked)
    {
        var expansion = blocked.Expansion;
        var graph = expansion.Rule.Graph;
        string atoms = $"{Print([expansion.Consequent])} :- {Print([expansion.Antecedent])}";
        invocation.WriteLine($"\n  R_{expansion.LastRow} is {atoms}, with the Q of each row:");
        invocation.WriteColumns(margin: "  ", rows: [
            ["row", .. graph.Names, "Q", "block", "passes on"],
            .. from block in blocked.Blocks.Index()
               from row in block.Item.Rows
               select (string[])
               [
                   $"{row}",
                   .. graph.Nodes.Select(node => expansion.VariableAt(node, row).Name),
                   Print(expansion.BaseAt(row)),
                   block.Item.Name,
                   row == block.Item.Rows[0] ? Names(blocked.PassedOnBy(block.Index + 1)) : "",
               ],
        ]);
    }

    private string Print(IEnumerable<Literal> literals) =>
        string.Join(", ", literals.Select(literal => DatalogPrinter.Print(literal, dialect)).DefaultIfEmpty("true"));
}
