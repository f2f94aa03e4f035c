using System.CommandLine;
using Kleene.Checking.Prop;
using Kleene.Core;
using Kleene.Languages;
using Kleene.Prop;

namespace Kleene.Commands.Prop;

/// <summary>Shows the truth table of a propositional formula that is given no valuation.</summary>
internal sealed class TableRunner : IRunner
{
    private const int MostVariables = 12;

    private readonly Option<bool> subformulas =
        Flags.Switch("--subformulas", "For a truth table: also print a column for each subformula.");

    public Option[] Options => [subformulas];

    public void CheckFlags(Invocation invocation, Query query, string engine)
    {
        if (invocation.Get(subformulas) && query is not PropQuery { Values: null })
        {
            invocation.Diagnostics.NoTable();
        }
    }

    public bool TryRun(Invocation invocation, RunRequest request)
    {
        if (request.Query is not PropQuery { Values: null, Formula: var formula })
        {
            return false;
        }

        var table = new TruthTable(formula);
        if (request.OnlyCount)
        {
            ShowCount(invocation, $"{ModelSearch.Count(formula, invocation.Budget)}");
        }
        else if (request.Limit is null && table.Variables.Count > MostVariables)
        {
            throw PropErrors.TableTooLarge(table.Variables.Count, MostVariables);
        }
        else
        {
            Show(invocation, table, request.Most);
        }

        return true;
    }

    private static void ShowCount(Invocation invocation, string count)
    {
        if (!invocation.WantsJson)
        {
            invocation.WriteLine(count);
            return;
        }

        invocation.WriteJson(json =>
        {
            json.WritePropertyName("count");
            json.WriteRawValue(count);
        });
    }

    private static string[] CellsOf(Valuation row) => [.. row.Values.Select(one => Valuation.Word(one.Value))];

    /// <summary>The compound subformulas, each after its operands, and last the whole.</summary>
    private static Formula[] Columns(Formula whole)
    {
        List<Formula> parts = [];
        whole.Rewrite(part =>
        {
            parts.AddRange(part is Variable or Truth ? [] : [part]);
            return part;
        });
        return [.. parts.Append(whole).Distinct()];
    }

    private void Show(Invocation invocation, TruthTable table, int most)
    {
        bool isComplete = Math.Pow(2, table.Variables.Count) <= most;
        if (invocation.WantsJson)
        {
            var rows = table.Rows(invocation.Budget).Take(most)
                .Select(row => (Cells: CellsOf(row.Valuation), row.Value))
                .ToList();
            invocation.WriteJson(json =>
            {
                json.WriteStrings("variables", table.Variables);
                json.WriteRows("answers", rows.Where(row => row.Value).Select(row => row.Cells));
                json.WriteRows("rejected", rows.Where(row => !row.Value).Select(row => row.Cells));
                json.WriteRows("undefined", []);
                json.WriteBoolean("complete", isComplete);
            });
            return;
        }

        var columns = invocation.Get(subformulas) ? Columns(table.Formula) : [table.Formula];
        foreach (string line in table.Lines(columns, most, invocation.Budget))
        {
            invocation.WriteLine(line);
        }

        invocation.Write(isComplete ? "" : "% and more rows\n");
    }
}
