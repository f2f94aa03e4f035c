namespace Kleene.Core;

/// <summary>Whether a text lies in a fragment of its formalism, and if not, what keeps it out.</summary>
public sealed record Membership(string Fragment, Obstacle? Obstacle)
{
    /// <summary>Whether the text lies in the fragment.</summary>
    public bool Holds => Obstacle is null;
}

/// <summary>The rule or subformula at fault, and the condition that it breaks.</summary>
public sealed record Obstacle(SourceSpan Span, string Reason);
