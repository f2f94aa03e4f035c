using Kleene.Algebra;
using Kleene.Core;

namespace Kleene.Languages;

/// <summary>Turns a text into a checked expression, and settles what is asked of it.</summary>
internal static class AlgebraReader
{
    public static Query? Read(SourceText source, Language language, ReadOptions options, DiagnosticBag diagnostics)
    {
        var found = new DiagnosticBag();
        var query = AlgebraParser.Parse(source, options.Schema, found, options.Limits) is { } program
            ? Asked(program, language, options, found)
            : null;

        // The parser saw the text without its markup, and a message shows it as it was typed.
        diagnostics.AddRange(found.Select(one =>
            one.Span.Source?.Name == source.Name && one.Span.Source.Text.Length == source.Text.Length
                ? one with { Span = one.Span with { Source = source } }
                : one));
        return query;
    }

    /// <summary>The definition or relation that a query begins with; null if it begins with none.</summary>
    public static RelationName? NameIn(SourceText goal, AlgebraProgram program) =>
        Notation.Lexicon.Tokenize(goal) is ([_] or [_, { Text: "(" }, ..]) and [{ Kind: TokenKind.Name } first, ..]
        && (program.Schema.Find(first.Text) is not null
            || program.Definitions.Any(definition => Notation.IsSame(definition.Name, first.Text)))
            ? new RelationName(first.Text) { Span = first.Span }
            : null;

    /// <summary>A word alone is no row, since one query may be given for this text and for a program.</summary>
    public static bool IsWord(SourceText goal) => Notation.Lexicon.Tokenize(goal) is [{ Kind: TokenKind.Name }];

    private static AlgebraQuery? Asked(
        AlgebraProgram program, Language language, ReadOptions options, DiagnosticBag diagnostics)
    {
        var goal = options.Goal;
        program = goal is not null && NameIn(goal, program) is { } name ? program with { Result = name } : program;
        if (AlgebraChecks.Check(program, diagnostics, options.Limits) is not { } plan)
        {
            return null;
        }

        var whole = new AlgebraQuery(language, program, plan);
        return goal is null || IsWord(goal) ? whole
            : PatternOf(goal, plan.Heading, options.Limits, diagnostics) is { } pattern ? whole.Narrowed(pattern)
            : null;
    }

    /// <summary>The value that a query gives each column, or null for one that it leaves open.</summary>
    private static string?[]? PatternOf(SourceText goal, Heading heading, Limits limits, DiagnosticBag diagnostics)
    {
        if (AlgebraParser.ParseRow(goal, diagnostics, limits) is not { } cells)
        {
            return null;
        }

        bool isInOrder = cells.Any(cell => cell.Column is null);
        int?[] places =
            [.. cells.Select((cell, at) => cell.Column is null ? at : heading.Find(cell.Column, diagnostics))];
        if (places.Contains(null))
        {
            return null;
        }

        if (places.Distinct().Count() < places.Length || (isInOrder && cells.Count != heading.Count))
        {
            diagnostics.WrongRow(goal.Whole, heading);
            return null;
        }

        return [.. heading.Select(
            (_, place) => Array.IndexOf(places, place) is >= 0 and var at ? cells[at].Value.Name : null)];
    }
}
