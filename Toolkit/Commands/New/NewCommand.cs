using System.CommandLine;
using Kleene.Checking.Properties;
using Kleene.Core;

namespace Kleene.Commands.New;

internal sealed class NewCommand : Subcommand
{
    private readonly Argument<string> folder = new("FOLDER")
    {
        Description = "Where the course goes. A file that is there already is kept.",
    };

    public NewCommand()
        : base("new", "Starts a course with a chapter, an exercise and a CI workflow.", "my-course")
    {
        Arguments.Add(folder);
    }

    public override ExitStatus Execute(Invocation invocation)
    {
        string root = invocation.Get(folder) is { Length: > 0 } named ? named : ".";
        List<(string Path, bool IsNew)> files = [];
        try
        {
            files.AddRange(CourseTemplate.Files.Select(file =>
                (file.Path, AtomicFile.Create(Path.Combine(root, file.Path), file.Write))));
        }
        catch (Exception fault) when (Paths.IsFault(fault))
        {
            invocation.Diagnostics.FileUnwritable(root, fault.Message);
            return ExitStatus.BadInput;
        }

        Report(invocation, root, files);
        return ExitStatus.Done;
    }

    private static void Report(Invocation invocation, string root, List<(string Path, bool IsNew)> files)
    {
        if (invocation.WantsJson)
        {
            invocation.WriteJson(json =>
            {
                json.WriteString("folder", root);
                json.WriteStrings("created", files.Where(file => file.IsNew).Select(file => file.Path));
                json.WriteStrings("kept", files.Where(file => !file.IsNew).Select(file => file.Path));
            });
            return;
        }

        files.ForEach(file => invocation.WriteLine($"{(file.IsNew ? "created" : "kept   ")}  {file.Path}"));
        invocation.WriteLine($"""

            Next:
              cd {Finding.ShellWord(root)}
              kleene check chapters
              kleene exercises validate exercises
              kleene site serve .
            """);
    }
}
