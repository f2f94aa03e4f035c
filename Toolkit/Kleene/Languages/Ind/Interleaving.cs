using Kleene.Core;
using Kleene.Ind.Constructions;

namespace Kleene.Languages;

/// <summary>
/// The shuffle of two IND programs (section 4 of Harel and Kozen), with the parts that its lemma speaks of. The
/// construction <c>shuffle</c> adds a step that lets the two share their inputs.
/// </summary>
public sealed class Interleaving
{
    private Interleaving(Shuffle shuffle)
    {
        First = new IndQuery(shuffle.First.Program);
        Second = new IndQuery(shuffle.Second.Program);
        Program = new IndQuery(shuffle.Program);
    }

    /// <summary>The program that moves first, without <c>not</c>.</summary>
    public IndQuery First { get; }

    /// <summary>The other: without <c>not</c>, on variables of its own, and padded to a coprime length.</summary>
    public IndQuery Second { get; }

    /// <summary>
    /// The program that takes a step of each in turn. It has the inputs of the first, and then of the second.
    /// </summary>
    public IndQuery Program { get; }

    /// <summary>Shuffles two programs.</summary>
    /// <exception cref="LimitReachedException">The result would be too large.</exception>
    public static Interleaving Of(IndQuery first, IndQuery second, Budget? budget = null) => DeepStack.Run(() =>
        new Interleaving(new Shuffle(
            first.Program.WithoutNot(), second.Program.WithoutNot().ApartFrom(first.Program), budget ?? new())));

    /// <summary>The statement of <see cref="Program"/> at which the two are at these statements of their own.</summary>
    /// <exception cref="KeyNotFoundException">One of them has no such statement.</exception>
    public int StatementAt(int first, int second, bool isFirstToMove) => Program.Flow.StatementAt(
        isFirstToMove ? Shuffle.FirstToMove(first, second) : Shuffle.SecondToMove(first, second));
}
