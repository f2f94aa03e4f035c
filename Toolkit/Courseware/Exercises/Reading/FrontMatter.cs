using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.RegularExpressions;
using Kleene.Core;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;
using YamlParser = YamlDotNet.Core.Parser;

namespace Kleene.Courseware.Exercises.Reading;

/// <summary>A key with a scalar, a list of scalars, or a mapping of scalars, whose keys are <c>Names</c>.</summary>
internal sealed record FrontMatterField(Item Key, IReadOnlyList<Item> Items, bool IsScalar, IReadOnlyList<Item> Names);

/// <summary>The YAML at the top of an exercise. A value of the wrong type is reported when it is asked for.</summary>
internal sealed partial class FrontMatter(List<FrontMatterField> entries, SourceSpan span, DiagnosticBag diagnostics)
{
    public IReadOnlyList<FrontMatterField> Entries => entries;

    /// <summary>From the start of the file to the end of the closing line.</summary>
    public SourceSpan Span => span;

    public SourceSpan Opening => span with { Length = 3 };

    public FrontMatterField? this[string key] => entries.Find(entry => entry.Key.Text == key);

    public static bool Begins(SourceText source) => OpeningLine().IsMatch(source.Text);

    public static FrontMatter? Read(SourceText source, DiagnosticBag diagnostics)
    {
        var opening = OpeningLine().Match(source.Text);
        var closing = ClosingLine().Match(source.Text, opening.Length);
        if (!opening.Success || !closing.Success)
        {
            diagnostics.NoFrontMatter(source, isOpen: opening.Success);
            return null;
        }

        var yaml = new SourceSpan(source, opening.Length, closing.Index - opening.Length);
        return Read(yaml, new SourceSpan(source, 0, closing.Index + closing.Length), diagnostics);
    }

    /// <summary>The keys of a part: the YAML in its block, or the options of a <c>parts</c> block.</summary>
    public static FrontMatter? Of(Fenced opening, DiagnosticBag diagnostics)
    {
        var fence = opening.Block.Fence;
        var options = opening.Options.Select(option =>
            new FrontMatterField(option.Value with { Text = option.Key }, [option.Value], IsScalar: true, []));
        return opening.Block.Type == "part"
            ? Read(opening.Content.Whole, fence, diagnostics)
            : new FrontMatter([.. options], fence, diagnostics);
    }

    /// <summary>These keys, and those of some others that they do not set anew.</summary>
    public FrontMatter Inheriting(IEnumerable<FrontMatterField> others, DiagnosticBag bag) =>
        new([.. entries, .. others.Where(other => this[other.Key.Text] is null)], span, bag);

    public Item? Scalar(string key)
    {
        if (this[key] is not { } entry)
        {
            return null;
        }

        if (entry is { IsScalar: true, Items: [{ Text.Length: > 0 } only] })
        {
            return only;
        }

        diagnostics.WrongValue(entry.Key.Span, "one value after this key");
        return null;
    }

    /// <summary>A list, which may also be written without its brackets.</summary>
    public IReadOnlyList<Item> List(string key)
    {
        if (this[key] is not { } entry)
        {
            return [];
        }

        if (entry.Names.Count > 0 || entry.Items.Any(item => item.Text.Length == 0))
        {
            diagnostics.WrongValue(entry.Key.Span, "a list after this key, with any operators in quotes");
            return [];
        }

        return entry is { IsScalar: true, Items: [var only] } && only.Text != ","
            ? [.. only.Text.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
                .Select(text => only with { Text = text })]
            : entry.Items;
    }

    public bool Flag(string key) => Scalar(key)?.AsFlag(diagnostics) == true;

    public long? Whole(string key, long least, long most)
    {
        double? number = Scalar(key)?.AsNumber(least, most, diagnostics);
        if (number % 1 > 0)
        {
            diagnostics.WrongValue(Scalar(key)!.Span, "a whole number");
        }

        return (long?)number;
    }

    /// <summary>The member of an enumeration that is named in small letters.</summary>
    public T Choice<T>(string key)
        where T : struct, Enum
    {
        var choices = Enum.GetValues<T>().ToDictionary(choice => choice.ToString().ToLowerInvariant());
        var item = Scalar(key);
        if (item is not null && !choices.ContainsKey(item.Text))
        {
            diagnostics.UnknownWord(item, key, choices.Keys);
        }

        return choices.GetValueOrDefault(item?.Text ?? "");
    }

    /// <summary>YAML with the same entries and no comments, except for some keys.</summary>
    public string Print(params string[] leftOut) => string.Concat(
        from entry in entries
        where !leftOut.Contains(entry.Key.Text)
        let values = entry.Items.Select(item => Quote(item.Text))
        let pairs = entry.Names.Zip(values, (name, value) => $"{Quote(name.Text)}: {value}")
        select entry.IsScalar ? $"{entry.Key.Text}: {values.First()}\n"
            : entry.Names.Count > 0 ? $"{entry.Key.Text}: {{{string.Join(", ", pairs)}}}\n"
            : $"{entry.Key.Text}: [{string.Join(", ", values)}]\n");

    private static FrontMatter? Read(SourceSpan yaml, SourceSpan whole, DiagnosticBag diagnostics)
    {
        var parser = new YamlParser(new StringReader(yaml.Text));
        try
        {
            return new FrontMatter([.. EntriesOf(parser, yaml)], whole, diagnostics);
        }
        catch (YamlException fault)
        {
            diagnostics.BadYaml(Within(yaml, fault.Start, fault.Start), fault.Message);
        }
        catch (InvalidOperationException)
        {
            // The scanner gives up in this way on some brackets that are not closed.
            diagnostics.BadYaml(Within(yaml, parser.Current?.Start ?? Mark.Empty, Mark.Empty), "a bracket is open");
        }

        return null;
    }

    private static string Quote(string text) => PlainWord().IsMatch(text)
        ? text
        : $"\"{JsonEncodedText.Encode(text, JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"";

    private static IEnumerable<FrontMatterField> EntriesOf(YamlParser parser, SourceSpan yaml)
    {
        parser.Consume<StreamStart>();
        if (!parser.TryConsume<DocumentStart>(out _))
        {
            yield break;
        }

        Expect(parser.TryConsume<MappingStart>(out _), "each line must be of the form 'key: value'");
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            var key = NextItem();
            List<Item> items = [];
            List<Item> names = [];
            bool isMapping = parser.TryConsume<MappingStart>(out _);
            bool isScalar = !isMapping && !parser.TryConsume<SequenceStart>(out _);
            while (isScalar ? items.Count == 0 : !parser.TryConsume<MappingEnd>(out _) && !IsEndOfList())
            {
                names.AddRange(isMapping ? [NextItem()] : []);
                items.Add(NextItem());
            }

            yield return new FrontMatterField(key, items, isScalar, names);
        }

        parser.Consume<DocumentEnd>();
        Expect(parser.TryConsume<StreamEnd>(out _), "there is more after the last key");

        bool IsEndOfList() => parser.TryConsume<SequenceEnd>(out _);

        Item NextItem()
        {
            Expect(parser.Current is Scalar { Tag.IsEmpty: true }, "a plain value must stand here");
            var scalar = parser.Consume<Scalar>();
            return new Item(scalar.Value.Trim(), Within(yaml, scalar.Start, scalar.End));
        }

        void Expect(bool isMet, string cause)
        {
            if (!isMet)
            {
                throw new YamlException(parser.Current?.Start ?? Mark.Empty, Mark.Empty, cause);
            }
        }
    }

    private static SourceSpan Within(SourceSpan yaml, Mark start, Mark end)
    {
        int from = (int)Math.Min(start.Index, yaml.Length);
        return yaml with { Start = yaml.Start + from, Length = (int)Math.Clamp(end.Index, from, yaml.Length) - from };
    }

    [GeneratedRegex(@"\A\s*---[ \t]*\n")]
    private static partial Regex OpeningLine();

    [GeneratedRegex(@"^(---|\.\.\.)[ \t]*$", RegexOptions.Multiline)]
    private static partial Regex ClosingLine();

    [GeneratedRegex(@"\A[A-Za-z0-9][A-Za-z0-9_./-]*\z")]
    private static partial Regex PlainWord();
}
