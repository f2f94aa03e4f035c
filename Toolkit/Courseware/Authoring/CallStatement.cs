using System.Text.RegularExpressions;
using Kleene.Checking.Horn.Calls;
using Kleene.Core;
using Kleene.Courseware.Exercises;
using Kleene.Courseware.Grading.Prolog;
using Kleene.Horn;

namespace Kleene.Courseware.Authoring;

internal static partial class CallStatement
{
    /// <summary>
    /// The sentences that tell a student which calls are made. Empty in a handout, whose prose has them.
    /// </summary>
    public static string Of(Exercise exercise)
    {
        if (!CallRules.ApplyTo(exercise) || exercise.IsHandout || PrologStandard.PlanOf(exercise) is not { } plan)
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
            rules.CountsOutput
                ? "What it writes, up to its first answer or until it fails, must be exactly as asked. "
                    + "Only spaces at the end of a line and line breaks at the very end do not count."
                : null,
        ];
        return string.Join(' ', sentences.OfType<string>());
    }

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
}
