using Kleene.Core;

namespace Kleene.Datalog;

/// <summary>A list of rules, facts included, in whichever dialect they were written.</summary>
public sealed record DatalogProgram(ValueList<Rule> Rules)
{
    /// <summary>The predicate in which a translated formula answers.</summary>
    internal const string Goal = "goal";

    /// <summary>The notation of its text, which also settles what its integers are.</summary>
    public Dialect Dialect { get; init; }

    /// <summary>
    /// What is asked of it, as by <c>?- path(a,X).</c> With none, that is <c>goal</c>, or else the last predicate that
    /// no other uses.
    /// </summary>
    public Atom? Question { get; init; }

    /// <summary>Soufflé's <c>.decl</c> directives, or what clingo's <c>#show</c> directives say.</summary>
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
    /// The rules, grouped by the predicates that depend on each other. Each group comes after all that it depends on.
    /// </summary>
    public IReadOnlyList<Stratum> Strata() => new DependencyGraph(this).Strata;

    /// <summary>The given predicates, and all that their rules use, directly or not.</summary>
    public IReadOnlySet<string> Dependencies(params IEnumerable<string> predicates) =>
        new DependencyGraph(this).Below(predicates);

    /// <summary>The program with any number of rules, none included, in the place of each.</summary>
    public DatalogProgram RewriteRules(Func<Rule, IEnumerable<Rule>> rewrite) =>
        this with { Rules = [.. Rules.SelectMany(rewrite)] };

    /// <summary>The text of the program, in its dialect, with one rule a line.</summary>
    public override string ToString() => DeepStack.Run(() => DatalogPrinter.Print(Spellings.Writable(this)));

    /// <summary>
    /// The rules that some predicates depend on. Constants of the other rules stay, as <c>domain</c> facts,
    /// since variables range over them.
    /// </summary>
    internal DatalogProgram Below(IEnumerable<string> predicates) => Keeping(Dependencies(predicates));

    /// <summary>As <see cref="Below"/>, given all the predicates that are needed.</summary>
    internal DatalogProgram Keeping(IReadOnlySet<string> needed)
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

/// <summary>The notations that a program may be written in.</summary>
public enum Dialect
{
    /// <summary>Prolog's conventions. Integers have 64 bits, and a result beyond them has no value.</summary>
    Prolog,

    /// <summary>Soufflé's. Integers have 32 bits, and wrap around.</summary>
    Souffle,

    /// <summary>Clingo's, as far as it is stratified Datalog. Integers have 32 bits, and wrap around.</summary>
    Clingo,
}
