using Kleene.Core;

namespace Kleene.Logic;

internal abstract record Term : Node
{
    /// <summary>The term and all terms within it, from left to right.</summary>
    public IEnumerable<Term> Subterms() =>
        this is Application application ? application.Arguments.SelectMany(a => a.Subterms()).Prepend(this) : [this];

    public IEnumerable<string> Variables() => Subterms().OfType<Variable>().Select(variable => variable.Name);

    public Term Replace(Func<Variable, Term> replacement) => this switch
    {
        Variable variable => replacement(variable),
        Application call => call with { Arguments = [.. call.Arguments.Select(term => term.Replace(replacement))] },
        _ => this,
    };
}

internal sealed record Variable(string Name) : Term;

/// <summary>The element of this name, as in Datalog, unless the structure says that it denotes another.</summary>
internal sealed record Constant(string Name) : Term;

/// <summary>
/// Without arguments, as in <c>c()</c>, this is a constant that each structure interprets as it likes.
/// </summary>
internal sealed record Application(string Function, ValueList<Term> Arguments) : Term
{
    public RelationSymbol Table => FunctionTable.SymbolOf(Function, Arguments.Count);
}
