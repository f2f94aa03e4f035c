using System.CommandLine;
using Kleene.Core;
using Kleene.Horn;
using Kleene.Horn.Resolution;
using Kleene.Languages;

namespace Kleene.Commands.Horn;

/// <summary>The flags that steer SLD resolution, and the search for the answers of a goal.</summary>
internal sealed class SearchOptions : IRunner
{
    /// <summary>A step of Prolog is short, and a lab may well try all permutations of ten items.</summary>
    private const long UsualSteps = 10_000_000_000;

    // In the order of the members of Selection and SearchOrder.
    private static readonly string[] Selections = ["leftmost", "rightmost", "random"];
    private static readonly string[] Orders = ["depth-first", "iterative-deepening", "breadth-first"];

    private readonly Option<string?> selection =
        Flags.Choice("--selection", "For Prolog: which call to resolve next. [default: leftmost]", Selections);

    private readonly Option<string?> order =
        Flags.Choice("--search", "For Prolog: how to walk the SLD tree. [default: depth-first]", Orders);

    private readonly Option<long?> seed =
        Flags.Number("--seed", "For Prolog: the seed of the random selection. [default: 1]", 0, long.MaxValue);

    public Option[] Options => [selection, order, seed];

    public void CheckFlags(Invocation invocation, Query query, string engine)
    {
        string? given = new[] { selection, order }.FirstOrDefault(invocation.Has)?.Name;
        if (given is not null && query is not HornQuery)
        {
            invocation.Diagnostics.OnlyForProlog(given, query.Language);
        }
        else if (given is not null && engine is HornSearch.Fixpoint or HornSearch.Tabled)
        {
            invocation.Diagnostics.NoSldSearch(given, engine);
        }
    }

    public Strategy StrategyOf(Invocation invocation) => new(
        (Selection)Array.IndexOf(Selections, invocation.Get(selection) ?? Selections[0]),
        (SearchOrder)Array.IndexOf(Orders, invocation.Get(order) ?? Orders[0]),
        (ulong)(invocation.Get(seed) ?? 1));

    public bool TryRun(Invocation invocation, RunRequest request)
    {
        var wanted = new ListingRequest(request.Limit, request.OnlyCount, !invocation.WantsJson)
        {
            RunsDirectives = true,
        };
        var budget = invocation.Has("--max-steps")
            ? invocation.Budget
            : new Budget(invocation.Limits with { Steps = UsualSteps });
        var listing = (request.Query as HornQuery)?.List(
            request.Data, request.Engine, StrategyOf(invocation), wanted, budget, invocation.Diagnostics);
        if (listing is not null)
        {
            ListingView.Show(invocation, listing, request.OnlyCount);
        }

        return listing?.Limit is { } limit ? throw limit : request.Query is HornQuery;
    }
}
