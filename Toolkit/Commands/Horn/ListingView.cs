using System.Text.Json;
using Kleene.Commands.Views;
using Kleene.Core;

namespace Kleene.Commands.Horn;

/// <summary>Shows the answers of a search in the order found, and whether there may be more.</summary>
internal static class ListingView
{
    public static void Show(Invocation invocation, Listing listing, bool onlyCount)
    {
        if (invocation.WantsJson)
        {
            invocation.WriteJson(json => WriteMembers(json, listing, onlyCount));
            return;
        }

        invocation.Write(listing.Guess is null || onlyCount ? "" : $"% ?- {listing.Guess}.\n");
        var output = listing.Output.ToLookup(piece => piece.RowsBefore, piece => piece.Text);
        foreach (var (place, row) in listing.Rows.Index())
        {
            WriteOutput(place);
            invocation.WriteLine(row.Count == 0 ? "true" : Equations(row));
        }

        WriteOutput(listing.Rows.Count);
        listing.UndefinedRows.ForEach(row =>
            invocation.WriteLine(row.Count == 0 ? "undefined" : $"% undefined: {Equations(row)}"));
        if (onlyCount)
        {
            invocation.WriteLine(AnswerView.Count(listing.Count, listing.UndefinedCount));
        }
        else if (listing is { IsComplete: true, Count: 0, UndefinedCount: 0, IsOfDirectives: false, HaltStatus: null })
        {
            invocation.WriteLine(listing.Columns.Count == 0 ? "false" : AnswerView.NoAnswers);
        }

        invocation.Write(listing.IsComplete ? "" : "% the search was stopped; there may be more answers\n");
        if (listing.HaltStatus is { } status && (status != 0 || !listing.IsOfDirectives))
        {
            invocation.WriteLine(status == 0 ? "% the program halted" : $"% the program halted with status {status}");
        }

        void WriteOutput(int rowsBefore)
        {
            if (output.Contains(rowsBefore))
            {
                string text = SafeText.ForTerminal(string.Concat(output[rowsBefore]));
                invocation.Write(text.EndsWith('\n') ? text : text + "\n");
            }
        }

        string Equations(IReadOnlyList<string> row) =>
            string.Join(", ", listing.Columns.Zip(row, (name, value) => $"{name} = {value}"));
    }

    private static void WriteMembers(Utf8JsonWriter json, Listing listing, bool onlyCount)
    {
        if (onlyCount)
        {
            json.WriteNumber("count", listing.Count);
            json.WriteIfGiven("undefinedCount", listing.UndefinedCount > 0 ? listing.UndefinedCount : null);
        }
        else
        {
            json.WriteRows("answers", listing.Rows);
            json.WriteRows("undefined", listing.UndefinedRows);
        }

        if (!onlyCount || !listing.IsComplete)
        {
            json.WriteBoolean("complete", listing.IsComplete);
        }

        if (listing.Output.Count > 0)
        {
            json.WriteString("output", string.Concat(listing.Output.Select(piece => piece.Text)));
        }

        json.WriteIfGiven("halted", listing.HaltStatus);
        json.WriteIfGiven("query", listing.Guess);
    }
}
