using Kleene.Core;
using Kleene.Logic;

namespace Kleene.Checking.Proving.Proofs;

/// <summary>What a rule gives, and the literal on which it turns, both under the unifier.</summary>
internal sealed record Conclusion(Literal[] Literals, Literal Pivot, Func<Term, Term> Unifier);

/// <summary>
/// Judges one inference between clauses: it lists all that the rule can conclude from the parents, and sees whether the
/// stated clause is an instance of one of those. The order and the repetition of literals do not matter.
/// </summary>
internal sealed class InferenceCheck(Budget budget)
{
    private readonly Unification unification = new(budget);

    /// <summary>Either what is wrong with the inference, or the atom on which it turns.</summary>
    public (string? Fault, Formula? Pivot) Judge(ProofRule rule, Formula[] parents, Formula stated)
    {
        Literal[][] given = [.. parents.Select(Literal.AllOf).OfType<Literal[]>().Select(RenamedApart)];
        if (Literal.AllOf(stated) is not { } clause || given.Length < parents.Length)
        {
            return ($"{(given.Length < parents.Length ? "a line that it cites" : "it")} is not a clause", null);
        }

        var (conclusions, lack) = rule switch
        {
            ProofRule.Resolution => (
                Resolvents(given[0], given[1]),
                "no literal of one clause unifies with the opposite of one in the other"),
            ProofRule.Factoring => (Factors(given[0]), "no two literals of the clause unify"),
            ProofRule.Paramodulation => (
                Paramodulants(given[0], given[1]).Concat(Paramodulants(given[1], given[0])),
                "no side of an equation in one clause unifies with a term of the other"),
            ProofRule.Reflexivity => (ByReflexivity(given[0]), "the clause has no s != t whose sides unify"),
            _ => (EqualityFactors(given[0]), "the clause has no two equations with sides that unify"),
        };
        string fault = lack;
        foreach (var (literals, pivot, _) in conclusions)
        {
            if (unification.Instance([.. literals.Distinct()], clause) is { } values)
            {
                return (null, pivot.Map(term => term.Replace(v => values.GetValueOrDefault(v.Name, v))).Atom);
            }

            fault = "the rule applies to what it cites, but does not give this clause";
        }

        return (fault, null);
    }

    /// <summary>The variables of the first parent get one prime, and those of the second two.</summary>
    public static Literal[] RenamedApart(Literal[] clause, int parent) => Array.ConvertAll(
        clause, literal => literal.Map(term => term.Replace(v => new Variable(v.Name + (parent == 0 ? "′" : "″")))));

    /// <summary>A clause under a unifier, without one of its literals and all that have become the same.</summary>
    private static IEnumerable<Literal> Rest(Literal[] clause, Literal removed, Func<Term, Term> unifier) =>
        clause.Select(literal => literal.Map(unifier)).Where(literal => !literal.SameAs(removed.Map(unifier)));

    private static IEnumerable<Literal> Equations(Literal[] clause) =>
        clause.Where(literal => literal is (true, null, _)).SelectMany(literal => literal.Readings);

    /// <summary>The clause with all occurrences of a term replaced, and then with each single one.</summary>
    private static IEnumerable<Literal[]> Replacements(Literal[] clause, Term old, Term replacement)
    {
        int count = 0;
        yield return Replaced(_ => true);
        foreach (int chosen in Enumerable.Range(0, count > 1 ? count : 0))
        {
            yield return Replaced(number => number == chosen);
        }

        Literal[] Replaced(Func<int, bool> isChosen)
        {
            count = 0;
            return Array.ConvertAll(clause, literal => literal.Map(Visit));

            Term Visit(Term term) => term != old ? term.WithChildren(Array.ConvertAll(term.Children(), Visit))
                : isChosen(count++) ? replacement
                : term;
        }
    }

    public IEnumerable<Conclusion> Resolvents(Literal[] first, Literal[] second) =>
        from one in first
        from other in second
        where one.Sign != other.Sign
        from unifier in Unifiers(one, other)
        select new Conclusion(
            [.. Rest(first, one, unifier), .. Rest(second, other, unifier)], one.Map(unifier), unifier);

    public IEnumerable<Conclusion> Factors(Literal[] clause) =>
        from one in clause.Index()
        from other in clause.Skip(one.Index + 1)
        where one.Item.Sign == other.Sign
        from unifier in Unifiers(one.Item, other)
        select new Conclusion([.. clause.Select(literal => literal.Map(unifier))], other.Map(unifier), unifier);

    private IEnumerable<Conclusion> Paramodulants(Literal[] source, Literal[] target) =>
        from equation in Equations(source)
        from term in target.SelectMany(literal => literal.Arguments).SelectMany(term => term.Subtrees()).Distinct()
        let unifier = unification.Unify([equation.Arguments[0]], [term])
        where unifier is not null
        let used = equation.Map(unifier)
        from changed in Replacements([.. target.Select(l => l.Map(unifier))], used.Arguments[0], used.Arguments[1])
        select new Conclusion([.. Rest(source, equation, unifier), .. changed], used, unifier);

    private IEnumerable<Conclusion> ByReflexivity(Literal[] clause) =>
        from literal in clause
        where literal is (false, null, _)
        let unifier = unification.Unify([literal.Arguments[0]], [literal.Arguments[1]])
        where unifier is not null
        select new Conclusion([.. Rest(clause, literal, unifier)], literal.Map(unifier), unifier);

    private IEnumerable<Conclusion> EqualityFactors(Literal[] clause) =>
        from one in Equations(clause)
        from other in Equations(clause)
        where !one.SameAs(other)
        let unifier = unification.Unify([one.Arguments[0]], [other.Arguments[0]])
        where unifier is not null
        let apart = new Literal(false, null, [one.Arguments[1], other.Arguments[1]])
        let rest = clause.Where(literal => !literal.SameAs(one)).Append(apart)
        select new Conclusion([.. rest.Select(literal => literal.Map(unifier))], other.Map(unifier), unifier);

    private IEnumerable<Func<Term, Term>> Unifiers(Literal one, Literal other) => one.Predicate != other.Predicate
        ? []
        : other.Readings.Select(reading => unification.Unify(one.Arguments, reading.Arguments))
            .OfType<Func<Term, Term>>();
}
