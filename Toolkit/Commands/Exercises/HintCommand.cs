using System.CommandLine;
using Kleene.Core;

namespace Kleene.Commands.Exercises;

internal sealed class HintCommand : WorkspaceCommand
{
    private readonly Argument<string> name = new("ID")
    {
        Description = "An exercise, or the file of its answer. [default: the next to do]",
        DefaultValueFactory = _ => "",
    };

    public HintCommand()
        : base("hint", "Gives the next hint, below those you have had.", "reset") => Arguments.Add(name);

    protected override ExitStatus Run(Invocation invocation)
    {
        if (Open(invocation) is not { } workspace)
        {
            return ExitStatus.BadInput;
        }

        Refresh(workspace);
        var exercise = invocation.Get(name) is [_, ..] word ? Find(word, workspace, invocation) : workspace.Current;
        if (invocation.Diagnostics.HasErrors)
        {
            return ExitStatus.BadInput;
        }

        var hints = exercise is null ? [] : workspace.TakeHint(exercise);
        int total = exercise?.Hints.Count ?? 0;
        if (invocation.WantsJson)
        {
            invocation.WriteJson(json =>
            {
                json.WriteString("id", exercise?.Id);
                json.WriteStrings("hints", hints);
                json.WriteNumber("left", total - hints.Count);
            });
        }
        else
        {
            var lines = hints.Select((hint, at) => $"Hint {at + 1} of {total} for {exercise!.Id}: {hint}");
            string none = exercise is null ? "Every exercise is done." : $"There are no hints for {exercise.Id}.";
            invocation.WriteLine(string.Join("\n\n", lines.DefaultIfEmpty(none)));
        }

        return ExitStatus.Done;
    }
}
