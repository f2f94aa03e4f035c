using System.Collections;
using Kleene.Core;

namespace Kleene.Temporal;

/// <summary>A Kripke structure is a relational structure of unary and binary relations.</summary>
internal static class KripkeStructures
{
    /// <summary>
    /// <c>e/2</c> is the transition relation and <c>init/1</c> the initial states, or all if there is none. Unary
    /// relations, <c>init</c> among them, are propositions, and the other binary ones are actions. The rest is ignored.
    /// </summary>
    public static KripkeStructure From(Structure structure)
    {
        var initial = structure.RelationOrEmpty(KripkeStructure.InitialRelation, 1);
        var transitions = structure.RelationOrEmpty(KripkeStructure.TransitionRelation, 2);
        return new KripkeStructure(structure.Domain, ToGraph(transitions, structure.Size))
        {
            Initial = initial.Count > 0 ? initial.Cells.ToArray() : [.. Enumerable.Range(0, structure.Size)],
            Propositions = structure.Relations
                .Where(pair => pair.Value.Arity == 1)
                .ToDictionary(pair => pair.Key, pair => ToBits(pair.Value, structure.Size)),
            Actions = structure.Relations
                .Where(pair => pair.Value.Arity == 2 && pair.Key != KripkeStructure.TransitionRelation)
                .ToDictionary(pair => pair.Key, pair => ToGraph(pair.Value, structure.Size)),
        };
    }

    public static Relation ToRelation(BitArray states)
    {
        int[] words = new int[(states.Length + 31) / 32];
        states.CopyTo(words, 0);
        int[] members = new int[words.Sum(int.PopCount)];
        int count = 0;
        for (int word = 0; word < words.Length; word++)
        {
            for (int bits = words[word]; bits != 0; bits &= bits - 1)
            {
                members[count++] = (32 * word) + int.TrailingZeroCount(bits);
            }
        }

        return new Relation(1, count, members);
    }

    /// <summary>Parallel edges become one tuple.</summary>
    public static Relation ToRelation(Graph graph)
    {
        int[] cells = new int[2 * graph.EdgeCount];
        int[] lastSourcePlusOne = new int[graph.NodeCount];
        int count = 0;
        for (int source = 0; source < graph.NodeCount; source++)
        {
            foreach (int target in graph.Successors(source))
            {
                if (lastSourcePlusOne[target] != source + 1)
                {
                    lastSourcePlusOne[target] = source + 1;
                    cells[2 * count] = source;
                    cells[(2 * count) + 1] = target;
                    count++;
                }
            }
        }

        return new Relation(2, count, cells);
    }

    public static BitArray ToBits(Relation unary, int stateCount)
    {
        var bits = new BitArray(stateCount);
        foreach (int state in unary.Cells)
        {
            bits[state] = true;
        }

        return bits;
    }

    private static Graph ToGraph(Relation binary, int stateCount) => Graph.FromPairs(stateCount, binary.Cells, 0);
}
