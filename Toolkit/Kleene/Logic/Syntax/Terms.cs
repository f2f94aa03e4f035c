using Kleene.Core;

namespace Kleene.Logic;

/// <summary>What stands for an element: a variable, a constant, or a function applied to terms.</summary>
public abstract record Term : Tree<Term>
{
    private protected Term()
    {
    }

    /// <inheritdoc/>
    public sealed override Term[] Children() => this is Application call ? [.. call.Arguments] : [];

    /// <inheritdoc/>
    public sealed override Term WithChildren(params Term[] children) =>
        this is Application call ? call with { Arguments = [.. children] } : this;

    /// <summary>The term as it is typed.</summary>
    public sealed override string ToString() => DeepStack.Run(() => FormulaPrinter.Print(this, Variables()));

    internal IEnumerable<string> Variables() => this is Variable(var name)
        ? [name]
        : Children().SelectMany(argument => argument.Variables());

    internal Term Replace(Func<Variable, Term> replacement) => this is Variable variable
        ? replacement(variable)
        : WithChildren(Array.ConvertAll(Children(), argument => argument.Replace(replacement)));
}

/// <summary>Stands for the element that a quantifier, a column or an assignment gives it.</summary>
public sealed record Variable(string Name) : Term;

/// <summary>The element of this name, as in Datalog, unless the structure says that it denotes another.</summary>
public sealed record Constant(string Name) : Term;

/// <summary>
/// A function applied to terms. Without arguments, as in <c>c()</c>, this is a constant that each structure interprets
/// as it likes.
/// </summary>
public sealed record Application(string Function, ValueList<Term> Arguments) : Term
{
    /// <summary>The relation of a structure that holds the function's arguments and, last, its value.</summary>
    public RelationSymbol Table => FunctionTable.SymbolOf(Function, Arguments.Count);
}
