using Kleene.Core;

namespace Kleene.Temporal;

/// <summary>
/// One syntax for modal logic, CTL, LTL, CTL* and the mu-calculus; each logic is a fragment of it.
/// A CTL operator is a path quantifier directly above a temporal operator: AG p is A(G p).
/// </summary>
internal abstract record Formula : Node;

internal sealed record Truth(bool Value) : Formula;

internal sealed record Proposition(string Name) : Formula;

internal sealed record Not(Formula Operand) : Formula;

internal sealed record Compound(Connective Connective, Formula Left, Formula Right) : Formula;

/// <summary>
/// The diamond (some step) or the box (every step), over the transitions that an action formula admits.
/// </summary>
internal sealed record Modality(Quantifier Quantifier, ActionFormula Actions, Formula Operand) : Formula;

/// <summary>E or A: some or every infinite path from here satisfies a path formula.</summary>
internal sealed record PathQuantification(Quantifier Quantifier, Formula Path) : Formula;

/// <summary>A window limits F and G to the positions within it, as in NuSMV's <c>EBF 2..5 p</c>.</summary>
internal sealed record UnaryTemporal(UnaryTense Tense, Formula Operand, Window? Window = null) : Formula;

internal sealed record BinaryTemporal(BinaryTense Tense, Formula Left, Formula Right, Window? Window = null) : Formula;

internal sealed record Fixpoint(Extremum Extremum, string Variable, Formula Body) : Formula;

internal sealed record FixpointVariable(string Name) : Formula;

/// <summary>The positions of a path from one distance to another, both included.</summary>
internal readonly record struct Window(int From, int To);

internal enum Connective
{
    And,
    Or,
    Implies,
    Iff,
    Xor,
}

internal enum Quantifier
{
    Some,
    Every,
}

/// <summary>X, F and G, and NuSMV's past operators Y, Z, O and H.</summary>
internal enum UnaryTense
{
    Next,
    Finally,
    Globally,
    Yesterday,
    WeakYesterday,
    Once,
    Historically,
}

/// <summary>U, V and W, and NuSMV's past operators S and T.</summary>
internal enum BinaryTense
{
    Until,
    Release,
    WeakUntil,
    Since,
    Triggered,
}

internal enum Extremum
{
    Least,
    Greatest,
}
