using System.Text.Json;
using Kleene.Commands.Views;
using Kleene.Core;
using Kleene.Courseware.Authoring;
using Kleene.Courseware.Exercises;
using Kleene.Courseware.Grading;
using Kleene.Courseware.Workspaces;

namespace Kleene.Commands.Exercises;

/// <summary>Shows a student grades, and what to do next.</summary>
internal sealed class WorkspaceView(Invocation invocation, StudentWorkspace workspace)
{
    /// <summary>The points of graded exercises are not known here, and so are left out.</summary>
    public string Tally
    {
        get
        {
            Exercise[] practice = [.. workspace.Exercises.Where(exercise => !exercise.IsHandout)];
            double score = practice.Sum(exercise => workspace.Progress[exercise.Id].Score);
            double byHand = practice.Sum(exercise => exercise.ManualPoints);
            string points = practice.Length == 0
                ? ""
                : $"; {score:0.###} of {practice.Sum(e => e.Points):0.###} points"
                    + (byHand > 0 ? $", of which a teacher marks {byHand:0.###}" : "");
            return $"{workspace.Exercises.Count(workspace.IsDone)} of {workspace.Exercises.Count} done{points}.";
        }
    }

    public static string StateOf(Exercise exercise, StudentWorkspace workspace) =>
        workspace.Progress[exercise.Id].Outcome switch
        {
            Outcome.Missing => "to do",
            Outcome.Undecided when workspace.IsDone(exercise) => "ready",
            var outcome => outcome.InLowerCase(),
        };

    /// <summary>A path as it is typed from the current folder, unless it lies elsewhere.</summary>
    public static string Near(string path) =>
        Path.GetRelativePath(".", path) is var near && !near.StartsWith("..", StringComparison.Ordinal) ? near : path;

    /// <summary>After a success it moves on to the next statement; with no answer yet it shows this one's.</summary>
    public void Show(IReadOnlyList<(Exercise Exercise, Grade Grade)> results)
    {
        if (invocation.WantsJson)
        {
            invocation.WriteJson(json =>
            {
                json.WriteObjects("exercises", results, result => WriteMembers(json, result.Exercise, result.Grade));
                WriteNext(json);
            });
            return;
        }

        foreach (var (exercise, grade) in results)
        {
            invocation.WriteLine($"{exercise.AnswerFileName}: {grade.Feedback}");
            invocation.WriteLine(grade.Diagram is null ? "" : $"\nDrawn in {Near(workspace.PictureOf(exercise))}\n");
        }

        invocation.WriteLine(Tally);
        if (results.All(result => workspace.IsDone(result.Exercise)))
        {
            ShowNext();
        }
        else if (results is [(var only, { Outcome: Outcome.Missing })])
        {
            ShowStatement(only);
        }
    }

    public void ShowNext()
    {
        if (workspace.Current is { } next)
        {
            ShowStatement(next);
        }
        else
        {
            invocation.WriteLine(workspace.Exercises.Any(exercise => exercise.IsHandout)
                ? "Every answer is ready to hand in. Only the teacher can tell whether a graded one is right."
                : "Every exercise is done.");
        }
    }

    public void WriteNext(Utf8JsonWriter json)
    {
        if (workspace.Current is not { } next)
        {
            json.WriteNull("next");
            return;
        }

        json.WriteStartObject("next");
        json.WriteString("id", next.Id);
        json.WriteString("title", next.Title);
        json.WriteString("statement", next.Statement);
        json.WriteString("file", next.AnswerFileName);
        json.WriteEndObject();
    }

    private void ShowStatement(Exercise exercise) => invocation.WriteLine(
        $"\n# {exercise.Title}\n\n{exercise.Statement}\nAnswer in {Near(workspace.AnswerOf(exercise))}"
        + (exercise.Primer is null ? "" : $"\nThe topic's primer is in {Near(workspace.StatementOf(exercise))}"));

    private void WriteMembers(Utf8JsonWriter json, Exercise exercise, Grade grade)
    {
        json.WriteString("id", exercise.Id);
        json.WriteString("outcome", grade.Outcome.InLowerCase());
        json.WriteBoolean("done", workspace.IsDone(exercise));
        json.WriteNumber("score", grade.Score);
        json.WriteNumber("max", grade.Max);
        json.WriteString("feedback", grade.Feedback);
        json.WriteObjects("parts", grade.Parts, part =>
        {
            json.WriteString("name", part.Name);
            json.WriteString("outcome", part.Grade.Outcome.InLowerCase());
            json.WriteNumber("score", part.Grade.Score);
            json.WriteNumber("max", part.Points);
        });
        if (grade.Mistake is var (name, span))
        {
            json.WriteStartObject("mistake");
            json.WriteString("name", name);
            json.WriteNumber("line", span.Line);
            json.WriteNumber("column", span.Column);
            json.WriteEndObject();
        }

        if (grade.Diagram is not null)
        {
            json.WriteString("picture", Path.GetFullPath(workspace.PictureOf(exercise)));
        }
    }
}
