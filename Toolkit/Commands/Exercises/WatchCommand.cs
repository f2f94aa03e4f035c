using Kleene.Courseware.Exercises;
using Kleene.Courseware.Grading;
using Kleene.Courseware.Workspaces;

namespace Kleene.Commands.Exercises;

/// <summary>
/// It polls, since notices of change are lost on network drives and with editors that save by renaming.
/// </summary>
internal sealed class WatchCommand() : WorkspaceCommand(
    "watch", "Checks each answer when you save it, and moves on. Ctrl+C stops it.", "--workspace week1")
{
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(150);

    protected override ExitStatus Run(Invocation invocation)
    {
        if (Open(invocation) is not { } workspace)
        {
            return ExitStatus.BadInput;
        }

        var view = new WorkspaceView(invocation, workspace);
        var graded = Stamps(workspace);
        Refresh(workspace);
        view.Show(workspace.Current is { } first ? [(first, workspace.Check(first))] : []);
        invocation.Progress(workspace.Current is null ? "" : "Watching. 'kleene exercises hint' helps; Ctrl+C stops.");
        var before = graded.ToArray();
        while (workspace.Current is not null && StudentWorkspace.IsAt(workspace.Root))
        {
            invocation.Flush();
            Thread.Sleep(Pause);

            // An editor may empty a file before it writes it, so a file is graded once it has stayed as it is.
            var now = Stamps(workspace);
            List<(Exercise, Grade)> results = [];
            foreach (var (at, exercise) in workspace.Exercises.Index())
            {
                if (now[at] != graded[at] && now[at] == before[at])
                {
                    graded[at] = now[at];
                    results.Add((exercise, workspace.Check(exercise)));
                }
            }

            before = now;
            if (results.Count > 0)
            {
                invocation.Write(invocation.WantsJson ? "" : $"\n{new string('─', 72)}\n");
                view.Show(results);
            }
        }

        return ExitStatus.Done;
    }

    private static (DateTime Written, long Length)[] Stamps(StudentWorkspace workspace) =>
    [
        .. workspace.Exercises
            .Select(exercise => Attachments.In(workspace.Root, exercise)
                .Prepend(new FileInfo(workspace.AnswerOf(exercise))).MaxBy(file => file.LastWriteTimeUtc)!)
            .Select(file => file.Exists ? (file.LastWriteTimeUtc, file.Length) : default),
    ];
}
