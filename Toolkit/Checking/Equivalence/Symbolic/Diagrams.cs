using Kleene.Core;

namespace Kleene.Checking.Equivalence.Symbolic;

/// <summary>
/// Decision diagrams over numbered variables, the lowest at the top, with every operation and every new node charged
/// to a budget. Nodes are never collected: the diagrams of one comparison are dropped together.
/// </summary>
internal sealed class Diagrams : BooleanAlgebra
{
    private const int StepsPerOperation = 25;
    private const int StepsPerNewNode = 15;
    private const int StepsPerNodeWeighed = 10;
    private const int MostNodes = 4_000_000;

    // An operation cannot be interrupted, and may visit every pair of nodes of its operands. So it begins only if the
    // budget could pay for that.
    private const int StepsPerPair = 8;
    private const long MostPairs = 1L << 25;

    // The more nodes one operation makes, the more each costs, so that a search which blows up is soon given up.
    private const int NewNodesPerExtraStep = 32;

    private readonly NodeTable table = new();
    private readonly NodeAlgebra algebra;
    private int variableCount;

    public Diagrams(Budget budget)
        : base(budget)
    {
        algebra = new NodeAlgebra(table);
        True = new Bdd(this, NodeTable.True);
        False = new Bdd(this, NodeTable.False);
    }

    public override Bdd True { get; }

    public override Bdd False { get; }

    public int NodeCount => table.Count;

    public override Bdd Constant(bool value) => value ? True : False;

    public override Bdd Variable(int number) =>
        new(this, table.Branch(Declared(number), NodeTable.False, NodeTable.True)) { Weight = 2 };

    public Bdd Not(Bdd operand) => NodeTable.IsConstant(operand.Root)
        ? Constant(operand.IsFalse)
        : new Bdd(this, NodeTable.Not(operand.Root)) { Weight = operand.Weight, IsWeighed = operand.IsWeighed };

    public Bdd And(Bdd left, Bdd right) =>
        left.IsFalse || right.IsTrue ? left
        : right.IsFalse || left.IsTrue ? right
        : Apply(left, right, static (algebra, x, y) => algebra.And(x, y));

    public Bdd Or(Bdd left, Bdd right) =>
        left.IsTrue || right.IsFalse ? left
        : right.IsTrue || left.IsFalse ? right
        : Apply(left, right, static (algebra, x, y) => algebra.Or(x, y));

    public Bdd Xor(Bdd left, Bdd right) =>
        left == right ? False : Apply(left, right, static (algebra, x, y) => algebra.Xor(x, y));

    public override Condition Not(Condition operand) => Not((Bdd)operand);

    public override Condition And(Condition left, Condition right) => And((Bdd)left, (Bdd)right);

    public override Condition Or(Condition left, Condition right) => Or((Bdd)left, (Bdd)right);

    public override Condition Iff(Condition left, Condition right) => Not(Xor((Bdd)left, (Bdd)right));

    public Bdd All(IEnumerable<Bdd> operands) => operands.Aggregate(True, And);

    public Bdd Any(IEnumerable<Bdd> operands) => operands.Aggregate(False, Or);

    /// <summary>The operation that quantifies some variables existentially.</summary>
    public Func<Bdd, Bdd> Exists(IEnumerable<int> numbers)
    {
        var exists = algebra.Exists(numbers.Select(Declared).ToHashSet());
        return operand => Apply(operand, True, (_, x, _) => exists(x));
    }

    /// <summary>The operation that puts each of some variables in the place of another.</summary>
    public Func<Bdd, Bdd> Rename(IEnumerable<(int From, int To)> pairs)
    {
        var rename = algebra.Rename(pairs.ToDictionary(pair => Declared(pair.From), pair => Declared(pair.To)));
        return operand => Apply(operand, True, (_, x, _) => rename(x));
    }

    /// <summary>The true variables of the solution that makes each variable false if it can, from the top.</summary>
    public HashSet<int> LeastSolution(Bdd satisfiable)
    {
        Budget.Spend(StepsPerOperation * variableCount);
        return [.. algebra.LeastSolution(satisfiable.Root)];
    }

    private int Declared(int number)
    {
        while (variableCount <= number)
        {
            Budget.Spend(4 * StepsPerOperation);
            variableCount++;
        }

        return number;
    }

    private Bdd Apply(Bdd left, Bdd right, Func<NodeAlgebra, int, int, int> operation)
    {
        int before = NodeCount;
        long mostPairs = Math.Min(MostPairs, Budget.Left / StepsPerPair);
        if (before > MostNodes || (Pairs(left, right) > mostPairs && Pairs(Weighed(left), Weighed(right)) > mostPairs))
        {
            throw EquivalenceErrors.DiagramsTooLarge();
        }

        int root = operation(algebra, left.Root, right.Root);
        int created = NodeCount - before;
        Budget.Spend(StepsPerOperation + ((long)created * (StepsPerNewNode + (created / NewNodesPerExtraStep))));
        return NodeTable.IsConstant(root)
            ? Constant(root == NodeTable.True)
            : new Bdd(this, root) { Weight = Math.Min(NodeCount, left.Weight + right.Weight + created) };
    }

    private static long Pairs(Bdd left, Bdd right) => (long)left.Weight * right.Weight;

    private Bdd Weighed(Bdd diagram)
    {
        if (!diagram.IsWeighed)
        {
            diagram.Weight = algebra.SizeOf(diagram.Root);
            diagram.IsWeighed = true;
            Budget.Spend((long)StepsPerNodeWeighed * diagram.Weight);
        }

        return diagram;
    }
}
