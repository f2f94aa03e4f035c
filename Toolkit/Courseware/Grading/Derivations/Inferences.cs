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
            : Resolutions(Apart(parents[0], 0), Apart(parents[1], 1));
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
    private IEnumerable<Inference> Resolutions(Literal[] first, Literal[] second) =>
        from one in Factorings(new Inference(first, term => term, null), _ => true)
        from other in Factorings(new Inference(second, term => term, null), _ => true)
        from resolvent in Resolvents(one.Clause, other.Clause)
        let pivot = resolvent.Pivot
        from kept in Copies(one.Clause, pivot, resolvent.Unifier)
        from alsoKept in Copies(other.Clause, pivot with { Sign = !pivot.Sign }, resolvent.Unifier)
        select new Inference(
            [.. resolvent.Literals, .. kept, .. alsoKept], term =>
                resolvent.Unifier(other.Unifier(one.Unifier(term))), pivot);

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
            var before = next.Unifier;
            foreach (var factor in check.Factors([.. next.Clause.Distinct()]))
            {
                budget.Spend(StepsPerClause);
                if (seen.Add([.. factor.Literals.Distinct()]))
                {
                    waiting.Enqueue(new Inference(
                        [.. factor.Literals.Distinct()], term =>
                            factor.Unifier(before(term)), next.Pivot?.Map(factor.Unifier)));
                }
            }
        }
    }
}
