using System.CommandLine;
using Kleene.Commands.Views;
using Kleene.Core;
using Kleene.Courseware.Exercises;
using Kleene.Courseware.Workspaces;

namespace Kleene.Commands.Exercises;

internal sealed class ListCommand : WorkspaceCommand
{
    private readonly Argument<string> source = new("EXERCISES")
    {
        Description = "A file or folder of exercises. [default: the workspace, or else the built-in course]",
        DefaultValueFactory = _ => "",
    };

    public ListCommand()
        : base("list", "Lists the exercises, and in a workspace your progress.", "--format json") =>
        Arguments.Add(source);

    protected override ExitStatus Run(Invocation invocation)
    {
        string? path = invocation.Get(source) is [_, ..] given ? given : null;
        string? root = path is null ? FolderOf(invocation) : StudentWorkspace.IsAt(path) ? path : null;
        var workspace = root is null ? null : Open(invocation);
        if ((root is null ? Load(path, invocation) : workspace?.Exercises) is not { } exercises)
        {
            return ExitStatus.BadInput;
        }

        if (workspace is not null)
        {
            Refresh(workspace);
        }

        if (invocation.WantsJson)
        {
            WriteJson(invocation, exercises, workspace);
        }
        else
        {
            WriteText(invocation, exercises, workspace);
        }

        return ExitStatus.Done;
    }

    private static void WriteText(Invocation invocation, IReadOnlyList<Exercise> exercises, StudentWorkspace? workspace)
    {
        int width = exercises.Select(exercise => exercise.AnswerFileName.Length).DefaultIfEmpty().Max();
        foreach (var exercise in exercises)
        {
            string mark = workspace is null ? ""
                : $"{(exercise == workspace.Current ? '>' : ' ')} {WorkspaceView.StateOf(exercise, workspace),-10}";
            invocation.WriteLine($"{mark}{exercise.AnswerFileName.PadRight(width)}  {exercise.Title}");
        }

        double max = exercises.Sum(exercise => exercise.Points);
        invocation.WriteLine(workspace is null
            ? $"\n{Plural.Of(exercises.Count, "exercise")}; {max:0.###} points."
            : $"\n{new WorkspaceView(invocation, workspace).Tally}");
    }

    private static void WriteJson(
        Invocation invocation, IReadOnlyList<Exercise> exercises, StudentWorkspace? workspace) =>
        invocation.WriteJson(json =>
        {
            json.WriteObjects("exercises", exercises, exercise =>
            {
                var standing = workspace?.Progress[exercise.Id] ?? new Standing();
                json.WriteString("id", exercise.Id);
                json.WriteString("title", exercise.Title);
                json.WriteString("language", exercise.LanguageName);
                json.WriteString("kind", exercise.Kind.InLowerCase());
                json.WriteString("file", exercise.AnswerFileName);
                json.WriteBoolean("graded", exercise.IsGraded);
                json.WriteNumber("max", exercise.Points);
                json.WriteNumber("hints", exercise.Hints.Count);
                json.WriteObjects("parts", exercise.Parts, part =>
                {
                    json.WriteString("name", part.PartName);
                    json.WriteString("kind", part.Kind.InLowerCase());
                    json.WriteNumber("max", part.Points);
                });
                if (workspace is not null)
                {
                    json.WriteString("outcome", standing.Outcome.InLowerCase());
                    json.WriteBoolean("done", workspace.IsDone(exercise));
                    json.WriteNumber("score", standing.Score);
                    json.WriteNumber("hintsTaken", standing.Hints);
                }
            });
        });
}
