using System.CommandLine;
using System.Text.Json;
using Kleene.Commands;
using Kleene.Core;
using Kleene.Courseware.Authoring;
using Kleene.Courseware.Grading;
using Kleene.Drawing;

namespace Kleene.Playground.Commands;

/// <summary>Grades one answer as <c>kleene grade</c> does, and adds what a page draws and underlines.</summary>
internal sealed class AnswerCommand : Subcommand
{
    private readonly Argument<string> exerciseFile = new("EXERCISE");
    private readonly Argument<string> answerFile = new("ANSWER");
    private readonly Option<bool> onlyForm = Flags.Switch("--form", "Check the form, and not the meaning.");

    public AnswerCommand()
        : base("answer", "Grades an answer to an exercise.", "reset.md reset.ctl")
    {
        Arguments.Add(exerciseFile);
        Arguments.Add(answerFile);
        Options.Add(onlyForm);
    }

    public override ExitStatus Execute(Invocation invocation)
    {
        if (invocation.Read(invocation.Get(exerciseFile)) is not { } source
            || ExerciseReader.Read(source, Limits.Default, invocation.Diagnostics) is not { } exercise
            || invocation.Read(invocation.Get(answerFile)) is not { } answer)
        {
            return ExitStatus.BadInput;
        }

        // Of an answer to a handout only the form is judged.
        var grade = Grader.Grade(invocation.Get(onlyForm) ? exercise with { IsHandout = true } : exercise, answer);
        invocation.WriteJson(json => WriteMembers(json, SelfCheck.Of(exercise, grade)));
        return ExitStatus.Done;
    }

    private static void WriteMembers(Utf8JsonWriter json, Grade grade)
    {
        json.WriteString("outcome", grade.Outcome.ToString().ToLowerInvariant());
        json.WriteNumber("score", grade.Score);
        json.WriteNumber("max", grade.Max);
        json.WriteString("feedback", grade.Feedback);
        json.WriteString("picture", grade.Diagram is { } diagram ? SvgWriter.Write(diagram) : null);
        Diagnostic[] mistakes = grade.Mistake is var (name, span) ? [new(Severity.Warning, "", span, name, "")] : [];
        Reply.WriteMarks(json, [.. grade.Diagnostics, .. mistakes]);
    }
}
