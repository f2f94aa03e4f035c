namespace Kleene.Core;

/// <summary>A piece of syntax. Two nodes are equal when they say the same, wherever they were written.</summary>
public abstract record Node
{
    /// <summary>Where the node was written; no place if it was built in C#.</summary>
    public SourceSpan Span { get; init; }

    /// <summary>Whether two nodes say the same.</summary>
    public virtual bool Equals(Node? other) => other is not null && EqualityContract == other.EqualityContract;

    /// <inheritdoc/>
    public override int GetHashCode() => EqualityContract.GetHashCode();
}
