using Kleene.Core;
using Kleene.Courseware.Exercises;
using Kleene.Site.Writing;

namespace Kleene.Site.Sources;

internal enum DocumentKind
{
    /// <summary>Its claims are checked, and its programs are run.</summary>
    Chapter,

    /// <summary>A page of the built-in manual or course, whose blocks are only shown.</summary>
    Guide,
    Exercise,
}

/// <summary>A Markdown file that becomes a page. The prose of an exercise is its statement alone.</summary>
internal sealed record Document(string Path, string Address, DocumentKind Kind, SourceText Source, Prose Prose)
{
    public Exercise? Exercise { get; init; }

    public IReadOnlyList<Prose> Hints { get; init; } = [];

    public string Title => Exercise?.Title ?? Prose.Title ?? Addresses.TitleOf(
        System.IO.Path.GetFileNameWithoutExtension(SiteSource.IsIndex(Path) && Folder.Length > 0 ? Folder : Path));

    public string Folder => Addresses.FolderOf(Path);
}
