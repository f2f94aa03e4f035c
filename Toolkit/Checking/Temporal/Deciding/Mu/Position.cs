using Kleene.Checking.Datalog.Chains;
using Kleene.Core;

namespace Kleene.Checking.Temporal.Deciding.Mu;

/// <summary>
/// A position of the satisfiability game at which the builder is to move: the terms that a state must satisfy, and what
/// is known of the traces that led there. Its moves are found as they are needed.
/// </summary>
internal sealed class Position(ValueList<int> required, SafraTree tree, IEnumerable<LocalChoice> choices)
{
    public ValueList<int> Required => required;

    public SafraTree Tree => tree;

    /// <summary>The choices that are not yet moves; null once there are none.</summary>
    public IEnumerator<LocalChoice>? Untried { get; set; } = choices.GetEnumerator();

    /// <summary>The challenges of all moves so far, lost ones included. Two moves with the same are alike.</summary>
    public HashSet<ValueList<Challenge>> Tried { get; } = [];

    public List<Move> Moves { get; } = [];

    /// <summary>The move that the builder wins with, once one is known.</summary>
    public Move? Winning { get; set; }

    public bool IsLost { get; set; }

    public bool IsOpen => Winning is null && !IsLost;
}

/// <summary>The builder says which propositions hold, and owes a successor for each diamond.</summary>
internal sealed record Move(string[] Propositions, ValueList<Challenge> Challenges);

/// <summary>The refuter's move: to ask for the successor that bears out one diamond.</summary>
internal sealed record Challenge(Step Step, int Priority, Position Target);
