using System.CommandLine;
using Kleene.Site;
using Kleene.Site.Assets;
using Kleene.Site.Sources;

namespace Kleene.Commands.Site;

/// <summary>What <c>site build</c> and <c>site serve</c> share: the sources, and how the claims are checked.</summary>
internal abstract class SiteCommand : Subcommand
{
    private readonly Argument<string> source = new("SOURCE")
    {
        Description = "A folder of Markdown, or one chapter. With none, the built-in book, exercises and manual.",
        DefaultValueFactory = _ => "",
    };

    private readonly CaseOptions cases = new();

    protected SiteCommand(string name, string summary, string example)
        : base(name, summary, example)
    {
        Arguments.Add(source);
        AddOptions(cases.Options);
    }

    public static Command Group() => new CommandGroup(
        "site",
        "Turns Markdown into a course site.",
        "build notes --out public",
        new SiteBuildCommand(),
        new SiteServeCommand());

    /// <summary>Null for the built-in site.</summary>
    protected string? SourcePath(Invocation invocation) => invocation.Get(source) is { Length: > 0 } path ? path : null;

    protected SiteSource? OpenSource(Invocation invocation) =>
        SourcePath(invocation) is { } path
            ? FolderSource.Open(path, invocation.Diagnostics, invocation.Files)
            : new BuiltInSource();

    protected SiteBuilder? CreateBuilder(Invocation invocation)
    {
        var checks = cases.SettingsOf(invocation);
        return SiteAssets.Load(invocation.Diagnostics) is { } assets
            ? new SiteBuilder(new(assets, ExampleRunner.Run)
            {
                Checks = checks,
                Progress = invocation.Progress,
                RunOnDisk = ExampleRunner.RunOnDisk,
            })
            : null;
    }
}
