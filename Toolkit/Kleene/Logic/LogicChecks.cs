using System.Collections.Immutable;
using Kleene.Core;

namespace Kleene.Logic;

/// <summary>What a formula needs to have a meaning: one use for each symbol, and fixpoints that exist.</summary>
internal static class LogicChecks
{
    public static void Check(Formula formula, DiagnosticBag diagnostics)
    {
        CheckSymbols(formula, diagnostics);
        CheckFixpoints(formula, ImmutableDictionary<string, Binding>.Empty, diagnostics);
    }

    private static void CheckSymbols(Formula formula, DiagnosticBag diagnostics)
    {
        var predicates = new Dictionary<string, Atom>();
        foreach (var atom in formula.Subtrees().OfType<Atom>().DistinctBy(atom => atom.Symbol))
        {
            if (!predicates.TryAdd(atom.Predicate, atom))
            {
                var first = predicates[atom.Predicate];
                diagnostics.ArityClash(
                    atom.Span, atom.Predicate, atom.Arguments.Count, first.Span, first.Arguments.Count);
            }
        }

        var functions = new Dictionary<string, Application>();
        foreach (var use in formula.Terms().OfType<Application>().DistinctBy(use => use.Table))
        {
            if (predicates.TryGetValue(use.Function, out var atom))
            {
                diagnostics.PredicateAsFunction(use, atom);
            }
            else if (!functions.TryAdd(use.Function, use))
            {
                var first = functions[use.Function];
                diagnostics.ArityClash(use.Span, use.Function, use.Arguments.Count, first.Span, first.Arguments.Count);
            }
        }
    }

    /// <summary>
    /// A relation must occur positively in its definitions. Then a larger relation makes them no less true, and by the
    /// theorem of Knaster and Tarski they have a least and a greatest fixpoint.
    /// </summary>
    private static void CheckFixpoints(Formula formula, ImmutableDictionary<string, Binding> bound, DiagnosticBag bag)
    {
        if (formula is FixpointAtom atom)
        {
            var (definition, negatedBy) = bound[atom.Relation];
            CheckArity(atom, definition, bag);
            if (negatedBy is not null)
            {
                bag.NotPositive(atom, negatedBy);
            }
        }
        else if (formula is Fixpoint fixpoint)
        {
            CheckArity(fixpoint, fixpoint.Definitions[0], bag);
            foreach (var twins in fixpoint.Definitions.GroupBy(definition => definition.Relation))
            {
                bound = bound.SetItem(twins.Key, new Binding(twins.First(), null));
                if (twins.ElementAtOrDefault(1) is { } second)
                {
                    bag.DefinedTwice(second);
                }
            }
        }

        foreach (var (index, child) in formula.Children().Index())
        {
            bool isNegated = formula is Compound(Connective.Iff, _, _) || LogicFragments.Negates(formula, index);
            var inside = isNegated ? bound.ToImmutableDictionary(b => b.Key, b => b.Value.Under(formula)) : bound;
            CheckFixpoints(child, inside, bag);
        }
    }

    private static void CheckArity(Formula use, Definition definition, DiagnosticBag diagnostics)
    {
        if (use.Arguments().Count != definition.Variables.Count)
        {
            diagnostics.ArityClash(
                use.Span, definition.Relation, use.Arguments().Count, definition.Span, definition.Variables.Count);
        }
    }

    /// <summary>
    /// A relation in scope, and the connective that makes the current place negative for it, if one does.
    /// </summary>
    private sealed record Binding(Definition Definition, Formula? NegatedBy)
    {
        /// <summary>Two negations cancel, but nothing undoes an equivalence.</summary>
        public Binding Under(Formula negation) => NegatedBy switch
        {
            Compound(Connective.Iff, _, _) => this,
            not null when negation is not Compound(Connective.Iff, _, _) => this with { NegatedBy = null },
            _ => this with { NegatedBy = negation },
        };
    }
}
