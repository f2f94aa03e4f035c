using Kleene.Core;

namespace Kleene.Datalog;

/// <summary>A list of rules, facts included, in whichever dialect they were written.</summary>
internal sealed record DatalogProgram(ValueList<Rule> Rules)
{
    /// <summary>The predicate in which a translated formula answers.</summary>
    public const string Goal = "goal";

    public Dialect Dialect { get; init; }

    /// <summary>What the text itself asks, with <c>?- path(a,X).</c></summary>
    public Atom? Question { get; init; }

    /// <summary>Soufflé's <c>.decl</c> directives. The other dialect has none.</summary>
    public ValueList<Declaration> Declarations { get; init; } = [];

    /// <summary>Every atom of every rule, heads included.</summary>
    public IEnumerable<Atom> Atoms() =>
        Rules.SelectMany(rule => rule.Occurrences().Select(occurrence => occurrence.Atom).Prepend(rule.Head));

    /// <summary>Every predicate that occurs or is declared, other than the built-in <c>domain</c>.</summary>
    public Signature Predicates() => new(Atoms()
        .Where(atom => !atom.IsDomain)
        .Select(atom => atom.Symbol)
        .Concat(Declarations.Select(declaration => declaration.Symbol)));

    /// <summary>The predicates that the program only reads: the paper's extensional ones.</summary>
    public Signature Inputs() => new(Predicates().Symbols.Except(Rules.Select(rule => rule.Head.Symbol)));

    /// <summary>The predicates that have a rule which is more than a fact, in order of their first such rule.</summary>
    public IEnumerable<RelationSymbol> Derived() =>
        Rules.Where(rule => !rule.IsFact).Select(rule => rule.Head.Symbol).Distinct();

    /// <summary>
    /// The rules that some predicates depend on. Constants of the other rules stay, as <c>domain</c> facts,
    /// since variables range over them.
    /// </summary>
    public DatalogProgram Below(IEnumerable<string> predicates) => Keeping(new DependencyGraph(this).Below(predicates));

    /// <summary>As <see cref="Below"/>, given all the predicates that are needed.</summary>
    public DatalogProgram Keeping(IReadOnlySet<string> needed)
    {
        var isNeeded = Rules.ToLookup(rule => needed.Contains(rule.Head.Predicate));
        var constants = isNeeded[false]
            .SelectMany(rule => rule.Terms())
            .SelectMany(term => term.Leaves())
            .OfType<Constant>()
            .Distinct()
            .Select(constant => new Rule(new Atom(Structure.DomainPredicate, [constant]), []));
        return this with { Rules = [.. isNeeded[true], .. constants] };
    }
}

internal enum Dialect
{
    /// <summary>Prolog's conventions. Integers have 64 bits, and a result beyond them has no value.</summary>
    Prolog,

    /// <summary>Soufflé's. Integers have 32 bits, and wrap around.</summary>
    Souffle,
}
