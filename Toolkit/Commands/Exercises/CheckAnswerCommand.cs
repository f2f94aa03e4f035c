using System.CommandLine;
using Kleene.Courseware.Exercises;
using Kleene.Courseware.Grading;

namespace Kleene.Commands.Exercises;

internal sealed class CheckAnswerCommand : WorkspaceCommand
{
    private readonly Argument<string[]> names = new("ID")
    {
        Description = "Exercises, or the files of their answers. [default: those changed, or else the next to do]",
        DefaultValueFactory = _ => [],
    };

    private readonly Option<bool> all = new("--all") { Description = "Check every exercise." };

    public CheckAnswerCommand()
        : base("check", "Grades your answers, and says what is wrong with them.", "reset")
    {
        Arguments.Add(names);
        Options.Add(all);
    }

    protected override ExitStatus Run(Invocation invocation)
    {
        if (Open(invocation) is not { } workspace)
        {
            return ExitStatus.BadInput;
        }

        Exercise?[] chosen = invocation.Get(all) ? [.. workspace.Exercises]
            : invocation.Get(names) is [_, ..] words ? [.. words.Select(word => Find(word, workspace, invocation))]
            : workspace.Exercises.Where(workspace.HasChanged).ToArray() is [_, ..] changed ? [.. changed]
            : [workspace.Current];
        if (invocation.Diagnostics.HasErrors)
        {
            return ExitStatus.BadInput;
        }

        (Exercise Exercise, Grade Grade)[] results =
            [.. chosen.OfType<Exercise>().Select(e => (e, workspace.Check(e)))];
        new WorkspaceView(invocation, workspace).Show(results);
        Grade[] open = [.. results.Where(result => !workspace.IsDone(result.Exercise)).Select(result => result.Grade)];
        return open.Length == 0 ? ExitStatus.Done
            : open.All(grade => grade.NeedsReview) ? ExitStatus.LimitReached
            : ExitStatus.Refuted;
    }
}
