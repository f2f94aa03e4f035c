using Kleene.Core;
using Kleene.Courseware.Markdown;
using Kleene.Formats;
using Kleene.Languages;

namespace Kleene.Courseware.Claims.Reading;

/// <summary>
/// The programs, formulas, structures and models that a chapter shows under a name, so that its claims check the very
/// text that the reader sees. Each is parsed once, whether or not a claim uses it.
/// </summary>
internal sealed class NamedTexts
{
    public const string FactsBlock = "facts";

    private static readonly string[] ModelBlocks = [FactsBlock, "smv", "aut"];
    private static readonly string[] Attributes = ["name", "query"];

    private readonly Dictionary<string, Entry> entries = [];
    private readonly Limits limits;
    private readonly DiagnosticBag diagnostics;

    public NamedTexts(IEnumerable<Block> blocks, Catalogue catalogue, Limits limits, DiagnosticBag diagnostics)
    {
        Catalogue = catalogue;
        this.limits = limits;
        this.diagnostics = diagnostics;
        foreach (var block in blocks.Where(block => BlockTypes(catalogue).Contains(block.Type)))
        {
            Define(block);
        }
    }

    public Catalogue Catalogue { get; }

    public static IEnumerable<string> LanguageNames(Catalogue known) => known.Languages.Select(one => one.Name);

    public static IEnumerable<string> BlockTypes(Catalogue known) => [.. LanguageNames(known), .. ModelBlocks];

    /// <summary>
    /// The value of <c>text: name</c> or of <c>LANGUAGE: text</c>. A goal replaces that of the named block.
    /// </summary>
    public Query? Text(Field field, Field? goal)
    {
        if (Catalogue.Find(field.Key) is { } language)
        {
            return language.Read(field.Source, new ReadOptions(limits, goal?.Source), diagnostics);
        }

        var entry = Find(field, "program or formula", LanguageNames(Catalogue));
        return entry?.Query is { } query && goal is not null
            ? query.Language.Read(entry.Block.Content, new ReadOptions(limits, goal.Source), diagnostics)
            : entry?.Query;
    }

    /// <summary>Facts end in a full stop, so anything without one is the name of a block.</summary>
    public Structure? Data(Field field) =>
        field.Value.Contains('.') ? ReadFacts(field.Source) : Find(field, "block of facts", [FactsBlock])?.Structure;

    public Block? Model(Field field) => Find(field, "model", ModelBlocks)?.Block;

    private Entry? Find(Field name, string what, IEnumerable<string> types)
    {
        if (entries.TryGetValue(name.Value, out var entry) && types.Contains(entry.Block.Type))
        {
            return entry;
        }

        var candidates = entries.Where(pair => types.Contains(pair.Value.Block.Type)).Select(pair => pair.Key);
        diagnostics.UnknownName(name.ValueSpan, $"{what} named", candidates);
        return null;
    }

    private void Define(Block block)
    {
        var attributes = ReadAttributes(block);
        if (!attributes.TryGetValue("name", out var name))
        {
            return;
        }

        var goal = attributes.TryGetValue("query", out var query) ? Excerpts.Of(query) : null;
        var entry = new Entry(
            name,
            block,
            Catalogue.Find(block.Type)?.Read(block.Content, new ReadOptions(limits, goal), diagnostics),
            block.Type == FactsBlock ? ReadFacts(block.Content) : null);
        if (!entries.TryAdd(name.Text, entry))
        {
            diagnostics.DefinedTwice(name, "name", entries[name.Text].Name);
        }
    }

    private Dictionary<string, SourceSpan> ReadAttributes(Block block)
    {
        Dictionary<string, SourceSpan> attributes = [];
        foreach (var word in block.Words.Skip(1))
        {
            int equals = word.Text.IndexOf('=');
            var key = equals < 0 ? word : word.Slice(..equals);
            var value = word.Slice((equals + 1)..);
            if (!Attributes.Contains(key.Text))
            {
                diagnostics.UnknownName(key, "attribute", Attributes);
            }
            else if (equals < 0 || value.Length == 0)
            {
                diagnostics.BadValue(word, "a value, with no spaces round the '='", "name=closure");
            }
            else if (!attributes.TryAdd(key.Text, value.Text is ['"', .., '"'] ? value.Slice(1..^1) : value))
            {
                diagnostics.RepeatedKey(key);
            }
        }

        return attributes;
    }

    private Structure? ReadFacts(SourceText facts) => StructureReader.Read([facts], header: false, diagnostics, limits);

    private sealed record Entry(SourceSpan Name, Block Block, Query? Query, Structure? Structure);
}
