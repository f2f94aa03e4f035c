using Kleene.Core;
using Kleene.Logic;

namespace Kleene.Ind;

/// <summary>Where control goes: a Boolean combination of labels.</summary>
public abstract record Target : Tree<Target>
{
    private protected Target()
    {
    }

    /// <inheritdoc/>
    public override Target[] Children() => [];

    /// <inheritdoc/>
    public override Target WithChildren(params Target[] children) => this;

    /// <summary>The target as it stands after <c>then</c>.</summary>
    public sealed override string ToString() => DeepStack.Run(() => IndPrinter.Print(this));
}

/// <summary>The end of a run.</summary>
public sealed record Halt(bool Accepts) : Target
{
    /// <summary><c>accept</c>.</summary>
    public static Halt Accept { get; } = new(true);

    /// <summary><c>reject</c>.</summary>
    public static Halt Reject { get; } = new(false);
}

/// <summary><c>goto l</c>.</summary>
public sealed record Jump(string Label) : Target;

/// <summary>
/// <c>l or m</c>, where the existential player picks a branch, and <c>l and m</c>, where the other does.
/// </summary>
public sealed record Fork(Quantifier Player, ValueList<Target> Branches) : Target
{
    /// <inheritdoc/>
    public override Target[] Children() => [.. Branches];

    /// <inheritdoc/>
    public override Target WithChildren(params Target[] children) => this with { Branches = [.. children] };

    internal static Target Any(params IEnumerable<Target> branches) => Of(Quantifier.Exists, branches);

    internal static Target All(params IEnumerable<Target> branches) => Of(Quantifier.Forall, branches);

    /// <summary>A fork without the branches on which its player loses at once, or what is left of it then.</summary>
    internal static Target Of(Quantifier player, IEnumerable<Target> branches)
    {
        var loss = new Halt(!player.Wants());
        Target[] useful = [.. branches.Where(branch => branch != loss)];
        return useful switch
        {
            [] => loss,
            [var only] => only,
            _ => new Fork(player, [.. useful]),
        };
    }
}

/// <summary><c>not l</c> accepts if l rejects, and rejects if l accepts.</summary>
public sealed record Opposite(Target Operand) : Target
{
    /// <inheritdoc/>
    public override Target[] Children() => [Operand];

    /// <inheritdoc/>
    public override Target WithChildren(params Target[] children) => this with { Operand = children[0] };
}
