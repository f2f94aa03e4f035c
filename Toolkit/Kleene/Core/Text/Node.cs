namespace Kleene.Core;

/// <summary>A piece of syntax. Two nodes are equal when they say the same, wherever they were written.</summary>
internal abstract record Node
{
    public SourceSpan Span { get; init; }

    public virtual bool Equals(Node? other) => other is not null && EqualityContract == other.EqualityContract;

    public override int GetHashCode() => EqualityContract.GetHashCode();
}
