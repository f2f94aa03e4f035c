using Kleene.Core;
using Kleene.Site.Sources;

namespace Kleene.Site.Serving;

/// <summary>
/// Keeps a preview up to date. It looks at the files' times, which works on every file system and with every editor's
/// way of saving, as a watcher's events do not.
/// </summary>
/// <param name="path">The teacher's folder, or null for the built-in site, which never changes.</param>
/// <param name="builder">Used again for each build.</param>
/// <param name="preview">Is given each good site, and the errors of any other.</param>
internal sealed class Rebuilder(string? path, SiteBuilder builder, Preview preview)
{
    private string? stamp;

    public FileSource? Disk { get; init; }

    /// <summary>Builds if anything has changed since the last time, and then says what came of it.</summary>
    public string? Refresh()
    {
        var diagnostics = new DiagnosticBag();
        SiteSource? source = path is null ? new BuiltInSource() : FolderSource.Open(path, diagnostics, Disk);
        string now = (source as FolderSource)?.Stamp() ?? "";
        if (now == stamp)
        {
            return null;
        }

        stamp = now;
        var site = source is null ? null : Build(source, diagnostics);
        string report = string.Concat(diagnostics.Select(diagnostic => $"{diagnostic}\n"));
        if (site?.Files is null)
        {
            preview.Fail(report);
            return $"{report}The build failed. Mend that and save; until then the site stays as it was.";
        }

        preview.Show(site.Files);
        return $"{report}Built {Plural.Of(site.PageCount, "page")}.";
    }

    private BuiltSite? Build(SiteSource source, DiagnosticBag diagnostics)
    {
        try
        {
            return builder.Build(source, diagnostics);
        }
        catch (LimitReachedException limit)
        {
            diagnostics.Add(limit.Diagnostic);
            return null;
        }
    }
}
