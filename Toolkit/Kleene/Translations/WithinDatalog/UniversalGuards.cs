using Kleene.Core;
using Kleene.Datalog;
using Kleene.Translations.Constructions;

namespace Kleene.Translations.WithinDatalog;

/// <summary>
/// Gives every generalized literal an input guard. "β holds of all tuples of α" becomes a conjunction, with one part
/// for each <see cref="Placement"/> of α: all facts of that input relation satisfy a new predicate for "α implies β".
/// </summary>
internal sealed class UniversalGuards(DatalogProgram program, Budget budget)
{
    private readonly Placements placements = new(program, budget);
    private readonly RuleList rules = new(program, budget);

    /// <summary>Lets a caller rule out the placements of an atom that it knows to be impossible.</summary>
    public Func<Atom, Placement, bool> IsPossible { get; init; } = (_, _) => true;

    public DatalogProgram Eliminate()
    {
        foreach (var written in program.Rules)
        {
            if (!written.Body.Any(HasDerivedGuard))
            {
                rules.Add(written);
                continue;
            }

            var rule = written.WithPlainVariables();
            var body = rule.Body.SelectMany(part => HasDerivedGuard(part) ? Conjuncts((Universal)part, rule) : [part]);
            rules.Add(rule with { Body = [.. body] });
        }

        return rules.ToProgram();
    }

    private bool HasDerivedGuard(Literal literal) => literal is Universal all && placements.IsDerived(all.Guard);

    private List<Literal> Conjuncts(Universal universal, Rule host)
    {
        var (bound, alpha, beta) = universal;
        Variable[] free = [.. universal.FreeVariables().Distinct()];
        Variable[] variables = [.. free, .. bound];
        var implication = new Atom(rules.NewPredicate($"{alpha.Predicate}_implies_{beta.Predicate}"), [.. variables]);
        List<Literal> conjuncts = [];
        var ways = placements.Of(alpha, variables, host.FreshVariables()).Where(way => IsPossible(alpha, way));
        foreach (var (guard, substitution) in ways)
        {
            var instance = substitution.Apply(implication);
            if (guard is not null && instance.FreeVariables().Distinct().Count() < 2)
            {
                // The placement in a single element covers this one.
                continue;
            }

            Literal[] guards = guard is null ? [] : [guard];
            rules.Add(new Rule(instance, [.. guards, new Negation(substitution.Apply(alpha))]) { Span = host.Span });
            rules.Add(new Rule(instance, [.. guards, substitution.Apply(beta)]) { Span = host.Span });
            var conjunct = ForAll(guard, instance, [.. free.Select(substitution.Apply).OfType<Variable>()]);
            conjuncts.Add(WhereItApplies(conjunct, free, substitution, host));
        }

        return conjuncts;
    }

    private static Literal ForAll(Atom? guard, Atom consequent, Variable[] free)
    {
        ValueList<Variable> bound = [.. (guard ?? consequent).FreeVariables().Except(free)];
        return guard is null && bound.Count == 0
            ? consequent
            : new Universal(bound, guard ?? new Atom(Structure.DomainPredicate, [.. bound]), consequent);
    }

    /// <summary>
    /// A placement that puts two free variables in one column, or a constant for one, asks nothing where they differ.
    /// </summary>
    private Literal WhereItApplies(Literal conjunct, Variable[] free, Substitution substitution, Rule host)
    {
        var equations = free.Where(v => substitution.Apply(v) != v).ToDictionary(v => v, substitution.Apply);
        if (equations.Count == 0)
        {
            return conjunct;
        }

        var head = new Atom(rules.NewPredicate("if_equal"), [.. free]);
        Literal[] guards = free.Length > 1 ? [placements.BestGuard(host)] : [];
        foreach (var (variable, value) in equations)
        {
            var differ = new Comparison(Comparator.NotEqual, variable, value);
            rules.Add(new Rule(head, [.. guards, differ]) { Span = host.Span });
        }

        var equal = new Substitution(equations).Apply(new Rule(head, [.. guards]));
        rules.Add(new Rule(equal.Head, [.. equal.Body, conjunct]) { Span = host.Span });
        return head;
    }
}
