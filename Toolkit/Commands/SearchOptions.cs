using System.CommandLine;
using Kleene.Horn;
using Kleene.Horn.Resolution;
using Kleene.Languages;

namespace Kleene.Commands;

/// <summary>The flags that steer SLD resolution.</summary>
internal sealed class SearchOptions
{
    // In the order of the members of Selection and SearchOrder.
    private static readonly string[] Selections = ["leftmost", "rightmost", "random"];
    private static readonly string[] Orders = ["depth-first", "iterative-deepening", "breadth-first"];

    private readonly Option<string> selection = new Option<string>("--selection")
    {
        Description = "For Prolog: which call to resolve next. [default: leftmost]",
    }.AcceptOnlyFromAmong(Selections);

    private readonly Option<string> order = new Option<string>("--search")
    {
        Description = "For Prolog: how to walk the SLD tree. [default: depth-first]",
    }.AcceptOnlyFromAmong(Orders);

    private readonly Option<long?> seed =
        CommonOptions.Number("--seed", "For Prolog: the seed of the random selection. [default: 1]", 0, long.MaxValue);

    public void AddTo(Subcommand command) => command.AddOptions(selection, order, seed);

    /// <summary>Null, after an error, if a flag is given that the query or the engine would ignore.</summary>
    public Strategy? StrategyFor(Query query, string engine, Invocation invocation)
    {
        string? given =
            invocation.Get(selection) is not null ? selection.Name
            : invocation.Get(order) is not null ? order.Name
            : null;
        if (given is not null && query is not HornQuery)
        {
            invocation.Diagnostics.OnlyForProlog(given, query.Language);
            return null;
        }

        if (given is not null && engine is HornSearch.Fixpoint or HornSearch.Tabled)
        {
            invocation.Diagnostics.NoSldSearch(given, engine);
            return null;
        }

        return new Strategy(
            (Selection)Array.IndexOf(Selections, invocation.Get(selection) ?? Selections[0]),
            (SearchOrder)Array.IndexOf(Orders, invocation.Get(order) ?? Orders[0]),
            (ulong)(invocation.Get(seed) ?? 1));
    }
}
