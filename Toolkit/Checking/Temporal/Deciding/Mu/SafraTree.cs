using Kleene.Core;

namespace Kleene.Checking.Temporal.Deciding.Mu;

/// <summary>A trace that is at a term, and is suspected of staying in a trap.</summary>
internal readonly record struct Suspect(int Term, Trap Trap);

/// <summary>
/// A state of the deterministic automaton that looks for a bad trace: Safra's construction, with Piterman's numbering.
/// The suspects lie in a forest of nodes, which are numbered by age; each is given with the nodes from a root down to
/// its own. A suspect that passes a mark moves into a new child. When all of a node's suspects have done so, the node
/// flashes and takes them back. There is a bad trace just if some node lives for ever and flashes again and again.
/// </summary>
internal sealed record SafraTree(ValueList<(Suspect Suspect, ValueList<int> Nodes)> Places)
{
    private const int TopPriority = 1 << 30;
    private const int StepsPerSuspect = 150;

    public static SafraTree Empty { get; } = new([]);

    /// <summary>
    /// Follows the suspects to the next state, and takes in new ones there. The priority of the step is higher for an
    /// older node: even if that died, and odd if it flashed.
    /// </summary>
    public (SafraTree Tree, int Priority) Next(
        Func<Suspect, IEnumerable<(int Term, bool IsMarked)>> successors, IEnumerable<Suspect> newcomers, Budget budget)
    {
        int count = Places.Select(place => place.Nodes[^1] + 1).DefaultIfEmpty().Max();
        Dictionary<Suspect, ValueList<int>> moved = [];
        foreach (var (suspect, nodes) in Places)
        {
            foreach (var (term, isMarked) in successors(suspect))
            {
                Put(suspect with { Term = term }, isMarked ? [.. nodes, count + nodes[^1]] : nodes);
            }
        }

        // Suspects of simple traps wait until the last batch of them has left. Without other traps the forest is thus
        // one node, and this is the breakpoint construction of Miyano and Hayashi.
        bool isBatchLeft = moved.Keys.Any(suspect => suspect.Trap.IsSimple);
        foreach (var suspect in newcomers.Where(suspect => !(isBatchLeft && suspect.Trap.IsSimple)))
        {
            Put(suspect, [2 * count]);
        }

        HashSet<int> living = [.. moved.Values.SelectMany(nodes => nodes)];
        HashSet<int> inhabited = [.. moved.Values.Select(nodes => nodes[^1])];
        int oldest = Enumerable.Range(0, count).FirstOrDefault(node => !inhabited.Contains(node), -1);
        int priority = oldest < 0 ? 0 : TopPriority - (2 * oldest) - (living.Contains(oldest) ? 1 : 0);
        return (Compacted(moved, inhabited), priority);

        void Put(Suspect suspect, ValueList<int> nodes)
        {
            budget.Spend(StepsPerSuspect);
            if (!moved.TryGetValue(suspect, out var rival) || IsOlderOrDeeper(nodes, rival))
            {
                moved[suspect] = nodes;
            }
        }
    }

    private static bool IsOlderOrDeeper(ValueList<int> nodes, ValueList<int> rival)
    {
        int shared = nodes.Zip(rival).TakeWhile(pair => pair.First == pair.Second).Count();
        return shared < nodes.Count && (shared == rival.Count || nodes[shared] < rival[shared]);
    }

    /// <summary>
    /// Moves each suspect up to the first node above it that flashes, and closes the gaps in the numbers.
    /// </summary>
    private static SafraTree Compacted(Dictionary<Suspect, ValueList<int>> moved, HashSet<int> inhabited)
    {
        var places = moved.OrderBy(place => (place.Key.Term, place.Key.Trap.Number))
            .Select(place => (place.Key, Nodes: UpToFlash(place.Value)))
            .ToList();
        List<int> left = [.. places.SelectMany(place => place.Nodes).Distinct().Order()];
        return new([.. places.Select(place => (place.Key, (ValueList<int>)[.. place.Nodes.Select(NumberOf)]))]);

        int[] UpToFlash(ValueList<int> nodes) => [.. nodes.Take(1 + nodes.TakeWhile(inhabited.Contains).Count())];

        int NumberOf(int node) => left.BinarySearch(node);
    }
}
