using System.Collections.Immutable;
using Kleene.Core;
using Kleene.Logic;
using Kleene.Logic.Dynamic;
using Kleene.Translations.WithinTemporal;

namespace Kleene.Translations.IndAndLogic;

/// <summary>
/// Dynamic logic in fixpoint logic: <c>&lt;α*&gt;φ</c> is the least R with R = φ or <c>&lt;α&gt;R</c>. A procedure
/// has to return, so its relation has twice the columns: the values at the call, and those at the return.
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
        Modality(Quantifier.Exists, var command, var body) => Reaches(command, Translate(body), []),
        Modality(_, var command, var body) => new Not(Reaches(command, new Not(Translate(body)), [])),
        _ => formula.WithChildren(Array.ConvertAll(formula.Children(), Translate)),
    };

    /// <summary>That some run of a command ends where a formula holds.</summary>
    private Formula Reaches(Command command, Formula goal, ImmutableStack<Summary> around)
    {
        budget.Spend(StepsPerCommand);
        return command switch
        {
            Update(var variable, var value) => Acceptance.After([variable], [value], goal, names),
            Test(var condition) => Formulas.All([Translate(condition), goal]),
            Sequence(var steps) => steps.Index().Reverse().Aggregate(goal, (later, step) =>
            {
                FormulaSize.Check(operators: 0, depth: step.Index, budget.Limits);
                return Reaches(step.Item, later, around);
            }),
            Union(var options) => Formulas.Any(options.Select(option => Reaches(option, goal, around))),
            Procedure procedure => Defines(procedure, goal, around),
            ProcedureCall call => Calls(around.First(summary => summary.Procedure == call.Name), goal),
            _ => Repeats((Star)command, goal, around),
        };
    }

    private Fixpoint Repeats(Star star, Formula goal, ImmutableStack<Summary> around)
    {
        var changing = Acceptance.AsVariables(Changed(star, around).Except(Unread(star, goal, around)));
        var again = new FixpointAtom(names.Next("R"), [.. changing]);
        var body = Formulas.Any([goal, Reaches(star.Body, again, around)]);
        return new Fixpoint(Extremum.Least, [new Definition(again.Relation, changing, body)], again.Arguments);
    }

    /// <summary>The least R that has (x, x') if the body leads from x to x', with calls as steps along R.</summary>
    private Formula Defines(Procedure procedure, Formula goal, ImmutableStack<Summary> around)
    {
        var summary = new Summary(procedure.Name, names.Next("R"), Changed(procedure, around));
        var (start, end) = (Acceptance.AsVariables(summary.Variables), Copies(summary.Variables));
        var isAtEnd = Formulas.All(start.Zip(end, (now, then) => new Equality(now, then)));
        var body = Reaches(procedure.Body, isAtEnd, around.Push(summary));
        var definition = new Definition(summary.Relation, [.. start, .. end], body);
        var returns = Returns(summary, goal, arguments => new Fixpoint(Extremum.Least, [definition], arguments));
        return Formulas.Quantify(Quantifier.Exists, Acceptance.AsVariables(Unread(procedure, goal, around)), returns);
    }

    private Formula Calls(Summary summary, Formula goal) =>
        Returns(summary, goal, arguments => new FixpointAtom(summary.Relation, arguments));

    /// <summary>That a procedure leads from the present values to some at which a formula holds.</summary>
    private Formula Returns(Summary summary, Formula goal, Func<ValueList<Term>, Formula> leads)
    {
        var end = Copies(summary.Variables);
        var read = summary.Variables.Zip(end).Where(pair => free.Variables(goal).Contains(pair.First)).ToList();
        var goesOn = Acceptance.After(
            [.. read.Select(pair => pair.First)], [.. read.Select(pair => pair.Second)], goal, names);
        var call = leads([.. Acceptance.AsVariables(summary.Variables), .. end]);
        return Formulas.Quantify(Quantifier.Exists, end, Formulas.All([call, goesOn]));
    }

    private ValueList<Variable> Copies(string[] variables) => Acceptance.AsVariables(variables.Select(names.Next));

    /// <summary>The variables that a command assigns, itself or by calling a procedure around it.</summary>
    private static string[] Changed(Command command, ImmutableStack<Summary> around)
    {
        var called = command.Subtrees().OfType<ProcedureCall>().Select(call => call.Name).ToHashSet();
        var summaries = around.Where(summary => called.Contains(summary.Procedure));
        return [.. command.Assigned().Union(summaries.SelectMany(summary => summary.Variables))];
    }

    /// <summary>
    /// The assigned variables whose present values do not matter, and which may have none. In a procedure all have one.
    /// </summary>
    private IEnumerable<string> Unread(Command command, Formula goal, ImmutableStack<Summary> around) =>
        around.IsEmpty ? command.Assigned().Except(Liveness.Needed(command, free.Variables(goal))) : [];

    /// <summary>The relation that stands for a procedure, and the variables that the procedure can change.</summary>
    private sealed record Summary(string Procedure, string Relation, string[] Variables);
}
