using Kleene.Core;
using Kleene.Logic;
using Kleene.Logic.Dynamic;
using Kleene.Translations.WithinTemporal;

namespace Kleene.Translations.IndAndLogic;

/// <summary>
/// Dynamic logic in fixpoint logic: <c>&lt;α*&gt;φ</c> is the least R with R = φ or <c>&lt;α&gt;R</c>.
/// </summary>
internal sealed class DynamicToLogic(FreshNames names, Budget budget)
{
    private const int StepsPerCommand = 100;

    private readonly FreeNames free = new();

    public static OpenFormula Translate(OpenFormula formula, Budget budget)
    {
        var translation = new DynamicToLogic(new FreshNames(DynamicFormulas.Variables(formula)), budget);
        var body = FormulaSize.Checked(translation.Translate(formula.Body), budget);
        return formula with { Body = body.Mentioning(DynamicFormulas.Vocabulary(formula.Body).Constants(), body) };
    }

    private Formula Translate(Formula formula) => formula switch
    {
        Modality(Quantifier.Exists, var command, var body) => Reaches(command, Translate(body)),
        Modality(_, var command, var body) => new Not(Reaches(command, new Not(Translate(body)))),
        _ => formula.WithChildren(Array.ConvertAll(formula.Children(), Translate)),
    };

    /// <summary>That some run of a command ends where a formula holds.</summary>
    private Formula Reaches(Command command, Formula goal)
    {
        budget.Spend(StepsPerCommand);
        return command switch
        {
            Update(var variable, var value) => Acceptance.After([variable], [value], goal, names),
            Test(var condition) => Formulas.All([Translate(condition), goal]),
            Sequence(var steps) => steps.Index().Reverse().Aggregate(goal, (later, step) =>
            {
                FormulaSize.Check(operators: 0, depth: step.Index, budget.Limits);
                return Reaches(step.Item, later);
            }),
            Union(var options) => Formulas.Any(options.Select(option => Reaches(option, goal))),
            _ => Repeats((Star)command, goal),
        };
    }

    private Fixpoint Repeats(Star star, Formula goal)
    {
        var changing = Acceptance.AsVariables(
            star.Assigned().Intersect(DynamicFormulas.Needed(star, free.Variables(goal))));
        var again = new FixpointAtom(names.Next("R"), [.. changing]);
        var definition = new Definition(again.Relation, changing, Formulas.Any([goal, Reaches(star.Body, again)]));
        return new Fixpoint(Extremum.Least, [definition], again.Arguments);
    }
}
