using Kleene.Core;

namespace Kleene.Traversal;

/// <summary>A variable of the rule, in one of its copies.</summary>
public readonly record struct Cell(int Node, int Row);

/// <summary>
/// The table of the expansion R_m: rows 0 to m, each with all the rule's variables. Each arc of the α-graph joins its
/// tail in one row to its head in the next, and connected cells are one variable of R_m. So the class of the cell
/// (X, l) is what the paper writes σ_m ⋯ γ_l(X).
/// </summary>
public sealed class VariableTable
{
    // Most tables are turned into syntax, so a cell costs enough for the budget to end before memory does.
    private const int StepsPerCell = 50;

    private readonly int width;

    // A forest over the cells in reading order. The root of each tree is its first cell.
    private readonly int[] parent;

    /// <summary>The table with the rows from 0 to a last one.</summary>
    public VariableTable(AlphaGraph graph, int lastRow, Budget? budget = null)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(lastRow);
        width = graph.NodeCount;
        long size = (lastRow + 1L) * Math.Max(1, Math.Max(width, graph.Antecedent.Count));
        (budget ?? new()).Spend(StepsPerCell * size);
        if (size > Array.MaxLength)
        {
            throw TraversalErrors.TooLong();
        }

        parent = [.. Enumerable.Range(0, (lastRow + 1) * width)];
        for (int row = 0; row < lastRow; row++)
        {
            for (int position = 0; position < graph.Antecedent.Count; position++)
            {
                int upper = Root((row * width) + graph.Antecedent[position]);
                int lower = Root(((row + 1) * width) + graph.Consequent[position]);
                parent[Math.Max(upper, lower)] = Math.Min(upper, lower);
            }
        }
    }

    /// <summary>The first cell, in reading order, that is connected to the given one.</summary>
    public Cell this[int node, int row] => (uint)node < width
        ? CellAt(Root((row * width) + node))
        : throw new ArgumentOutOfRangeException(nameof(node));

    /// <summary>Which variables are equal within a row that has so many rows above it and below it.</summary>
    internal static ValueList<int> Partition(AlphaGraph graph, int above, int below, Budget budget) =>
        new VariableTable(graph, above + below, budget).PartitionOf(above);

    /// <summary>For each variable, the number of its class within a row, counted in order of first members.</summary>
    public ValueList<int> PartitionOf(int row)
    {
        Dictionary<int, int> numbers = [];
        int[] classOf = new int[width];
        for (int node = 0; node < width; node++)
        {
            int root = Root((row * width) + node);
            numbers.TryAdd(root, numbers.Count);
            classOf[node] = numbers[root];
        }

        return new ValueList<int>(classOf);
    }

    private Cell CellAt(int place) => new(place % width, place / width);

    private int Root(int place)
    {
        while (parent[place] != place)
        {
            parent[place] = parent[parent[place]];
            place = parent[place];
        }

        return place;
    }
}
