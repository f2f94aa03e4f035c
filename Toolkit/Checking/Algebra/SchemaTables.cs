using Kleene.Algebra;
using Kleene.Checking.Equivalence;
using Kleene.Core;
using Kleene.Formats.Diagrams;

namespace Kleene.Checking.Algebra;

/// <summary>A counterexample over a schema: the database, and what each text answers on it.</summary>
internal sealed record SchemaTables(IReadOnlyList<HeadedTable> Data, IReadOnlyList<HeadedTable> Answers)
{
    public IEnumerable<string> Lines => Data.SelectMany(table => table.Lines());

    /// <summary>Null unless some schema names the columns of each relation, and there is one.</summary>
    public static SchemaTables? Of(Setting setting, Structure database, Answer[] answers)
    {
        RelationSchema[] relations =
        [
            .. setting.Schemas.SelectMany(schema => schema.Relations).DistinctBy(relation => relation.Name)
                .Where(relation => setting.Signature.Symbols.Contains(relation.Symbol)),
        ];
        if (relations.Length == 0 || relations.Length < setting.Signature.Symbols.Count
            || setting.Denotations.Explain(database).Any() || answers.Any(answer => answer.Undefined.Count > 0))
        {
            return null;
        }

        var data = relations.Select(relation =>
            Shown(relation.Name, relation.Columns, database.RelationOrEmpty(relation.Name, relation.Columns.Count)));

        // The algebra does not see an element that is in no row, but a formula or a rule may.
        var others = Relation.Unary(Enumerable.Range(0, database.Size)
            .Except(database.Relations.Values.SelectMany(relation => relation.Cells.ToArray()))
            .Where(element => setting.Names.Constants.Find(database.Domain[element]) is null));
        bool showsOthers = others.Count > 0 && setting.Texts.Any(text => text.Schema is null);
        return new SchemaTables(
            [.. data, .. showsOthers ? [Shown("in no row", ["element"], others)] : (HeadedTable[])[]],
            [
                .. setting.Texts.Zip(answers, (text, answer) => HeadedTable.Of(
                    "", text.ColumnNames ?? [.. Enumerable.Range(1, text.Arity).Select(at => $"{at}")], answer.Tuples)),
            ]);

        HeadedTable Shown(string title, IReadOnlyList<string> columns, Relation rows) =>
            HeadedTable.Of(title, columns, new Table(database.Domain, rows));
    }

    /// <summary>The answer of the first text, 0, or of the second, 1.</summary>
    public HeadedTable AnswerOf(int side, string title) => Answers[side] with { Title = title };
}
