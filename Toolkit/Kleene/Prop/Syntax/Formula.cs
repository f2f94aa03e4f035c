using Kleene.Core;

namespace Kleene.Prop;

/// <summary>A formula of propositional logic.</summary>
public abstract record Formula : Tree<Formula>
{
    private protected Formula()
    {
    }

    /// <summary>The negation.</summary>
    public static Formula operator !(Formula operand) => new Not(operand);

    /// <summary>The conjunction.</summary>
    public static Formula operator &(Formula left, Formula right) => new And([left, right]);

    /// <summary>The disjunction.</summary>
    public static Formula operator |(Formula left, Formula right) => new Or([left, right]);

    /// <summary>The conjunction of any number of formulas. That of none is true.</summary>
    public static Formula All(IEnumerable<Formula> operands) => operands.ToArray() switch
    {
        [] => new Truth(true),
        [var only] => only,
        var several => new And([.. several]),
    };

    /// <summary>The disjunction of any number of formulas. That of none is false.</summary>
    public static Formula Any(IEnumerable<Formula> operands) => operands.ToArray() switch
    {
        [] => new Truth(false),
        [var only] => only,
        var several => new Or([.. several]),
    };

    /// <inheritdoc/>
    public sealed override Formula[] Children() => this switch
    {
        Not(var operand) => [operand],
        And(var operands) => [.. operands],
        Or(var operands) => [.. operands],
        Implies(var left, var right) => [left, right],
        Iff(var left, var right) => [left, right],
        _ => [],
    };

    /// <inheritdoc/>
    public sealed override Formula WithChildren(params Formula[] children) => this switch
    {
        Not old => old with { Operand = children[0] },
        And old => old with { Operands = [.. children] },
        Or old => old with { Operands = [.. children] },
        Implies old => old with { Left = children[0], Right = children[1] },
        Iff old => old with { Left = children[0], Right = children[1] },
        _ => this,
    };

    /// <summary>The names of its variables, in alphabetical order.</summary>
    public IReadOnlyList<string> Variables() =>
        VariableNames.InOrder(Subtrees().OfType<Variable>().Select(variable => variable.Name));

    /// <summary>The formula as it is typed, on one line.</summary>
    public sealed override string ToString() => DeepStack.Run(() => PropPrinter.Print(this));
}

/// <summary><c>true</c> or <c>false</c>.</summary>
public sealed record Truth(bool Value) : Formula;

/// <summary>A propositional variable. As in first-order formulas, <c>P</c> is another way to write <c>p</c>.</summary>
public sealed record Variable(string Name) : Formula;

/// <summary><c>~p</c>.</summary>
public sealed record Not(Formula Operand) : Formula;

/// <summary><c>p &amp; q &amp; r</c>, as one node, so that a long conjunction is no deep tree.</summary>
public sealed record And(ValueList<Formula> Operands) : Formula;

/// <summary><c>p | q | r</c>, as one node.</summary>
public sealed record Or(ValueList<Formula> Operands) : Formula;

/// <summary><c>p -&gt; q</c>.</summary>
public sealed record Implies(Formula Left, Formula Right) : Formula;

/// <summary><c>p &lt;-&gt; q</c>.</summary>
public sealed record Iff(Formula Left, Formula Right) : Formula;
