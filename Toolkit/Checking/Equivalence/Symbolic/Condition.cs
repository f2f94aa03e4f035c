namespace Kleene.Checking.Equivalence.Symbolic;

/// <summary>
/// A Boolean function, as a decision diagram or as a circuit. Two that are equal are the same function; only for
/// diagrams does the converse hold. Likewise a circuit may be false everywhere without saying so.
/// </summary>
/// <param name="Root">Twice the number of a node, plus one for its negation. Node 0 is "false".</param>
internal abstract record Condition(int Root)
{
    public abstract BooleanAlgebra Algebra { get; }

    public bool IsFalse => Root == NodeTable.False;

    public bool IsTrue => Root == NodeTable.True;

    public static Condition operator !(Condition operand) => operand.Algebra.Not(operand);

    public static Condition operator &(Condition left, Condition right) => left.Algebra.And(left, right);

    public static Condition operator |(Condition left, Condition right) => left.Algebra.Or(left, right);

    public Condition Implies(Condition other) => !this | other;

    public Condition Iff(Condition other) => Algebra.Iff(this, other);
}
