using Kleene.Checking.Equivalence.Symbolic;
using Kleene.Core;
using Kleene.Temporal;

namespace Kleene.Checking.Temporal.Deciding;

/// <summary>
/// Builds a structure from the types that survive elimination, in which each state has the type it was made from.
/// A state pursues one of its eventualities: the successors that matter to it have a lower rank and pursue it too.
/// All others take the next eventuality in turn, so none is put off for ever.
/// </summary>
internal sealed class ModelBuilder(Closure closure, Elimination tableau)
{
    private const int StepsPerState = 20_000;

    private readonly List<(Bdd Type, int? Pursued)> states = [];
    private readonly Dictionary<(Bdd, int?), int> numberOf = [];
    private readonly List<(string Action, int From, int To)> edges = [];
    private Bdd typesInUse = tableau.Types.Owner.False;

    /// <summary>The first state has one of the given types.</summary>
    public Structure Build(Bdd roots)
    {
        StateFor(closure.Bits.Pick(roots), turn: 0);
        for (int state = 0; state < states.Count; state++)
        {
            AddSuccessors(state);
        }

        return closure.Order.StructureOf(states.ConvertAll(state => state.Type), edges);
    }

    private static bool Meet(Bdd one, Bdd other) => !(one & other).IsFalse;

    private static bool IsPending(Eventuality eventuality, Bdd type) =>
        Meet(type, eventuality.Holds) && !Meet(type, eventuality.Goal);

    private int StateFor(Bdd type, int turn)
    {
        int count = closure.Eventualities.Count;
        int? pursued = Enumerable.Range(turn, count)
            .Where(place => IsPending(closure.Eventualities[place % count], type))
            .Select(place => (int?)(place % count))
            .FirstOrDefault();
        if (numberOf.TryAdd((type, pursued), states.Count))
        {
            type.Owner.Budget.Spend(StepsPerState);
            states.Add((type, pursued));
            typesInUse |= type;
        }

        return numberOf[(type, pursued)];
    }

    private void AddSuccessors(int state)
    {
        var (type, pursued) = states[state];
        var eventuality = pursued is null ? null : closure.Eventualities[pursued.Value];
        var nearer = eventuality is null ? null : tableau.Ranks[eventuality].Last(rank => !Meet(type, rank));

        // The pursued diamond goes first, as a successor that was chosen for another need not come nearer.
        List<Diamond> open =
        [
            .. closure.Diamonds.Where(d => Meet(type, d.Claimed)).OrderBy(d => d != eventuality?.Diamond),
        ];
        while (open is [var diamond, ..])
        {
            var (action, targets) = diamond.Actions
                .Select(action => (action, Targets: TargetsAlong(action, diamond)))
                .First(choice => !choice.Targets.IsFalse);

            // A small structure comes of using types again, and of letting one successor serve many diamonds.
            var target = closure.Bits.Pick(open
                .Where(other => other.Actions.Contains(action))
                .Select(other => other.Operand)
                .Prepend(typesInUse)
                .Aggregate(targets, (soFar, wish) => Meet(soFar, wish) ? soFar & wish : soFar));
            edges.Add((action, state, StateFor(target, (pursued ?? 0) + (Pursues(action, diamond) ? 0 : 1))));
            open.RemoveAll(other => other.Actions.Contains(action) && Meet(target, other.Operand));
        }

        Bdd TargetsAlong(string action, Diamond diamond) => closure.Bits.After(tableau.Steps(action), type)
            & diamond.Operand
            & (Pursues(action, diamond) ? nearer! : tableau.Types);

        bool Pursues(string action, Diamond diamond) => eventuality?.Quantifier == Quantifier.Every
            ? eventuality.Diamond.Actions.Contains(action)
            : diamond == eventuality?.Diamond;
    }
}
