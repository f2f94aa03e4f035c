using Kleene.Core;

namespace Kleene.Datalog;

/// <summary>
/// One head and a conjunction: parsers multiply out disjunctions and several heads. A variable that no positive atom,
/// equation or aggregate gives a value ranges over the domain, which the static checks allow in monadic rules only.
/// </summary>
public sealed record Rule(Atom Head, ValueList<Literal> Body) : Node
{
    /// <summary>One line for a reader, printed above the rule. Like the span, it plays no part in equality.</summary>
    internal string? Comment { get; init; }

    /// <summary>Whether it has no body, and only constants in its head.</summary>
    public bool IsFact => Body.Count == 0 && Head.Arguments.All(argument => argument is Constant);

    /// <summary>Whether the rule has arithmetic or an aggregate, and so may yield new integers.</summary>
    internal bool Computes => Body.Any(literal => literal is Aggregate) || Terms().Any(term => term is Operation);

    /// <summary>The number of predicates and arguments that are written in the rule.</summary>
    public int Size => 1 + Occurrences().Count() + Terms().Count();

    /// <summary>
    /// Whether neither a literal nor the head has two free variables (Definition 6 of Gottlob, Grädel and Veith, as
    /// their Lemma 20 needs it). Each wildcard of an atom is a variable of its own.
    /// </summary>
    public bool IsMonadic => Body.Prepend(Head).All(part =>
        part.FreeVariables().Distinct().Count() + (part is Atom atom ? atom.Wildcards : 0) <= 1);

    /// <summary>The first positive atom of the body that has all the rule's variables; null if none has.</summary>
    public Atom? Guard
    {
        get
        {
            int variables = Variables().Count() + Body.OfType<Atom>().Sum(atom => atom.Wildcards);
            return Body.OfType<Atom>().FirstOrDefault(atom =>
                atom.Arguments.OfType<Variable>().Distinct().Count() + atom.Wildcards == variables);
        }
    }

    /// <summary>The free variables, each once, in order of first occurrence.</summary>
    public IEnumerable<Variable> Variables() => Body.Prepend(Head).SelectMany(part => part.FreeVariables()).Distinct();

    /// <summary>The arguments of the head, and then the terms of the body.</summary>
    public IEnumerable<Term> Terms() => Head.Arguments.Concat(Body.SelectMany(literal => literal.Terms()));

    /// <summary>The atoms of the body, each with whether a larger relation can only make the body truer.</summary>
    public IEnumerable<(Atom Atom, bool IsPositive)> Occurrences() => Body.SelectMany(literal => literal.Occurrences());

    /// <summary>Replaces the head and each atom of the body, those inside other literals too.</summary>
    public Rule RewriteAtoms(Func<Atom, Atom> rewrite) =>
        this with { Head = rewrite(Head), Body = [.. Body.Select(literal => literal.RewriteAtoms(rewrite))] };

    /// <summary>The rule as it is typed, in Prolog's conventions.</summary>
    public override string ToString() => DeepStack.Run(() => DatalogPrinter.Print(Spellings.InProlog(this)));

    /// <summary>Whether the two have the same head and the same body.</summary>
    public bool Equals(Rule? other) => other is not null && Head == other.Head && Body.Equals(other.Body);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Head, Body);
}
