using Kleene.Core;
using Kleene.Datalog;
using Kleene.Datalog.Engines.Storage;
using Kleene.Traversal.Engines;

namespace Kleene.Traversal;

/// <summary>
/// Rows of an expansion, read as a function: given values for the inputs, it finds the ways to make all literals true,
/// and passes on the values of the outputs.
/// </summary>
public sealed class Block
{
    internal Block(IReadOnlyList<Term> inputs, IReadOnlyList<IReadOnlyList<Literal>> rows, IReadOnlyList<Term> outputs)
    {
        Inputs = inputs;
        Rows = rows;
        Outputs = outputs;
    }

    /// <summary>The terms whose values it takes.</summary>
    public IReadOnlyList<Term> Inputs { get; }

    /// <summary>The literals of each row, in the order in which the rows are joined.</summary>
    public IReadOnlyList<IReadOnlyList<Literal>> Rows { get; }

    /// <summary>The terms whose values it gives.</summary>
    public IReadOnlyList<Term> Outputs { get; }

    internal Block Reversed => new(Outputs, [.. Rows.Reverse()], Inputs);

    /// <summary>
    /// The function on a structure: from the element numbers of the inputs to each tuple of outputs, perhaps
    /// repeatedly. It is for one thread at a time.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// The structure lacks an element that a row names; <see cref="Structure.WithConstants"/> adds it.
    /// </exception>
    /// <exception cref="InvalidOperationException">The rows do not give every variable a value.</exception>
    public Func<int[], IReadOnlyList<int[]>> On(Structure structure, Budget? budget = null) => DeepStack.Run(() =>
    {
        var steps = budget ?? new();
        var literals = Rows.SelectMany(row => row);
        var rule = new Rule(new Atom("out", [.. Outputs]), [new Atom("in", [.. Inputs]), .. literals]);
        if (!Safety.Bound(rule.Body, []).IsSupersetOf(rule.Variables()))
        {
            throw new InvalidOperationException("The rule is not range restricted.");
        }

        var universe = new Universe(new DatalogProgram([rule]), structure, steps);
        return universe.DomainSize == structure.Size
            ? AsFunction(new BlockFunction(this, new Database(universe, steps)))
            : throw new ArgumentException("The structure lacks an element that the rule names.", nameof(structure));
    });

    private Func<int[], IReadOnlyList<int[]>> AsFunction(BlockFunction function) => inputs => DeepStack.Run(() =>
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(inputs.Length, Inputs.Count);
        List<int[]> results = [];
        function.Apply(inputs, outputs => results.Add(outputs.ToArray()));
        return results;
    });
}
