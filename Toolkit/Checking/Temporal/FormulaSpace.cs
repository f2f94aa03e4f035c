using CsCheck;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Languages;
using Kleene.Temporal;

namespace Kleene.Checking.Temporal;

/// <summary>The formulas of a grammar that lie in a language.</summary>
internal static class FormulaSpace
{
    private const int SmallSize = 3;
    private const int LargestSize = 9;

    /// <summary>Without a number of nodes, a formula has up to 9 of the grammar's operators and leaves.</summary>
    public static Space<Query> Of(Language language, FormulaGrammar grammar, int? mostNodes)
    {
        var atom = grammar.Atoms[0];
        int largest = mostNodes ?? LargestSize;
        int smallSize = Math.Min(SmallSize, largest);
        var small = Enumerable.Range(1, smallSize).SelectMany(size => grammar.OfSize(size, FixpointScope.Empty));
        var random = Gen.Int[largest > SmallSize ? SmallSize : 1, largest]
            .SelectMany(size => grammar.Random(size, FixpointScope.Empty))
            .Select(formula => largest <= LargestSize || Belongs(formula) ? formula : Untangled(formula, atom))
            .Select(WithNamesReused);
        return new Space<Query>(
            $"all formulas of up to {Plural.Of(smallSize, "basic symbol")}",
            [.. small.Where(Belongs).Select(AsQuery)],
            random.Where(Belongs).Select(AsQuery),
            query => Shrink(((TemporalQuery)query).Formula, atom).Where(Belongs).Where(IsMonotone).Select(AsQuery));

        bool Belongs(Formula formula) =>
            (mostNodes is null || Trees.Preorder(formula, part => part.Children()).Count() <= mostNodes)
            && formula.FreeVariables().Count == 0
            && TemporalFragments.Contains(language.Name, formula);

        Query AsQuery(Formula formula) => new TemporalQuery(language, formula);
    }

    /// <summary>
    /// A large formula is hardly ever alternation-free by chance. Where a fixpoint alternates, those inside it lose
    /// their free variables.
    /// </summary>
    private static Formula Untangled(Formula formula, Formula atom)
    {
        return formula.Rewrite(part => part is Fixpoint outer && Alternation.Find(outer) is not null
            ? outer with { Body = outer.Body.Rewrite(inner => inner is Fixpoint ? Closed(inner) : inner) }
            : part);

        Formula Closed(Formula part)
        {
            var free = part.FreeVariables();
            return part.Rewrite(leaf => leaf is FixpointVariable(var name) && free.Contains(name) ? atom : leaf);
        }
    }

    /// <summary>
    /// A fixpoint that does not need the outermost variable takes over its name. So the formulas also test that an
    /// inner binder hides an outer one only within its own body.
    /// </summary>
    private static Formula WithNamesReused(Formula formula)
    {
        string first = FixpointScope.Empty.NextVariable;
        return formula is Fixpoint(var extremum, var name, var body) && !formula.FreeVariables().Contains(first)
            ? new Fixpoint(extremum, first, WithNamesReused(body.Rewrite(part =>
                part is FixpointVariable variable && variable.Name == name ? new FixpointVariable(first) : part)))
            : formula.WithChildren([.. formula.Children().Select(WithNamesReused)]);
    }

    /// <summary>A variable that loses its binder may fall to an outer one of the same name, under a negation.</summary>
    private static bool IsMonotone(Formula formula)
    {
        var diagnostics = new DiagnosticBag();
        Positivity.Check(formula, diagnostics);
        return !diagnostics.HasErrors;
    }

    /// <summary>
    /// Replaces some subformula by one inside it or by an atom. A variable may come out free, but never negated.
    /// </summary>
    private static IEnumerable<Formula> Shrink(Formula formula, Formula atom)
    {
        var children = formula.Children();
        var inside = formula
            .Subtrees()
            .Skip(1)
            .Where(part => part.FreeVariables().Count == 0 || !Negates(formula, part));
        var deeper =
            from index in Enumerable.Range(0, children.Length)
            from smaller in Shrink(children[index], atom)
            select formula.WithChildren([.. children[..index], smaller, .. children[(index + 1)..]]);
        return children.Length == 0 ? [] : inside.Append(atom).Concat(deeper);
    }

    /// <summary>Whether a negation or an implication lies on the way from a formula down to a part of it.</summary>
    private static bool Negates(Formula formula, Formula part) => formula.Subtrees().Any(between =>
        between is Not or Compound { Connective: Connective.Implies }
        && between.Children().Any(child => child.Subtrees().Contains(part)));
}
