namespace Kleene.Core;

/// <summary>
/// What is wanted of a search that finds its answers one by one: how many at most, whether only their number, and
/// whether each value is to be read after an equals sign.
/// </summary>
internal sealed record ListingRequest(long? Most = null, bool OnlyCount = false, bool AsEquations = false)
{
    /// <summary>Whether all of a program's directives are run, and not only those that prepare its database.</summary>
    public bool RunsDirectives { get; init; }
}

/// <summary>
/// The answers of a search in the order found. They may repeat, and there may be more than were found.
/// </summary>
internal sealed class Listing(IReadOnlyList<string> columns)
{
    public IReadOnlyList<string> Columns => columns;

    /// <summary>What was asked, if it was not the user who said so.</summary>
    public string? Guess { get; init; }

    /// <summary>Whether nothing was asked, and only the program's directives were run.</summary>
    public bool IsOfDirectives { get; init; }

    /// <summary>The argument of the <c>halt</c> that ended the program, if one did.</summary>
    public long? HaltStatus { get; set; }

    public List<IReadOnlyList<string>> Rows { get; } = [];

    public List<IReadOnlyList<string>> UndefinedRows { get; } = [];

    /// <summary>What the program wrote, in pieces, each with the number of rows that were found before it.</summary>
    public List<(int RowsBefore, string Text)> Output { get; } = [];

    public long Count { get; set; }

    public long UndefinedCount { get; set; }

    /// <summary>Whether the search came to its end, so that there is no other answer.</summary>
    public bool IsComplete { get; set; }

    /// <summary>The limit that ended the search, if one did.</summary>
    public LimitReachedException? Limit { get; set; }
}
