namespace Kleene.Core;

/// <summary>
/// How a structure interprets a function of n arguments: as the relation of that name with n + 1 columns, the last of
/// which is the value. The facts <c>mother(ann,eve).</c> and <c>boss(eve).</c> give mother(ann) and boss().
/// </summary>
internal sealed class FunctionTable
{
    private readonly Relation graph;

    // Row i holds the arguments of row i of the graph.
    private readonly TupleSet arguments;

    private FunctionTable(Relation graph, TupleSet arguments)
    {
        this.graph = graph;
        this.arguments = arguments;
    }

    public int this[params ReadOnlySpan<int> tuple] => graph[arguments.RowOf(tuple)][^1];

    /// <summary>The relation that holds a function's table.</summary>
    public static RelationSymbol SymbolOf(string function, int arguments) => new(function, arguments + 1);

    /// <summary>Reports, at a use of the function, a table that gives some arguments no value or several.</summary>
    public static FunctionTable? Read(
        Structure structure, RelationSymbol table, SourceSpan use, DiagnosticBag diagnostics)
    {
        if (structure.Relations.TryGetValue(table.Name, out var given) && given.Arity != table.Arity)
        {
            diagnostics.FunctionOfOtherArity(use, table, given.Arity);
            return null;
        }

        var graph = structure.RelationOrEmpty(table.Name, table.Arity);
        var arguments = new TupleSet(table.Arity - 1);
        for (int row = 0; row < graph.Count; row++)
        {
            if (arguments.Intern(graph[row][..^1]) is var earlier && earlier != row)
            {
                diagnostics.ManyValued(use, table.Name, Names(graph[earlier]), Names(graph[row]));
                return null;
            }
        }

        if (Tuples.Over(structure.Size, arguments.Arity).FirstOrDefault(tuple => !arguments.Contains(tuple)) is { } gap)
        {
            diagnostics.PartialFunction(use, table.Name, Names(gap));
            return null;
        }

        return new FunctionTable(graph, arguments);

        string[] Names(ReadOnlySpan<int> tuple) => Array.ConvertAll(tuple.ToArray(), cell => structure.Domain[cell]);
    }
}
