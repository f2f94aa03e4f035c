using System.Collections;
using Kleene.Core;

namespace Kleene.ModelChecking.Smv.Exploration;

/// <summary>
/// Collects edges, source by source, with a truth value for each step atom. Two edges between the same states are
/// kept only if some atom tells them apart.
/// </summary>
internal sealed class TransitionList(int atomCount)
{
    private readonly List<int> firstEdge = [0];
    private int[] targets = new int[16];

    // For each state, the latest edge into it, plus one.
    private int[] latestInto = new int[16];

    // For each edge out of the present source, the edge before it with the same target, or a number below the first.
    private readonly List<int> earlierParallel = [];

    public int Count { get; private set; }

    /// <summary>For each atom, a bit for each edge.</summary>
    public BitArray[] Truths { get; } = [.. Enumerable.Range(0, atomCount).Select(_ => new BitArray(16))];

    /// <summary>Adds an edge out of the present source, and tells whether it was new.</summary>
    public bool Add(int target, ReadOnlySpan<bool> truths)
    {
        if (target >= latestInto.Length)
        {
            Array.Resize(ref latestInto, (int)Math.Min(2L * target, Array.MaxLength));
        }

        int first = firstEdge[^1];
        for (int edge = latestInto[target] - 1; edge >= first; edge = earlierParallel[edge - first])
        {
            if (Agrees(edge, truths))
            {
                return false;
            }
        }

        if (Count == targets.Length)
        {
            Resize((int)Math.Min(2L * Count, Array.MaxLength));
        }

        for (int atom = 0; atom < truths.Length; atom++)
        {
            Truths[atom][Count] = truths[atom];
        }

        earlierParallel.Add(latestInto[target] - 1);
        targets[Count] = target;
        latestInto[target] = ++Count;
        return true;
    }

    public void EndSource()
    {
        firstEdge.Add(Count);
        earlierParallel.Clear();
    }

    public Graph ToGraph()
    {
        Resize(Count);
        return new Graph([.. firstEdge], targets);
    }

    private bool Agrees(int edge, ReadOnlySpan<bool> truths)
    {
        for (int atom = 0; atom < truths.Length; atom++)
        {
            if (Truths[atom][edge] != truths[atom])
            {
                return false;
            }
        }

        return true;
    }

    private void Resize(int capacity)
    {
        Array.Resize(ref targets, capacity);
        foreach (var bits in Truths)
        {
            bits.Length = capacity;
        }
    }
}
