using System.CommandLine;
using Kleene.Core;
using Kleene.Courseware.Authoring;
using Kleene.Courseware.Platforms;
using Kleene.Site.Assets;
using Kleene.Site.Paper;

namespace Kleene.Commands.Exercises;

/// <summary>What only <c>export print</c> takes, and the two pages that it makes.</summary>
internal sealed class PrintOptions
{
    public const string Sheet = "students/sheet.html";
    public const string Solutions = "teacher/solutions.html";

    public Option<string?> Students { get; } =
        Flags.Text("--students", "FILE", "For print: a name on each line. Each gets a sheet of their own.");

    public Option<string?> Title { get; } =
        Flags.Text("--title", "TEXT", "For print: the heading. [default: the name of the file or folder]");

    /// <summary>Null after an error.</summary>
    public OutputFile[]? Pages(Invocation invocation, ExerciseSet set, string source, string? student)
    {
        var diagnostics = invocation.Diagnostics;
        string listed = invocation.Get(Students) is { } path ? invocation.Read(path)?.Text ?? "" : "";
        string[] names =
        [
            .. listed.Split('\n').Prepend(student ?? "").Select(name => Typography.Tidy(name).Trim().Trim('"'))
                .Where(name => name.Length > 0).Distinct(),
        ];
        if (names.Length == 0 && set.Where(one => one.IsSeeded).Select(one => one.Id).ToList() is [_, ..] seeded)
        {
            diagnostics.SeededWithoutStudent(seeded);
        }

        string title = invocation.Get(Title)
            ?? Path.GetFileNameWithoutExtension(Path.GetFullPath(source).TrimEnd(Path.DirectorySeparatorChar));
        using var prose = new PaperProse(
            source, () => SiteAssets.Load(diagnostics, withEngine: false), invocation.Files, diagnostics);
        return diagnostics.HasErrors ? null : DeepStack.Run<OutputFile[]>(() =>
        [
            OutputFile.OfText(Sheet, new PrintedSheet(title, set, prose, isSolved: false).Print(names)),
            OutputFile.OfText(Solutions, new PrintedSheet(title, set, prose, isSolved: true).Print(names)),
        ]);
    }
}
