using System.Text.RegularExpressions;
using Kleene.Core;
using Kleene.Courseware.Exercises;
using Kleene.Courseware.Markdown;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Kleene.Courseware.Authoring;

/// <summary>
/// The local pictures that students see in an exercise. Each copy is named for the exercise, since exercises of several
/// folders end up in one.
/// </summary>
internal sealed partial class Illustrations
{
    private const string Folder = "pictures";

    private readonly Dictionary<string, string> copies = [];

    /// <param name="exercise">Its statement and hints are searched.</param>
    /// <param name="primer">The primer, if students receive it.</param>
    /// <param name="source">The exercises' file or folder. Nothing outside their folder is copied.</param>
    /// <param name="files">Opens the pictures.</param>
    /// <param name="diagnostics">Is told of each picture that is left out.</param>
    public Illustrations(Exercise exercise, string? primer, string source, FileSource files, DiagnosticBag diagnostics)
    {
        string[] shown = [exercise.Statement, .. exercise.Hints, primer ?? ""];
        foreach (string address in shown.SelectMany(AddressesIn).Distinct())
        {
            string root = Paths.Real(files.IsFolder(source) ? source : Path.GetDirectoryName(source) ?? "");
            string path = Path.Combine(
                Path.GetDirectoryName(exercise.Source.Name) ?? "", Uri.UnescapeDataString(address.Split('#', '?')[0]));
            if (!IsPicture(path) || !files.IsFile(path)
                || !IsPicture(Paths.Real(path)) || !Paths.Encloses(root, Paths.Real(path)))
            {
                diagnostics.PictureLeftOut(exercise.Id, address);
            }
            else if (files.ReadBytes(path, diagnostics, Limits.Default) is { } bytes)
            {
                copies[address] = $"{Folder}/{exercise.Id}-{copies.Count + 1}{Path.GetExtension(path)}";
                Files.Add(OutputFile.OfBytes(copies[address], [.. bytes]));
            }
        }
    }

    public List<OutputFile> Files { get; } = [];

    public static bool IsPicture(string path) =>
        Path.GetExtension(path).ToLowerInvariant() is ".svg" or ".png" or ".jpg" or ".jpeg" or ".gif" or ".webp";

    /// <summary>Whether a file that is handed in is one of these, come back with the statements.</summary>
    public static bool IsCopy(string path) => $"/{path}".Contains($"/statements/{Folder}/", StringComparison.Ordinal)
        && IsPicture(path);

    /// <summary>The text with the addresses of the copies, which lie under a folder as seen from the text.</summary>
    public string Relink(string markdown, string under = "") => copies.Count == 0 ? markdown : Address().Replace(
        markdown, found => copies.TryGetValue(found.Value, out string? copy) ? under + copy : found.Value);

    private static IEnumerable<string> AddressesIn(string markdown)
    {
        if (!markdown.Contains("![") && !markdown.Contains("<img", StringComparison.OrdinalIgnoreCase))
        {
            return [];
        }

        string text = Comments.Removed(markdown);
        var document = Markdig.Markdown.Parse(text);
        var html = document.Descendants<HtmlInline>().Select(tag => tag.Tag)
            .Concat(document.Descendants<HtmlBlock>().Select(block => block.Lines.ToString()));
        return document.Descendants<LinkInline>().Where(link => link.IsImage).Select(link => link.Url ?? "")
            .Concat(html.SelectMany(tag => ImageTag().Matches(tag)).Select(found => found.Groups[1].Value))
            .Where(address => address.Split(':')[0] is not ("http" or "https" or "data"));
    }

    [GeneratedRegex("""<img\s[^<>]*?src=["']([^"'<>]+)""", RegexOptions.IgnoreCase)]
    private static partial Regex ImageTag();

    [GeneratedRegex("""(?<=\][(:] *<)[^<>\n]+|(?<=\][(:] *)([^\s()<>]|\([^\s()]*\))+|(?<=src=["'])[^"'<>]+""")]
    private static partial Regex Address();
}
