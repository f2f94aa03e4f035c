using System.Text;
using Kleene.Core;
using Kleene.Courseware.Markdown;

namespace Kleene.Site.Sources;

/// <summary>The files that a site is made from, by their paths from a root. Nothing else can be reached.</summary>
internal abstract class SiteSource
{
    /// <summary>The site's title, unless a front page gives one.</summary>
    public abstract string Title { get; }

    public abstract IReadOnlySet<string> Files { get; }

    /// <summary>The Markdown files that become pages, in reading order.</summary>
    public abstract IEnumerable<string> Pages { get; }

    public abstract byte[]? ReadBytes(string path, DiagnosticBag diagnostics);

    /// <summary>What diagnostics call a file. It may be a path of the author's machine, so no page has it.</summary>
    public virtual string NameOf(string path) => path;

    /// <summary>Where a file is wanted in the site.</summary>
    public virtual string AddressOf(string path) => path;

    /// <summary>Null unless the user has named one.</summary>
    public virtual Encoding? EncodingOf(string path) => null;

    /// <summary>Reads a Markdown file, without what its author hid in comments.</summary>
    public SourceText? Read(string path, Limits limits, DiagnosticBag diagnostics) =>
        ReadBytes(path, diagnostics) is { } bytes
        && SourceReader.Read(NameOf(path), new MemoryStream(bytes), diagnostics, limits, EncodingOf(path)) is { } source
        && Comments.HoldAllUndecoded(source, diagnostics)
            ? new SourceText(source.Name, IsMarkdown(path) ? Comments.Removed(source.Text) : source.Text)
            : null;

    public static bool IsMarkdown(string path) => Path.GetExtension(path).ToLowerInvariant() is ".md" or ".markdown";

    /// <summary>Whether a page stands for its folder.</summary>
    public static bool IsIndex(string path) =>
        Path.GetFileNameWithoutExtension(path).ToLowerInvariant() is "index" or "readme";
}
