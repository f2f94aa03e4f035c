using Kleene.Checking.Equivalence.Symbolic;
using Kleene.Temporal;

namespace Kleene.Checking.Temporal.Deciding;

/// <summary>
/// Pratt's elimination of types, as Emerson and Halpern extend it to CTL, on decision diagrams. A type goes if it
/// claims a diamond that no remaining successor bears out, or an eventuality that cannot be reached in finitely many
/// steps. The types that stay are exactly those of the states of some structure.
/// </summary>
internal sealed class Elimination
{
    private readonly Closure closure;
    private readonly Diagrams diagrams;
    private readonly Dictionary<string, Bdd> steps = [];
    private readonly Dictionary<(string, Bdd), Bdd> sources = [];

    /// <summary>Starts from the types that meet the constraints.</summary>
    public Elimination(Closure closure, Bdd allowed)
    {
        this.closure = closure;
        diagrams = allowed.Owner;
        Types = allowed;
        Bdd before;
        do
        {
            do
            {
                before = Types;
                closure.Diamonds.ForEach(diamond => Types &= BorneOut(diamond, _ => Types));
            }
            while (Types != before);

            foreach (var eventuality in closure.Eventualities)
            {
                Ranks[eventuality] = RanksOf(eventuality);
                Types &= eventuality.Holds.Implies(Ranks[eventuality][^1]);
            }
        }
        while (Types != before);
    }

    public Bdd Types { get; private set; }

    /// <summary>For each eventuality and number n, the types that can fulfil it within n steps.</summary>
    public Dictionary<Eventuality, List<Bdd>> Ranks { get; } = [];

    /// <summary>
    /// The steps along an action that the source permits: it claims each diamond that the target bears out.
    /// </summary>
    public Bdd Steps(string action) => steps.GetValueOrDefault(action) ?? (steps[action] = diagrams.All(
        from diamond in closure.Diamonds
        where diamond.Actions.Contains(action)
        select closure.Bits.AsNext(diamond.Operand).Implies(diamond.Claimed)));

    /// <summary>The types that do not claim a diamond, or have a step for it to one of some targets.</summary>
    private Bdd BorneOut(Diamond diamond, Func<string, Bdd> targetsAlong) => diamond.Claimed.Implies(
        diagrams.Any(diamond.Actions.Select(action => Before(action, targetsAlong(action) & diamond.Operand))));

    private List<Bdd> RanksOf(Eventuality eventuality)
    {
        var claiming = Types & eventuality.Holds;
        var actions = eventuality.Diamond.Actions;

        // "Every" must come nearer whichever diamond a step is taken for; "some" only along its own.
        var diamonds = eventuality.Quantifier == Quantifier.Every
            ? closure.Diamonds.FindAll(diamond => diamond.Actions.Intersect(actions).Any())
            : [eventuality.Diamond];
        List<Bdd> ranks = [Types & eventuality.Goal];
        while (ranks[^1] is var near && near != claiming)
        {
            var nearer = diamonds.Aggregate(
                claiming,
                (soFar, diamond) => soFar & BorneOut(diamond, action => actions.Contains(action) ? near : Types));
            if ((near | nearer) == near)
            {
                break;
            }

            ranks.Add(near | nearer);
        }

        return ranks;
    }

    private Bdd Before(string action, Bdd targets) => sources.GetValueOrDefault((action, targets))
        ?? (sources[(action, targets)] = closure.Bits.Before(Steps(action), targets));
}
