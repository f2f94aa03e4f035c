using Kleene.Core;

namespace Kleene.Temporal;

/// <summary>
/// One syntax for modal logic, CTL, LTL, CTL* and the mu-calculus; each logic is a fragment of it.
/// A CTL operator is a path quantifier directly above a temporal operator: AG p is A(G p).
/// </summary>
public abstract record Formula : Tree<Formula>
{
    private protected Formula()
    {
    }

    /// <summary>The negation.</summary>
    public static Formula operator !(Formula operand) => new Not(operand);

    /// <summary>The conjunction.</summary>
    public static Formula operator &(Formula left, Formula right) => new Compound(Connective.And, left, right);

    /// <summary>The disjunction.</summary>
    public static Formula operator |(Formula left, Formula right) => new Compound(Connective.Or, left, right);

    /// <inheritdoc/>
    public sealed override Formula[] Children() => this switch
    {
        Not(var operand) => [operand],
        Compound(_, var left, var right) => [left, right],
        Modality(_, _, var operand) => [operand],
        PathQuantification(_, var path) => [path],
        UnaryTemporal(_, var operand, _) => [operand],
        BinaryTemporal(_, var left, var right, _) => [left, right],
        Fixpoint(_, _, var body) => [body],
        _ => [],
    };

    /// <inheritdoc/>
    public sealed override Formula WithChildren(params Formula[] children) => this switch
    {
        Not old => old with { Operand = children[0] },
        Compound old => old with { Left = children[0], Right = children[1] },
        Modality old => old with { Operand = children[0] },
        PathQuantification old => old with { Path = children[0] },
        UnaryTemporal old => old with { Operand = children[0] },
        BinaryTemporal old => old with { Left = children[0], Right = children[1] },
        Fixpoint old => old with { Body = children[0] },
        _ => this,
    };

    /// <summary>The names of the atomic propositions, each once, in order of first occurrence.</summary>
    public IEnumerable<string> Propositions() =>
        Subtrees().OfType<Proposition>().Select(proposition => proposition.Name).Distinct();

    /// <summary>The fixpoint variables that occur outside every <c>mu</c> and <c>nu</c> of their name.</summary>
    public IReadOnlySet<string> FreeVariables() => DeepStack.Run(() => new FreeVariableTable().Of(this));

    /// <summary>An equivalent formula in which only propositions are negated, and only And and Or connect.</summary>
    /// <exception cref="InputException">A fixpoint variable is unbound, or occurs negatively.</exception>
    public Formula ToNegationNormalForm() => DeepStack.Run(() => NegationNormalForm.Of(InputException.Require(bag =>
        TemporalChecks.Check(this, new Limits { Nesting = DeepStack.MostNesting }, bag))));

    /// <summary>The formula as it is typed, such as <c>AG (req -> AF ack)</c>.</summary>
    public sealed override string ToString() => DeepStack.Run(() => FormulaPrinter.Print(this));
}

/// <summary><c>true</c> or <c>false</c>.</summary>
public sealed record Truth(bool Value) : Formula;

/// <summary>Holds in the states of the unary relation of this name. Any text can be a name.</summary>
public sealed record Proposition(string Name) : Formula;

/// <summary><c>!p</c>.</summary>
public sealed record Not(Formula Operand) : Formula;

/// <summary>Two formulas, joined by a Boolean connective.</summary>
public sealed record Compound(Connective Connective, Formula Left, Formula Right) : Formula;

/// <summary>
/// The diamond (some step) or the box (every step), over the transitions that an action formula admits.
/// </summary>
public sealed record Modality(Quantifier Quantifier, ActionFormula Actions, Formula Operand) : Formula;

/// <summary>E or A: some or every infinite path from here satisfies a path formula.</summary>
public sealed record PathQuantification(Quantifier Quantifier, Formula Path) : Formula;

/// <summary>
/// A path formula such as <c>F p</c>. A window limits F and G to the positions within it, as in NuSMV's
/// <c>EBF 2..5 p</c>.
/// </summary>
public sealed record UnaryTemporal(UnaryTense Tense, Formula Operand, Window? Window = null) : Formula;

/// <summary>A path formula such as <c>p U q</c>. A window limits the positions at which q is looked for.</summary>
public sealed record BinaryTemporal(BinaryTense Tense, Formula Left, Formula Right, Window? Window = null) : Formula;

/// <summary><c>mu X. f</c> or <c>nu X. f</c>. The variable must occur only positively in the body.</summary>
public sealed record Fixpoint(Extremum Extremum, string Variable, Formula Body) : Formula;

/// <summary>The set of states that the nearest enclosing <see cref="Fixpoint"/> of this name defines.</summary>
public sealed record FixpointVariable(string Name) : Formula;

/// <summary>The positions of a path from one distance to another, both included.</summary>
public readonly record struct Window(int From, int To);
