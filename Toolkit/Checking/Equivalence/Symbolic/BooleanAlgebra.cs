using Kleene.Core;

namespace Kleene.Checking.Equivalence.Symbolic;

/// <summary>
/// Makes conditions over numbered variables. An evaluator that asks for no more than this serves both the decision
/// diagrams and the SAT solver.
/// </summary>
internal abstract class BooleanAlgebra(Budget budget)
{
    public Budget Budget { get; set; } = budget;

    public abstract Condition True { get; }

    public abstract Condition False { get; }

    public virtual Condition Constant(bool value) => value ? True : False;

    public abstract Condition Variable(int number);

    public abstract Condition Not(Condition operand);

    public abstract Condition And(Condition left, Condition right);

    public abstract Condition Or(Condition left, Condition right);

    public abstract Condition Iff(Condition left, Condition right);

    public Condition All(IEnumerable<Condition> operands) => operands.Aggregate(True, And);

    public Condition Any(IEnumerable<Condition> operands) => operands.Aggregate(False, Or);

    public virtual Condition ExactlyOne(IReadOnlyList<Condition> operands)
    {
        var (none, one) = (True, False);
        foreach (var operand in operands)
        {
            (none, one) = (none & !operand, (none & operand) | (one & !operand));
        }

        return one;
    }

    /// <summary>That two lists, in each of which exactly one condition holds, have it in the same place.</summary>
    public virtual Condition SameChoice(IReadOnlyList<Condition> left, IReadOnlyList<Condition> right) =>
        Any(left.Zip(right, And));
}
