using System.CommandLine;
using Kleene.Core;
using Kleene.Courseware.Exercises;
using Kleene.Courseware.Platforms;
using Kleene.Courseware.Workspaces;

namespace Kleene.Commands.Exercises;

internal sealed class StartCommand : WorkspaceCommand
{
    private readonly Argument<string> source = new("EXERCISES")
    {
        Description = "A file or folder of exercises. [default: the built-in course]",
        DefaultValueFactory = _ => "",
    };

    private readonly Option<string?> student = new("--student")
    {
        Description = "Your name, for exercises that differ from student to student.",
        HelpName = "NAME",
    };

    public StartCommand()
        : base("start", "Makes a workspace with a file for each answer. It never overwrites one.", "week1/")
    {
        Arguments.Add(source);
        Options.Add(student);
    }

    protected override ExitStatus Run(Invocation invocation)
    {
        string root = FolderOf(invocation) ?? StudentWorkspace.UsualName;
        string path = invocation.Get(source);

        // Starting again without a path restores what is missing, and does not add the built-in course.
        IReadOnlyList<Exercise>? exercises = path.Length > 0 ? Load(path, invocation)
            : StudentWorkspace.IsAt(root) ? []
            : Load(null, invocation);
        if (exercises is null
            || !Secrets.AreKept(exercises, invocation.Diagnostics)
            || StudentWorkspace.Start(
                root,
                exercises,
                path,
                invocation.Get(student),
                invocation.Limits,
                invocation.Diagnostics,
                invocation.Files)
                is not var (workspace, created))
        {
            return ExitStatus.BadInput;
        }

        Refresh(workspace);
        var view = new WorkspaceView(invocation, workspace);
        int kept = workspace.Exercises.Count - created;
        if (invocation.WantsJson)
        {
            invocation.WriteJson(json =>
            {
                json.WriteString("workspace", Path.GetFullPath(root));
                json.WriteNumber("created", created);
                json.WriteNumber("kept", kept);
                view.WriteNext(json);
            });
            return ExitStatus.Done;
        }

        invocation.WriteLine(
            $"{WorkspaceView.Near(root)} has {Plural.Of(workspace.Exercises.Count, "exercise")}: "
            + $"{Plural.Of(created, "file")} made, {kept} kept.");
        if (workspace.Exercises.Any(exercise => exercise is { IsSeeded: true, Student: "" }))
        {
            invocation.WriteLine("Some differ from student to student. To hand them in, start again with --student NAME.");
        }

        view.ShowNext();
        string flag = StudentWorkspace.Around(".") == Path.GetFullPath(root).TrimEnd(Path.DirectorySeparatorChar)
            ? ""
            : " in that folder";
        invocation.WriteLine($"Run 'kleene exercises watch'{flag} to have each answer checked when you save it.");
        return ExitStatus.Done;
    }
}
