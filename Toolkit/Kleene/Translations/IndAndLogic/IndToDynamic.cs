using Kleene.Core;
using Kleene.Ind;
using Kleene.Ind.Constructions;
using Kleene.Logic;
using Kleene.Logic.Dynamic;
using Kleene.Translations.WithinTemporal;

namespace Kleene.Translations.IndAndLogic;

/// <summary>The stage formulas of section 6 of Harel and Kozen, for finite stages.</summary>
internal static class IndToDynamic
{
    /// <summary>φₖ, which holds of the inputs that are accepted by time k.</summary>
    public static OpenFormula Stage(IndProgram program, int time, Budget budget)
    {
        var flow = new ControlFlow(program.WithoutNot());
        var names = new FreshNames(program.Names());
        string[] saved = [.. flow.Variables.Select(names.Next)];
        Dictionary<(int Statement, int Stage), Formula> known = [];
        var body = FormulaSize.Checked(Phi(0, time), budget);
        return new OpenFormula(
            Acceptance.AsVariables(program.Inputs),
            body.Mentioning(program.Vocabulary().Constants(), DynamicFormulas.Vocabulary(body)));

        Formula Phi(int statement, int stage)
        {
            FormulaSize.Check(known.Count, time - stage, budget.Limits);
            return stage == 0 ? new Truth(false)
                : known.GetValueOrDefault((statement, stage)) ?? (known[(statement, stage)] = Acceptance.Of(
                    flow, statement, (next, variables, terms) => After(variables, terms, Phi(next, stage - 1))));
        }

        Formula After(ValueList<string> variables, ValueList<Term> terms, Formula body) => (variables, body) switch
        {
            ([], _) or (_, Truth) => body,
            ([var only], _) => new Modality(Quantifier.Exists, new Update(only, terms[0]), body),
            _ => new Modality(Quantifier.Exists, Simultaneously(variables, terms), body),
        };

        Sequence Simultaneously(ValueList<string> variables, ValueList<Term> terms) => new(
        [
            .. terms.Select((term, place) => new Update(saved[place], term)),
            .. variables.Select((variable, place) => new Update(variable, new Variable(saved[place]))),
        ]);
    }
}
