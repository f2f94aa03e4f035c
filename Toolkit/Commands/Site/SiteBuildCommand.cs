using System.CommandLine;
using Kleene.Core;
using Kleene.Courseware.Reports;
using Kleene.Site;
using Kleene.Site.Output;
using Kleene.Site.Sources;

namespace Kleene.Commands.Site;

internal sealed class SiteBuildCommand : SiteCommand
{
    private readonly Option<string> output = new("--out")
    {
        Description = "The folder to write the site to. Files that no build wrote are left alone.",
        HelpName = "DIR",
        Required = true,
    };

    public SiteBuildCommand()
        : base("site build", "Checks the claims, runs the examples, and writes a static site.", "notes --out public")
    {
        Options.Add(output);
    }

    public override ExitStatus Execute(Invocation invocation)
    {
        string folder = invocation.Get(output) is { Length: > 0 } named ? named : ".";
        var source = OpenSource(invocation);
        if (source is FolderSource own && own.IsAt(folder))
        {
            invocation.Diagnostics.OutputIsSource(folder);
            return ExitStatus.BadInput;
        }

        using var builder = source is null ? null : CreateBuilder(invocation);
        if (source is null || builder is null)
        {
            return ExitStatus.BadInput;
        }

        var site = builder.Build(source, invocation.Diagnostics);
        if (site.Files is null || !new SiteWriter(folder, invocation.Diagnostics).Write(site.Files, invocation.Files))
        {
            return CheckCommand.StatusOf(site.Claims) ?? ExitStatus.BadInput;
        }

        Report(invocation, site, folder);
        return ExitStatus.Done;
    }

    private static void Report(Invocation invocation, BuiltSite site, string folder)
    {
        if (invocation.WantsJson)
        {
            invocation.WriteJson(json =>
            {
                json.WriteString("out", folder);
                json.WriteNumber("pages", site.PageCount);
                json.WriteNumber("claims", site.Claims.Count);
            });
            return;
        }

        string claims = site.Claims.Count == 0 ? "" : $" {ClaimText.Summary(site.Claims)}";
        invocation.WriteLine($"Wrote {Plural.Of(site.PageCount, "page")} to {folder}.{claims}");
    }
}
