using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Courseware.Markdown;
using Kleene.Languages;

namespace Kleene.Courseware.Claims.Reading;

/// <summary>Reads what a check ranges over: which texts, and which structures.</summary>
internal sealed class CaseReader(NamedTexts named, DiagnosticBag diagnostics)
{
    private const string HowToGiveAText = "Give a text as 'text: NAME', or in place, as in 'ctl: AG p'.";

    private readonly string[] textKeys = [.. TextKeys(named.Catalogue)];

    public static IEnumerable<string> TextKeys(Catalogue known) =>
        ["text", "query", .. NamedTexts.LanguageNames(known)];

    /// <summary>
    /// The texts that are written down, which must be this many. A <c>query</c> belongs to the text above it.
    /// </summary>
    public IReadOnlyList<Query>? Texts(Fields fields, int count)
    {
        List<Query?> texts = [];
        foreach (var (index, field) in fields.All.Index())
        {
            if (IsText(field))
            {
                var next = fields.All.ElementAtOrDefault(index + 1);
                texts.Add(named.Text(field, next?.Key == "query" ? next : null));
            }
            else if (field.Key == "query" && (index == 0 || !IsText(fields.All[index - 1])))
            {
                diagnostics.StrayQuery(field.KeySpan);
            }
        }

        if (texts.Count != count)
        {
            diagnostics.WrongNumber(
                fields.Block.Fence, count == 1 ? "one text" : $"{count} texts", texts.Count, HowToGiveAText);
        }

        return texts.Count != count || texts.Contains(null) ? null : [.. texts.OfType<Query>()];
    }

    public int CountTexts(Fields fields) => fields.All.Count(IsText);

    /// <summary>Every text of the language in <c>for-every</c>, or else the one text that is written down.</summary>
    public Space<Query>? Subject(Fields fields)
    {
        if (fields.Optional("for-every") is not { } language)
        {
            return Texts(fields, 1) is [var only] ? Space.Single("examined the given text", only) : null;
        }

        if (fields.All.FirstOrDefault(field => textKeys.Contains(field.Key)) is { } text)
        {
            diagnostics.ExclusiveKeys(text.KeySpan, language.Key);
        }

        if (!named.Catalogue.ClassNames.Contains(language.Value))
        {
            diagnostics.UnknownName(language.ValueSpan, "generator for", named.Catalogue.ClassNames);
            return null;
        }

        return named.Catalogue.TextsOf(language.Value);
    }

    /// <summary>
    /// The subject on the structure in <c>data</c>, or else on every structure of the class in <c>on</c>.
    /// </summary>
    public Space<Instance>? Instances(Fields fields)
    {
        var texts = Subject(fields);
        if (fields.Optional("data") is not { } data)
        {
            var structures = Structures(fields, texts?.Small ?? []);
            return texts is null || structures is null ? null : InstanceSpace.Of(texts, structures);
        }

        if (fields.Optional("on") is { } on)
        {
            diagnostics.ExclusiveKeys(on.KeySpan, data.Key);
        }

        return named.Data(data) is { } structure && texts is not null ? InstanceSpace.Of(texts, structure) : null;
    }

    /// <summary>
    /// Without <c>on</c>, texts about infinite paths are compared on total structures, and others on all.
    /// </summary>
    public StructureClass? Structures(Fields fields, IEnumerable<Query> texts)
    {
        if (fields.Optional("on") is not { } on)
        {
            return StructureClass.For(texts);
        }

        var found = StructureClass.All.FirstOrDefault(known =>
            on.Value == known.Name || on.Value == $"{known.Name} structures");
        if (found is null)
        {
            diagnostics.UnknownName(
                on.ValueSpan, "class of structures", StructureClass.All.Select(known => known.Name));
        }

        return found;
    }

    private bool IsText(Field field) => field.Key != "query" && textKeys.Contains(field.Key);
}
