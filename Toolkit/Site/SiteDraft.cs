using System.Text;
using Kleene.Core;
using Kleene.Courseware.Authoring;
using Kleene.Courseware.Platforms;
using Kleene.Site.Pages;
using Kleene.Site.Sources;

namespace Kleene.Site;

/// <summary>A site while it is being built: the addresses that are taken, and the pages and files so far.</summary>
internal sealed class SiteDraft(SiteSource source, SiteOptions options, DiagnosticBag diagnostics)
{
    // Two addresses that differ only in case would be one file on some systems.
    private readonly HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase);

    public SiteSource Source => source;

    public SiteOptions Options => options;

    public DiagnosticBag Diagnostics => diagnostics;

    public Limits Limits => options.Checks.Limits;

    public bool IsBuiltIn => source is BuiltInSource;

    public List<Page> Pages { get; } = [];

    public SortedDictionary<string, byte[]> Files { get; } = new(StringComparer.Ordinal);

    /// <summary>The address that is wanted, or if it is taken, the same with a number.</summary>
    public string Reserve(string wanted)
    {
        // Some systems and servers take a backslash for the end of a folder's name.
        wanted = wanted.Replace('\\', '-');
        string address = wanted;
        for (int number = 2; !taken.Add(address); number++)
        {
            address = $"{Path.ChangeExtension(wanted, null)}-{number}{Path.GetExtension(wanted)}";
        }

        return address;
    }

    /// <summary>Adds a file, and gives the address that it got.</summary>
    public string Publish(string wanted, byte[] content)
    {
        string address = Reserve(wanted);
        Files[address] = content;
        return address;
    }

    public string Publish(string wanted, string text) => Publish(wanted, Encoding.UTF8.GetBytes(text));

    /// <summary>
    /// A source file as readers may see it. Whatever shows or copies a file asks here, so that a graded exercise is its
    /// handout however it is reached.
    /// </summary>
    public byte[]? PublicContent(string path)
    {
        if (!SiteSource.IsMarkdown(path))
        {
            return source.ReadBytes(path, diagnostics);
        }

        // Markdown that cannot be read may be a graded exercise, so it is an error and is never copied.
        if (source.Read(path, Limits, diagnostics) is not { } text)
        {
            return null;
        }

        // Kleene's own examples keep no secrets, and some are in languages that only their own projects know.
        if (IsBuiltIn || !DocumentReader.IsExercise(text))
        {
            return Encoding.UTF8.GetBytes(text.Text);
        }

        return ExerciseReader.Read(text, Limits, diagnostics) is { } exercise && Secrets.AreKept(exercise, diagnostics)
            ? Encoding.UTF8.GetBytes(exercise.Handout())
            : null;
    }
}
