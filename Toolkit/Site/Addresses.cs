namespace Kleene.Site;

/// <summary>
/// Paths with forward slashes, from the root of the sources or of the site. Every link between pages is relative, so a
/// site works under any prefix.
/// </summary>
internal static class Addresses
{
    public const string Front = "index.html";

    /// <summary>The way from a page up to the site's root.</summary>
    public static string RootOf(string address) =>
        address.Contains('/') ? string.Concat(Enumerable.Repeat("../", address.Count('/'))) : "./";

    /// <summary>The link from one page to another, or to a place in it.</summary>
    public static string Link(string from, string to, string? anchor = null) =>
        (from == to && anchor is not null ? "" : RootOf(from) + Escape(to))
        + (anchor is null ? "" : "#" + Uri.EscapeDataString(anchor));

    public static string Escape(string path) => string.Join('/', path.Split('/').Select(Uri.EscapeDataString));

    public static string FolderOf(string path) => path[..Math.Max(0, path.LastIndexOf('/'))];

    public static bool IsWithin(string folder, string path) =>
        folder.Length == 0 || path.StartsWith(folder + "/", StringComparison.Ordinal);

    /// <summary>Where a path leads from a folder; null if that is above the root.</summary>
    public static string? Follow(string folder, string path)
    {
        List<string> steps = [];
        foreach (string step in (path.StartsWith('/') ? path : $"{folder}/{path}").Split('/', '\\'))
        {
            if (step == ".." && steps.Count == 0)
            {
                return null;
            }

            if (step == "..")
            {
                steps.RemoveAt(steps.Count - 1);
            }
            else if (step is not ("" or "."))
            {
                steps.Add(step);
            }
        }

        return string.Join('/', steps);
    }

    /// <summary>A heading as the name of a place, made as GitHub makes it, so that one link works in both.</summary>
    public static string Slug(string heading) => string.Concat(heading.Trim().ToLowerInvariant()
        .Where(c => char.IsLetterOrDigit(c) || c is ' ' or '-' or '_')
        .Select(c => c == ' ' ? '-' : c));

    /// <summary>A title for what has only a file name: <c>02-week_two</c> gives "Week two".</summary>
    public static string TitleOf(string name)
    {
        string unnumbered = name.TrimStart("0123456789".ToCharArray());
        string words = (unnumbered is ['-' or '_' or ' ', _, ..] ? unnumbered[1..] : name)
            .Replace('-', ' ').Replace('_', ' ');
        return words.Length == 0 ? "Notes" : char.ToUpperInvariant(words[0]) + words[1..];
    }
}
