using Kleene.Core;
using Kleene.Datalog.Engines.Storage;

namespace Kleene.Traversal.Engines;

/// <summary>
/// The carried values of a derivation, and its overlaps from the one that H gives to the one that J takes.
/// </summary>
internal sealed record BlockPath(int[] Carried, IReadOnlyList<int[]> Overlaps);

/// <summary>
/// Finds what the long expansions derive. H takes each fact of P0 to its starts in the derived graph. The facts with
/// the same carried values are one <em>source</em>, and each source has a search of its own, which keeps those values
/// tied to the facts that they came from.
/// </summary>
internal sealed class BlockSearch
{
    private const int StepsPerStart = 32;

    private readonly Decomposition blocks;
    private readonly Demand demand;
    private readonly Database database;
    private readonly States overlaps;
    private readonly States sources;
    private readonly Graph starts;
    private readonly int[] fact;

    public BlockSearch(Decomposition blocks, Relation exits, Demand demand, Database database)
    {
        (this.blocks, this.demand, this.database) = (blocks, demand, database);
        overlaps = new States(blocks.OverlapWidth, database.Budget);
        sources = new States(blocks.CarriedCount, database.Budget);
        fact = new int[exits.Arity];
        starts = FindStarts(exits);
    }

    /// <summary>Searches along the arcs. Unless there is a counter, each fact comes once.</summary>
    public void Forwards(Action<ReadOnlySpan<int>> receive) => Forwards((_, _, _) => receive(fact));

    /// <summary>
    /// Searches against the arcs, once for all sources. The question must fix every computed position, so that J leads
    /// back to the overlaps at which an answer's path can end.
    /// </summary>
    public void Backwards(Action<ReadOnlySpan<int>> receive)
    {
        int[] computed = [.. blocks.ComputedPositions.Select(place => demand.Values[demand.Positions.IndexOf(place)])];
        List<int> ends = [];
        new BlockFunction(blocks.J.Reversed, database).Apply(computed, end => ends.Add(overlaps.Intern(end, 0)));

        var graph = new DerivedGraph(
            blocks.B.Reversed, overlaps, blocks.CounterPeriod, database, isWanted: _ => true, isSearchedOften: false);
        var sourcesOf = starts.Reversed;
        foreach (int state in graph.Search([.. ends.Distinct()]))
        {
            int start = overlaps.Intern(overlaps.ValuesOf(state), 0);
            foreach (int source in start < sourcesOf.NodeCount ? sourcesOf.Successors(start) : [])
            {
                database.Budget.Spend(fact.Length);
                blocks.Assemble(computed, sources.ValuesOf(source), overlaps.CounterOf(state), fact);
                receive(fact);
            }
        }
    }

    /// <summary>A path to a fact, with the fewest nodes among those of its source; null if there is none.</summary>
    public BlockPath? RouteTo(int[] goal)
    {
        BlockPath? route = null;
        Forwards((graph, source, state) => route ??= fact.SequenceEqual(goal)
            ? new BlockPath([.. sources.ValuesOf(source)], graph.PathTo(state).ConvertAll(ValuesOf))
            : null);
        return route;

        int[] ValuesOf(int state) => [.. overlaps.ValuesOf(state)];
    }

    /// <summary>
    /// Leaves each derived fact in <see cref="fact"/>, and tells from which source and state it came.
    /// </summary>
    private void Forwards(Action<DerivedGraph, int, int> found)
    {
        bool areMany = sources.Count > 1;
        var isWanted = demand.WantsPart(blocks.ColumnsInOverlap);
        var graph = new DerivedGraph(blocks.B, overlaps, blocks.CounterPeriod, database, isWanted, areMany);
        var endings = new States(blocks.ComputedPositions.Count, database.Budget);
        var throughJ = new Transitions(new BlockFunction(blocks.J, database), overlaps, endings.Intern, database.Budget)
        {
            AreKept = areMany,
        };
        var met = new Marks();
        for (int source = 0; source < sources.Count; source++)
        {
            met.Clear();
            var carried = sources.ValuesOf(source);
            foreach (int state in graph.Search(starts.Successors(source)))
            {
                foreach (int ending in throughJ.From(state))
                {
                    if (met.Add(ending))
                    {
                        blocks.Assemble(endings.ValuesOf(ending), carried, endings.CounterOf(ending), fact);
                        found(graph, source, state);
                    }
                }
            }
        }
    }

    /// <summary>A graph with an edge from the number of each source to that of each of its starts.</summary>
    private Graph FindStarts(Relation exits)
    {
        var pairs = new TupleSet(2);
        Action<ReadOnlySpan<int>> collect = outputs =>
        {
            int source = sources.Intern(outputs[blocks.OverlapWidth..], 0);
            bool isNew = pairs.Add([source, overlaps.Intern(outputs[..blocks.OverlapWidth], 0)]);
            database.Budget.Spend(isNew ? StepsPerStart : 1);
        };
        foreach (var function in blocks.H.Select(block => new BlockFunction(block, database)))
        {
            for (int row = 0; row < exits.Count; row++)
            {
                function.Apply(exits[row], collect);
            }
        }

        var edges = Enumerable.Range(0, pairs.Count).Select(row => (pairs[row][0], pairs[row][1]));
        return Graph.FromEdges(Math.Max(sources.Count, overlaps.Count), edges);
    }
}
