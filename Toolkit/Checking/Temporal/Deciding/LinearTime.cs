using Kleene.Checking.Equivalence;
using Kleene.Checking.Equivalence.Assuming;
using Kleene.Checking.Equivalence.Deciding;
using Kleene.Checking.Equivalence.Symbolic;
using Kleene.Core;
using Kleene.Temporal;

namespace Kleene.Checking.Temporal.Deciding;

/// <summary>
/// Decides LTL, with past operators, on total structures. A state satisfies a formula if all its paths do, so one
/// formula implies another exactly if no single path satisfies the first and refutes the second; and if a path does,
/// then a lasso does. The tableau has one state, and the propositions are further bits that are free at each step.
/// </summary>
internal sealed class LinearTime
{
    private const string Method = "the LTL tableau";
    private const string Edge = KripkeStructure.TransitionRelation;

    private readonly BitOrder order;
    private readonly PathTableau tableau;
    private readonly Bdd[] claims;
    private readonly StateBits bits;

    private LinearTime(Formula[] paths, Signature signature, Diagrams diagrams)
    {
        order = new BitOrder(paths, signature, diagrams);
        tableau = new PathTableau(diagrams, size: 1, Atom, (part, offset) => order[part] + offset);
        claims = Array.ConvertAll(paths, path => tableau.Value(path)[0]);
        bits = new StateBits(diagrams, [.. tableau.Bits, .. order.PropositionBits]);

        ValueList<Bdd>? Atom(Formula part) => part switch
        {
            Truth(var value) => [diagrams.Constant(value)],
            Proposition(var name) => [order.Holds(name)],
            _ => null,
        };
    }

    private Bdd Steps => field ??= tableau.Ahead(0, bits) & tableau.Behind(0, bits);

    private Bdd Fair => field ??= tableau.FairNodes(targets => [bits.Before(Steps, targets[0])])[0];

    public static IEnumerable<Decision> Decide(Setting setting, Effort effort)
    {
        Formula[] formulas = [.. setting.Sides.OfType<TemporalSide>().Select(side => side.Formula)];
        if (!setting.IsTotal || formulas.Length < 2 || !formulas.All(formula => formula.IsLinear()))
        {
            return [];
        }

        var decider = new LinearTime([.. formulas.Select(f => f.AsPathFormula())], setting.Signature, effort.Diagrams);

        // Under a further assumption, the structures that matter need not be lassos.
        var form = setting.Assumptions.Count == 1 ? new FunctionAssumption(new RelationSymbol(Edge, 2)) : null;
        return Findings.BothSides.Select(side => new Decision(side, Method, decider.Witness(side)) { Form = form });
    }

    private Structure? Witness(int side)
    {
        var starts = claims[side] & !claims[1 - side] & tableau.Start;
        if (starts.IsFalse || (starts & Fair).IsFalse)
        {
            return null;
        }

        // Tour the fair sets, and try to return. If that fails, the tour has entered a later component: start again.
        List<Bdd> path = [bits.Pick(starts & Fair)];
        int loopStart;
        do
        {
            loopStart = path.Count - 1;
            foreach (var goal in tableau.Fairness.Select(set => set[0] & Fair))
            {
                if (path.Skip(loopStart + 1).All(node => (node & goal).IsFalse))
                {
                    Extend(path, goal);
                }
            }
        }
        while (path[^1] != path[loopStart] && !Extend(path, path[loopStart]));

        path.RemoveAt(path.Count - 1);
        return order.StructureOf(path, path.Select((_, at) => (Edge, at, at + 1 < path.Count ? at + 1 : loopStart)));
    }

    /// <summary>
    /// Appends a shortest way of one step or more to a goal, through fair nodes. False if there is none.
    /// </summary>
    private bool Extend(List<Bdd> path, Bdd goal)
    {
        var successors = bits.After(Steps, path[^1]);
        List<Bdd> within = [goal];
        while ((successors & within[^1]).IsFalse)
        {
            within.Add(goal | (Fair & bits.Before(Steps, within[^1])));
            if (within[^1] == within[^2])
            {
                return false;
            }
        }

        for (int distance = within.Count - 1; distance >= 0; distance--)
        {
            path.Add(bits.Pick(bits.After(Steps, path[^1]) & within[distance]));
        }

        return true;
    }
}
