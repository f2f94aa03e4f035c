using Kleene.Core;
using Kleene.Temporal;

namespace Kleene.Translations.WithinTemporal;

/// <summary>
/// On total structures the mu-calculus subsumes CTL: section 2 and Example 9 of Gottlob, Grädel and Veith. Each
/// operator solves its own expansion law, such as <c>AF p = p | []AF p</c>: least if something must happen, greatest if
/// nothing need. The operands are closed, so the result is alternation-free. A window applies the law once for each
/// step.
/// </summary>
internal sealed class CtlToMu(Budget budget)
{
    private const int StepsPerPosition = 100;

    private readonly FreshNames variables = new([]);

    public static Formula Translate(Formula formula, Budget budget) =>
        FormulaSize.Checked(formula.Rewrite(new CtlToMu(budget).Expand), budget);

    private Formula Expand(Formula formula) => formula switch
    {
        PathQuantification(var paths, UnaryTemporal(UnaryTense.Next, var p, _)) => Next(paths, p),
        PathQuantification(var paths, UnaryTemporal(var tense, var q, var window)) => tense == UnaryTense.Finally
            ? Solve(Extremum.Least, Or, q, window, onwards: later => Next(paths, later))
            : Solve(Extremum.Greatest, And, q, window, onwards: later => Next(paths, later)),
        PathQuantification(var paths, BinaryTemporal(BinaryTense.Release, var p, var q, var window)) =>
            Solve(Extremum.Greatest, And, q, window, later => Or(p, Next(paths, later))),
        PathQuantification(var paths, BinaryTemporal(BinaryTense.WeakUntil, var p, var q, _)) =>
            Solve(Extremum.Greatest, Or, q, null, later => And(p, Next(paths, later))),
        PathQuantification(var paths, BinaryTemporal(BinaryTense.Until, var p, var q, var window)) =>
            Solve(Extremum.Least, Or, q, window, later => And(p, Next(paths, later))),
        _ => formula,
    };

    /// <summary>Solves the law Z = join(q, onwards(Z)).</summary>
    private Formula Solve(
        Extremum extremum,
        Func<Formula, Formula, Formula> join,
        Formula q,
        Window? window,
        Func<Formula, Formula> onwards)
    {
        if (window is not var (from, to))
        {
            string variable = variables.Next("Z");
            return new Fixpoint(extremum, variable, join(q, onwards(new FixpointVariable(variable))));
        }

        int mostDepth = FormulaSize.MostDepth(budget.Limits);
        var rest = to <= mostDepth ? q : throw TranslationErrors.FormulaTooDeep(mostDepth);
        for (int position = to - 1; position >= 0; position--)
        {
            budget.Spend(StepsPerPosition);
            rest = position >= from ? join(q, onwards(rest)) : onwards(rest);
        }

        return rest;
    }

    private static Compound And(Formula left, Formula right) => new(Connective.And, left, right);

    private static Compound Or(Formula left, Formula right) => new(Connective.Or, left, right);

    private static Modality Next(Quantifier paths, Formula operand) => new(paths, NamedAction.Default, operand);
}
