using Kleene.Core;
using Kleene.Logic;
using Values = System.Collections.Immutable.ImmutableDictionary<string, Kleene.Logic.Term>;

namespace Kleene.Checking.Proving.Proofs;

/// <summary>
/// Two terms that no substitution makes equal. If one is a variable it is the first, and occurs in the other.
/// </summary>
internal sealed record Disagreement(Term One, Term Other)
{
    public bool IsCircular => One is Variable;
}

/// <summary>The checker's own unification and matching, written to be plainly right.</summary>
internal sealed class Unification(Budget budget)
{
    private const int StepsPerTerm = 20;

    /// <summary>Where <see cref="Unify"/> last failed.</summary>
    public Disagreement? LastDisagreement { get; private set; }

    /// <summary>
    /// Robinson's algorithm: the most general substitution that makes two lists equal, as a function on terms. Null if
    /// there is none.
    /// </summary>
    public Func<Term, Term>? Unify(IReadOnlyList<Term> lefts, IReadOnlyList<Term> rights)
    {
        Dictionary<string, Term> values = [];
        return UnifyAll(lefts, rights) ? Apply : null;

        Term Apply(Term term)
        {
            budget.Spend(StepsPerTerm);
            return term.Replace(variable => values.TryGetValue(variable.Name, out var value) ? Apply(value) : variable);
        }

        bool UnifyAll(IReadOnlyList<Term> ones, IReadOnlyList<Term> others) =>
            ones.Count == others.Count && ones.Zip(others).All(pair => (Apply(pair.First), Apply(pair.Second)) switch
            {
                var (one, other) when one == other => true,
                (Variable variable, var term) => Bind(variable, term),
                (var term, Variable variable) => Bind(variable, term),
                (Application one, Application other)
                    when one.Function == other.Function && one.Arguments.Count == other.Arguments.Count =>
                    UnifyAll(one.Arguments, other.Arguments),
                var (one, other) => Fail(one, other),
            });

        bool Bind(Variable variable, Term term) =>
            term.Variables().Contains(variable.Name) ? Fail(variable, term) : values.TryAdd(variable.Name, term);

        bool Fail(Term one, Term other)
        {
            LastDisagreement = new Disagreement(one, other);
            return false;
        }
    }

    /// <summary>A substitution that turns one set of literals into just the other; null if there is none.</summary>
    public Values? Instance(Literal[] general, Literal[] special)
    {
        return Extend(0, Values.Empty, []);

        Values? Extend(int next, Values values, Literal[] reached)
        {
            budget.Spend(StepsPerTerm * special.Length);
            int missing = special.Where(literal => !reached.Any(literal.SameAs)).Distinct().Count();
            if (next == general.Length || missing > 2 * (general.Length - next))
            {
                return missing == 0 ? values : null;
            }

            var extensions =
                from target in special
                where target.Sign == general[next].Sign && target.Predicate == general[next].Predicate
                from reading in target.Readings
                let more = Match(general[next].Arguments, reading.Arguments, values)
                select more is null ? null : Extend(next + 1, more, [.. reached, target]);
            return extensions.FirstOrDefault(found => found is not null);
        }
    }

    private static Values? Match(ValueList<Term> patterns, ValueList<Term> terms, Values? values)
    {
        values = patterns.Count == terms.Count ? values : null;
        for (int at = 0; at < patterns.Count && values is not null; at++)
        {
            values = (patterns[at], terms[at]) switch
            {
                (Variable(var name), var term) =>
                    values.GetValueOrDefault(name, term) == term ? values.SetItem(name, term) : null,
                (Application pattern, Application call) when pattern.Function == call.Function =>
                    Match(pattern.Arguments, call.Arguments, values),
                var (pattern, term) => pattern == term ? values : null,
            };
        }

        return values;
    }
}
