using Kleene.Core;
using Kleene.Courseware.Exercises;
using Kleene.Courseware.Grading.Predictions;
using Kleene.Languages;
using Kleene.Prop;

namespace Kleene.Courseware.Grading.Prop;

/// <summary>Grades a truth table, row by row.</summary>
internal sealed class TableJudge : Judge
{
    private readonly TruthTable table;
    private readonly (Valuation Valuation, bool Value)[] rows;

    public TableJudge(Exercise exercise)
        : base(exercise)
    {
        table = new TruthTable(PropJudges.FormulasOf(exercise.TextsOfInstance, Limits)[0]);
        rows = [.. table.Rows(new Budget(Limits))];
    }

    /// <summary>The last column; null if a text has no table that anyone would fill in.</summary>
    public static Prediction? PredictionOf(Query text, Budget budget) =>
        text is PropQuery { Variables.Count: > 0 and <= TruthTable.MostVariablesByHand, Formula: var formula }
        && new TruthTable(formula).Rows(budget).Select(row => TruthTable.Letter(row.Value)) is var column
            ? new([new("answer", [string.Join(' ', column)])], IsInstructive: true) { Reader = new WordReader() }
            : null;

    public override Grade Grade(SourceText answer)
    {
        var diagnostics = new DiagnosticBag();
        if (new TableReader(table, answer, diagnostics).Read() is not var (said, mayCountUp))
        {
            return Invalid(diagnostics);
        }

        if (Exercise.IsHandout)
        {
            return Withheld();
        }

        int[] missed = [.. Enumerable.Range(0, rows.Length).Where(row => said[row] != rows[row].Value)];
        if (missed is [])
        {
            return Correct("decided by computing the table.");
        }

        if (mayCountUp && said.Reverse().SequenceEqual(rows.Select(row => (bool?)row.Value)))
        {
            return Undecided(
                "this column is right only if its rows count up from all 0, which is not the order that was asked for. "
                + "Write the variables' values beside each row.");
        }

        int blank = said.Count(value => value is null);
        int right = rows.Length - missed.Length;
        string headline = string.Join(
            ", and ",
            new[] { (Count: missed.Length - blank, Fault: "wrong"), (Count: blank, Fault: "missing") }
                .Where(one => one.Count > 0)
                .Select(one => $"{one.Count} of the {rows.Length} rows {(one.Count == 1 ? "is" : "are")} {one.Fault}"));

        // To write one value everywhere is a guess, even where it happens to be right.
        bool isGuess = missed.Length > blank && said.OfType<bool>().Distinct().Count() == 1;
        double share = isGuess ? 0 : Exercise.Credit.Parts * right / rows.Length;
        int first = missed.OrderBy(row => said[row] is null).First();
        return Wrong(
            $"{headline}.",
            Foreseen(answer),
            Details(rows[first].Valuation, isBlank: said[first] is null),
            (share, $"{right} of {rows.Length} rows are right"));
    }

    public override bool SameMeaning(SourceText one, SourceText other) =>
        ColumnOf(one) is { } first && ColumnOf(other) is { } second && first.SequenceEqual(second);

    protected override IEnumerable<Edit> Mutations(TokenizedText solution) =>
        from word in solution.All
        let value = ValuationReader.ValueOf(word.Text)
        where value is not null
        select new Edit("a wrong value", word.Span, TruthTable.Letter(value == false));

    private bool?[]? ColumnOf(SourceText text) => new TableReader(table, text, new DiagnosticBag()).Read()?.Column;

    /// <summary>A graded exercise does not tell which row is wrong, as that is its value.</summary>
    private IEnumerable<string> Details(Valuation row, bool isBlank) =>
        isBlank ? [$"There is no value for {row}."]
        : Exercise.IsGraded ? []
        : [
            $"Look at the row with {row}.",
            Feedback.OfReason("Why", PropExplainer.Explain(table.Formula, row, new Budget(Limits))),
        ];
}
