using Kleene.Courseware;
using Kleene.Site.Code;
using Kleene.Site.Pages;
using Kleene.Site.Sources;

namespace Kleene.Site.Claims;

/// <summary>Finds the C# behind a <c>property</c> check: its row in one of the tables that the book lists.</summary>
internal sealed class PropertySources(Listings listings)
{
    private readonly Lazy<(string Path, string[] Lines)[]> files = new(() =>
    [
        .. BuiltInSource.Paths
            .Where(path => Addresses.IsWithin(BuiltInSource.BookFolder, path) && Path.GetExtension(path) == ".cs")
            .Select(path => (path, BuiltInSource.Text(path).Split('\n'))),
    ]);

    /// <summary>The row, with a link to it in the whole file, where the functions that it names are.</summary>
    public Html View(string property, string page)
    {
        foreach (var (path, lines) in files.Value)
        {
            int start = Array.FindIndex(lines, line => line.Contains($"\"{property}\"", StringComparison.Ordinal));
            if (start >= 0)
            {
                int margin = Indentation(lines[start]);
                var rest = lines.Skip(start + 1).TakeWhile(line => line.Length == 0
                    || Indentation(line) > margin
                    || (Indentation(line) == margin && line[margin] is '{' or '}' or ')' or ']'));
                var row = rest.Prepend(lines[start]).Select(line => line[Math.Min(margin, line.Length)..]);
                string link = Addresses.Link(page, listings.OfFile(path), $"L{start + 1}");
                return $"""
                    <p class="origin">Written in C#, in <a href="{link}">{path}</a>, line {start + 1}:</p>
                    {Highlighter.Block(string.Join('\n', row), "csharp")}
                    """;
            }
        }

        return Html.Empty;
    }

    private static int Indentation(string line) => line.Length - line.TrimStart().Length;
}
