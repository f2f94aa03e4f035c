using Kleene.Core;
using Kleene.Courseware.Markdown;
using Kleene.Languages;

namespace Kleene.Site.Examples;

/// <summary>A chapter's blocks, with its programs and structures as the files that a command would read.</summary>
internal sealed class NamedBlocks(SourceText chapter)
{
    public IReadOnlyList<Block> All { get; } = BlockReader.Read(chapter, new DiagnosticBag());

    public static string TextOf(Block block) => string.Join('\n', block.Lines.Select(line => line.Text)) + "\n";

    public static string? Attribute(Block block, string key) => block.Words.Skip(1)
        .Select(word => word.Text.Split('=', 2))
        .Where(pair => pair.Length == 2 && pair[0] == key)
        .Select(pair => pair[1] is ['"', .., '"'] ? pair[1][1..^1] : pair[1])
        .FirstOrDefault();

    public static ILookup<string, string> FieldsOf(Block block) =>
        PairsOf(block).ToLookup(field => field.Key, field => field.Value);

    /// <summary>The keys and values of a check, in order. A value keeps its line breaks.</summary>
    public static IEnumerable<(string Key, string Value)> PairsOf(Block block)
    {
        string[] keys = [.. block.Lines.Select(line => line.Text.Split(':')[0].Trim())];
        foreach (var field in Fields.Read(block, keys, new DiagnosticBag())?.All ?? [])
        {
            var pieces = field.Pieces.Where(piece => piece.Length > 0).ToList();
            int margin = pieces.Min(piece => piece.Column);
            yield return (field.Key, string.Join('\n', pieces.Select(piece =>
                new string(' ', field.Pieces[0].Length > 0 ? 0 : piece.Column - margin) + piece.Text)));
        }
    }

    /// <summary>Null for a block that holds no program, structure or model.</summary>
    public static ExampleFile? FileOf(Block block)
    {
        string? extension = block.Type switch
        {
            "facts" => ".dl",
            "smv" or "aut" => $".{block.Type}",
            _ => LanguageTable.Find(block.Type)?.Extension,
        };
        string name = Attribute(block, "name")?.TrimStart('-') ?? "example";
        return extension is null ? null : new ExampleFile(name + extension, block.Type, TextOf(block));
    }

    public Block? At(int line) => All.FirstOrDefault(block => block.Fence.Line == line);

    public Block? Named(string? name) =>
        name is null ? null : All.FirstOrDefault(block => Attribute(block, "name") == name);

    public ExampleFile? File(string fileName) => All
        .Where(block => Attribute(block, "name") is not null)
        .Select(FileOf)
        .FirstOrDefault(file => file?.Name == fileName);
}
