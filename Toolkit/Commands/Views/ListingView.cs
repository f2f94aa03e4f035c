using System.Text.Json;
using Kleene.Core;

namespace Kleene.Commands.Views;

/// <summary>Shows the answers of a search in the order found, and whether there may be more.</summary>
internal static class ListingView
{
    public static ExitStatus Show(Invocation invocation, Listing listing, ListingRequest request)
    {
        if (invocation.WantsJson)
        {
            invocation.WriteJson(json => WriteMembers(json, listing, request.OnlyCount));
        }
        else
        {
            WriteText(invocation, listing, request.OnlyCount);
        }

        return listing.Limit is { } limit ? throw limit
            : invocation.Diagnostics.HasErrors ? ExitStatus.BadInput
            : ExitStatus.Done;
    }

    private static void WriteText(Invocation invocation, Listing listing, bool onlyCount)
    {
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
            invocation.WriteLine(
                $"{listing.Count}" + (listing.UndefinedCount > 0 ? $" ({listing.UndefinedCount} undefined)" : ""));
        }
        else if (listing is { IsComplete: true, Count: 0, UndefinedCount: 0 })
        {
            invocation.WriteLine(listing.Columns.Count == 0 ? "false" : "% no answers");
        }

        invocation.Write(listing.IsComplete ? "" : "% the search was stopped; there may be more answers\n");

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
        }
        else
        {
            json.WriteRows("answers", listing.Rows);
            json.WriteRows("undefined", listing.UndefinedRows);
        }

        if (onlyCount && listing.UndefinedCount > 0)
        {
            json.WriteNumber("undefinedCount", listing.UndefinedCount);
        }

        if (!onlyCount || !listing.IsComplete)
        {
            json.WriteBoolean("complete", listing.IsComplete);
        }

        if (listing.Output.Count > 0)
        {
            json.WriteString("output", string.Concat(listing.Output.Select(piece => piece.Text)));
        }

        if (listing.Guess is not null)
        {
            json.WriteString("query", listing.Guess);
        }
    }
}
