using Kleene.Core;

namespace Kleene.Checking.Spaces;

/// <summary>What generated texts are to be like. What is left out is as in the claims of the book.</summary>
public sealed record TextOptions
{
    /// <summary>
    /// The size of the largest texts: the nodes of a formula or an expression, or the rules or statements of a program.
    /// </summary>
    public int? Size
    {
        get;
        init => field = value is < 1 ? throw new ArgumentOutOfRangeException(nameof(Size)) : value;
    }

    /// <summary>
    /// The relations that the texts may read. A formalism passes over those that it has no use for, as CTL does over
    /// one with three columns.
    /// </summary>
    public Signature? Signature { get; init; }

    internal static TextOptions Usual { get; } = new();
}
