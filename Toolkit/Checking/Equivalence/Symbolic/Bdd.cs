namespace Kleene.Checking.Equivalence.Symbolic;

/// <summary>A Boolean function, as a binary decision diagram. Two are equal when they are the same function.</summary>
internal sealed record Bdd(Diagrams Owner, int Root) : Condition(Root)
{
    public override BooleanAlgebra Algebra => Owner;

    /// <summary>An estimate of the number of nodes, which <see cref="Diagrams"/> corrects when it matters.</summary>
    public int Weight { get; set; } = 1;

    public bool IsWeighed { get; set; }

    public static Bdd operator !(Bdd operand) => operand.Owner.Not(operand);

    public static Bdd operator &(Bdd left, Bdd right) => left.Owner.And(left, right);

    public static Bdd operator |(Bdd left, Bdd right) => left.Owner.Or(left, right);

    public static Bdd operator ^(Bdd left, Bdd right) => left.Owner.Xor(left, right);

    public Bdd Implies(Bdd other) => !this | other;

    public Bdd Iff(Bdd other) => !(this ^ other);

    public bool Equals(Bdd? other) => Root == other?.Root && Owner == other.Owner;

    public override int GetHashCode() => Root;
}
