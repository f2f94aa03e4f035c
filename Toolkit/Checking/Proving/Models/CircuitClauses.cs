using System.Runtime.InteropServices;
using Kleene.Checking.Equivalence.Symbolic;
using Kleene.Checking.Proving.Sat;

namespace Kleene.Checking.Proving.Models;

/// <summary>
/// Asks the SAT solver about the conditions of a circuit. A gate gets a variable (Tseitin, 1968), with clauses for only
/// the direction in which it is used: the variable implies the gate, or its negation implies the gate's (Plaisted and
/// Greenbaum, 1986). Gates that are used once are merged into longer conjunctions and disjunctions.
/// </summary>
internal sealed class CircuitClauses(Circuit circuit)
{
    private const int StepsPerPart = 5;

    private readonly SatSolver solver = new(circuit.Budget);
    private readonly Dictionary<int, int> variables = [];
    private readonly HashSet<int> defined = [];
    private readonly Queue<int> toDefine = [];

    /// <summary>
    /// The values of some of the circuit's variables under which a condition holds; null if it cannot.
    /// </summary>
    /// <param name="circuit">The circuit of the conditions.</param>
    /// <param name="goal">The condition.</param>
    /// <param name="inputs">The variables, in the order in which the solver first tries them.</param>
    public static bool[]? Solve(Circuit circuit, Condition goal, IEnumerable<Condition> inputs) =>
        goal.IsFalse ? null : new CircuitClauses(circuit).Solve(goal, inputs);

    private bool[]? Solve(Condition goal, IEnumerable<Condition> inputs)
    {
        int[] asked = [.. inputs.Select(input => Literals.VariableOf(LiteralFor(input.Root)))];
        if (!goal.IsTrue)
        {
            solver.Add(LiteralFor(goal.Root));
        }

        while (toDefine.TryDequeue(out int root))
        {
            Define(root);
        }

        return solver.Solve() is { } model ? Array.ConvertAll(asked, variable => model[variable]) : null;
    }

    /// <summary>A literal that will imply the condition at a root.</summary>
    private int LiteralFor(int root)
    {
        if (!variables.TryGetValue(root >> 1, out int variable))
        {
            variables[root >> 1] = variable = solver.NewVariable();
        }

        if (circuit.OperandsOf(root) is not null && defined.Add(root))
        {
            toDefine.Enqueue(root);
        }

        return Literals.Of(variable, !IsNegated(root));
    }

    private void Define(int root)
    {
        int unless = Literals.Not(LiteralFor(root));
        foreach (int conjunct in Conjuncts(root, root))
        {
            // A disjunction is a negated conjunction of negations.
            var clause = Conjuncts(NodeTable.Not(conjunct), root).ConvertAll(part => LiteralFor(NodeTable.Not(part)));
            clause.Add(unless);
            solver.Add(CollectionsMarshal.AsSpan(clause));
        }
    }

    /// <summary>A shared gate stays whole, unless it is the one that is being defined.</summary>
    private List<int> Conjuncts(int root, int beingDefined)
    {
        List<int> parts = [root];
        for (int place = 0; place < parts.Count; place++)
        {
            circuit.Budget.Spend(StepsPerPart);
            while (!IsNegated(parts[place])
                && (!circuit.IsShared(parts[place]) || parts[place] >> 1 == beingDefined >> 1)
                && circuit.OperandsOf(parts[place]) is var (left, right))
            {
                parts[place] = left;
                parts.Add(right);
            }
        }

        return parts;
    }

    private static bool IsNegated(int root) => (root & 1) == 1;
}
