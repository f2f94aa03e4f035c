using Kleene.Checking.Properties;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Courseware.Markdown;
using Kleene.Languages;

namespace Kleene.Courseware.Claims.Reading;

/// <summary>Reads the checks that ask whether there is a structure on which texts answer in a certain way.</summary>
internal sealed class ComparisonReader(NamedTexts named, DiagnosticBag diagnostics)
{
    private readonly CaseReader cases = new(named, diagnostics);

    public TextComparison? Compare(Fields fields, bool same)
    {
        var texts = cases.Texts(fields, 2);
        if (texts is [var left, var right] && left.Arity != right.Arity)
        {
            return ReportColumns(fields, left, right);
        }

        return Assuming(fields, texts is null ? null : new TextComparison(texts[0], texts[1], same));
    }

    public TextComparison? Valid(Fields fields) =>
        Assuming(fields, OnStructures(fields, 1) is [var text] ? TextComparison.Valid(text) : null);

    public TextComparison? Satisfiable(Fields fields, bool isClaimed) =>
        Assuming(fields, OnStructures(fields, 1) is [var text] ? TextComparison.Satisfiable(text, isClaimed) : null);

    /// <summary>The last text is the conclusion.</summary>
    public TextComparison? Entails(Fields fields)
    {
        if (OnStructures(fields, Math.Max(2, cases.CountTexts(fields))) is not [.. var premises, var conclusion])
        {
            return null;
        }

        var check = TextComparison.Entails(premises, conclusion);
        if (check is null && premises.Length > 1)
        {
            diagnostics.PremisesCannotBeJoined(fields.Block.Fence);
            return null;
        }

        return check is null ? ReportColumns(fields, premises[0], conclusion) : Assuming(fields, check);
    }

    private Query[]? OnStructures(Fields fields, int count)
    {
        var texts = cases.Texts(fields, count);
        if (texts?.FirstOrDefault(text => text is not RelationQuery) is { } other)
        {
            diagnostics.NotOnStructures(fields.Block.Words[1], other.Language.Name);
            return null;
        }

        return texts?.ToArray();
    }

    private TextComparison? ReportColumns(Fields fields, Query first, Query second)
    {
        diagnostics.WrongNumber(
            fields.Block.Fence,
            $"a second text with {first.Arity} columns, like the first",
            second.Arity,
            "Choose the predicate to compare with 'query'.");
        return null;
    }

    private TextComparison? Assuming(Fields fields, TextComparison? check)
    {
        if (cases.Structures(fields, []) is not { } structures || check is null)
        {
            return null;
        }

        // A class that is written down stands alone, even where a text speaks of infinite paths.
        string[] classes = fields.Optional("on") is null ? [] : [StructureClass.Any.Name, structures.Name];
        string[] assumed = fields.Optional("assume")?.Value.Split(',', StringSplitOptions.TrimEntries) ?? [];
        return check with { Classes = [.. classes, .. assumed] };
    }
}
