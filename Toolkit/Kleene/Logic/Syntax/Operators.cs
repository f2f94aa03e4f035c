namespace Kleene.Logic;

/// <summary>A Boolean operator with two operands.</summary>
public enum Connective
{
    /// <summary><c>&amp;</c></summary>
    And,

    /// <summary><c>|</c></summary>
    Or,

    /// <summary><c>-&gt;</c></summary>
    Implies,

    /// <summary><c>&lt;-&gt;</c></summary>
    Iff,
}

/// <summary>How many elements, or runs of a command, must satisfy a formula.</summary>
public enum Quantifier
{
    /// <summary>At least one.</summary>
    Exists,

    /// <summary>All of them.</summary>
    Forall,
}

/// <summary>Which solution of its equations a fixpoint stands for.</summary>
public enum Extremum
{
    /// <summary><c>lfp</c>: the limit of the stages that begin with no tuple.</summary>
    Least,

    /// <summary><c>gfp</c>: the limit of the stages that begin with all tuples.</summary>
    Greatest,
}
