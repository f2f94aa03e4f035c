using System.Numerics;
using Kleene.Core;
using Kleene.Datalog;

namespace Kleene.Traversal;

/// <summary>
/// The functions H_r, B and J, of which every expansion from m0 on is the composition: H_r, then B once or more, then
/// J. From block to block goes an <em>overlap</em>, the values of the variables that two adjacent B blocks share. The
/// <em>carried</em> values go past them all, from the antecedent to the consequent, and each B block permutes them.
/// </summary>
public sealed class Decomposition
{
    // For each argument position, its place among the carried values, or else among the outputs of J.
    private readonly (bool IsCarried, int Place)[] sources;

    // For each number of B blocks, the place from which each carried value has come. It grows as needed.
    private readonly List<int[]> permutations;

    /// <summary>Reads the blocks off an expansion of a rule, under the blocking of its analysis.</summary>
    public Decomposition(Analysis analysis, Budget? budget = null)
        : this(analysis, analysis.Blocking, budget ?? new())
    {
    }

    internal Decomposition(Analysis analysis, Blocking blocking, Budget budget)
    {
        var rule = analysis.Rule;
        int blocks = analysis.TypicalBlocks(blocking);
        var typical = new Expansion(rule, blocking.LastRow(blocks, residue: 0), budget);
        var overlap = OverlapOf(typical, blocking);
        Variable[] passedOn = [.. overlap.Select(shared => At(typical, shared.Given, block: 0))];
        var consequent = typical.Consequent.Arguments;

        CounterPeriod = (int)BigInteger.Min(analysis.CounterPeriod(blocking), int.MaxValue);
        int[] carried = [.. analysis.CarriedPositions.DistinctBy(position => consequent[position])];
        int[] computed = [.. Enumerable.Range(0, consequent.Count).Except(analysis.CarriedPositions)];
        ComputedPositions = computed;
        sources = [.. consequent.Select((term, position) => computed.Contains(position)
            ? (false, Array.IndexOf(computed, position))
            : (true, Array.FindIndex(carried, first => consequent[first] == term)))];
        permutations = [[.. Enumerable.Range(0, carried.Length)], [.. carried.Select(PlaceOneBlockDown)]];

        J = typical.BlockOf(passedOn, blocking.RowsOfJ, computed.Select(position => consequent[position]));
        B = typical.BlockOf(
            overlap.Select(shared => At(typical, shared.Taken, block: 0)), blocking.RowsOfB(0), passedOn);
        H = [.. Enumerable.Range(0, blocking.Factor).Select(BlockH)];
        ColumnsInOverlap =
            [.. rule.Graph.Consequent.Select(node => Array.IndexOf(passedOn, typical.VariableAt(node, blocking.Top)))];

        Variable At(Expansion expansion, Cell cell, int block) =>
            expansion.VariableAt(cell.Node, blocking.FirstRowOfB(block) + cell.Row);

        int PlaceOneBlockDown(int position) => sources[analysis.CarriedPositions.First(lower =>
            typical.VariableAt(rule.Graph.Consequent[lower], blocking.Factor) == consequent[position])].Place;

        Block BlockH(int residue)
        {
            // The consequent has the carried values as all the B blocks leave them; H gives them as they were before.
            var expansion = new Expansion(rule, blocking.LastRow(blocks, residue), budget);
            Term[] values = [.. carried.Select(position => expansion.VariableAt(rule.Graph.Consequent[position], 0))];
            Array.Sort([.. PermutationAfter(blocks)], values);
            return expansion.BlockOf(
                expansion.Antecedent.Arguments,
                blocking.RowsOfH(expansion.LastRow),
                [.. overlap.Select(shared => At(expansion, shared.Taken, blocks - 1)), .. values]);
        }
    }

    /// <summary>For each residue: from a fact of P0 to an overlap, followed by the carried values.</summary>
    public IReadOnlyList<Block> H { get; }

    /// <summary>From an overlap to the next. Each way to satisfy it is a node of the derived graph.</summary>
    public Block B { get; }

    /// <summary>From an overlap to the values at the computed positions.</summary>
    public Block J { get; }

    /// <summary>The argument positions that are not carried.</summary>
    internal IReadOnlyList<int> ComputedPositions { get; }

    /// <summary>The number of B blocks matters only modulo this one.</summary>
    public int CounterPeriod { get; }

    /// <summary>The number of values in an overlap.</summary>
    public int OverlapWidth => B.Inputs.Count;

    internal int CarriedCount => permutations[0].Length;

    /// <summary>For each position of the fact that a B block derives, its column in the overlap, or −1.</summary>
    internal IReadOnlyList<int> ColumnsInOverlap { get; }

    /// <summary>Puts together the fact at the end of a path through so many B blocks.</summary>
    public void Assemble(ReadOnlySpan<int> computed, ReadOnlySpan<int> carried, int blocks, Span<int> fact)
    {
        int[] origin = PermutationAfter(blocks);
        for (int position = 0; position < fact.Length; position++)
        {
            var (isCarried, place) = sources[position];
            fact[position] = isCarried ? carried[origin[place]] : computed[place];
        }
    }

    /// <summary>
    /// For each variable that B_0 and B_1 share, a cell where a block takes it from below, and one where a block gives
    /// it to the block above. Their rows count from the top of the block.
    /// </summary>
    private static (Cell Taken, Cell Given)[] OverlapOf(Expansion expansion, Blocking blocking)
    {
        Cell[] cells = [.. expansion.BaseCells(Enumerable.Range(0, blocking.Factor))];
        return
        [
            .. Distinct(0).Join(Distinct(1), cell => ClassOf(cell, 0), cell => ClassOf(cell, 1), ValueTuple.Create),
        ];

        IEnumerable<Cell> Distinct(int block) => cells.DistinctBy(cell => ClassOf(cell, block));

        Cell ClassOf(Cell cell, int block) => expansion.Table[cell.Node, blocking.FirstRowOfB(block) + cell.Row];
    }

    private int[] PermutationAfter(int blocks)
    {
        while (permutations.Count <= blocks)
        {
            permutations.Add(Array.ConvertAll(permutations[^1], place => permutations[1][place]));
        }

        return permutations[blocks];
    }
}
