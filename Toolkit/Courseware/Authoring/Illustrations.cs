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
            if (Read(exercise, address, source, files, diagnostics) is var (extension, bytes))
            {
                copies[address] = $"{Folder}/{exercise.Id}-{copies.Count + 1}{extension}";
                Files.Add(OutputFile.OfBytes(copies[address], bytes));
            }
        }
    }

    public List<OutputFile> Files { get; } = [];

    /// <summary>Null, after a warning, unless the address is that of a picture within the exercises' folder.</summary>
    public static (string Extension, byte[] Bytes)? Read(
        Exercise exercise, string address, string source, FileSource files, DiagnosticBag diagnostics)
    {
        string root = Paths.Real(files.IsFolder(source) ? source : Path.GetDirectoryName(source) ?? "");
        string path = Path.Combine(
            Path.GetDirectoryName(exercise.Source.Name) ?? "", Uri.UnescapeDataString(address.Split('#', '?')[0]));
        if (!IsPicture(path) || !files.IsFile(path)
            || !IsPicture(Paths.Real(path)) || !Paths.Encloses(root, Paths.Real(path)))
        {
            diagnostics.PictureLeftOut(exercise.Id, address);
            return null;
        }

        return files.ReadBytes(path, diagnostics, Limits.Default) is { } bytes ? (Path.GetExtension(path), [.. bytes]) : null;
    }

    public static bool IsPicture(string path) =>
        Path.GetExtension(path).ToLowerInvariant() is ".svg" or ".png" or ".jpg" or ".jpeg" or ".gif" or ".webp";

    /// <summary>Whether a file that is handed in is one of these, come back with the statements.</summary>
    public static bool IsCopy(string path) => $"/{path}".Contains($"/statements/{Folder}/", StringComparison.Ordinal)
        && IsPicture(path);

    /// <summary>The text with the addresses of the copies, which lie under a folder as seen from the text.</summary>
    public string Relink(string markdown, string under = "") => copies.Count == 0 ? markdown : Address().Replace(
        markdown, found => copies.TryGetValue(found.Value, out string? copy) ? under + copy : found.Value);

    /// <summary>The statement with the addresses of the copies, and with its data drawn in further files.</summary>
    public string Illustrate(Exercise exercise) => Relink(exercise.StatementWith(facts =>
    {
        if (FactPictures.Of(facts) is not { } svg)
        {
            return Statements.AsText(facts);
        }

        Files.Add(OutputFile.OfText($"{Folder}/{exercise.Id}-data-{Files.Count + 1}.svg", svg));
        return $"{Statements.AsText(facts)}\n\n![The same structure, drawn]({Files[^1].Path})";
    }));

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
