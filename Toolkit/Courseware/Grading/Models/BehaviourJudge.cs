using System.Text.RegularExpressions;
using Kleene.Core;
using Kleene.Courseware.Exercises;
using Kleene.Languages;
using Kleene.ModelChecking;
using Kleene.ModelChecking.Smv;
using Kleene.Temporal;

namespace Kleene.Courseware.Grading.Models;

/// <summary>Grades an SMV model by whether it has the runs of the solution, as seen on some variables.</summary>
internal sealed class BehaviourJudge(Exercise exercise) : Judge(exercise)
{
    private const int MostLinesOfRun = 40;

    private KripkeStructure Hidden => field ??= InputException.Require(bag => Explore(Exercise.Solutions[0], [], bag)).Model;

    private ILookup<string, string> HiddenValues => field ??= Enumerable.Range(0, Exercise.IsHandout ? 0 : Hidden.States.Count)
        .SelectMany(state => Hidden.DescribeState!(state)).Distinct().ToLookup(one => one.Variable, one => one.Value);

    /// <exception cref="InputException">The solution has a mistake.</exception>
    public void CheckQuestion(DiagnosticBag diagnostics)
    {
        if (Exercise.IsHandout)
        {
            return;
        }

        var solution = Exercise.Solutions[0];
        if (Hidden.Initial.Count == 0 || Exercise.Observed.Except(VariablesOf(Hidden)).Any())
        {
            diagnostics.CannotAsk(
                solution, "this model has no state, or lacks a variable of 'observe'", "Declare each under VAR.");
        }
        else
        {
            InputException.Require(bag => Read(solution, new Budget(Limits), bag));
        }
    }

    public override IEnumerable<Problem> Faults() => Read(Exercise.Solutions[0], new Budget(Limits), new())!.HasRun
        ? []
        : [new Problem(Exercise.Solutions[0].Line(0), "this solution has no infinite run")];

    public override Grade Grade(SourceText answer)
    {
        var (diagnostics, budget) = (new DiagnosticBag(), new Budget(Limits));
        Exercise.Form.CheckForbidden(Grader.WordsOf(Exercise, answer), Exercise.Language, diagnostics);
        if (Read(answer, budget, diagnostics) is not { } own || diagnostics.HasErrors)
        {
            return Invalid(diagnostics);
        }

        if (Exercise.IsHandout)
        {
            return Withheld();
        }

        if (!own.HasRun)
        {
            return Wrong("the model has no infinite run.", Foreseen(answer), ["'kleene verify' shows where it stops."]);
        }

        if (Behaviour.Between(own, Read(Exercise.Solutions[0], budget, new())!, budget) is not var (seen, isOwn))
        {
            return Correct($"decided by comparing all runs on {string.Join(", ", Exercise.Observed)}.");
        }

        if (Exercise.Solutions.Skip(1).Any(other => SameMeaning(answer, other)))
        {
            return Undecided("the exercise has two solutions that differ. A teacher must look at it.");
        }

        var lines = seen.Select((state, at) => $"{at + 1,2}  {state}").ToList();
        lines = lines.Count <= MostLinesOfRun ? lines : [.. lines[..(MostLinesOfRun / 2)], " …", .. lines[^(MostLinesOfRun / 2)..]];
        string last = seen.Count == 1 ? "start in this state" : "take the last step";
        return Wrong(
            isOwn ? "your model has a behaviour that it should not have." : "your model lacks a behaviour.",
            Foreseen(answer),
            [
                $"The shortest that shows it:\n{Feedback.Indented(lines, lines.Count)}\n"
                + (isOwn ? $"Your model can {last}, and should not." : $"Your model cannot {last}, and should."),
            ]);
    }

    public override bool SameMeaning(SourceText one, SourceText other)
    {
        var budget = new Budget(Limits);
        return Read(one, budget, new()) is { } first
            && Read(other, budget, new()) is { } second
            && Behaviour.Between(first, second, budget) is null;
    }

    protected override IEnumerable<Edit> Mutations(TokenizedText solution) => SmvJudge.WrongConditions(solution);

    private static IEnumerable<string> VariablesOf(KripkeStructure model) =>
        model.States.Count == 0 ? [] : model.DescribeState!(0).Select(one => one.Variable);

    /// <summary>With a formula given, the model's own specifications are left alone.</summary>
    private VerificationTask? Explore(SourceText model, string[] conditions, DiagnosticBag diagnostics) => SmvReader.Read(
        model, [.. conditions.Append("TRUE").Select(text => new SourceText("observe", text))], new(Limits), diagnostics);

    /// <summary>An observed name that is no variable is a definition, and is tested for each value of the solution.</summary>
    private Behaviour? Read(SourceText text, Budget budget, DiagnosticBag diagnostics)
    {
        if (Explore(text, [], diagnostics)?.Model is not { } model)
        {
            return null;
        }

        var words = Grader.WordsOf(Exercise, text);
        if (model.Justice.Count + model.Compassion.Count > 0)
        {
            string keyword = words.All.Select(word => word.Text)
                .FirstOrDefault(word => word is "FAIRNESS" or "JUSTICE" or "COMPASSION", "FAIRNESS");
            diagnostics.ForbiddenWord(words.PlaceOf(keyword), keyword);
            return null;
        }

        string[] defined = model.States.Count == 0 ? [] : [.. Exercise.Observed.Except(VariablesOf(model))];
        var tests = defined.SelectMany(name => ValuesOf(name, text).Select(value => (Name: name, Value: value))).ToList();
        string[] conditions = [.. tests.Select(one => $"{one.Name} = {one.Value}"), .. defined.Select(n => $"{n} = {n}")];
        var task = defined.Length == 0 ? new VerificationTask(model, []) : Explore(text, conditions, new DiagnosticBag());
        if (task is null || task.Model.StepPropositions.Count > 0)
        {
            diagnostics.NotObservable(text, defined);
            return null;
        }

        return new Behaviour(task.Model, Observe, budget);

        string Observe(int state)
        {
            var values = task.Model.DescribeState!(state).ToDictionary(
                one => one.Variable, one => Vocabulary.Meant(one.Value, HiddenValues[one.Variable]) ?? one.Value);
            foreach (var ((name, value), test) in tests.Zip(task.Specifications))
            {
                if (task.Model.Holds(test.Formula.Propositions().Single(), state, edge: 0))
                {
                    values[name] = value;
                }
            }

            return string.Join(", ", Exercise.Observed.Select(name => $"{name} = {values.GetValueOrDefault(name, "another value")}"));
        }
    }

    /// <summary>A symbol that a model does not spell is no value of it.</summary>
    private IEnumerable<string> ValuesOf(string variable, SourceText model) =>
        HiddenValues[variable]
            .Where(value => value is "TRUE" or "FALSE" || Elements.AsInteger(value) is not null
                || Regex.IsMatch(
                    model.Text, $@"(?<!--.*)\b{Regex.Escape(value)}\b"));
}
