using Kleene.Core;
using Kleene.Datalog;

namespace Kleene.Languages;

/// <summary>A query that defines a relation on every structure: a formula, or a program over relations.</summary>
public abstract class RelationQuery : Query
{
    private protected RelationQuery()
    {
    }

    /// <inheritdoc/>
    public override IReadOnlyList<string> Engines => [AutoEngine, ReferenceEngine];

    /// <summary>The names of which a structure may say what they denote; null if the logic has no such names.</summary>
    internal virtual IReadOnlyList<string>? Names => null;

    /// <summary>The query with each of some <see cref="Names"/> read as a function without arguments.</summary>
    internal virtual RelationQuery WithFunctionsFor(IReadOnlyList<string> names) => this;

    /// <summary>A text of its own formalism with one value everywhere; null if any language's will serve.</summary>
    internal virtual Query? Constantly(bool value) => null;

    /// <summary>Rules that say the same, if the query is written in rules or has a direct reading as some.</summary>
    internal virtual DatalogProgram? AsRules(Budget budget) => null;
}
