using Kleene.Checking.Properties;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Temporal;

namespace Kleene.Specs.Lite;

/// <summary>Lemma 24 of Gottlob, Grädel and Veith: bisimilar states get the same answer.</summary>
internal static class BisimulationInvariance
{
    /// <summary>
    /// Two random structures are seldom bisimilar, so the second is made from the first. Every related pair is
    /// compared, not only a state with its copies.
    /// </summary>
    public static Trial Test(Instance instance, Budget budget)
    {
        var original = instance.Structure;
        var unrolled = Unroll(original);
        var bisimulation = Bisimulation.Between(original, unrolled, budget.Limits);
        CaseFile[] Files() => [.. instance.Files(), CaseFile.Of(unrolled, "unrolled.dl")];
        if (original.Domain.Names.FirstOrDefault(state => !bisimulation.Relates(state, $"{state}_0")) is { } lost)
        {
            return Trial.Failed(Files(), new Finding("not found to be bisimilar to its copy", lost));
        }

        var here = instance.Reference(budget);
        var there = (instance with { Structure = unrolled }).Reference(budget);
        foreach (var (left, right) in bisimulation.Pairs)
        {
            if (here.Tuples.Contains(left) != there.Tuples.Contains(right))
            {
                return Trial.Failed(
                    Files(),
                    new Finding("bisimilar", $"{left} and {right}"),
                    new Finding("on the structure", here.ToString()),
                    new Finding("on the unrolled one", there.ToString()));
            }
        }

        return Trial.Passed(here, original);
    }

    /// <summary>
    /// Three copies of each state. Steps lead from copy 0 to both others, and between those two. So loops open up,
    /// successors are doubled, and copy 0 has no past.
    /// </summary>
    private static Structure Unroll(Structure structure)
    {
        (int From, int To)[] moves = [(0, 1), (0, 2), (1, 2), (2, 1)];
        var unrolled = new StructureBuilder();
        foreach (int copy in Enumerable.Range(0, 3))
        {
            foreach (int state in Enumerable.Range(0, structure.Size))
            {
                unrolled.Add(Structure.DomainPredicate, Copy(state, copy));
            }
        }

        foreach (var (relation, tuple) in FactList.Of(structure))
        {
            var copies = tuple is [var from, var to]
                ? moves.Select(string[] (move) => [Copy(from, move.From), Copy(to, move.To)])
                : Enumerable.Range(0, 3).Select(copy => tuple.Select(state => Copy(state, copy)).ToArray());
            foreach (string[] elements in copies)
            {
                unrolled.Add(relation, elements);
            }
        }

        return unrolled.Build();

        string Copy(int state, int copy) => $"{structure.Domain[state]}_{copy}";
    }
}
