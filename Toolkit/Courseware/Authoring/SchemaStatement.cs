using Kleene.Algebra;
using Kleene.Courseware.Exercises;
using Kleene.Courseware.Grading;

namespace Kleene.Courseware.Authoring;

/// <summary>What a statement says of keys, and of the columns that an answer must have.</summary>
internal static class SchemaStatement
{
    public static IEnumerable<string> OfKeys(Schema? schema) => schema is null ? [] :
    [
        .. schema.Keys.Select(key => $"No two rows of `{key.Relation}` have the same {Columns(schema, key)}."),
        .. schema.ForeignKeys.Select(key => $"Each {Columns(schema, key.From)} in `{key.From.Relation}` is the "
            + $"{Columns(schema, key.To)} of a row of `{key.To.Relation}`."),
    ];

    /// <summary>Empty unless the answer's columns have names. They follow from the solution.</summary>
    public static string OfResult(Exercise exercise)
    {
        if (!exercise.AsksForText || !exercise.Language.Formalism.NamesColumns
            || Attempt.Of(() => new AnswerReader(exercise).Pattern?.ColumnNames) is not { } columns)
        {
            return "";
        }

        return columns switch
        {
            [] => "The result has no columns: it has one empty row for yes, and none for no.",
            [_] => "The result has one column, of any name.",
            _ when columns.Any(name => name.Contains('.')) =>
                $"The result has {columns.Count} columns, of any names, in the order in which they are asked for.",
            _ => $"The result has the columns {string.Join(", ", columns.Select(name => $"`{name}`"))}: "
                + "either under these names, in any order, or under other names in this order.",
        };
    }

    private static string Columns(Schema schema, Key key) =>
        string.Join(" and ", schema.NamesOf(key).Select(name => $"`{name}`"));
}
