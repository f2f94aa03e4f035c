namespace Kleene.Temporal;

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

    /// <summary><c>xor</c>: exactly one of the two holds.</summary>
    Xor,
}

/// <summary>How many paths or steps must satisfy a formula.</summary>
public enum Quantifier
{
    /// <summary>E, or the diamond.</summary>
    Some,

    /// <summary>A, or the box.</summary>
    Every,
}

/// <summary>The temporal operators with one operand. Those of the past are NuSMV's.</summary>
public enum UnaryTense
{
    /// <summary>X: at the next position.</summary>
    Next,

    /// <summary>F: now or at some later position.</summary>
    Finally,

    /// <summary>G: now and at every later position.</summary>
    Globally,

    /// <summary>Y: there is a previous position, and it holds there.</summary>
    Yesterday,

    /// <summary>Z: at the previous position, if there is one.</summary>
    WeakYesterday,

    /// <summary>O: now or at some earlier position.</summary>
    Once,

    /// <summary>H: now and at every earlier position.</summary>
    Historically,
}

/// <summary>The temporal operators with two operands. Those of the past are NuSMV's.</summary>
public enum BinaryTense
{
    /// <summary><c>p U q</c>: q holds now or later, and p at every position before that.</summary>
    Until,

    /// <summary><c>p V q</c>, or <c>p R q</c>: the same as <c>!(!p U !q)</c>.</summary>
    Release,

    /// <summary><c>p W q</c>: the same as <c>p U q | G p</c>.</summary>
    WeakUntil,

    /// <summary><c>p S q</c>: q holds now or held earlier, and p at every position after that.</summary>
    Since,

    /// <summary><c>p T q</c>: the same as <c>!(!p S !q)</c>.</summary>
    Triggered,
}

/// <summary>Which solution of its equation a fixpoint stands for.</summary>
public enum Extremum
{
    /// <summary><c>mu</c>: the limit of the stages that begin with no state.</summary>
    Least,

    /// <summary><c>nu</c>: the limit of the stages that begin with all states.</summary>
    Greatest,
}
