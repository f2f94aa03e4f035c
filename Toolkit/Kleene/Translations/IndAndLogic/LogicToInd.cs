using Kleene.Core;
using Kleene.Ind;
using Kleene.Logic;

namespace Kleene.Translations.IndAndLogic;

/// <summary>
/// Theorem 2 and section 7 of Harel and Kozen: a program that accepts the tuples which satisfy a formula. Without
/// fixpoints it is loop-free. With them it need not halt on the other tuples.
/// </summary>
internal static class LogicToInd
{
    public static IndProgram Translate(OpenFormula formula, Budget budget)
    {
        var body = new Unshadowing(new FreshNames(NamesIn(formula))).Apply(formula.Body);
        var induction = new FlatInduction(NamesIn(formula with { Body = body }), budget);
        return new ProgramWriter(induction, budget)
            .Write(induction.Translate(body, sign: true, KnownRelations.Empty), formula.Columns, body.Constants());
    }

    private static IEnumerable<string> NamesIn(OpenFormula formula) => formula.Body.Subtrees()
        .SelectMany(part => part switch
        {
            Quantification quantification => quantification.Variables,
            Fixpoint fixpoint => fixpoint.Definitions.SelectMany(definition => definition.Variables),
            _ => [],
        })
        .Concat(formula.Columns)
        .Names();
}
