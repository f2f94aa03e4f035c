using System.Text.RegularExpressions;
using Kleene.Core;
using Kleene.Courseware.Markdown;

namespace Kleene.Courseware.Exercises.Reading;

/// <summary>A block of an exercise, with the <c>key=value</c> options of its fence.</summary>
internal sealed record Fenced(Block Block, IReadOnlyDictionary<string, Item> Options)
{
    public SourceText Content { get; } = Block.Content;

    public Item? this[string option] => Options.GetValueOrDefault(option);
}

/// <summary>One part of an exercise as it is written: the block that opens it, and what follows that.</summary>
internal sealed record Section(Fenced Opening, List<Passage> Passages, List<Fenced> Blocks);

/// <summary>What follows the front matter: a title, prose, and blocks. Those of its parts are kept apart.</summary>
internal sealed partial record Body(string? Title, IReadOnlyList<Passage> Passages, ILookup<string, Fenced> Blocks)
{
    private static readonly Dictionary<string, string[]> OptionsOf = new()
    {
        ["solution"] = ["reading"],
        ["wrong"] = ["feedback", "credit"],
        ["hint"] = [],
        ["rubric"] = [],
        ["starter"] = ["language"],
        ["given"] = ["language", "query", "holds"],
        ["data"] = ["language"],
        ["prelude"] = [],
        ["schema"] = [],
        ["assume"] = ["language", "query"],
        ["part"] = [],
        ["parts"] = ["kind", "decide", "language", "points", "from"],
    };

    public IReadOnlyList<Section> Sections { get; init; } = [];

    public static Body Read(SourceText source, int start, Catalogue catalogue, DiagnosticBag diagnostics)
    {
        // Blanking the front matter and the comments keeps every place as it is. A comment may hold an old solution.
        string text = Comments.Blank(source.Text[..start]) + source.Text[start..];
        var plain = new SourceText(source.Name, Comments.Blanked(text));
        List<Passage> passages = [];
        List<Fenced> shared = [];
        List<Section> sections = [];
        Section? open = null;
        foreach (var block in BlockReader.Read(plain, diagnostics))
        {
            if (!OptionsOf.TryGetValue(block.Type, out string[]? options))
            {
                ReportMisspelling(block, catalogue, diagnostics);
                continue;
            }

            // The word after "part" is its label.
            var fenced = new Fenced(
                block, block.Type == "part" ? new() : ReadOptions(block, options, catalogue, diagnostics));
            string info = string.Join(' ', block.Words.Select(word => word.Text));
            string prose = ProseUpTo(plain.LineAt(block.Fence.Start).Start);
            var passage = new Passage(prose, block.Type, info, Margins.Strip(fenced.Content.Text));
            if (block.Type is "part" or "parts")
            {
                open?.Passages.Add(new Passage(prose));
                passages.Add(open is null ? passage : passage with { Prose = "" });
                sections.AddRange(block.Type == "part" ? [new(fenced, [], [])] : OneForEachLine(fenced));
                open = block.Type == "part" ? sections[^1] : null;
            }
            else
            {
                (open?.Passages ?? passages).Add(passage);
                (open?.Blocks ?? shared).Add(fenced);
            }

            var last = plain.LineAt(block.Lines.Count > 0 ? block.Lines[^1].Start : block.Fence.Start);
            start = plain.LineAt(Math.Min(last.End + 1, plain.Text.Length)).End;
        }

        (open?.Passages ?? passages).Add(new Passage(ProseUpTo(plain.Text.Length)));
        var heading = Heading().Match(passages[0].Prose);
        passages[0] = passages[0] with { Prose = passages[0].Prose[heading.Length..].TrimStart('\n') };
        string? title = heading.Success ? heading.Groups["title"].Value.Trim() : null;
        return new Body(title, passages, shared.ToLookup(fenced => fenced.Block.Type)) { Sections = sections };

        string ProseUpTo(int end)
        {
            start = Math.Min(start, end);
            if (LostFence().Match(plain.Text, start, end - start) is { Success: true } lost)
            {
                diagnostics.LostBlock(new SourceSpan(plain, lost.Index, lost.Length).Trim());
            }

            return BlankLines().Replace(plain.Text[start..end], "\n").Trim('\n').TrimEnd();
        }
    }

    /// <summary>Each line of a <c>parts</c> block is the <c>given</c> text of a part.</summary>
    private static IEnumerable<Section> OneForEachLine(Fenced list) =>
        from line in list.Block.Lines
        where !string.IsNullOrWhiteSpace(line.Text)
        let given = new Fenced(list.Block with { Lines = [line] }, new Dictionary<string, Item>())
        select new Section(list, [new Passage("", "given", "given", line.Text.Trim())], [given]);

    /// <summary>A solution whose fence is mistyped would be printed in the statement.</summary>
    private static void ReportMisspelling(Block block, Catalogue catalogue, DiagnosticBag diagnostics)
    {
        foreach (var word in block.Words.Take(2).Where(word => catalogue.Find(word.Text) is null))
        {
            string name = word.Text.Trim('{', '}', '.', ':');
            // Too many words are near those, such as "path".
            var unlike = OptionsOf.Keys.Except(["part", "parts", "schema"]);
            if ((OptionsOf.ContainsKey(name) ? name : Spelling.Closest(name, unlike)) is { } meant)
            {
                diagnostics.MisspeltBlock(word, meant);
            }
        }
    }

    private static Dictionary<string, Item> ReadOptions(
        Block block, string[] known, Catalogue catalogue, DiagnosticBag diagnostics)
    {
        Dictionary<string, Item> options = [];
        if (block.Words.Count < 2)
        {
            return options;
        }

        var info = block.Fence with { Start = block.Words[0].End, Length = block.Fence.End - block.Words[0].End };
        foreach (Match found in Option().Matches(info.Text))
        {
            var (key, value) = (found.Groups["key"], found.Groups["value"]);
            if (!known.Contains(key.Value))
            {
                // A language's name may follow the type, for an editor's highlighting.
                if (value.Success || catalogue.Find(found.Value) is null)
                {
                    diagnostics.UnknownOption(At(key.Success ? key : found), known);
                    break;
                }
            }
            else if (!options.TryAdd(key.Value, new Item(value.Value.Replace("\\\"", "\""), At(value))))
            {
                diagnostics.RepeatedKey(At(key));
            }
        }

        return options;

        SourceSpan At(Capture capture) => info.Slice(capture.Index..(capture.Index + capture.Length));
    }

    [GeneratedRegex(
        """(?<key>[\w-]+) *= *(?:"(?<value>(?:\\"|[^"])*)"|"""
        + """'(?<value>[^']*)'|“(?<value>[^”]*)”|(?<value>[^\s"]+))|\S+""")]
    private static partial Regex Option();

    [GeneratedRegex(@"^[ \t>]*[`~'´‘’]{2,} ?(solution|wrong|rubric)\b[^`\n]*$", RegexOptions.Multiline)]
    private static partial Regex LostFence();

    [GeneratedRegex(@"\A(?: {0,3}#{1,6}[ \t]+(?<title>[^\n]+)|(?<title>[^\n]+)\n=+[ \t]*(?=\n|\z))")]
    private static partial Regex Heading();

    [GeneratedRegex(@"^[ \t]+(?:\n|\z)", RegexOptions.Multiline)]
    private static partial Regex BlankLines();
}
