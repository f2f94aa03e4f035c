namespace Kleene.Datalog.Engines;

/// <summary>The variables that engines make up begin with #, as no user's variable does.</summary>
internal static class AtomRewriting
{
    /// <summary>Each wildcard becomes a variable, so that a match tells which fact it was.</summary>
    public static Atom WithNamedWildcards(this Atom atom) => atom with
    {
        Arguments = [.. atom.Arguments.Select((term, column) => term is Wildcard ? new Variable($"#_{column}") : term)],
    };
}
