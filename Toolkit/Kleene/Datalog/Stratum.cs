namespace Kleene.Datalog;

/// <summary>
/// The rules of predicates that all depend on each other. These are the finest strata in the sense of Definition 5
/// of Gottlob, Grädel and Veith, provided that no negation stays inside one.
/// </summary>
public sealed class Stratum
{
    internal Stratum(IReadOnlySet<string> predicates, IReadOnlyList<Rule> rules)
    {
        Predicates = predicates;
        Rules = rules;
    }

    /// <summary>The predicates that the rules define.</summary>
    public IReadOnlySet<string> Predicates { get; }

    /// <summary>All the rules of these predicates, in the order of the program.</summary>
    public IReadOnlyList<Rule> Rules { get; }

    /// <summary>Whether some rule uses a predicate of the stratum itself.</summary>
    public bool IsRecursive => RecursiveRules().Any();

    internal IEnumerable<Rule> RecursiveRules() =>
        Rules.Where(rule => rule.Occurrences().Any(use => Predicates.Contains(use.Atom.Predicate)));

    /// <summary>The places where the stratum uses one of its own predicates negatively.</summary>
    internal IEnumerable<(Rule Rule, Atom Atom)> NegativeRecursion() =>
        from rule in Rules
        from use in rule.Occurrences()
        where !use.IsPositive && Predicates.Contains(use.Atom.Predicate)
        select (rule, use.Atom);

    /// <summary>The rules, one a line.</summary>
    public override string ToString() => new DatalogProgram([.. Rules]).ToString();
}
