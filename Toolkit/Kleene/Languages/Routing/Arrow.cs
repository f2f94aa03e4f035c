using Kleene.Core;

namespace Kleene.Languages;

/// <summary>
/// A translation as commands and claims see it. It is applied only to queries in the language it starts from.
/// </summary>
internal sealed record Arrow(string Name, string From, string To, Func<Query, Budget, DiagnosticBag, Query?> Apply)
{
    /// <summary>
    /// False for a construction that is only run by name, because it changes the meaning or not the language.
    /// </summary>
    public bool IsRoutable { get; init; } = true;

    /// <summary>False if a route takes it only to get to its formalism, and never on the way to another.</summary>
    public bool LeadsOnwards { get; init; } = true;

    /// <summary>Whether it keeps the meaning on total structures only.</summary>
    public bool NeedsTotalStructure { get; init; }

    /// <summary>What it gives, in one line, where its two languages do not tell.</summary>
    public string? Summary { get; init; }

    /// <summary>The lines to print above a result that does not simply mean what the original did.</summary>
    public Func<Query, IEnumerable<string>>? Caveats { get; init; }
}
