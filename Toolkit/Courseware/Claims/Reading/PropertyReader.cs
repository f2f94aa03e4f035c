using Kleene.Checking.Properties;
using Kleene.Checking.Rll;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Courseware.Markdown;
using Kleene.Languages;

namespace Kleene.Courseware.Claims.Reading;

/// <summary>Reads a check that names a property written in C#.</summary>
internal sealed class PropertyReader(NamedTexts named, Limits limits, DiagnosticBag diagnostics)
{
    private static readonly string[] KeysOfNoCase =
        ["name", CheckReader.Says, CheckReader.Note, CheckReader.NonTrivial];

    private readonly CaseReader cases = new(named, diagnostics);
    private readonly ListCheckReader lists = new(named, limits, diagnostics);

    /// <summary>
    /// A property of texts, or of texts on structures, may be given other cases than its own, such as a stored one.
    /// </summary>
    public Property? Read(Fields fields)
    {
        if (fields.Required("name") is not { } name)
        {
            return null;
        }

        if (!named.Catalogue.Properties.TryGetValue(name.Value, out var create))
        {
            diagnostics.UnknownName(name.ValueSpan, "property", named.Catalogue.Properties.Keys);
            return null;
        }

        var property = create();
        Field[] given = [.. fields.All.Where(field => !KeysOfNoCase.Contains(field.Key))];
        if (given.Length == 0)
        {
            return property;
        }

        var structures = given.FirstOrDefault(field => field.Key is "on" or "data");
        if (property is Property<ListCall> ofCalls && structures is null)
        {
            return cases.Texts(fields, 1) is [var text] && Fits(text, ofCalls.Space.Small.First().Text, name)
                ? lists.For(ofCalls, fields, (ListQuery)text)
                : null;
        }

        if (fields.Many(ListCheckReader.Argument) is [var stray, ..])
        {
            diagnostics.ExclusiveKeys(stray.KeySpan, name.Value);
        }

        if (property is Law law)
        {
            property = law.Stated;
        }

        if (property is Property<Instance> ofInstances)
        {
            return cases.Instances(fields) is { } space
                && Fits(space.Small.First().Text, ofInstances.Space.Small.First().Text, name)
                ? ofInstances with { Space = space }
                : null;
        }

        if (property is Property<Query> ofTexts && structures is null)
        {
            return cases.Subject(fields) is { } space && Fits(space.Small.First(), ofTexts.Space.Small.First(), name)
                ? ofTexts with { Space = space }
                : null;
        }

        diagnostics.ExclusiveKeys((structures ?? given[0]).KeySpan, name.Value);
        return null;
    }

    /// <summary>A property is written for one formalism, that of its own cases, and may rely on it.</summary>
    private bool Fits(Query text, Query own, Field name)
    {
        bool fits = own.Language.MembershipOf(text) is not null;
        if (!fits)
        {
            diagnostics.PropertyOfOtherLanguage(name.ValueSpan, own.Language.Title);
        }

        return fits;
    }
}
