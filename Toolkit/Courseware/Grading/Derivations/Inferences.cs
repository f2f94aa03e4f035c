using System.Collections.Immutable;
using Kleene.Checking.Proving.Proofs;
using Kleene.Core;
using Kleene.Logic;

namespace Kleene.Courseware.Grading.Derivations;

/// <summary>One way in which a rule gives a clause, of which the stated one is an instance.</summary>
/// <param name="Clause">What it gives, in the variables of the parents as they were renamed apart.</param>
/// <param name="Unifier">The most general unifier, with those of any factoring.</param>
/// <param name="Pivot">The literal that was resolved on; null if there is one parent.</param>
internal sealed record Inference(Literal[] Clause, Func<Term, Term> Unifier, Literal? Pivot)
{
    /// <summary>The substitution that turns it into the stated clause.</summary>
    public ImmutableDictionary<string, Term> Match { get; init; } = [];

    /// <summary>Whether that only renames.</summary>
    public bool IsMostGeneral { get; init; }

    /// <summary>The value that the whole step gives to a term of a parent.</summary>
    public Term ValueOf(Term term) =>
        Unifier(term).Replace(variable => Match.GetValueOrDefault(variable.Name, variable));
}

/// <summary>
/// Resolution as textbooks have it, from the rules of the prover's checker. That checker takes one rule at a time, and
/// any instance of its conclusion. Here factoring may come before and after, and an instance is told from a variant.
/// </summary>
internal sealed class Inferences(Budget budget)
{
    private const int StepsPerClause = 1_000;

    private readonly InferenceCheck check = new(budget);
    private readonly Unification unification = new(budget);

    public static Literal[] Apart(Literal[] clause, int parent) => InferenceCheck.RenamedApart(clause, parent);

    public static IEnumerable<Variable> VariablesOf(IEnumerable<Literal> clause) => clause
        .SelectMany(literal => literal.Arguments).SelectMany(term => term.Variables()).Distinct()
        .Select(name => new Variable(name));

    /// <summary>Some terms as one literal, so that they are matched in their order.</summary>
    public static Literal Tuple(IEnumerable<Term> terms) => new(true, "", [.. terms]);

    /// <summary>The substitution that turns one set of literals into the other; null if there is none.</summary>
    public ImmutableDictionary<string, Term>? Instance(Literal[] general, Literal[] special) =>
        unification.Instance([.. general.Distinct()], special);

    public bool AreVariants(Literal[] one, Literal[] other) => one.Distinct().Count() == other.Distinct().Count()
        && Instance(one, other) is not null
        && Instance(other, one) is not null;

    /// <summary>Null if two atoms unify.</summary>
    public Disagreement? DisagreementOf(Literal one, Literal other) =>
        unification.Unify(one.Arguments, other.Arguments) is null ? unification.LastDisagreement : null;

    public Func<Term, Term>? Unify(Literal one, Literal other) => unification.Unify(one.Arguments, other.Arguments);

    /// <summary>The binary resolvents of two clauses, as they are.</summary>
    public IEnumerable<Conclusion> Resolvents(Literal[] first, Literal[] second)
    {
        budget.Spend(StepsPerClause);
        return check.Resolvents(first, second);
    }

    /// <summary>Each way in which a clause comes of one parent, by factoring, or of two, by resolution.</summary>
    public IEnumerable<Inference> Giving(Literal[] stated, IReadOnlyList<Literal[]> parents)
    {
        var start = parents is [var only] ? [new Inference(Apart(only, 0), term => term, null)]
            : Resolutions(Apart(parents[0], 0), Apart(parents[1], 1), stated);
        return
            from inference in start
            from factor in Factorings(inference, clause => Instance(clause, stated) is not null)
            select factor with
            {
                Match = Instance(factor.Clause, stated)!,
                IsMostGeneral = AreVariants(factor.Clause, stated),
            };
    }

    /// <summary>A literal that the unifier makes equal to the pivot may go with it, or stay, as books differ.</summary>
    private IEnumerable<Inference> Resolutions(Literal[] first, Literal[] second, Literal[] stated) =>
        from one in Parents(first, stated)
        from other in Parents(second, stated)
        from resolvent in Resolvents(one.Clause, other.Clause)
        let pivot = resolvent.Pivot
        from kept in Copies(one.Clause, pivot, resolvent.Unifier)
        from alsoKept in Copies(other.Clause, pivot with { Sign = !pivot.Sign }, resolvent.Unifier)
        select new Inference(
            [.. resolvent.Literals, .. kept, .. alsoKept], term =>
                resolvent.Unifier(other.Unifier(one.Unifier(term))), pivot);

    /// <summary>
    /// A clause, and the factors in which some of its literals have become one, to be resolved on. Any other factoring
    /// can wait until after the step. A literal that has no instance in the stated clause must be among those.
    /// </summary>
    private IEnumerable<Inference> Parents(Literal[] clause, Literal[] stated)
    {
        var whole = new Inference(clause, term => term, null);
        yield return whole;
        int[] leaving =
            [.. Enumerable.Range(0, clause.Length)
                .Where(at => stated.All(one => Instance([clause[at]], [one]) is null))];
        foreach (var factor in Candidates(after: -1).SelectMany(first => Merged(whole, first)))
        {
            yield return factor;
        }

        IEnumerable<int> Candidates(int after) => Enumerable.Range(
            after + 1, leaving.FirstOrDefault(at => at > after, clause.Length - 1) - after);

        IEnumerable<Inference> Merged(Inference soFar, int last) =>
            from next in Candidates(after: last)
            from factor in check.Factors([clause[last].Map(soFar.Unifier), clause[next].Map(soFar.Unifier)])
            let merged = Under(soFar, factor.Unifier)
            from result in Merged(merged, next).Prepend(merged).Skip(leaving.Any(at => at > next) ? 1 : 0)
            select result;
    }

    private Inference Under(Inference before, Func<Term, Term> unifier)
    {
        budget.Spend(StepsPerClause);
        return new Inference(
            [.. before.Clause.Select(literal => literal.Map(unifier)).Distinct()],
            term => unifier(before.Unifier(term)),
            before.Pivot?.Map(unifier));
    }

    private static Literal[][] Copies(Literal[] parent, Literal pivot, Func<Term, Term> unifier) =>
        parent.Count(literal => literal.Predicate == pivot.Predicate && literal.Map(unifier) == pivot) > 1
            ? [[], [pivot]] : [[]];

    /// <summary>A clause, its factors, and theirs in turn, as far as they are of use.</summary>
    private IEnumerable<Inference> Factorings(Inference start, Func<Literal[], bool> isOfUse)
    {
        HashSet<ValueList<Literal>> seen = [[.. start.Clause.Distinct()]];
        var waiting = new Queue<Inference>([start]);
        while (waiting.TryDequeue(out var next))
        {
            budget.Spend(StepsPerClause);
            if (!isOfUse(next.Clause))
            {
                continue;
            }

            yield return next;
            var factors = check.Factors([.. next.Clause.Distinct()]).Select(factor => Under(next, factor.Unifier));
            foreach (var factor in factors.Where(factor => seen.Add([.. factor.Clause])))
            {
                waiting.Enqueue(factor);
            }
        }
    }
}
