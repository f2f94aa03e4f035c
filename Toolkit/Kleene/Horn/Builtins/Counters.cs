using System.Runtime.CompilerServices;

namespace Kleene.Horn.Builtins;

/// <summary>
/// Counters that backtracking leaves alone, with which the library counts answers without keeping them. A counter is a
/// constant to the program, and its count lives as long as that constant does.
/// </summary>
internal static class Counters
{
    private static readonly ConditionalWeakTable<Compound, StrongBox<long>> Counts = [];

    /// <summary><c>'$counter'(Counter)</c>: a new one, at 0.</summary>
    public static bool Create(Compound goal, IUnifier unifier)
    {
        unifier.Meter.Make(2 * Meter.Node);
        return unifier.Unify(goal[0], Compound.Of("$counter"));
    }

    /// <summary><c>'$advance'(Counter, Count)</c> adds one, and gives the result.</summary>
    public static bool Advance(Compound goal, IUnifier unifier) =>
        goal[0] is Compound { IsWritten: false } counter
        && unifier.Unify(goal[1], new Integer(++Counts.GetValue(counter, _ => new()).Value));
}
