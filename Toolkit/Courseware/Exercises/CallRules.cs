using System.Text.RegularExpressions;
using Kleene.Checking.Horn.Calls;
using Kleene.Core;
using Kleene.Courseware.Exercises.Reading;
using Kleene.Courseware.Grading.Prolog;
using Kleene.Horn;

namespace Kleene.Courseware.Exercises;

/// <summary>What the front matter says about the calls that are made of a Prolog answer.</summary>
internal sealed partial record CallRules
{
    public static IReadOnlyList<string> Keys { get; } = ["modes", "precondition", "ordered", "repeats"];

    /// <summary>Empty if the solution decides them.</summary>
    public IReadOnlyList<Mode> Modes { get; init; } = [];

    public SourceSpan PlaceOfModes { get; init; }

    public Item? Precondition { get; init; }

    public bool CountsOrder { get; init; }

    public bool CountsRepeats { get; init; }

    /// <summary>Whether an exercise's answers are Prolog programs, which are judged by calling them.</summary>
    public static bool ApplyTo(Exercise exercise) =>
        exercise is { Language.Extension: ".pl", AsksForModel: false, Kind: not ExerciseKind.Predict };

    public static CallRules Read(FrontMatter keys, DiagnosticBag diagnostics)
    {
        // YAML splits an unquoted total(+,-) at its comma, so the pieces are put together again.
        string written = string.Join(',', keys.List("modes").Select(item => item.Text));
        var modes = WrittenMode().Matches(written).Select(mode => mode.Groups["sign"].Captures).ToList();
        if (WrittenMode().Replace(written, "").Any(rest => rest is not (',' or ' ')))
        {
            diagnostics.WrongValue(
                keys["modes"]!.Key.Span,
                    "modes such as [\"total(+,-)\"], with + for what is given and - for what is computed");
        }

        return new CallRules
        {
            Modes = [.. modes.SelectMany(signs => Expanded(string.Concat(signs))).Distinct()],
            PlaceOfModes = keys["modes"]?.Key.Span ?? default,
            Precondition = keys.Scalar("precondition"),
            CountsOrder = keys.Flag("ordered"),
            CountsRepeats = keys.Flag("repeats"),
        };
    }

    /// <summary>
    /// The sentences that tell a student which calls are made. Empty in a handout, whose prose has them.
    /// </summary>
    public static string Describe(Exercise exercise)
    {
        if (!ApplyTo(exercise) || exercise.IsHandout || PrologStandard.PlanOf(exercise) is not { } plan)
        {
            return "";
        }

        var rules = exercise.Calls;
        string[] modes = [.. plan.Modes.Select(mode => $"`{Written(mode, plan)}`")];
        string?[] sentences =
        [
            plan.Goal.Arity == 0 ? $"Your program is called as {modes[0]}."
                : $"Your program is called as {string.Join(" and as ", modes)}, "
                    + "where `+` marks an argument that is given"
                    + (plan.Computes ? " and `-` one that it must compute." : "."),
            plan.Computes ? "Where it computes, it must give all the answers and then end." : null,
            rules.Precondition is { } precondition
                ? $"Every call `{plan.Goal.Question.Goal}` meets `{precondition.Text}`."
                : null,
            plan.AvoidsCycles ? "The facts that it is given have no cycle." : null,
            rules.CountsOrder ? "The order of the answers counts." : null,
            rules.CountsRepeats ? "It counts how often each answer is given." : null,
        ];
        return string.Join(' ', sentences.OfType<string>());
    }

    /// <summary>A <c>?</c> stands for both signs. More than a few of them are taken for <c>-</c>.</summary>
    private static IEnumerable<Mode> Expanded(string signs) =>
        signs.IndexOf('?') is >= 0 and var place && signs.Count('?') <= 4
            ? "-+".SelectMany(sign => Expanded(signs.Remove(place, 1).Insert(place, $"{sign}")))
            : [new Mode(signs.Replace('?', '-'))];

    private static string Written(Mode mode, CallPlan plan)
    {
        var printer = new TermPrinter(Operators.Standard);
        foreach (var (place, variable) in plan.Goal.Question.Variables.Index())
        {
            printer.Names[variable] = $"_{place}_";
        }

        return Place().Replace(printer.Print(plan.Goal.Question.Goal), found =>
        {
            int place = (int)Elements.AsInteger(found.Groups[1].Value)!;
            return $"{mode.Signs[place]}{plan.Types.Arguments[place].Name()}";
        });
    }

    [GeneratedRegex(@"\b_([0-9]+)_\b")]
    private static partial Regex Place();

    [GeneratedRegex(@"\w*\( *(?<sign>[-+?])\w* *(?:, *(?<sign>[-+?])\w* *)*\)|(?<sign>[-+?])+")]
    private static partial Regex WrittenMode();
}
