using System.CommandLine;
using Kleene.Courseware.Authoring;
using Kleene.Courseware.Exercises;
using Kleene.Courseware.Workspaces;
using Kleene.Specs;

namespace Kleene.Commands.Exercises;

/// <summary>A command of the student's loop.</summary>
internal abstract class WorkspaceCommand : Subcommand
{
    private readonly Option<string?> folder = new("--workspace", "--out")
    {
        Description = $"The folder of the answers. [default: the one you are in, or ./{StudentWorkspace.UsualName}]",
        HelpName = "DIR",
    };

    protected WorkspaceCommand(string name, string summary, string example)
        : base($"exercises {name}", summary, example) => Options.Add(folder);

    public static CommandGroup Group() => new(
        "exercises",
        "Practises with feedback, and checks exercises for their author.",
        "start",
        new StartCommand(),
        new ListCommand(),
        new CheckAnswerCommand(),
        new HintCommand(),
        new WatchCommand(),
        new ValidateCommand());

    /// <summary>Without a path, the built-in course.</summary>
    public static ExerciseSet? Load(string? path, Invocation invocation) => path is null
        ? ExerciseSet.Of(Course.Sources(), invocation.Limits, invocation.Diagnostics)
        : ExerciseSet.Load(path, invocation.Limits, invocation.Diagnostics, invocation.Files);

    public sealed override ExitStatus Execute(Invocation invocation)
    {
        try
        {
            return Run(invocation);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            invocation.Diagnostics.CannotWrite(FolderOf(invocation) ?? StudentWorkspace.UsualName, fault.Message);
            return ExitStatus.BadInput;
        }
    }

    protected static Exercise? Find(string word, StudentWorkspace workspace, Invocation invocation)
    {
        var found = workspace.Exercises.FirstOrDefault(exercise =>
            exercise.Id.Equals(word, StringComparison.OrdinalIgnoreCase)
            || exercise.AnswerFileName.Equals(Path.GetFileName(word), StringComparison.OrdinalIgnoreCase));
        if (found is null)
        {
            invocation.Diagnostics.NoSuchExercise(word, workspace.Exercises.Select(exercise => exercise.Id));
        }

        return found;
    }

    /// <summary>Grades what has changed, so that the progress is that of the files as they are.</summary>
    protected static void Refresh(StudentWorkspace workspace) =>
        workspace.Exercises.Where(workspace.HasChanged).ToList().ForEach(exercise => workspace.Check(exercise));

    protected abstract ExitStatus Run(Invocation invocation);

    protected string? FolderOf(Invocation invocation) =>
        invocation.Get(folder) is { } named ? (named.Length > 0 ? named : ".") : StudentWorkspace.Around(".");

    protected StudentWorkspace? Open(Invocation invocation) =>
        StudentWorkspace.Open(FolderOf(invocation) ?? ".", invocation.Limits, invocation.Diagnostics, invocation.Files);
}
