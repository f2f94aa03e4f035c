using Kleene.Checking.Equivalence;
using Kleene.Checking.Equivalence.Symbolic;
using Kleene.Core;

namespace Kleene.Checking.Proving.Models;

/// <summary>
/// Conditions as a graph of "and" gates whose wires may negate. No gate is made twice. Each operation takes constant
/// time, where on decision diagrams it may multiply their sizes; the hard work is left to the SAT solver.
/// </summary>
internal sealed class Circuit : BooleanAlgebra
{
    private const int StepsPerGate = 10;
    private const int MostNodes = 2_000_000;

    /// <summary>The two roots that each gate joins. A variable has "false" and its number instead.</summary>
    private readonly TupleSet nodes = new(2);
    private readonly List<int> uses = [];

    public Circuit(Budget budget)
        : base(budget)
    {
        False = Node(NodeTable.False, int.MaxValue);
        True = new Wire(this, NodeTable.True);
    }

    public override Condition True { get; }

    public override Condition False { get; }

    public override Condition Variable(int number) => Node(NodeTable.False, number);

    public override Condition Not(Condition operand) => new Wire(this, NodeTable.Not(operand.Root));

    public override Condition And(Condition left, Condition right) =>
        left.IsFalse || right.IsTrue || left.Root == right.Root ? left
        : right.IsFalse || left.IsTrue ? right
        : left.Root == NodeTable.Not(right.Root) ? False
        : Node(Math.Min(left.Root, right.Root), Math.Max(left.Root, right.Root));

    public override Condition Or(Condition left, Condition right) => !(!left & !right);

    public override Condition Iff(Condition left, Condition right) => left.Implies(right) & right.Implies(left);

    /// <summary>Pair by pair, so that one choice rules out the others by unit propagation.</summary>
    public override Condition ExactlyOne(IReadOnlyList<Condition> operands) => Any(operands) & All(
        from one in Enumerable.Range(0, operands.Count)
        from other in Enumerable.Range(0, one)
        select !(operands[one] & operands[other]));

    /// <summary>
    /// Said as "no two different choices", an equation becomes short clauses that propagate both ways.
    /// </summary>
    public override Condition SameChoice(IReadOnlyList<Condition> left, IReadOnlyList<Condition> right) => All(
        from one in Enumerable.Range(0, left.Count)
        from other in Enumerable.Range(0, right.Count)
        where one != other
        select !(left[one] & right[other]));

    /// <summary>
    /// The operands of the gate at a root, whether or not the root negates it. Null for any other node.
    /// </summary>
    public (int Left, int Right)? OperandsOf(int root) =>
        nodes[root >> 1] is [not NodeTable.False and var left, var right] ? (left, right) : null;

    /// <summary>Whether several gates use the node.</summary>
    public bool IsShared(int root) => uses[root >> 1] > 1;

    private Wire Node(int left, int right)
    {
        Budget.Spend(StepsPerGate);
        int node = nodes.Intern([left, right]);
        if (node == uses.Count)
        {
            uses.Add(node < MostNodes ? 0 : throw EquivalenceErrors.SearchTooLarge());
            if (left != NodeTable.False)
            {
                uses[left >> 1]++;
                uses[right >> 1]++;
            }
        }

        return new Wire(this, node << 1);
    }

    private sealed record Wire(BooleanAlgebra Algebra, int Root) : Condition(Root)
    {
        public override BooleanAlgebra Algebra { get; } = Algebra;
    }
}
