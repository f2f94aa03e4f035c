using System.Text;
using System.Text.RegularExpressions;
using Kleene.Core;
using Kleene.Courseware;
using Kleene.Courseware.Markdown;
using Kleene.Site.Code;
using Kleene.Site.Sources;

namespace Kleene.Site.Examples;

/// <summary>
/// The <c>console</c> blocks of one page. Each <c>$ kleene</c> line is run, and its output takes the place of whatever
/// was written below it. Any other command is shown as written, and says so.
/// </summary>
internal sealed partial class ConsoleSessions(SiteDraft site, Document page, NamedBlocks blocks)
{
    private const int LongestUnfolded = 14;

    private readonly HashSet<ExampleFile> seen = [];

    public Html? View(Block block)
    {
        int[] prompts = [.. Enumerable.Range(0, block.Lines.Count).Where(at => block.Lines[at].Text is ['$', ' ', ..])];
        if (prompts is not [0, ..])
        {
            return null;
        }

        var steps = prompts.Zip([.. prompts[1..], block.Lines.Count], (start, end) => block.Lines.Take(start..end));
        return Html.Each(steps, step => Step([.. step]));
    }

    /// <summary>A program is only shown, where the author has chosen the command for it in the next block.</summary>
    public Html? ViewIfRunNext(Block block)
    {
        var next = blocks.All.FirstOrDefault(other => other.Fence.Line > block.Fence.Line && other.Type != "facts");
        if (block.Type == "facts"
            || NamedBlocks.FileOf(block) is not { } file
            || next is not { Type: "console" }
            || !NamedBlocks.TextOf(next).Split().Contains(file.Name))
        {
            return null;
        }

        seen.Add(file);
        return $"""<figure class="session">{ExampleView.File(file)}</figure>""";
    }

    private Html Step(SourceSpan[] lines)
    {
        int length = 1 + lines[..^1].TakeWhile(line => line.Text.EndsWith('\\')).Count();
        string command = string.Join(' ', lines[..length].Select(line => line.Text.TrimEnd('\\').Trim()))[1..].Trim();
        string[] written = [.. lines[length..].Select(line => line.Text)];

        // An author who cut the output short wants as much of it shown.
        int shown = written is [_, .., var last] && last.Trim() == "..." ? written.Length - 1 : ExampleView.MostLines;
        if (Words(command) is ["kleene", .. var arguments])
        {
            if (Run(arguments, lines[0]) is { } example)
            {
                return ExampleView.Of(example, IsFolded, shown);
            }

            if (site.IsBuiltIn && ScratchCheckout.Run(site, arguments) is { } outcome)
            {
                return Still(command, ExampleView.Output(new Example(arguments, [], outcome), shown), Html.Empty);
            }
        }

        Html output = $"{string.Join('\n', written).TrimEnd()}";
        Html notice = $"<figcaption>As the author wrote it; this command was not run.</figcaption>";
        return Still(command, output, Html.If(!output.IsEmpty, notice));
    }

    /// <summary>A command that the playground cannot run.</summary>
    private static Html Still(string command, Html output, Html caption) =>
        $"""<figure class="session">{ExampleView.Terminal(command, output)}{caption}</figure>""";

    private bool IsFolded(ExampleFile file) => !seen.Add(file) || file.Text.Count('\n') > LongestUnfolded;

    private Example? Run(string[] arguments, SourceSpan line)
    {
        List<ExampleFile> read = [];
        var outcome = site.Options.Run(arguments, name =>
        {
            var file = blocks.File(name) ?? FromSource(name);
            if (file is not null && !read.Contains(file))
            {
                read.Add(file);
            }

            return file?.Text;
        });
        foreach (string name in outcome?.Missing ?? [])
        {
            site.Diagnostics.CommandLacksFile(line, name);
        }

        return outcome is null ? null : new Example(arguments, read, outcome);
    }

    /// <summary>A path starts at the page's folder, or else at the root of the sources.</summary>
    private ExampleFile? FromSource(string name)
    {
        string? path = new[] { page.Folder, "" }
            .Select(folder => Addresses.Follow(folder, name))
            .FirstOrDefault(found => found is not null && site.Source.Files.Contains(found));
        return path is not null
            && site.PublicContent(path) is { } bytes
            && SourceReader.Read(name, new MemoryStream(bytes), site.Diagnostics, site.Limits, EncodingOf(path))
                is { } source
            ? new ExampleFile(name, Grammar.LanguageOf(name, source.Text), source.Verbatim().Text)
            : null;
    }

    /// <summary>Markdown is published in UTF-8, however it was saved.</summary>
    private Encoding? EncodingOf(string path) => SiteSource.IsMarkdown(path) ? null : site.Source.EncodingOf(path);

    /// <summary>The words of a command; null if it needs a shell, for a pipe, a redirection or a variable.</summary>
    private static string[]? Words(string command) => SimpleCommand().Match(command) is { Success: true } match
        ? [.. match.Groups["word"].Captures.Select(word => Quoted().Replace(word.Value, "$1$2"))]
        : null;

    [GeneratedRegex("""^(?>(?<word>(?>[^\s'"|&;<>$`#]|'[^']*'|"[^"$`]*")+)\s*)+(?:#.*)?$""")]
    private static partial Regex SimpleCommand();

    [GeneratedRegex("'([^']*)'|\"([^\"]*)\"")]
    private static partial Regex Quoted();
}
