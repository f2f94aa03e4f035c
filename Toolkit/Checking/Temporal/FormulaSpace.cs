using CsCheck;
using Kleene.Checking.Spaces;
using Kleene.Languages;
using Kleene.Temporal;

namespace Kleene.Checking.Temporal;

/// <summary>The formulas of a grammar that lie in a language.</summary>
internal static class FormulaSpace
{
    private const int SmallSize = 3;
    private const int LargestSize = 9;

    public static Space<Query> Of(Language language, FormulaGrammar grammar)
    {
        var small = Enumerable.Range(1, SmallSize).SelectMany(size => grammar.OfSize(size, FixpointScope.Empty));
        var random = Gen.Int[SmallSize, LargestSize].SelectMany(size => grammar.Random(size, FixpointScope.Empty));
        return new Space<Query>(
            $"all formulas of up to {SmallSize} basic symbols",
            [.. small.Where(Belongs).Select(AsQuery)],
            random.Where(Belongs).Select(AsQuery),
            query => Shrink(((TemporalQuery)query).Formula).Where(Belongs).Select(AsQuery));

        bool Belongs(Formula formula) =>
            formula.FreeVariables().Count == 0 && TemporalFragments.Contains(language.Name, formula);

        Query AsQuery(Formula formula) => new TemporalQuery(language, formula);
    }

    /// <summary>
    /// Replaces some subformula by one inside it or by p. A variable may come out free, but never negated.
    /// </summary>
    private static IEnumerable<Formula> Shrink(Formula formula)
    {
        var children = formula.Children();
        var inside = formula
            .Subtrees()
            .Skip(1)
            .Where(part => part.FreeVariables().Count == 0 || !Negates(formula, part));
        var deeper =
            from index in Enumerable.Range(0, children.Length)
            from smaller in Shrink(children[index])
            select formula.WithChildren([.. children[..index], smaller, .. children[(index + 1)..]]);
        return children.Length == 0 ? [] : inside.Append(new Proposition("p")).Concat(deeper);
    }

    /// <summary>Whether a negation or an implication lies on the way from a formula down to a part of it.</summary>
    private static bool Negates(Formula formula, Formula part) => formula.Subtrees().Any(between =>
        between is Not or Compound { Connective: Connective.Implies }
        && between.Children().Any(child => child.Subtrees().Contains(part)));
}
