using Kleene.Core;

namespace Kleene.Prop;

/// <summary>
/// The value of a formula under each valuation. The variables are in alphabetical order, and the rows run from all true
/// to all false, the last variable changing fastest.
/// </summary>
public sealed class TruthTable(Formula formula)
{
    /// <summary>No exercise asks for a longer table.</summary>
    internal const int MostVariablesByHand = 6;

    /// <summary>The formula.</summary>
    public Formula Formula => formula;

    /// <summary>The headings of the first columns.</summary>
    public IReadOnlyList<string> Variables { get; } = formula.Variables();

    /// <summary>The rows, each worked out when it is asked for.</summary>
    /// <exception cref="LimitReachedException">The budget ran out.</exception>
    public IEnumerable<(Valuation Valuation, bool Value)> Rows(Budget? budget = null)
    {
        budget ??= new Budget();
        foreach (int[] row in Tuples.Over(2, Variables.Count))
        {
            budget.Spend(1 + row.Length);
            var valuation = new Valuation(Variables.Zip(row, (name, digit) => (name, digit == 0)));
            yield return (valuation, ReferenceSemantics.Holds(formula, valuation, budget));
        }
    }

    /// <summary>The whole table, with T and F for the values.</summary>
    public override string ToString() =>
        string.Concat(Lines([formula], int.MaxValue, new Budget()).Select(line => $"{line}\n"));

    internal static string Letter(bool value) => value ? "T" : "F";

    /// <summary>A heading and the first rows, with a column for each of some formulas.</summary>
    internal IEnumerable<string> Lines(IReadOnlyList<Formula> columns, int mostRows, Budget budget)
    {
        string[] headings = [.. columns.Select(column => $"{column}")];
        return Rows(budget).Take(mostRows)
            .Select(row => Line(
                Variables.Select(name => Letter(row.Valuation[name]).PadRight(name.Length)),
                columns.Zip(headings, (column, heading) =>
                    Letter(ReferenceSemantics.Holds(column, row.Valuation, budget)).PadRight(heading.Length))))
            .Prepend(Line(Variables, headings));
    }

    /// <summary>The table without its last column's values, for a student to fill in.</summary>
    internal string Blank() => string.Concat(
        Lines([formula], int.MaxValue, new Budget()).Select((line, at) => at == 0 ? $"{line}\n" : $"{line[..^1]}\n"));

    /// <summary>A bar stands only after the variables, since in a formula it means "or".</summary>
    private static string Line(IEnumerable<string> variables, IEnumerable<string> columns) =>
        $"{string.Join(' ', variables)} | {string.Join("   ", columns)}".Trim();
}
