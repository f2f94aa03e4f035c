using Kleene.Core;
using Kleene.Temporal;
using Kleene.Temporal.Engines;

namespace Kleene.Translations.WithinTemporal;

/// <summary>
/// On total structures the mu-calculus subsumes LTL and CTL*: section 2 of Gottlob, Grädel and Veith. <c>E f</c> says
/// that an automaton for f accepts some path, and <c>A f</c> is <c>!E !f</c>. To the automaton, the state formulas
/// inside f are atoms. They are translated first, and are closed.
/// </summary>
internal static class CtlStarToMu
{
    public static Formula Translate(Formula formula, Budget budget)
    {
        if (TemporalFragments.Contains(TemporalFragments.Ctl, formula))
        {
            return CtlToMu.Translate(formula, budget);
        }

        var quantified = IsPathFormula(formula) ? new PathQuantification(Quantifier.Every, formula) : formula;
        var variables = new FreshNames([]);
        var result = quantified.Rewrite(part => part switch
        {
            PathQuantification(Quantifier.Some, var path) => SomePath(path),
            PathQuantification(_, var path) => !SomePath(!path),
            _ => part,
        });
        return FormulaSize.Checked(NegationNormalForm.Of(result), budget);

        Formula SomePath(Formula path)
        {
            List<Formula> atoms = [];
            var automaton = new LabelledAutomaton(WithNumberedAtoms(path, atoms), atoms, budget);
            return FormulaSize.Checked(new AcceptedPaths(automaton, variables, budget).FromStart(), budget);
        }
    }

    /// <summary>Replaces each largest state formula by a proposition, named after its place among the atoms.</summary>
    private static Formula WithNumberedAtoms(Formula path, List<Formula> atoms)
    {
        if (path is Truth or Not || IsPathFormula(path))
        {
            return path.WithChildren([.. path.Children().Select(child => WithNumberedAtoms(child, atoms))]);
        }

        if (!atoms.Contains(path))
        {
            atoms.Add(path);
        }

        return new Proposition(LabelledAutomaton.NameOfAtom(atoms.IndexOf(path)));
    }

    private static bool IsPathFormula(Formula formula) =>
        formula.ThroughConnectives().Any(part => part is UnaryTemporal or BinaryTemporal);
}
