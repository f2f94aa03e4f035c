using Kleene.Core;
using Kleene.Logic.Dynamic;

namespace Kleene.Logic;

/// <summary>First-order logic with equality, and with least and greatest fixpoints.</summary>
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

    /// <summary>
    /// The operands, the bodies of a fixpoint's definitions, or a modality's tests and then its body.
    /// </summary>
    public sealed override Formula[] Children() => this switch
    {
        Not(var operand) => [operand],
        Compound(_, var left, var right) => [left, right],
        Quantification(_, _, var body) => [body],
        Fixpoint fixpoint => [.. fixpoint.Definitions.Select(definition => definition.Body)],
        Modality(_, var command, var body) => [.. command.Tests(), body],
        _ => [],
    };

    /// <inheritdoc/>
    public sealed override Formula WithChildren(params Formula[] children) => this switch
    {
        Not old => old with { Operand = children[0] },
        Compound old => old with { Left = children[0], Right = children[1] },
        Quantification old => old with { Body = children[0] },
        Fixpoint old => old with
        {
            Definitions = [.. old.Definitions.Zip(children, (definition, body) => definition with { Body = body })],
        },
        Modality old => old with { Command = old.Command.WithTests(new(children)), Body = children[^1] },
        _ => this,
    };

    /// <summary>The names of the variables on whose values the formula depends, in alphabetical order.</summary>
    public IReadOnlyList<string> FreeVariables() => DeepStack.Run<string[]>(() =>
        [.. DynamicFormulas.Free(this).Order(Elements.DisplayOrder)]);

    /// <summary>The formula as it is typed, on one line.</summary>
    public sealed override string ToString() => DeepStack.Run(() =>
        this.IsDynamic() ? DynamicPrinter.Print(new OpenFormula([], this)) : FormulaPrinter.Print(this));
}

/// <summary><c>true</c> or <c>false</c>.</summary>
public sealed record Truth(bool Value) : Formula;

/// <summary>
/// A relation of the structure, applied to terms. As in Datalog, <c>domain</c> holds of every element.
/// </summary>
public sealed record Atom(string Predicate, ValueList<Term> Arguments) : Formula
{
    /// <summary>The predicate, with its arity.</summary>
    public RelationSymbol Symbol => new(Predicate, Arguments.Count);

    internal bool IsDomain => Predicate == Structure.DomainPredicate && Arguments.Count == 1;
}

/// <summary><c>s = t</c>. Its negation is written <c>s != t</c>.</summary>
public sealed record Equality(Term Left, Term Right) : Formula;

/// <summary><c>~p</c>.</summary>
public sealed record Not(Formula Operand) : Formula;

/// <summary>Two formulas, joined by a Boolean connective.</summary>
public sealed record Compound(Connective Connective, Formula Left, Formula Right) : Formula;

/// <summary><c>forall x, y …</c> or <c>exists x, y …</c>, over one variable or more.</summary>
public sealed record Quantification(Quantifier Quantifier, ValueList<Variable> Variables, Formula Body) : Formula;

/// <summary>
/// <c>[lfp T(x). …; S(y). …](u)</c> solves its definitions simultaneously, and applies the first to the arguments.
/// A variable that is free in a definition's body, and is not one of its own, is a parameter of the fixpoint.
/// </summary>
public sealed record Fixpoint(Extremum Extremum, ValueList<Definition> Definitions, ValueList<Term> Arguments)
    : Formula;

/// <summary>One equation of a <see cref="Fixpoint"/>: the relation holds of the values that satisfy the body.</summary>
public sealed record Definition(string Relation, ValueList<Variable> Variables, Formula Body) : Node
{
    /// <summary>The equation as it is typed, such as <c>T(x). p(x) | T(f(x))</c>.</summary>
    public override string ToString() => $"{new FixpointAtom(Relation, [.. Variables])}. {Body}";
}

/// <summary>A relation that an enclosing fixpoint defines, applied to terms.</summary>
public sealed record FixpointAtom(string Relation, ValueList<Term> Arguments) : Formula;

/// <summary>A formula as a query. The columns include its free variables; a sentence has none.</summary>
public sealed record OpenFormula(ValueList<Variable> Columns, Formula Body)
{
    /// <summary>The query whose columns are the free variables, in alphabetical order.</summary>
    public OpenFormula(Formula body)
        : this([.. body.FreeVariables().Select(name => new Variable(name))], body)
    {
    }

    /// <summary>The name in its header, if it has one. It plays no part in the meaning, or in equality.</summary>
    internal string? Name { get; init; }

    /// <summary>Whether the two have the same columns and the same body.</summary>
    public bool Equals(OpenFormula? other) => other is not null && Columns.Equals(other.Columns) && Body == other.Body;

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Columns, Body);

    /// <summary>The text, with a header such as <c>query(x, y) :=</c> if there are columns.</summary>
    public override string ToString() =>
        DeepStack.Run(() => Body.IsDynamic() ? DynamicPrinter.Print(this) : FormulaPrinter.Print(this));
}
