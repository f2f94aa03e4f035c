using CsCheck;
using Kleene.Languages;
using Kleene.Temporal;

namespace Kleene.Benchmarks.Fixpoints;

/// <summary>
/// Pairs of formulas with up to four nested fixpoints, whose variables need not be guarded. Both come from one formula,
/// by a law of fixpoints or by a small change.
/// </summary>
internal sealed class FormulaPairs(PCG random)
{
    private static readonly Formula P = new Proposition("p");
    private static readonly Formula Q = new Proposition("q");

    private int binders;

    /// <summary>A pair, and whether only laws were applied.</summary>
    public GeneratedPair Next()
    {
        binders = 0;
        var formula = Draw(size: 7 + (int)random.Next(10), variables: []);
        bool isEqual = random.Next(2) == 0;
        var first = random.Next(2) == 0 ? formula : Changed(formula, Laws);
        return new GeneratedPair(Read(first), Read(Changed(formula, isEqual ? Laws : Mutants)), isEqual)
        {
            Classes = random.Next(4) == 0 && formula.Actions().Contains("e") ? ["total(e)"] : [],
        };
    }

    private static Query Read(Formula formula) => Language.Named("mu").Parse($"{formula}");

    private static Formula Substituted(Formula formula, string variable, Formula value) =>
        formula.Rewrite(part => part is FixpointVariable(var name) && name == variable ? value : part);

    private static IEnumerable<Formula> Laws(Formula part)
    {
        if (part is Fixpoint(var extremum, var x, var body) fixpoint)
        {
            var own = new FixpointVariable(x);
            var twin = new FixpointVariable($"{x}a");
            bool isLeast = extremum == Extremum.Least;
            yield return Substituted(body, x, fixpoint);
            yield return fixpoint with { Body = Substituted(body, x, body) };
            yield return fixpoint with { Body = Substituted(body, x, isLeast ? own & fixpoint : own | fixpoint) };
            yield return fixpoint with { Body = isLeast ? own | body : own & body };
            yield return fixpoint with
            {
                Body = new Fixpoint(extremum, twin.Name, Substituted(body, x, isLeast ? own | twin : own & twin)),
            };
        }
        else if (part is Modality(var quantifier, _, var operand) step)
        {
            yield return quantifier == Quantifier.Some
                ? step with { Operand = operand & P } | step with { Operand = operand & !P }
                : step with { Operand = operand | P } & step with { Operand = operand | !P };
        }
        else if (part is Compound(var connective, var left, var right))
        {
            yield return connective == Connective.And
                ? (left & Q & right) | (left & !Q & right)
                : left | (part & right);
        }
    }

    private static IEnumerable<Formula> Mutants(Formula part) => part switch
    {
        Fixpoint(_, _, Fixpoint inner) outer =>
            [inner with { Body = outer with { Body = inner.Body } }, outer with { Extremum = outer.Extremum.Dual() }],
        Fixpoint fixpoint => [fixpoint with { Extremum = fixpoint.Extremum.Dual() }],
        Modality step =>
            [step with { Quantifier = step.Quantifier.Dual() }, step.Operand, step with { Operand = step }],
        Compound(var connective, var left, var right) => [connective == Connective.And ? left | right : left & right],
        _ => [],
    };

    private Formula Changed(Formula formula, Func<Formula, IEnumerable<Formula>> changes)
    {
        var (old, replacement) =
            Among([.. from part in formula.Subtrees() from change in changes(part) select (part, change)]);
        return Replaced(formula);

        Formula Replaced(Formula part) =>
            ReferenceEquals(part, old) ? replacement : part.WithChildren([.. part.Children().Select(Replaced)]);
    }

    private Formula Draw(int size, Formula[] variables)
    {
        if (size == 1)
        {
            return Among([P, !P, Q, .. variables, .. variables]);
        }

        if (binders < 4 && size > 3 && (variables is [] || random.Next(3) == 0))
        {
            var variable = new FixpointVariable($"X{binders++}");
            var extremum = Among([Extremum.Least, Extremum.Greatest]);
            return new Fixpoint(extremum, variable.Name, Draw(size - 1, [.. variables, variable]));
        }

        if (size == 2 || random.Next(4) == 0)
        {
            var action =
                random.Next(8) == 0 ? Among<ActionFormula>([new NamedAction("a"), new ActionTruth(true)]) : null;
            var quantifier = Among([Quantifier.Some, Quantifier.Every]);
            return new Modality(quantifier, action ?? NamedAction.Default, Draw(size - 1, variables));
        }

        int share = 1 + (int)random.Next((uint)size - 2);
        return new Compound(
            Among([Connective.And, Connective.Or]), Draw(share, variables), Draw(size - 1 - share, variables));
    }

    private T Among<T>(T[] choices) => choices[random.Next((uint)choices.Length)];
}
