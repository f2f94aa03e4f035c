using Kleene.Core;
using Kleene.Horn.Resolution;

namespace Kleene.Languages;

/// <summary>A goal on terms. Its answers come one by one, may repeat, and need not end.</summary>
public abstract class GoalQuery : Query
{
    private protected GoalQuery()
    {
    }

    /// <summary>
    /// Searches for answers, and keeps those it found whatever ends it. A goal that cannot be carried out is reported
    /// as an error beside them. Null if the search cannot begin.
    /// </summary>
    internal abstract Listing? List(
        Structure data,
        string engine,
        Strategy strategy,
        ListingRequest request,
        Budget budget,
        DiagnosticBag diagnostics);

    /// <summary>The predicates without clauses or a declaration that the goal may come to call.</summary>
    internal abstract IEnumerable<RelationSymbol> Called();

    /// <summary>The relation that the goal has in the least model; null unless the text is Datalog too.</summary>
    internal abstract Query? InLeastModel(Budget budget);
}
