using Kleene.Core;
using Kleene.Datalog;

namespace Kleene.Traversal;

/// <summary>
/// A predicate that one linear, range-restricted rule defines by recursion: section 1 of Briggs.
/// The exit rules are its other rules. With its facts in the data, they give the paper's P0.
/// </summary>
public sealed record LinearRecursion(LinearRule Rule, ValueList<Rule> Exits)
{
    /// <summary>The predicate that is defined.</summary>
    public RelationSymbol Symbol => Rule.Consequent.Symbol;

    /// <summary>The recursion of a program, or the last one if it has several.</summary>
    /// <exception cref="InputException">
    /// The program has mistakes, no recursion, or one that is not linear. The diagnostic names the obstacle.
    /// </exception>
    public static LinearRecursion Of(DatalogProgram program) => DeepStack.Run(() => InputException.Require(bag =>
    {
        var graph = new DependencyGraph(DatalogChecks.Require(program));
        if (!TraversalEngine.Check(graph, bag))
        {
            return null;
        }

        var recursion = graph.Strata.Select(Of).LastOrDefault(found => found is not null);
        if (recursion is null)
        {
            bag.NoRecursion();
        }

        return recursion;
    }));

    /// <summary>Null for a stratum that is not recursive, or that has an obstacle.</summary>
    internal static LinearRecursion? Of(Stratum stratum)
    {
        if (!stratum.IsRecursive || ObstacleIn(stratum) is not null)
        {
            return null;
        }

        var rules = stratum.Rules.ToLookup(rule => Recursing(rule, stratum).Any());
        return new LinearRecursion(LinearRule.Of(rules[true].Single()), [.. rules[false]]);
    }

    /// <summary>What keeps a stratum's recursion from being a traversal; null if nothing does.</summary>
    internal static Obstacle? ObstacleIn(Stratum stratum)
    {
        Rule[] recursive = [.. stratum.Rules.Where(rule => Recursing(rule, stratum).Any())];
        foreach (var rule in recursive)
        {
            if (Recursing(rule, stratum).FirstOrDefault(atom => atom.Predicate != rule.Head.Predicate) is { } other)
            {
                return new Obstacle(
                    other.Span, $"'{rule.Head.Predicate}' and '{other.Predicate}' depend on each other");
            }
        }

        return recursive switch
        {
            [] => null,
            [var rule] => ObstacleIn(rule, [.. Recursing(rule, stratum)]),
            _ => new Obstacle(
                recursive[1].Span, $"this is a second recursive rule for '{recursive[1].Head.Predicate}'"),
        };
    }

    private static Obstacle? ObstacleIn(Rule rule, Atom[] recursing)
    {
        if (recursing.Length > 1)
        {
            return new Obstacle(recursing[1].Span, "the rule is not linear, since this is a second recursive atom");
        }

        if (rule.Body.FirstOrDefault(literal => literal is Universal or Aggregate) is { } quantified)
        {
            string kind = quantified is Universal ? "a forall" : "an aggregate";
            return new Obstacle(rule.Span, $"the recursive rule has {kind}");
        }

        if (!rule.Body.Contains(recursing[0]))
        {
            return new Obstacle(recursing[0].Span, "the recursive atom is negated");
        }

        if (rule.Terms().OfType<Operation>().Any())
        {
            return new Obstacle(rule.Span, "the recursive rule computes numbers");
        }

        return rule.Variables().Except(Safety.Bound(rule.Body, [])).FirstOrDefault() is { } loose
            ? new Obstacle(loose.Span, $"the rule is not range restricted, since no positive atom has {loose.Name}")
            : null;
    }

    private static IEnumerable<Atom> Recursing(Rule rule, Stratum stratum) =>
        rule.Occurrences().Select(use => use.Atom).Where(atom => stratum.Predicates.Contains(atom.Predicate));
}
