using System.Numerics;
using Kleene.Core;

namespace Kleene.Horn.Clauses;

/// <summary>
/// A variable, a constant, or a <see cref="Compound"/>. Terms are data as well as syntax, so one may be a million
/// levels deep, and nothing here recurses on it.
/// </summary>
public abstract record Term : Tree<Term>
{
    private protected Term()
    {
    }

    /// <summary>Whether it has no variable.</summary>
    public bool IsGround => !Subtrees().OfType<Variable>().Any();

    /// <summary>Reads a term in Prolog's notation, with the standard operators.</summary>
    /// <exception cref="InputException">The text has mistakes.</exception>
    public static Term Parse(string text, Limits? limits = null) => DeepStack.Run(() => InputException.Require(bag =>
        HornParser.ParseTerm(new SourceText("term", text), bag, limits ?? Limits.Default, Operators.Standard)
            is var (term, _)
            ? FromStored.Written(term)
            : null));

    /// <summary><c>[a, b | Tail]</c>: a cell <c>'[|]'</c> for each item, and then the tail or else <c>[]</c>.</summary>
    public static Term List(IEnumerable<Term> items, Term? tail = null) => items.Reverse().Aggregate(
        tail ?? Compound.Of(Lists.Empty.Name), (rest, item) => Compound.Of(Lists.Cell.Name, item, rest));

    /// <summary>
    /// A most general substitution that makes two terms identical, or null if there is none. No variable that it binds
    /// occurs in a value.
    /// </summary>
    /// <exception cref="LimitReachedException">The budget ran out.</exception>
    public static IReadOnlyDictionary<Variable, Term>? Unifier(Term left, Term right, Budget? budget = null)
    {
        var both = (Horn.Compound)ToStored.Term(Compound.Of("=", left, right));
        if (Substitution.Unifier(both[0], both[1], new Meter(budget ?? new())) is not { } unifier)
        {
            return null;
        }

        var names = FromStored.KeepingNames(both.Variables(unifier.Meter));
        return names.Bindings(unifier, unifier.Domain.Where(variable => variable.Name != Variable.Anonymous))
            .ToDictionary();
    }

    /// <summary>The term with each variable that has a value replaced by it, all at once.</summary>
    public Term Substitute(IReadOnlyDictionary<Variable, Term> values) =>
        Rewrite(part => part is Variable variable ? values.GetValueOrDefault(variable, part) : part);

    /// <summary>Whether some substitution turns this term into another, which is then an instance of it.</summary>
    /// <exception cref="LimitReachedException">The budget ran out.</exception>
    public bool Subsumes(Term instance, Budget? budget = null) =>
        Substitution.Subsumes(ToStored.Term(this), ToStored.Term(instance), new Meter(budget ?? new()));

    /// <inheritdoc/>
    public override Term[] Children() => [];

    /// <inheritdoc/>
    public override Term WithChildren(params Term[] children) => this;

    /// <summary>The term as <c>writeq</c> prints it. A text that is larger than a file may be is cut.</summary>
    public sealed override string ToString() => Print(Operator.Highest);

    internal string Print(int priority)
    {
        var printer = new TermPrinter(Operators.Standard) { KeepsAnonymous = true };
        return printer.Print(ToStored.Term(this), priority, Limits.Default.FileMegabytes * 1024 * 1024);
    }
}

/// <summary>Within a clause, one name is one variable. It begins with a capital or with <c>_</c>.</summary>
public sealed record Variable(string Name) : Term
{
    /// <summary>The name that stands for a new variable wherever it occurs.</summary>
    public const string Anonymous = Horn.Variable.Anonymous;
}

/// <summary>An integer of any size.</summary>
public sealed record Integer(BigInteger Value) : Term;

/// <summary>A finite floating-point number of 64 bits.</summary>
public sealed record Float(double Value) : Term;

/// <summary>A string, written in double quotes. As in SWI-Prolog, it is a constant and not a list.</summary>
public sealed record Quotation(string Text) : Term;
